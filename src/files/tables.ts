/** Someone else's workbook, read for its tables. */
import { isErrorCell } from "../cells/values/cell";
import { invalid } from "../core/errors";
import { someOf } from "../core/figures";
import { address } from "../sheets/address";
import { cellAt } from "../sheets/builder";
import type { Content, SheetPlan } from "../sheets/plan";
import { isFilled, valuesOf, type Band, type FileBook, type FileCell, type FileSheet } from "./book";
import type { DecimalMark } from "./csvChoices";
import { csvValue, doubtfulMark, settle } from "./csvNumbers";
import { importedSheet, type FileSheets, type Question } from "./reading";

/** Numbers stored as text can have two readings, as in a text file. The functions would take "4.000" for 4. */
function withPlainNumbers(sheet: FileSheet, chosen?: DecimalMark): Question | { sheet: FileSheet; notes: string[] } {
  const textOf = (value: unknown): string => (typeof value === "string" ? value.trim() : "");
  if (!sheet.cells.some(({ value }) => doubtfulMark(textOf(value)))) return { sheet, notes: [] };
  const texts = valuesOf(sheet).map((row) => row.map(textOf));
  const settled = settle(texts, { decimalMark: chosen }, sheet.name);
  if ("question" in settled) return settled;
  const plain = (cell: FileCell): FileCell =>
    doubtfulMark(textOf(cell.value)) ? { ...cell, value: csvValue(textOf(cell.value), settled.decimalMark) } : cell;
  return { sheet: { ...sheet, cells: sheet.cells.map(plain) }, notes: settled.notes };
}

function hidesSomething({ hidden, rows, columns }: FileSheet): boolean {
  return hidden === true || [...rows.values(), ...columns.values()].some((band) => band.hidden);
}

/** A function reads hidden cells too, so the user must see them. */
function shown(sheet: FileSheet): FileSheet {
  const visible = (bands: ReadonlyMap<number, Band>): Map<number, Band> =>
    new Map([...bands].map(([index, band]) => [index, { ...band, hidden: false }]));
  return { ...sheet, hidden: false, rows: visible(sheet.rows), columns: visible(sheet.columns) };
}

export function hasContent({ cells }: FileSheet): boolean {
  return cells.some(isFilled);
}

/** The workbook with nothing hidden and no number in doubt, and sentences that say how; or what must be asked first. */
export function asTables<Book extends FileBook>(
  book: Book,
  decimalMark?: DecimalMark,
): Question | { book: Book; notes: string[] } {
  if (!book.sheets.some(hasContent)) throw invalid("it is empty.");
  const sheets: FileSheet[] = [];
  const notes: string[] = [];
  for (const each of book.sheets) {
    const settled = withPlainNumbers(shown(each), decimalMark);
    if ("question" in settled) return settled;
    sheets.push(settled.sheet);
    notes.push(...settled.notes);
  }
  const hiding = book.sheets.filter(hasContent).filter(hidesSomething);
  if (hiding.length > 0)
    notes.push(`What was hidden in ${someOf(hiding.map(({ name }) => `"${name}"`))} is shown here.`);
  return { book: { ...book, sheets }, notes };
}

function contentOf({ value, formula }: FileCell): Content {
  return isErrorCell(value) ? { formula: `=${value.code}` } : (value ?? formula ?? null);
}

function valuePlan({ name, cells, columns }: FileSheet): SheetPlan {
  const filled = cells.filter((cell) => isFilled(cell) && cell.value !== "");
  const contents: Content[][] = [];
  for (const cell of filled) (contents[cell.row] ??= [])[cell.column] = contentOf(cell);
  const formats = filled.flatMap((cell) => {
    const { numberFormat, bold } = cell.style ?? {};
    const format = { ...(numberFormat && { numberFormat }), ...(bold && { bold }) };
    return numberFormat || bold ? { area: cellAt(cell), format } : [];
  });
  return importedSheet(name, contents, formats, (column) => columns.get(column)?.size);
}

/** Plans of the values, number formats and widths, which any host can add. */
export function valuePlans({ sheets }: FileBook): FileSheets {
  const formulas = sheets.flatMap(({ name, cells }) => cells.flatMap((cell) => (cell.formula ? { name, cell } : [])));
  const uncalculated = formulas.flatMap(({ name, cell }) => (cell.value === null ? `${name}!${address(cell)}` : []));
  const warning = `The file holds no value for the formula in ${someOf(uncalculated)}, which came in as text. Open and save the file in Excel or LibreOffice first.`;
  const note = "Formulas came in as the values that they had when the file was saved.";
  return {
    plans: sheets.filter(hasContent).map(valuePlan),
    notes: formulas.length > uncalculated.length ? [note] : [],
    warnings: uncalculated.length > 0 ? [warning] : [],
  };
}
