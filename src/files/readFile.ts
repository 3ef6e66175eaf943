import { invalid } from "../core/errors";
import type { CsvChoices } from "./csvChoices";
import { checkFileSize } from "./limits";
import { readCsv } from "./readCsv";
import type { FileSheets, Question } from "./reading";
import { readXlsx } from "./readXlsx";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of .xls files, and of an .xlsx with a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** A user's .xlsx or .csv as new sheets. The content decides which it is, not the name. */
export async function readFile(
  name: string,
  bytes: Uint8Array,
  choices: CsvChoices = {},
): Promise<FileSheets | Question> {
  checkFileSize(bytes.length);
  const startsWith = (signature: readonly number[]): boolean => signature.every((byte, at) => bytes[at] === byte);
  if (startsWith(COMPOUND_FILE)) {
    throw invalid("it is an old .xls file, or has a password. Save it as .xlsx without a password, or as .csv.");
  }
  return startsWith(ZIP) ? readXlsx(bytes, choices.decimalMark) : readCsv(name.replace(/\.\w+$/, ""), bytes, choices);
}
