import { invalid, quoted } from "../../core/errors";
import { findCurrency, isGrossHead } from "../catalogue/price";
import { namesOtherBasis } from "../catalogue/priceTerms";
import { type Column, wholeHead } from "../tables/layout";
import { isFigure } from "../tables/tableRows";
import type { Grid } from "../values/cell";
import { codeColumns, layOutList, type List, roleOfHead, twoColumns } from "./listColumns";

export interface PriceColumn {
  readonly index: number;
  readonly currency?: string;
  /** The quantity from which its prices hold, where its head names one. */
  readonly least?: number;
}

/** The indexes of a quotation's columns. A role that it lacks has -1, under which no row has a cell. */
export interface QuoteColumns extends Readonly<
  Record<
    "supplier" | "currency" | "least" | "quantity" | "discount" | "delivery" | "position" | "unit" | "problem",
    number
  >
> {
  readonly list: List;
  readonly offered: readonly number[];
  readonly texts: readonly number[];
  readonly remarks: readonly number[];
  /** Columns that say more of the screw, each with the word that makes a phrase of its cell. */
  readonly terms: readonly (readonly [word: string, index: number])[];
  readonly prices: readonly PriceColumn[];
  readonly total?: PriceColumn;
  /** Of a bare delivery time, unless that is days. */
  readonly deliveryUnit?: string;
}

const TIER = /(?:from|od|от|від|≥|>=) ?(\d+)|(?<![\d.,])(\d{1,3}) ?(?:\+|[-–] ?\d|pcs?|szt|шт)/i;
const AFTER_DISCOUNT = /after|po rab|po upu|со скид|зі зниж/i;
const TAX = /vat|tax|podat|brutto|gross|ндс|пдв/i;
const LIST_PRICE = /list price|katalog|cennik|target/i;

/** The one currency that a head names. */
function currencyIn(text: string): string | undefined {
  const [first, second] = new Set(text.split(/[\s,;:/()[\]]+/).flatMap((word) => findCurrency(word) ?? []));
  return second ? undefined : first;
}

/** A price that is not net and for one piece would be compared with others that are. */
export function requirePlainPrices(text: string, label: string): void {
  if (namesOtherBasis(text))
    throw invalid(`${label} says ${quoted(text)}; give each screw's whole price for one piece`);
  if (isGrossHead(text) && !/\bnet|нетто/i.test(text)) {
    throw invalid(`${label} says ${quoted(text)}, and net prices are compared; give those, or remove the words on tax`);
  }
}

function priceColumn(column: Column, label: string): PriceColumn {
  const head = [isTier(column) && column.group, wholeHead(column)].filter(Boolean).join(" ");
  requirePlainPrices(head, label);
  const [, from, count = from] = TIER.exec(head) ?? [];
  const isPerPiece = /(?:per|za|за) 1(?!\d)/i.test(head);
  return { index: column.index, currency: currencyIn(head), least: count && !isPerPiece ? Number(count) : undefined };
}

function isTier({ name }: Column): boolean {
  return TIER.test(name);
}

/** Net before gross, and what is to be paid before a list price. */
function preferred(columns: readonly Column[]): Column[] {
  const tests = [
    (head: string) => !isGrossHead(head),
    (head: string) => AFTER_DISCOUNT.test(head),
    (head: string) => !LIST_PRICE.test(head),
  ];
  return tests.reduce(
    (left, test) => {
      const passing = left.filter((column) => test(wholeHead(column)));
      return passing.length > 0 ? passing : left;
    },
    [...columns],
  );
}

