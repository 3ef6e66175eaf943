import { equivalentsOf } from "../catalogue/equivalents";
import type { Nut } from "../catalogue/nut";
import { checkOrder, codeMaker, nutAsOrdered, type Order, withNut } from "../catalogue/order";
import { attempt } from "../errors";
import { isCoarser, matchOf, serves } from "./match";

/** AVIA makes no class coarser than 5 and none for transport, so it is asked for the next finer one. */
function offeredClass(nut: Nut, accuracy: string | undefined): string | undefined {
  if (accuracy === undefined || codeMaker(nut) !== "AVIA") return accuracy;
  return ["P5", "P3", "P1"].find((offered) => !isCoarser(offered, accuracy));
}

/** The other maker's screw for an order: the best that would serve it, or else the best that can be made. */
export function substituteFor(wanted: Order, sameSize: readonly Nut[]): Order | undefined {
  const candidates = equivalentsOf(nutAsOrdered(wanted), sameSize, wanted.threadLength)
    .map(({ nut }) => ({ ...withNut(wanted, nut), accuracy: offeredClass(nut, wanted.accuracy) }))
    .filter((order) => attempt(() => checkOrder(order)) === order);
  return candidates.find((order) => serves(matchOf(wanted, order))) ?? candidates[0];
}
