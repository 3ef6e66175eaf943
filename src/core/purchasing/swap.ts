import { badgeOf, differencesOf, type Equivalent, inPlaceOf } from "../catalogue/equivalents";
import { sizeOf } from "../catalogue/nut";
import { nutAsOrdered, type Order } from "../catalogue/order";
import { changesOf } from "./redesign";

/** One nut in the place of another, whatever their makers and sizes. */
export interface Swap extends Equivalent {
  readonly badge: string;
  readonly differences: string;
}

export const REDESIGN = "redesign";

/** The nut must fit on its own screw's thread, which is the wanted one's unless its code gives another. */
export function swapOf(wanted: Order, offered: Order): Swap {
  const [original, nut] = [nutAsOrdered(wanted), nutAsOrdered(offered)];
  const other = inPlaceOf(original, nut, offered.threadLength ?? wanted.threadLength);
  return sizeOf(nut) === sizeOf(original)
    ? { ...other, badge: badgeOf(original, other), differences: differencesOf(original, other) }
    : { ...other, fit: "rework", badge: REDESIGN, differences: changesOf(original, nut) };
}
