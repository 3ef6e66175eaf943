import { invalid, quoted } from "../../core/errors";
import { once } from "../../core/once";
import type { Cell, Grid } from "../values/cell";

const DECIMAL_COMMA = /^[\s\p{Pd}−]*(?:\d[\d.\s]{0,20},(?:\d{1,2}|\d{4,20})|0,\d{3})(?![\d,.])/u;
const DECIMAL_POINT =
  /^[\s\p{Pd}−]*(?:\d[\d,\s]{0,20}\.(?:\d{1,2}|\d{4,20})|0\.\d{3}|\d{1,3}(?:,\d{3}){2,6})(?![\d,.])/u;
const MARK_BEFORE_THREE_DIGITS = /^([\s\p{Pd}−$€£]*[1-9]\d{0,2})([.,])(?=\d{3}(?![\d,.]))/u;

/** Gives a cell of one of the columns as it can be read alone. */
export type MarkSettler = (cell: Cell, column: number) => Cell;

/**
 * Alone, "5,500" could be two numbers, and "4.000" is 4. The other numbers of a table tell which mark it has for
 * decimals: beside 11.7 the comma parts thousands, and beside "11,7" the point may, so there it is refused.
 */
export function markSettler(table: Grid, columns: readonly number[], label: string): MarkSettler {
  const marks = once(() =>
    columns.map((column) => {
      const firstWith = (pattern: RegExp): Cell =>
        table.find((row) => typeof row[column] === "string" && pattern.test(row[column]))?.[column];
      const hasFractions = table.some((row) => typeof row[column] === "number" && row[column] % 1 !== 0);
      return { column, comma: firstWith(DECIMAL_COMMA), point: firstWith(DECIMAL_POINT), hasFractions };
    }),
  );
  return (cell, column) => {
    const mark = typeof cell === "string" ? MARK_BEFORE_THREE_DIGITS.exec(cell)?.[2] : undefined;
    if (typeof cell !== "string" || mark === undefined) return cell;
    const comma = marks().find((each) => each.comma)?.comma;
    if (mark === ".") {
      if (!comma) return cell;
      throw invalid(
        `${label} has a decimal comma in ${quoted(String(comma).trim())}, so the point in ${quoted(cell.trim())} may part thousands; write that number without it, or with a comma`,
      );
    }
    const own = marks().find((each) => each.column === column);
    if (comma) return own?.comma && !marks().some(({ point }) => point) ? cell.replace(/,(\d{3})/, ",$10") : cell;
    const hasPoints = marks().some((each) => each.point || (each.hasFractions && each !== own));
    return hasPoints && !own?.hasFractions ? cell.replace(MARK_BEFORE_THREE_DIGITS, "$1") : cell;
  };
}
