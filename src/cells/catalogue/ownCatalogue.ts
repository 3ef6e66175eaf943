import { FIELDS } from "../../core/catalogue/fields";
import { printedNuts } from "../../core/catalogue/makers";
import type { Nut } from "../../core/catalogue/nut";
import { changedNut, type NutChanges, ownNut } from "../../core/catalogue/ownNut";
import { attempt, BallScrewError, invalid, quoted } from "../../core/errors";
import { markSettler } from "../tables/decimalMarks";
import { placeOfRow } from "../tables/layout";
import type { PassedRow } from "../tables/reading";
import { isBlankRow, trimTable } from "../tables/table";
import { isTotalsWord, isWords } from "../tables/tableRows";
import { type Cell, type Grid, isErrorCell, textOf } from "../values/cell";
import { LONGEST_WORD } from "../values/words";
import { type Catalogue, catalogueOf, fieldCalled, nameKey, printedCatalogue, printedPositions } from "./catalogue";
import { readDesignation } from "./designation";
import { findNut, nutsCalled } from "./nutName";
import { layOutCatalogue, type OwnColumns, readColumns } from "./ownColumns";
import { isCaption, priceReader } from "./ownPrices";
import { bySize, readChanges, type RowReader, sizeIn } from "./ownRow";
import { isExtraLine } from "./priceTerms";

/** What was understood of the user's range, and which rows were not. */
export interface CatalogueReport {
  /** With the rows that were understood. */
  readonly catalogue: Catalogue;
  readonly layout: OwnColumns;
  readonly changed: number;
  readonly added: number;
  /** The rows that hold no nut, with why. */
  readonly passed: readonly PassedRow[];
  /** Set where the column "dk" turned out to hold root diameters. */
  readonly hasRootsAsDk: boolean;
  /** Each names its row, counted from the top of the range. */
  readonly problems: readonly BallScrewError[];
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

function rowReaderOf(layout: OwnColumns): RowReader {
  const figures = layout.known.flatMap(({ field, index }) => (FIELDS[field].unit === undefined ? [] : [index]));
  const price = layout.known.find(({ field }) => field === "price");
  return {
    layout,
    settle: markSettler(layout.table, figures, "catalogue"),
    prices: price && priceReader(layout, price),
  };
}

/** Why a row that gives no nut is no error. */
function excuseFor(row: readonly Cell[], name: Cell): string | undefined {
  if (row.some(isTotalsWord)) return "a total";
  if (isCaption(row)) return "a title or a remark";
  const namesNut = typeof name === "string" && readDesignation(name.slice(0, LONGEST_WORD))?.series !== undefined;
  return !namesNut && [name, row.find(isWords)].some(isExtraLine) ? "no nut" : undefined;
}

/** Reads every row that it can, up to `mostProblems` that it cannot. A range with no usable heads throws. */
export function inspectCatalogue(grid: Grid, mostProblems = 100): CatalogueReport {
  const layout = readColumns(layOutCatalogue(trimTable(grid, "catalogue")));
  const { table, nameIndex } = layout;
  const reader = rowReaderOf(layout);
  const nuts: Nut[] = [...printedNuts()];
  const ownPositions = new Map<string, number>();
  const rowsByPosition = new Map<number, number>();
  const passed: PassedRow[] = [];
  const problems: BallScrewError[] = [];
  let hasRootsAsDk = false;

  const readNut = (row: readonly Cell[], rowNumber: number): void => {
    const name = textOf(row[nameIndex], "name");
    if (name.length > LONGEST_WORD)
      throw invalid(`name must have at most ${LONGEST_WORD} characters; got ${name.length}`);
    // A total may sum every column, and would then pass for a nut.
    if (!/\d/.test(name) && isExtraLine(name)) throw invalid(`${quoted(name)} is no nut`);
    const key = nameKey(name);
    const changes = readChanges(row, reader);
    const takesSize = layout.sizeIndex !== undefined && !readDesignation(name)?.series;
    const cells = takesSize ? { ...sizeIn(row, layout), ...changes } : changes;
    const position = ownPositions.get(key) ?? printedPosition(name, key, cells) ?? nuts.length;
    const earlier = rowsByPosition.get(position);
    if (earlier !== undefined)
      throw invalid(`${quoted(name)} is already in ${layout.line} ${earlier}; keep one of the two`);
    const printed = nuts[position];
    const given = bySize(cells, cells.d0 ?? printed?.d0 ?? 0, row, reader);
    nuts[position] = printed ? changedNut(printed, given) : ownNut(name, given);
    hasRootsAsDk ||= given.ball !== cells.ball;
    if (!printed) ownPositions.set(key, position);
    rowsByPosition.set(position, rowNumber);
  };

  const readRow = (row: readonly Cell[], index: number): void => {
    const problem = isTotalsWord(row[nameIndex]) ? invalid("") : attempt(() => readNut(row, index + 1));
    if (!(problem instanceof BallScrewError)) return;
    const note = excuseFor(row, row[nameIndex]);
    if (note === undefined) throw problem;
    if (isCaption(row)) reader.prices?.passCaption(row);
    passed.push({ index, note });
  };

  for (let index = layout.firstRow; index < table.length && problems.length < mostProblems; index++) {
    const row = table[index] ?? [];
    const problem = isBlankRow(row) ? undefined : attempt(() => readRow(row, index));
    if (!(problem instanceof BallScrewError)) continue;
    const code = row.some(isErrorCell) ? problem.code : "#VALUE!";
    problems.push(new BallScrewError(code, `catalogue ${placeOfRow(layout, index)}: ${problem.message}`));
  }
  const hasDnLimit = layout.known.some(({ field }) => field === "dnLimit");
  const ownFields = [...layout.own.map(({ field }) => field), ...(hasDnLimit ? [fieldCalled("dnLimit")] : [])];
  const [changed, added] = [rowsByPosition.size - ownPositions.size, ownPositions.size];
  const catalogue = catalogueOf(nuts, ownPositions, ownFields);
  return { catalogue, layout, changed, added, passed, hasRootsAsDk, problems };
}

/** The catalogue with the user's range in it, or the error of its first bad row. The printed rows are never changed. */
export function readCatalogue(grid: Grid): Catalogue {
  const { catalogue, problems } = inspectCatalogue(grid, 1);
  if (problems[0]) throw problems[0];
  return catalogue;
}
