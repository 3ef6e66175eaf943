import { sizeOf } from "../catalogue/nut";
import type { Order } from "../catalogue/order";
import { invalid } from "../errors";
import { figure } from "../figures";
import { groupedBy } from "./groups";
import { type Item, orderKey, piecesOf, type QuotedLine, screwKey } from "./lines";
import { type Match, matchOf, serves } from "./match";
import { type Exchange, exchangeOf, missingRate, type Rates } from "./money";
import { distance, nearestAmong } from "./nearest";

export interface Offer {
  readonly line: QuotedLine;
  readonly match: Match["match"] | "extra" | "unread";
  readonly quantity?: number;
  /** In the home currency. */
  readonly total?: number;
  readonly remarks: readonly string[];
}

export interface ItemOffers {
  readonly item: Item;
  /** Those that serve it, the cheapest first; then those that differ, the nearest first. */
  readonly offers: readonly Offer[];
  readonly best?: Offer;
}

export interface Offers {
  readonly home?: string;
  readonly items: readonly ItemOffers[];
  /** The extras, and the lines that could not be read. */
  readonly others: readonly Offer[];
  /** The priced screws of a size that no item has. */
  readonly unasked: readonly QuotedLine[];
}

type ScrewLine = QuotedLine & { readonly order: Order; readonly price: number };

/** One supplier's prices for one order code, by rising quantity. */
type Breaks = readonly [ScrewLine, ...ScrewLine[]];

const MOST_OFFERS = 50_000;

function offerOf(
  line: QuotedLine,
  quantity: number,
  { match, remarks }: Pick<Offer, "match" | "remarks">,
  exchange: Exchange,
): Offer {
  const total = exchange.atHome((line.price ?? 0) * quantity, line.currency);
  const asides = [total === undefined && missingRate(line.currency), line.remark];
  return { line, match, quantity, total, remarks: [...remarks, ...asides].filter((text): text is string => !!text) };
}

/**
 * The break that `pieces` reaches, which counts all the list's lines with this code. Two lines for one quantity are
 * both offers: they may differ in delivery.
 */
function offersAt(breaks: Breaks, wanted: Order, quantity: number, pieces: number, exchange: Exchange): Offer[] {
  const from = ({ least = 1 }: ScrewLine): number => least;
  const least = from(breaks.filter((line) => from(line) <= pieces).at(-1) ?? breaks[0]);
  const found = matchOf(wanted, breaks[0].order);
  const tooFew = [`the price is for ${least} pieces or more`, ...(serves(found) ? [] : found.remarks)];
  const together = least > quantity ? [`the price from ${least} pieces, as the list has ${pieces} in all`] : [];
  const match: Match =
    least > pieces ? { match: "differs", remarks: tooFew } : { ...found, remarks: [...found.remarks, ...together] };
  return breaks.filter((line) => from(line) === least).map((line) => offerOf(line, quantity, match, exchange));
}

function ranked(item: Item, wanted: Order, offers: readonly Offer[]): ItemOffers {
  const serving = offers.filter(serves);
  const inOneCurrency = new Set(serving.map(({ line }) => line.currency)).size === 1;
  const areComparable = inOneCurrency || serving.every(({ total }) => total !== undefined);
  const cost = ({ total, line }: Offer): number => total ?? line.price ?? 0;
  if (areComparable)
    serving.sort((a, b) => cost(a) - cost(b) || Number(b.match === "exact") - Number(a.match === "exact"));
  const gap = ({ line }: Offer): number => distance(wanted, line.order ?? wanted);
  const differing = offers.filter((offer) => !serves(offer)).sort((a, b) => gap(a) - gap(b));
  return { item, offers: [...serving, ...differing], best: areComparable ? serving[0] : undefined };
}

/**
 * The codes to show against each item: those that serve it; those of its size that serve no item and are nearest to this
 * one; and the nearest of each supplier that has nothing else for it.
 */
function codesByItem(items: readonly Item[], codes: readonly Breaks[]): Set<Breaks>[] {
  const wanted = items.flatMap(({ order }, index) => (order ? [{ order, index }] : []));
  const shown = items.map(() => new Set<Breaks>());
  let count = 0;
  const show = (index: number, code: Breaks): void => {
    shown[index]?.add(code);
    if (++count > MOST_OFFERS)
      throw invalid(`items and quotes give more than ${figure(MOST_OFFERS)} offers; give fewer`);
  };
  const byScrew = groupedBy(codes, ([{ order }]) => screwKey(order));
  for (const { order, index } of wanted) {
    for (const code of byScrew.get(screwKey(order)) ?? []) if (serves(matchOf(order, code[0].order))) show(index, code);
  }
  const serving = new Set(shown.flatMap((own) => [...own]));
  const bySize = groupedBy(codes, ([{ order }]) => sizeOf(order.nut));
  for (const [size, ofSize] of groupedBy(wanted, ({ order }) => sizeOf(order.nut))) {
    const nearestItem = nearestAmong(ofSize, ({ order }) => order);
    for (const [supplier, own] of groupedBy(bySize.get(size) ?? [], ([line]) => line.supplier)) {
      for (const code of own) if (!serving.has(code)) show(nearestItem(code[0].order)?.index ?? 0, code);
      const nearestCode = nearestAmong(own, ([{ order }]) => order);
      for (const { order, index } of ofSize) {
        const hasOne = [...(shown[index] ?? [])].some(([line]) => line.supplier === supplier);
        if (!hasOne) show(index, nearestCode(order) ?? own[0]);
      }
    }
  }
  return shown;
}

export function offersFor(items: readonly Item[], quoted: readonly QuotedLine[], rates: Rates): Offers {
  const lines = quoted.filter(({ price, problem }) => price !== undefined || problem);
  const read = lines.filter(({ problem }) => !problem);
  const exchange = exchangeOf(
    read.map(({ currency }) => currency),
    rates,
  );
  const screws = read.filter((line): line is ScrewLine => line.order !== undefined);
  const codes: Breaks[] = [
    ...groupedBy(screws, ({ supplier, order }) => `${supplier}\n${orderKey(order)}`).values(),
  ].map((breaks) => breaks.sort((a, b) => (a.least ?? 1) - (b.least ?? 1)));
  const shown = codesByItem(items, codes);
  const pieces = piecesOf(items);
  const ofItem = (item: Item, index: number): ItemOffers => {
    const { order: wanted, quantity = 1 } = item;
    if (!wanted || item.problem) return { item, offers: [] };
    const inAll = pieces.get(orderKey(wanted)) ?? quantity;
    return ranked(
      item,
      wanted,
      [...(shown[index] ?? [])].flatMap((code) => offersAt(code, wanted, quantity, inAll, exchange)),
    );
  };
  const others = lines.flatMap((line): Offer[] => {
    if (line.problem) return [{ line, match: "unread", remarks: [line.problem] }];
    return line.order ? [] : [offerOf(line, 1, { match: "extra", remarks: [] }, exchange)];
  });
  const sizes = new Set(items.map(({ order }) => order && sizeOf(order.nut)));
  const unasked = screws.filter(({ order }) => !sizes.has(sizeOf(order.nut)));
  return { home: exchange.home, items: items.map(ofItem), others, unasked };
}
