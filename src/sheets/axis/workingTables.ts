import { bodyOf, columnOf, type SheetBuilder } from "../builder";
import { bs, formula } from "../formulas";
import type { Area, Format } from "../plan";
import { MIXED, PERCENT, TWO_DECIMALS, WHOLE } from "../style";
import { putHeading, TABLE_HEAD, VERDICT_COLOURS } from "./page";
import { type AxisCells, type AxisReferences, catalogueOf } from "./references";

// The spills that lie beside the printed page. The record picks its figures out of them by name.

export const WORKING_WIDTHS = [150, 90, 64, 70, 70, 70, 84, 110, 76, 64, 70, 140, 106, 122, 420];
export const SHORTLIST_COLUMNS = WORKING_WIDTHS.length;
export const SHORTLIST_VERDICT = 9;

/** Our own fields of a nut come first, and are fewer. A price list may add any number. */
const NUT_ROWS = 45;

const figures = (numberFormat?: string): Format => ({ align: "right", ...(numberFormat && { numberFormat }) });
const CENTRED: Format = { align: "center" };
// prettier-ignore
const SHORTLIST_FORMATS = [
  {}, {}, figures(), figures(), figures(WHOLE), figures(WHOLE), figures(WHOLE), CENTRED, figures(PERCENT), CENTRED,
  figures(TWO_DECIMALS), CENTRED, figures(WHOLE), figures(MIXED),
];

function putTable(sheet: SheetBuilder, area: Area, title: string, call: string, formats: readonly Format[]): void {
  const band = { ...area, rows: 1, columns: SHORTLIST_COLUMNS };
  putHeading(sheet, { ...band, row: area.row - 1 }, title);
  sheet.put({ row: area.row + area.rows - 1, column: area.column }, null);
  sheet.put(area, formula(call));
  sheet.format(band, TABLE_HEAD);
  formats.forEach((format, column) => {
    if (format.align) sheet.format(columnOf(area, column), format);
  });
}

/** Returns the nut's data, with a field and its value in each row. */
export function putWorkingTables(sheet: SheetBuilder, cells: AxisCells, refs: AxisReferences): Area {
  const { shortlist, figures: axis } = cells;
  const task = [refs.duty, refs.spec, ...catalogueOf(refs)];
  const title = `Shortlist: the first ${shortlist.rows - 1} nuts that pass. Not printed.`;
  putTable(sheet, shortlist, title, bs("SHORTLIST", ...task), SHORTLIST_FORMATS);
  sheet.highlight(columnOf(bodyOf(shortlist), SHORTLIST_VERDICT), VERDICT_COLOURS);
  putTable(sheet, axis, "The figures of page 2", bs("AXIS", refs.nut, ...task), [{}, figures(MIXED), CENTRED]);

  const nut = { row: axis.row + axis.rows + 2, column: axis.column, rows: NUT_ROWS, columns: 2 };
  putTable(sheet, nut, "All that is known of the nut", bs("COMPARE", refs.nut, ...catalogueOf(refs)), []);
  sheet.format(columnOf(nut, 1), { align: "left" });
  return nut;
}
