import { invalid } from "../../core/errors";
import { figure, tidy } from "../../core/figures";
import { type Cell, describeCell } from "./cell";
import { POSITIVE, readQuantity } from "./quantity";
import type { Conversion } from "./units";

/** A safety factor in (0, 1]. Other catalogues divide by theirs, so a number above 1 is answered with its inverse. */
export function readSafety(cell: Cell, label: string, bare?: Conversion): number {
  const value = readQuantity(cell, "", label, POSITIVE, bare);
  if (value <= 1) return value;
  const meant =
    value > 10 && value <= 100
      ? `${figure(value)} %, write ${figure(value / 100)}`
      : `a margin of ${figure(value)}, write ${figure(1 / value, 3)}`;
  throw invalid(`${label} multiplies the limit, so it must be at most 1; got ${describeCell(cell)}. For ${meant}`);
}

/** An efficiency in (0, 1], given as 0.9, 90 or "90%". */
export function readEfficiency(cell: Cell, label: string, bare?: Conversion): number {
  const value = readQuantity(cell, "", label, POSITIVE, bare);
  if (value <= 1) return value;
  const isBare = !String(cell).includes("%") && bare === undefined;
  if (isBare && value >= 10 && value <= 100) return tidy(value / 100);
  throw invalid(`${label} must be at most 1, or a percentage from 10 to 100; got ${describeCell(cell)}`);
}

/** A reliability in percent, given as 95, "95%" or 0.95. */
export function readPercent(cell: Cell, label: string): number {
  const value = readQuantity(cell, "%", label, { above: 0, most: 100 });
  return value <= 1 && !String(cell).includes("%") ? tidy(value * 100) : value;
}
