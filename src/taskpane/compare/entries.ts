import type { Catalogue } from "../../cells/catalogue/catalogue";
import { findOrder } from "../../cells/catalogue/orderTerms";
import { sizeOf } from "../../core/catalogue/nut";
import { type Order, orderName, type Terms } from "../../core/catalogue/order";
import { attempt } from "../../core/errors";
import { screwDifferences } from "../../core/purchasing/match";
import { type EnquiryAxis, termsIn } from "../../sheets/purchasing/enquiryAxis";
import { EMPTY_FORM, formOf, onScrew, type OrderForm, readForm } from "./orderForm";

export const MOST_NUTS = 6;

/** A nut in the comparison, as the file keeps it. What its form leaves out follows the first nut's. */
export interface Entry {
  readonly name: string;
  readonly form: Partial<OrderForm>;
}

/** An entry whose nut the catalogue has. */
export interface Screw {
  readonly entry: Entry;
  readonly order: Order;
  readonly hasOwnScrew: boolean;
  /** Where its hand, lengths or class are not the first's. */
  readonly mismatches: readonly string[];
}

export function areEntries(stored: unknown): boolean {
  const isEntry = ({ name, form }: Partial<Entry>): boolean =>
    typeof name === "string" &&
    form instanceof Object &&
    Object.values(form).every((text) => typeof text === "string") &&
    [undefined, "left", "right"].includes(form.hand);
  return Array.isArray(stored) && stored.every((entry: unknown) => entry instanceof Object && isEntry(entry));
}

export function formFor(entry: Entry | undefined, first: Entry | undefined): OrderForm {
  return { ...EMPTY_FORM, ...first?.form, ...entry?.form };
}

export function entryOf(order: Order): Entry {
  return { name: orderName(order), form: formOf(order) };
}

/** An own nut is out of sight while its range is not in use, and comes back with it. */
export function screwsOf(entries: readonly Entry[], catalogue: Catalogue, axis?: EnquiryAxis): Screw[] {
  const known = entries.flatMap((entry) => {
    const named = attempt(() => findOrder(entry.name, catalogue));
    return named instanceof Error ? [] : [{ entry, named }];
  });
  const ofAxis = axis && known[0] && termsIn(axis, known[0].named.nut);
  const termsOf = (entry: Entry | undefined): Terms => readForm(formFor(entry, known[0]?.entry), ofAxis).terms;
  const drawing = termsOf(undefined);
  return known.map(({ entry, named }, index) => {
    const terms = termsOf(entry);
    const hasOwnScrew = index > 0 && entry.form.length !== undefined;
    // What the first leaves open, another may settle.
    const stated = Object.fromEntries(Object.entries(drawing).filter(([, value]) => value !== undefined));
    const mismatches = screwDifferences({ ...terms, ...stated }, terms);
    return { entry, order: onScrew(named, terms), hasOwnScrew, mismatches };
  });
}

/** The new first takes over the terms that it followed, and the old one keeps those that differ. */
export function withFirst(entries: readonly Entry[], entry: Entry): Entry[] {
  const [first] = entries;
  const [before, after] = [formFor(first, first), formFor(entry, first)];
  const isSameScrew = JSON.stringify(before) === JSON.stringify(after);
  const kept = isSameScrew ? {} : before.length ? before : { hand: before.hand };
  const others = entries.filter((other) => other !== entry);
  return [{ ...entry, form: after }, ...others.map((other) => (other === first ? { ...other, form: kept } : other))];
}

export function without(entries: readonly Entry[], entry: Entry): Entry[] {
  const [next, ...others] = entries.filter((other) => other !== entry);
  return next ? [entry === entries[0] ? { ...next, form: formFor(next, entry) } : next, ...others] : [];
}

/** The whole code of another size by the same maker is a new question, whose equivalents are then shown. */
export function leads(order: Order, held: Order | undefined): boolean {
  return (
    !held ||
    (order.length !== undefined && order.nut.maker === held.nut.maker && sizeOf(order.nut) !== sizeOf(held.nut))
  );
}

/** A code never changes an entry that has its lengths. It does give them to its nut where that has none yet. */
export function withOrder(entries: readonly Entry[], order: Order, isLeading: boolean): readonly Entry[] {
  const entry = entryOf(order);
  const [first] = entries;
  const termsOf = (each: Entry): string => JSON.stringify(formFor(each, first));
  const same = entries.filter(({ name }) => name === entry.name);
  const isBare = Object.keys(entry.form).length === 0;
  if (same.some((other) => isBare || termsOf(other) === termsOf(entry))) return entries;
  const open = same.find(({ form }) => !form.length && order.length !== undefined);
  if (open) return entries.map((other) => (other === open ? entry : other));
  return isLeading && first ? withFirst([...entries, entry], entry) : [...entries, entry];
}
