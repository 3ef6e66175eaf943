import Papa from "papaparse";
import { invalid } from "../core/errors";
import { someOf } from "../core/figures";
import { ENCODINGS, SEPARATORS, type CsvChoices, type Separator } from "./csvChoices";
import { csvValue, settle } from "./csvNumbers";
import { decodeText } from "./decodeText";
import { checkFilledCells, checkSpannedCells } from "./limits";
import { importedSheet, type FileSheets, type Question } from "./reading";

/** Excel's way to name the separator in a first line. */
const SEPARATOR_LINE = /^"?sep=([\t;|,])"?[\t;,]*\n/i;
/** Excel's way to keep leading zeros: ="007". */
const TEXT_FORMULA = /^="([^"]*)"$/;
const NUMBER_LIKE = /^[-−]?\d[\d\s.,]*%?$/;
const LINES_SAMPLED = 200;
const SAMPLE_LENGTH = 200_000;

/** Papa Parse takes a quote for text unless it follows the separator at once. */
function withoutPadding(text: string, separator: Separator): string {
  const edge = `[${separator}\\n]`;
  return text.replace(new RegExp(`(?<=^|${edge}) *("[^"]*(?:""[^"]*)*") *(?=$|${edge})`, "g"), "$1");
}

function commonest(counts: readonly number[]): { count: number; times: number } {
  const times = new Map<number, number>();
  for (const count of counts) times.set(count, (times.get(count) ?? 0) + 1);
  const [[count, most] = [0, 0]] = [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  return { count, times: most };
}

/** The separator that cuts the most lines alike. A comma between digits may be a decimal mark, so it counts for less. */
function separatorOf(text: string): Separator {
  const unquoted = text.slice(0, SAMPLE_LENGTH).replace(/(?<=^|[\t;|,\n]) *"[^"]*(?:""[^"]*)*"/g, "q");
  const lines = unquoted.split("\n", LINES_SAMPLED).filter((line) => line.trim() !== "");
  const isOneColumn =
    !lines[0]?.includes(",") && lines.slice(1).every((line) => /^[^,]*$|^-?[\d\s.]+,\d+\D*$/.test(line));
  const scored = (Object.keys(SEPARATORS) as Separator[]).map((separator) => {
    const cut = lines.filter((line) => line.includes(separator));
    const { count, times } = commonest(cut.map((line) => line.split(separator).length));
    if (separator !== ",") return { separator, score: (times + cut.length) / 2 };
    const sure = cut.filter((line) => line.split(",").length === count && /(?<!\d),|,(?!\d)/.test(line)).length;
    return { separator, score: isOneColumn ? -1 : (times + sure) / 2 };
  });
  const [best] = scored.sort((a, b) => b.score - a.score);
  if (best && best.score > 0) return best.separator;
  // A file of one column needs a separator that it does not hold.
  return lines.some((line) => line.includes(",")) ? ";" : ",";
}

interface Parsed {
  /** Trimmed cells, without the empty ones at the end of a row or the empty rows at the end. */
  readonly rows: string[][];
  /** How many cells each row has with the empty ones. */
  readonly lengths: number[];
}

function parseRows(text: string, separator: Separator): Parsed {
  const rows: string[][] = [];
  const lengths: number[] = [];
  const seen = { columns: 1, filled: 0 };
  Papa.parse<string[]>(withoutPadding(text, separator), {
    delimiter: separator,
    newline: "\n",
    // Papa Parse's fast mode splits the whole text before the first step.
    fastMode: false,
    step: ({ data, errors }) => {
      const number = lengths.push(data.length);
      if (errors.length > 0) {
        throw invalid(`row ${number} has a quotation mark that does not close its cell. Mend or remove it.`);
      }
      const cells = data.map((cell) => cell.trim().replace(TEXT_FORMULA, "$1"));
      while (cells.at(-1) === "") cells.pop();
      seen.columns = Math.max(seen.columns, cells.length);
      seen.filled += cells.filter((cell) => cell !== "").length;
      checkFilledCells(seen.filled);
      checkSpannedCells(number * (cells.length > 0 ? seen.columns : 1));
      if (cells.length > 0) rows[number - 1] = cells;
    },
  });
  return { rows: Array.from(rows, (row) => row ?? []), lengths };
}

/** Opened under the wrong regional settings and saved again, a file has each whole line in one quoted cell. */
function unwrapped({ rows }: Parsed): string | undefined {
  if (rows.length < 2 || rows.some((row) => row.length > 1)) return undefined;
  const lines = rows.map(([line = ""]) => line);
  const isCutBy = (separator: string): boolean => lines.every((line) => line === "" || line.includes(separator));
  return !NUMBER_LIKE.test(lines[0] ?? "") && Object.keys(SEPARATORS).some(isCutBy) ? lines.join("\n") : undefined;
}

/** A row that is longer than the heads has often been cut at a decimal comma, or inside a text. */
function overlongRows({ rows, lengths }: Parsed, separator: Separator): string[] {
  const usual = commonest(rows.flatMap((row, index) => (row.length > 1 ? (lengths[index] ?? []) : []))).count;
  const isHeads = (row: readonly string[]): boolean => row.length > 1 && !row.some((cell) => NUMBER_LIKE.test(cell));
  const ofHeads = lengths.filter((_, index) => isHeads(rows[index] ?? []));
  const width = ofHeads.length === 0 || ofHeads.includes(usual) ? usual || 1 : ofHeads.reduce((a, b) => Math.max(a, b));
  const long = rows.flatMap((row, index) => {
    // Some programs end every row but the heads with a separator. In a single row, that too is a sign of a cut.
    const length = width === usual && row.length >= width ? (lengths[index] ?? 0) : row.length;
    return length > width ? [index + 1] : [];
  });
  const cutNumber = long.find((number) => {
    const row = rows[number - 1] ?? [];
    return NUMBER_LIKE.test(row[width] ?? "") && /(?:^|,)-?\d+,\d/.test(row.join());
  });
  if (cutNumber && ofHeads.length > 0 && separator === ",") {
    throw invalid(
      `row ${cutNumber} has more cells than the head row, so a comma seems to have cut a number in two. Put such numbers in quotation marks, or give every column a head.`,
    );
  }
  if (long.length === 0) return [];
  return [`Look at row ${someOf(long)}: more cells than the head row has, so a separator may have cut a value in two.`];
}

function table(text: string, chosen: Separator | undefined): Parsed & { separator: Separator } {
  const [separatorLine = "", declared] = SEPARATOR_LINE.exec(text) ?? [];
  const body = text.slice(separatorLine.length);
  const separator = chosen ?? (declared as Separator | undefined) ?? separatorOf(body);
  return { ...parseRows(body, separator), separator };
}

export function readCsv(name: string, bytes: Uint8Array, choices: CsvChoices): FileSheets | Question {
  const { text, encoding } = decodeText(bytes, choices.encoding);
  if (/^\s*(?:<(?:\?xml|!doctype|html|table)|%PDF)/i.test(text))
    throw invalid("it is not a table. Save it as .xlsx or .csv.");
  let parsed = table(text, choices.separator);
  const inner = !choices.separator && text.startsWith('"') && unwrapped(parsed);
  if (inner) parsed = table(inner, undefined);
  const { rows, separator } = parsed;
  if (rows.length === 0) throw invalid("it is empty.");

  const warnings = overlongRows(parsed, separator);
  if (text.includes("\ufffd")) warnings.push("Some characters could not be read, and show as \ufffd.");
  const settled = settle(rows, { ...choices, separator });
  if ("question" in settled) return settled;

  const { decimalMark } = settled;
  const cells = rows.map((row) => row.map((cell) => (cell === "" ? null : csvValue(cell, decimalMark))));
  const layout = rows.some((row) => row.length > 1) ? `separated by ${SEPARATORS[separator]}` : "in one column";
  return {
    plans: [importedSheet(name, cells)],
    notes: [`Read as ${ENCODINGS[encoding]}, ${layout}.`, ...settled.notes],
    warnings,
    used: { encoding, separator, decimalMark },
  };
}
