import { type Cell, type Grid, isBlank, isErrorCell } from "../values/cell";
import { LONGEST_WORD } from "../values/words";
import { unitOfHead } from "./heads";
import { transpose } from "./table";
import {
  filledCells,
  isColumnNumbers,
  isEmptyMark,
  isFigure,
  isWords,
  MOST_TITLE_ROWS,
  possibleUnitIn,
  unitInCell,
} from "./tableRows";

/** What the layout needs to know of a kind of table. */
export interface TableKind {
  /** How much guessing it takes to see these cells as its heads: 0 for none, `undefined` where they cannot be. */
  readonly doubtOf: (row: readonly Cell[]) => number | undefined;
  /** Whether a text could head one of its columns. */
  readonly isHead: (text: string) => boolean;
  /** Whether a row without figures is one of its entries, and no further line of the heads. */
  readonly isEntry?: (row: readonly Cell[], heads: readonly Cell[]) => boolean;
  /** Whether its entries may stand side by side, with the heads down the left. */
  readonly mayRunAcross?: boolean;
}

/** A column and all the text above its body. */
export interface Column {
  readonly index: number;
  /** Its cell in the main row of heads. */
  readonly name: string;
  /** The lines of its head above and below that cell. */
  readonly above: readonly string[];
  readonly below: readonly string[];
  /** A head further left that may be merged over this column too. */
  readonly group?: string;
}

/** Where a table's parts stand. One that runs across is turned, so that `table` always has a row per entry. */
export interface Layout {
  readonly table: Grid;
  /** What an entry is called in messages. */
  readonly line: "row" | "column";
  /** The main row of heads, or -1 where there is none. */
  readonly headRow: number;
  /** The rows before this one are titles. */
  readonly firstHeadRow: number;
  readonly firstRow: number;
  readonly columns: readonly Column[];
}

/** Heads further out are not looked for, which keeps whole rows cheap. */
export const MOST_COLUMNS = 200;

const MOST_HEAD_LINES = 3;

interface HeadRow extends Pick<Layout, "table" | "line" | "headRow"> {
  readonly doubt: number;
}

function textIn(cell: Cell): string {
  return isErrorCell(cell) || isBlank(cell) ? "" : String(cell).trim().replace(/\s+/g, " ");
}

function holdsNoFigure(row: readonly Cell[]): boolean {
  return !row.some((cell) => isErrorCell(cell) || (isFigure(cell) && unitInCell(cell) === undefined));
}

/** A row's cells, with the heads that are merged down into it from the row above. */
function headCells(table: Grid, index: number): Cell[] {
  const [upper = [], row = []] = [table[index - 1], table[index]].map((cells) => cells?.slice(0, MOST_COLUMNS));
  const isStacked = row.some(isWords) && new Set(filledCells(upper)).size > 1 && holdsNoFigure(upper);
  return isStacked ? row.map((cell, column) => (isBlank(cell) ? upper[column] : cell)) : row;
}

/** The top row whose heads are known, or else the one that needs the fewest guesses. */
function likeliestHeads(table: Grid, line: Layout["line"], kind: TableKind, rival?: HeadRow): HeadRow | undefined {
  let best = rival;
  for (let headRow = 0; headRow < Math.min(table.length, MOST_TITLE_ROWS) && best?.doubt !== 0; headRow++) {
    const doubt = kind.doubtOf(headCells(table, headRow));
    if (doubt !== undefined && doubt < (best?.doubt ?? Infinity)) best = { table, line, headRow, doubt };
  }
  return best;
}

/** Where no row is known as the heads: the words over the first figures, so that they can be shown and named. */
function unknownHeads(table: Grid): HeadRow {
  const top = table.slice(0, MOST_TITLE_ROWS).map((row) => row.slice(0, MOST_COLUMNS));
  const counts = top.map((row) => (isColumnNumbers(row) ? 0 : row.filter(isFigure).length));
  const body = counts.findIndex((count) => count > 1 && count >= Math.max(...counts) / 2);
  const widths = top.slice(0, body < 0 ? undefined : body).map((row) => {
    const words = row.filter(isWords);
    return new Set(words).size < 2 ? 0 : words.length - Number(words.every(unitInCell)) / 2;
  });
  const widest = Math.max(0, ...widths);
  return { table, line: "row", headRow: widest > 0 ? widths.lastIndexOf(widest) : -1, doubt: Infinity };
}

function isHeadText(cell: Cell, kind: TableKind): boolean {
  return typeof cell === "string" && cell.length <= LONGEST_WORD && (!!unitOfHead(cell) || kind.isHead(cell));
}

