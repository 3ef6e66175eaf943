import { Rectangle, type ICellData } from "@univerjs/core";
import { RangeProtectionRuleModel } from "@univerjs/sheets";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { type Area, type Block, type Content, placedAt } from "../../../sheets/plan";
import { WorkbookError } from "../../../sheets/workbook";
import { blockData } from "./cellData";
import { fitsExcel, grow, rangeOf } from "./ranges";

const EMPTIED: ICellData = { v: null, f: null, si: null, p: null, custom: null };

export function checkUnprotected(sheet: FWorksheet, area: Area, problem: "protected" | "locked" = "protected"): void {
  const lockedRanges = sheet
    .getInject()
    .get(RangeProtectionRuleModel)
    .getSubunitRuleList(sheet.getWorkbook().getUnitId(), sheet.getSheetId())
    .flatMap((rule) => rule.ranges);
  const isLocked = lockedRanges.some((range) => Rectangle.intersects(range, rangeOf(area)));
  if (isLocked || sheet.getWorksheetPermission().isProtected()) {
    throw new WorkbookError(problem, "In the sandbox, right-click the sheet's tab to unprotect it.");
  }
}

export function checkWritable(sheet: FWorksheet, area: Area): void {
  if (!fitsExcel(area)) throw new WorkbookError("edge");
  checkUnprotected(sheet, area);
  const merges = sheet.getSheet().getMergeData();
  if (merges.some((merge) => Rectangle.intersects(merge, rangeOf(area)))) throw new WorkbookError("merged");
}

export function writeBlock(sheet: FWorksheet, block: Block, area: Area): void {
  grow(sheet, area);
  const data = blockData(placedAt(block, area));
  const cells = block.cells.map((contents, row) =>
    contents.map((_, column): ICellData => {
      const cell = data[row]?.[column];
      // A number format left in the cell, a date's for one, must not apply to what is new.
      return { ...EMPTIED, ...cell, s: { n: null, ...cell?.s } };
    }),
  );
  sheet.getRange(rangeOf(area)).setValues(cells);
  block.columnWidths.slice(0, area.columns).forEach((width, index) => {
    if (width > sheet.getColumnWidth(area.column + index)) sheet.setColumnWidth(area.column + index, width);
  });
  for (const [index, height] of block.rowHeights ?? []) {
    if (height > sheet.getRowHeight(area.row + index)) sheet.setRowHeightsForced(area.row + index, 1, height);
  }
}

/** Writes scattered cells in one command. */
export function writeCells(sheet: FWorksheet, cells: readonly { at: Area; content: Content }[]): void {
  for (const { at } of cells) checkUnprotected(sheet, at, "locked");
  const matrix: Record<number, Record<number, ICellData>> = {};
  for (const { at, content } of cells) {
    grow(sheet, at);
    const data = blockData({ cells: [[content]], formats: [], columnWidths: [] })[0]?.[0];
    const isText = sheet.getSheet().getCellStyle(at.row, at.column)?.n?.pattern === "@";
    // Univer reads a number under the text format as text.
    const leavesText = isText && content !== null && typeof content !== "string";
    (matrix[at.row] ??= {})[at.column] = { ...EMPTIED, ...data, ...(leavesText && { s: { n: null } }) };
  }
  if (cells.length > 0) sheet.getRange(Rectangle.union(...cells.map(({ at }) => rangeOf(at)))).setValues(matrix);
}
