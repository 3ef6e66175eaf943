import { invalid } from "../../core/errors";
import { type Cell, describeCell, valueOf } from "../values/cell";
import { leadingNumber } from "../values/number";
import { NOT_NEGATIVE, readQuantity } from "../values/quantity";
import { LONGEST_WORD, vocabulary } from "../values/words";

export interface Price {
  readonly amount: number;
  readonly currency?: string;
}

const CURRENCIES = vocabulary({
  PLN: "zł, złotych, złote",
  EUR: "€, euro, евро, євро",
  USD: "$, US$",
  GBP: "£",
  UAH: "₴, грн, гривень, гривен, гривня",
  RUB: "₽, руб, рублей",
  CZK: "Kč",
  HUF: "Ft",
  JPY: "",
  CNY: "RMB",
  CHF: "",
  SEK: "",
  NOK: "",
  DKK: "",
  RON: "lei",
  CAD: "",
  AUD: "",
  INR: "₹",
  TRY: "₺",
  KZT: "₸",
  BYN: "",
});

/** `\b` knows only Latin letters. */
function wholeWords(pattern: string): RegExp {
  return new RegExp(String.raw`(?<!\p{L})(?:${pattern})(?!\p{L})\.?`, "giu");
}

const TAX = String.raw`\s*(?:vat(?:-?(?:u|em))?|tax|mwst|ндс|пдв)(?:\s*\d\d?\s?%)?`;
const PER_PIECE = wholeWords(
  String.raw`(?:(?:per|za|за)\s+(?:1\s*)?)?(?:pcs?|piece|ea|each|szt|sztuk[aę]|шт|штуку|ед|од)|per unit`,
);
const NET = wholeWords(String.raw`net|netto|нетто|(?:ex|excl\.?|excluding|without|bez|без)${TAX}`);
const GROSS = wholeWords(String.raw`gross|brutto|брутто|(?:inc|incl\.?|including|with|z|с|з|із)${TAX}`);

/** The text without "net" and "per piece", which say what any price is taken to be. */
function unqualified(text: string): string {
  return text
    .replace(PER_PIECE, "")
    .replace(NET, "")
    .replace(/[\s/]+$/, "")
    .trim();
}

/** The ISO code of a currency sign or name, which may come with "net" and "per piece". */
export function findCurrency(text: string): string | undefined {
  if (text.length > LONGEST_WORD) return undefined;
  const mark = unqualified(text);
  // Only the Cyrillic letter: the Latin p that it folds to means pence.
  return /^р\.?$/i.test(mark) ? "RUB" : CURRENCIES.find(mark);
}

export function isGrossHead(text: string): boolean {
  return text.search(GROSS) >= 0;
}

/** A head without the words for tax and piece: "Цена с НДС, руб." is read as "Цена руб.". */
export function bareHead(text: string): string {
  return unqualified(text.replace(GROSS, ""))
    .replace(/[\s,/[\]()]+/g, " ")
    .trim();
}

/** `1 234,50 zł`, `€1,234.50`, `1234,-` or a bare number. */
export function readPrice(cell: Cell, label: string): Price {
  const typed = valueOf(cell, label);
  if (typeof typed !== "string") return { amount: readQuantity(typed, "", label, NOT_NEGATIVE) };
  // A dash stands for no cents, and so shows which mark is the decimal one.
  const content = typed.replace(/(?<=\d[.,])\p{Pd}+(?!\d)/u, "00");
  const start = content.length > LONGEST_WORD ? -1 : content.search(/[-−(.,]?\d/);
  const number = start < 0 ? undefined : leadingNumber(content.slice(start), label);
  const mark = `${content.slice(0, start)}${number?.rest}`.trim();
  const currency = findCurrency(mark);
  if (!number || number.value < 0 || /^[-−]/.test(mark) || (!currency && unqualified(mark) !== "")) {
    throw invalid(`${label} must be an amount such as 1234.50 or "1 234,50 zł", or blank; got ${describeCell(cell)}`);
  }
  // Money has two decimals, so here a point before three digits may well be a thousands mark.
  if (/^[1-9]\d{0,2}\.\d{3}(?![.,]?\d)/.test(content.slice(start))) {
    throw invalid(
      `${label} ${describeCell(cell)} could be ${Math.round(number.value * 1000)} or ${number.value}; write the one that you mean`,
    );
  }
  return { amount: readQuantity(number.value, "", label, NOT_NEGATIVE), currency };
}
