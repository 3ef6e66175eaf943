import { attempt, invalid } from "../../core/errors";
import { figure } from "../../core/figures";
import type { Item } from "../../core/purchasing/lines";
import { printedCatalogue } from "../catalogue/catalogue";
import { looksLikeScrew } from "../catalogue/codeInText";
import { readOrderCode, readPieces } from "../catalogue/orderTerms";
import { isBlankRow, transpose, trimTable } from "../tables/table";
import { isTotalsWord } from "../tables/tableRows";
import { type Cell, describeCell, type Grid, isBlank, isErrorCell } from "../values/cell";
import { codeColumns, holdsCode, layOutList, type List } from "./listColumns";

export const MOST_ITEMS = 5000;

/** Its row counts from the top of the range. */
export interface ListedItem extends Item {
  readonly row: number;
}

export interface PartsList {
  readonly list: List;
  /** The columns whose texts, joined, hold a row's code. */
  readonly codeIndexes: readonly number[];
  readonly items: readonly ListedItem[];
}

export function cellText(cell: Cell): string {
  return isBlank(cell) ? "" : isErrorCell(cell) ? describeCell(cell) : String(cell).trim();
}

/** A second column counts only where it has a code in a row in which the first has none. */
function codeIndexesOf(list: List): number[] {
  const [main = list.withRole("text")[0], ...others] = codeColumns(list);
  if (!main && list.columns.length > 1) {
    throw invalid('items has no column with a code of AVIA or MICRON, and none headed "code"');
  }
  const first = main?.index ?? 0;
  const lacking = list.table.slice(list.firstRow).filter((row) => !holdsCode(row[first]));
  return [first, ...others.map(({ index }) => index).filter((index) => lacking.some((row) => holdsCode(row[index])))];
}

/** Without heads, it is the one column of numbers to the right of the codes. */
function quantityIndexOf(list: List, codeIndex: number): number | undefined {
  if (list.headRow >= 0) return list.only("quantity")?.index;
  const isCount = (cell: Cell): boolean => typeof attempt(() => readPieces(cell, "")) === "number";
  const [first, second] = list.columns.filter(
    ({ index }) => index > codeIndex && list.table.some((row) => holdsCode(row[codeIndex]) && isCount(row[index])),
  );
  if (second) throw invalid('items has several columns of numbers; head one "quantity"');
  return first?.index;
}

function itemOf(text: string, count: Cell): Item {
  const order = attempt(() => readOrderCode(text, printedCatalogue()));
  const pieces = isBlank(count) ? undefined : attempt(() => readPieces(count, "quantity"));
  const quantity = typeof pieces === "number" ? pieces : undefined;
  if (!(order instanceof Error))
    return { text, order, quantity, problem: pieces instanceof Error ? pieces.message : undefined };
  return { text, quantity, problem: looksLikeScrew(text) || text.startsWith("#") ? order.message : undefined };
}

/** Every line of a parts list, good or bad, without its heads, its blanks and its total. One row of codes serves too. */
export function readPartsList(grid: Grid): PartsList {
  const table = trimTable(grid, "items");
  const runsAcross = table.length === 1 && (table[0]?.filter(holdsCode).length ?? 0) > 1;
  const laidOut = layOutList(runsAcross ? transpose(table) : table, "items", ["text", "quantity"]);
  const list: List = runsAcross ? { ...laidOut, line: "column" } : laidOut;
  const codeIndexes = codeIndexesOf(list);
  const quantityIndex = quantityIndexOf(list, codeIndexes[0] ?? 0) ?? -1;
  const lines = list.table.flatMap((cells, row) => {
    if (row < list.firstRow || isBlankRow(cells)) return [];
    const text = codeIndexes
      .map((index) => cellText(cells[index]))
      .join(" ")
      .trim();
    const isTotal = !holdsCode(text) && cells.some(isTotalsWord);
    return text === "" || text === "0" || isTotal ? [] : [{ row, text, count: cells[quantityIndex] }];
  });
  // Every code has digits, so without known heads the texts without any above the first are titles.
  const first = list.headRow >= 0 ? 0 : lines.findIndex(({ text }) => /[\d#]/.test(text));
  if (first < 0 || lines.length === 0) throw invalid("items holds no code; give a column of order codes");
  if (lines.length - first > MOST_ITEMS) {
    throw invalid(`items must have at most ${figure(MOST_ITEMS)} lines; got ${figure(lines.length - first)}`);
  }
  return {
    list,
    codeIndexes,
    items: lines.slice(first).map(({ row, text, count }) => ({ ...itemOf(text, count), row })),
  };
}
