import type { Order } from "../catalogue/order";

/** The search looks at this many on each side of the wanted length. */
const NEIGHBOURS = 12;

/** How far a screw is from one of its size. It only places and orders the offers that differ. */
export function distance(wanted: Order, { nut, length = 0, threadLength = 0, hand, accuracy }: Order): number {
  const lengths = Math.abs(length - (wanted.length ?? 0)) + Math.abs(threadLength - (wanted.threadLength ?? 0));
  return lengths + Number(nut !== wanted.nut) + Number(hand !== wanted.hand) + Number(accuracy !== wanted.accuracy);
}

/** Finds the nearest of many things of one size by halving, so that long lists stay quick. */
export function nearestAmong<T>(things: readonly T[], orderOf: (thing: T) => Order): (wanted: Order) => T | undefined {
  const lengthOf = (thing: T): number => orderOf(thing).length ?? 0;
  const sorted = [...things].sort((a, b) => lengthOf(a) - lengthOf(b));
  return (wanted) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (lengthOf(sorted[middle] as T) < (wanted.length ?? 0)) low = middle + 1;
      else high = middle;
    }
    const near = sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS);
    const gaps = near.map((thing) => distance(wanted, orderOf(thing)));
    return near[gaps.indexOf(Math.min(...gaps))];
  };
}
