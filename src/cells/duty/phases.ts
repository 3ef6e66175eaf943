import { invalid } from "../../core/errors";
import { once } from "../../core/once";
import { type Duty, type DutyPhase, figuresOfPhases, phaseAt } from "../../core/selection/cycle";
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
  // A bare peak is in the unit of the speed or the load beside it.
  const peakUnit = peak?.unit ?? speed.unit;
  const peaks = peak && readSpeeds(body, { ...peak, unit: peakUnit }, speeds.isLinear[0] === 1, () => true);
  const isOdd = (isLinear: number, phase: number): boolean =>
    isLinear !== speeds.isLinear[phase] && peaks?.figures[phase] !== 0;
  const odd = peaks && !peaks.isBare ? peaks.isLinear.findIndex(isOdd) : -1;
  if (odd >= 0) throw invalid(`${phaseLabel(body, odd)}: speed and peak speed must both be in rpm or both be feeds`);
  const loadUnit = having("load")[0]?.unit;
  const peakLoads = having("peak load").map(
    (source) => readQuantities(body, { ...source, unit: source.unit ?? loadUnit }, "N", () => true).figures,
  );
  const effort: Effort = {
    body,
    sources: sources.map((source) =>
      source.role === "peak load" || source === peak
        ? { ...source, unit: source.unit ?? (source === peak ? speed.unit : loadUnit) }
        : source,
    ),
    isSettled,
    speeds,
    loads: added(parts.map(({ figures }) => figures)) as Float64Array,
    peakLoads: added(peakLoads),
    peakSpeeds: peaks?.figures,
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

/** A dwell or a peak load, which stands still after the phase of its row. */
interface Standstill {
  readonly row: number;
  readonly what: string;
  readonly load: number;
  readonly time: number;
}

function standstillsOf({ loads, peakLoads }: Effort, { repeats, dwells }: Durations): Standstill[] {
  if (!dwells && !peakLoads) return [];
  const greatestPeak = peakLoads?.reduce((most, peak) => Math.max(most, Math.abs(peak)), 0);
  return [...loads].flatMap((load, row) => {
    const [dwell = 0, peak = 0] = [dwells?.[row], peakLoads?.[row]];
    const isShown =
      Math.abs(peak) > Math.abs(load) && (loads.length <= MOST_PEAK_ROWS || Math.abs(peak) === greatestPeak);
    return [
      ...(dwell > 0 ? [{ row, what: "dwell", load, time: dwell * (repeats?.[row] ?? 1) }] : []),
      ...(isShown ? [{ row, what: "peak load", load: peak, time: 0 }] : []),
    ];
  });
}

/** A phase per row, each followed by its dwell and by its peak load, which takes no time. */
export function phasesOf(effort: Effort, durations: Durations): Pick<Duty, "figures"> & { phases: () => DutyPhase[] } {
  const { body, loads, speeds, peakSpeeds = speeds.figures } = effort;
  const { repeats } = durations;
  const times = repeats ? durations.times.map((time, row) => time * (repeats[row] ?? 1)) : durations.times;
  const moving = { loads, speeds: speeds.figures, peakSpeeds, times, isLinear: speeds.isLinear };
  const standstills = standstillsOf(effort, durations);
  const phases = once((): DutyPhase[] => {
    const names = nameColumn(effort);
    const all: DutyPhase[] = [];
    for (let row = 0, next = 0; row < loads.length; row++) {
      const cell = names === undefined ? undefined : cellAt(body, row, names);
      const name = typeof cell === "string" && !isBlank(cell) ? cell.trim() : undefined;
      const phase = phaseAt(moving, row, name);
      all.push(phase);
      for (; standstills[next]?.row === row; next++) {
        const { what, load, time } = standstills[next] as Standstill;
        all.push({ ...phase, name: name ? `${name}, ${what}` : what, load, time, speed: 0, peakSpeed: 0 });
      }
    }
    return all;
  });
  return { phases, figures: standstills.length > 0 ? figuresOfPhases(phases()) : moving };
}
