import fc from "fast-check";
import { MOST_MOVE_ROWS } from "../../src/core/selection/move";
import { expectNear, failure, records, table } from "../support/functions";
import { checks, NUT } from "./axis";

const G = 9.80665;
const BASE = "mass=100; stroke=200; feed=6 m/min; guide friction=0";
const move = (more: string) => Object.fromEntries(records("MOVE", `${BASE}; ${more}`).map((row) => [row.phase, row]));
const sum = (rows: object, of: (row: Record<string, number>) => number) =>
  Object.values(rows).reduce((total, row) => total + of(row), 0);

test("the work force acts in the ramps where they take over a tenth of the way", () => {
  // At 0.1 m/s the two ramps take 0.01/a metres of the 0.2.
  expect(move("acceleration=0.5; work force=5000")["out, speeding up"]["load [N]"]).toBe(50);
  const slow = move("acceleration=0.4; work force=5000");
  expect([slow["out, speeding up"]["load [N]"], slow["out, slowing down"]["load [N]"]]).toEqual([5040, 4960]);
  expect(slow["back, speeding up"]["load [N]"]).toBe(-40);
});

test("a press approaches at the feed, then works and holds under the whole force", () => {
  const rows = move(
    "acceleration time=0.1; orientation=down; work force=50 kN; work stroke=20; work feed=600; hold=2; cycle time=12",
  );
  expect(Object.keys(rows)).toHaveLength(MOST_MOVE_ROWS);
  expect(rows["out, steady"]).toMatchObject({ "speed [mm/min]": 6000, "time [s]": 1.7 });
  expect(rows["work, steady"]).toMatchObject({ "speed [mm/min]": 600, "time [s]": 1.99 });
  expectNear(rows["out, steady"]["load [N]"], -100 * G);
  expectNear(rows["work, speeding up"]["load [N]"], 50_000 - 100 * G + 100);
  expect(rows["work, hold"]).toMatchObject({ "load [N]": 50_000 - 100 * G, "speed [mm/min]": 0, "time [s]": 2 });
  expectNear(
    sum(rows, (row) => row["time [s]"]),
    12,
    1e-12,
  );
});

test("the short-stroke factor goes by the work stroke", () => {
  const spec = `${BASE}; acceleration=1; work force=9000; length=500; mounting=2-1; life=1000`;
  const duty = table("MOVE", `${spec}; work stroke=20`);
  expectNear(checks(NUT, duty, `${spec}; work stroke=20`).life.value / checks(NUT, duty, spec).life.value, 0.77 ** 3);
});

test("a counterweight takes off weight and adds inertia", () => {
  const rows = move("acceleration=2; orientation=up; counterweight=80");
  expectNear(rows["out, steady"]["load [N]"], 20 * G);
  expectNear(rows["out, speeding up"]["load [N]"], 20 * G + 180 * 2);
});

test.each([
  ["acceleration=1; cycle time=4", /cycle time 4 s is too short: the move takes 4.2 s/],
  ["acceleration=1; cycle time=9; dwell=1", /both "dwell" and "cycle time"/],
  ["acceleration=1; acceleration time=0.1", /both "acceleration" and "acceleration time"/],
  ["acceleration time=0.0001", /beyond any ball screw/],
  ["acceleration=1; work stroke=300", /work stroke must be at most the stroke/],
])("%s is refused", (more, message) => expect(failure("MOVE", `${BASE}; ${more}`)).toMatch(message));

test("any press covers its stroke twice, and does the work of its force over the work stroke", () => {
  const range = (min: number, max: number) => fc.integer({ min, max });
  fc.assert(
    fc.property(
      range(2, 200),
      range(60, 6000),
      range(1, 100),
      range(-90, 90),
      (workStroke, workFeed, tenths, incline) => {
        const rows = move(
          `work force=1000; work stroke=${workStroke}; work feed=${workFeed}; acceleration=${tenths / 10}; orientation=${incline}`,
        );
        const way = (row: Record<string, number>) => (row["speed [mm/min]"] * row["time [s]"]) / 60;
        expectNear(sum(rows, way), 400, 1e-9);
        const work = sum(rows, (row) => row["load [N]"] * way(row) * (String(row.phase).startsWith("back") ? -1 : 1));
        expectNear(work, 1000 * workStroke, 1e-8);
      },
    ),
    { seed: 3, numRuns: 100 },
  );
});
