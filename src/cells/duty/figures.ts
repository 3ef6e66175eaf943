import { attempt, BallScrewError, invalid, quoted } from "../../core/errors";
import type { MarkSettler } from "../tables/decimalMarks";
import { type Layout, placeOfRow } from "../tables/layout";
import { isEmptyMark } from "../tables/tableRows";
import { type Cell, describeCell, isBlank } from "../values/cell";
import { ANY_SIGN, LARGEST, readQuantity, readUnit, splitQuantity } from "../values/quantity";
import { type Conversion, conversion, type Unit } from "../values/units";
import type { Rows } from "./dutyRows";
import { unitBeside, type UnitSource } from "./dutyUnits";
import { checkTimes, readStamp, secondsOf, type Time, type TimeKind, timeReader } from "./times";

/** The phases of a table: which rows they are, and how their cells are made ready to read. */
export interface Body {
  readonly layout: Layout;
  readonly rows: Int32Array;
  readonly numbers: Rows["numbers"];
  readonly settle: MarkSettler;
}

/** Above this many phases a unit is a plain factor: rounding each product would take longer than all the rest. */
const MOST_ROUNDED = 2000;

export function phaseLabel({ layout, rows }: Body, phase: number): string {
  return `duty ${placeOfRow(layout, rows[phase] ?? 0)}`;
}

export function cellAt({ layout, rows }: Body, phase: number, column: number): Cell {
  return layout.table[rows[phase] ?? 0]?.[column];
}

/** Printed tables show a pause as dashes. */
export function isDash(cell: Cell): boolean {
  return isEmptyMark(cell) && !isBlank(cell);
}

/** Stops, and says so, at the first cell that is no number of a fit size. */
function scaleInPlace(numbers: Float64Array, factor: number): boolean {
  for (let phase = 0; phase < numbers.length; phase++) {
    const figure = (numbers[phase] as number) * factor;
    if (!(figure < LARGEST && figure > -LARGEST)) return false;
    numbers[phase] = figure;
  }
  return true;
}

/** A column's figures. Numbers go through `bare`, and all other cells through `read`. */
export function figuresOf(
  body: Body,
  { column, unitColumn }: UnitSource,
  bare: Conversion | undefined,
  read: (cell: Cell, phase: number) => number,
): Float64Array {
  const { rows, layout } = body;
  const { table } = layout;
  const { index } = column;
  const numbers = body.numbers[index] as Float64Array;
  const factor = bare?.(1) ?? 1;
  const rounding = rows.length > MOST_ROUNDED ? undefined : bare;
  const readSlowly = (row: readonly Cell[], phase: number): number => {
    const cell = body.settle(row[index], index);
    const isBare = typeof cell === "number" || (typeof cell === "string" && /^[^\p{L}%]*\d\s*$/u.test(cell));
    const unit = unitColumn && isBare ? unitBeside(row[unitColumn.index], unitColumn) : undefined;
    const figure = attempt(() => read(unit === undefined ? cell : `${String(cell)} ${unit}`, phase));
    if (typeof figure === "number") return figure;
    throw new BallScrewError(figure.code, `${phaseLabel(body, phase)}: ${figure.message}`);
  };
  if (!unitColumn && (!rounding || factor === 1) && scaleInPlace(numbers, factor)) return numbers;
  return numbers.map((_, phase) => {
    const row = table[rows[phase] ?? 0] ?? [];
    const cell = row[index];
    if (typeof cell !== "number" || unitColumn || !(Math.abs(cell * factor) < LARGEST)) return readSlowly(row, phase);
    return rounding ? rounding(cell) : cell * factor;
  });
}

/** The units that single cells of a column carry, by phase. */
type Marks = Map<number, string>;

function writtenUnit(cell: Cell, unit: Unit, label: string): string {
  return typeof cell === "string" && !isBlank(cell) ? splitQuantity(cell, unit, label).written : "";
}

/** Under "8 kN", a bare 4 is hardly 4 N. */
function requireUnitsAlike(body: Body, source: UnitSource, figures: Float64Array, marks: Marks): void {
  const [unit, ...others] = new Set(marks.values());
  if (unit === undefined || others.length > 0 || source.unit !== undefined) return;
  const factor = (["N", "mm", "rpm", "mm/min"] as const).map((kind) => conversion(unit, kind)?.(1)).find(Boolean) ?? 1;
  const greatest = [...marks.keys()].reduce((most, phase) => Math.max(most, Math.abs(figures[phase] ?? 0)), 0);
  const isDoubtful = (figure: number, phase: number): boolean =>
    figure !== 0 && !marks.has(phase) && Math.abs(figure) * factor <= 3 * greatest;
  const phase = factor > 1 ? figures.findIndex(isDoubtful) : -1;
  if (phase < 0) return;
  throw invalid(
    `${phaseLabel(body, phase)}: the ${source.role} has no unit, and others are in ${quoted(unit)}; write the unit in its head, or with each figure`,
  );
}

