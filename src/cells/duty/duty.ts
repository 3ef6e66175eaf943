import { attempt, BallScrewError, invalid } from "../../core/errors";
import { figure } from "../../core/figures";
import { totalTime } from "../../core/screw/duty";
import type { Duty, DutyPhase } from "../../core/selection/cycle";
import { type Cell, describeCell, type Grid, isBlank } from "../values/cell";
import { requireClearPoints } from "../tables/decimalMarks";
import { ANY_SIGN, readQuantity, readUnit, splitQuantity } from "../values/quantity";
import { trimTable } from "../tables/table";
import { isEmptyMark, unitInCell } from "../tables/tableRows";
import { checkTimes, type Time, timeReader } from "./times";
import { conversion } from "../values/units";
import { type DutyLayout, type DutyLayoutColumn, readDutyLayout } from "./dutyLayout";
import { holdsNoPhase, isWords, sumsUp } from "./dutyRows";

/** Each summary row is held against all the phases above it, which must not make a long duty slow. */
const MOST_SUMMED = 300;

interface Speed {
  readonly value: number;
  readonly isLinear: boolean;
}

/** A unit decides whether a speed is linear: the cell's own, else the head's. With neither, `linearIfBare` does. */
function speedReader({ unit }: DutyLayoutColumn, linearIfBare: boolean, label: string): (cell: Cell) => Speed {
  const linearIn = (written: string): boolean => {
    if (conversion(written, "rpm")) return false;
    if (conversion(written, "mm/min")) return true;
    throw invalid(`${label} must be in rpm or a feed such as mm/min or m/min; got the unit ${describeCell(written)}`);
  };
  const headIsLinear = unit === undefined ? linearIfBare : linearIn(unit);
  const bare = unit === undefined ? undefined : readUnit(unit, headIsLinear ? "mm/min" : "rpm", label);
  return (cell) => {
    const written = typeof cell === "string" && !isBlank(cell) ? splitQuantity(cell, "rpm", label).written : "";
    const isLinear = written === "" ? headIsLinear : linearIn(written);
    return { value: Math.abs(readQuantity(cell, isLinear ? "mm/min" : "rpm", label, ANY_SIGN, bare)), isLinear };
  };
}

/** A bare number takes the unit in the cell to its right, where a table has a column of them. */
function figureIn(row: readonly Cell[], { index, hasNeighbour }: DutyLayoutColumn): Cell {
  const [cell, next] = [row[index], row[index + 1]];
  const isBare =
    !hasNeighbour && typeof next === "string" && (typeof cell === "number" || /^[^\p{L}%]*\d\s*$/u.test(String(cell)));
  const unit = isBare ? unitInCell(next) : undefined;
  return unit === undefined ? cell : `${String(cell)} ${unit}`;
}

function phaseReader(layout: DutyLayout): (row: readonly Cell[]) => { phase: DutyPhase; time: Time } {
  const { load, speed, time, peak } = layout;
  const bareLoad = load.unit === undefined ? undefined : readUnit(load.unit, "N", "the duty's load");
  const readSpeed = speedReader(speed, speed.kind === "feed", "speed");
  const readPeak = peak && [false, true].map((isLinear) => speedReader(peak, isLinear, "peak speed"));
  const readTime = timeReader(time.unit, "the duty's time");
  return (row) => {
    // Printed tables show a pause as dashes.
    const isDash = ({ index }: DutyLayoutColumn): boolean => isEmptyMark(row[index]) && !isBlank(row[index]);
    const { value, isLinear } = readSpeed(isDash(speed) ? 0 : figureIn(row, speed));
    const force = value === 0 && isDash(load) ? 0 : readQuantity(figureIn(row, load), "N", "load", ANY_SIGN, bareLoad);
    const top = peak && !isBlank(row[peak.index]) ? readPeak?.[Number(isLinear)]?.(figureIn(row, peak)) : undefined;
    if (top && top.isLinear !== isLinear) throw invalid("speed and peak speed must both be in rpm or both be feeds");
    const taken = readTime(figureIn(row, time), "time");
    const name = row.slice(0, load.index).find(isWords)?.trim();
    const peakSpeed = Math.max(value, top?.value ?? 0);
    return { phase: { name, load: force, speed: value, time: taken.value, isLinear, peakSpeed }, time: taken };
  };
}

/** Shares may be percentages, or fractions in cells formatted as percent. */
function shareRemark(phases: readonly DutyPhase[]): string | undefined {
  const sum = totalTime(phases);
  const percent = sum <= 2 ? 100 * sum : sum;
  if (Math.abs(percent - 100) <= 0.5) return undefined;
  return `The time shares add up to ${figure(percent)} %, not 100 %; they are taken in proportion.`;
}

/** A table with a row, or a column, per phase. Messages count rows from the top of the range. */
export function readDuty(grid: Grid): Duty {
  const trimmed = trimTable(grid, "duty");
  if (trimmed.length === 0) throw invalid("duty is needed: a table of load, speed and time; got a blank");
  const layout = readDutyLayout(trimmed);
  const { table, line } = layout;
  requireClearPoints(table, [layout.load.index, layout.speed.index, layout.time.index], "duty");
  const readPhase = phaseReader(layout);
  const phases: DutyPhase[] = [];
  const times: Time[] = [];
  const phaseRows: (readonly Cell[])[] = [];
  const numbers: number[] = [];
  for (let index = layout.firstRow; index < table.length; index++) {
    const row = table[index] ?? [];
    if (holdsNoPhase(row, layout) || (phases.length < MOST_SUMMED && sumsUp(row, phaseRows, layout))) continue;
    const read = attempt(() => readPhase(row));
    if (read instanceof BallScrewError)
      throw new BallScrewError(read.code, `duty ${line} ${index + 1}: ${read.message}`);
    phaseRows.push(row);
    phases.push(read.phase);
    times.push(read.time);
    numbers.push(index + 1);
  }
  if (phases.length === 0) throw invalid(`duty has heads but no phase; give a ${line} with load, speed and time`);
  checkTimes(times, (phase) => `the time in duty ${line} ${numbers[phase]}`);
  const kind = times.find((time) => time.value > 0)?.kind;
  const timeUnit = kind === "percent" ? "%" : kind === "seconds" ? "s" : undefined;
  return { phases, timeUnit, remark: timeUnit === "%" ? shareRemark(phases) : undefined };
}
