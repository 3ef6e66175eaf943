import { invalid } from "../../core/errors";
import type { Position } from "../../sheets/plan";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../sheets/workbook";
import { isFilled, type Band, type CellStyle, type FileCell, type FileValue } from "../book";
import { areaIn, columnNumber, moved } from "../formulaText";
import { checkFilledCells, MOST_EMPTY_FORMATS } from "../limits";
import type { Styles } from "./readStyles";
import { typedFormula } from "./storedFormula";
import { rowPixels } from "./units";
import { classicError } from "./vocabulary";
import { attribute, child, children, DAMAGED, isSet, numberIn, parseXml, textIn, type Xml } from "./xml";

const DAYS_FROM_1900_TO_1904 = 1462;
const DAYS_FROM_1900_TO_1970 = 25_569;
const DAY_MS = 86_400_000;

const EMPTY_CELL = /<(?:\w+:)?c r="\w+"[^<>]*(?:\/>|><\/(?:\w+:)?c>)/g;
const CELL_WITHOUT_ADDRESS = /<(?:\w+:)?c(?![^<>]* r=)[\s/>]/;

/** What the sheets of a workbook share, and what is found in them on the way. */
export interface Reading {
  readonly strings: readonly string[];
  readonly styles: Styles;
  readonly countsFrom1904: boolean;
  /** Some programs that write a workbook store 0 for every formula, and ask Excel to calculate on opening. */
  readonly awaitsCalculation: boolean;
  readonly counts: { filled: number; emptyFormats: number };
  /** What does not come in, in the plural. */
  readonly leftOut: Set<string>;
}

export function occurrences(source: string, pattern: RegExp): number {
  let count = 0;
  for (const search = new RegExp(pattern, "g"); search.test(source);) count++;
  return count;
}

/** Plain or rich text, without its phonetic guides. */
export function richText(element: Xml | undefined): string {
  return [...children(element, "t"), ...children(element, "r", "t")].map(textIn).join("").replaceAll("\r\n", "\n");
}

function isDate(style: CellStyle | undefined): boolean {
  return /[dy]/i.test(style?.numberFormat?.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "") ?? "");
}

function valueOf(cell: Xml, style: CellStyle | undefined, book: Reading): FileValue {
  const type = cell.attributes.t ?? "n";
  const element = child(cell, "v");
  const stored = textIn(element);
  if (type === "inlineStr") return richText(child(cell, "is")) || stored;
  if (type === "str" && element) return stored;
  if (stored === "" || (stored === "0" && book.awaitsCalculation && child(cell, "f"))) return null;
  if (type === "b") return stored === "1" || stored === "true";
  if (type === "e") return { code: classicError(stored) };
  if (type === "s") {
    const text = book.strings[Number(stored)];
    if (text === undefined) throw invalid(DAMAGED);
    return text;
  }
  const shift = book.countsFrom1904 && isDate(style) ? DAYS_FROM_1900_TO_1904 : 0;
  const utc = stored.includes("T") ? stored.replace(/Z?$/, "Z") : stored;
  const number = type === "d" ? Date.parse(utc) / DAY_MS + DAYS_FROM_1900_TO_1970 : Number(stored) + shift;
  return Number.isFinite(number) ? number : stored;
}

type SharedFormulas = Map<string | undefined, Position & { readonly formula: string }>;

/** A formula that was filled down or across is stored once, in its first cell. */
function formulaOf(
  element: Xml | undefined,
  at: Position,
  shared: SharedFormulas,
): Pick<FileCell, "formula" | "spill"> {
  if (!element) return {};
  const { t: type, si: group, ref = "" } = element.attributes;
  const stored = textIn(element);
  if (type === "dataTable") return { formula: "=TABLE()" };
  if (stored === "") {
    const first = type === "shared" ? shared.get(group) : undefined;
    return first ? { formula: moved(first.formula, at.row - first.row, at.column - first.column) } : {};
  }
  const formula = typedFormula(stored.replace(/^=/, ""));
  if (type === "shared") shared.set(group, { ...at, formula });
  const extent = type === "array" ? areaIn(ref) : undefined;
  return extent ? { formula, spill: { rows: extent.rows, columns: extent.columns } } : { formula };
}

function bandOf(row: Xml, { styles }: Reading): Band | undefined {
  const height = isSet(row, "customHeight") ? numberIn(row, "ht") : undefined;
  const style = isSet(row, "customFormat") ? styles.cells[numberIn(row, "s") ?? 0] : undefined;
  const band = { ...(height && { size: rowPixels(height) }), ...(isSet(row, "hidden") && { hidden: true }) };
  return style ? { ...band, style } : Object.keys(band).length > 0 ? band : undefined;
}

/** A sheet's cells and rows, and the rest of its XML. */
export function readCells(source: string, book: Reading): { sheet: Xml; cells: FileCell[]; rows: Map<number, Band> } {
  const { counts, leftOut } = book;
  const hasRoomForEmpty = (): boolean => {
    if (++counts.emptyFormats > MOST_EMPTY_FORMATS) leftOut.add("the formats of very many empty cells");
    return counts.emptyFormats <= MOST_EMPTY_FORMATS;
  };
  // Millions of formatted empty cells take seconds to parse, and a moment to cut out.
  const isBloated = occurrences(source, EMPTY_CELL) > MOST_EMPTY_FORMATS && !CELL_WITHOUT_ADDRESS.test(source);
  if (isBloated) leftOut.add("the formats of very many empty cells");

  const cells: FileCell[] = [];
  const rows = new Map<number, Band>();
  const shared: SharedFormulas = new Map();
  // Rows and cells may leave out their address, and then follow the one before.
  const next = { row: 0, column: 0 };
  const rowOf = (line: Xml): number => Number(line.attributes.r ?? next.row + 1) - 1;

  const sheet = parseXml(isBloated ? source.replace(EMPTY_CELL, "") : source, {
    c: (element, line) => {
      const letters = /^[A-Z]+/.exec(attribute(element, "r") ?? "")?.[0];
      const at = { row: rowOf(line), column: letters ? columnNumber(letters) : next.column };
      const isOnSheet = Number.isInteger(at.row) && at.row >= 0 && at.row < SHEET_ROWS && at.column < SHEET_COLUMNS;
      if (!isOnSheet) throw invalid(DAMAGED);
      next.column = at.column + 1;
      const style = book.styles.cells[numberIn(element, "s") ?? 0];
      const content = { value: valueOf(element, style, book), ...formulaOf(child(element, "f"), at, shared) };
      const cell: FileCell = { ...at, ...content, ...(style && { style }) };
      if (isFilled(cell)) checkFilledCells(++counts.filled);
      if (isFilled(cell) || (style && hasRoomForEmpty())) cells.push(cell);
    },
    row: (line, parent) => {
      if (parent.tag !== "sheetData") return;
      const band = bandOf(line, book);
      if (band && (next.column > 0 || hasRoomForEmpty()) && rows.size < 3 * MOST_EMPTY_FORMATS)
        rows.set(rowOf(line), band);
      Object.assign(next, { row: rowOf(line) + 1, column: 0 });
    },
  });
  if (sheet?.tag !== "worksheet") throw invalid(DAMAGED);
  return { sheet, cells, rows };
}
