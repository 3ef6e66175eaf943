import { invalid, quoted } from "../../core/errors";

/** A number at the start of a text, and what follows it. */
export interface LeadingNumber {
  readonly value: number;
  readonly rest: string;
}

const LONGEST_NUMBER = 100;

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Sign, digits with any marks, and an exponent written as e6, ·10^6 or ×10⁶. */
const NUMBER = /^([+-]?) ?((?:\d+(?:[ '’]\d{3}(?!\d))*)?(?:[.,]\d+)*\.?)(?:(?:e| ?[·⋅*x×] ?10\^)([+-]?\d+))?/i;

/** Inch sizes such as 3/8" or 1 1/2 in. With any other unit a slash is more likely a date or a pair. */
const INCH_FRACTION = /^(?:(\d+)[ -])?(\d+)\/([1-9]\d*) ?((?:in|"|”|′′|''|cal|дюйм).*)$/i;

/** One kind of space and minus; powers and vulgar fractions kept apart from the digits before them. */
function normalised(text: string): string {
  return text
    .replace(
      /(?<=\d)⁻?[⁰¹²³⁴-⁹]+/g,
      (power) => `^${[...power].map((c) => (c === "⁻" ? "-" : SUPERSCRIPTS.indexOf(c))).join("")}`,
    )
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/⁄/g, "/")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^'/, "")
    .replace(/^\((\d[\d ,.]*)\)$/, "-$1");
}

/** The digits with a point as the only mark, or `undefined` where the marks make no number. */
function plainDigits(digits: string, label: string, hasExponent: boolean): string | undefined {
  const spaced = /[ '’]/.test(digits);
  if (spaced && !/^\d{1,3}[ '’]/.test(digits)) return undefined;
  const marked = digits.replace(/[ '’]/g, "");
  if (!spaced && !hasExponent && /^[1-9]\d{0,2},\d{3}$/.test(marked)) {
    const [thousands, decimal] = [marked.replace(",", ""), Number(marked.replace(",", "."))];
    throw invalid(`${label} ${quoted(marked)} could be ${thousands} or ${decimal}; write the one that you mean`);
  }
  if (/^\d*[.,]?\d*$/.test(marked)) return marked.replace(",", ".");
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(marked)) return marked.replaceAll(",", "");
  if (/^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(marked)) return marked.replaceAll(".", "").replace(",", ".");
  return undefined;
}

/**
 * Reads the number that a text starts with, in any of the usual notations, or returns `undefined`.
 * It refuses text that could be two numbers, such as "1,500". A lone point is always a decimal point.
 */
export function leadingNumber(text: string, label: string): LeadingNumber | undefined {
  const trimmed = text.trim();
  if (/^-?\d{1,15}(\.\d{1,20})?$/.test(trimmed)) return { value: Number(trimmed), rest: "" };
  if (trimmed.length > LONGEST_NUMBER) return undefined;
  const clean = normalised(trimmed);
  const fraction = INCH_FRACTION.exec(clean);
  if (fraction) {
    const [, whole = 0, numerator, denominator, rest = ""] = fraction;
    return { value: Number(whole) + Number(numerator) / Number(denominator), rest };
  }
  const [matched = "", sign = "", digits = "", exponent] = NUMBER.exec(clean) ?? [];
  const plain = /\d/.test(digits) ? plainDigits(digits, label, exponent !== undefined) : undefined;
  const value = Number(`${sign}${plain}e${exponent ?? 0}`);
  return Number.isFinite(value) ? { value, rest: clean.slice(matched.length).trim() } : undefined;
}

/** Whether a text is meant as a number, be it a good one or not. */
export function looksNumeric(text: string): boolean {
  return /^[\s'(+\p{Pd}−.,Øø⌀∅]*\d/u.test(text.slice(0, LONGEST_NUMBER));
}
