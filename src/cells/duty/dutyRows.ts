import { attempt } from "../../core/errors";
import { meanLoad, meanSpeed, totalTime } from "../../core/screw/duty";
import type { Layout } from "../tables/layout";
import type { PassedRow } from "../tables/reading";
import { isBlankRow } from "../tables/table";
import { isEmptyMark, isFigure, isTotalsWord, isWords, mentionsSummary } from "../tables/tableRows";
import { type Cell, type Grid, isBlank } from "../values/cell";
import { leadingNumber } from "../values/number";
import { type Source, TIME_ROLES } from "./dutyLayout";

/** The rows of a duty's body: its phases, and those that are passed over, with why. */
export interface Rows {
  readonly phases: Int32Array;
  /** By column, for those that are read: the phases' cells where they are numbers, and NaN where not. */
  readonly numbers: readonly (Float64Array | undefined)[];
  readonly passed: readonly PassedRow[];
}

interface Places {
  readonly load: number;
  readonly speed: number;
  readonly time: number;
}

/** Each summary row is held against all the phases above it, which must not make a long duty slow. */
const MOST_SUMMED = 500_000;

const ROUGH_NUMBER = /^\s*(?:ok|ca|approx|about|ок|около|близько|[~≈<>≤≥±])\W*\d/i;

/** Labels that name no phase, whatever figures stand beside them. */
const ONLY_A_SUMMARY =
  /^\s*(?:(?:F_?)?r\.?m\.?s\b|root.mean|cubic.mean|F_?m\s*$|std|(?:wartość )?skuteczn|średni[ao] ?kwadr|среднекв|середньокв|СКЗ)/i;

/** Labels of a mean that is reckoned in some way of the user's own. Its time, if any, is the whole cycle's. */
const EQUIVALENT = /equiv|effective|cubic|weighted|zastępcz|równoważ|[эе]кв[иі]в|приведен/i;

