import { columnLetters, reference } from "../../sheets/address";
import { SHEET_COLUMNS } from "../../sheets/workbook";
import type { FileName, FilePrint, FileSheet } from "../book";
import { sheetPrefix } from "../formulaText";
import { listTag, tag, text } from "./markup";
import { PRINT_AREA, PRINT_TITLES, USUAL_MARGIN } from "./vocabulary";

const A4 = 9;
/** In inches: the room between a header or a footer and the cells, and the least that printers can leave. */
const LINE_ROOM = 0.25;
const PAPER_EDGE = 0.15;
const PAGE_NUMBERS = "&R&8Page &P of &N";

export function fitsToPage(print: FilePrint | undefined): boolean {
  return print !== undefined && !print.actualSize;
}

/** A sheet's elements from the margins to the page breaks. */
export function pageElements(print: FilePrint | undefined): string[] {
  const fit = fitsToPage(print) && { fitToWidth: print?.across?.pages ?? 1, fitToHeight: print?.onePage ? 1 : 0 };
  const lines = [
    print?.header && tag("oddHeader", {}, text(`&L&8 ${print.header.replaceAll("&", "&&")}`)),
    print?.pageNumbers && tag("oddFooter", {}, text(PAGE_NUMBERS)),
  ].filter((line) => typeof line === "string");
  const rows = [...new Set(print?.pageBreaks)].filter((row) => row > 0).sort((a, b) => a - b);
  const breaks = rows.map((id) => tag("brk", { id, max: SHEET_COLUMNS - 1, man: true }));
  const side = print?.margin ?? USUAL_MARGIN;
  const edge = Math.max(side - LINE_ROOM, PAPER_EDGE);
  return [
    tag("pageMargins", { left: side, right: side, top: side, bottom: side, header: edge, footer: edge }),
    tag("pageSetup", { paperSize: A4, ...fit, orientation: print?.orientation }),
    listTag("headerFooter", lines),
    listTag("rowBreaks", breaks, { count: breaks.length, manualBreakCount: breaks.length }),
  ];
}

/** Excel keeps the print area and what every page repeats as names. */
export function printNames({ name, print }: FileSheet): FileName[] {
  const { area, repeatedRows: rows, across } = print ?? {};
  const titles = [
    across && across.repeatedColumns > 0 && `$A:$${columnLetters(across.repeatedColumns - 1)}`,
    rows && `$${rows.row + 1}:$${rows.row + rows.rows}`,
  ].flatMap((cells) => (cells ? sheetPrefix(name) + cells : []));
  return [
    ...(area ? [{ name: PRINT_AREA, formula: `=${reference({ ...area, sheet: name })}` }] : []),
    ...(titles.length > 0 ? [{ name: PRINT_TITLES, formula: `=${titles.join(",")}` }] : []),
  ];
}
