import { invalid } from "../../core/errors";
import { type Cell, describeCell, valueOf } from "../values/cell";

/** Only this many characters of a variant count. */
export const LONGEST_VARIANT = 200;

/** From here on, Excel has already replaced the last digits of a typed number with zeros. */
const FIRST_INEXACT = 1e15;

const NUMBER = /^([+-]?)(\d*)(?:[.,](\d*))?(?:e([+-]?\d{1,3}))?$/;

/** The digits without zeros at either end, and their power of ten: 123000, "0123000" and "1,23e5" are all "123e3". */
function numberKey(text: string): string | undefined {
  const [, sign, whole = "", fraction = "", exponent = "0"] = NUMBER.exec(text) ?? [];
  if (whole + fraction === "") return undefined;
  const digits = (whole + fraction).replace(/^0+/, "");
  const significant = digits.replace(/0+$/, "");
  const power = Number(exponent) - fraction.length + digits.length - significant.length;
  return significant === "" ? "0" : `${sign === "-" ? "-" : ""}${significant}e${power}`;
}

/**
 * The text that seeds a variant: the same for an ID as a number and as text, in either case and with any spaces.
 * It is part of the variant scheme and must never change, so it does not use the other readers, which may learn more.
 */
export function variantKey(id: string): string {
  const text = id
    .trim()
    .slice(0, LONGEST_VARIANT)
    .normalize("NFKC")
    .replace(/[\s\u00ad\u200b-\u200f\u202a-\u202e\u2060]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[\u2018\u2019\u02bc]/g, "'")
    .replace(/^'+/, "")
    .toUpperCase()
    .toLowerCase()
    .normalize("NFKC");
  return numberKey(text) ?? text;
}

/** An ID as it is written on a sheet. */
export function readId(cell: Cell, label: string): string {
  const value = valueOf(cell, label);
  if (typeof value !== "number") return String(value).trim();
  if (Math.abs(value) < FIRST_INEXACT) return String(Number(value.toPrecision(15)));
  throw invalid(`${label} ${describeCell(cell)} has more digits than a cell keeps of a number; write it as text`);
}

export function readVariant(cell: Cell, label: string): string {
  return variantKey(readId(cell, label));
}
