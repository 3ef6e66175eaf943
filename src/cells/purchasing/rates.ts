import { invalid } from "../../core/errors";
import type { Rates } from "../../core/purchasing/money";
import { findCurrency, readPrice } from "../catalogue/price";
import { type Layout, layOut, placeOfRow } from "../tables/layout";
import { transpose, trimTable } from "../tables/table";
import { filledCells, isWords } from "../tables/tableRows";
import { type Cell, describeCell, type Grid, textOf } from "../values/cell";
import { NOT_NEGATIVE, readQuantity } from "../values/quantity";
import { roleOfHead } from "./listColumns";

/** A sign or a name that we know, or any code of three capitals. */
export function readCurrency(cell: Cell, label: string): string {
  const text = textOf(cell, label);
  const currency = findCurrency(text) ?? /^[A-Z]{3}$/.exec(text)?.[0];
  if (currency) return currency;
  throw invalid(`${label} must be a currency such as PLN or EUR; got ${describeCell(cell)}`);
}

function layOutRates(table: Grid): Pick<Layout, "table" | "line" | "firstRow"> {
  const isHead = (text: string): boolean => roleOfHead(text) === "currency";
  const isHeads = (row: readonly Cell[]): boolean =>
    filledCells(row).every((cell) => isWords(cell) && !findCurrency(cell));
  const doubtOf = (row: readonly Cell[]): 0 | undefined =>
    filledCells(row).length > 1 && isHeads(row) && row.some((cell) => isWords(cell) && isHead(cell)) ? 0 : undefined;
  const layout = layOut(table, { doubtOf, isHead, isEntry: () => true, mayRunAcross: true });
  if (layout) return layout;
  const runsAcross = (table[0] ?? []).filter((cell) => isWords(cell) && findCurrency(cell)).length > 1;
  const turned = runsAcross ? transpose(table) : table;
  return { table: turned, line: runsAcross ? "column" : "row", firstRow: Number(isHeads(turned[0] ?? [])) };
}

/** A currency and its worth in each row. A blank or a 0, which is how older Excel hands over a blank, is no rate. */
export function readRates(grid: Grid): Rates {
  const layout = layOutRates(trimTable(grid, "rates"));
  const rates = new Map<string, number>();
  layout.table.forEach((row, index) => {
    const [name, worth, ...others] = filledCells(row).filter((cell) => cell !== 0);
    if (index < layout.firstRow || name === undefined) return;
    const label = `rates ${placeOfRow(layout as Layout, index)}`;
    const currency = readCurrency(name, label);
    if (others.some((cell) => typeof cell === "number"))
      throw invalid(`${label} has two numbers; keep only the worth of one ${currency}`);
    if (worth === undefined) return;
    const hasSign = typeof worth === "string" && /[^\d\s.,]/.test(worth);
    const rate = hasSign ? readPrice(worth, label).amount : readQuantity(worth, "", label, NOT_NEGATIVE);
    if ((rates.get(currency) ?? rate) !== rate) throw invalid(`${label} gives ${currency} a second rate; keep one`);
    if (rate > 0) rates.set(currency, rate);
  });
  return rates;
}
