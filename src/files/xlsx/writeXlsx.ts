/**
 * The one writer of .xlsx files. It writes the XML itself, since no library writes dynamic arrays and custom XML
 * parts, without which Excel would not spill our functions and the pane would lose its settings.
 */
import { someOf } from "../../core/figures";
import { reference } from "../../sheets/address";
import { sheetNames } from "../../sheets/sheetNames";
import { RECORD_NAME, recordFormula, SETTINGS_NAMESPACE, settingsXml } from "../../sheets/stored";
import type { Settings } from "../../sheets/workbook";
import { emptySheet, type FileBook, type FileCell, type FileList, type FileName, type FileSheet } from "../book";
import { withFreeSheetNames } from "../renaming";
import { cellText, listTag, Numbered, tag } from "./markup";
import { NewPackage, officeType } from "./package";
import { isStorable, LONGEST_LITERAL, storedFormula } from "./storedFormula";
import { MAIN, RELATIONS } from "./vocabulary";
import type { Writing } from "./writeCells";
import { printNames } from "./writePrint";
import { sheetXml } from "./writeSheet";
import { NewStyles } from "./writeStyles";

const WORKBOOK = "xl/workbook.xml";
/** That of today's Excel. After an older one, Excel recalculates as it opens the file: #NAME? without the add-in. */
const CALCULATION_ID = 191_029;
const SETTINGS_ITEM = "{6B1F3C52-8A47-4E0D-9C35-B5A11C5C4E01}";

/** What a cell's `cm="1"` points to. */
const DYNAMIC_ARRAYS = tag(
  "metadata",
  { xmlns: MAIN, "xmlns:xda": "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray" },
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1"',
  ' pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1"',
  ' coerce="1" cellMeta="1"/></metadataTypes>',
  '<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">',
  '<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>',
  '<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata>',
);

export interface WrittenFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Sentences that say what the file could not hold. */
  readonly warnings: readonly string[];
}

/** A list that is long, or has a comma in an entry, cannot stand in its rule. It goes on a hidden sheet. */
function withListsOnASheet(sheets: readonly FileSheet[]): readonly FileSheet[] {
  const [name = ""] = sheetNames(
    ["Lists"],
    sheets.map((sheet) => sheet.name),
  );
  const rows: FileCell[][] = [];
  const fitted = (list: FileList): FileList => {
    const { options } = list;
    if (typeof options === "string") return list;
    if (options.join().length <= LONGEST_LITERAL && !options.some((entry) => entry.includes(","))) return list;
    const row = rows.length;
    rows.push(options.map((value, column) => ({ row, column, value })));
    return { ...list, options: `=${reference({ sheet: name, row, column: 0, rows: 1, columns: options.length })}` };
  };
  const changed = sheets.map((sheet) => ({ ...sheet, lists: sheet.lists.map(fitted) }));
  return rows.length === 0 ? sheets : [...changed, { ...emptySheet(name), hidden: true, cells: rows.flat() }];
}

function namesOf(sheet: FileSheet): FileName[] {
  const record = sheet.record && { name: RECORD_NAME, formula: `=${recordFormula(sheet.record)}`, hidden: true };
  return [...printNames(sheet), ...(record ? [record] : []), ...sheet.names];
}

function definedName({ name, formula, hidden }: FileName, localSheetId?: number): string {
  const content = isStorable(formula) ? storedFormula(formula) : "#REF!";
  return tag("definedName", { name, localSheetId, hidden }, cellText(content));
}

function writeSettings(settings: Settings, parts: NewPackage): void {
  const path = "customXml/item1.xml";
  const content = settingsXml(settings);
  parts.add(WORKBOOK, { path, kind: "customXml", type: "application/xml", content });
  parts.add(path, {
    path: "customXml/itemProps1.xml",
    kind: "customXmlProps",
    type: officeType("customXmlProperties+xml"),
    content: tag(
      "ds:datastoreItem",
      { "ds:itemID": SETTINGS_ITEM, "xmlns:ds": "http://schemas.openxmlformats.org/officeDocument/2006/customXml" },
      tag("ds:schemaRefs", {}, tag("ds:schemaRef", { "ds:uri": SETTINGS_NAMESPACE })),
    ),
  });
}

/** The workbook as it is given: formulas stay live, with their values as last results. See also `frozenCopy`. */
export async function writeXlsx(given: FileBook): Promise<WrittenFile> {
  const book = withFreeSheetNames(given);
  const sheets = withListsOnASheet(book.sheets);
  const activeTab = book.shown ?? 0;
  const parts = new NewPackage();
  const writing: Writing = {
    styles: new NewStyles(),
    strings: new Numbered(),
    unstorable: [],
    hasDynamicArrays: false,
  };
  const add = (kind: string, path: string, content: string): string =>
    parts.add(WORKBOOK, { path, kind, type: officeType(`spreadsheetml.${kind}+xml`), content });

  const tabs = sheets.map((sheet, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    const id = add("worksheet", path, sheetXml(sheet, path, index === activeTab, parts, writing));
    return tag("sheet", { name: sheet.name, sheetId: index + 1, state: sheet.hidden && "hidden", "r:id": id });
  });
  const strings = writing.strings.items.map((item) => `<si><t xml:space="preserve">${item}</t></si>`);
  add("styles", "xl/styles.xml", writing.styles.xml());
  add("sharedStrings", "xl/sharedStrings.xml", tag("sst", { xmlns: MAIN, uniqueCount: strings.length }, strings));
  if (writing.hasDynamicArrays) add("sheetMetadata", "xl/metadata.xml", DYNAMIC_ARRAYS);
  if (book.settings) writeSettings(book.settings, parts);

  const names = [
    ...sheets.flatMap((sheet, index) => namesOf(sheet).map((name) => definedName(name, index))),
    ...(book.names ?? []).map((name) => definedName(name)),
  ];
  const content = tag(
    "workbook",
    { xmlns: MAIN, "xmlns:r": RELATIONS },
    tag("bookViews", {}, tag("workbookView", { windowWidth: 24_000, windowHeight: 14_000, activeTab })),
    tag("sheets", {}, tabs),
    listTag("definedNames", names),
    tag("calcPr", { calcId: CALCULATION_ID }),
  );
  parts.add("", { path: WORKBOOK, kind: "officeDocument", type: officeType("spreadsheetml.sheet.main+xml"), content });

  const refused = `Excel would refuse the formula in ${someOf(writing.unstorable)}, so the file has its value only.`;
  return { bytes: await parts.bytes(), warnings: writing.unstorable.length > 0 ? [refused] : [] };
}
