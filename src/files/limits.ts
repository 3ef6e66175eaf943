import { invalid } from "../core/errors";

const MEGABYTE = 1_000_000;

export const MOST_BYTES = 10 * MEGABYTE;
/** Of the parts of an .xlsx that are read, and of a backup, which is not packed. */
export const MOST_UNPACKED_BYTES = 50 * MEGABYTE;
export const MOST_FILLED_CELLS = 200_000;
/** From A1 to the last filled row and column, over all sheets. */
export const MOST_SPANNED_CELLS = 2_000_000;
export const MOST_SHEETS = 250;
/** Past this, a file's empty cells and rows come in without their formats. */
export const MOST_EMPTY_FORMATS = 100_000;
/** Of one part of an .xlsx, besides its cells. */
const MOST_ELEMENTS = 500_000;
const MOST_IN_ARCHIVE = { bytes: 200 * MEGABYTE, files: 2000 };

const ADVICE = "Save only the table that you need.";

export function checkFileSize(bytes: number, isUnpacked = false): void {
  const most = isUnpacked ? MOST_UNPACKED_BYTES : MOST_BYTES;
  if (bytes > most) throw invalid(`it is larger than ${most / MEGABYTE} MB${isUnpacked ? " unpacked" : ""}. ${ADVICE}`);
}

export function checkFilledCells(count: number): void {
  if (count > MOST_FILLED_CELLS) throw invalid(`it has more than 200 000 filled cells. ${ADVICE}`);
}

export function checkSpannedCells(count: number): void {
  if (count > MOST_SPANNED_CELLS) throw invalid(`its rows and columns span more than 2 000 000 cells. ${ADVICE}`);
}

export function checkSheetCount(count: number): void {
  if (count > MOST_SHEETS) throw invalid(`it has more than ${MOST_SHEETS} sheets. ${ADVICE}`);
}

export function checkElements(count: number): void {
  if (count > MOST_ELEMENTS) throw invalid(`it has too many texts, styles, names or rules. ${ADVICE}`);
}

export function checkArchive(bytes: number, files: number): void {
  if (bytes > MOST_IN_ARCHIVE.bytes || files > MOST_IN_ARCHIVE.files) {
    throw invalid("it holds more than 200 MB or 2000 files. Unpack it, and choose the files that you need.");
  }
}
