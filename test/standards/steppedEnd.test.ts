import fc from "fast-check";
import { printedNuts } from "../../src/core/catalogue/makers";
import { MOST_END_ROWS } from "../../src/core/standards/endRows";
import { designEnd, type EndRequest } from "../../src/core/standards/steppedEnd";
import { expectNear, failure, number, records, table } from "../support/functions";

function rows(...args: (number | string | null)[]) {
  return Object.fromEntries(records("STEPPEDEND", ...args).map((row) => [row.item, row]));
}

function results(...args: (number | string | null)[]) {
  return Object.fromEntries(records("STEPPEDEND", ...args).map((row) => [row.item, row.result]));
}

const requests: fc.Arbitrary<EndRequest> = fc.record({
  root: fc.integer({ min: 100, max: 1000 }).map((tenths) => tenths / 10),
  torque: fc.integer({ min: -10, max: 32 }).map((power) => 10 ** (power / 10)),
  torqueCase: fc.constantFrom("T1", "T2", "T3"),
  journalLength: fc.constantFrom("long", "short"),
  bore: fc.option(fc.constantFrom(17, 20, 25, 30, 40, 55, 70), { nil: undefined, freq: 2 }),
  variant: fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined, freq: 2 }),
});

test("the end of a 40x10 screw for 10 N·m, read off the tables", () => {
  expect(results(34, 10)).toEqual({
    overall: "ok",
    torque: "ok",
    assembly: "ok",
    clamping: "ok",
    shoulder: "ok",
    "screw root": "Ø34",
    "drive journal": "Ø22 j6",
    key: "A6×6×45",
    "keyway width": "6 P9",
    "keyway depth": "t = 3.5",
    undercut: "C 1.6",
    "centre hole": "B 2/6.3",
    thread: "M25x1.5-6g",
    "lock nut": "KM 5",
    "lock washer": "MB 5",
    "bearing seat": "Ø25 k6",
    bearing: "6205",
    fillet: "R1",
    "seal land": "Ø30 h7",
    seal: "felt ring 30",
  });
  const found = rows(34, 10);
  expect(found["drive journal"]).toMatchObject({ "length [mm]": 50, "min [mm]": 21.996, "max [mm]": 22.009 });
  expect(found["bearing seat"]).toMatchObject({ "min [mm]": 25.002, "max [mm]": 25.015 });
  expect(found.overall.remark).toContain("axial rating is not checked");
});

