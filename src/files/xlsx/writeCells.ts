import { isErrorCell } from "../../cells/values/cell";
import { shorten } from "../../core/errors";
import { address } from "../../sheets/address";
import type { Area } from "../../sheets/plan";
import { within, type Band, type FileCell, type FileSheet } from "../book";
import { cellText, tag, type Numbered } from "./markup";
import { isStorable, mayHoldArrays, storedFormula } from "./storedFormula";
import { rowHeightOf } from "./units";
import { classicError } from "./vocabulary";
import type { NewStyles } from "./writeStyles";

const LONGEST_TEXT = 32_767;
/** Text that Excel would take for a formula, a number or a date when its cell is next edited. */
const LOOKS_TYPED = /^\s*(?:[=+\-@#'.]|\d[\d\s.,:/%e+-]*$|(?:true|false)\s*$)/i;

/** What the sheets of one file share, and what is found in them on the way. */
export interface Writing {
  readonly styles: NewStyles;
  readonly strings: Numbered;
  /** The cells whose formulas Excel would refuse. They hold their values. */
  readonly unstorable: string[];
  hasDynamicArrays: boolean;
}

/** A cell's type and stored value. A formula's text stands in its cell, other text in the shared list. */
function stored({ value }: FileCell, isResult: boolean, { strings }: Writing): { t?: string; v?: string } {
  if (value === null || (value === "" && !isResult)) return {};
  if (isErrorCell(value)) return { t: "e", v: classicError(value.code) };
  if (typeof value === "boolean") return { t: "b", v: value ? "1" : "0" };
  if (typeof value === "number") return Number.isFinite(value) ? { v: String(value) } : { t: "e", v: "#NUM!" };
  const escaped = cellText(shorten(value, LONGEST_TEXT));
  return isResult ? { t: "str", v: escaped } : { t: "s", v: String(strings.add(escaped)) };
}

function cellXml(cell: FileCell, isSpilled: boolean, writing: Writing): string {
  const { formula, spill, value, style } = cell;
  const isResult = formula !== undefined || isSpilled;
  const { t, v } = stored(cell, isResult, writing);
  const isDynamic = formula !== undefined && (spill !== undefined || mayHoldArrays(formula));
  writing.hasDynamicArrays ||= isDynamic;
  const array = isDynamic ? { t: "array", ref: address({ ...cell, rows: 1, columns: 1, ...spill }) } : {};
  const staysText = t === "s" && style?.numberFormat !== "@" && LOOKS_TYPED.test(String(value));
  return tag(
    "c",
    { r: address(cell), s: writing.styles.ofCell(style, staysText) || undefined, t, cm: isDynamic },
    formula !== undefined && tag("f", array, cellText(storedFormula(formula))),
    v !== undefined && tag("v", {}, v),
  );
}

function rowXml(row: number, { size, hidden, style }: Band, cells: readonly string[], { styles }: Writing): string {
  // A row without a height of its own is left to fit itself to its text.
  const height = size !== undefined && { ht: rowHeightOf(size), customHeight: true };
  const format = style && { s: styles.ofCell(style), customFormat: true };
  return tag("row", { r: row + 1, ...format, ...height, hidden }, cells);
}

export function sheetData(sheet: FileSheet, writing: Writing): string {
  const rows = new Map<number, string[]>([...sheet.rows.keys()].map((row) => [row, []]));
  let spills: Area[] = [];
  for (let cell of [...sheet.cells].sort((a, b) => a.row - b.row || a.column - b.column)) {
    const { row, column, formula, spill } = cell;
    if (formula !== undefined && !isStorable(formula)) {
      writing.unstorable.push(`${sheet.name}!${address(cell)}`);
      cell = { ...cell, formula: undefined };
    } else if (spill) {
      spills = [...spills.filter((area) => row < area.row + area.rows), { row, column, ...spill }];
    }
    const isSpilled = spills.some((area) => within(area, { row, column }));
    const line = rows.get(row) ?? [];
    line.push(cellXml(cell, isSpilled, writing));
    rows.set(row, line);
  }
  const inOrder = [...rows].sort(([a], [b]) => a - b);
  return tag(
    "sheetData",
    {},
    inOrder.map(([row, cells]) => rowXml(row, sheet.rows.get(row) ?? {}, cells, writing)),
  );
}