/** A row of units, symbols or column numbers, or the second line of the heads. A lone word is a section's title. */
function continuesHeads(row: readonly Cell[], heads: readonly Cell[], kind: TableKind): boolean {
  if (isColumnNumbers(row)) return true;
  const filled = filledCells(row);
  if (!holdsNoFigure(row) || kind.isEntry?.(row, heads)) return false;
  const isLone = filled.length === 1;
  return (
    filled.every(isEmptyMark) ||
    filled.some((cell) => possibleUnitIn(cell) !== undefined || (!isLone && isHeadText(cell, kind)))
  );
}

/** The cells of a row above the heads that belong to them. Beside a title, only a unit or a single word does. */
function upperLine(row: readonly Cell[], heads: readonly Cell[], kind: TableKind): string[] | undefined {
  const filled = filledCells(row);
  if (filled.length === 0 || !holdsNoFigure(row)) return undefined;
  if (filled.every((cell) => isEmptyMark(cell) || unitInCell(cell) !== undefined)) return row.map(textIn);
  const first = row.findIndex((cell) => !isBlank(cell));
  const isTitle = new Set(filled).size === 1 && first <= heads.findIndex((cell) => !isBlank(cell));
  if (isTitle || /[:=]\s*$/.test(textIn(row[first]))) return undefined;
  const known = filled.filter((cell) => unitInCell(cell) !== undefined || isHeadText(cell, kind));
  const isWhole = known.length > 1 || filled.length >= filledCells(heads).length;
  const line = row.map(textIn).map((text) => (isWhole || /^\S+(?: ?[[(]\S+[\])])?$/.test(text) ? text : ""));
  return line.some(Boolean) ? line : undefined;
}

function laidOut({ table, line, headRow }: HeadRow, kind: TableKind): Layout {
  const rowAt = (index: number): readonly Cell[] => table[index]?.slice(0, MOST_COLUMNS) ?? [];
  const heads = headRow < 0 ? [] : headCells(table, headRow);
  const upper: string[][] = [];
  const lower: string[][] = [];
  while (upper.length < Math.min(headRow, MOST_HEAD_LINES)) {
    const texts = upperLine(rowAt(headRow - upper.length - 1), heads, kind);
    if (!texts) break;
    upper.unshift(texts);
  }
  let firstRow = headRow + 1;
  for (; headRow >= 0 && firstRow < Math.min(table.length, headRow + MOST_HEAD_LINES + 2); firstRow++) {
    const row = rowAt(firstRow);
    if (!continuesHeads(row, heads, kind) || (firstRow === table.length - 1 && isColumnNumbers(row))) break;
    if (!isColumnNumbers(row)) lower.push(row.map((cell) => (isEmptyMark(cell) ? "" : textIn(cell))));
  }
  const columns = rowAt(0).map((_, index): Column => {
    const name = textIn(heads[index]);
    const linesOf = (rows: string[][]): string[] =>
      rows.flatMap((texts) => (isEmptyMark(texts[index]) || texts[index] === name ? [] : (texts[index] as string)));
    const group = upper.flatMap((texts) => (texts[index] ? [] : texts.slice(0, index).filter(Boolean).slice(-1)));
    // A blank in the main row may be merged with the head on its left, as "Load rating" over Ca and C0a.
    const left = name === "" ? heads.slice(0, index).map(textIn).filter(Boolean).at(-1) : undefined;
    return { index, name, above: linesOf(upper), below: linesOf(lower), group: left ?? group.at(-1) };
  });
  return { table, line, headRow, firstHeadRow: Math.max(0, headRow - upper.length), firstRow, columns };
}

/** Finds the heads under any titles, with the lines stacked above and below them. `undefined` where there are none. */
export function layOut(table: Grid, kind: TableKind): Layout | undefined {
  const down = likeliestHeads(table, "row", kind);
  const tryAcross = kind.mayRunAcross && down?.doubt !== 0;
  const heads = tryAcross ? likeliestHeads(transpose(table.slice(0, MOST_COLUMNS)), "column", kind, down) : down;
  return heads && laidOut(heads, kind);
}

/** The layout of a table of figures whose heads are not known, or are missing. */
export function layOutUnknown(table: Grid, kind: TableKind): Layout {
  return laidOut(unknownHeads(table), kind);
}

export function layOutWithoutHeads(table: Grid): Layout {
  return laidOut(
    { table, line: "row", headRow: -1, doubt: Infinity },
    { doubtOf: () => undefined, isHead: () => false },
  );
}

/** All the lines of a column's head as one text. */
export function wholeHead({ above, name, below }: Column): string {
  return [...above, name, ...below].filter(Boolean).join(" ");
}

/** "column 3", or "row 3" in a table that runs across. Both count from the edge of the range. */
export function placeOfColumn({ line }: Layout, index: number): string {
  return `${line === "row" ? "column" : "row"} ${index + 1}`;
}

export function placeOfRow({ line }: Layout, index: number): string {
  return `${line} ${index + 1}`;
}
