import { invalid, quoted } from "../../core/errors";
import { hasCodeMark } from "../catalogue/codeInText";
import { isUnitColumn } from "../tables/columnUnits";
import { type Column, type Layout, layOut, MOST_COLUMNS, type TableKind, wholeHead } from "../tables/layout";
import { MOST_TABLE_ROWS } from "../tables/table";
import { isWords } from "../tables/tableRows";
import type { Cell, Grid } from "../values/cell";
import { LONGEST_WORD } from "../values/words";

/** The first that fits a head is its role. In English, Polish, Russian and Ukrainian. */
const ROLES = {
  problem: /^problem$/,
  position: /^(?:no|nr|l\.?p|pos|poz|position|pozycja|line|#|№(?: ?п\/п)?)\.?$/,
  charge:
    /^(?!price|unit|cena).*(?:surcharge|machining|obróbk|freight|shipping(?! time)|transport|packing|dopłat|(?:cost|koszt|стоимость).*(?:deliv|dostaw|достав)|delivery (?:cost|charge|price))/,
  total:
    /^(?!.*(?:qty|quantity|length))(?:.*total|amount|(?:net )?value)|wartość|kwota|сумм?а|стоимость(?!.*(?:ед|шт))|вартість(?!.*(?:од|шт))/,
  price: /price|cost|cena|koszt|цена|ціна|стоимость|вартість/,
  discount: /discount|rebate|rabat|upust|скидк|знижк/,
  currency: /currency|walut|валют/,
  supplier: /^(?:supplier|vendor|seller)(?: name)?:?$|^dostawca|^поставщик|^постачальник/,
  delivery: /deliver|lead.?time|termin|dostaw[ay]|realizac|срок|термін/,
  least: /moq|^(?:min|from|od|мин|мін|от|від)(?:[.\s_]|im|им|ім|$)|(?:qty|quantity|ilość).*(?:min|from|od$|break)/,
  quantity: /qty|quantit|^(?:pcs|pieces|count|szt|шт)|ilo[śs][ćc]|liczba|кол-?(?:во|ич)|кільк|к-сть/,
  hand: /^(?:hand|kierunek|направлен|напрям)/,
  class: /^(?:class|accuracy|klasa|клас)/,
  length: /length|długość|длина|довжина/,
  remark: /remark|note|comment|uwag|примеч|приміт/,
  offered: /offered|quoted|^our |oferowan|zamiennik|предлаг|пропон/,
  text: /code|name|descr|designation|item|part|product|article|screw|model|kod|nazwa|opis|oznacz|symbol|towar|код|наимен|назв|найм|обознач|познач|товар/,
};

export type Role = keyof typeof ROLES | "unit";

export function roleOfHead(head: string): Role | undefined {
  const text = head.slice(0, LONGEST_WORD).trim().toLowerCase();
  return hasCodeMark(text)
    ? undefined
    : (Object.keys(ROLES) as (keyof typeof ROLES)[]).find((role) => ROLES[role].test(text));
}

export function holdsCode(cell: Cell): cell is string {
  return typeof cell === "string" && hasCodeMark(cell);
}

/** A parts list or a quotation, with its columns' roles. */
export interface List extends Layout {
  /** Without a role, the columns that have none. */
  readonly withRole: (role: Role | undefined) => Column[];
  /** The one column of a role. Two are refused. */
  readonly only: (role: Role) => Column | undefined;
}

/** A sentence that mentions a price is no head. */
const LONGEST_HEAD = 60;

function isTextHead(cell: Cell): boolean {
  return typeof cell === "string" && roleOfHead(cell) === "text";
}

function kindWith(needed: readonly Role[]): TableKind {
  return {
    doubtOf: (row) => {
      const texts = [...new Set(row)].filter((cell) => typeof cell === "string" && cell.length <= LONGEST_HEAD);
      const roles = new Set(texts.flatMap((text) => roleOfHead(String(text)) ?? []));
      if (row.some(holdsCode) || !needed.some((role) => roles.has(role))) return undefined;
      return Math.max(0, 3 - roles.size);
    },
    isHead: (text) => roleOfHead(text) !== undefined,
    isEntry: (row, heads) =>
      row.some((cell, index) => holdsCode(cell) || (isWords(cell) && isTextHead(heads[index]) && !isTextHead(cell))),
  };
}

/** One of the heads has a `needed` role. Without any, `headRow` is -1. */
export function layOutList(table: Grid, label: string, needed: readonly Role[]): List {
  const found = layOut(table, kindWith(needed));
  // Below a code, one known word is more likely an entry than a head.
  const isHeaded =
    found &&
    (!table.slice(0, found.headRow).flat().some(holdsCode) ||
      found.columns.filter(({ name }) => roleOfHead(name)).length > 1);
  const columns = (table[0] ?? [])
    .slice(0, MOST_COLUMNS)
    .map((_, index) => ({ index, name: "", above: [], below: [] }));
  const layout: Layout = isHeaded ? found : { table, line: "row", headRow: -1, firstHeadRow: 0, firstRow: 0, columns };
  const roles = layout.columns.map(
    (column) => roleOfHead(column.name) ?? (isUnitColumn(column) ? "unit" : roleOfHead(column.above.join(" "))),
  );
  // A head that is merged over several columns may come once for each.
  const withRole = (role: Role | undefined): Column[] =>
    layout.columns.filter(({ index }) => roles[index] === role && !isCopy(layout, index));
  const only = (role: Role): Column | undefined => {
    const [first, second] = withRole(role);
    if (first && second) throw twoColumns(label, first, second);
    return first;
  };
  return { ...layout, withRole, only };
}

function isCopy({ table, headRow }: Layout, index: number): boolean {
  return index > 0 && table.slice(Math.max(0, headRow)).every((row) => row[index] === row[index - 1]);
}

export function twoColumns(label: string, first: Column, second: Column): Error {
  return invalid(
    `${label} has both ${quoted(wholeHead(first))} and ${quoted(wholeHead(second))}; rename the one that does not count`,
  );
}

/** A whole code outweighs any number of bare names. */
function weightOf(cell: Cell): number {
  return holdsCode(cell) ? (/\d{3} ?[x×х*] ?\d{3}/i.test(cell) ? MOST_TABLE_ROWS : 1) : 0;
}

/** The columns that hold codes, the one with the most first. Remarks and the like count only where no other has any. */
export function codeColumns({ table, firstRow, columns, withRole }: List): Column[] {
  const body = table.slice(firstRow);
  const holding = columns
    .map((column) => ({ column, count: body.reduce((sum, row) => sum + weightOf(row[column.index]), 0) }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ column }) => column);
  const free = [...withRole("text"), ...withRole("offered"), ...withRole(undefined)];
  const likely = holding.filter((column) => free.includes(column));
  return likely.length > 0 ? likely : holding.filter((column) => !withRole("problem").includes(column)).slice(0, 1);
}
