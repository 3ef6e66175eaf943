import { FIELDS } from "../../core/catalogue/fields";
import { printedNuts } from "../../core/catalogue/makers";
import type { Nut } from "../../core/catalogue/nut";
import { changedNut, type NutChanges, ownNut } from "../../core/catalogue/ownNut";
import { attempt, BallScrewError, invalid, quoted } from "../../core/errors";
import { type Cell, type Grid, isBlank, isErrorCell, textOf, type Value, valueOf } from "../values/cell";
import { requireClearPoints } from "../tables/decimalMarks";
import { looksNumeric } from "../values/number";
import { findCurrency, readPrice } from "./price";
import { NOT_NEGATIVE, POSITIVE, readQuantity } from "../values/quantity";
import { MAKERS } from "../screw/screwWords";
import { isBlankRow, trimTable } from "../tables/table";
import { isEmptyMark, isTotalsWord } from "../tables/tableRows";
import { LONGEST_WORD } from "../values/words";
import { type Catalogue, catalogueOf, nameKey, printedCatalogue, printedPositions } from "./catalogue";
import { readDesignation } from "./designation";
import { findNut, nutsCalled } from "./nutName";
import { FORMS, PRELOADS } from "./nutWords";
import { type KnownColumn, type Layout, readLayout } from "./ownColumns";

/** What was understood of the user's range, and which rows were not. */
export interface CatalogueReport {
  /** With the rows that were understood. */
  readonly catalogue: Catalogue;
  readonly layout: Layout;
  readonly changed: number;
  readonly added: number;
  /** Each names its row, counted from the top of the range. */
  readonly problems: readonly BallScrewError[];
}

function readFieldCell(cell: Cell, { field, bare }: KnownColumn): Value {
  const { unit } = FIELDS[field];
  if (unit !== undefined) return readQuantity(cell, unit, field, field === "backlash" ? NOT_NEGATIVE : POSITIVE, bare);
  if (field === "form") return FORMS.read(cell, field);
  if (field === "preload") return PRELOADS.read(cell, field);
  const text = textOf(cell, field);
  if (field === "currency") return findCurrency(text) ?? text.toUpperCase();
  return (field === "maker" && MAKERS.find(text)) || text;
}

function readChanges(row: readonly Cell[], { known, own }: Layout): NutChanges {
  const given: Record<string, unknown> = {};
  let pricedIn: string | undefined;
  for (const column of known) {
    const cell = row[column.index];
    if (isEmptyMark(cell)) continue;
    if (column.field !== "price") {
      given[column.field] = readFieldCell(cell, column);
      continue;
    }
    const { amount, currency = column.currency } = readPrice(cell, "price");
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

/** Where the printed nut of this name stands. A size alone is not taken for a printed nut: it may be the user's own. */
function printedPosition(name: string, key: string, given: NutChanges): number | undefined {
  const exact = printedPositions().get(key);
  if (exact !== undefined) return exact;
  const isComplete = given.d0 !== undefined && given.lead !== undefined;
  const namesSeries = readDesignation(name)?.series !== undefined;
  if (isComplete && !(namesSeries && nutsCalled(name, printedCatalogue()).length > 0)) return undefined;
  if (namesSeries) return printedPositions().get(nameKey(findNut(name, printedCatalogue()).name));
  throw invalid(`${quoted(name)} is not a full name from the catalogues; as a new nut it needs d0 and lead`);
}

/** A section's title or a remark under the list: one text that gives no figure and names no size. */
function isCaption(row: readonly Cell[]): boolean {
  const [text, ...more] = row.filter((cell) => !isBlank(cell));
  return more.length === 0 && typeof text === "string" && !looksNumeric(text) && !/\d ?[x×х*] ?\d/i.test(text);
}

/** Reads every row that it can, up to `mostProblems` that it cannot. A range with no usable heads throws. */
export function inspectCatalogue(grid: Grid, mostProblems = 100): CatalogueReport {
  const table = trimTable(grid, "catalogue");
  const layout = readLayout(table);
  const figureColumns = layout.known.flatMap(({ field, index }) => (FIELDS[field].unit ? [index] : []));
  requireClearPoints(table, figureColumns, "catalogue");
  const nuts: Nut[] = [...printedNuts()];
  const ownPositions = new Map<string, number>();
  const rowsByPosition = new Map<number, number>();
  const problems: BallScrewError[] = [];

  const readRow = (row: readonly Cell[], rowNumber: number): void => {
    const name = textOf(row[layout.nameIndex], "name");
    if (name.length > LONGEST_WORD)
      throw invalid(`name must have at most ${LONGEST_WORD} characters; got ${name.length}`);
    const key = nameKey(name);
    const given = readChanges(row, layout);
    const position = ownPositions.get(key) ?? printedPosition(name, key, given) ?? nuts.length;
    const earlier = rowsByPosition.get(position);
    if (earlier !== undefined) throw invalid(`${quoted(name)} is already in row ${earlier}; keep one of the two`);
    const printed = nuts[position];
    nuts[position] = printed ? changedNut(printed, given) : ownNut(name, given);
    if (!printed) ownPositions.set(key, position);
    rowsByPosition.set(position, rowNumber);
  };

  for (let index = layout.firstRow; index < table.length && problems.length < mostProblems; index++) {
    const row = table[index] ?? [];
    if (isBlankRow(row)) continue;
    const problem = attempt(() => readRow(row, index + 1));
    if (!(problem instanceof BallScrewError) || row.some(isTotalsWord) || isCaption(row)) continue;
    const code = row.some(isErrorCell) ? problem.code : "#VALUE!";
    problems.push(new BallScrewError(code, `catalogue row ${index + 1}: ${problem.message}`));
  }
  const catalogue = catalogueOf(
    nuts,
    ownPositions,
    layout.own.map(({ field }) => field),
  );
  return { catalogue, layout, changed: rowsByPosition.size - ownPositions.size, added: ownPositions.size, problems };
}

/** The catalogue with the user's range in it, or the error of its first bad row. The printed rows are never changed. */
export function readCatalogue(grid: Grid): Catalogue {
  const { catalogue, problems } = inspectCatalogue(grid, 1);
  if (problems[0]) throw problems[0];
  return catalogue;
}
