import { printedCatalogue } from "../../src/cells/catalogue/catalogue";
import { findNut } from "../../src/cells/catalogue/nutName";
import { readDuty } from "../../src/cells/duty/duty";
import { readSpec } from "../../src/cells/selection/spec";
import { readTask } from "../../src/cells/selection/task";
import { printedNuts } from "../../src/core/catalogue/makers";
import { axisRequest } from "../../src/core/drawing/requests";
import { screwOf } from "../../src/core/drawing/screw";
import { MOUNTINGS } from "../../src/core/screw/mounting";
import { axisOf } from "../../src/core/selection/axis";
import { AXIS_END_ROWS, axisEndRows } from "../../src/core/standards/axisEnds";
import { table } from "../support/functions";

const LIGHT = [[500, 200, 100]];
const SPEC = "length=1000; life=10000";

function ends(nut: string, keys = "mounting=2-1", duty = LIGHT) {
  const rows = table("FIXEDEND", nut, duty, `${SPEC}; ${keys}`).slice(1);
  expect(rows).toHaveLength(AXIS_END_ROWS);
  return Object.fromEntries(
    rows.map(([item, result, length, remark, min, max]) => [item as string, { result, length, remark, min, max }]),
  );
}

const axisFor = (nut: string, keys: string) =>
  axisOf(findNut(nut, printedCatalogue()), readTask(readDuty(LIGHT), readSpec([[`${SPEC}; ${keys}`]])));

const aviaNut = (d0: number) => printedNuts().find((nut) => nut.d0 === d0 && nut.series === "K2")!.name;

// AVIA table 4.1; its 16 has no end, and takes MICRON's.
test.each([
  [16, 12, "M12x1", 10],
  [20, 12, "M12x1", 10],
  [25, 17, "M17x1", 15],
  [32, 20, "M20x1", 15],
  [40, 30, "M30x1.5", 25],
  [50, 40, "M40x1.5", 36],
  [63, 50, "M50x1.5", 40],
  [80, 60, "M60x2", 55],
])("a %d has the maker's seat Ø%d, %s and drive Ø%d, and a seat as long as its bearing", (d0, seat, thread, drive) => {
  const end = ends(aviaNut(d0));
  expect([end.overall, end["bearing seat"], end.thread, end["drive journal"]].map(({ result }) => result)).toEqual([
    "ok",
    `Ø${seat} h6`,
    `${thread}-6g`,
    `Ø${drive} h7`,
  ]);
  const [heads, bearing] = table("SUPPORT", end.bearing.result as string);
  expect(end["bearing seat"].length).toBe(bearing[heads.findIndex((head) => String(head).startsWith("width"))]);
});

test("a 40 by hand", () => {
  // 50 + 20 + 28 and 16 + 4; the span less half of 28 and of 16; ISO 286's h6 at Ø30.
  expect(ends("3VNBK3 40x10", "mounting=2-1; bearing=ZKLN3062-2Z-XL")).toMatchObject({
    "bearing seat": { min: 29.987, max: 30 },
    end: { length: 98 },
    "far end": { result: "supported", length: 20 },
    "ball thread": { length: 978 },
    screw: { length: 1096 },
  });
});

test("the milling example's 32x10 has an end at 8 N·m, where no deep groove end fits", () => {
  expect(table("STEPPEDEND", 26, 8)[1][1]).toBe("fails");
  expect(ends("3VNBK2 32x10", "mounting=2-1", [[4500, 50, 100]]).overall.result).toBe("ok");
});

test.each([
  ["80 kN on a light bearing", "bearing=ZKLN3062-2Z-XL", [[80_000, 10, 100]], "thrust", "fails"],
  ["a thin journal", "drive journal=6", [[5000, 10, 100]], "torque", "fails"],
  ["a seat above the root", "bearing=ZKLN3572-2Z-XL", LIGHT, "assembly", "fails"],
  ["a lock nut that does not pass", "bearing=ZKLN3062-2Z-XL; drive journal=30", LIGHT, "assembly", "fails"],
  ["a screw too short for its ends", "stroke=900; screw length=1100", LIGHT, "assembly", "fails"],
  ["a housed unit", "bearing=BK30", LIGHT, "assembly", "ask"],
  ["a bearing with no permitted load", "bearing rating=50 kN", LIGHT, "thrust", "unknown"],
])("%s is not ok", (_, keys, duty, row, verdict) => {
  const end = ends("3VNBK3 40x10", `mounting=2-1; ${keys}`, duty);
  expect([end[row].result, end.overall.result]).toEqual([verdict, verdict]);
  expect(end.overall.remark).toContain(row);
});

test("every printed nut has ends that go together, and its drawing has the axis's lengths", () => {
  printedNuts().forEach(({ name }, index) => {
    const axis = axisFor(name, `mounting=${MOUNTINGS[index % 4]}; stroke=400`);
    const screw = screwOf(axisRequest(axis));
    const assembly = axisEndRows(axis).find(({ item }) => item === "assembly")!.result;
    expect({ name, assembly, length: screw.length, plain: screw.plain, changes: screw.changes }).toEqual({
      name,
      assembly: "ok",
      length: axis.lengths.length,
      plain: undefined,
      changes: [],
    });
    expect(1000 - screw.span!).toBeGreaterThanOrEqual(0);
    expect(1000 - screw.span!).toBeLessThan(1);
  });
});

describe("the lengths of an axis", () => {
  it("follow a given screw length", () => {
    expect(axisFor("3VNBK3 40x10", "mounting=2-1; screw length=1050; bearing=ZKLN3062-2Z-XL").orderCode).toBe(
      "3VNBK3-40x10x1050x932x5",
    );
  });

  it("hold the stroke, the nut and two turns at each end, and the drawing says that the span has grown", () => {
    const axis = axisFor("3VNBK3 40x10", "mounting=2-1; stroke=900; bearing=ZKLN3062-2Z-XL");
    expect(axis.lengths.threadLength).toBe(900 + 137 + 40);
    expect(screwOf(axisRequest(axis)).faults).toContain("The span of 1099 is more than the 1000 that was checked.");
  });

  it("give no drawing where the screw length leaves no room for the stroke", () => {
    const axis = axisFor("3VNBK3 40x10", "mounting=2-1; stroke=900; screw length=1100");
    expect(() => axisRequest(axis)).toThrow(/too short/);
  });

  it("are held against a code that takes the axis's place", () => {
    const axis = axisFor("3VNBK3 40x10", "mounting=2-1; stroke=700");
    const { faults } = screwOf(axisRequest(axis, "", { ...axis.order, length: 900, threadLength: 782 }));
    expect(faults).toEqual(["The stroke and the nut need 837 mm of thread."]);
  });
});

test("the drawing of an axis names what is not ok", () => {
  const { faults } = screwOf(axisRequest(axisFor("3VNBK3 40x10", "mounting=2-1; stiffness=5000")));
  expect(faults).toEqual(["Not ok: stiffness (fails)."]);
});
