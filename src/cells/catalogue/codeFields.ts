import { badgeOf, differencesOf, type Equivalent, equivalentsOf } from "../../core/catalogue/equivalents";
import { noteOf, type Nut, sizeOf } from "../../core/catalogue/nut";
import {
  checkOrder,
  classValue,
  ENDS_TO_DRAWING,
  flangeOf,
  nutAsOrdered,
  type Order,
  orderCode,
  orderNotes,
  withNut,
} from "../../core/catalogue/order";
import { attempt, invalid, notAvailable, quoted } from "../../core/errors";
import { listed } from "../../core/figures";
import { changesOf, redesignsOf } from "../../core/purchasing/redesign";
import { REDESIGN } from "../../core/purchasing/swap";
import type { Value } from "../values/cell";
import { headText, readHead } from "../tables/heads";
import { conversionInto } from "../values/units";
import { nearest, vocabulary } from "../values/words";
import { type Catalogue, printedCatalogue } from "./catalogue";
import { looksLikeScrew } from "./codeInText";
import { FIELD_WORDS } from "./nutWords";
import { readOrderCode } from "./orderTerms";

/** The other makers' nuts of this one's size, best first. */
export function findEquivalents(nut: Nut, catalogue: Catalogue, threadLength?: number): Equivalent[] {
  const equivalents = equivalentsOf(nut, catalogue.sized(sizeOf(nut)), threadLength);
  if (equivalents.length > 0) return equivalents;
  const nearest = listed(redesignsOf(nut, printedCatalogue().nuts).map(({ name }) => name));
  throw notAvailable(
    `no other maker lists ${sizeOf(nut)}, so ${nut.name} has no equivalent; a redesign could take ${nearest}`,
  );
}

/** A long parts list names the same few nuts again and again. */
const bestByNut = new WeakMap<Nut, Equivalent>();

function best(order: Order): Equivalent {
  const nut = nutAsOrdered(order);
  const found = bestByNut.get(nut) ?? (findEquivalents(nut, printedCatalogue())[0] as Equivalent);
  bestByNut.set(nut, found);
  const fitsThread = (found.nut.length ?? 0) <= (order.threadLength ?? Infinity);
  return fitsThread ? found : (findEquivalents(nut, printedCatalogue(), order.threadLength)[0] as Equivalent);
}

/** Those of the nuts, and what of the order does not carry over to the other maker. */
function swapDifferences(order: Order): string {
  const equivalent = best(order);
  const refusal = attempt(() => checkOrder(withNut(order, equivalent.nut)));
  const { ends = ENDS_TO_DRAWING } = order;
  return [
    differencesOf(nutAsOrdered(order), equivalent),
    ends !== ENDS_TO_DRAWING && `ends ${ends} need a drawing`,
    refusal instanceof Error && `no order code: ${refusal.message}`,
  ]
    .filter(Boolean)
    .join("; ");
}

/** The columns of BS.DECODE, in the order that workbooks rely on. A new one goes at the end. */
const COLUMNS = {
  name: ({ nut }) => nut.name,
  maker: ({ nut }) => nut.maker,
  d0: ({ nut }) => nut.d0,
  lead: ({ nut }) => nut.lead,
  hand: ({ hand }) => hand,
  length: ({ length }) => length,
  threadLength: ({ threadLength }) => threadLength,
  class: ({ accuracy }) => accuracy && classValue(accuracy),
  ends: ({ ends }) => ends,
  series: ({ nut }) => nut.series,
  circuits: ({ nut, circuits }) => (circuits ? parseFloat(circuits) : nut.circuits),
  starts: ({ nut }) => nut.starts,
  flangeForm: (order) => flangeOf(order)[0],
  holePattern: (order) => Number(flangeOf(order)[1]) || undefined,
  code: orderCode,
  note: (order) => noteOf(...orderNotes(order)) ?? "",
  equivalent: (order) => best(order).nut.name,
  fit: (order) => best(order).fit,
  equivalentCode: (order) => orderCode(withNut(order, best(order).nut)),
  differences: swapDifferences,
} satisfies Record<string, (order: Order) => Value | undefined>;

type Column = keyof typeof COLUMNS;

export const CODE_COLUMNS = Object.keys(COLUMNS) as Column[];

function nearestSize({ nut }: Order): Nut | undefined {
  return redesignsOf(nut, printedCatalogue().nuts)[0];
}

/** Given only by name, so that the table keeps its shape. Each speaks of the equivalent, or else of a redesign. */
const ALTERNATIVE: Readonly<Record<string, (order: Order, redesign: Nut | undefined) => string>> = {
  alternative: (order, redesign) => (redesign ?? best(order).nut).name,
  badge: (order, redesign) => (redesign ? REDESIGN : badgeOf(nutAsOrdered(order), best(order))),
  changes: (order, redesign) => (redesign ? changesOf(nutAsOrdered(order), redesign) : swapDifferences(order)),
};

const LENGTHS: readonly string[] = ["d0", "lead", "length", "threadLength"];

const WORDS = vocabulary<string>({
  ...Object.fromEntries(CODE_COLUMNS.map((column) => [column, ""])),
  hand: "direction, kierunek, kierunek gwintu, направление, напрямок",
  length: "screw length, długość, długość śruby, длина, длина винта, довжина, довжина гвинта",
  threadLength: "długość gwintu, длина резьбы, довжина різьби",
  class: "accuracy, klasa, klasa dokładności, класс, класс точности, клас, клас точності",
  ends: "końcówki, концы, кінці",
  code: "order code, kod, код",
  equivalent: "zamiennik, odpowiednik, аналог",
  status: "",
  verdict: "",
  alternative: "",
  badge: "",
  changes: "",
});

function findColumn(text: string): string | undefined {
  const ofNut = FIELD_WORDS.find(text);
  // The nut's length is not the screw's.
  return WORDS.find(text) ?? CODE_COLUMNS.find((column) => column === ofNut && column !== "length");
}

/** The head row and the one row of a code. */
export function codeTable(code: string): Value[][] {
  const order = readOrderCode(code, printedCatalogue());
  const cell = (column: Column): Value => {
    const value = attempt(() => COLUMNS[column](order));
    return typeof value === "object" ? "" : (value ?? "");
  };
  return [CODE_COLUMNS.map((column) => headText(column, LENGTHS.includes(column) ? "mm" : "")), CODE_COLUMNS.map(cell)];
}

/** One field of a code. "status" gives "ok" or the error's message, which no formula could get out of an error. */
export function codeField(code: string, field: string): Value {
  const { name, unit } = readHead(field, findColumn) ?? {};
  if (!name) throw invalid(`field ${quoted(field)} is not known; the nearest is "${nearest(field, WORDS.words).word}"`);
  const order = attempt(() => readOrderCode(code, printedCatalogue()));
  if (name === "status") return order instanceof Error ? order.message : "ok";
  if (name === "verdict") return order instanceof Error ? (looksLikeScrew(code) ? "bad code" : "no screw") : "ok";
  if (order instanceof Error) throw order;
  const value = ALTERNATIVE[name]?.(order, nearestSize(order)) ?? COLUMNS[name as Column](order);
  if (value === undefined) throw notAvailable(`code ${quoted(code)} gives no ${name}`);
  if (unit === undefined) return value;
  const convert = LENGTHS.includes(name) && conversionInto(unit, "mm");
  if (!convert) throw invalid(`field ${quoted(name)} cannot be given in ${quoted(unit)}`);
  return convert(value as number);
}
