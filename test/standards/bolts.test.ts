import fc from "fast-check";
import type { Cell, Grid } from "../../src/cells/values/cell";
import { BOLT_GRADES, LOAD_STEPS, TIGHTENING_STEPS } from "../../src/core/standards/bolts";
import { failure, number, records } from "../support/functions";

const JOINT = ["dynamic eccentric", "torque wrench"];

function steps(...args: (Grid | Cell)[]) {
  const rows = records("BOLTSTEPS", ...args);
  return { ...Object.fromEntries(rows.map((row) => [row.step, row.value])), remark: rows.at(-1)!.remark };
}

test("the guideline's worked example, step by step", () => {
  expect(steps(8500, ...JOINT, 12.9)).toMatchObject({
    "A: next force": 10_000,
    "B: least preload": 25_000,
    "C: greatest preload": 40_000,
    "D: size": "M10",
  });
});

test("a flange shares the force among its holes", () => {
  expect(steps(20_000, ...JOINT, 10.9, "3VNBK3 40x10")).toMatchObject({
    bolts: 8,
    "force per bolt": 2500,
    "D: size": "M8",
    "flange hole": 9,
    fit: "ok",
  });
  expect(steps(1200, ...JOINT, 10.9, "3VNBK1 25x5")).toMatchObject({
    bolts: 6,
    "D: size": "M3",
    remark: "Use M6, the bolt for this hole.",
  });
});

test.each([
  [20_000, 8.8, "Class 10.9 would fit."],
  [60_000, 10.9, "Class 12.9 would fit, tightened by yield."],
  [200_000, 10.9, "Take a larger nut."],
])("%d N in class %d does not pass a 9 mm hole: %s", (force, grade, advice) => {
  expect(steps(force, ...JOINT, grade, "3VNBK3 40x10")).toMatchObject({
    fit: "fails",
    remark: `The hole takes M8 at most. ${advice}`,
  });
});

test("what a nut does not tell is not assumed", () => {
  expect(failure("BOLTSTEPS", 8000, ...JOINT, 8.8, "3VNBC3 40x10")).toMatch(/^#N\/A .*no flange/);
  const own = [
    ["name", "d0", "lead", "holes"],
    ["Mine", 40, 10, 4],
    ["Bare", 40, 10, null],
  ];
  expect(steps(8000, ...JOINT, 8.8, "Mine", own)).toMatchObject({ "force per bolt": 2000, fit: "unknown" });
  expect(failure("BOLTSTEPS", 8000, ...JOINT, 8.8, "Bare", own)).toMatch(/^#N\/A .*number of holes/);
  expect(steps(500_000, "static centric", "yield", 8.8)).toMatchObject({ "D: size": "none" });
  expect(failure("BOLTSTEPS", 0, ...JOINT, 8.8)).toMatch(/^#VALUE! force must be more than 0/);
});

test("more force never gives a thinner bolt, and the steps agree with BS.BOLT", () => {
  const force = fc.integer({ min: 1, max: 12_000 });
  const joint = fc.tuple(
    ...[Object.keys(LOAD_STEPS), Object.keys(TIGHTENING_STEPS), BOLT_GRADES].map((words) => fc.constantFrom(...words)),
  );
  const property = fc.property(force, force, joint, (first, more, words) => {
    const diameter = number("BOLT", first, ...words, "diameter");
    expect(number("BOLT", first + more, ...words, "diameter")).toBeGreaterThanOrEqual(diameter);
    expect(steps(first, ...words)).toMatchObject({ "D: size": `M${diameter}` });
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