test("the steps of every end go together", () => {
  let ends = 0;
  const property = fc.property(requests, (request) => {
    const { end, conditions } = designEnd(request);
    expect(end !== undefined).toBe(conditions.every(({ holds }) => holds));
    if (!end) return;
    ends++;
    const { journal, key, nut, washer, bearing, seal } = end;
    expect(journal[request.torqueCase]).toBeGreaterThanOrEqual(request.torque * (1 - 1e-12));
    expect(key.length + (end.undercut?.b ?? 0)).toBeLessThan(end.journalLength);
    // Each part slides over the steps outside it.
    expect(journal.d).toBeLessThanOrEqual(Math.min(washer.m, nut.d - nut.pitch));
    expect([nut.d, washer.d]).toEqual([bearing.bore, bearing.bore]);
    // The nut presses on the inner ring alone, and has thread under all its width.
    expect(end.seatLength).toBeLessThan(bearing.width);
    expect(nut.contact).toBeGreaterThan(bearing.bore + 2 * bearing.radius);
    expect(nut.contact).toBeLessThan(bearing.outerRing);
    expect(end.seatLength + end.threadLength).toBeGreaterThan(bearing.width + washer.width + nut.width);
    // The ring sits square against a shoulder that the screw can give.
    const shoulder = seal?.d ?? request.root;
    expect(end.fillet).toBeLessThanOrEqual(bearing.fillet);
    expect(shoulder).toBeGreaterThanOrEqual(bearing.shoulder);
    expect(shoulder).toBeLessThanOrEqual(request.root);
    expect(shoulder).toBeLessThan(bearing.outerRing);
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
  expect(ends).toBeGreaterThan(250);
});

test("following the advice gives an end", () => {
  let followed = 0;
  const property = fc.property(requests, (request) => {
    const { end, summary } = designEnd(request);
    const root = /root of ([\d.]+) mm/.exec(summary)?.[1];
    const torque = /carries ([\d. ]+) N·m/.exec(summary)?.[1];
    if (root) expect(designEnd({ ...request, root: Number(root) }).end).toBeDefined();
    if (torque) expect(designEnd({ ...request, torque: Number(torque.replace(" ", "")) }).end).toBeDefined();
    if (!end && root && torque) followed++;
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
  expect(followed).toBeGreaterThan(10);
});

test.each([
  ["shoulder", [34, 60], "16008 needs a shoulder of Ø42"],
  ["shoulder", [13, 1], "needs a shoulder of Ø19"],
  ["torque", [34, 10, null, null, 20], "Ø20 carries 9.75"],
  ["assembly", [34, 10, null, null, null, 20], "pass over Ø18.5"],
  ["clamping", [34, 1, null, null, null, 17, 1], "bears up to Ø24"],
])("only the %s fails for %j", (condition, args, words) => {
  const found = rows(...args);
  expect(Object.keys(found).filter((item) => found[item].result === "fails")).toEqual(["overall", condition]);
  expect(found[condition].remark).toContain(words);
  expect(found["drive journal"]).toBeUndefined();
});

test("the user's own choices are kept", () => {
  expect(results(44, 10, "T2", "short", 25, 30, 5)).toMatchObject({
    "drive journal": "Ø25 j6",
    key: "A8×7×36",
    bearing: "6306",
  });
  expect(failure("STEPPEDEND", 34, 10, null, null, 21)).toMatch(/^#N\/A drive 21 mm .* 20 and 22/);
  expect(failure("STEPPEDEND", 34, 0.1, null, null, 8)).toMatch(/^#N\/A drive must be at least 9/);
  expect(failure("STEPPEDEND", 34, 0.1, null, "short", 9)).toMatch(/^#N\/A a short journal of 9 mm/);
  expect(failure("STEPPEDEND", 34, 10, null, null, null, 22)).toMatch(/^#N\/A bore 22 mm/);
});

test("every catalogue screw from 25 mm on has an end, which a sheet has room for", () => {
  const roots = new Set(printedNuts().flatMap(({ d0, root }) => (d0 >= 25 ? [root] : [])));
  for (const root of roots) {
    const [, overall, ...rest] = table("STEPPEDEND", root, 2);
    expect([root, overall[1], 1 + rest.length]).toEqual([root, "ok", MOST_END_ROWS]);
  }
});

describe("the torque that the helper takes from an axis", () => {
  const spec = "length=1000; mounting=2-1; life=20000; bearing=ZKLN3062-2Z-XL";
  const BEARING_DRAG = 0.25;
  const peakTorque = (...args: Parameters<typeof table>[1][]) =>
    table("AXIS", ...args).find(([quantity]) => quantity === "screw peak torque")![1] as number;

  test("is that for the greatest load, with the drag of the preload and the bearing", () => {
    const duty = [
      [1000, 500, 50],
      [-9000, 100, 50],
    ];
    expectNear(peakTorque("4VNBK1 40x10", duty, spec), 15.915 + BEARING_DRAG);
    expectNear(peakTorque("3VNBK3 40x10", duty, spec), 15.915 + 0.8463 + BEARING_DRAG);
  });

  test("has a move's inertia, but neither the motor's nor its gearing", () => {
    const move = `${spec}; screw length=1000; mass=200; stroke=700; feed=30 m/min; acceleration=5`;
    const inertial = (number("INERTIA", 40, 1000, 200, 10) * 5 * 2 * Math.PI) / 0.01;
    expectNear(
      peakTorque("4VNBK1 40x10", table("MOVE", move), `${move}; ratio=3; motor inertia=0.01`),
      inertial + number("TORQUE", 200 * 9.80665 * 0.005, 10) + BEARING_DRAG,
    );
  });
});
