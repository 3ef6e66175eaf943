import { literal } from "../../functions/help";
import { address } from "../../sheets/address";
import type { Area } from "../../sheets/plan";
import { usedArea, type FileHighlight, type FileList, type FileSheet } from "../book";
import { cellText, countedTag, listTag, tag } from "./markup";
import type { NewPackage } from "./package";
import { storedFormula } from "./storedFormula";
import { columnWidthOf } from "./units";
import { MAIN, RELATIONS } from "./vocabulary";
import { sheetData, type Writing } from "./writeCells";
import { writePictures } from "./writePictures";
import { fitsToPage, pageElements } from "./writePrint";

const DEFAULT_COLUMN_PIXELS = 64;
const DEFAULT_ROW_POINTS = 15;

function addresses(areas: readonly Area[]): string {
  return areas.map(address).join(" ");
}

function view({ frozenRows: row, frozenColumns: column, gridlines }: FileSheet, tabSelected: boolean): string {
  const activePane = row > 0 ? (column > 0 ? "bottomRight" : "bottomLeft") : "topRight";
  const split = { xSplit: column || undefined, ySplit: row || undefined, topLeftCell: address({ row, column }) };
  const pane = row + column > 0 && tag("pane", { ...split, activePane, state: "frozen" });
  const attributes = { showGridLines: gridlines ? undefined : 0, tabSelected, workbookViewId: 0 };
  return tag("sheetViews", {}, tag("sheetView", attributes, pane));
}

function columns(sheet: FileSheet, { styles }: Writing): string {
  const own = [...sheet.columns].sort(([a], [b]) => a - b);
  const elements = own.map(([column, { size, hidden, style }]) => {
    const width = columnWidthOf(size ?? sheet.defaultColumnWidth ?? DEFAULT_COLUMN_PIXELS);
    const range = { min: column + 1, max: column + 1 };
    return tag("col", { ...range, width, style: style && styles.ofCell(style), hidden, customWidth: true });
  });
  return listTag("cols", elements);
}

function highlight({ areas, when, style }: FileHighlight, index: number, { styles }: Writing): string {
  const [test, formula] =
    when.formula === undefined
      ? [{ type: "cellIs", operator: when.equals === undefined ? "notEqual" : "equal" }, literal(when.equals ?? "")]
      : [{ type: "expression" }, storedFormula(when.formula)];
  const attributes = { ...test, dxfId: styles.ofHighlight(style), priority: index + 1 };
  const rule = tag("cfRule", attributes, tag("formula", {}, cellText(formula)));
  return tag("conditionalFormatting", { sqref: addresses(areas) }, rule);
}

function list({ areas, options }: FileList): string {
  const source = typeof options === "string" ? storedFormula(options) : literal(options.join(","));
  const attributes = { type: "list", allowBlank: true, sqref: addresses(areas) };
  return tag("dataValidation", attributes, tag("formula1", {}, cellText(source)));
}

/** The elements stand in the order of CT_Worksheet. Excel offers to repair a sheet that departs from it. */
export function sheetXml(
  sheet: FileSheet,
  path: string,
  isShown: boolean,
  parts: NewPackage,
  writing: Writing,
): string {
  const used = usedArea(sheet, () => true);
  const defaultColWidth = sheet.defaultColumnWidth && columnWidthOf(sheet.defaultColumnWidth);
  return tag(
    "worksheet",
    { xmlns: MAIN, "xmlns:r": RELATIONS },
    fitsToPage(sheet.print) && tag("sheetPr", {}, tag("pageSetUpPr", { fitToPage: true })),
    tag("dimension", { ref: used.rows > 0 ? address(used) : "A1" }),
    view(sheet, isShown),
    tag("sheetFormatPr", { defaultColWidth, defaultRowHeight: DEFAULT_ROW_POINTS }),
    columns(sheet, writing),
    sheetData(sheet, writing),
    countedTag(
      "mergeCells",
      sheet.merges
        .filter((area) => area.rows * area.columns > 1)
        .map((area) => tag("mergeCell", { ref: address(area) })),
    ),
    sheet.highlights.map((each, index) => highlight(each, index, writing)),
    countedTag("dataValidations", sheet.lists.map(list)),
    pageElements(sheet.print),
    writePictures(sheet.pictures, path, parts),
  );
}
