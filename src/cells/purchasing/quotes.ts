import { attempt, invalid } from "../../core/errors";
import { figure } from "../../core/figures";
import { type Entry, isScrew, type QuotedLine } from "../../core/purchasing/lines";
import { currencyOfCaption } from "../catalogue/priceTerms";
import { markSettler } from "../tables/decimalMarks";
import { isBlankRow, trimTable } from "../tables/table";
import { filledCells, isTotalsWord } from "../tables/tableRows";
import { type Cell, type Grid, isErrorCell, passedOn } from "../values/cell";
import { fold } from "../values/words";
import { cellText } from "./items";
import { holdsCode, roleOfHead } from "./listColumns";
import { layOutQuotes, type QuoteColumns, requirePlainPrices } from "./quoteColumns";
import { isNothing, pricesOf } from "./quotedPrice";
import { entryOf } from "./quotedScrew";

export const MOST_QUOTED_LINES = 20_000;

/** What holds for the lines that do not say. */
export interface QuoteDefaults {
  readonly supplier?: string;
  readonly currency?: string;
}

type Row = readonly Cell[];
type Line = Omit<QuotedLine, "supplier"> & QuoteDefaults;

const SUMMARY =
  /^(?:(?:sub|grand |net |gross )?total|sum\b|vat\b|tax\b|razem|suma|ogółem|podatek|do zapłaty|wartość|netto|brutto|итого|всего|разом|всього|ндс|пдв|в т\. ?ч)/i;
const ABOUT_PRICES = /price|currency|\bcen[ay]?\b|walut|цен[аы]|валют|цін[аи]/i;

/** Excel's day numbers from 2009 on. No delivery takes that many days. */
const FIRST_DATE = 40_000;
const LAST_DATE = 80_000;

function deliveryOf(cell: Cell, unit: string | undefined): number | string | undefined {
  if (isNothing(cell)) return undefined;
  const text = cellText(cell);
  const number = /^\d+$/.test(text) ? Number(text) : undefined;
  if (number && number > FIRST_DATE && number < LAST_DATE)
    return new Date(Date.UTC(1899, 11, 30 + number)).toISOString().slice(0, 10);
  return unit && !/\p{L}/u.test(text) ? `${text} ${unit}` : (number ?? text);
}

/** What a title, a section's heading or a footnote says of the lines. */
function saidBy(row: Row, label: string): QuoteDefaults {
  const texts = [...new Set(filledCells(row).map(cellText))];
  const [name = "", value] = texts.length === 1 ? (texts[0] ?? "").split(/: */) : texts;
  const text = texts.join(" ");
  const isAboutPrices = ABOUT_PRICES.test(text);
  if (isAboutPrices) requirePlainPrices(text, label);
  // A text that names two, such as "prices in PLN or EUR", settles nothing.
  const currency = isAboutPrices && attempt(() => currencyOfCaption(row));
  return {
    supplier: roleOfHead(name) === "supplier" ? value : undefined,
    currency: typeof currency === "string" ? currency : undefined,
  };
}

function textAt(row: Row, column: number): string | undefined {
  return isNothing(row[column]) ? undefined : cellText(row[column]);
}

/** A row of sums or of tax. */
function isSummary(row: Row, { text }: Entry): boolean {
  const isSum = (cell: Cell): boolean => isTotalsWord(cell) || SUMMARY.test(cellText(cell));
  return !row.some(holdsCode) && (text === "" ? row.some(isSum) : isSum(text));
}

/** A screw without a price is a line too, so that a supplier who has not answered is still known. */
function linesOf(row: Row, entry: Entry, columns: QuoteColumns, said: QuoteDefaults): Line[] {
  const problem = textAt(row, columns.problem);
  const prices = pricesOf(row, entry, columns);
  if (prices.length === 0 && (entry.order || problem)) prices.push({});
  return prices.map((priced) => ({
    ...entry,
    ...priced,
    supplier: said.supplier,
    currency: priced.currency ?? said.currency,
    problem: problem ?? entry.problem ?? priced.problem,
    delivery: deliveryOf(row[columns.delivery], columns.deliveryUnit),
    remark: columns.remarks.flatMap((column) => textAt(row, column) ?? []).join("; ") || undefined,
  }));
}

