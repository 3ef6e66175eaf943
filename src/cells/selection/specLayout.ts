import { invalid, quoted } from "../../core/errors";
import { readHead } from "../tables/heads";
import { type Layout, layOut, layOutWithoutHeads, type TableKind } from "../tables/layout";
import { transpose } from "../tables/table";
import { COLUMN_HEADS, isFigure, unitInCell } from "../tables/tableRows";
import { type Cell, type Grid, isBlank } from "../values/cell";
import { findKey } from "./specKeys";

/** The columns of a spec that is laid out as a table. */
export interface SpecLayout extends Layout {
  readonly key: number;
  readonly value: number;
  /** The column that is headed as that of the units. */
  readonly unit?: number;
  /** Where a unit or a remark may stand. */
  readonly beside: readonly number[];
}

/** A row's number and a group's title may stand before its key. */
const KEY_COLUMNS = 4;

export function isKey(cell: Cell): boolean {
  return typeof cell === "string" && findKey(cell) !== undefined;
}

/** The first column that holds a key; with none, the first that holds anything. */
function keyColumn(rows: Grid): number {
  const columns = (rows[0] ?? []).map((_, column) => column);
  if (columns.length < 2) return 0;
  const left = Math.max(
    0,
    columns.findIndex((column) => rows.some((row) => !isBlank(row[column]))),
  );
  return (
    columns
      .slice(left, left + KEY_COLUMNS)
      .find((column) => rows.some((row) => isKey(row[column]) && !unitInCell(row[column]))) ?? left
  );
}

function columnsHeaded(row: readonly Cell[], key: number, head: string): number[] {
  return row.flatMap((cell, column) =>
    column !== key && typeof cell === "string" && readHead(cell, COLUMN_HEADS.find)?.name === head ? column : [],
  );
}

/** Keys down a column, or along the first row. Its heads, where it has any, may stand anywhere among the keys. */
export function layOutSpec(grid: Grid): SpecLayout {
  const top = grid[0] ?? [];
  const runsAcross = top.length > 2 && top.slice(0, 3).every(isKey);
  const table = runsAcross ? transpose(grid) : grid;
  const key = keyColumn(table);
  const kind: TableKind = {
    doubtOf: (row) =>
      columnsHeaded(row, key, "value").length > 0 && !isKey(row[key]) && !row.some(isFigure) ? 0 : undefined,
    isHead: () => false,
    isEntry: () => true,
  };
  const layout = {
    ...(layOut(table, kind) ?? layOutWithoutHeads(table)),
    line: runsAcross ? "column" : "row",
  } as const;
  const heads = layout.columns.map(({ name }) => name);
  const [value, second] = columnsHeaded(heads, key, "value");
  if (value !== undefined) {
    if (second !== undefined)
      throw invalid(
        `spec has two columns of values, ${value + 1} and ${second + 1}; give one, as in ${quoted("life=20000")}`,
      );
    const [unit] = columnsHeaded(heads, key, "unit");
    return { ...layout, key, value, unit, beside: unit === undefined ? [value + 1, value + 2] : [unit] };
  }
  const isUnitFirst = table.some((row) => unitInCell(row[key + 1]) !== undefined && isFigure(row[key + 2]));
  return isUnitFirst
    ? { ...layout, key, value: key + 2, beside: [key + 1] }
    : { ...layout, key, value: key + 1, beside: [key + 2, key + 3] };
}
