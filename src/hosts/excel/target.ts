import { type Area, type Block, isFormula } from "../../sheets/plan";
import { type Place, SHEET_COLUMNS, SHEET_ROWS, WorkbookError } from "../../sheets/workbook";
import { AREA_PROPERTIES, areaOf, type EnteredCell, readEntries } from "./readCells";
import { rangeAt } from "./requests";
import { sheetIn } from "./stored";
import { columnAt, rowAt, type Sizes } from "./writeBlock";

/**
 * Excel reports only the merged areas that start inside a range, and at most 512 of them. So the search starts this
 * many rows above and columns left of the block, rather than at A1.
 */
const MERGE_REACH = 20;

/** The cells that a block is about to cover, as they are now. */
export interface Target {
  readonly place: Place;
  readonly cells: readonly (readonly EnteredCell[])[];
  readonly sizes: Sizes;
}

function withMergeReach(area: Area): Area {
  const up = Math.min(area.row, MERGE_REACH);
  const left = Math.min(area.column, MERGE_REACH);
  return { row: area.row - up, column: area.column - left, rows: area.rows + up, columns: area.columns + left };
}

function overlap(a: Area, b: Area): boolean {
  return (
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns
  );
}

/** Looks at where the block would go from `corner`, and throws if it cannot go there. */
export async function inspectTarget(context: Excel.RequestContext, block: Block, corner: Place): Promise<Target> {
  const place = { ...corner, rows: block.cells.length, columns: block.cells[0]?.length ?? 0 };
  if (place.row + place.rows > SHEET_ROWS || place.column + place.columns > SHEET_COLUMNS) {
    throw new WorkbookError("edge");
  }

  const sheet = await sheetIn(context, place.sheet);
  const protection = sheet.protection.load("protected");
  const hiding = rangeAt(sheet, place).load("rowHidden, columnHidden");
  const tables = rangeAt(sheet, place).getTables(false).getCount();
  const { row, column, rows, columns } = withMergeReach(place);
  const merged = sheet.getRangeByIndexes(row, column, rows, columns).getMergedAreasOrNullObject();
  const widths = block.columnWidths.map((_, index) => columnAt(sheet, place.column + index).format.load("columnWidth"));
  const heights = [...(block.rowHeights?.keys() ?? [])].map((index) => ({
    index,
    format: rowAt(sheet, place.row + index).format.load("rowHeight"),
  }));
  await context.sync();
  if (protection.protected) throw new WorkbookError("protected");
  // Across a filter, Excel puts values into the wrong rows. Each flag is null when only some cells are hidden.
  if (hiding.rowHidden !== false || hiding.columnHidden !== false) throw new WorkbookError("hidden");
  // eslint-disable-next-line office-addins/load-object-before-read -- a count comes with the sync, and has no load
  if (tables.value > 0 && block.cells.some((cells) => cells.some(isFormula))) throw new WorkbookError("table");
  if (!merged.isNullObject) {
    const areas = merged.areas.load(AREA_PROPERTIES);
    await context.sync();
    if (areas.items.some((range) => overlap(areaOf(range), place))) throw new WorkbookError("merged");
  }
  const sizes = {
    columnWidths: widths.map((format) => format.columnWidth),
    rowHeights: new Map(heights.map(({ index, format }) => [index, format.rowHeight])),
  };
  return { place, cells: await readEntries(sheet, place), sizes };
}
