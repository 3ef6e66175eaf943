import { sizeOf } from "../catalogue/nut";
import { type Order, orderCode, orderName } from "../catalogue/order";
import { attempt } from "../errors";

/** A line of a parts list or a quotation: a screw, one that could not be read, or with neither field something else. */
export interface Entry {
  readonly text: string;
  readonly order?: Order;
  readonly problem?: string;
}

export interface Item extends Entry {
  readonly quantity?: number;
}

export interface QuotedLine extends Entry {
  readonly supplier: string;
  /** Of one screw, or of the whole of an extra. */
  readonly price?: number;
  readonly currency?: string;
  /** The quantity from which a screw's price holds. */
  readonly least?: number;
  /** In days, or as the supplier wrote it. */
  readonly delivery?: number | string;
  readonly remark?: string;
}

/** Whether a line is meant as a screw, be it read or not. */
export function isScrew({ order, problem }: Entry): boolean {
  return order !== undefined || problem !== undefined;
}

/** What two screws must share for one to serve as the other. */
export function screwKey({ nut, hand, length, threadLength }: Order): string {
  return [sizeOf(nut), hand, length, threadLength].join();
}

/** The same for every spelling of one order. */
export function orderKey(order: Order): string {
  return [screwKey(order), orderName(order), order.accuracy, Number(order.ends ?? 0)].join();
}

/** How many of each order a list asks for in all its lines, by `orderKey`. */
export function piecesOf(items: readonly Item[]): Map<string, number> {
  const pieces = new Map<string, number>();
  for (const { order, problem, quantity = 1 } of items) {
    if (order && !problem) pieces.set(orderKey(order), quantity + (pieces.get(orderKey(order)) ?? 0));
  }
  return pieces;
}

/** The order code as its maker writes it; where there is no whole one, the text as it came. */
export function codeOf({ text, order }: Entry): string {
  const code = order && attempt(() => orderCode(order));
  return typeof code === "string" ? code : text;
}
