/**
 * The one reader of .xlsx files. It reads the XML itself: exceljs fails on files with charts or prefixed tags, and
 * unrolls a whole-column validation cell by cell.
 */
import { invalid } from "../../core/errors";
import { parseSettingsXml } from "../../sheets/stored";
import type { Settings } from "../../sheets/workbook";
import { usedArea, type FileBook, type FileName, type FileSheet } from "../book";
import { checkElements, checkFileSize, checkFilledCells, checkSheetCount, checkSpannedCells } from "../limits";
import { XlsxParts, type Relation } from "./parts";
import { occurrences, richText, type Reading } from "./readCells";
import { readSheet, type SheetSource } from "./readSheet";
import { readStyles } from "./readStyles";
import { typedFormula } from "./storedFormula";
import { tableOf, withoutTables, type Table } from "./tableReferences";
import { attribute, child, children, DAMAGED, isSet, numberIn, parseXml, textIn, type Xml } from "./xml";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of .xls files, and of an .xlsx with a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

export interface ReadBook extends FileBook {
  /** What the file has and the workbook has not, in the plural. */
  readonly leftOut: readonly string[];
}

/** Whether a file is for `readXlsx`, and not a text. The content decides, not the name. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return [ZIP, COMPOUND_FILE].some((signature) => signature.every((byte, at) => bytes[at] === byte));
}

/** By the index of the sheet that is their scope; the workbook's under undefined. */
function namesByScope(workbook: Xml): Map<number | undefined, FileName[]> {
  const scopes = new Map<number | undefined, FileName[]>();
  for (const each of children(workbook, "definedNames", "definedName")) {
    const scope = numberIn(each, "localSheetId");
    const name = { name: attribute(each, "name") ?? "", formula: typedFormula(textIn(each)) };
    const names = scopes.get(scope) ?? [];
    names.push(isSet(each, "hidden") ? { ...name, hidden: true } : name);
    scopes.set(scope, names);
  }
  return scopes;
}

async function settingsIn(relations: readonly Relation[], parts: XlsxParts): Promise<Settings | undefined> {
  for (const { path } of relations.filter(({ kind }) => kind === "customXml")) {
    const settings = parseSettingsXml(await parts.text(path));
    if (settings) return settings;
  }
  return undefined;
}

async function tablesIn(sources: readonly SheetSource[], parts: XlsxParts): Promise<Table[]> {
  const tables: (Table | undefined)[] = [];
  for (const { name, relations } of sources) {
    for (const { kind, path } of relations) {
      if (kind === "table") tables.push(tableOf(parseXml(await parts.text(path)), name));
    }
  }
  return tables.filter((table) => table !== undefined);
}

function withTablesAsRanges(book: ReadBook, tables: readonly Table[]): ReadBook {
  if (tables.length === 0) return book;
  const resolved = (names: readonly FileName[] = []): FileName[] =>
    names.map((name) => ({ ...name, formula: withoutTables(name.formula, tables) }));
  const sheets = book.sheets.map((sheet) => ({
    ...sheet,
    names: resolved(sheet.names),
    cells: sheet.cells.map((cell) =>
      cell.formula ? { ...cell, formula: withoutTables(cell.formula, tables, cell) } : cell,
    ),
  }));
  const leftOut = [...book.leftOut, "Excel's tables, which became plain ranges that do not grow"];
  return { ...book, sheets, names: resolved(book.names), leftOut };
}

/** A workbook exactly as it is stored. An error's message starts with "it". */
export async function readXlsx(bytes: Uint8Array, { withPictures = false } = {}): Promise<ReadBook> {
  checkFileSize(bytes.length);
  if (bytes[0] === COMPOUND_FILE[0]) {
    throw invalid("it is an old .xls file, or has a password. Save it as .xlsx without a password, or as .csv.");
  }
  const parts = await XlsxParts.open(bytes);
  const main = (await parts.relations("")).find(({ kind }) => kind === "officeDocument")?.path ?? "";
  const workbook = main.endsWith(".xml") ? parseXml(await parts.text(main)) : undefined;
  if (workbook?.tag !== "workbook") throw invalid(DAMAGED);
  const relations = await parts.relations(main);
  const tabs = children(workbook, "sheets", "sheet");
  checkSheetCount(tabs.length);

  const names = namesByScope(workbook);
  const leftOut = new Set(relations.some(({ kind }) => kind === "vbaProject") ? ["macros"] : []);
  const activeTab = numberIn(child(workbook, "bookViews", "workbookView"), "activeTab") ?? 0;
  const sources: SheetSource[] = [];
  let [filled, shown] = [0, 0];
  for (const [index, tab] of tabs.entries()) {
    const { kind = "worksheet", path = "" } = relations.find(({ id }) => id === attribute(tab, "id")) ?? {};
    if (kind !== "worksheet") {
      leftOut.add("charts and shapes");
      continue;
    }
    const xml = await parts.text(path);
    // Counted in the text, before anything is built for them.
    checkFilledCells((filled += occurrences(xml, /<\/(?:\w+:)?(?:v|is)>/)));
    if (index === activeTab) shown = sources.length;
    const hidden = (attribute(tab, "state") ?? "visible") !== "visible";
    const name = attribute(tab, "name") ?? "Sheet";
    sources.push({ name, hidden, xml, relations: await parts.relations(path), names: names.get(index) ?? [] });
  }

  const shared = (kind: string): Promise<string> => parts.text(relations.find((each) => each.kind === kind)?.path);
  const strings: string[] = [];
  parseXml(await shared("sharedStrings"), { si: (item) => checkElements(strings.push(richText(item))) });
  const reading: Reading = {
    strings,
    styles: readStyles(parseXml(await shared("styles")), parseXml(await shared("theme"))),
    countsFrom1904: isSet(child(workbook, "workbookPr"), "date1904"),
    awaitsCalculation: isSet(child(workbook, "calcPr"), "fullCalcOnLoad"),
    counts: { filled: 0, emptyFormats: 0 },
    leftOut,
  };
  const sheets: FileSheet[] = [];
  let spanned = 0;
  for (const source of sources) {
    const sheet = await readSheet(source, parts, reading, withPictures);
    const { rows, columns } = usedArea(sheet);
    checkSpannedCells((spanned += rows * columns));
    sheets.push(sheet);
  }
  if (sheets.length === 0) throw invalid("it is empty.");
  const own = names.get(undefined)?.filter(({ name }) => !name.startsWith("_xl"));
  const book = { sheets, names: own, settings: await settingsIn(relations, parts), shown, leftOut: [...leftOut] };
  return withTablesAsRanges(book, await tablesIn(sources, parts));
}