/** `isZero` tells where a blank or a dash stands for 0. */
export function readQuantities(
  body: Body,
  source: UnitSource,
  unit: Unit,
  isZero: (cell: Cell, phase: number) => boolean,
): { readonly figures: Float64Array; readonly isBare: boolean } {
  const bare = source.unit === undefined ? undefined : readUnit(source.unit, unit, `the duty's ${source.role}`);
  const marks: Marks = new Map();
  const figures = figuresOf(body, source, bare, (cell, phase) => {
    if (isEmptyMark(cell) && isZero(cell, phase)) return 0;
    const figure = readQuantity(cell, unit, source.role, ANY_SIGN, bare);
    const written = writtenUnit(cell, unit, source.role);
    if (written !== "") marks.set(phase, written);
    return figure;
  });
  requireUnitsAlike(body, source, figures, marks);
  return { figures, isBare: source.unit === undefined && marks.size === 0 };
}

export interface Speeds {
  /** With the signs that they were written with. */
  readonly figures: Float64Array;
  /** 1 where a speed is in mm/min, 0 where it is in rpm. */
  readonly isLinear: Uint8Array;
  readonly isBare: boolean;
}

/** A unit decides whether a speed is linear: the cell's own, else the column's. With neither, `linearIfBare` does. */
export function readSpeeds(
  body: Body,
  source: UnitSource,
  linearIfBare: boolean,
  isZero: (cell: Cell, phase: number) => boolean,
): Speeds {
  const { unit, role } = source;
  const linearIn = (written: string): boolean => {
    if (conversion(written, "rpm")) return false;
    if (conversion(written, "mm/min")) return true;
    throw invalid(`${role} must be in rpm or a feed such as mm/min or m/min; got the unit ${describeCell(written)}`);
  };
  const headIsLinear = unit === undefined ? linearIfBare : linearIn(unit);
  const bare = unit === undefined ? undefined : readUnit(unit, headIsLinear ? "mm/min" : "rpm", role);
  const isLinear = new Uint8Array(body.rows.length).fill(Number(headIsLinear));
  const marks: Marks = new Map();
  const figures = figuresOf(body, source, bare, (cell, phase) => {
    if (isEmptyMark(cell) && isZero(cell, phase)) return 0;
    const written = writtenUnit(cell, "rpm", role);
    if (written !== "") {
      marks.set(phase, written);
      isLinear[phase] = Number(linearIn(written));
    }
    return readQuantity(cell, isLinear[phase] ? "mm/min" : "rpm", role, ANY_SIGN, bare);
  });
  requireUnitsAlike(body, source, figures, marks);
  return { figures, isLinear, isBare: unit === undefined && marks.size === 0 };
}

export interface Times {
  readonly figures: Float64Array;
  readonly kind: TimeKind;
  /** How the cells were written, where it was not as numbers. */
  readonly form?: "clock" | "date";
}

export function readTimes(body: Body, source: UnitSource, isZero: (cell: Cell, phase: number) => boolean): Times {
  const { unit, role } = source;
  const read = timeReader(unit, `the duty's ${role}`, ANY_SIGN);
  const plain = read(1, role);
  const written = new Map<number, Time>();
  let form: Times["form"];
  const figures = figuresOf(body, source, plain.value === 1 ? undefined : secondsOf(unit ?? ""), (cell, phase) => {
    if (isEmptyMark(cell) && isZero(cell, phase)) return 0;
    const stamp = readStamp(cell);
    if (stamp !== undefined || /^\s*\d+:\d\d:\d\d/.test(String(cell))) form = stamp === undefined ? "clock" : "date";
    written.set(phase, stamp === undefined ? read(cell, role) : { value: stamp, kind: "seconds" });
    return written.get(phase)?.value ?? 0;
  });
  if (written.size === 0 || figures.every((figure) => figure <= 0)) return { figures, kind: plain.kind };
  const times = Array.from(figures, (value, phase) => written.get(phase) ?? { value, kind: plain.kind });
  checkTimes(times, (phase) => `the ${role} in ${phaseLabel(body, phase)}`);
  return { figures, form, kind: times.find(({ value }) => value > 0)?.kind ?? plain.kind };
}
