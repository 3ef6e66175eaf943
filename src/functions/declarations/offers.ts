import { readPartsList } from "../../cells/purchasing/items";
import { readQuotes } from "../../cells/purchasing/quotes";
import { readCurrency, readRates } from "../../cells/purchasing/rates";
import type { Value } from "../../cells/values/cell";
import { vocabulary } from "../../cells/values/words";
import { invalid } from "../../core/errors";
import { adviceOf, basketRemark, isComplete } from "../../core/purchasing/advice";
import { type Basket, type Decision, decide } from "../../core/purchasing/decision";
import { groupedBy } from "../../core/purchasing/groups";
import { codeOf, type Item, isScrew, screwKey } from "../../core/purchasing/lines";
import { serves } from "../../core/purchasing/match";
import { type ItemOffers, type Offer, type Offers, offersFor } from "../../core/purchasing/offers";
import {
  cellArgument,
  gridArgument,
  optional,
  optionalGrid,
  textArgument,
  withDefault,
  wordArgument,
} from "../arguments";
import { declare } from "../declaration";

const group = "Catalogue";
const source = "Our own rules, on the makers' catalogues";
const MOST_SUPPLIERS = 50;

export const OFFER_HEADS = [
  "item",
  "quantity",
  "supplier",
  "offered",
  "match",
  "unit price",
  "currency",
  "total",
  "delivery",
  "best",
  "remark",
];
export const QUOTATION_HEADS = [
  "supplier",
  "code",
  "price",
  "currency",
  "min quantity",
  "delivery",
  "remark",
  "problem",
];

const items = gridArgument(
  { name: "items", help: "The parts list: order codes and quantities" },
  (grid) => readPartsList(grid).items,
);
const quotes = gridArgument(
  { name: "quotes", help: "Heads supplier, code, price, and perhaps currency, min quantity, delivery" },
  readQuotes,
);
const rates = optionalGrid(
  gridArgument(
    { name: "rates", help: "Each currency and its worth in the home currency, which is the one worth 1" },
    readRates,
  ),
);

const VIEWS = vocabulary({ items: "", totals: "total, suppliers" });

const CODE = "3VNBK3-40x10x1000x800x3";
const EXAMPLE = [
  [[CODE, 2]],
  [
    ["supplier", "code", "price"],
    ["AVIA", CODE, 2100],
  ],
];

/** Why an item has no offers, or what was assumed of it. */
function itemRemark(item: Item): string | false {
  if (!isScrew(item)) return "no ball screw";
  return item.problem ?? (item.quantity === undefined && "no quantity is given, so 1 is counted");
}

function joined(remarks: readonly (string | false | undefined)[]): string {
  return remarks.filter(Boolean).join("; ");
}

function offerRow({ line, match, quantity, total, remarks }: Offer, of?: ItemOffers, isBest = false): Value[] {
  const priced = match === "unread" ? [] : [line.price, line.currency, total, line.delivery];
  const [price = "", currency = "", sum = "", delivery = ""] = priced;
  const remark = joined([...remarks, of && itemRemark(of.item)]);
  return [
    of ? codeOf(of.item) : "",
    quantity ?? "",
    line.supplier,
    codeOf(line),
    match,
    price,
    currency,
    sum,
    delivery,
    isBest ? "yes" : "",
    remark,
  ];
}

function itemRows(of: ItemOffers): Value[][] {
  const { item, offers, best } = of;
  if (offers.length > 0) return offers.map((offer) => offerRow(offer, of, offer === best));
  const match = item.problem ? "unread" : "no offer";
  return [
    [codeOf(item), item.quantity ?? (item.problem ? "" : 1), "", "", match, "", "", "", "", "", itemRemark(item) || ""],
  ];
}

function sideBySide({ items: all, others }: Offers, { split }: Decision, suppliers: readonly string[]): Value[][] {
  const unread = groupedBy(others, ({ line }) => (line.order ? screwKey(line.order) : ""));
  const rows = all.flatMap(({ item, offers }, index) => {
    if (!isScrew(item)) return [];
    const chosen = split?.offers[index];
    // A line for this screw whose price is not read says more than one for another screw.
    const shown = [
      ...offers.filter(serves),
      ...(unread.get(item.order ? screwKey(item.order) : "none") ?? []),
      ...offers,
    ];
    const own = suppliers.map((name) => shown.find(({ line }) => line.supplier === name));
    const remarks = own.map(
      (offer) =>
        offer &&
        offer.remarks.length > 0 &&
        (offer === chosen || !serves(offer) || offer.total === undefined) &&
        `${offer.line.supplier}: ${joined([offer.match === "equivalent" && codeOf(offer.line), ...offer.remarks])}.`,
    );
    const otherwise = item.problem ? "unread" : offers.some(serves) ? "" : "no offer";
    const cells = own.flatMap((offer) => [
      offer?.match ?? (item.problem ? "" : "no offer"),
      offer?.total ?? "",
      offer?.line.delivery ?? "",
    ]);
    const remark = [itemRemark(item), ...remarks].filter(Boolean).join(" ");
    return [
      [
        codeOf(item),
        item.quantity ?? (item.problem ? "" : 1),
        chosen?.line.supplier ?? otherwise,
        chosen?.total ?? "",
        ...cells,
        remark,
      ],
    ];
  });
  const heads = suppliers.flatMap((name) => [name, `${name} total`, `${name} delivery`]);
  return [["item", "quantity", "buy from", "total", ...heads, "remark"], ...rows];
}

