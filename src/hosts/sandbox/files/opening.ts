import { IFunctionService } from "@univerjs/engine-formula";
import { isOurs, readsSheet, type FileBook, type FileSheet } from "../../../files/book";
import type { DecimalMark } from "../../../files/csvChoices";
import { changedResults, withLiveFormulas } from "../../../files/liveFormulas";
import type { Question } from "../../../files/reading";
import { withFreeNames, withFreeSheetNames } from "../../../files/renaming";
import { asTables, hasContent } from "../../../files/tables";
import type { ReadBook } from "../../../files/xlsx/readXlsx";
import type { Spreadsheet } from "../spreadsheet";
import { SheetCells } from "../workbook/reading";
import { addBook, openBook } from "./fromFile";
import { namesIn } from "./toFile";

export { readCsv } from "../../../files/readCsv";
export { isWorkbook, readXlsx } from "../../../files/xlsx/readXlsx";

export interface Opened {
  /** Of the sheets that came in, but for hidden ones. */
  readonly names: readonly string[];
  /** Sentences that say how the file was read. */
  readonly notes: readonly string[];
  /** Sentences that say what is not as in the file. */
  readonly warnings: readonly string[];
}

/** Whether it is a workbook that BallScrew saved or has worked on, and not just someone's tables. */
export function isDocument({ sheets, settings }: FileBook): boolean {
  return settings !== undefined || sheets.some(isOurs);
}

async function bringIn(
  spreadsheet: Spreadsheet,
  file: ReadBook,
  place: (spreadsheet: Spreadsheet, book: FileBook) => Promise<void>,
): Promise<Omit<Opened, "notes">> {
  const functions = spreadsheet.univer.__getInjector().get(IFunctionService);
  const hasFunction = (name: string): boolean => functions.hasExecutor(name) || name === "LET" || name === "LAMBDA";
  const { book, warnings } = withLiveFormulas(file, hasFunction);
  await place(spreadsheet, book);
  await spreadsheet.calculation.settled();
  const cells = new Map(book.sheets.map((sheet) => [sheet, new SheetCells(spreadsheet.sheet(sheet.name))]));
  return {
    names: book.sheets.filter(({ hidden }) => !hidden).map(({ name }) => name),
    warnings: [
      ...warnings,
      ...changedResults(book, (sheet, at) => cells.get(sheet)?.value(at) ?? null),
      ...(file.leftOut.length > 0 ? [`Left out: ${file.leftOut.join("; ")}.`] : []),
    ],
  };
}

/** Shows a file's workbook in the place of the open one. */
export async function openWhole(spreadsheet: Spreadsheet, file: ReadBook): Promise<Opened> {
  return { ...(await bringIn(spreadsheet, { ...file, ...withFreeSheetNames(file) }, openBook)), notes: [] };
}

/** Without the empty sheets that nothing reads, as the two that older Excels start with. */
function withoutSpareSheets(book: ReadBook): ReadBook {
  const formulas = [book.names ?? [], ...book.sheets.flatMap(({ cells, names }) => [cells, names])].flat();
  const sheets = book.sheets.filter(
    (sheet) => hasContent(sheet) || sheet.pictures.length > 0 || readsSheet(formulas, sheet.name),
  );
  return { ...book, sheets, shown: Math.max(sheets.indexOf(book.sheets[book.shown ?? 0] as FileSheet), 0) };
}

/** Adds a file's sheets to the open workbook, and changes none that it has; or returns what must be asked first. */
export async function addSheetsOf(
  spreadsheet: Spreadsheet,
  file: ReadBook,
  decimalMark?: DecimalMark,
): Promise<Opened | Question> {
  const read = isDocument(file) ? { book: file, notes: [] } : asTables(withoutSpareSheets(file), decimalMark);
  if ("question" in read) return read;
  const taken = spreadsheet.book.getSheets().map((sheet) => sheet.getSheetName());
  const defined = namesIn(spreadsheet).map(({ name }) => name);
  const book = withFreeNames(withFreeSheetNames(read.book, taken), defined);
  const hasSettings = Object.keys(file.settings ?? {}).length > 0;
  return {
    ...(await bringIn(spreadsheet, { ...read.book, ...book }, addBook)),
    notes: [...read.notes, ...(hasSettings ? ["The pane keeps this workbook's settings, not the file's."] : [])],
  };
}
