import { SIGNS } from "./dutyHeads";
import type { Times } from "./figures";

/** What a column of times holds. "rising" is stamps or ends, and "unclear" may be durations too. */
export type TimeSense = "time" | "clock" | "end time" | "rising" | "unclear";

/** From this many rows on a table is a trace: nobody sorts as many phases, and one row more or less hardly counts. */
export const TRACE_ROWS = 20;

/** One table of five phases in 120 has rising durations by chance. */
const FEW_PHASES = 4;

interface Course {
  readonly count: number;
  readonly rises: number;
  readonly falls: number;
  readonly isEven: boolean;
  readonly first: number;
  readonly last: number;
  readonly sum: number;
}

function courseOf(figures: Float64Array): Course {
  const [first = 0, last = 0] = [figures[0], figures.at(-1)];
  const step = (last - first) / (figures.length - 1);
  const tolerance = 0.02 * Math.abs(step);
  let rises = 0;
  let falls = 0;
  let uneven = 0;
  let sum = figures[0] as number;
  for (let index = 1; index < figures.length; index++) {
    const change = (figures[index] as number) - (figures[index - 1] as number);
    if (change > 0) rises++;
    else if (change < 0) falls++;
    if (Math.abs(change - step) > tolerance) uneven++;
    sum += figures[index] as number;
  }
  return { count: figures.length, rises, falls, isEven: uneven === 0, first, last, sum };
}

/** Whether figures run as a trace's stamps or a position do. */
export function runsOn(figures: Float64Array): boolean {
  const { count, rises, first } = courseOf(figures);
  return rises === count - 1 && (count >= TRACE_ROWS || (first <= 0 && count > 3));
}

/** Under a head that says only "time", the figures have to tell. */
function senseOfFigures(course: Course, { form, kind }: Times, isSpectrum: () => boolean): TimeSense {
  const { count, rises, falls, isEven, first, last, sum } = course;
  const steps = count - 1;
  const addsUpAsShares = Math.abs(sum - 100) <= 0.5 || Math.abs(sum - 1) <= 0.005;
  if (form === "date") return "clock";
  if (steps === 0 || (addsUpAsShares && first > 0 && count < TRACE_ROWS)) return "time";
  if (kind === "percent")
    return !addsUpAsShares && falls === 0 && (last === 100 || last === 1) && first < last ? "unclear" : "time";
  if (rises < steps) {
    // A trace with a repeated stamp, one that starts again, or one with the newest row first.
    const isOneWay = Math.min(rises, falls) <= 0.1 * Math.max(rises, falls) && Math.max(rises, falls) >= TRACE_ROWS / 2;
    if (isOneWay && falls === 0 && rises >= steps / 2 && count >= TRACE_ROWS) return "clock";
    const startsOver = first <= 0 && count > 2 && rises >= 0.7 * steps;
    const isReversed = falls === steps && count > 2 && ((last === 0 && isEven) || first - last < last / 20);
    return isOneWay || startsOver || isReversed || (first <= 0 && falls === 0 && rises > 1) ? "unclear" : "time";
  }
  const isTimeOfDay = form === "clock" && last - first < first / 4;
  if (count >= TRACE_ROWS || isTimeOfDay || (first <= 0 && isEven && count > 3)) return "clock";
  if (first <= 0 || (isEven && count > 3) || (count > 2 && last - first < first / 20)) return "unclear";
  return count <= FEW_PHASES || isSpectrum() ? "time" : "unclear";
}

/** `role` and `words` are what the head says. `loads` tell a spectrum, sorted from the heavy to the long. */
export function timeSense(role: string, words: string, times: Times, loads: Float64Array): TimeSense {
  if (role === "clock") return "clock";
  const course = courseOf(times.figures);
  const { count, falls, first } = course;
  if (role === "end time" && SIGNS.end.test(words)) return "end time";
  if (role === "end time" || SIGNS.elapsed.test(words)) {
    if (falls > 0) return "unclear";
    if (role === "end time" && first > 0) return "end time";
    return count >= TRACE_ROWS ? "clock" : "rising";
  }
  if ((SIGNS.total.test(words) || /running/i.test(words)) && falls === 0 && count > 1) return "unclear";
  const sense = senseOfFigures(course, times, () => courseOf(loads.map(Math.abs)).falls === count - 1);
  // With no heads, as under "duration", only the look of a trace raises a doubt.
  const isDuration = SIGNS.duration.test(words) || (words === "" && sense === "unclear" && first > 0);
  if (!isDuration || sense === "time") return sense;
  return count >= TRACE_ROWS ? "unclear" : "time";
}
