import { invalid } from "../../core/errors";
import { figure } from "../../core/figures";
import { type Cell, type Grid, isBlank } from "../values/cell";

export const MOST_TABLE_ROWS = 100_000;

/** Room for the longest table with every field of the catalogue. */
const MOST_TABLE_CELLS = 5_000_000;

export function isBlankRow(row: readonly Cell[]): boolean {
  return row.every(isBlank);
}

export function isBlankGrid(grid: Grid): boolean {
  return grid.every(isBlankRow);
}

/** The table without its trailing blank rows, so that whole columns can be given. A longer one is refused. */
export function trimTable(grid: Grid, label: string): Grid {
  let rows = grid.length;
  while (rows > 0 && isBlankRow(grid[rows - 1] ?? [])) rows--;
  if (rows > MOST_TABLE_ROWS) {
    throw invalid(`${label} must have at most ${figure(MOST_TABLE_ROWS)} rows; got ${figure(rows)}`);
  }
  const cells = rows * (grid[0]?.length ?? 0);
  if (cells > MOST_TABLE_CELLS) {
    throw invalid(
      `${label} must have at most ${figure(MOST_TABLE_CELLS)} cells; got ${figure(cells)}. Give only its columns`,
    );
  }
  return rows === grid.length ? grid : grid.slice(0, rows);
}

export function transpose(grid: Grid): Grid {
  return (grid[0] ?? []).map((_, column) => grid.map((row) => row[column]));
}

/** The cells of one row or one column, without the trailing blanks. */
export function lineOf(grid: Grid, label: string): Cell[] {
  const table = trimTable(grid, label);
  if (table.length > 1 && (table[0]?.length ?? 0) > 1) {
    throw invalid(`${label} must be one row or one column; got ${table.length} rows of ${table[0]?.length} columns`);
  }
  return trimTable(table.length === 1 ? transpose(table) : table, label).map((row) => row[0]);
}
