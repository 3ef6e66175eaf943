import type { SheetBuilder } from "../builder";
import type { Area, Content, Format } from "../plan";
import { BAD, DOUBTFUL, GOOD, HEAD, HEADING, INPUT, UNKNOWN } from "../style";

// The grid of the axis sheet: inputs on the left, results on the right, and working tables beyond the printed page.

export const AXIS_KIND = "axis";
export const AXIS_FORMAT = 2;

/** The kind that version 1.0 gave to an axis's sheet, whose format is 1. */
export const SELECTION_KIND = "selection";

/** 842 px, which print at 86 %. A printer's metrics make columns up to 6 % wider, and 10 pt must still come out at 8. */
export const PAGE_WIDTHS = [122, 106, 106, 124, 104, 76, 62, 76, 66];
export const AXIS_MARGIN = 0.35;
/** Of the sheets that go with it, in inches. */
export const MARGIN = 0.4;
export const LINE = 17;

/** About what a line across the page holds. */
export const LINE_CHARACTERS = 130;

export const RESULTS_COLUMN = 3;
export const WORKING_COLUMN = PAGE_WIDTHS.length + 2;

export const SMALL: Format = { fontSize: 10, verticalAlign: "middle" };
export const GREY: Format = { color: "#595959" };
export const TABLE_HEAD: Format = { bold: true, color: HEAD.color, fill: HEAD.fill };
/** For cells that only feed others. */
export const UNSEEN: Format = { numberFormat: ";;;", color: "#FFFFFF" };
export const PROSE: Format = { wrap: true, verticalAlign: "top" };
export const FIELD: Format = { ...INPUT, align: "left" };
export const VERDICT_COLOURS = { ok: GOOD, ask: DOUBTFUL, unknown: UNKNOWN, fails: BAD, "no result": BAD };

/** From a column to the page's right edge, unless it is given a number of columns. */
export function across(row: number, column = 0, columns = PAGE_WIDTHS.length - column): Area {
  return { row, column, rows: 1, columns };
}

export function putHeading(sheet: SheetBuilder, area: Area, text: Content): void {
  sheet.putAcross(area, text, HEADING);
}

/** Calculated text cannot heighten its row, so what would be hidden gives way to a pointer. Formula text. */
export function atMost(text: string, characters: number, pointer: string): string {
  return `IF(LEN(${text})>${characters},LEFT(${text},${characters - pointer.length})&"${pointer}",${text})`;
}
