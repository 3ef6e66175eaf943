import { namedValues, readsSheet, type FileBook } from "../../../files/book";
import { fileName } from "../../../files/fileName";
import { frozenCopy } from "../../../files/frozenCopy";
import { writeXlsx, type WrittenFile } from "../../../files/xlsx/writeXlsx";
import type { Spreadsheet } from "../spreadsheet";
import { fileBookOf } from "./toFile";

export interface SavedFile extends WrittenFile {
  readonly name: string;
}

/** The project of the sheet that is shown, or else of the first that has one. */
function projectOf({ sheets, shown = 0 }: FileBook): string | undefined {
  return [...sheets.slice(shown, shown + 1), ...sheets]
    .map((sheet) => namedValues(sheet, "project")?.[0]?.[0])
    .map((value) => (typeof value === "string" || typeof value === "number" ? String(value).trim() : ""))
    .find((project) => project !== "");
}

async function written(book: FileBook, stem: string, leftOut: readonly string[]): Promise<SavedFile> {
  const { bytes, warnings } = await writeXlsx(book);
  const lacking = leftOut.length > 0 ? [`Left out: ${leftOut.join("; ")}.`] : [];
  return { name: fileName(stem, "xlsx"), bytes, warnings: [...warnings, ...lacking] };
}

/** The whole workbook, with its formulas. */
export async function liveFile(spreadsheet: Spreadsheet): Promise<SavedFile> {
  const { book, leftOut } = await fileBookOf(spreadsheet);
  return written(book, projectOf(book) ?? "BallScrew", leftOut);
}

/** The sheets of these names, or all, as values only. */
export async function frozenFile(spreadsheet: Spreadsheet, chosen?: readonly string[]): Promise<SavedFile> {
  const { book, leftOut } = await fileBookOf(spreadsheet, chosen);
  const project = projectOf(book) ?? projectOf((await fileBookOf(spreadsheet)).book) ?? "BallScrew";
  const only = book.sheets.length === 1 ? ` ${book.sheets[0]?.name}` : "";
  const copy = { ...frozenCopy(book.sheets, new Date()), shown: book.shown };
  return written(copy, `${project}${only} (values)`, leftOut);
}

/** The sheet that is shown, live, and those that it reads, named after the student. */
export async function handInFile(spreadsheet: Spreadsheet, id: string): Promise<SavedFile> {
  const { book, leftOut } = await fileBookOf(spreadsheet);
  const sheets = new Set(book.sheets.slice(book.shown).slice(0, 1));
  for (const sheet of sheets)
    for (const other of book.sheets) if (readsSheet(sheet.cells, other.name)) sheets.add(other);
  const others = book.sheets.filter((sheet) => !sheets.has(sheet));
  const names = book.names?.filter((name) => !others.some((other) => readsSheet([name], other.name)));
  return written({ sheets: [...sheets], names }, id, leftOut);
}
