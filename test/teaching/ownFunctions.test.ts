import { createHash } from "node:crypto";
import fc from "fast-check";
import { column, failure, number, table, value } from "../support/functions";

const IDS = [...Array(500).keys(), "s123456", "Zażółć Gęślą", "王伟", -3];
const digest = (values: unknown[]) => createHash("sha256").update(values.join()).digest("hex").slice(0, 16);

// Exercises that teachers handed out are marked against these draws. If a pin fails, undo the change.
test("DRAW and PICK give what they gave when they were released", () => {
  expect(digest(IDS.map((id) => value("DRAW", id, "F", 2000, 8000, 100)))).toBe("80381dff53073266");
  expect(digest(IDS.map((id) => value("DRAW", id, "η", -0.5, 0.95)))).toBe("4f01222cb26bee76");
  expect(digest(IDS.map((id) => value("PICK", id, "P", "5; 10; 20; 2-1")))).toBe("aded500820b99d2a");
});

describe("DRAW", () => {
  test("stays on its grid, and without a step has three digits", () => {
    const whole = (min: number, max: number) => fc.integer({ min, max });
    fc.assert(
      fc.property(fc.nat(), whole(-500, 500), whole(0, 400), whole(1, 30), (id, from, span, tenths) => {
        const drawn = number("DRAW", id, "x", from / 10, (from + span) / 10, tenths / 10);
        const steps = Math.round(10 * drawn - from) / tenths;
        expect([Number.isInteger(steps), steps >= 0, steps * tenths <= span]).toEqual([true, true, true]);
        expect(String(drawn)).toMatch(/^-?\d+(\.\d)?$/);
        const free = number("DRAW", id, "x", from, from + span + 1);
        expect([free >= from, free <= from + span + 1, Number(free.toPrecision(3))]).toEqual([true, true, free]);
      }),
    );
  });

  test("reaches both ends evenly, and two names draw apart", () => {
    const pairs = IDS.map((id) => ["d", "D"].map((name) => value("DRAW", id, name, 0.1, 0.3, 0.1)).join());
    const counts = [...new Set(pairs)].map((pair) => pairs.filter((each) => each === pair).length);
    // Nine pairs, 56 of each on average, with a standard deviation of 7.
    expect([counts.length, counts.every((count) => count > 30 && count < 82)]).toEqual([9, true]);
  });

  test("takes an ID as the topics do", () => {
    expect(value("DRAW", " 00240117", "F", 0, 1e6, 1)).toBe(value("DRAW", 240_117, "F", 0, 1e6, 1));
  });
});

test("PICK keeps the columns of a table together, and passes over blanks", () => {
  for (const id of IDS.slice(0, 20)) {
    const lead = value("PICK", id, "nut", column(5, null, 10, 20));
    expect(value("PICK", id, "nut", "32x5; 40x10; 50x20")).toMatch(new RegExp(`x${lead}$`));
  }
});

test.each([
  [2485.7284, "N", "correct", /^$/],
  ["2,5 kN", "N", "correct", /^$/],
  ["F = 2480", "N", "correct", /^$/],
  ["2.486 kW", "W", "correct", /^$/],
  [2540, "N", "wrong", /^Close/],
  [248.6, "N", "wrong", /10 times too small/],
  [149_140, "N", "wrong", /60 times too large/],
  [1243, "N", "wrong", /^Only one of two/],
  ["2486 mm", "N", "wrong", /must be a number in N/],
  [{ code: "#DIV/0!" }, "N", "wrong", /#DIV\/0!/],
  [null, "N", "missing", /^$/],
])("MARK holds %j in %s against 2485.7 as %s", (answer, unit, verdict, hint) => {
  const slips = [
    ["wrong value", "hint"],
    [1242.85, "Only one of two nuts is counted."],
    [null, null],
  ];
  expect(table("MARK", answer, 2485.7, unit, null, slips)).toEqual([[verdict, expect.stringMatching(hint)]]);
});

test.each([
  ["Tak", "yes", "correct"],
  [false, "yes", "wrong"],
  ["40 X 10", "40x10", "correct"],
  ["40x5", "40x10", "wrong"],
  ["M8", "M10", "wrong"],
  [2, "2-1", "wrong"],
  [0, 0, "correct"],
])("MARK holds %j against %j as %s", (answer, expected, verdict) => {
  expect(table("MARK", answer, expected)[0][0]).toBe(verdict);
});

test.each([
  [/max must be at least min/, "DRAW", 1, "F", 5, 2],
  [/give a step/, "DRAW", 1, "F", 1001, 1009],
  [/at least one value|choices is needed/, "PICK", 1, "P", column(null, null)],
  [/expected is needed/, "MARK", 1, null],
  [/needs a hint/, "MARK", 1, 2, null, null, [[3, null]]],
])("bad input is refused with %s", (message, name, ...args) => {
  expect(failure(name, ...args)).toMatch(message);
});
