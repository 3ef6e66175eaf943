import type { Cell, Value } from "../../cells/values/cell";
import type { Area, Content } from "../../sheets/plan";
import { MOST_CELLS_READ, type PickedRange, type Place, WorkbookError } from "../../sheets/workbook";
import { codeOf, rangeAt } from "./requests";
import type { FormattedCell } from "./writeBlock";

/** Ordinary cells of this number stay well below the 5 MB that Excel on the web allows an answer. */
const CELLS_PER_REQUEST = 25_000;

export const AREA_PROPERTIES = "rowIndex, columnIndex, rowCount, columnCount";

export function areaOf(loaded: Excel.Range): Area {
  return { row: loaded.rowIndex, column: loaded.columnIndex, rows: loaded.rowCount, columns: loaded.columnCount };
}

/** Reads an area in bands of rows, which narrow when long texts make an answer too large. */
async function readArea<T>(
  sheet: Excel.Worksheet,
  area: Area,
  properties: string,
  cellAt: (band: Excel.Range, row: number, column: number) => T,
): Promise<T[][]> {
  const cells: T[][] = [];
  let bandRows = Math.ceil(CELLS_PER_REQUEST / area.columns);
  while (cells.length < area.rows) {
    const rows = Math.min(bandRows, area.rows - cells.length);
    const band = rangeAt(sheet, { ...area, row: area.row + cells.length, rows }).load(properties);
    try {
      await sheet.context.sync();
    } catch (error) {
      if (codeOf(error) !== "ResponsePayloadSizeLimitExceeded" || rows === 1) throw error;
      bandRows = Math.ceil(rows / 4);
      continue;
    }
    for (let row = 0; row < rows; row++) {
      cells.push(Array.from({ length: area.columns }, (_, column) => cellAt(band, row, column)));
    }
  }
  return cells;
}

function calculatedCell(band: Excel.Range, row: number, column: number): Cell {
  const value = band.values[row]?.[column] as Value;
  const type = band.valueTypes[row]?.[column];
  // A picture or a linked data type reads as "#VALUE!".
  if (type === "Error" || type === "RichValue") return { code: String(value) };
  return value === "" ? null : value;
}

export async function selectedPlace(context: Excel.RequestContext): Promise<Place> {
  const selection = context.workbook.getSelectedRange().load(AREA_PROPERTIES);
  const sheet = context.workbook.worksheets.getActiveWorksheet();
  sheet.load("name");
  await context.sync();
  return { sheet: sheet.name, ...areaOf(selection) };
}

export async function readSelection(context: Excel.RequestContext): Promise<PickedRange> {
  const sheet = context.workbook.worksheets.getActiveWorksheet();
  const usedRange = sheet.getUsedRangeOrNullObject(true).load(AREA_PROPERTIES);
  const selected = await selectedPlace(context);
  const used = usedRange.isNullObject ? { row: 0, column: 0, rows: 0, columns: 0 } : areaOf(usedRange);
  const place = {
    ...selected,
    rows: Math.max(1, Math.min(selected.rows, used.row + used.rows - selected.row)),
    columns: Math.max(1, Math.min(selected.columns, used.column + used.columns - selected.column)),
  };
  if (place.rows * place.columns > MOST_CELLS_READ) throw new WorkbookError("tooLarge");
  return { place, values: await readArea(sheet, place, "values, valueTypes", calculatedCell) };
}

/** A cell as it was entered, so that it can be put back. */
export interface EnteredCell extends FormattedCell {
  /** Also true of a cell that another cell's formula spills into. */
  readonly filled: boolean;
}

function enteredCell(band: Excel.Range, row: number, column: number): EnteredCell {
  const entry = band.formulas[row]?.[column] as Value;
  const type = band.valueTypes[row]?.[column];
  let content: Content = entry === "" ? null : entry;
  const isText = type === "String" && entry === band.values[row]?.[column];
  if (typeof content === "string" && !isText) content = { formula: content };
  return {
    content,
    numberFormat: String(band.numberFormat[row]?.[column]),
    filled: content !== null || type !== "Empty",
  };
}

export function readEntries(sheet: Excel.Worksheet, area: Area): Promise<EnteredCell[][]> {
  return readArea(sheet, area, "formulas, values, valueTypes, numberFormat", enteredCell);
}
