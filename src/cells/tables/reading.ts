import { type BallScrewError, shorten } from "../../core/errors";
import { type Cell, describeCell, isBlank } from "../values/cell";
import { LONGEST_WORD } from "../values/words";
import { type Column, type Layout, placeOfColumn, placeOfRow, wholeHead } from "./layout";
import { isBlankRow } from "./table";
import { filledCells } from "./tableRows";

export const NOT_READ = "not read";

/** What became of a column or a row of the user's table. */
export interface ReadingLine {
  readonly where: string;
  readonly text: string;
  readonly readAs: string;
  readonly unit?: string;
  readonly note?: string;
}

/** The account of a table. It is kept as far as the reader came, so that a refused table can be shown too. */
export interface Reading {
  readonly lines: readonly ReadingLine[];
  readonly problem?: BallScrewError;
}

type Use = Pick<ReadingLine, "readAs" | "unit" | "note">;

export function rowText(row: readonly Cell[]): string {
  const texts = filledCells(row).map((cell) => (typeof cell === "string" ? cell.trim() : describeCell(cell)));
  return shorten(texts.filter((text, index) => text !== texts[index - 1]).join(" | "), LONGEST_WORD);
}

export function filledColumns({ table, firstRow, columns }: Layout): Column[] {
  return columns.filter(
    (column) =>
      wholeHead(column) !== "" || table.some((row, index) => index >= firstRow && !isBlank(row[column.index])),
  );
}

export function columnLine(layout: Layout, column: Column, use: Use = { readAs: NOT_READ }): ReadingLine {
  return { where: placeOfColumn(layout, column.index), text: shorten(wholeHead(column), LONGEST_WORD), ...use };
}

export function rowLine(layout: Layout, index: number, note: string): ReadingLine {
  return { where: placeOfRow(layout, index), text: rowText(layout.table[index] ?? []), readAs: NOT_READ, note };
}

/** The rows above the heads, and those among them that hold more than lines of the heads. */
function titleLines(layout: Layout): ReadingLine[] {
  const inHeads = new Set(layout.columns.flatMap(({ above, name }) => [...above, name]));
  const isInHeads = (cell: Cell): boolean => isBlank(cell) || inHeads.has(String(cell).trim().replace(/\s+/g, " "));
  return layout.table
    .slice(0, Math.max(0, layout.headRow))
    .flatMap((row, index) =>
      isBlankRow(row) || (index >= layout.firstHeadRow && row.every(isInHeads))
        ? []
        : rowLine(layout, index, "a title"),
    );
}

/** A row of a table's body that holds no entry, with why. */
export interface PassedRow {
  readonly index: number;
  readonly note: string;
}

export function passedLines(layout: Layout, passed: readonly PassedRow[]): ReadingLine[] {
  return [...titleLines(layout), ...passed.map(({ index, note }) => rowLine(layout, index, note))];
}
