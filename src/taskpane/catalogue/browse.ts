import type { Catalogue } from "../../cells/catalogue/catalogue";
import { searchNuts } from "../../cells/catalogue/search";
import { isBlank } from "../../cells/values/cell";
import { NOT_NEGATIVE, readQuantity } from "../../cells/values/quantity";
import type { Nut } from "../../core/catalogue/nut";
import { attempt, BallScrewError } from "../../core/errors";

export const CHOICE_FILTERS = ["maker", "series", "d0", "lead", "form"] as const;
export type ChoiceFilter = (typeof CHOICE_FILTERS)[number];

type Comparison = (a: Nut, b: Nut) => number;

/** Nuts without the figure come last, whichever way the list runs. */
function by(figureOf: (nut: Nut) => number | undefined, direction = 1): Comparison {
  const rank = (nut: Nut): number => direction * (figureOf(nut) ?? direction * Number.MAX_VALUE);
  return (a, b) => Math.sign(rank(a) - rank(b));
}

export const ORDERS = {
  Size: (a, b) => a.d0 - b.d0 || a.lead - b.lead || by((nut) => nut.C)(a, b),
  Name: (a, b) => a.name.localeCompare(b.name, "en", { numeric: true }),
  "Lowest C": by((nut) => nut.C),
  "Highest C": by((nut) => nut.C, -1),
  "Highest C0": by((nut) => nut.C0, -1),
  "Shortest nut": by((nut) => nut.length),
  "Slimmest body": by((nut) => nut.body),
} satisfies Record<string, Comparison>;

/** An empty text is no condition. */
export interface Browsing extends Readonly<Record<ChoiceFilter, string>> {
  readonly query: string;
  readonly leastRating: string;
  readonly order: keyof typeof ORDERS;
}

export const NO_FILTERS = { maker: "", series: "", d0: "", lead: "", form: "", leastRating: "" };

export function choicesOf(filter: ChoiceFilter, nuts: readonly Nut[]): string[] {
  const values = new Set(nuts.flatMap((nut) => nut[filter] ?? []));
  return [...values].sort((a, b) => Number(a) - Number(b) || String(a).localeCompare(String(b))).map(String);
}

export function browse(browsing: Browsing, catalogue: Catalogue): { nuts: Nut[]; ratingError?: string } {
  const least = isBlank(browsing.leastRating)
    ? undefined
    : attempt(() => readQuantity(browsing.leastRating, "N", "least C", NOT_NEGATIVE));
  if (least instanceof BallScrewError) return { nuts: [], ratingError: least.message };
  const nuts = searchNuts(browsing.query, catalogue).filter(
    (nut) =>
      CHOICE_FILTERS.every((filter) => browsing[filter] === "" || browsing[filter] === String(nut[filter])) &&
      (least === undefined || (nut.C ?? -1) >= least),
  );
  return { nuts: nuts.sort(ORDERS[browsing.order]) };
}
