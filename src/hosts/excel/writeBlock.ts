import type { Value } from "../../cells/values/cell";
import { type Area, type Block, type Content, type Format, isFormula, type Position } from "../../sheets/plan";
import { CALL_BYTES, POINTS_PER_PIXEL, rangeAt, REQUEST_BYTES, type Step, step } from "./requests";

const TEXT = "@";
const GENERAL = "General";
const TALLEST_ROW_POINTS = 409;

export interface FormattedCell {
  readonly content: Content;
  readonly numberFormat: string;
}

/**
 * Excel parses whatever is written as if it were typed, so text goes in under the text format and all else under the
 * general one. A leading apostrophe is Excel's own mark for text: it is doubled instead.
 */
function formatForEntry(content: Content): string {
  return typeof content === "string" && !content.startsWith("'") ? TEXT : GENERAL;
}

function entryOf(content: Content): Value {
  if (isFormula(content)) return content.formula;
  if (typeof content === "string" && content.startsWith("'")) return `'${content}`;
  return content ?? "";
}

/** The format that a cell is left with, chosen so that editing it and pressing Enter does not change its kind. */
export function lastingFormat(content: Content, planned: string | undefined): string {
  if (isFormula(content) && planned === TEXT) return GENERAL;
  return planned ?? (typeof content === "string" && /^[=+\-@#]|\d/.test(content) ? TEXT : GENERAL);
}

function formattedCells(block: Block): FormattedCell[][] {
  const planned = block.cells.map((row) => row.map((): string | undefined => undefined));
  for (const { area, format } of block.formats) {
    if (format.numberFormat === undefined) continue;
    for (const row of planned.slice(area.row, area.row + area.rows)) {
      row.fill(format.numberFormat, area.column, area.column + area.columns);
    }
  }
  return block.cells.map((cells, row) =>
    cells.map((content, column) => ({ content, numberFormat: lastingFormat(content, planned[row]?.[column]) })),
  );
}

/** A character takes at most three bytes, and a cell two number formats besides its entry. */
function bytesOf(row: readonly FormattedCell[]): number {
  return row.reduce((sum, cell) => sum + 20 + 3 * (String(entryOf(cell.content)) + cell.numberFormat).length, 0);
}

/** Writes contents and number formats, in bands of rows that each fit a request. */
export function* cellSteps(
  sheet: Excel.Worksheet,
  at: Position,
  cells: readonly (readonly FormattedCell[])[],
): Generator<Step> {
  let first = 0;
  let bytes = 3 * CALL_BYTES;
  for (const [index, row] of cells.entries()) {
    bytes += bytesOf(row);
    if (bytes < REQUEST_BYTES / 2 && index < cells.length - 1) continue;
    const band = cells.slice(first, index + 1);
    const area = { row: at.row + first, column: at.column, rows: band.length, columns: row.length };
    yield {
      bytes,
      queue: () => {
        const range = rangeAt(sheet, area);
        range.numberFormat = band.map((line) => line.map((cell) => formatForEntry(cell.content)));
        range.formulas = band.map((line) => line.map((cell) => entryOf(cell.content)));
        range.numberFormat = band.map((line) => line.map((cell) => cell.numberFormat));
      },
    };
    first = index + 1;
    bytes = 3 * CALL_BYTES;
  }
}

const HORIZONTAL = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL = { top: "Top", middle: "Center" } as const;

type Edge = `${Excel.BorderIndex}`;

function edgesOf(area: Area): Edge[] {
  const edges: Edge[] = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight"];
  if (area.rows > 1) edges.push("InsideHorizontal");
  if (area.columns > 1) edges.push("InsideVertical");
  return edges;
}

function applyLook(sheet: Excel.Worksheet, area: Area, look: Format): void {
  const { format } = rangeAt(sheet, area);
  if (look.bold !== undefined) format.font.bold = look.bold;
  if (look.italic !== undefined) format.font.italic = look.italic;
  if (look.fontSize !== undefined) format.font.size = look.fontSize;
  if (look.color !== undefined) format.font.color = look.color;
  if (look.fill !== undefined) format.fill.color = look.fill;
  if (look.align !== undefined) format.horizontalAlignment = HORIZONTAL[look.align];
  if (look.verticalAlign !== undefined) format.verticalAlignment = VERTICAL[look.verticalAlign];
  if (look.wrap !== undefined) format.wrapText = look.wrap;
  if (look.border === undefined) return;
  for (const edge of edgesOf(area)) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = look.border;
  }
}

function* formatSteps(sheet: Excel.Worksheet, at: Position, block: Block): Generator<Step> {
  for (const { area, format } of block.formats) {
    if (area.rows === 0 || area.columns === 0) continue;
    const placed = { ...area, row: at.row + area.row, column: at.column + area.column };
    const { numberFormat, ...look } = format;
    const properties = Object.keys(look).length;
    if (properties > 0) {
      yield step(1 + properties + (look.border === undefined ? 0 : 8), () => applyLook(sheet, placed, look));
    }
    if (numberFormat === undefined) continue;
    for (const part of partsBeyond(block, area)) {
      yield step(2, () => {
        // A single value serves for the whole range, though the typings ask for a matrix.
        rangeAt(sheet, { ...part, row: at.row + part.row, column: at.column + part.column }).numberFormat =
          numberFormat as unknown as string[][];
      });
    }
  }
}

/** The parts of an area below and to the right of the block's cells, such as spare rows of an input table. */
function partsBeyond(block: Block, area: Area): Area[] {
  const bottom = area.row + area.rows;
  const right = area.column + area.columns;
  const row = Math.max(area.row, block.cells.length);
  const column = Math.max(area.column, block.cells[0]?.length ?? 0);
  const parts = [
    { ...area, row, rows: bottom - row },
    { ...area, column, columns: right - column },
  ];
  return parts.filter((part) => part.rows > 0 && part.columns > 0);
}

export function columnAt(sheet: Excel.Worksheet, column: number): Excel.Range {
  return rangeAt(sheet, { row: 0, column, rows: 1, columns: 1 });
}

export function rowAt(sheet: Excel.Worksheet, row: number): Excel.Range {
  return rangeAt(sheet, { row, column: 0, rows: 1, columns: 1 });
}

/** In points, counted from the block's corner. */
export interface Sizes {
  readonly columnWidths: readonly number[];
  readonly rowHeights: ReadonlyMap<number, number>;
}

/** Writes a block. A column or row that is larger already, by `present`, keeps its size. */
export function* blockSteps(sheet: Excel.Worksheet, at: Position, block: Block, present?: Sizes): Generator<Step> {
  yield* cellSteps(sheet, at, formattedCells(block));
  yield* formatSteps(sheet, at, block);
  for (const [index, pixels] of block.columnWidths.entries()) {
    const width = pixels * POINTS_PER_PIXEL;
    if (width <= (present?.columnWidths[index] ?? -1)) continue;
    yield step(2, () => {
      columnAt(sheet, at.column + index).format.columnWidth = width;
    });
  }
  for (const [index, pixels] of block.rowHeights ?? []) {
    const height = Math.min(pixels * POINTS_PER_PIXEL, TALLEST_ROW_POINTS);
    if (height <= (present?.rowHeights.get(index) ?? -1)) continue;
    yield step(2, () => {
      rowAt(sheet, at.row + index).format.rowHeight = height;
    });
  }
}
