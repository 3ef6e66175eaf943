import { leadingNumber } from "../cells/values/number";
import { quoted } from "../core/errors";
import { address } from "../sheets/address";
import type { CsvChoices, DecimalMark, Separator } from "./csvChoices";
import type { Question } from "./reading";

type Texts = readonly (readonly string[])[];

/** Digits with their marks, and a sign, currency or unit before or after them. A round price may end in ",-". */
const QUANTITY = /^([^\d.,]{0,5})(\d[\d.,'’\s]{0,30}\d|\d)((?:[^\d.,]|,[-–—])\D{0,23})?$/;
const TWO_READINGS = /^[1-9]\d{0,2}([.,])\d{3}$/;
/** No leading zero or plus, which mark a code, and an exponent only as spreadsheets write it. */
const BARE_NUMBER = /^[-−]?(?!0\d)(?:\d[\d.,'’\s]{0,30})?[.,]?\d(?:e[+-]\d{1,3})?$/i;
const MOST_DIGITS = 15;

/** The mark in a number such as 1.500 or "1,500 N", which could be a decimal mark or divide thousands. */
export function doubtfulMark(text: string): DecimalMark | undefined {
  return TWO_READINGS.exec(QUANTITY.exec(text)?.[2] ?? "")?.[1] as DecimalMark | undefined;
}

function otherMark(mark: DecimalMark): DecimalMark {
  return mark === "." ? "," : ".";
}

/** What the numbers with only one reading show each mark to do. */
function usage(texts: readonly string[]): { decimal: Set<string>; thousands: Set<string> } {
  const used = { decimal: new Set<string>(), thousands: new Set<string>() };
  for (const text of texts) {
    const [, before = "", digits = ""] = QUANTITY.exec(text) ?? [];
    // "Rev 1.2" or "M1.6" says nothing about how amounts are written.
    if (/\p{L}/u.test(before) || TWO_READINGS.test(digits)) continue;
    const [, thousands, decimal] =
      /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/.exec(digits) ??
      /^[\d'’\s]+()([.,])\d+$/.exec(digits) ??
      [];
    if (thousands) used.thousands.add(thousands);
    if (decimal) used.decimal.add(decimal);
  }
  return used;
}

/** In a table with semicolons, a "1.1" that numbers a row proves nothing about the "8.000" in the next column. */
function pointsProvedByColumn(rows: Texts): boolean {
  const columns: string[][] = [];
  for (const row of rows) row.forEach((text, column) => (columns[column] ??= []).push(text));
  return columns.every((texts) => texts.every((text) => doubtfulMark(text) !== ".") || usage(texts).decimal.has("."));
}

/** The decimal mark for a table's doubtful numbers, if its other numbers leave no doubt. */
export function decimalMarkOf(rows: Texts, separator?: Separator): DecimalMark | undefined {
  const texts = rows.flat();
  const { decimal, thousands } = usage(texts);
  const doubtful = new Set(texts.map(doubtfulMark));
  return ([".", ","] as const).find((mark) => {
    const other = otherMark(mark);
    if (decimal.has(other) || thousands.has(mark)) return false;
    if (thousands.has(other)) return true;
    // A decimal comma elsewhere does not prove that 3.175 is thousands: people mix the marks.
    if (!decimal.has(mark) || doubtful.has(other)) return false;
    return mark === "," || separator === "," || pointsProvedByColumn(rows);
  });
}

/** A plain number becomes a number. Everything else stays text, for the functions to read. */
export function csvValue(text: string, decimalMark: DecimalMark | undefined): string | number {
  const mark = doubtfulMark(text);
  const clear = mark ? text.replace(/(?<=\d)[.,](?=\d)/, mark === decimalMark ? "." : "") : text;
  if (!BARE_NUMBER.test(clear) || clear.replace(/^[-−0.,]+|e.*|\D/gi, "").length > MOST_DIGITS) return clear;
  const number = leadingNumber(clear, "the cell");
  return number?.rest === "" ? number.value + 0 : clear;
}

/** What to ask about a text with a doubtful mark. */
export function questionOn(text: string, where: string): Question {
  const digits = /\d+[.,]\d+/.exec(text)?.[0] ?? text;
  const [mark, name] = digits.includes(".") ? ([".", "point"] as const) : ([",", "comma"] as const);
  const [thousands, decimal] = [otherMark(mark), mark].map((decimalMark) => csvValue(digits, decimalMark));
  return {
    question: `${quoted(text)} ${where} could be ${thousands} or ${decimal}. Your answer holds for every such number.`,
    answers: new Map([
      [`${thousands}: the ${name} divides thousands`, otherMark(mark)],
      [`${decimal}: the ${name} is the decimal mark`, mark],
    ]),
  };
}

/** Settles a table's doubtful numbers by the user's answer or by its other numbers, and says how; or else asks. */
export function settle(
  rows: Texts,
  { decimalMark: chosen, separator }: CsvChoices,
  sheet = "",
): Question | { decimalMark?: DecimalMark; notes: string[] } {
  const [first, ...others] = rows.flatMap((texts, row) =>
    texts.flatMap((text, column) => (doubtfulMark(text) ? [{ text, at: { row, column } }] : [])),
  );
  if (!first) return { decimalMark: chosen, notes: [] };
  const where = `in ${sheet && `${sheet}!`}${address(first.at)}`;
  const decimalMark = chosen ?? decimalMarkOf(rows, separator);
  if (!decimalMark) return questionOn(first.text, where);
  const more = others.length > 0 ? `, and ${others.length} more like it in the same way` : "";
  return {
    decimalMark,
    notes: [`${quoted(first.text)} ${where} was read as ${csvValue(first.text, decimalMark)}${more}.`],
  };
}