/** A cell's number, whatever unit it has; NaN where there is none. */
export function numberIn(cell: Cell): number {
  const number = typeof cell === "string" ? attempt(() => leadingNumber(cell, "")?.value) : cell;
  return typeof number === "number" ? number : NaN;
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const greatest = (values: number[]): number => values.reduce((most, value) => Math.max(most, value));

const STATISTICS: readonly ((values: number[]) => number)[] = [
  sum,
  (values) => sum(values) / values.length,
  greatest,
  (values) => greatest(values.map(Math.abs)),
  (values) => values.reduce((least, value) => Math.min(least, value)),
];

function isAbout(cell: Cell, expected: number): boolean {
  return Math.abs(numberIn(cell) - expected) <= 2e-3 * Math.abs(expected);
}

/** The row that a sizing sheet ends in: a mean load, nz and the cycle's time. */
function holdsCycleMeans(row: readonly Cell[], above: Grid, { load, speed, time }: Places): boolean {
  const phases = above.map((phase) => ({
    load: numberIn(phase[load]),
    speed: Math.abs(numberIn(phase[speed])),
    time: numberIn(phase[time]),
  }));
  // After phases that are all alike, one more of them has their means too.
  const areAlike = phases.every(
    (phase) => isAbout(row[load], Math.abs(phase.load)) && isAbout(row[speed], phase.speed),
  );
  const overTime = sum(phases.map((phase) => phase.load * phase.time)) / totalTime(phases);
  return (
    !areAlike &&
    (isAbout(row[load], meanLoad(phases, "both")) || isAbout(row[load], overTime)) &&
    (isEmptyMark(row[speed]) || isAbout(row[speed], meanSpeed(phases))) &&
    (isEmptyMark(row[time]) || isAbout(row[time], totalTime(phases)))
  );
}

/**
 * Whether a row only sums up the phases above it. A phase may be called "Max" or "Total stroke", and a dwell may last
 * as long as all the rest, so both its label and its figures must say so; a sum of the times needs no label.
 */
function sumsUp(row: readonly Cell[], label: string | undefined, above: Grid, places: Places): boolean {
  const columns = Object.values(places).filter((index) => !isBlank(row[index]) && row[index] !== label);
  const isStatistic = (of: (values: number[]) => number): boolean =>
    columns.every((index) => isAbout(row[index], of(above.map((phase) => numberIn(phase[index])))));
  if (above.length < 2) return false;
  const cycleTime = sum(above.map((phase) => numberIn(phase[places.time])));
  const isWholeCycle = isBlank(row[places.time]) || isAbout(row[places.time], cycleTime);
  if (label !== undefined && EQUIVALENT.test(label) && isWholeCycle) return true;
  return label === undefined ? isStatistic(sum) : STATISTICS.some(isStatistic) || holdsCycleMeans(row, above, places);
}

/** Copies a row's numbers to place `at` of their columns' arrays, with NaN for any other cell. */
function gather(row: readonly Cell[], numbers: Rows["numbers"], at: number): void {
  numbers.forEach((figures, column) => figures?.fill(typeof row[column] === "number" ? row[column] : NaN, at, at + 1));
}

/** Gathers rows that are phases for sure, with numbers in all that is read and no words, and says where they end. */
function gatherPlain(table: Grid, from: number, { phases, numbers }: Omit<Rows, "passed">, at: number): number {
  for (let index = from; index < table.length; index++, at++) {
    const row = table[index] as readonly Cell[];
    for (let column = 0; column < numbers.length; column++) {
      const cell = row[column];
      const figures = numbers[column];
      if (typeof cell === "number") {
        if (figures !== undefined) figures[at] = cell;
      } else if (figures !== undefined || typeof cell === "string") return index;
    }
    phases[at] = index;
  }
  return table.length;
}

export function sortRows({ table, firstRow, columns }: Layout, sources: readonly Source[]): Rows {
  const placeOf = (...roles: string[]): number => sources.find(({ role }) => roles.includes(role))?.column.index ?? 0;
  const places = { load: placeOf("load"), speed: placeOf("speed"), time: placeOf(...TIME_ROLES) };
  const read = sources
    .filter(({ role }) => role !== "direction" && role !== "repeats")
    .map(({ column }) => column.index);
  const phases = new Int32Array(table.length);
  const numbers = columns.map((column) =>
    sources.some((source) => source.column === column) ? new Float64Array(table.length) : undefined,
  );
  const gathered = { phases, numbers };
  const passed: PassedRow[] = [];
  let count = 0;
  let summed = 0;

  const whyPassed = (row: readonly Cell[]): string | undefined => {
    const first = row.find((cell) => !isEmptyMark(cell));
    const filled = new Set(read.map((index) => row[index]).filter((cell) => !isEmptyMark(cell)));
    if (filled.size === 0 || (filled.size === 1 && isWords(first) && filled.has(first) && !ROUGH_NUMBER.test(first)))
      return "no figure of a phase";
    if (isWords(first) && /:\s*$/.test(first) && !row.some(isFigure)) return "a remark";
    if (isTotalsWord(first)) return "a total";
    const label = row.find(isWords);
    if (label !== undefined && count > 0 && ONLY_A_SUMMARY.test(label)) return "a summary of the phases";
    const maySum =
      label === undefined
        ? isBlank(row[places.load]) && isBlank(row[places.speed])
        : mentionsSummary(label) || EQUIVALENT.test(label);
    if (!maySum || (summed += count) > MOST_SUMMED) return undefined;
    const above = Array.from(phases.subarray(0, count), (index) => table[index] ?? []);
    const hasFigures = Object.values(places).some((index) => !isBlank(row[index]));
    return hasFigures && sumsUp(row, label, above, places) ? "a summary of the phases" : undefined;
  };

  for (let index = firstRow; index < table.length; index++) {
    const end = gatherPlain(table, index, gathered, count);
    count += end - index;
    index = end;
    const row = table[index];
    if (!row || isBlankRow(row)) continue;
    const note = whyPassed(row);
    if (note !== undefined) {
      passed.push({ index, note });
      continue;
    }
    gather(row, numbers, count);
    phases[count++] = index;
  }
  return { phases: phases.subarray(0, count), numbers: numbers.map((each) => each?.subarray(0, count)), passed };
}
