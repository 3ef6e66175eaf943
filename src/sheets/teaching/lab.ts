import type { SheetBuilder } from "../builder";
import type { Content, Format } from "../plan";
import { BAD, BODY, GOOD, UNKNOWN } from "../style";

/** The kinds of sheet that a lab has. */
export const LAB_KINDS = {
  worksheet: "worksheet",
  handout: "handout",
  key: "answer key",
  template: "exercise",
  gradebook: "gradebook",
} as const;

export const VERDICT_COLOURS = { correct: GOOD, wrong: BAD, missing: UNKNOWN };

export const CELL: Format = { ...BODY, verticalAlign: "middle", wrap: true };

/** One part of a row: its content, how many columns it takes, and its format. */
export type Span = readonly [content: Content, columns?: number, format?: Format];

/** Writes a row from its first column. Each part's own format goes over the row's. */
export function spanRow(sheet: SheetBuilder, spans: readonly Span[], rowFormat: Format = CELL): void {
  let column = 0;
  for (const [content, columns = 1, format] of spans) {
    sheet.putAcross({ row: sheet.row, column, rows: 1, columns }, content, { ...rowFormat, ...format });
    column += columns;
  }
  sheet.skip();
}
