import { tidy } from "../figures";
import { serves } from "./match";
import type { Offer, Offers } from "./offers";

/** What is bought from one supplier or several. A sum with an unknown part is unknown. */
export interface Basket {
  /** By item; `undefined` where nothing serves it. */
  readonly offers: readonly (Offer | undefined)[];
  readonly covered: number;
  readonly screws?: number;
  readonly extras?: number;
  readonly total?: number;
}

export interface Decision {
  /** How many of the items were read as screws, and how many of those an offer serves. */
  readonly wanted: number;
  readonly offered: number;
  /** By supplier: all that it can deliver. */
  readonly baskets: readonly Basket[];
  /** The cheapest way to buy every item that anyone offers. There is none while a rate is missing. */
  readonly split?: Basket;
}

/** The suppliers with the dearest extras are tried in every combination; any others are always at hand. */
const MOST_COMBINED = 10;

function sumOf(offers: readonly Offer[]): number | undefined {
  const sum = offers.reduce((total, offer) => total + (offer.total ?? NaN), 0);
  return Number.isNaN(sum) ? undefined : tidy(sum);
}

function basketOf(offers: readonly (Offer | undefined)[], charged: readonly Offer[]): Basket {
  const bought = offers.filter((offer) => offer !== undefined);
  return {
    offers,
    covered: bought.length,
    screws: sumOf(bought),
    extras: sumOf(charged),
    total: sumOf([...bought, ...charged]),
  };
}

/** A supplier's extras are paid once if anything is bought from it, so an item's best offer may not be worth taking. */
export function decide({ items, others }: Offers, suppliers: readonly string[]): Decision {
  const extras = others.filter(({ match }) => match === "extra");
  const serving = items.map(({ offers }) => offers.filter(serves));
  const from = (names: readonly string[]): (Offer | undefined)[] =>
    serving.map((offers) => offers.find(({ line }) => names.includes(line.supplier)));
  const baskets = suppliers.map((name) =>
    basketOf(
      from([name]),
      extras.filter(({ line }) => line.supplier === name),
    ),
  );
  const able = baskets.flatMap((basket, index) =>
    basket.covered > 0 ? [{ ...basket, name: suppliers[index] ?? "" }] : [],
  );
  const wanted = items.filter(({ item }) => item.order && !item.problem).length;
  const offered = serving.filter((offers) => offers.length > 0).length;
  const isUnrated =
    able.some(({ total }) => total === undefined) || serving.flat().some(({ total }) => total === undefined);
  if (isUnrated) return { wanted, offered, baskets };

  able.sort((a, b) => (b.extras ?? 0) - (a.extras ?? 0));
  let split: Basket | undefined;
  for (let leftOut = 0; leftOut < 2 ** Math.min(able.length, MOST_COMBINED); leftOut++) {
    const offers = from(
      able.filter((_, index) => index >= MOST_COMBINED || !((leftOut >> index) & 1)).map(({ name }) => name),
    );
    const charged = able.flatMap(({ name, covered }) => {
      const share = offers.filter((offer) => offer?.line.supplier === name).length;
      // A rebate is on the whole quotation.
      return extras.filter(
        ({ line, total = 0 }) => line.supplier === name && (total < 0 ? share === covered : share > 0),
      );
    });
    const basket = basketOf(offers, charged);
    if (!split || (basket.covered === split.covered && Number(basket.total) <= Number(split.total))) split = basket;
  }
  return { wanted, offered, baskets, split };
}
