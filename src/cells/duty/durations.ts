import { invalid } from "../../core/errors";
import { tidy } from "../../core/figures";
import { isEmptyMark } from "../tables/tableRows";
import type { Cell } from "../values/cell";
import { NOT_NEGATIVE, readQuantity } from "../values/quantity";
import { TIME_ROLES } from "./dutyLayout";
import type { UnitSource } from "./dutyUnits";
import {
  type Body,
  cellAt,
  figuresOf,
  phaseLabel,
  readQuantities,
  readTimes,
  type Speeds,
  type Times,
} from "./figures";
import { headName, question } from "./givenColumns";
import type { Role } from "./headMeaning";
import { runsOn, timeSense, TRACE_ROWS } from "./stamps";
import type { TimeKind } from "./times";

/** How long each phase moves, how often, and how long it stands after each time. */
export interface Durations {
  readonly times: Float64Array;
  readonly kind: TimeKind;
  readonly repeats?: Float64Array;
  readonly dwells?: Float64Array;
  /** With the role that the figures of a column of times turned out to have. */
  readonly sources: readonly UnitSource[];
}

/** What the durations are worked out from. `isSettled` says that no role is in doubt. */
export interface Motion {
  readonly body: Body;
  readonly sources: readonly UnitSource[];
  readonly isSettled: boolean;
  readonly loads: Float64Array;
  readonly speeds: Speeds;
}

function requireNotNegative(body: Body, figures: Float64Array, problem: string): void {
  for (let phase = 0; phase < figures.length; phase++) {
    if ((figures[phase] as number) < 0) throw invalid(`${phaseLabel(body, phase)}: ${problem}`);
  }
}

function recast({ sources }: Motion, source: UnitSource, role: Role, note?: string): UnitSource[] {
  return sources.map((each) => (each === source ? { ...each, role, note: note ?? each.note } : each));
}

/** Turns running times, in place, into the steps between them: a stamp holds until the next one, and an end since the one before. */
function stepsOf(body: Body, figures: Float64Array, role: "clock" | "end time"): Float64Array {
  const shift = role === "clock" ? 1 : 0;
  let before = shift * (figures[0] as number);
  for (let phase = shift; phase < figures.length; phase++) {
    const step = (figures[phase] as number) - before;
    if (step < 0) {
      throw invalid(
        `${phaseLabel(body, phase)}: the ${role} runs backwards here; give one cycle, in the order of time`,
      );
    }
    before = figures[phase] as number;
    figures[phase - shift] = step;
  }
  if (role === "clock") figures[figures.length - 1] = 0;
  return figures.length < TRACE_ROWS ? figures.map((step) => Number(step.toPrecision(12))) : figures;
}

function fromTimes(motion: Motion, source: UnitSource, times: Times): Omit<Durations, "repeats" | "dwells"> {
  const { body, isSettled, loads } = motion;
  const settled = times.form === "date" && source.role === "time" ? "clock" : source.role;
  const sense = isSettled ? settled : timeSense(source.role, source.meaning?.words ?? "", times, loads);
  if (sense === "rising" || sense === "unclear") {
    const choices = `${sense === "unclear" ? "durations (time), " : ""}time stamps (clock) or each phase's end (end time)`;
    const falls = times.figures.some((time, phase) => time > (times.figures[phase + 1] ?? Infinity));
    if (falls && times.figures.length >= TRACE_ROWS)
      throw invalid(
        `duty's ${headName(source.column)} runs like time stamps, but not forwards throughout; give one cycle in the order of time, or for durations use the columns of BS.DUTY`,
      );
    const likeliest = recast(motion, source, falls ? "time" : (times.figures[0] ?? 0) > 0 ? "end time" : "clock");
    throw question(`duty's ${headName(source.column)} could be ${choices}. Say which`, likeliest, body.layout);
  }
  if (sense !== "clock" && sense !== "end time") {
    requireNotNegative(body, times.figures, "time must be at least 0 s");
    return { times: times.figures, kind: times.kind, sources: motion.sources };
  }
  const note = sense === "clock" ? "each row holds until the next stamp" : "each phase ends at its figure";
  return { times: stepsOf(body, times.figures, sense), kind: times.kind, sources: recast(motion, source, sense, note) };
}

