import { BallScrewError, invalid, quoted } from "../../core/errors";

/** An error value in a cell. Excel's `CustomFunctions.Error` and our own error both have this shape. */
export interface ErrorCell {
  readonly code: string;
  readonly message?: string;
}

export type Value = number | string | boolean;

/** What a host can hand us. A blank is `null`, `undefined` or empty text, by platform. */
export type Cell = Value | ErrorCell | null | undefined;

/** A range, row by row. It is rectangular and has at least one cell. */
export type Grid = readonly (readonly Cell[])[];

const VISIBLE = /[^\s\u200b-\u200f\u2060\ufeff]/;

export function isBlank(cell: Cell): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && !VISIBLE.test(cell));
}

export function isErrorCell(cell: Cell): cell is ErrorCell {
  return typeof cell === "object" && cell !== null;
}

/** A cell as a message shows it. */
export function describeCell(cell: Cell): string {
  if (isBlank(cell)) return "a blank";
  if (typeof cell === "string") return quoted(cell.trim());
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell === "number") return String(Number(cell.toPrecision(12)));
  return typeof cell?.code === "string" ? cell.code : "a value that is no number and no text";
}

/** The error that an error cell gives to the function that reads it as `label`. */
export function passedOn(cell: ErrorCell, label: string): BallScrewError {
  const { code, message } = cell;
  const ownMessage = `${label} is ${describeCell(cell)}; mend that cell first`;
  if (code === "#VALUE!" || code === "#N/A" || code === "#DIV/0!" || code === "#NUM!" || code === "#NULL!") {
    return new BallScrewError(code, typeof message === "string" && message !== "" ? message : ownMessage);
  }
  // An add-in cannot return #REF!, #NAME? or the newer codes.
  return invalid(ownMessage);
}

/** The value of a cell that must hold one. */
export function valueOf(cell: Cell, label: string): Value {
  if (isErrorCell(cell)) throw passedOn(cell, label);
  if (cell === null || cell === undefined || isBlank(cell)) throw invalid(`${label} is needed; got a blank`);
  return cell;
}

/** The trimmed text of a cell that must hold a value. */
export function textOf(cell: Cell, label: string): string {
  return String(valueOf(cell, label)).trim();
}
