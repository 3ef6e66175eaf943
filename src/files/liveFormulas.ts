/** Which of a file's formulas can go on calculating in a spreadsheet that is not Excel. */
import { someOf } from "../core/figures";
import { isErrorCell } from "../cells/values/cell";
import { address } from "../sheets/address";
import type { Position } from "../sheets/plan";
import { DOUBTFUL } from "../sheets/style";
import { within, type FileBook, type FileCell, type FileName, type FileSheet, type FileValue } from "./book";
import { sheetIn, tokensOf, type Token } from "./formulaText";
import { boundNames } from "./xlsx/storedFormula";

const STAND_INS: Readonly<Record<string, string>> = {
  ANCHORARRAY: "references such as A1#",
  SINGLE: "the @ operator",
  TABLE: "data tables",
};
const RELATIVE = /(?<![$A-Z])[A-Z]|(?<![$\d])\d/i;
const VOLATILE = /\b(?:NOW|TODAY|RAND|RANDBETWEEN|RANDARRAY)\(/i;
const SAME_WITHIN = 1e-9;

type HasFunction = (name: string) => boolean;

/** Returns a function that says what a formula needs and the spreadsheet lacks, if anything. */
function lackFinder(
  book: FileBook,
  sheet: FileSheet,
  hasFunction: HasFunction,
): (formula: string) => string | undefined {
  const sheets = new Set(book.sheets.map(({ name }) => name.toLowerCase()));
  const names = new Map([...(book.names ?? []), ...sheet.names].map((each) => [each.name.toUpperCase(), each]));
  const judged = new Map<FileName, string | undefined>();

  const inName = (name: FileName): string | undefined => {
    if (judged.has(name)) return judged.get(name);
    judged.set(name, undefined);
    const moves = tokensOf(name.formula).some(({ kind, text }) => kind === "cells" && RELATIVE.test(text));
    judged.set(name, moves ? "names with relative references" : inFormula(name.formula));
    return judged.get(name);
  };
  const inToken = (token: Token, next: Token | undefined): string | undefined => {
    const word = token.text.toUpperCase();
    if (token.kind === "table") return "references to tables";
    if (token.kind === "sheet") {
      if (next?.kind === "name") return "names of other sheets or files";
      return sheets.has(sheetIn(token).toLowerCase()) ? undefined : "references to other files or to runs of sheets";
    }
    const name = token.kind === "name" || token.kind === "call" ? names.get(word) : undefined;
    if (token.kind === "call" && Object.hasOwn(STAND_INS, word)) return STAND_INS[word];
    if (token.kind === "call" && hasFunction(word)) return undefined;
    return name ? inName(name) : token.kind === "call" ? `the function ${word}` : undefined;
  };
  const inFormula = (formula: string): string | undefined => {
    const tokens = tokensOf(formula);
    const bound = boundNames(tokens);
    for (const [index, token] of tokens.entries()) {
      const lack = bound.has(token.text.toUpperCase()) ? undefined : inToken(token, tokens[index + 1]);
      if (lack) return lack;
    }
    return undefined;
  };
  return inFormula;
}

/** Its last result, or else its text, shaded so that nobody takes it for a live one. */
function asValue({ row, column, value, formula, style }: FileCell): FileCell {
  return { row, column, value: value ?? formula ?? null, style: { ...style, fill: DOUBTFUL.fill } };
}

/**
 * The workbook with a value in the place of each formula that cannot be calculated, and sentences that name them.
 * Lists and highlights that rest on such a formula are dropped.
 */
export function withLiveFormulas<Book extends FileBook>(
  book: Book,
  hasFunction: HasFunction,
): { book: Book; warnings: string[] } {
  const lost = new Map<string, string[]>();
  const sheets = book.sheets.map((sheet): FileSheet => {
    const lackIn = lackFinder(book, sheet, hasFunction);
    const isKept = (formula: string | readonly string[] | undefined, where: () => string): boolean => {
      const lack = typeof formula === "string" ? lackIn(formula) : undefined;
      if (lack) (lost.get(lack) ?? lost.set(lack, []).get(lack))?.push(where());
      return !lack;
    };
    const at = (cell: Position = { row: 0, column: 0 }): string =>
      `${sheet.name}!${address({ row: cell.row, column: cell.column })}`;
    return {
      ...sheet,
      cells: sheet.cells.map((cell) => (isKept(cell.formula, () => at(cell)) ? cell : asValue(cell))),
      lists: sheet.lists.filter(({ options, areas }) => isKept(options, () => `the list of ${at(areas[0])}`)),
      highlights: sheet.highlights.filter(({ when, areas }) =>
        isKept(when.formula, () => `the colour of ${at(areas[0])}`),
      ),
    };
  });
  const causes = [...lost].map(([lack, places]) => `${someOf(places)} (${lack})`);
  const warning = `The sandbox cannot calculate ${causes.join("; ")}. Such cells are shaded, hold their last values, and follow no change.`;
  return { book: { ...book, sheets }, warnings: causes.length > 0 ? [warning] : [] };
}

/** Whether a cell only holds the last result of a formula beside or above it. Left there, it would block the spill. */
export function spillFinder({ cells }: FileSheet): (cell: FileCell) => boolean {
  const byRow = new Map<number, FileCell[]>();
  const lastRow = cells.reduce((last, { row }) => Math.max(last, row), 0);
  for (const cell of cells) {
    if (!cell.spill || cell.spill.rows * cell.spill.columns === 1) continue;
    for (let row = cell.row; row < cell.row + cell.spill.rows && row <= lastRow; row++) {
      (byRow.get(row) ?? byRow.set(row, []).get(row))?.push(cell);
    }
  }
  return (cell) =>
    cell.formula === undefined &&
    (byRow.get(cell.row) ?? []).some(({ row, column, spill }) => spill && within({ row, column, ...spill }, cell));
}

function isSame(stored: FileValue, now: FileValue): boolean {
  if (typeof stored === "number" && typeof now === "number") {
    return Math.abs(stored - now) <= SAME_WITHIN * Math.max(Math.abs(stored), 1);
  }
  // A formula that reads an empty cell gives 0 in Excel.
  return isErrorCell(stored) ? isErrorCell(now) : stored === (now ?? (stored === 0 ? 0 : ""));
}

function shown(value: FileValue): string {
  if (typeof value === "number") return String(Number(value.toPrecision(6)));
  return isErrorCell(value) ? value.code : `"${String(value ?? "").slice(0, 40)}"`;
}

/** A sentence on the results that, calculated anew, are not those that the file holds. */
export function changedResults(book: FileBook, valueAt: (sheet: FileSheet, at: Position) => FileValue): string[] {
  const changed = book.sheets.flatMap((sheet) => {
    const isSpilled = spillFinder(sheet);
    return sheet.cells
      .filter((cell) => cell.value !== null && (cell.formula ? !VOLATILE.test(cell.formula) : isSpilled(cell)))
      .flatMap((cell) => {
        const now = valueAt(sheet, cell);
        if (isSame(cell.value, now)) return [];
        return `${sheet.name}!${address(cell)} (${shown(now)}, was ${shown(cell.value)})`;
      });
  });
  return changed.length > 0 ? [`Calculated anew, the result is not the file's in ${someOf(changed)}.`] : [];
}
