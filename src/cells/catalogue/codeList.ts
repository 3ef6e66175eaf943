import { invalid } from "../../core/errors";
import { figure } from "../../core/figures";
import { type Cell, describeCell, type Grid, isBlank, isErrorCell } from "../values/cell";
import { isTotalsWord, MOST_TITLE_ROWS } from "../tables/tableRows";
import { printedCatalogue } from "./catalogue";
import { nutsCalled } from "./nutName";

export const MOST_CODES = 5000;

/** A cell of a parts list. Its row and column count from the top left of the range. */
export interface ListedCode {
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

function namesNut(cell: Cell): boolean {
  return typeof cell === "string" && nutsCalled(cell, printedCatalogue()).length > 0;
}

/** Of several columns, the one with the most codes. */
function codeColumn(grid: Grid): number {
  const width = grid[0]?.length ?? 0;
  if (width < 2) return 0;
  const sample = grid.slice(0, 4 * MOST_TITLE_ROWS);
  const counts = Array.from({ length: width }, (_, column) => sample.filter((row) => namesNut(row[column])).length);
  const most = Math.max(...counts);
  if (most === 0)
    throw invalid("None of the selected columns holds a code of AVIA or MICRON. Select the column of codes.");
  return counts.indexOf(most);
}

/** The codes of a parts list, good or bad, without its head, its blanks and its total. One row of codes serves too. */
export function readCodeList(grid: Grid): ListedCode[] {
  const [top = []] = grid;
  const runsAcross = grid.length === 1 && top.filter(namesNut).length > 1;
  const column = runsAcross ? 0 : codeColumn(grid);
  const cells = runsAcross
    ? top.map((cell, index) => ({ row: 0, column: index, cell }))
    : grid.map((line, row) => ({ row, column, cell: line[column] }));
  const codes = cells
    .filter(({ cell }) => !isBlank(cell) && !isTotalsWord(cell))
    .map(({ cell, ...at }) => ({ ...at, text: isErrorCell(cell) ? describeCell(cell) : String(cell) }));
  // Every code has digits, so the texts without any above the first are titles and heads.
  const first = codes.findIndex(({ text }) => /[\d#]/.test(text));
  if (first < 0) throw invalid("The selection holds no code. Select the column of order codes, then try again.");
  if (codes.length - first > MOST_CODES) {
    throw invalid(`A parts list may hold at most ${figure(MOST_CODES)} codes; got ${figure(codes.length - first)}.`);
  }
  return codes.slice(first);
}