function moneyColumns(list: List, label: string): Pick<QuoteColumns, "prices" | "total" | "discount"> {
  const tiers = list.columns.filter(
    (column) => isTier(column) && roleOfHead(column.group ?? column.above.join(" ")) === "price",
  );
  const all = [...new Set([...list.withRole("price"), ...tiers])];
  let [prices, totals] = [preferred(all), preferred(list.withRole("total"))];
  // Beside "unit price", a plain "price" is the line's.
  const perPiece = prices.filter((column) => /unit|each|jedn|\/ ?szt|ед|од\./i.test(wholeHead(column)));
  if (prices.length === 2 && perPiece.length === 1) {
    [prices, totals] = [perPiece, totals.length > 0 ? totals : prices.filter((column) => column !== perPiece[0])];
  }
  const [first, second] = prices.length > 0 ? prices : totals;
  if (first && second && (prices.length === 0 || !prices.every(isTier))) throw twoColumns(label, first, second);
  const [total] = totals.filter((column) => prices.length === 0 || !isGrossHead(wholeHead(column)));
  const isDiscounted =
    first &&
    (AFTER_DISCOUNT.test(wholeHead(first)) ||
      all.some((other) => other !== first && LIST_PRICE.test(wholeHead(other))));
  return {
    prices: prices.map((column) => priceColumn(column, label)),
    total: total && priceColumn(total, label),
    discount: isDiscounted ? -1 : (list.only("discount")?.index ?? -1),
  };
}

/** Without heads, the columns stand in the order of the function's help. */
const PLAIN_HEADS = ["supplier", "code", "price", "currency", "min quantity", "delivery"];

export function layOutQuotes(table: Grid, label: string): QuoteColumns {
  const headed = layOutList(table, label, ["price", "total"]);
  const width = headed.columns.length;
  if (headed.headRow < 0 && (width < 3 || width > PLAIN_HEADS.length || codeColumns(headed)[0]?.index !== 1)) {
    throw invalid(
      `${label} needs a head row with "code" and "price", and perhaps "supplier", "currency", "min quantity" and "delivery"`,
    );
  }
  const list = headed.headRow < 0 ? layOutList([PLAIN_HEADS.slice(0, width), ...table], label, ["price"]) : headed;
  const money = moneyColumns(list, label);
  const isOtherMoney = (column: Column): boolean =>
    currencyIn(wholeHead(column)) !== undefined &&
    !TAX.test(wholeHead(column)) &&
    !money.prices.some(({ index }) => index === column.index);
  const charge = [...list.withRole("charge"), ...list.withRole(undefined).filter(isOtherMoney)].find(({ index }) =>
    list.table.slice(list.firstRow).some((row) => isFigure(row[index]) && row[index] !== 0),
  );
  if (charge) {
    throw invalid(
      `${label} column ${quoted(wholeHead(charge))} may add to the prices; add it to them, or give it a line of its own`,
    );
  }
  const indexes = (columns: readonly Column[]): number[] => [...new Set(columns.map(({ index }) => index))];
  const texts = indexes([...codeColumns(list), ...list.withRole("text")]);
  const offered = indexes(list.withRole("offered"));
  if (texts.length + offered.length === 0) throw invalid(`${label} needs a column headed "code"`);
  const at = (role: Parameters<List["only"]>[0]): number => list.only(role)?.index ?? -1;
  const [delivery] = list.withRole("delivery");
  return {
    list,
    ...money,
    supplier: at("supplier"),
    currency: at("currency"),
    least: at("least"),
    quantity: at("quantity"),
    problem: at("problem"),
    position: list.withRole("position")[0]?.index ?? -1,
    unit: list.withRole("unit")[0]?.index ?? -1,
    delivery: delivery?.index ?? -1,
    deliveryUnit:
      delivery &&
      /weeks|week|tyg\p{L}*|нед\p{L}*|тиж\p{L}*|months|mies\p{L}*|мес\p{L}*/iu.exec(wholeHead(delivery))?.[0],
    offered,
    texts,
    remarks: indexes(list.withRole("remark")),
    terms: (["hand", "class", "length"] as const).flatMap((role) =>
      list.withRole(role).map(({ index }) => [role, index] as const),
    ),
  };
}

/** The heads of the columns that play no part. */
export function unreadHeads({ list, texts, prices }: QuoteColumns): string[] {
  const used = [...texts, ...prices.map(({ index }) => index)];
  return list.withRole(undefined).flatMap((column) => (used.includes(column.index) ? [] : wholeHead(column) || []));
}
