import { sheetOf } from "../sheets/builder";
import type { Block, Content, SheetPlan } from "../sheets/plan";
import { FROM_FILE } from "./book";
import type { CsvChoices, DecimalMark } from "./csvChoices";

export interface FileSheets {
  readonly plans: readonly SheetPlan[];
  /** Sentences that say how the file was read. */
  readonly notes: readonly string[];
  /** Sentences that say what may have been read wrongly. */
  readonly warnings: readonly string[];
  /** For a text file, which can be read again with other choices. */
  readonly used?: CsvChoices;
}

/** The file has numbers with two readings, and only the user knows which is meant. */
export interface Question {
  readonly question: string;
  /** Each answer's label, and the decimal mark that it implies. */
  readonly answers: ReadonlyMap<string, DecimalMark>;
}

const WIDTH = { least: 72, most: 260, perCharacter: 8, margin: 12 };
const ROWS_MEASURED = 200;

/** Wide enough for a column's text. A row with one cell is a title, which may run over. */
function fittedWidth(rows: readonly (readonly Content[])[], column: number): number {
  const lengths = rows.map((row) => (typeof row[column] === "object" ? 0 : String(row[column]).length));
  return Math.min(Math.max(WIDTH.least, Math.max(0, ...lengths) * WIDTH.perCharacter + WIDTH.margin), WIDTH.most);
}

/** A sheet of a file's cells, which may be ragged. Columns without a width are fitted to their text. */
export function importedSheet(
  name: string,
  ragged: readonly (readonly (Content | undefined)[] | undefined)[],
  formats: Block["formats"] = [],
  widthOf: (column: number) => number | undefined = () => undefined,
): SheetPlan {
  const columns = ragged.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 1);
  const cells = Array.from(ragged, (row) => Array.from({ length: columns }, (_, column) => row?.[column] ?? null));
  const measured = cells
    .slice(0, ROWS_MEASURED)
    .filter((row) => columns === 1 || row.some((cell, at) => at > 0 && cell !== null));
  const columnWidths = Array.from({ length: columns }, (_, column) => widthOf(column) ?? fittedWidth(measured, column));
  return { ...sheetOf({ cells, formats, columnWidths }, name), kind: FROM_FILE };
}
