import { cellText, type PartsList, readPartsList } from "../../cells/purchasing/items";
import { wholeHead } from "../../cells/tables/layout";
import { filledColumns } from "../../cells/tables/reading";
import { evaluate } from "../../functions/registry";
import { absolute, reference } from "../address";
import { columnOf, SheetBuilder, textHeight } from "../builder";
import { bs, formula, keepBlanks, literal } from "../formulas";
import type { Area, Format, SheetPlan } from "../plan";
import { BAD, BODY, DOUBTFUL, GOOD, TITLE, TWO_DECIMALS, UNKNOWN } from "../style";
import type { PickedRange, Place } from "../workbook";
import { addCautions, CODE_NOTE, colourBadges } from "./cautions";

/** One field of BS.DECODE. */
interface Column {
  readonly head: string;
  readonly field: string;
  readonly width: number;
  /** Shown where a good code has no such field. */
  readonly otherwise?: string;
  readonly wraps?: boolean;
}

const CODE_WIDTH = 300;

/** These stand before the user's own columns. */
const VERDICT: readonly Column[] = [
  { head: "check", field: "verdict", width: 75 },
  { head: "what is wrong", field: "status", width: 220, wraps: true },
];

const FINDINGS: readonly Column[] = [
  { head: "nut", field: "name", width: 150 },
  { head: "order code", field: "code", width: CODE_WIDTH, otherwise: "needs hand, lengths and class" },
  { head: "the other maker's", field: "alternative", width: 150 },
  { head: "fit", field: "badge", width: 130, wraps: true },
  { head: "its order code", field: "equivalentCode", width: CODE_WIDTH },
  { head: "differences", field: "changes", width: 340, wraps: true },
  { head: "to settle for the code as listed", field: "note", width: 240, wraps: true },
];

const PRICES = [
  { head: "price of the nut, any length", of: "name", field: "price" },
  { head: "currency", of: "name", field: "currency" },
  { head: "the other's price, any length", of: "alternative", field: "price" },
  { head: "its currency", of: "alternative", field: "currency" },
];

const WRAPPED: Format = { wrap: true, fontSize: 9 };

const BAD_CODE = "bad code";

/** Fills a bad code's row, so that all of it takes the colour. */
const NOTHING = "–";

function findingFormula(
  { field, otherwise = "" }: Pick<Column, "field" | "otherwise">,
  codes: string,
  verdicts: string,
): string {
  const call = bs("DECODE", codes, literal(field));
  const isBad = `${verdicts}="${BAD_CODE}"`;
  if (field === "verdict") return `IFERROR(${call},IF(ISERROR(${codes}),"${BAD_CODE}",""))`;
  if (field === "status") return `IF(${isBad},IFERROR(${call},"its cell holds an error"),"")`;
  return `IFERROR(${call},IF(${isBad},"${NOTHING}",IF(${verdicts}="ok",${literal(otherwise)},"")))`;
}

/** The list's own columns, from its first line to its last, as formulas. */
function sourceOf(
  { list, items }: PartsList,
  place: Place,
): { column: (index: number) => string; first: number; rows: number } {
  const [first = 0, last = 0] = [items[0]?.row, items.at(-1)?.row];
  const rows = last - first + 1;
  const column = (index: number): string =>
    list.line === "row"
      ? reference({ ...place, row: place.row + first, rows, column: place.column + index, columns: 1 })
      : `TRANSPOSE(${reference({ ...place, column: place.column + first, columns: rows })})`;
  return { column, first, rows };
}

