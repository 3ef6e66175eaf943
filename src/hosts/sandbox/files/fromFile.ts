/** A file's sheets, names and rules, put into Univer. */
import { BooleanNumber, generateRandomId, Styles, type ICellData, type IWorksheetData } from "@univerjs/core";
import type { IColumnData, IRowData } from "@univerjs/core";
import type { IDefinedNamesServiceParam as DefinedName } from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from "@univerjs/sheets";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { isErrorCell } from "../../../cells/values/cell";
import { FROM_FILE, usedArea } from "../../../files/book";
import type { Band, CellStyle, FileBook, FileCell, FileName, FileSheet } from "../../../files/book";
import { placeIn } from "../../../files/formulaText";
import { spillFinder } from "../../../files/liveFormulas";
import { SHEET_FORMAT_VERSION } from "../../../sheets/plan";
import type { Spreadsheet } from "../spreadsheet";
import type { SavedWorkbook } from "../storage/savedWorkbook";
import { blankWorkbook } from "../workbook/blank";
import { contentData } from "../workbook/cellData";
import { addDefinedNames } from "../workbook/names";
import { appendSheet, type SheetRecord } from "../workbook/newSheet";
import { addPicture } from "../workbook/pictures";
import { rangeOf, sizeFor } from "../workbook/ranges";
import { settingsData } from "../workbook/settings";
import { addRules } from "./rules";
import { univerStyle } from "./styles";

const NAMES_RESOURCE = "SHEET_DEFINED_NAME_PLUGIN";

type StyleIds = (style: CellStyle | undefined) => { s?: string };

/** Univer compares a new style with all that it has, so each is given to it once. */
function styleIds(styles: Styles): StyleIds {
  const known = new Map<string, { s?: string }>();
  return (style = {}) => {
    const key = JSON.stringify(style);
    const ids = known.get(key) ?? (key === "{}" ? {} : { s: styles.setValue(univerStyle(style)) ?? undefined });
    known.set(key, ids);
    return ids;
  };
}

function cellData({ value, formula, style }: FileCell, idOf: StyleIds): ICellData {
  const code = formula ?? (isErrorCell(value) ? `=${value.code}` : undefined);
  const content = code === undefined ? (value as Exclude<typeof value, object>) : { formula: code };
  // Univer reads a number under the text format as text; Excel does not.
  const leavesText = style?.numberFormat === "@" && content !== null && typeof content !== "string";
  return { ...contentData(content), ...idOf(leavesText ? { ...style, numberFormat: undefined } : style) };
}

function bandData(
  bands: ReadonlyMap<number, Band>,
  idOf: StyleIds,
  sized: (size: number) => IRowData | IColumnData,
): Record<number, IRowData & IColumnData> {
  const data = ({ size, hidden, style }: Band): IRowData & IColumnData => ({
    ...(size !== undefined && sized(size)),
    ...(hidden && { hd: BooleanNumber.TRUE }),
    ...idOf(style),
  });
  return Object.fromEntries([...bands].map(([index, band]) => [index, data(band)]));
}

function sheetData(sheet: FileSheet, idOf: StyleIds): Partial<IWorksheetData> {
  const { frozenRows, frozenColumns, defaultColumnWidth } = sheet;
  const isSpilled = spillFinder(sheet);
  const size = sizeFor(usedArea(sheet));
  const cells: Record<number, Record<number, ICellData>> = {};
  for (const cell of sheet.cells) {
    const data = cellData(isSpilled(cell) ? { ...cell, value: null } : cell, idOf);
    const isOnSheet = cell.row < size.rowCount && cell.column < size.columnCount;
    if (isOnSheet && Object.keys(data).length > 0) (cells[cell.row] ??= {})[cell.column] = data;
  }
  const record: SheetRecord = {
    ...(sheet.record ?? { kind: FROM_FILE, formatVersion: SHEET_FORMAT_VERSION }),
    print: sheet.print ?? { orientation: "portrait", onePage: false },
  };
  return {
    ...size,
    name: sheet.name,
    hidden: sheet.hidden ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    cellData: cells,
    ...(defaultColumnWidth !== undefined && { defaultColumnWidth }),
    columnData: bandData(sheet.columns, idOf, (w) => ({ w })),
    rowData: bandData(sheet.rows, idOf, (h) => ({ h, ia: BooleanNumber.FALSE })),
    mergeData: sheet.merges.map(rangeOf),
    freeze: { xSplit: frozenColumns, ySplit: frozenRows, startRow: frozenRows || -1, startColumn: frozenColumns || -1 },
    showGridlines: sheet.gridlines ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    custom: { ballscrew: record },
  };
}

