import { FIELDS } from "../../core/catalogue/fields";
import type { NutChanges } from "../../core/catalogue/ownNut";
import { invalid, quoted } from "../../core/errors";
import type { MarkSettler } from "../tables/decimalMarks";
import { isEmptyMark, isFigure, isWords } from "../tables/tableRows";
import { MAKERS } from "../screw/screwWords";
import { type Cell, isBlank, textOf, type Value, valueOf } from "../values/cell";
import { NOT_NEGATIVE, POSITIVE, readQuantity } from "../values/quantity";
import { FORMS, PRELOADS } from "./nutWords";
import type { KnownColumn, OwnColumns } from "./ownColumns";
import type { PriceReader } from "./ownPrices";
import { findCurrency } from "./price";

/** What reads the rows of one range. */
export interface RowReader {
  readonly layout: OwnColumns;
  readonly settle: MarkSettler;
  readonly prices?: PriceReader;
}

function readFieldCell(cell: Cell, { field, bare, unitIndex }: KnownColumn, row: readonly Cell[]): Value {
  const { unit } = FIELDS[field];
  if (unit !== undefined) {
    const beside = unitIndex === undefined ? undefined : row[unitIndex];
    // The field is the greatest backlash.
    const typed = field === "backlash" && typeof cell === "string" ? cell.replace(/^\s*(?:[≤<]=?|max\.?)/i, "") : cell;
    const figure = isWords(beside) && /\d\s*$/.test(String(typed)) ? `${String(typed)} ${beside}` : typed;
    return readQuantity(figure, unit, field, field === "backlash" ? NOT_NEGATIVE : POSITIVE, bare);
  }
  if (field === "form") return FORMS.read(cell, field);
  if (field === "preload") return PRELOADS.read(cell, field);
  const text = textOf(cell, field);
  if (field === "currency") return findCurrency(text) ?? text.toUpperCase();
  return (field === "maker" && MAKERS.find(text)) || text;
}

/** The fields that a row fills. */
export function readChanges(row: readonly Cell[], { layout: { known, own }, settle, prices }: RowReader): NutChanges {
  const given: Record<string, unknown> = {};
  let pricedIn: string | undefined;
  for (const column of known) {
    if (isEmptyMark(row[column.index])) continue;
    const cell = FIELDS[column.field].unit === undefined ? row[column.index] : settle(row[column.index], column.index);
    if (column.field !== "price" || !prices) {
      given[column.field] = readFieldCell(cell, column, row);
      continue;
    }
    const { amount, currency } = prices.read(cell, row);
    // No nut is free: 0 is what a look-up formula or an export makes of a missing price.
    if (amount > 0) [given.price, pricedIn] = [amount, currency];
  }
  if (pricedIn !== undefined && (given.currency ??= pricedIn) !== pricedIn) {
    throw invalid(`the price is in ${pricedIn}, but the currency column says ${quoted(String(given.currency))}`);
  }
  if (Number(given.starts) > 1 && known.some(({ field, head }) => field === "lead" && /^\s*pitch/i.test(head))) {
    throw invalid('with several starts the pitch is not the lead; give pitch × starts, under the head "lead"');
  }
  if (own.length > 0) {
    given.ownCells = own.map(({ index, field }) => (isBlank(row[index]) ? undefined : valueOf(row[index], field.name)));
  }
  return given;
}

/** The d0 and lead that a column of sizes gives to a nut of the user's own. */
export function sizeIn(row: readonly Cell[], { sizeIndex }: OwnColumns): NutChanges {
  const [, d0, lead] = /^\s*(\d{1,3}) ?[x×х] ?(\d{1,3}(?:[.,]\d+)?)(?![\d/])/i.exec(String(row[sizeIndex ?? -1])) ?? [];
  return lead === undefined ? {} : { d0: Number(d0), lead: Number(lead.replace(",", ".")) };
}

/** What can only be read once the nut's diameter is known. */
export function bySize(given: NutChanges, d0: number, row: readonly Cell[], { layout, settle }: RowReader): NutChanges {
  const { known, speedIndex } = layout;
  if (given.ball === undefined && speedIndex === undefined) return given;
  const sized = { ...given };
  // "dk" is AVIA's ball, but the root to HIWIN and other makers that write German symbols.
  const isDk = known.some(({ field, head }) => field === "ball" && /^d_?k(?!\p{L})/iu.test(head));
  if (isDk && given.ball !== undefined && given.ball > d0 / 2 && given.root === undefined) {
    sized.root = given.ball;
    delete sized.ball;
  }
  if (speedIndex !== undefined && isFigure(row[speedIndex]) && row[speedIndex] !== 0) {
    const speed = readQuantity(settle(row[speedIndex], speedIndex), "rpm", "the highest speed", POSITIVE);
    sized.dnLimit = Math.min(given.dnLimit ?? Infinity, speed * d0);
  }
  return sized;
}