/** A row for each line of the picked list, which it follows. Each column is one call, and a bad code spoils only its row. */
export function partsListSheet({ place, values }: PickedRange, ownPlace?: Place): SheetPlan {
  const parts = readPartsList(values);
  const { list, codeIndexes } = parts;
  const source = sourceOf(parts, place);
  const lines = list.table.slice(source.first, source.first + source.rows);
  const kept = filledColumns(list).filter(({ index }) => codeIndexes.length > 1 || index !== codeIndexes[0]);
  const widthOf = (index: number, head: string): number =>
    Math.min(
      240,
      24 +
        7.5 *
          Math.max(
            5,
            ...head.split(" ").map(({ length }) => length),
            ...lines.map((row) => cellText(row[index]).length),
          ),
    );
  const prices = ownPlace ? PRICES : [];
  const columns = [
    { head: "as listed", width: CODE_WIDTH },
    ...VERDICT,
    ...kept.map((column) => ({ head: wholeHead(column), width: Math.round(widthOf(column.index, wholeHead(column))) })),
    ...FINDINGS,
    ...prices.map(({ head }) => ({ head, width: 110 })),
  ];
  const sheet = new SheetBuilder({
    name: "Parts list check",
    kind: "parts list",
    formatVersion: 2,
    columnWidths: columns.map(({ width }) => width),
    orientation: "landscape",
    across: { pages: 2, repeatedColumns: 2 },
  });
  sheet.put({ row: 0, column: 0 }, "Parts list check", TITLE);
  sheet.heighten(0, 32);
  sheet.put(
    { row: 0, column: 2 },
    `It follows the sheet “${place.sheet}”: mend a code there. Notes are under the list.`,
    { fontSize: 9 },
  );
  sheet.skip();
  sheet.headRow(columns.map(({ head }) => head));
  sheet.frozenRows = sheet.row;
  sheet.frozenColumns = 2;
  const body = { row: sheet.row, column: 0, rows: source.rows, columns: columns.length };
  sheet.skip(body.rows);
  sheet.format(body, { ...BODY, verticalAlign: "top" });
  const under = (field: string): Area =>
    columnOf(
      body,
      columns.findIndex((column) => "field" in column && column.field === field),
    );

  const codes = columnOf(body, 0);
  sheet.put(codes, formula(`${codeIndexes.map(source.column).join('&" "&')}&""`));
  sheet.format(codes, { wrap: true, fontSize: 10 });
  kept.forEach(({ index }, at) =>
    sheet.put(columnOf(body, 1 + VERDICT.length + at), formula(keepBlanks(source.column(index)))),
  );
  sheet.format(
    { row: body.row - 1, column: 1 + VERDICT.length, rows: body.rows + 1, columns: kept.length },
    { align: "center" },
  );
  const texts = lines.map((row) => [codeIndexes.map((index) => cellText(row[index])).join(" ")]);
  texts.forEach(([text = ""], row) => sheet.heighten(body.row + row, textHeight(text, CODE_WIDTH, 10)));

  const verdicts = absolute(under("verdict"));
  for (const { field, width, otherwise, wraps } of [...VERDICT, ...FINDINGS]) {
    const area = under(field);
    sheet.put(area, formula(findingFormula({ field, otherwise }, absolute(codes), verdicts)));
    if (!wraps) continue;
    sheet.format(area, WRAPPED);
    // A second column of fields keeps a lone bad code from throwing.
    evaluate("DECODE", texts, [[field, "verdict"]]).forEach(([text, verdict], row) => {
      if (typeof text !== "string" || verdict === "no screw") return;
      sheet.heighten(body.row + row, textHeight(text, width, WRAPPED.fontSize));
      if (field === "badge") sheet.format({ ...area, row: area.row + row, rows: 1 }, DOUBTFUL);
    });
  }
  prices.forEach(({ of, field }, index) => {
    const area = columnOf(body, columns.length - prices.length + index);
    const names = absolute(under(of));
    const call = bs("NUT", names, literal(field), keepBlanks(reference(ownPlace as Place)));
    sheet.put(area, formula(`IF(${verdicts}="ok",IFNA(${call},""),"")`));
    if (field === "price") sheet.format(area, { numberFormat: TWO_DECIMALS });
  });
  sheet.highlight(under("verdict"), { ok: GOOD, "no screw": UNKNOWN, [BAD_CODE]: BAD });
  sheet.highlightFilled(under("status"), BAD);
  sheet.highlight({ ...under("name"), columns: FINDINGS.length }, { [NOTHING]: BAD });
  colourBadges(sheet, under("badge"));
  // Room for lines that are inserted into the list.
  sheet.skip(10);
  sheet.paragraph(CODE_NOTE);
  addCautions(sheet);
  return sheet.plan();
}
