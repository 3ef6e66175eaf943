import type { Area, Position } from "../sheets/plan";
import { INPUT, RULE, UNKNOWN } from "../sheets/style";
import { SHEET_ROWS } from "../sheets/workbook";
import { isOurs, withFormulas, type CellStyle, type FileBook, type FileCell, type FileSheet } from "./book";
import { moved, sheetIn, tokensOf } from "./formulaText";

const STAMP: CellStyle = { bold: true, fontSize: 10, color: UNKNOWN.color, verticalAlign: "middle" };

function down<T extends Pick<Position, "row">>(where: T): T {
  return { ...where, row: where.row + 1 };
}

/** An area of whole columns must still end on the sheet. */
function areaDown(area: Area): Area {
  return { ...down(area), rows: Math.min(area.rows, SHEET_ROWS - area.row - 1) };
}

function isInput(style: CellStyle | undefined): style is CellStyle {
  return style?.fill?.toUpperCase() === INPUT.fill;
}

/** Our sheets ask the reader to change the yellow cells, in a heading's second half or in a sentence. */
function withoutInvitation(text: string): string {
  const invites = (sentence: string): boolean => /\byellow (?:cell|row)s?\b/i.test(sentence);
  if (!invites(text)) return text;
  const sentences = text.replace(/: [^.:]*\byellow [^.:]*$/, "").split(/(?<=\.) /);
  return sentences.filter((sentence) => !invites(sentence)).join(" ");
}

function frozenCell({ row, column, value, style }: FileCell, wordsAreOurs: boolean): FileCell {
  const at = down({ row, column });
  if (isInput(style))
    return { ...at, value, style: { ...style, fill: undefined, color: undefined, lines: grey(style) } };
  return { ...at, value: wordsAreOurs && typeof value === "string" ? withoutInvitation(value) : value, style };
}

function grey({ lines = {} }: CellStyle): CellStyle["lines"] {
  return Object.fromEntries(Object.entries(lines).map(([side, line]) => [side, { ...line, color: RULE }]));
}

function frozenSheet(live: FileSheet, stamp: string, copied: ReadonlySet<string>): FileSheet {
  const staysInside = (formula: string): boolean =>
    tokensOf(formula).every((token) => token.kind !== "sheet" || copied.has(sheetIn(token).toLowerCase()));
  const sheet = withFormulas({ ...live, cells: [] }, (formula) => moved(formula, 1, 0, true));
  // A sheet that calculates nothing is a form, which its reader may still fill in.
  const isForm = live.cells.every(({ formula }) => formula === undefined);
  const { print } = sheet;
  return {
    ...sheet,
    hidden: false,
    record: undefined,
    cells: [
      { row: 0, column: 0, value: stamp, style: STAMP },
      ...live.cells.map((cell) => frozenCell(cell, isOurs(live))),
    ],
    rows: new Map([...sheet.rows].map(([row, band]) => [row + 1, band])),
    merges: sheet.merges.map(areaDown),
    frozenRows: sheet.frozenRows && sheet.frozenRows + 1,
    lists: sheet.lists
      .filter(({ options }) => isForm && (typeof options !== "string" || staysInside(options)))
      .map((list) => ({ ...list, areas: list.areas.map(areaDown) })),
    highlights: sheet.highlights
      .filter(({ when }) => staysInside(when.formula ?? ""))
      .map((highlight) => ({ ...highlight, areas: highlight.areas.map(areaDown) })),
    pictures: sheet.pictures.map((picture) => ({ ...picture, at: down(picture.at) })),
    names: sheet.names.filter(({ formula }) => staysInside(formula)),
    print: print && {
      ...print,
      // A print area leaves the stamp's row out, so that the pages break as they did.
      ...(print.area && { area: areaDown(print.area), header: stamp }),
      repeatedRows: print.repeatedRows && down(print.repeatedRows),
      pageBreaks: print.pageBreaks?.map((row) => row + 1),
    },
  };
}

/**
 * The sheets as values only, for readers without the add-in. Each gets a first row that says so, and nothing on it
 * invites a change any more. The pane does not take such a sheet for one of its own.
 */
export function frozenCopy(sheets: readonly FileSheet[], made: Date): FileBook {
  const day = [made.getFullYear(), made.getMonth() + 1, made.getDate()].map((part) => String(part).padStart(2, "0"));
  const stamp = `Frozen copy of ${day.join("-")}: values only, nothing here recalculates.`;
  const copied = new Set(sheets.map(({ name }) => name.toLowerCase()));
  return { sheets: sheets.map((sheet) => frozenSheet(sheet, stamp, copied)) };
}
