import { type Cell, type Grid, isBlank } from "../values/cell";
import { looksNumeric } from "../values/number";
import { COLUMN_HEADS, unitInCell } from "../tables/tableRows";
import { findKey } from "./specKeys";

/** The columns of a spec that is laid out as a table. */
export interface SpecLayout {
  readonly key: number;
  readonly value: number;
  /** Where a unit or a remark may stand. */
  readonly beside: readonly number[];
  /** The row that heads the columns, or -1. */
  readonly headRow: number;
}

/** A row's number and a group's title may stand before its key. */
const KEY_COLUMNS = 4;

export function isKey(cell: Cell): boolean {
  return typeof cell === "string" && findKey(cell) !== undefined;
}

export function isFigure(cell: Cell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && looksNumeric(cell));
}

/** The first column that holds a key; with none, the first that holds anything. */
function keyColumn(rows: Grid): number {
  const columns = (rows[0] ?? []).map((_, column) => column);
  const left = Math.max(
    0,
    columns.findIndex((column) => rows.some((row) => !isBlank(row[column]))),
  );
  return columns.slice(left, left + KEY_COLUMNS).find((column) => rows.some((row) => isKey(row[column]))) ?? left;
}

export function readSpecLayout(rows: Grid): SpecLayout {
  const key = keyColumn(rows);
  const columnOf = (row: readonly Cell[], head: string): number =>
    row
      .slice(0, key + 5)
      .findIndex((cell, column) => column > key && typeof cell === "string" && COLUMN_HEADS.find(cell) === head);
  const headRow = rows.findIndex((row) => !isKey(row[key]) && !row.some(isFigure) && columnOf(row, "value") > 0);
  const heads = rows[headRow];
  if (heads) {
    const [value, unit] = [columnOf(heads, "value"), columnOf(heads, "unit")];
    return { key, value, beside: unit > 0 ? [unit] : [value + 1, value + 2], headRow };
  }
  const isUnitFirst = rows.some((row) => unitInCell(row[key + 1]) !== undefined && isFigure(row[key + 2]));
  return isUnitFirst
    ? { key, value: key + 2, beside: [key + 1], headRow }
    : { key, value: key + 1, beside: [key + 2, key + 3], headRow };
}
