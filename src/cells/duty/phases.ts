import { invalid } from "../../core/errors";
import type { DutyPhase } from "../../core/selection/cycle";
import { isEmptyMark, isWords } from "../tables/tableRows";
import { type Cell, describeCell, isBlank } from "../values/cell";
import { givenSignOf } from "./directions";
import type { UnitSource } from "./dutyUnits";
import type { Durations, Motion } from "./durations";
import { type Body, cellAt, isDash, phaseLabel, readQuantities, readSpeeds } from "./figures";
import type { Role } from "./headMeaning";

/** Loads, speeds and their peaks, a figure per row. */
export interface Effort extends Motion {
  readonly peakLoads?: Float64Array;
  readonly peakSpeeds?: Float64Array;
  readonly isLoadBare: boolean;
}

/** In a longer table only the greatest peak load gets a row, so that the result is still short enough to be a duty. */
const MOST_PEAK_ROWS = 1000;

function added(columns: readonly Float64Array[]): Float64Array | undefined {
  const [first, ...rest] = columns;
  return rest.reduce((sum, next) => sum?.map((figure, phase) => figure + (next[phase] ?? 0)), first);
}

/** Gives unsigned loads their signs. Loads that have signs keep them, and the column is then not read. */
function withSigns(effort: Effort, direction: UnitSource): Effort {
  const { body, loads, peakLoads, sources, isSettled } = effort;
  if (loads.some((load) => load < 0)) {
    if (isSettled) throw invalid("the duty's loads have signs already; leave the direction out of columns");
    return { ...effort, sources: sources.filter((source) => source !== direction) };
  }
  const signs = loads.map((load, phase) => {
    const cell = cellAt(body, phase, direction.column.index);
    const sign = givenSignOf(cell) ?? (load === 0 ? 1 : undefined);
    if (sign !== undefined) return sign;
    throw invalid(
      `${phaseLabel(body, phase)}: direction must be +, -, tension or compression; got ${describeCell(cell)}`,
    );
  });
  const signed = (figures: Float64Array): Float64Array =>
    figures.map((figure, phase) => figure * (signs[phase] ?? 1) + 0);
  return { ...effort, loads: signed(loads), peakLoads: peakLoads && signed(peakLoads) };
}

export function readEffort(body: Body, sources: readonly UnitSource[], isSettled: boolean): Effort {
  const having = (...roles: Role[]): UnitSource[] => sources.filter(({ role }) => roles.includes(role));
  const isFilled = (phase: number, ...roles: Role[]): boolean =>
    having(...roles).some(({ column }) => !isEmptyMark(cellAt(body, phase, column.index)));
  const doesNotMove = (phase: number): boolean =>
    isFilled(phase, "dwell", "peak load") && !isFilled(phase, "time", "clock", "end time", "distance", "travel share");
  const [speed, peak] = [having("speed")[0] as UnitSource, having("peak speed")[0]];
  const speeds = readSpeeds(
    body,
    speed,
    speed.meaning?.isLinear ?? false,
    (cell, phase) => isDash(cell) || doesNotMove(phase),
  );
  const isNoLoad = (cell: Cell, phase: number): boolean =>
    isFilled(phase, "load") || (speeds.figures[phase] === 0 && (isDash(cell) || doesNotMove(phase)));
  const parts = having("load").map((source) => readQuantities(body, source, "N", isNoLoad));
  const peaks = peak && readSpeeds(body, peak, peak.meaning?.isLinear || speeds.isLinear[0] === 1, () => true);
  // A bare peak is in the unit of the speed beside it.
  const scale =
    peak && peaks?.isBare && speed.unit !== undefined
      ? readSpeeds(body, { ...peak, unit: speed.unit }, false, () => true)
      : peaks;
  const odd =
    scale?.isLinear.findIndex(
      (isLinear, phase) => isLinear !== speeds.isLinear[phase] && scale.figures[phase] !== 0 && !scale.isBare,
    ) ?? -1;
  if (odd >= 0) throw invalid(`${phaseLabel(body, odd)}: speed and peak speed must both be in rpm or both be feeds`);
  const loadUnit = having("load")[0]?.unit;
  const peakLoads = having("peak load").map(
    (source) => readQuantities(body, { ...source, unit: source.unit ?? loadUnit }, "N", () => true).figures,
  );
  const effort: Effort = {
    body,
    sources: sources.map((source) =>
      source.role === "peak load" || (source === peak && peaks?.isBare)
        ? { ...source, unit: source.unit ?? (source === peak ? speed.unit : loadUnit) }
        : source,
    ),
    isSettled,
    speeds,
    loads: added(parts.map(({ figures }) => figures)) as Float64Array,
    peakLoads: added(peakLoads),
    peakSpeeds: scale?.figures,
    isLoadBare: parts.every(({ isBare }) => isBare),
  };
  const [direction] = having("direction");
  return direction ? withSigns(effort, direction) : effort;
}

/** The first column of words that is not read. */
export function nameColumn({ body, sources }: Motion): number | undefined {
  const top = Array.from(body.rows.subarray(0, 20), (_, phase) => phase);
  return body.layout.columns.find(
    (column) =>
      !sources.some((source) => source.column === column || source.unitColumn === column) &&
      top.some((phase) => isWords(cellAt(body, phase, column.index))),
  )?.index;
}

/** A phase per row, each followed by its dwell and by its peak load, which takes no time. */
export function phasesOf(effort: Effort, { times, repeats, dwells }: Durations): DutyPhase[] {
  const { body, loads, speeds, peakLoads, peakSpeeds } = effort;
  const names = nameColumn(effort);
  const greatestPeak = peakLoads?.reduce((most, peak) => Math.max(most, Math.abs(peak)), 0);
  const phases: DutyPhase[] = new Array(loads.length);
  let count = 0;
  for (let row = 0; row < loads.length; row++) {
    const cell = names === undefined ? undefined : cellAt(body, row, names);
    const name = typeof cell === "string" && !isBlank(cell) ? cell.trim() : undefined;
    const load = (loads[row] as number) + 0;
    const speed = Math.abs(speeds.figures[row] as number);
    const isLinear = speeds.isLinear[row] === 1;
    const peakSpeed = peakSpeeds ? Math.max(speed, Math.abs(peakSpeeds[row] as number)) : speed;
    const often = repeats ? (repeats[row] as number) : 1;
    phases[count++] = { name, load, speed, time: (times[row] as number) * often, isLinear, peakSpeed };
    if (!dwells && !peakLoads) continue;
    const standing = (what: string, force: number, time: number): void => {
      phases[count++] = { name: name ? `${name}, ${what}` : what, load: force, speed: 0, time, isLinear, peakSpeed: 0 };
    };
    const [dwell = 0, peak = 0] = [dwells?.[row], peakLoads?.[row]];
    if (dwell > 0) standing("dwell", load, dwell * often);
    const isShown = loads.length <= MOST_PEAK_ROWS || Math.abs(peak) === greatestPeak;
    if (isShown && Math.abs(peak) > Math.abs(load)) standing("peak load", peak, 0);
  }
  return phases;
}
