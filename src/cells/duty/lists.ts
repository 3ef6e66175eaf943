import { invalid } from "../../core/errors";
import type { Phase } from "../../core/screw/duty";
import { type Cell, describeCell, type Grid, isBlank } from "../values/cell";
import { markSettler } from "../tables/decimalMarks";
import { type DutyColumn, findDutyColumn } from "./dutyHeads";
import { readHead, unitOfHead } from "../tables/heads";
import { looksNumeric } from "../values/number";
import { ANY_SIGN, type Bounds, readQuantity, readUnit } from "../values/quantity";
import { lineOf, trimTable } from "../tables/table";
import { oneUnit, unitInCell } from "../tables/tableRows";
import { checkTimes, type Time, timeReader } from "./times";
import type { Unit } from "../values/units";

/** One value per phase, by position. A blank is `undefined`. */
export interface PhaseList<T> {
  readonly label: string;
  readonly values: readonly (T | undefined)[];
  /** One cell, which serves for all phases. A range with only its first cell filled does not. */
  readonly single: boolean;
}

function isText(cell: Cell): cell is string {
  return typeof cell === "string" && !isBlank(cell) && !looksNumeric(cell);
}

function readPhaseList<T>(
  grid: Grid,
  label: string,
  kinds: readonly DutyColumn[],
  readerFor: (headUnit?: string) => (cell: Cell, label: string) => T,
): PhaseList<T> {
  const line = lineOf(grid, label);
  if (line.length === 0) throw invalid(`${label} are needed; got a blank`);
  const settle = markSettler(
    line.map((cell) => [cell]),
    [0],
    label,
  );
  const cells = line.map((cell) => settle(cell, 0));
  const top = cells.findIndex((cell) => !isBlank(cell));
  const [first, second] = cells.slice(top, top + 2);
  const head = isText(first) ? readHead(first, findDutyColumn) : undefined;
  if (head && !kinds.includes(head.name)) {
    const remedy = head.name === "feed" ? "turn a feed into rpm with BS.RPM" : "check the order of the arguments";
    throw invalid(`${label} are headed ${describeCell(first)}; ${remedy}`);
  }
  const below = head && unitInCell(second);
  const read = readerFor(oneUnit(head?.unit, below, label));
  const values = (head ? cells.slice(top + (below ? 2 : 1)) : cells).map((cell, index) =>
    isBlank(cell) ? undefined : read(cell, `value ${index + 1} of ${label}`),
  );
  return { label, values, single: grid.length === 1 && grid[0]?.length === 1 };
}

/** A row or column of loads or speeds. It may start with a head and a unit. */
export function readQuantityList(grid: Grid, unit: "N" | "rpm", label: string): PhaseList<number> {
  return readPhaseList(grid, label, unit === "N" ? ["load"] : ["speed", "peak speed"], (headUnit) => {
    const bare = headUnit === undefined ? undefined : readUnit(headUnit, unit, label);
    return (cell, cellLabel) => readQuantity(cell, unit, cellLabel, ANY_SIGN, bare);
  });
}

export function readTimeList(grid: Grid, label: string): PhaseList<Time> {
  return readPhaseList(grid, label, ["time"], (headUnit) => timeReader(headUnit, label));
}

/** For a mean speed, which needs no loads. */
export const NO_LOADS: PhaseList<number> = { label: "loads", values: [0], single: true };

/** Pairs the lists by position. A position that is blank in all of them is passed over. */
export function pairPhases(loads: PhaseList<number>, speeds: PhaseList<number>, times: PhaseList<Time>): Phase[] {
  const ranges = [loads, speeds, times].filter((list) => !list.single);
  const count = Math.max(1, ...ranges.map((list) => list.values.length));
  const positions = Array.from({ length: count }, (_, index) => index).filter(
    (index) => ranges.length === 0 || ranges.some((list) => list.values[index] !== undefined),
  );
  const valueAt = <T>(list: PhaseList<T>, index: number): T => {
    const value = list.values[list.single ? 0 : index];
    if (value !== undefined) return value;
    throw invalid(
      `value ${index + 1} of ${list.label} is missing; give one for each of the ${count} phases, or one cell for all`,
    );
  };
  checkTimes(
    positions.map((index) => valueAt(times, index)),
    (index) => `value ${(positions[index] ?? 0) + 1} of ${times.label}`,
  );
  return positions.map((index) => ({
    load: valueAt(loads, index),
    speed: Math.abs(valueAt(speeds, index)),
    time: valueAt(times, index).value,
  }));
}

/** Every number in a range of any shape. Blanks are passed over, and so is a head that names the unit. */
export function readAllQuantities(grid: Grid, unit: Unit, label: string, bounds: Bounds): number[] {
  const cells = trimTable(grid, label).flatMap((row) => row.filter((cell) => !isBlank(cell)));
  if (cells.length === 0) throw invalid(`${label} are needed; got a blank`);
  const headUnit = cells.length > 1 && isText(cells[0]) ? unitOfHead(cells[0]) : undefined;
  const bare = headUnit === undefined ? undefined : readUnit(headUnit, unit, label);
  return cells
    .slice(bare ? 1 : 0)
    .map((cell, index) => readQuantity(cell, unit, `value ${index + 1} of ${label}`, bounds, bare));
}
