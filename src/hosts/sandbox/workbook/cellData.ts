import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
  type ICellData,
  type IStyleData,
} from "@univerjs/core";
import { isFormula, type Block, type Content, type Format } from "../../../sheets/plan";

const ALIGN = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const VERTICAL_ALIGN = { top: VerticalAlign.TOP, middle: VerticalAlign.MIDDLE };

/** Text that Univer would take for a formula, a number, a date or an error when the cell is next read or edited. */
const LOOKS_TYPED = /^\s*(?:[=+\-@#'.]|\d[\d\s.,:/%e+-]*$|(?:true|false)\s*$)/i;

function flag(on: boolean): BooleanNumber {
  return on ? BooleanNumber.TRUE : BooleanNumber.FALSE;
}

export function styleOf(format: Format): IStyleData {
  const { numberFormat, bold, italic, fontSize, color, fill, align, verticalAlign, wrap, border } = format;
  const line = { s: BorderStyleTypes.THIN, cl: { rgb: border } };
  return {
    ...(numberFormat !== undefined && { n: numberFormat === "General" ? null : { pattern: numberFormat } }),
    ...(bold !== undefined && { bl: flag(bold) }),
    ...(italic !== undefined && { it: flag(italic) }),
    ...(fontSize !== undefined && { fs: fontSize }),
    ...(color !== undefined && { cl: { rgb: color } }),
    ...(fill !== undefined && { bg: { rgb: fill } }),
    ...(align !== undefined && { ht: ALIGN[align] }),
    ...(verticalAlign !== undefined && { vt: VERTICAL_ALIGN[verticalAlign] }),
    ...(wrap !== undefined && { tb: wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
    ...(border !== undefined && { bd: { t: line, r: line, b: line, l: line } }),
  };
}

export function contentData(content: Content): ICellData {
  if (content === null || content === "") return {};
  if (isFormula(content)) return { f: content.formula };
  if (typeof content === "number") return { v: content, t: CellValueType.NUMBER };
  if (typeof content === "boolean") return { v: flag(content), t: CellValueType.BOOLEAN };
  return { v: content, t: LOOKS_TYPED.test(content) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

export type StyledCell = Omit<ICellData, "s"> & { s?: IStyleData };

/** The block's cells with their styles. Formats may reach past the cells, so rows can be longer, or have gaps. */
export function blockData({ cells, formats }: Block): StyledCell[][] {
  const data = cells.map((row) => row.map(contentData) as StyledCell[]);
  for (const { area, format } of formats) {
    const style = styleOf(format);
    for (let row = area.row; row < area.row + area.rows; row++) {
      const line = (data[row] ??= []);
      for (let column = area.column; column < area.column + area.columns; column++) {
        const cell = (line[column] ??= {});
        cell.s = { ...cell.s, ...style };
      }
    }
  }
  // Univer reads a number under the text format as text; Excel does not.
  for (const cell of data.flat()) {
    if (cell.s?.n?.pattern === "@" && (cell.f || cell.t === CellValueType.NUMBER)) cell.s.n = null;
  }
  return data;
}
