/** A workbook as a file holds it: what the one reader gives, and the one writer takes. Sizes are in pixels. */
import type { ErrorCell, Value } from "../cells/values/cell";
import type { Area, Format, Position, PrintSetup } from "../sheets/plan";
import { cellsName, type SheetKind } from "../sheets/stored";
import { MOST_CELLS_READ, type Settings } from "../sheets/workbook";
import { placeIn, sheetIn, tokensOf } from "./formulaText";

export type FileValue = Value | ErrorCell | null;

export const SIDES = ["left", "right", "top", "bottom"] as const;
export type Side = (typeof SIDES)[number];

export interface Line {
  readonly style: "thin" | "hair" | "dotted" | "dashed" | "double" | "medium" | "thick";
  readonly color?: string;
}

export interface CellStyle extends Omit<Format, "border"> {
  readonly font?: string;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly lines?: Readonly<Partial<Record<Side, Line>>>;
}

export interface FileCell extends Position {
  /** For a formula, its last result; `null` if it has none. */
  readonly value: FileValue;
  /** As it is typed: `=BS.LIFE(A1,B1,C1)`. */
  readonly formula?: string;
  /** How far an array formula's result reaches. The other cells of that area hold values only. */
  readonly spill?: Pick<Area, "rows" | "columns">;
  readonly style?: CellStyle;
}

/** A row or a column. */
export interface Band {
  readonly size?: number;
  readonly hidden?: boolean;
  readonly style?: CellStyle;
}

export interface FileList {
  readonly areas: readonly Area[];
  /** The entries, or a formula for the cells that hold them. */
  readonly options: readonly string[] | string;
}

export interface FileHighlight {
  readonly areas: readonly Area[];
  /** The cell is this text, or shows anything; or a formula holds, which is written for the first cell. */
  readonly when: { readonly equals?: string; readonly formula?: string };
  readonly style: Pick<CellStyle, "fill" | "color" | "bold" | "italic">;
}

export const PICTURE_TYPES = ["png", "jpeg", "gif"] as const;

export interface FilePicture {
  readonly type: (typeof PICTURE_TYPES)[number];
  readonly base64: string;
  readonly description: string;
  readonly name?: string;
  readonly at: Position;
  /** From the corner of that cell. */
  readonly offset: { readonly left: number; readonly top: number };
  readonly width: number;
  readonly height: number;
}

export interface FileName {
  readonly name: string;
  /** `='Axis X'!$B$4`. */
  readonly formula: string;
  readonly hidden?: boolean;
}

export interface FilePrint extends PrintSetup {
  /** Not fitted to the page, as is usual in other people's files. */
  readonly actualSize?: boolean;
  /** Text at the top of every page. */
  readonly header?: string;
}

export interface FileSheet {
  readonly name: string;
  readonly hidden?: boolean;
  /** What the pane knows its own sheets by. */
  readonly record?: SheetKind;
  /** Only those with a value, a formula or a style. */
  readonly cells: readonly FileCell[];
  readonly columns: ReadonlyMap<number, Band>;
  readonly rows: ReadonlyMap<number, Band>;
  readonly defaultColumnWidth?: number;
  readonly merges: readonly Area[];
  readonly frozenRows: number;
  readonly frozenColumns: number;
  readonly gridlines: boolean;
  readonly lists: readonly FileList[];
  readonly highlights: readonly FileHighlight[];
  readonly pictures: readonly FilePicture[];
  /** The names whose scope is this sheet. */
  readonly names: readonly FileName[];
  readonly print?: FilePrint;
}

export interface FileBook {
  readonly sheets: readonly FileSheet[];
  /** The names whose scope is the workbook. */
  readonly names?: readonly FileName[];
  /** The pane's settings. */
  readonly settings?: Settings;
  /** The index of the sheet that is shown. */
  readonly shown?: number;
}

export function emptySheet(name: string): FileSheet {
  const parts = { cells: [], merges: [], lists: [], highlights: [], pictures: [], names: [] };
  return { name, ...parts, columns: new Map(), rows: new Map(), frozenRows: 0, frozenColumns: 0, gridlines: true };
}

export function isFilled({ value, formula }: FileCell): boolean {
  return formula !== undefined || (value !== null && value !== "");
}

export function within(area: Area, { row, column }: Position): boolean {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}

/** From A1 to the last filled row and column; no rows if the sheet is empty. */
export function usedArea({ cells }: Pick<FileSheet, "cells">, counts = isFilled): Area {
  let [rows, columns] = [0, 0];
  for (const cell of cells.filter(counts)) {
    rows = Math.max(rows, cell.row + 1);
    columns = Math.max(columns, cell.column + 1);
  }
  return { row: 0, column: 0, rows, columns };
}

/** The values of an area, by default from A1 to the last filled cell. A formula gives its last result. */
export function valuesOf(sheet: FileSheet, area = usedArea(sheet)): FileValue[][] {
  const values = Array.from({ length: area.rows }, () => new Array<FileValue>(area.columns).fill(null));
  for (const { row, column, value } of sheet.cells) {
    const line = values[row - area.row];
    if (line && column >= area.column && column < area.column + area.columns) line[column - area.column] = value;
  }
  return values;
}

/** The values of the cells that a key of `SheetPlan.names` stands for. */
export function namedValues(sheet: FileSheet, key: string): FileValue[][] | undefined {
  const name = cellsName(key).toLowerCase();
  const place = placeIn(sheet.names.find((each) => each.name.toLowerCase() === name)?.formula ?? "");
  const isHere = place?.sheet?.toLowerCase() === sheet.name.toLowerCase();
  return place && isHere && place.area.rows * place.area.columns <= MOST_CELLS_READ
    ? valuesOf(sheet, place.area)
    : undefined;
}

/** The record's kind on a sheet that came from someone's file, and not from the pane. */
export const FROM_FILE = "file";

export function isOurs({ record }: FileSheet): boolean {
  return record !== undefined && record.kind !== FROM_FILE;
}

/** The sheet with all its formulas changed: those of cells, names, lists and highlights. */
export function withFormulas(sheet: FileSheet, change: (formula: string) => string): FileSheet {
  return {
    ...sheet,
    cells: sheet.cells.map((cell) => (cell.formula === undefined ? cell : { ...cell, formula: change(cell.formula) })),
    names: sheet.names.map((name) => ({ ...name, formula: change(name.formula) })),
    lists: sheet.lists.map((list) =>
      typeof list.options === "string" ? { ...list, options: change(list.options) } : list,
    ),
    highlights: sheet.highlights.map((highlight) =>
      highlight.when.formula ? { ...highlight, when: { formula: change(highlight.when.formula) } } : highlight,
    ),
  };
}

/** Whether any of these cells or names refers to the sheet. */
export function readsSheet(items: readonly { readonly formula?: string }[], name: string): boolean {
  return items.some(({ formula = "" }) =>
    tokensOf(formula).some((token) => token.kind === "sheet" && sheetIn(token).toLowerCase() === name.toLowerCase()),
  );
}
