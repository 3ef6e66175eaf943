import type { IColumnData, IRowData, IStyleData, Nullable } from "@univerjs/core";
import { IDefinedNamesService } from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from "@univerjs/sheets";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { FROM_FILE, PICTURE_TYPES } from "../../../files/book";
import type { Band, CellStyle, FileBook, FileCell, FileName, FilePicture, FileSheet } from "../../../files/book";
import { printOf } from "../../../files/fromPlan";
import type { Area, Position } from "../../../sheets/plan";
import type { Spreadsheet } from "../spreadsheet";
import { sheetRecord } from "../workbook/newSheet";
import { picturesOn } from "../workbook/pictures";
import { areaOf } from "../workbook/ranges";
import { SheetCells } from "../workbook/reading";
import { settingsOf } from "../workbook/settings";
import { highlightsOn, listsOn, withoutUnit } from "./rules";
import { fileStyle } from "./styles";

function keyOf({ row, column }: Position): string {
  return `${row},${column}`;
}

/** Cells that look alike share one style, which the writer then works out once. */
function styleReader(): (style: Nullable<IStyleData>) => CellStyle | undefined {
  const known = new Map<string, CellStyle | undefined>([["{}", undefined]]);
  return (style) => {
    const key = JSON.stringify(style ?? {});
    if (!known.has(key)) known.set(key, fileStyle(style ?? {}));
    return known.get(key);
  };
}

function cellsOn(sheet: FWorksheet, spills: readonly Area[]): FileCell[] {
  const model = sheet.getSheet();
  const cells = new SheetCells(sheet);
  const places = new Map([...cells.filled()].map((at) => [keyOf(at), at]));
  model.getCellMatrix().forValue((row, column) => void places.set(keyOf({ row, column }), { row, column }));
  const spillAt = new Map(spills.map(({ rows, columns, ...at }) => [keyOf(at), { rows, columns }]));
  const styleOf = styleReader();
  return [...places].flatMap(([key, at]): FileCell | [] => {
    // From the cell as it is stored, so that a highlight stays a rule and does not become a fill.
    const style = styleOf(model.getComposedCellStyleByCellData(at.row, at.column, model.getCellRaw(at.row, at.column)));
    const value = cells.value(at);
    const formula = cells.formula(at);
    if (formula === null) return value === null && !style ? [] : { ...at, value, style };
    const isBlocked = typeof value === "object" && value?.code === "#SPILL!";
    const spill = isBlocked ? undefined : spillAt.get(key);
    return { ...at, value: value ?? "", style, formula: withoutUnit(formula, sheet), spill };
  });
}

function bands(sheet: FWorksheet, data: Record<number, Partial<IRowData & IColumnData>>): Map<number, Band> {
  const all = Object.entries(data).map(([index, { w: width, h: height, ia: fitsText, hd, s }]): [number, Band] => {
    const style = sheet.getWorkbook().getStyles().get(s);
    // Rows that fit themselves to their text are left to do so in Excel too.
    const size = width || (!fitsText && height) || undefined;
    return [Number(index), { size, hidden: Boolean(hd), style: style ? fileStyle(style) : undefined }];
  });
  return new Map(all.filter(([, { size, hidden, style }]) => size ?? style ?? hidden));
}

function pictures(sheet: FWorksheet, leftOut: Set<string>): FilePicture[] {
  return picturesOn(sheet).flatMap(({ source, ...placed }) => {
    const type = PICTURE_TYPES.find((each) => source.startsWith(`data:image/${each};base64,`));
    if (!type) leftOut.add("pictures other than PNG, JPEG and GIF");
    return type ? { ...placed, type, base64: source.slice(source.indexOf(",") + 1) } : [];
  });
}

/** The defined names of a sheet's scope, or of the workbook's. */
export function namesIn({ book }: Spreadsheet, scope = SCOPE_WORKBOOK_VALUE_DEFINED_NAME): FileName[] {
  const sheet = book.getActiveSheet();
  return Object.values(sheet.getInject().get(IDefinedNamesService).getDefinedNameMap(book.getId()) ?? {})
    .filter(({ localSheetId }) => (localSheetId ?? SCOPE_WORKBOOK_VALUE_DEFINED_NAME) === scope)
    .map(({ name, formulaOrRefString, hidden }) => ({
      name,
      formula: withoutUnit(formulaOrRefString.replace(/^=?/, "="), sheet),
      hidden,
    }));
}

function fileSheet(sheet: FWorksheet, spreadsheet: Spreadsheet, leftOut: Set<string>): FileSheet {
  const { freeze, defaultColumnWidth, columnData, rowData, mergeData } = sheet.getSheet().getSnapshot();
  const spills = spreadsheet.calculation.spills().filter(({ sheetId }) => sheetId === sheet.getSheetId());
  const record = sheetRecord(sheet);
  const print = record?.print;
  return {
    name: sheet.getSheetName(),
    hidden: sheet.isSheetHidden(),
    record:
      record && record.kind !== FROM_FILE ? { kind: record.kind, formatVersion: record.formatVersion } : undefined,
    cells: cellsOn(
      sheet,
      spills.map(({ range }) => areaOf(range)),
    ),
    columns: bands(sheet, columnData),
    rows: bands(sheet, rowData),
    defaultColumnWidth,
    merges: mergeData.map(areaOf),
    frozenRows: freeze.ySplit,
    frozenColumns: freeze.xSplit,
    gridlines: !sheet.hasHiddenGridLines(),
    lists: listsOn(sheet, leftOut),
    highlights: highlightsOn(sheet, leftOut),
    pictures: pictures(sheet, leftOut),
    names: namesIn(spreadsheet, sheet.getSheetId()),
    print: print && printOf(print, freeze.ySplit),
  };
}

/** The open workbook once it is calculated, or only the sheets of these names; and what a file cannot hold of it. */
export async function fileBookOf(
  spreadsheet: Spreadsheet,
  chosen?: readonly string[],
): Promise<{ book: FileBook; leftOut: string[] }> {
  await spreadsheet.calculation.settled();
  const leftOut = new Set<string>();
  const sheets = spreadsheet.book
    .getSheets()
    .filter((sheet) => chosen?.includes(sheet.getSheetName()) ?? true)
    .map((sheet) => fileSheet(sheet, spreadsheet, leftOut));
  const shown = sheets.findIndex(({ name }) => name === spreadsheet.sheet().getSheetName());
  const book = {
    sheets,
    names: namesIn(spreadsheet),
    settings: settingsOf(spreadsheet.book),
    shown: Math.max(shown, 0),
  };
  return { book, leftOut: [...leftOut] };
}
