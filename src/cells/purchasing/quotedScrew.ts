import type { Order } from "../../core/catalogue/order";
import { attempt, invalid, quoted } from "../../core/errors";
import { type Entry, orderKey } from "../../core/purchasing/lines";
import { printedCatalogue } from "../catalogue/catalogue";
import { hasCodeMark, looksLikeScrew, refuseContradiction } from "../catalogue/codeInText";
import { HANDS, readOrderCode } from "../catalogue/orderTerms";
import { isExtraLine } from "../catalogue/priceTerms";
import type { Cell } from "../values/cell";
import { cellText } from "./items";
import type { QuoteColumns } from "./quoteColumns";

/** A line that opens with such work is no screw, even if it names the screw that it is for. */
const WORK =
  /^(?:ends? |extra |additional )?(?:machining|certif|inspection|report|repair|spare|nut for|obróbk|atest|świadect|protok|napraw|regener|nakrętka do|dopłat|обробк|обработ|сертиф|ремонт)/i;

/** A remark may say "2 left in stock", so only these words count there. */
const THREAD_IN_REMARK =
  /(?:left|right)[ -]hand|\b[LR]H\b|(?:lew|praw)(?:y|o(?:sk|zw)\S*)|(?:левая|правая|ліва|права) (?:резьба|різьба)|(?:class|klasa|класс?) ?\d/gi;

function orderOf(row: readonly Cell[], texts: readonly string[], { terms, remarks }: QuoteColumns): Order {
  const codes = texts.filter(hasCodeMark);
  const orders = (codes.length > 0 ? codes : [texts.join(" ")]).map((text) => readOrderCode(text, printedCatalogue()));
  const order = orders.find(({ length }) => length !== undefined) ?? (orders[0] as Order);
  if (
    orders.some((other) => (other.length === undefined ? other.nut !== order.nut : orderKey(other) !== orderKey(order)))
  ) {
    throw invalid(`the line has two codes, ${codes.map(quoted).join(" and ")}; head the one that is priced "offered"`);
  }
  const stated = terms.map(([word, index]) => {
    const text = cellText(row[index]);
    return word === "hand" ? (HANDS.find(text) ?? text) : `${word} ${text}`;
  });
  const remarked = remarks.flatMap((index) => cellText(row[index]).match(THREAD_IN_REMARK) ?? []);
  for (const words of [...texts.filter((text) => !hasCodeMark(text)), ...stated, ...remarked]) {
    refuseContradiction(words, order);
  }
  return order;
}

/** What a row of a quotation is for: a screw, a screw that cannot be read, or something else. */
export function entryOf(row: readonly Cell[], columns: QuoteColumns): Entry {
  const textsIn = (indexes: readonly number[]): string[] =>
    [...new Set(indexes.map((index) => cellText(row[index])))].filter((text) => text !== "" && text !== "0");
  const offered = textsIn(columns.offered);
  const texts = offered.some(looksLikeScrew) ? offered : textsIn([...columns.texts, ...columns.offered]);
  const whole = texts.join(" ");
  // The service leads, so that the line is one again when it is read a second time.
  const service = texts.find((text) => WORK.test(text) || isExtraLine(text));
  if (service) return { text: [service, ...texts.filter((text) => text !== service)].join(" ") };
  if (!looksLikeScrew(whole) && !whole.startsWith("#")) return { text: whole };
  const order = attempt(() => orderOf(row, texts, columns));
  return order instanceof Error
    ? { text: whole, problem: order.message }
    : { text: texts.find(hasCodeMark) ?? whole, order };
}
