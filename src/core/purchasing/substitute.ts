import { drawbacksOf, type Equivalent, equivalentsOf } from "../catalogue/equivalents";
import type { Nut } from "../catalogue/nut";
import { checkOrder, codeMaker, nutAsOrdered, type Order, withNut } from "../catalogue/order";
import { attempt } from "../errors";
import { isCoarser, matchOf, serves } from "./match";

/** The other maker's screw for an order. */
export interface Substitute {
  readonly order: Order;
  readonly equivalent: Equivalent;
  /** The fit and its drawbacks, such as "drop-in, backlash". */
  readonly badge: string;
}

/** AVIA makes no class coarser than 5 and none for transport, so it is asked for the next finer one. */
function offeredClass(nut: Nut, accuracy: string | undefined): string | undefined {
  if (accuracy === undefined || codeMaker(nut) !== "AVIA") return accuracy;
  return ["P5", "P3", "P1"].find((offered) => !isCoarser(offered, accuracy));
}

/** The best equivalent among `sameSize` that a quotation would be accepted for; failing that, the best of all. */
export function substituteFor(wanted: Order, sameSize: readonly Nut[]): Substitute | undefined {
  const original = nutAsOrdered(wanted);
  const candidates = equivalentsOf(original, sameSize, wanted.threadLength).map((equivalent) => ({
    equivalent,
    order: { ...withNut(wanted, equivalent.nut), accuracy: offeredClass(equivalent.nut, wanted.accuracy) },
  }));
  const best =
    candidates.find(({ order }) => serves(matchOf(wanted, order)) && attempt(() => checkOrder(order)) === order) ??
    candidates[0];
  return best && { ...best, badge: [best.equivalent.fit, ...drawbacksOf(original, best.equivalent)].join(", ") };
}
