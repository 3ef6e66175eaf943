import type { ReactElement } from "react";
import type { ReadingLine } from "../../cells/tables/reading";
import { figure } from "../../core/figures";
import { address } from "../../sheets/address";
import type { Place } from "../../sheets/workbook";
import { DataTable } from "../controls/DataTable";
import { Hint } from "../controls/layout";

const MOST_SHOWN = 12;

/** A function counts rows and columns from the edge of its range. Here the sheet's own numbers and letters are known. */
export function whereInSheet(where: string, { row, column }: Place): string {
  const [line, number] = where.split(" ");
  if (line === "row") return `row ${row + Number(number)}`;
  return `column ${address({ row: 0, column: column + Number(number) - 1 }).slice(0, -1)}`;
}

/** The titles, totals and remarks of a table, which are passed over. */
export function NotRead({ lines, place }: { lines: readonly ReadingLine[]; place: Place }): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <>
      <DataTable
        label="Passed over"
        heads={["Passed over", "Text", "Why"]}
        rows={lines.slice(0, MOST_SHOWN).map(({ where, text, note }) => [whereInSheet(where, place), text, note])}
      />
      {lines.length > MOST_SHOWN && <Hint>And {figure(lines.length - MOST_SHOWN)} more, which BS.READING lists.</Hint>}
    </>
  );
}