/** The time of a way, or of a share of the way, goes as way / speed. */
function fromWay(motion: Motion, source: UnitSource, hasDwell: boolean): Omit<Durations, "repeats" | "dwells"> {
  const { body, sources, speeds, isSettled } = motion;
  const isShare = source.role === "travel share";
  const standsStill = (_: Cell, phase: number): boolean => speeds.figures[phase] === 0;
  const { figures: ways, isBare } = readQuantities(body, source, isShare ? "%" : "mm", standsStill);
  if (!isSettled && !isShare && runsOn(ways))
    throw question(
      `duty's ${headName(source.column)} rises like a position. If it is each phase's way`,
      sources,
      body.layout,
    );
  if (isBare && hasDwell && !isShare && ways.every((way) => Math.abs(way) < 5))
    throw invalid(`duty's ${headName(source.column)} could be in mm or in metres; write the unit in its head`);
  const moving = speeds.figures.findIndex((speed) => speed !== 0);
  const times = ways.map((way, phase) => {
    const speed = Math.abs(speeds.figures[phase] ?? 0);
    if (way === 0) return 0;
    const refuse = (problem: string): Error => invalid(`${phaseLabel(body, phase)}: ${problem}`);
    if (speed === 0) throw refuse(`a ${source.role} needs a speed above 0; give a standstill as a dwell`);
    if (isShare ? speeds.isLinear[phase] === speeds.isLinear[moving] : speeds.isLinear[phase])
      return (60 * Math.abs(way)) / speed;
    throw refuse(
      `the time of a ${source.role} at a speed in rpm would depend on the lead; give a feed, as in "feed [m/min]", or a time`,
    );
  });
  if (!isShare) return { times, kind: "seconds", sources };
  const total = times.reduce((sum, time) => sum + time, 0);
  return { times: times.map((time) => total && tidy((100 * time) / total)), kind: "percent", sources };
}

function readRepeats(body: Body, source: UnitSource): Float64Array {
  if (source.unit !== undefined && !/^(?:[x×1]|pcs|szt|шт|раз\S*|times|cycles)\.?$/i.test(source.unit))
    throw invalid(`the duty's repeats must be a plain count; got the unit "${source.unit}"`);
  const repeats = figuresOf(body, { ...source, unitColumn: undefined }, undefined, (cell) => {
    const count = typeof cell === "string" ? cell.replace(/^\s*[x×х]|(?:[x×х]|times?|razy?|раз\S*)\s*$/gi, "") : cell;
    return isEmptyMark(cell) ? 1 : readQuantity(count, "", "repeats", NOT_NEGATIVE);
  });
  requireNotNegative(body, repeats, "repeats must be at least 0");
  return repeats;
}

/** A dwell adds to the times, so both must be in one kind of unit. Beside seconds, a bare number is seconds too. */
function commonKind(moving: UnitSource, kind: TimeKind, dwell: UnitSource, dwells: Times): TimeKind {
  if (kind === dwells.kind || dwells.figures.every((time) => time === 0)) return kind;
  const [bare, other] = kind === "bare" ? [kind, dwell] : [dwells.kind, moving];
  const isInSeconds = other.role === "distance" || /^(?:s|sec|sek|с|сек)\.?$/i.test(other.unit ?? "s");
  if (bare === "bare" && isInSeconds && [kind, dwells.kind].includes("seconds")) return "seconds";
  throw invalid(
    `duty's ${headName(dwell.column)} adds to ${headName(moving.column)}, so both need units of time in their heads, such as [s]`,
  );
}

export function readDurations(motion: Motion): Durations {
  const { body, sources, speeds } = motion;
  const sourceOf = (role: Role): UnitSource | undefined => sources.find((source) => source.role === role);
  const moving = TIME_ROLES.map(sourceOf).find(Boolean) as UnitSource;
  const [dwell, repeats, peak] = (["dwell", "repeats", "peak load"] as const).map(sourceOf);
  const start = moving.role === "end time" ? sourceOf("clock") : undefined;
  // A row may hold only a dwell, or only a peak load.
  const needsNoTime = (_: Cell, phase: number): boolean =>
    speeds.figures[phase] === 0 &&
    [dwell, peak].some((each) => each && !isEmptyMark(cellAt(body, phase, each.column.index)));
  let base: Omit<Durations, "repeats" | "dwells">;
  if (moving.role === "distance" || moving.role === "travel share") {
    base = fromWay(motion, moving, dwell !== undefined);
  } else if (start) {
    const [ends, starts] = [moving, start].map((source) => readTimes(body, source, () => false)) as [Times, Times];
    if (ends.kind !== starts.kind) throw invalid("the duty's starts and ends must be in one kind of unit");
    base = { times: ends.figures.map((end, phase) => end - (starts.figures[phase] ?? 0)), kind: ends.kind, sources };
    requireNotNegative(body, base.times, "the phase ends before it starts");
  } else {
    base = fromTimes(motion, moving, readTimes(body, moving, needsNoTime));
  }
  const counts = repeats && readRepeats(body, repeats);
  if (!dwell) return { ...base, repeats: counts };
  const dwells = readTimes(body, dwell, () => true);
  requireNotNegative(body, dwells.figures, "dwell must be at least 0 s");
  return { ...base, kind: commonKind(moving, base.kind, dwell, dwells), repeats: counts, dwells: dwells.figures };
}
