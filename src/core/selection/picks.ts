import { currenciesOf } from "../catalogue/prices";
import type { Judgement } from "./check";
import { COMPARISONS, type Order, peakOf } from "./shortlist";

/** h. Beyond it seals, grease and corrosion end a screw's life long before fatigue does. */
export const HUNDRED_YEARS = 100 * 365.25 * 24;

/** A nut to look at first, and why. */
export interface Pick {
  readonly judgement: Judgement;
  readonly reasons: readonly string[];
}

function first(among: readonly Judgement[], order: Order): Judgement | undefined {
  return [...among].sort((a, b) => COMPARISONS[order](a, b) || COMPARISONS.best(a, b))[0];
}

/** Our own rule: a longer life is no gain where it takes more than this times the torque. */
const MOST_TORQUE = 1.5;

/** The thickest screw and the longest lead would always live longest, so only the next size up, with a like motor, competes. */
function longestLived(among: readonly Judgement[], smallest: Judgement): [string, Judgement | undefined] {
  const { d0 } = smallest.fitting.nut;
  const larger = among.map(({ fitting }) => fitting.nut.d0).filter((size) => size > d0);
  const greatest = larger.length > 0 ? Math.min(...larger) : d0;
  const torque = MOST_TORQUE * peakOf(smallest);
  const near = among.filter((each) => each.fitting.nut.d0 <= greatest && peakOf(each) <= torque);
  return [`longest life up to Ø${greatest}`, (smallest.life ?? 0) > HUNDRED_YEARS ? undefined : first(near, "life")];
}

/** Up to three: the smallest screw, the smallest motor, and the cheapest or else the longest-lived. */
export function picksOf(passing: readonly Judgement[]): Pick[] {
  const best = first(passing, "best");
  if (!best) return [];
  const sags = ({ asked }: Judgement): boolean => asked.includes("sag");
  const peers = passing.filter((each) => each.verdict === best.verdict && sags(each) === sags(best));
  const priced = peers.filter(({ fitting }) => fitting.nut.price !== undefined);
  const hasPrices = priced.length > 0 && currenciesOf(priced.map(({ fitting }) => fitting.nut)).length < 2;
  const thinnest = Math.min(...peers.map(({ fitting }) => fitting.nut.d0));
  const smallest = sags(best)
    ? best
    : (first(
        peers.filter(({ fitting }) => fitting.nut.d0 === thinnest),
        "best",
      ) ?? best);
  const wins: [string, Judgement | undefined][] = [
    [sags(best) ? "least sag" : "smallest screw", smallest],
    ["smallest motor", first(peers, "torque")],
    hasPrices ? ["cheapest", first(priced, "price")] : longestLived(peers, smallest),
  ];
  const winners = new Set(wins.flatMap(([, judgement]) => judgement ?? []));
  return [...winners].map((judgement) => ({
    judgement,
    reasons: wins.flatMap(([reason, winner]) => (winner === judgement ? [reason] : [])),
  }));
}
