import type { Cell, Value } from "../../cells/values/cell";
import type { Area, Content } from "../../sheets/plan";
import { type Cells, checkReadable, cutToUsed, type PickedRange, type Place } from "../../sheets/workbook";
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

/** The area without what lies beyond the sheet's filled cells. */
export async function usedPart(sheet: Excel.Worksheet, area: Area): Promise<Area> {
  const used = sheet.getUsedRangeOrNullObject(true).load(AREA_PROPERTIES);
  await sheet.context.sync();
  return cutToUsed(area, used.isNullObject ? { row: 0, column: 0, rows: 0, columns: 0 } : areaOf(used));
}

export function readValues(sheet: Excel.Worksheet, area: Area): Promise<Cell[][]> {
  checkReadable(area);
  return readArea(sheet, area, "values, valueTypes", calculatedCell);
}

export async function readSelection(context: Excel.RequestContext): Promise<PickedRange> {
  const selected = await selectedPlace(context);
  const sheet = context.workbook.worksheets.getItem(selected.sheet);
  const place = { sheet: selected.sheet, ...(await usedPart(sheet, selected)) };
  return { place, values: await readValues(sheet, place) };
}

const WITH_FORMULAS = "formulas, values, valueTypes";

type StandingCell = readonly [value: Cell, formula: string | null];

function standingCell(band: Excel.Range, row: number, column: number): StandingCell {
  const entry = band.formulas[row]?.[column] as Value;
  const isFormula = typeof entry === "string" && entry.startsWith("=") && entry !== band.values[row]?.[column];
  return [calculatedCell(band, row, column), isFormula ? entry : null];
}

function cellsOf(sheet: Excel.Worksheet, area: Area, cells: readonly StandingCell[][]): Cells {
  return {
    place: { sheet: sheet.name, row: area.row, column: area.column, rows: area.rows, columns: area.columns },
    values: cells.map((line) => line.map(([value]) => value)),
    formulas: cells.map((line) => line.map(([, formula]) => formula)),
  };
}

/** The sheet's name must be loaded. */
export async function readCells(sheet: Excel.Worksheet, area: Area): Promise<Cells> {
  checkReadable(area);
  return cellsOf(sheet, area, await readArea(sheet, area, WITH_FORMULAS, standingCell));
}

/** Many areas, the small ones in one request. */
export async function readNamed(sheet: Excel.Worksheet, areas: ReadonlyMap<string, Area>): Promise<Map<string, Cells>> {
  const isSmall = ({ rows, columns }: Area): boolean => rows * columns * areas.size <= 4 * CELLS_PER_REQUEST;
  const loaded = [...areas].map(([key, area]) => ({
    key,
    area,
    range: isSmall(area) ? rangeAt(sheet, area).load(WITH_FORMULAS) : undefined,
  }));
  await sheet.context.sync();
  const named = new Map<string, Cells>();
  for (const { key, area, range } of loaded) {
    const cells = range?.values.map((line, row) => line.map((_, column) => standingCell(range, row, column)));
    named.set(key, cells ? cellsOf(sheet, area, cells) : await readCells(sheet, area));
  }
  return named;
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

const AS_ENTERED = `${WITH_FORMULAS}, numberFormat`;

export function readEntries(sheet: Excel.Worksheet, area: Area): Promise<EnteredCell[][]> {
  return readArea(sheet, area, AS_ENTERED, enteredCell);
}

/** Single cells from all over a sheet, in one request. */
export async function readScattered(sheet: Excel.Worksheet, cells: readonly Area[]): Promise<EnteredCell[]> {
  const ranges = cells.map((cell) => rangeAt(sheet, cell).load(AS_ENTERED));
  await sheet.context.sync();
  return ranges.map((range) => enteredCell(range, 0, 0));
}