function totals(offers: Offers, decision: Decision, suppliers: readonly string[]): Value[][] {
  const rowOf = (name: string, basket: Basket | undefined, remark: string): Value[] => [
    name,
    `${basket?.covered ?? decision.offered} of ${decision.wanted}`,
    basket?.screws ?? "",
    basket?.extras ?? "",
    (basket && isComplete(basket, decision) ? basket.total : undefined) ?? "",
    offers.home ?? "",
    remark,
  ];
  return [
    ["buy from", "items", "screws", "extras", "total", "currency", "remark"],
    rowOf("the cheapest split", decision.split, adviceOf(offers, decision, suppliers)),
    ...decision.baskets.map((basket, index) =>
      rowOf(suppliers[index] ?? "", basket, basketRemark(basket, decision, offers.home)),
    ),
  ];
}

export const OFFER_FUNCTIONS = [
  declare({
    name: "OFFERS",
    group,
    summary: "Each item of a parts list with the quoted lines that could serve it, and the best of them.",
    remarks: [
      'The match is "exact", "equivalent" or "differs". An equivalent is a drop-in with the same lengths and hand, a class no coarser, a printed C no lower, no preload lost, and a nut at most 10 mm longer. An offer that differs is never the best, and the remark says how it differs.',
      "Of a supplier's quantity breaks, the one that the list's quantity of that code reaches is taken. The total is in the home currency. While an item's offers are in currencies that cannot be compared, none is the best.",
      'An item with no line has "no offer". Lines that are no screws follow as "extra", and those that cannot be read as "unread", with the reason.',
    ],
    args: [items, quotes, rates],
    returns: "table",
    source,
    example: { args: EXAMPLE, result: [OFFER_HEADS.slice(0, 8), [CODE, 2, "AVIA", CODE, "exact", 2100, "", 4200]] },
    compute: (wanted, lines, worths = new Map()) => {
      const offers = offersFor(wanted, lines, worths);
      return [OFFER_HEADS, ...offers.items.flatMap(itemRows), ...offers.others.map((offer) => offerRow(offer))];
    },
  }),
  declare({
    name: "DECISION",
    group,
    summary: "The offers of BS.OFFERS side by side, each supplier's total, and the cheapest way to split the order.",
    remarks: [
      "A supplier's extras are paid once if anything is bought from it, so the split may pass over an item's best offer. A supplier that lacks an item which another serves has no total.",
      'In "totals", the remark of the first row says what to buy and what the sums leave out.',
    ],
    args: [
      items,
      quotes,
      rates,
      withDefault(wordArgument({ name: "view", help: '"items" or "totals"' }, VIEWS), "items"),
    ],
    returns: "table",
    source,
    example: {
      args: EXAMPLE,
      result: [
        ["item", "quantity", "buy from", "total"],
        [CODE, 2, "AVIA", 4200],
      ],
    },
    compute: (wanted, lines, worths = new Map(), view) => {
      const suppliers = [...new Set(lines.map(({ supplier }) => supplier))];
      if (suppliers.length > MOST_SUPPLIERS) {
        throw invalid(`quotes must name at most ${MOST_SUPPLIERS} suppliers; got ${suppliers.length}`);
      }
      const offers = offersFor(wanted, lines, worths);
      return (view === "items" ? sideBySide : totals)(offers, decide(offers, suppliers), suppliers);
    },
  }),
  declare({
    name: "QUOTATION",
    group,
    summary: "A supplier's quotation as it is read, in the columns that BS.OFFERS takes.",
    remarks: [
      "Put several under each other, heads and all, to compare quotations of different layouts. A screw's price is net, for one piece and after any discount; an extra's is for all of it.",
    ],
    args: [
      gridArgument(
        { name: "quotation", help: "The quotation, with its heads and the titles above them" },
        (grid) => grid,
      ),
      optional(textArgument({ name: "supplier", help: "Its supplier, where it has no column for that" })),
      optional(cellArgument({ name: "currency", help: "The currency of the prices that state none" }, readCurrency)),
    ],
    returns: "table",
    source,
    example: {
      args: [
        [
          ["Nazwa", "Cena netto [zł]"],
          [`Śruba kulowa ${CODE}`, "2 100,00"],
        ],
      ],
      result: [QUOTATION_HEADS.slice(0, 4), ["AVIA", CODE, 2100, "PLN"]],
    },
    compute: (grid, supplier, currency) => [
      QUOTATION_HEADS,
      ...readQuotes(grid, "quotation", { supplier, currency }).map((line) =>
        [
          line.supplier,
          codeOf(line),
          line.price,
          line.currency,
          line.least,
          line.delivery,
          line.remark,
          line.problem,
        ].map((cell) => cell ?? ""),
      ),
    ],
  }),
];
