import { invalid, quoted } from "../../core/errors";
import { type Cell, isBlank } from "../values/cell";
import { looksNumeric } from "../values/number";
import { findCurrency } from "../catalogue/price";
import { isSameUnit, isUnit } from "../values/units";
import { vocabulary } from "../values/words";

/** Titles and remarks stand above a table's heads, but not this many rows of them. */
export const MOST_TITLE_ROWS = 50;

const TOTALS = vocabulary({
  total:
    "totals, sum, subtotal, grand total, Σ, ∑, cycle total, total time, cycle time, suma, suma końcowa, razem, łącznie, ogółem, czas cyklu, " +
    "итого, общий итог, всего, сумма, время цикла, разом, всього, усього, сума, загальний підсумок, час циклу",
});

export function filledCells(row: readonly Cell[]): Cell[] {
  return row.filter((cell) => !isBlank(cell));
}

export function isFigure(cell: Cell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && looksNumeric(cell));
}

export function isWords(cell: Cell): cell is string {
  return typeof cell === "string" && !looksNumeric(cell) && !isEmptyMark(cell);
}

export function isTotalsWord(cell: Cell): boolean {
  // The names in a long list have digits, and need no look-up.
  return typeof cell === "string" && !/\d/.test(cell) && TOTALS.find(cell) !== undefined;
}

export function mentionsSummary(label: string): boolean {
  return /total|sum|max|maks|min|mean|av|equiv|razem|śred|zastęp|[эе]кв[иі]в|итог|всего|сум|макс|мин|мін|сред|серед|разом|сього|[Σ∑]/i.test(
    label,
  );
}

export const COLUMN_HEADS = vocabulary({
  value: "values, wartość, значение, величина, значення",
  unit: "units, uom, unit of measure, jednostka, jednostka miary, jedn., j.m., единица, ед. изм., единица измерения, размерность, одиниця, од. вим., одиниця виміру",
});

/** Printed tables mark an empty cell with a dash. */
export function isEmptyMark(cell: Cell): boolean {
  return (
    typeof cell !== "number" && (isBlank(cell) || (typeof cell === "string" && /^\s*\[?\p{Pd}\]?\s*$/u.test(cell)))
  );
}

/** The row 1, 2, 3, … that Russian and Polish forms put under their heads. */
export function isColumnNumbers(row: readonly Cell[]): boolean {
  const filled = filledCells(row);
  return filled.length > 2 && filled.every((cell, index) => String(cell).trim() === String(index + 1));
}

/** The unit or currency that a cell holds, with or without brackets. */
export function unitInCell(cell: Cell): string | undefined {
  if (typeof cell !== "string" || isBlank(cell) || cell.length > 40) return undefined;
  const text = cell
    .trim()
    .replace(/^[[(](?:(?:in|w|в|у) (?=\p{L}))?(.*)[\])]$/u, "$1")
    .trim();
  // In square brackets even an unknown unit is one, so that it is refused and not passed over.
  const known =
    !/^[\p{Pd}\d]*$/u.test(text) && (isUnit(text) || findCurrency(text) !== undefined || cell.trim().startsWith("["));
  return known ? text : undefined;
}

/** Units that nothing here takes, and multipliers. */
const FOREIGN_UNIT =
  /(?:^|\s)(?:(?:month|week|year|day|shift|cycle|stroke|rev|ton|yard|mile|million|thousand)s?|revolutions|dni|lata?|mln|tys|(?:miesi|tygod|obrot|cykl|месяц|недел|місяц|тижн|цикл|оборот|оберт|тыс|тис|млн)\S*)\.?(?:\s|$)/i;

/** "yd" and "m/sek", but not a short word such as "ok" or "Cut". */
const SYMBOL_LIKE =
  /^(?!ok$|OK$|(?:max|nom|avg|ном)\.?$|n\/a$|\p{Lu}\p{Ll}{2}$)(?:[\p{L}°]{1,3}\.?|\p{L}{1,4}\/\p{L}{1,4})$/u;

/** Also what only looks like a unit, where a remark could stand as well: it must be refused, not passed over. */
export function possibleUnitIn(cell: Cell): string | undefined {
  if (typeof cell !== "string" || isEmptyMark(cell)) return undefined;
  const text = cell.trim().replace(/^\((\p{L}{4,})\)$/u, "$1");
  const isForeign = /^\D\S*(?: \S+)?$/.test(text) && FOREIGN_UNIT.test(text);
  return unitInCell(text) ?? (SYMBOL_LIKE.test(text) || isForeign ? text : undefined);
}

/** The unit that a cell holds or opens with, as in "m/min (rapid)". Before other words, "min" and "in" are none. */
export function openingUnit(cell: Cell): string | undefined {
  if (typeof cell !== "string") return undefined;
  const text = cell.trim().replace(/^(?:in|w|в|у) (?=\p{L})/u, "");
  const [opening = ""] = text.split(/[\s,;]/);
  return unitInCell(text) ?? (/^(?:min|мин|in)\.?$/i.test(opening) ? undefined : unitInCell(opening));
}

export function isForeignUnit(text: string): boolean {
  return FOREIGN_UNIT.test(text);
}

/** The unit of a figure that may have one written in two places. */
export function oneUnit(first: string | undefined, second: string | undefined, label: string): string | undefined {
  if (first === undefined || second === undefined || isSameUnit(first, second)) return first ?? second;
  throw invalid(`${label} has two units, ${quoted(first)} and ${quoted(second)}; keep one`);
}
