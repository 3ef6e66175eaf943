import { CellValueType } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/sheets/facade";
import ExcelJS from "exceljs";
import { isErrorCell } from "../../../cells/values/cell";
import { shorten } from "../../../core/errors";
import { address, columnLetters, reference } from "../../../sheets/address";
import type { Position, PrintSetup } from "../../../sheets/plan";
import { sheetNames } from "../../../sheets/sheetNames";
import { SHEET_COLUMNS } from "../../../sheets/workbook";
import type { Spreadsheet } from "../spreadsheet";
import { sheetRecord } from "../workbook/newSheet";
import { areaOf } from "../workbook/ranges";
import { SheetCells, type Shown } from "../workbook/reading";
import { copyDropDowns, copyHighlights, copyPictures, markFrozenResults, type Download } from "./xlsxExtras";
import { xlsxStyle } from "./xlsxStyle";
import { CLASSIC_ERRORS, columnWidthOf, rowHeightOf } from "../../../files/xlsxUnits";

const A4 = 9;
const LONGEST_TEXT = 32_767;
/** In inches. */
const MARGINS = { left: 0.6, right: 0.6, top: 0.6, bottom: 0.6, header: 0.3, footer: 0.3 };

/** Without the characters that XML forbids, and with `_x0041_` kept from being read as an escape. */
function xmlSafe(text: string): string {
  return shorten(text, LONGEST_TEXT)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
}

function xlsxValue(value: Shown): ExcelJS.CellValue {
  if (typeof value === "string") return value === "" ? null : xmlSafe(value);
  if (!isErrorCell(value)) return value;
  return { error: CLASSIC_ERRORS.includes(value.code) ? value.code : "#VALUE!" } as ExcelJS.CellErrorValue;
}

function copyCells(sheet: FWorksheet, target: ExcelJS.Worksheet): void {
  const model = sheet.getSheet();
  const cells = new SheetCells(sheet);
  const copy = (at: Position): void => {
    const cell = target.getCell(at.row + 1, at.column + 1);
    // From the cell as it is stored, so that a highlight stays a rule and does not become a fill.
    const style = model.getComposedCellStyleByCellData(at.row, at.column, model.getCellRaw(at.row, at.column));
    cell.style = xlsxStyle(style);
    cell.value = xlsxValue(cells.value(at));
    // Text such as "=x" or "2-1" must also stay text when someone edits the cell.
    if (cells.data(at)?.t === CellValueType.FORCE_STRING) cell.numFmt = "@";
  };
  model.getCellMatrix().forValue((row, column) => copy({ row, column }));
  for (const at of cells.filled()) copy(at);
  for (const merge of model.getMergeData()) target.mergeCellsWithoutStyle(address(areaOf(merge)));
}

function copySizes(sheet: FWorksheet, target: ExcelJS.Worksheet): void {
  const { columnData, rowData } = sheet.getSheet().getSnapshot();
  for (const [column, { w: width, hd: hidden }] of Object.entries(columnData)) {
    Object.assign(
      target.getColumn(Number(column) + 1),
      width && { width: columnWidthOf(width) },
      hidden && { hidden: true },
    );
  }
  // Rows that fit themselves to their text are left to do so in Excel too.
  for (const [row, { h: height, ia: fitsText, hd: hidden }] of Object.entries(rowData)) {
    const fixed = height && !fitsText && { height: rowHeightOf(height) };
    Object.assign(target.getRow(Number(row) + 1), fixed, hidden && { hidden: true });
  }
}

/** Every page repeats the last frozen row, which holds the heads or the verdict. */
function pageSetup(print: PrintSetup | undefined, frozenRows: number): Partial<ExcelJS.PageSetup> {
  const paper = { paperSize: A4, margins: MARGINS };
  if (!print) return paper;
  const { across } = print;
  const lastRepeated = across && columnLetters(across.repeatedColumns - 1);
  return {
    ...paper,
    orientation: print.orientation,
    fitToPage: true,
    fitToWidth: across?.pages ?? 1,
    fitToHeight: print.onePage ? 1 : 0,
    ...(frozenRows > 0 && { printTitlesRow: `${frozenRows}:${frozenRows}` }),
    ...(lastRepeated && { printTitlesColumn: `A:${lastRepeated}` }),
  };
}

function addSheet(sheet: FWorksheet, book: ExcelJS.Workbook, name: string | undefined): ExcelJS.Worksheet {
  const { freeze, defaultColumnWidth } = sheet.getSheet().getSnapshot();
  const frozen =
    freeze.xSplit + freeze.ySplit > 0 && ({ state: "frozen", xSplit: freeze.xSplit, ySplit: freeze.ySplit } as const);
  const print = sheetRecord(sheet)?.print;
  const target = book.addWorksheet(name, {
    state: sheet.isSheetHidden() ? "hidden" : "visible",
    views: [{ showGridLines: !sheet.hasHiddenGridLines(), ...frozen }],
    pageSetup: pageSetup(print, freeze.ySplit),
    // With a default row height of its own, Excel would no longer fit rows to wrapped text.
    properties: { defaultColWidth: columnWidthOf(defaultColumnWidth) },
  });
  // exceljs breaks after a row and counts from 1, so the row before the break has the same number.
  for (const row of print?.pageBreaks ?? []) if (row > 0) target.getRow(row).addPageBreak(1, SHEET_COLUMNS);
  return target;
}

/** All the sheets as an .xlsx of values: without the add-in, a BS formula would show #NAME?. */
export async function writeXlsx(
  spreadsheet: Spreadsheet,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; notes: string[] }> {
  await spreadsheet.calculation.settled();
  const sheets = spreadsheet.book.getSheets();
  const ownNames = sheets.map((sheet) => sheet.getSheetName());
  const fileNames = sheetNames([...ownNames, "Lists"], []);
  const book = new ExcelJS.Workbook();
  book.creator = book.lastModifiedBy = "BallScrew";
  const targets = sheets.map((sheet, index) => ({ sheet, target: addSheet(sheet, book, fileNames[index]) }));

  let lists: ExcelJS.Worksheet | undefined;
  const download: Download = {
    names: new Map(targets.map(({ sheet, target }) => [sheet.getSheetName(), target.name])),
    leftOut: new Set(),
    storeList(entries) {
      lists ??= book.addWorksheet(fileNames.at(-1), { state: "hidden" });
      const { number } = lists.addRow(entries.map(xmlSafe));
      return reference({ sheet: lists.name, row: number - 1, column: 0, rows: 1, columns: entries.length });
    },
  };
  for (const { sheet, target } of targets) {
    copyCells(sheet, target);
    copySizes(sheet, target);
    copyHighlights(sheet, target, download);
    copyDropDowns(sheet, target, download);
    copyPictures(sheet, target, download);
    markFrozenResults(sheet, target);
  }
  const activeTab = ownNames.indexOf(spreadsheet.sheet().getSheetName());
  book.views = [{ x: 0, y: 0, width: 24_000, height: 14_000, firstSheet: 0, activeTab, visibility: "visible" }];
  const notes = download.leftOut.size > 0 ? [`Left out: ${[...download.leftOut].join("; ")}.`] : [];
  return { bytes: new Uint8Array(await book.xlsx.writeBuffer()), notes };
}
