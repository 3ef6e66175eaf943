import { KIND_PROPERTY, parseRecord, RECORD_NAME, VERSION_PROPERTY, type SheetKind } from "../../sheets/stored";
import { usedArea, type Band, type FileName, type FileSheet } from "../book";
import { areaIn } from "../formulaText";
import type { Relation, XlsxParts } from "./parts";
import { readCells, type Reading } from "./readCells";
import { readPictures } from "./readPictures";
import { readPrint } from "./readPrint";
import { readHighlights, readLists } from "./readRules";
import { columnPixels } from "./units";
import { attribute, child, children, isSet, numberIn, type Xml } from "./xml";

/** A width is often given to all 16 384 columns at once. */
const COLUMNS_PAST_THE_USED = 52;

export interface SheetSource {
  readonly name: string;
  readonly hidden: boolean;
  readonly xml: string;
  readonly relations: readonly Relation[];
  readonly names: readonly FileName[];
}

function columnsOf(sheet: Xml, most: number, { styles }: Reading): Map<number, Band> {
  const columns = new Map<number, Band>();
  for (const each of children(sheet, "cols", "col")) {
    const width = numberIn(each, "width");
    const style = styles.cells[numberIn(each, "style") ?? -1];
    const band = {
      ...(width && { size: columnPixels(width) }),
      ...(isSet(each, "hidden") && { hidden: true }),
      ...(style && { style }),
    };
    const last = Math.min(numberIn(each, "max") ?? 0, most);
    for (let column = Math.trunc(numberIn(each, "min") || 1); column <= last; column++) columns.set(column - 1, band);
  }
  return columns;
}

/** From its defined name, or from the custom properties in which version 1.0 kept it in Excel. */
async function recordOf(sheet: Xml, source: SheetSource, parts: XlsxParts): Promise<SheetKind | undefined> {
  const named = source.names.find(({ name }) => name === RECORD_NAME);
  if (named) return parseRecord(named.formula);
  const property = async (key: string): Promise<string> => {
    const entry = children(sheet, "customProperties", "customPr").find((each) => attribute(each, "name") === key);
    const part = entry && source.relations.find(({ id }) => id === attribute(entry, "id"));
    return (await parts.text(part?.path)).replaceAll("\0", "");
  };
  return parseRecord(`"${await property(KIND_PROPERTY)}/${await property(VERSION_PROPERTY)}"`);
}

export async function readSheet(
  source: SheetSource,
  parts: XlsxParts,
  book: Reading,
  withPictures: boolean,
): Promise<FileSheet> {
  const { sheet, cells, rows } = readCells(source.xml, book);
  const columns = columnsOf(sheet, usedArea({ cells }).columns + COLUMNS_PAST_THE_USED, book);
  const view = child(sheet, "sheetViews", "sheetView");
  const pane = child(view, "pane");
  const frozen = (split: string): number =>
    attribute(pane, "state")?.startsWith("frozen") ? Math.trunc(numberIn(pane, split) ?? 0) : 0;
  const usualWidth = numberIn(child(sheet, "sheetFormatPr"), "defaultColWidth");
  const drawing = withPictures && source.relations.find(({ kind }) => kind === "drawing");
  if (source.relations.some(({ kind }) => kind === "comments")) book.leftOut.add("notes on cells");
  if (source.relations.some(({ kind }) => kind === "pivotTable"))
    book.leftOut.add("pivot tables, but for their values");
  return {
    name: source.name,
    hidden: source.hidden,
    record: await recordOf(sheet, source, parts),
    cells,
    rows,
    columns,
    defaultColumnWidth: usualWidth ? columnPixels(usualWidth) : undefined,
    merges: children(sheet, "mergeCells", "mergeCell").flatMap((each) => areaIn(attribute(each, "ref") ?? "") ?? []),
    frozenRows: frozen("ySplit"),
    frozenColumns: frozen("xSplit"),
    gridlines: isSet(view, "showGridLines", true),
    lists: readLists(sheet, book),
    highlights: readHighlights(sheet, book),
    pictures: drawing ? await readPictures(drawing.path, { rows, columns }, parts, book.leftOut) : [],
    names: source.names.filter(({ name }) => name !== RECORD_NAME && !name.startsWith("_xl")),
    print: readPrint(sheet, source.names),
  };
}
