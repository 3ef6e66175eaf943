import type { Area } from "../../sheets/plan";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../sheets/workbook";
import type { FileName, FilePrint } from "../book";
import { areaIn, tokensOf } from "../formulaText";
import { PRINT_AREA, PRINT_TITLES, USUAL_MARGIN } from "./vocabulary";
import { attribute, child, children, isSet, numberIn, textIn, type Xml } from "./xml";

function areasNamed(names: readonly FileName[], wanted: string): Area[] {
  const tokens = tokensOf(names.find(({ name }) => name === wanted)?.formula ?? "");
  return tokens.flatMap(({ kind, text }) => (kind === "cells" && areaIn(text)) || []);
}

/** `names` are the sheet's own, Excel's built-in ones among them. */
export function readPrint(sheet: Xml, names: readonly FileName[]): FilePrint {
  const setup = child(sheet, "pageSetup");
  const isFitted = isSet(child(sheet, "sheetPr", "pageSetUpPr"), "fitToPage");
  const pages = numberIn(setup, "fitToWidth") ?? 1;
  const [area, ...moreAreas] = areasNamed(names, PRINT_AREA);
  const titles = areasNamed(names, PRINT_TITLES);
  const rows = titles.find(({ columns }) => columns === SHEET_COLUMNS);
  const repeatedColumns = titles.find((each) => each.rows === SHEET_ROWS)?.columns ?? 0;
  const pageBreaks = children(sheet, "rowBreaks", "brk").flatMap((each) => numberIn(each, "id") ?? []);
  const margin = numberIn(child(sheet, "pageMargins"), "left") ?? USUAL_MARGIN;
  return {
    orientation: attribute(setup, "orientation") === "landscape" ? "landscape" : "portrait",
    onePage: isFitted && (numberIn(setup, "fitToHeight") ?? 1) === 1,
    ...(!isFitted && { actualSize: true }),
    ...((pages !== 1 || repeatedColumns > 0) && { across: { pages, repeatedColumns } }),
    ...(pageBreaks.length > 0 && { pageBreaks }),
    ...(area && moreAreas.length === 0 && { area }),
    ...(rows && { repeatedRows: { row: rows.row, rows: rows.rows } }),
    ...(child(sheet, "headerFooter")?.children.some((line) => textIn(line).includes("&P")) && { pageNumbers: true }),
    ...(margin !== USUAL_MARGIN && { margin }),
  };
}
