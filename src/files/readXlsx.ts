/**
 * Reads values, number formats and widths straight from the XML. exceljs, which writes the download, fails on files
 * with charts or prefixed tags, and unrolls a whole-column validation cell by cell.
 */
import { invalid } from "../core/errors";
import { address } from "../sheets/address";
import { cellAt } from "../sheets/builder";
import type { Area, Content, Format, Position, SheetPlan } from "../sheets/plan";
import { SHEET_COLUMNS, SHEET_ROWS } from "../sheets/workbook";
import type { DecimalMark } from "./csvChoices";
import { csvValue, doubtfulMark, settle } from "./csvNumbers";
import { checkFilledCells, checkSheetCount, checkSpannedCells } from "./limits";
import { importedSheet, someOf, type FileSheets, type Question } from "./reading";
import { attribute, children, DAMAGED, isSet, parseXml, textIn, XlsxParts, type Xml } from "./xlsxParts";
import { CLASSIC_ERRORS, pixelsOf } from "./xlsxUnits";

/** The number formats that a file names by number alone (ECMA-376, part 1, 18.8.30), with dates in ISO order. */
const BUILT_IN_FORMATS: Readonly<Record<string, string>> = {
  ...{ 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 12: "# ?/?", 13: "# ??/??" },
  ...{ 14: "yyyy-mm-dd", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM" },
  ...{ 20: "h:mm", 21: "h:mm:ss", 22: "yyyy-mm-dd h:mm", 37: "#,##0", 38: "#,##0", 39: "#,##0.00", 40: "#,##0.00" },
  ...{ 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0", 48: "##0.0E+0", 49: "@" },
};

const DAYS_FROM_1900_TO_1904 = 1462;
const DAYS_FROM_1900_TO_1970 = 25_569;
const DAY_MS = 86_400_000;

/** What the sheets of a workbook share, and what is found in them on the way. */
interface Book {
  readonly strings: readonly string[];
  readonly formats: readonly Format[];
  readonly countsFrom1904: boolean;
  /** Some programs that write a workbook store 0 for every formula, and ask Excel to calculate on opening. */
  readonly awaitsCalculation: boolean;
  readonly found: { formulas: number; spanned: number; uncalculated: string[]; hidden: string[] };
}

/** Plain or rich text, without its phonetic guides. */
function richText(element: Xml | undefined): string {
  return [...children(element, "t"), ...children(element, "r", "t")].map(textIn).join("").replaceAll("\r\n", "\n");
}

function cellFormats(styles: Xml): Format[] {
  const [sheet] = children(styles, "styleSheet");
  const own = new Map(
    children(sheet, "numFmts", "numFmt").map((each) => [attribute(each, "numFmtId"), attribute(each, "formatCode")]),
  );
  const fonts = children(sheet, "fonts", "font");
  return children(sheet, "cellXfs", "xf").map((style) => {
    const id = attribute(style, "numFmtId") ?? "0";
    const numberFormat = own.get(id) ?? BUILT_IN_FORMATS[id];
    const [bold] = children(fonts[Number(attribute(style, "fontId"))], "b");
    return {
      ...(numberFormat && !/^general$/i.test(numberFormat) && { numberFormat }),
      ...(bold && (attribute(bold, "val") === undefined || isSet(bold, "val")) && { bold: true }),
    };
  });
}

function isDate({ numberFormat = "" }: Format): boolean {
  return /[dy]/i.test(numberFormat.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ""));
}

function storedValue(cell: Xml, stored: string, format: Format, book: Book): Content {
  const type = attribute(cell, "t") ?? "n";
  if (type === "inlineStr") return richText(children(cell, "is")[0]) || stored;
  if (stored === "" || type === "str") return stored;
  if (type === "b") return stored === "1" || stored === "true";
  if (type === "e") return { formula: `=${CLASSIC_ERRORS.includes(stored) ? stored : "#VALUE!"}` };
  if (type === "s") {
    const text = book.strings[Number(stored)];
    if (text === undefined) throw invalid(DAMAGED);
    return text;
  }
  const shift = book.countsFrom1904 && isDate(format) ? DAYS_FROM_1900_TO_1904 : 0;
  const utc = stored.includes("T") ? stored.replace(/Z?$/, "Z") : stored;
  const number = type === "d" ? Date.parse(utc) / DAY_MS + DAYS_FROM_1900_TO_1970 : Number(stored) + shift;
  return Number.isFinite(number) ? number : stored;
}

function contentOf(cell: Xml, format: Format, where: string, book: Book): Content {
  const [stored] = children(cell, "v");
  const [formula] = children(cell, "f");
  const text = textIn(stored);
  if (!formula) return storedValue(cell, text, format, book);
  const isEmptyText = stored !== undefined && attribute(cell, "t") === "str";
  if ((text === "" && !isEmptyText) || (text === "0" && book.awaitsCalculation)) {
    book.found.uncalculated.push(where);
    return `=${textIn(formula)}`;
  }
  book.found.formulas++;
  return storedValue(cell, text, format, book);
}

/** Rows and cells may leave out their address, and then follow the one before. */
function* cellsOf(rows: readonly Xml[]): Generator<[Position, Xml]> {
  let row = -1;
  for (const line of rows) {
    row = Number(attribute(line, "r") ?? row + 2) - 1;
    let column = -1;
    for (const cell of children(line, "c")) {
      const letters = /^[A-Z]+/.exec(attribute(cell, "r") ?? "")?.[0];
      column = letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : column + 1;
      if (!(Number.isInteger(row) && row >= 0 && row < SHEET_ROWS && column < SHEET_COLUMNS)) throw invalid(DAMAGED);
      yield [{ row, column }, cell];
    }
  }
}

function sheetPlan(name: string, source: string, isHidden: boolean, book: Book): SheetPlan | undefined {
  const [sheet] = children(parseXml(source), "worksheet");
  if (!sheet || !/<\/(?:\w+:)?worksheet>\s*$/.test(source.slice(-100))) throw invalid(DAMAGED);
  const rows = children(sheet, "sheetData", "row");
  const columns = children(sheet, "cols", "col");
  const cells: Content[][] = [];
  const formats: { area: Area; format: Format }[] = [];
  let width = 0;
  for (const [at, cell] of cellsOf(rows)) {
    const format = book.formats[Number(attribute(cell, "s") ?? 0)] ?? {};
    const content = contentOf(cell, format, `${name}!${address(at)}`, book);
    if (content === "") continue;
    (cells[at.row] ??= [])[at.column] = content;
    width = Math.max(width, at.column + 1);
    if (Object.keys(format).length > 0) formats.push({ area: cellAt(at), format });
  }
  if (cells.length === 0) return undefined;
  checkSpannedCells((book.found.spanned += cells.length * width));
  if (isHidden || [...rows, ...columns].some((line) => isSet(line, "hidden"))) book.found.hidden.push(`"${name}"`);
  return importedSheet(name, cells, formats, (column) => {
    const own = columns.find(
      (each) => Number(attribute(each, "min")) <= column + 1 && column < Number(attribute(each, "max")),
    );
    const characters = Number(attribute(own, "width"));
    return characters > 1 ? pixelsOf(Math.min(characters, 255)) : undefined;
  });
}

/** Counted in the text, before anything is built for them. */
function filledCells(source: string): number {
  let count = 0;
  for (const closing = /<\/(?:\w+:)?(?:v|is)>/g; closing.test(source);) count++;
  return count;
}

/** Numbers stored as text can have two readings, as in a text file. The functions would take "4.000" for 4. */
function withPlainNumbers(plan: SheetPlan, chosen?: DecimalMark): Question | { plan: SheetPlan; notes: string[] } {
  const texts = plan.cells.map((row) => row.map((cell) => (typeof cell === "string" ? cell.trim() : "")));
  const settled = settle(texts, { decimalMark: chosen }, plan.name);
  if ("question" in settled) return settled;
  const plain = (cell: Content): Content =>
    typeof cell === "string" && doubtfulMark(cell.trim()) ? csvValue(cell.trim(), settled.decimalMark) : cell;
  return { plan: { ...plan, cells: plan.cells.map((row) => row.map(plain)) }, notes: settled.notes };
}

function outcome(read: readonly SheetPlan[], found: Book["found"], decimalMark?: DecimalMark): FileSheets | Question {
  if (read.length === 0) throw invalid("it is empty.");
  const plans: SheetPlan[] = [];
  const notes: string[] = [];
  for (const each of read) {
    const settled = withPlainNumbers(each, decimalMark);
    if ("question" in settled) return settled;
    plans.push(settled.plan);
    notes.push(...settled.notes);
  }
  if (found.formulas > 0) notes.push("Formulas came in as the values that they had when the file was saved.");
  if (found.hidden.length > 0) notes.push(`What was hidden in ${someOf(found.hidden)} is shown here.`);
  const uncalculated = `The file holds no value for the formula in ${someOf(found.uncalculated)}, which came in as text. Open and save the file in Excel or LibreOffice first.`;
  return { plans, notes, warnings: found.uncalculated.length > 0 ? [uncalculated] : [] };
}

export async function readXlsx(bytes: Uint8Array, decimalMark?: DecimalMark): Promise<FileSheets | Question> {
  const parts = await XlsxParts.open(bytes);
  const main = (await parts.relations("")).find(({ kind }) => kind === "officeDocument")?.path;
  if (!main?.endsWith(".xml")) throw invalid(DAMAGED);
  const [workbook] = children(parseXml(await parts.text(main)), "workbook");
  if (!workbook) throw invalid(DAMAGED);
  const relations = await parts.relations(main);
  const sheets = children(workbook, "sheets", "sheet");
  checkSheetCount(sheets.length);

  const sources: { sheet: Xml; source: string }[] = [];
  let filled = 0;
  for (const sheet of sheets) {
    const relation = relations.find(({ id }) => id === attribute(sheet, "id"));
    if (relation && relation.kind !== "worksheet") continue;
    const source = await parts.text(relation?.path);
    checkFilledCells((filled += filledCells(source)));
    sources.push({ sheet, source });
  }

  const shared = async (kind: string): Promise<Xml> =>
    parseXml(await parts.text(relations.find((each) => each.kind === kind)?.path));
  const book: Book = {
    strings: children(await shared("sharedStrings"), "sst", "si").map(richText),
    formats: cellFormats(await shared("styles")),
    countsFrom1904: isSet(children(workbook, "workbookPr")[0], "date1904"),
    awaitsCalculation: isSet(children(workbook, "calcPr")[0], "fullCalcOnLoad"),
    found: { formulas: 0, spanned: 0, uncalculated: [], hidden: [] },
  };
  const plans = sources.flatMap(({ sheet, source }) => {
    const isHidden = (attribute(sheet, "state") ?? "visible") !== "visible";
    return sheetPlan(attribute(sheet, "name") ?? "Sheet", source, isHidden, book) ?? [];
  });
  return outcome(plans, book.found, decimalMark);
}
