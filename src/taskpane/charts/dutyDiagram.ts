import { totalTime } from "../../core/screw/duty";
import type { Duty, DutyPhase } from "../../core/selection/cycle";
import type { Curve, Diagram, Point } from "./diagram";
import { thinned } from "./thin";

/** A phase whose mean speed is half its peak is a ramp: up from rest, or else down to it. */
function speedsOf({ speed, peakSpeed }: DutyPhase, before: number): [number, number] {
  if (peakSpeed !== 2 * speed) return [speed, speed];
  return before === 0 ? [0, peakSpeed] : [peakSpeed, 0];
}

/** Load and speed over the cycle. Speeds stay in the table's own kind, since they hold for every lead. */
export function dutyDiagram({ phases, timeUnit }: Duty, title: string): Diagram {
  const [loads, feeds, rpms]: [Point[], Point[], Point[]] = [[], [], []];
  const scale = timeUnit === "s" ? 1 : 100 / totalTime(phases);
  const lasting = phases.reduce((most, { load, time }) => (time > 0 ? Math.max(most, Math.abs(load)) : most), 0);
  const hasFeeds = phases.some(({ isLinear, speed }) => isLinear && speed > 0);
  const hasRpms = !hasFeeds || phases.some(({ isLinear, speed }) => !isLinear && speed > 0);
  let [start, speed] = [0, 0];
  for (const phase of phases) {
    // A load that takes no time shows as a spike where it is the greatest.
    if (phase.time === 0 && Math.abs(phase.load) <= lasting) continue;
    const end = start + scale * phase.time;
    loads.push({ x: start, y: phase.load }, { x: end, y: phase.load });
    if (phase.time === 0) continue;
    const [from, to] = speedsOf(phase, speed);
    const [feedShare, rpmShare] = phase.isLinear ? [1 / 1000, 0] : [0, 1];
    if (hasFeeds) feeds.push({ x: start, y: feedShare * from }, { x: end, y: feedShare * to });
    if (hasRpms) rpms.push({ x: start, y: rpmShare * from }, { x: end, y: rpmShare * to });
    [start, speed] = [end, to];
  }
  const speeds = [
    { unit: "m/min", points: feeds },
    { unit: "rpm", points: rpms },
  ].filter(({ points }) => points.length > 0);
  return {
    title,
    xTitle: timeUnit === "s" ? "Time [s]" : "Time [%]",
    yTitle: "Load [N]",
    secondTitle: `Speed [${speeds.map(({ unit }) => unit).join(" or ")}]`,
    isLogarithmic: false,
    curves: [
      { label: "load", role: "main", points: thinned(loads) },
      ...speeds.map(({ unit, points }): Curve => ({
        label: `speed in ${unit}`,
        role: "second",
        points: thinned(points),
      })),
    ],
  };
}
