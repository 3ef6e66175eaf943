import { tidy } from "../figures";

/** What one unit of each currency is worth in the home currency, which is the one worth 1. */
export type Rates = ReadonlyMap<string, number>;

export interface Exchange {
  readonly home?: string;
  /** `undefined` where the currency has no rate. */
  readonly atHome: (amount: number, currency: string | undefined) => number | undefined;
}

/** Prices that are all in one currency need no rate. A price with no currency, among others, is never guessed. */
export function exchangeOf(currencies: readonly (string | undefined)[], rates: Rates): Exchange {
  const home = [...rates].find(([, worth]) => worth === 1)?.[0];
  const [only, ...others] = new Set(currencies);
  const needsNoRate = others.length === 0 && (only === undefined || (home === undefined && !rates.has(only)));
  return {
    home: needsNoRate ? only : home,
    atHome: (amount, currency) => {
      const worth = needsNoRate ? 1 : rates.get(currency ?? "");
      return worth === undefined ? undefined : tidy(amount * worth);
    },
  };
}

export function missingRate(currency: string | undefined): string {
  return currency ? `no rate for ${currency}` : "no currency is stated";
}

/** "1 234.50 PLN", with no-break spaces between the digits. */
export function moneyText(amount: number, currency = ""): string {
  return `${amount.toFixed(2).replace(/\B(?=(\d{3})+\.)/g, "\u00a0")} ${currency}`.trim();
}