/** Gives each row its entry. One without a text continues the line of its number or, as a break, the screw above it. */
function entryFinder({
  position,
  least,
  quantity,
}: QuoteColumns): (row: Row, index: number, own: Entry) => Entry | undefined {
  const byNumber = new Map<string | undefined, Entry>();
  const byRow = new Map<number, Entry>();
  return (row, index, own) => {
    const number = textAt(row, position);
    const isBreak = !isNothing(row[least]) || !isNothing(row[quantity]);
    const entry = own.text !== "" ? own : number ? byNumber.get(number) : isBreak ? byRow.get(index - 1) : undefined;
    if (entry && isScrew(entry)) {
      byRow.set(index, entry);
      byNumber.set(number, entry);
    }
    return entry;
  };
}

/** The lines of one quotation or several. One that cannot be read keeps its place, with the reason. */
export function readQuotes(grid: Grid, label: string, defaults: QuoteDefaults = {}): QuotedLine[] {
  const columns = layOutQuotes(trimTable(grid, label), label);
  const { table, headRow, firstRow } = columns.list;
  if (table.length - firstRow > MOST_QUOTED_LINES) {
    throw invalid(
      `${label} must have at most ${figure(MOST_QUOTED_LINES)} rows; got ${figure(table.length - firstRow)}`,
    );
  }
  const money = [...columns.prices, ...(columns.total ? [columns.total] : [])].map(({ index }) => index);
  const settled = markSettler(table, money, label);
  const findEntry = entryFinder(columns);
  const titled = new Set<string>();
  let { supplier, currency }: QuoteDefaults = {};

  const lines = table.flatMap((row, index) => {
    // A quotation that failed as a whole must not drop out of a comparison unnoticed.
    const named = row[columns.supplier];
    if (isErrorCell(named)) throw passedOn(named, `${label} row ${index + 1}`);
    const isHeads =
      (index >= headRow && index < firstRow) ||
      money.every((column) => !isNothing(row[column]) && row[column] === table[headRow]?.[column]);
    if (isHeads || isBlankRow(row)) return [];
    const own = index < firstRow ? { text: "" } : entryOf(row, columns);
    // A text that is merged across the table may come in each of its cells.
    const hasFigures = [...money, columns.problem].some(
      (column) => !isNothing(row[column]) && row[column] !== own.text,
    );
    if (index < firstRow || !(hasFigures || own.order)) {
      const said = saidBy(row, label);
      [supplier, currency] = [said.supplier ?? supplier, said.currency ?? currency];
      if (said.currency) titled.add(said.currency);
      if (!isScrew(own) || new Set(filledCells(row)).size === 1) return [];
    }
    if (isSummary(row, own)) return [];
    const entry = findEntry(row, index, own);
    if (!entry && columns.prices.every((column) => isNothing(row[column.index]))) return [];
    supplier = textAt(row, columns.supplier) ?? supplier;
    const said = {
      supplier: columns.supplier < 0 ? (defaults.supplier ?? supplier) : (supplier ?? defaults.supplier),
      currency,
    };
    const cells = row.map((cell, column) => (money.includes(column) ? attempt(() => settled(cell, column)) : cell));
    return linesOf(cells, entry ?? { text: `row ${index + 1}`, problem: "a price without a code" }, columns, said);
  });
  return withSuppliers(lines, titled.size === 1 ? [...titled][0] : defaults.currency);
}

/** Where no supplier is named, it is the screw's maker, and an extra is that of the screws before it. */
function withSuppliers(lines: readonly Line[], currency: string | undefined): QuotedLine[] {
  const spellings = new Map<string, string>();
  let maker = lines.find(({ order }) => order)?.order?.nut.maker ?? "supplier";
  return lines.map((line) => {
    maker = line.order?.nut.maker ?? maker;
    const name = line.supplier ?? maker;
    if (!spellings.has(fold(name))) spellings.set(fold(name), name);
    return { ...line, supplier: spellings.get(fold(name)) ?? name, currency: line.currency ?? currency };
  });
}
