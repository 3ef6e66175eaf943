import { readCodeClass, readCodeLength, readEnds } from "../../cells/catalogue/orderTerms";
import { type Cell, isBlank } from "../../cells/values/cell";
import { type Hand, type Order, type Terms, withNut } from "../../core/catalogue/order";
import { attempt } from "../../core/errors";

/** A screw's fields, as typed. */
export interface OrderForm {
  readonly length: string;
  readonly threadLength: string;
  readonly accuracy: string;
  readonly hand: Hand;
  readonly ends: string;
}

export const EMPTY_FORM: OrderForm = { length: "", threadLength: "", accuracy: "", hand: "right", ends: "" };

export interface ReadForm {
  readonly terms: Terms;
  readonly errors: Readonly<Partial<Record<keyof OrderForm, string>>>;
}

/** A code with lengths describes a whole screw, and so fills every field. A name says at most the hand. */
export function formOf({ length, threadLength, accuracy = "", hand, ends = "" }: Terms): Partial<OrderForm> {
  if (length === undefined) return hand ? { hand } : {};
  return { length: String(length), threadLength: String(threadLength ?? ""), accuracy, hand: hand ?? "right", ends };
}

/** A blank field is unknown, unless the axis gives it. The axis's thread goes only with the axis's length. */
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
    threadLength:
      read("threadLength", "thread length", readCodeLength) ?? (isBlank(form.length) ? ofAxis.threadLength : undefined),
    accuracy: read("accuracy", "class", readCodeClass) ?? ofAxis.accuracy,
    hand: form.hand,
    ends: read("ends", "ends", readEnds),
  };
  return { terms, errors };
}

/** The nut as its name describes it, on the screw of the form. */
export function onScrew({ nut, circuits, flange }: Order, terms: Terms): Order {
  return { ...withNut(terms, nut), circuits, flange };
}