/** `ids` are those of the workbook's sheets. Univer takes a reference without "=", and a formula with it. */
function definedNames({ sheets, names = [] }: FileBook, ids: readonly string[]): DefinedName[] {
  const defined = ({ name, formula, hidden }: FileName, localSheetId?: string): DefinedName => {
    const formulaOrRefString = placeIn(formula) ? formula.slice(1) : formula;
    return { id: generateRandomId(10), name, formulaOrRefString, localSheetId, hidden };
  };
  return [
    ...sheets.flatMap((sheet, index) => sheet.names.map((name) => defined(name, ids[index]))),
    ...names.map((name) => defined(name, SCOPE_WORKBOOK_VALUE_DEFINED_NAME)),
  ];
}

/** Adds what Univer's plugins keep beside the sheets. */
async function decorate(spreadsheet: Spreadsheet, { sheets }: FileBook): Promise<void> {
  for (const each of sheets) {
    const sheet = spreadsheet.sheet(each.name);
    addRules(spreadsheet.api, sheet, each);
    for (const { type, base64, at, name, offset, ...shown } of each.pictures) {
      await addPicture(sheet, at, { ...shown, source: `data:image/${type};base64,${base64}` }, name, offset);
    }
  }
}

function shownIndex({ sheets, shown = 0 }: FileBook): number {
  return sheets[shown]?.hidden
    ? Math.max(
        sheets.findIndex(({ hidden }) => !hidden),
        0,
      )
    : shown;
}

/** Shows the workbook in the place of the open one, with its settings. */
export async function openBook(spreadsheet: Spreadsheet, book: FileBook): Promise<void> {
  const styles = new Styles();
  const idOf = styleIds(styles);
  const ids = book.sheets.map(() => generateRandomId(10));
  const names = Object.fromEntries(definedNames(book, ids).map((name) => [name.id, name]));
  const workbook: SavedWorkbook["workbook"] = {
    ...blankWorkbook(),
    sheetOrder: ids,
    sheets: Object.fromEntries(book.sheets.map((sheet, at) => [ids[at], { ...sheetData(sheet, idOf), id: ids[at] }])),
    styles: styles.toJSON(),
    resources: [{ name: NAMES_RESOURCE, data: JSON.stringify(names) }],
    custom: settingsData(book.settings ?? {}),
  };
  await spreadsheet.open({ workbook, activeSheet: ids[shownIndex(book)] });
  await decorate(spreadsheet, book);
  spreadsheet.forgetHistory();
}

/** Adds all the workbook's sheets to the open one, or none. Their names, and its defined names, must be free. */
export function addBook(spreadsheet: Spreadsheet, book: FileBook): Promise<void> {
  return spreadsheet.workbook.asOneStep(async () => {
    const open = spreadsheet.book;
    const shownBefore = open.getActiveSheet();
    const idOf = styleIds(open.getWorkbook().getStyles());
    const added: FWorksheet[] = [];
    try {
      for (const each of book.sheets) {
        added.push(appendSheet(open, sheetData(each, idOf)));
      }
      await decorate(spreadsheet, book);
    } catch (error) {
      for (const sheet of added) open.deleteSheet(sheet);
      shownBefore.activate();
      throw error;
    }
    const ids = added.map((sheet) => sheet.getSheetId());
    addDefinedNames(open, definedNames(book, ids));
    added[shownIndex(book)]?.activate();
    spreadsheet.api.getFormula().executeCalculation();
  });
}
