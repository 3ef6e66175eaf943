import { createHash } from "node:crypto";
import fc from "fast-check";
import { VARIANT_FORMAT } from "../../src/core/teaching/dice";
import { EXERCISE_NUTS } from "../../src/core/teaching/nuts";
import { table } from "../support/functions";
import { answersOf, sheetOf } from "./student";

// Sheets that were handed out are marked against these variants. If a pin fails, do not move it: undo the change, or
// give the topic its own copy of the old figure, as it has of the nuts. Other numbers make a new topic.

/** The givens and the answers, without the wording, which may improve. */
function figuresOf(topic: string, variant) {
  const figures = { ...sheetOf(topic, variant).given, ...answersOf(topic, variant) };
  return JSON.stringify(figures, (_, value) => (typeof value === "number" ? Number(value.toPrecision(7)) : value));
}

const PINNED_IDS = [...Array(500).keys(), "s123456", "Zażółć Gęślą", "Олена Ґудзь", "王伟", "2026/A-17", 12.5, -3];

test.each([
  ["critical speed", "f58274d05b723ae4"],
  ["buckling", "abcfdab2ea31b218"],
  ["mean load", "5c3035cf6c804d09"],
  ["life", "a265ebba9515b2f0"],
  ["nut choice", "b8f42cae0ddeb097"],
  ["static safety", "88c0273813f3f51a"],
  ["preload", "731f7b6d12dc439e"],
  ["stiffness", "c65a6b24f45a32f8"],
  ["heat", "0d172c6f0a36f0e4"],
  ["torque", "29dcd5c4fd62cc54"],
  ["shaft end", "d667e66320cb33e5"],
  ["bolts", "a531d9c127054b1f"],
  ["axis", "917dfdfe4e4bd625"],
  ["support bearing", "6863d1245ae4074a"],
  ["press", "a7ee5f132ab9ce5c"],
  ["lift", "164be66888f459a6"],
])("the variants of %s are those of format 1", (topic, digest) => {
  const figures = PINNED_IDS.map((id) => figuresOf(topic, id)).join("\n");
  expect([VARIANT_FORMAT, createHash("sha256").update(figures).digest("hex").slice(0, 16)]).toEqual([1, digest]);
});

test("a pinned variant, in full", () => {
  expect(sheetOf("critical speed", 1).typed).toMatchObject({
    d0: "25 mm",
    Dw: "3.969 mm",
    P: "6 mm",
    l: "1.035 m",
    mounting: "fixed-supported",
    v: "12.3 m/min",
  });
  // 189·10⁶ · 21.031 / 1035² = 3710.6 rpm, and 12 300 / 6 = 2050 rpm.
  expect(Object.values(answersOf("critical speed", 1)).map(Math.round)).toEqual([21, 3711, 2968, 2050, 1245]);
});

test("the exercises' own copy of the nuts agrees with the catalogue", () => {
  // When the catalogue is corrected, except that figure here and leave the copy as it is.
  const fields = ["d0", "lead", "ball", "C", "C0", "holes", "holeDiameter", "stiffness"];
  for (const [name, figures] of Object.entries(EXERCISE_NUTS)) {
    expect([name, ...figures]).toEqual([name, ...table("NUT", name, [fields.slice(0, figures.length)])[0]]);
  }
});

test.each([
  [123_456, ["123456", " 123 456 ", "00123456", "'123456", "123456.0", "1,23456E+05", "１２３４５６", "123\u00a0456"]],
  [0.1 + 0.2, [0.3, "0,3", ".30"]],
  ["Łucja O'Neil-Żak", ["ŁUCJA  O’NEIL–ŻAK", "Łucja O'Neil-Żak".normalize("NFD")]],
])("%j is one variant however it is typed", (id, spellings) => {
  for (const spelling of spellings) expect(table("EXERCISE", "life", spelling)).toEqual(table("EXERCISE", "life", id));
});

test("any whole number is the same variant as its digits", () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e14, max: 1e15 - 1 }), (id) => {
      expect(figuresOf("preload", String(id))).toBe(figuresOf("preload", id));
    }),
  );
});

test("IDs that differ in one place are different variants", () => {
  const ids = [1, 10, 0.1, -1, "a1", "1a", "Żak", "Zak", "12345678901234567890", "12345678901234567891"];
  expect(new Set(ids.map((id) => figuresOf("mean load", id))).size).toBe(ids.length);
});
