import fc from "fast-check";
import { readDuty } from "../../src/cells/duty/duty";
import { dutyDiagram } from "../../src/taskpane/charts/dutyDiagram";
import { thinned } from "../../src/taskpane/charts/thin";

const highest = (points: readonly { y: number }[]) => Math.max(...points.map(({ y }) => y));
const lowest = (points: readonly { y: number }[]) => Math.min(...points.map(({ y }) => y));

test("thinning keeps the order, both ends, and the highest and lowest point of every strip", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 101, maxLength: 101 }), (values) => {
      const points = values.map((y, x) => ({ x, y }));
      const kept = thinned(points, 5);
      expect(kept.length).toBeLessThanOrEqual(20);
      expect(kept).toEqual([...kept].sort((a, b) => a.x - b.x));
      expect([kept[0], kept.at(-1)]).toEqual([points[0], points[100]]);
      for (const start of [0, 20, 40, 60]) {
        const [all, left] = [points, kept].map((some) => some.filter(({ x }) => x >= start && x < start + 20));
        expect([lowest(left), highest(left)]).toEqual([lowest(all), highest(all)]);
      }
      expect([lowest(kept), highest(kept)]).toEqual([lowest(points), highest(points)]);
    }),
    { seed: 10, numRuns: 50 },
  );
});

test("a trace of 30 000 rows is drawn with at most 1000 points, and a peak of one row is among them", () => {
  const rows = Array.from({ length: 30_000 }, (_, row) => [row === 17_777 ? 9000 : 1000, row === 29 ? 12 : 6, 0.001]);
  const [load, speed] = dutyDiagram(readDuty([["load [N]", "feed [m/min]", "duration [s]"], ...rows]), "").curves;
  expect(Math.max(load.points.length, speed.points.length)).toBeLessThanOrEqual(1000);
  expect(load.points.find(({ y }) => y === 9000)!.x).toBeCloseTo(17.777, 2);
  expect(highest(speed.points)).toBe(12);
});

test("a load that takes no time is drawn where it is the greatest", () => {
  const loadsWith = (peak: number) => {
    const duty = readDuty([
      ["load [N]", "speed [rpm]", "duration [s]"],
      [2000, 500, 1],
      [peak, 0, 0],
      [1000, 100, 2],
    ]);
    return dutyDiagram(duty, "").curves[0].points.map(({ y }) => y);
  };
  expect(loadsWith(60_000)).toEqual([2000, 2000, 60_000, 60_000, 1000, 1000]);
  expect(loadsWith(0)).toEqual([2000, 2000, 1000, 1000]);
});
