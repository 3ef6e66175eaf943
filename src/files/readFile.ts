import type { CsvChoices } from "./csvChoices";
import { checkFileSize } from "./limits";
import { readCsv } from "./readCsv";
import type { FileSheets, Question } from "./reading";
import { asTables, valuePlans } from "./tables";
import { isWorkbook, readXlsx } from "./xlsx/readXlsx";

/** A user's .xlsx or .csv as new sheets of values. An error's message starts with "it". */
export async function readFile(
  name: string,
  bytes: Uint8Array,
  choices: CsvChoices = {},
): Promise<FileSheets | Question> {
  checkFileSize(bytes.length);
  if (!isWorkbook(bytes)) return readCsv(name.replace(/\.\w+$/, ""), bytes, choices);
  const tables = asTables(await readXlsx(bytes), choices.decimalMark);
  if ("question" in tables) return tables;
  const sheets = valuePlans(tables.book);
  return { ...sheets, notes: [...tables.notes, ...sheets.notes] };
}
