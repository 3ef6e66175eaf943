import { attempt } from "../../core/errors";
import { meanLoad, meanSpeed, totalTime } from "../../core/screw/duty";
import { type Cell, type Grid, isBlank } from "../values/cell";
import { leadingNumber, looksNumeric } from "../values/number";
import { isEmptyMark, isTotalsWord, mentionsSummary } from "../tables/tableRows";
import type { DutyLayout } from "./dutyLayout";

const ROUGH_NUMBER = /^\s*(?:ok|ca|approx|about|ок|около|близько|[~≈<>≤≥±])\W*\d/i;

export function isWords(cell: Cell): cell is string {
  return typeof cell === "string" && !isBlank(cell) && !looksNumeric(cell) && !isEmptyMark(cell);
}

/** A title between the phases, a remark under them, a spare row, or a row labelled as their total. */
export function holdsNoPhase(row: readonly Cell[], { load, speed, time }: DutyLayout): boolean {
  const first = row.find((cell) => !isEmptyMark(cell));
  if (typeof first === "number" && typeof row[load.index] === "number") return false;
  const filled = [row[load.index], row[speed.index], row[time.index]].filter((cell) => !isEmptyMark(cell));
  const isCaption = filled.length === 1 && filled[0] === first && isWords(first) && !ROUGH_NUMBER.test(first);
  return filled.length === 0 || isCaption || isTotalsWord(first);
}

function numberIn(cell: Cell): number {
  const number = typeof cell === "string" ? attempt(() => leadingNumber(cell, "")?.value) : cell;
  return typeof number === "number" ? number : NaN;
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

const STATISTICS: readonly ((values: number[]) => number)[] = [
  sum,
  (values) => sum(values) / values.length,
  (values) => values.reduce((most, value) => Math.max(most, value)),
  (values) => values.reduce((least, value) => Math.min(least, value)),
];

function isAbout(cell: Cell, expected: number): boolean {
  return Math.abs(numberIn(cell) - expected) <= 2e-3 * Math.abs(expected);
}

/** The row that a sizing sheet ends in: Fm, nz and the cycle's time. */
function holdsCycleMeans(row: readonly Cell[], above: Grid, { load, speed, time }: DutyLayout): boolean {
  const phases = above.map((phase) => ({
    load: numberIn(phase[load.index]),
    speed: Math.abs(numberIn(phase[speed.index])),
    time: numberIn(phase[time.index]),
  }));
  // After phases that are all alike, one more of them has their means too.
  const areAlike = phases.every(
    (phase) => isAbout(row[load.index], Math.abs(phase.load)) && isAbout(row[speed.index], phase.speed),
  );
  return (
    !areAlike &&
    isAbout(row[load.index], meanLoad(phases, "both")) &&
    isAbout(row[speed.index], meanSpeed(phases)) &&
    (isEmptyMark(row[time.index]) || isAbout(row[time.index], totalTime(phases)))
  );
}

/**
 * Whether a row only sums up the phases above it. A phase may be called "Max" or "Total stroke", and a dwell may last
 * as long as all the rest, so both its label and its figures must say so; a sum of the times needs no label.
 */
export function sumsUp(row: readonly Cell[], above: Grid, layout: DutyLayout): boolean {
  const { load, speed, time } = layout;
  const label = row.find(isWords);
  if (label === undefined ? !isBlank(row[load.index]) || !isBlank(row[speed.index]) : !mentionsSummary(label))
    return false;
  const columns = [load.index, speed.index, time.index].filter((index) => !isBlank(row[index]) && row[index] !== label);
  const isStatistic = (of: (values: number[]) => number): boolean =>
    columns.every((index) => isAbout(row[index], of(above.map((phase) => numberIn(phase[index])))));
  if (above.length < 2) return false;
  return label === undefined ? isStatistic(sum) : STATISTICS.some(isStatistic) || holdsCycleMeans(row, above, layout);
}
