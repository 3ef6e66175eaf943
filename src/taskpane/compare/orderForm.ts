import { readCodeClass, readCodeLength, readEnds, readPieces } from "../../cells/catalogue/orderTerms";
import { type Cell, isBlank } from "../../cells/values/cell";
import type { Nut } from "../../core/catalogue/nut";
import { type Hand, type Order, type Terms, withNut } from "../../core/catalogue/order";
import { attempt } from "../../core/errors";

/** The order's fields, as typed. */
export interface OrderForm {
  readonly length: string;
  readonly threadLength: string;
  readonly accuracy: string;
  readonly hand: Hand;
  readonly ends: string;
  readonly quantity: string;
  readonly customer: string;
  readonly contact: string;
  readonly drawing: string;
  readonly note: string;
}

export const EMPTY_FORM: OrderForm = {
  length: "",
  threadLength: "",
  accuracy: "",
  hand: "right",
  ends: "",
  quantity: "",
  customer: "",
  contact: "",
  drawing: "",
  note: "",
};

export interface ReadForm {
  readonly terms: Terms;
  readonly quantity?: number;
  readonly errors: Readonly<Partial<Record<keyof OrderForm, string>>>;
}

/** A code with lengths describes a whole screw, so nothing of an earlier code stays. A name changes only what it says. */
export function formWithTerms(
  form: OrderForm,
  { length, threadLength, accuracy = "", hand, ends = "" }: Terms,
): OrderForm {
  if (length === undefined) return { ...form, hand: hand ?? form.hand };
  return {
    ...form,
    length: String(length),
    threadLength: String(threadLength ?? ""),
    accuracy,
    hand: hand ?? "right",
    ends,
  };
}

/** A blank field is unknown, unless the axis gives it. */
export function readForm(form: OrderForm, ofAxis: Terms = {}): ReadForm {
  const errors: Partial<Record<keyof OrderForm, string>> = {};
  const read = <T>(key: keyof OrderForm, label: string, reader: (cell: Cell, label: string) => T): T | undefined => {
    const value = isBlank(form[key]) ? undefined : attempt(() => reader(form[key], label));
    if (!(value instanceof Error)) return value;
    errors[key] = value.message;
    return undefined;
  };
  const terms = {
    length: read("length", "screw length", readCodeLength) ?? ofAxis.length,
    threadLength: read("threadLength", "thread length", readCodeLength),
    accuracy: read("accuracy", "class", readCodeClass) ?? ofAxis.accuracy,
    hand: form.hand,
    ends: read("ends", "ends", readEnds),
  };
  return { terms, quantity: read("quantity", "quantity", readPieces), errors };
}

/** The nut as its name describes it, on the screw of the form. */
export function onScrew({ nut, circuits, flange }: Order, terms: Terms): Order {
  return { ...withNut(terms, nut), circuits, flange };
}

/** "1 234.50 PLN" for this many pieces. */
export function priceText({ price = 0, currency = "" }: Nut, pieces: number): string {
  const amount = (price * pieces).toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  return `${amount.replaceAll(",", "\u00a0")} ${currency}`.trim();
}
