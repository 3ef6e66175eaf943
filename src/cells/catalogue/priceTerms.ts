import { invalid, quoted } from "../../core/errors";
import { listed } from "../../core/figures";
import { isEmptyMark, isWords } from "../tables/tableRows";
import type { Cell } from "../values/cell";
import { findCurrency } from "./price";

const LONGEST_CAPTION = 500;

const PRICE_WORD = /pric|cost|currenc|amount|cen[ay]|cennik|walut|kwot|цен|цін|прайс|валют/i;

/** Codes that are words or names too. */
const WORD_LIKE = /^(?:cad|try|ron|ft|lei|sek|nok|р)$/i;

/** Per metre, per 100, or in thousands. */
const OTHER_BASIS =
  /(?:(?<!\d)\/|(?<!\p{L})(?:per|za|pro|за)\s)\s*(?:1\s*)?(?:(?:running|linear|погонный)\s)?(?:m|mm|mb|lm|ft|kg|м|мм|пм|кг|met(?:er|re|r)\p{L}*|метр\p{L}*|foot|inch|pack|hundred|thousand|dozen|[1-9]\d{1,3}(?![\d/.-]|\s*(?:days|dni|%))|[2-9] ?(?:pcs|szt|шт))(?![\p{L}/])|(?<!\p{L})(?:thousands?|tys|tysiąc\p{L}*|тыс\p{L}*|тис\p{L}*|k(?:EUR|PLN|USD|€)|TEUR|[x×] ?10{2,3}|'000)(?!\p{L})/iu;

const PIECE =
  /^\s*(?:(?:1|per|za|за)\s*)?(?:pcs?|pce|pieces?|ea|each|units?|sets?|nos?|szt|sztuk[ai]?|kpl|komplet|stk?|шт|штука|компл|к-т|ед|од|1)\.?\s*$/i;

/** Lines of a quotation that are no goods of ours: transport, packing, tax, a discount or a total. */
const EXTRA =
  /^\W*(?:transport|shipping|freight|carriage|delivery|postage|courier|pack(?:ing|ag)|handling|insurance|customs|surcharge|discount|rebate|vat\b|tax\b|(?:sub|grand |net |gross )?total|sum\b|dostaw|wysyłk|przesyłk|kurier|koszty? (?:trans|dost|wys)|opakow|pakow|rabat|upust|podatek|razem|suma|do zapłaty|доставк|транспорт|перевоз|упаковк|пакув|скидк|знижк|ндс|пдв|итого|всего|разом|всього)/i;

export function isExtraLine(text: Cell): boolean {
  return typeof text === "string" && EXTRA.test(text.trim().replace(/^[^\p{L}]+/u, ""));
}

/** Whether a text says that prices are not for one piece. */
export function namesOtherBasis(text: string): boolean {
  return OTHER_BASIS.test(text.slice(0, LONGEST_CAPTION));
}

export function refusePriceBasis(text: string): void {
  if (namesOtherBasis(text))
    throw invalid(`${quoted(text)} says that a price is not for one nut; give the price of a piece, in full`);
}

/** The same for a title or a remark, which may be about something else. */
export function refuseBasisInCaption(cell: Cell): void {
  if (typeof cell !== "string") return;
  const isOnlyTheBasis = /^\s*(?:per|za|за|in|w|в)\s+\S+(?: \S+)?\s*$/i.test(cell);
  if (isOnlyTheBasis || PRICE_WORD.test(cell) || currenciesIn(cell).length > 0) refusePriceBasis(cell);
}

/** What a cell in a price list's column of units may say: a piece, or the currency, which is returned. */
export function readPriceUnit(cell: Cell): string | undefined {
  if (isEmptyMark(cell) || cell === 0 || PIECE.test(String(cell))) return undefined;
  const currency = findCurrency(String(cell));
  if (currency) return currency;
  throw invalid(`the price is per ${quoted(String(cell))}; give the price of a piece, with the unit "pcs"`);
}

/** The currencies that a text names by themselves. In "1 EUR = 4.3 PLN" and "over 500 zł" they are a figure's. */
function currenciesIn(text: string): string[] {
  const caption = text.slice(0, LONGEST_CAPTION);
  return [...caption.matchAll(/\p{L}+|[€$£₴₽]/gu)].flatMap(({ 0: word, index }) => {
    const [before, after] = [caption.slice(0, index), caption.slice(index + word.length)];
    const isOfFigure = (/\d ?$/.test(before) && !/\b20\d\d $/.test(before)) || /^ ?(?!20\d\d\b)\d/.test(after);
    const isDue = PRICE_WORD.test(before) && /(?:\s(?:in|w|в|у)\s|[[(:]\s?)$/i.test(before);
    return isOfFigure || (WORD_LIKE.test(word) && !isDue) ? [] : (findCurrency(word) ?? []);
  });
}

/** The currency that a title or a section's title gives to the prices under it. */
export function currencyOfCaption(row: readonly Cell[]): string | undefined {
  const texts = row.filter(isWords);
  const currencies = [...new Set(texts.flatMap(currenciesIn))];
  if (currencies.length < 2) return currencies[0];
  throw invalid(
    `${quoted(texts.join(" "))} names ${listed(currencies, "and")}; write the currency in the price's head`,
  );
}
