import type { Catalogue, Field } from "../../cells/catalogue/catalogue";
import { type FieldName, FIELDS } from "../../core/catalogue/fields";
import type { Order } from "../../core/catalogue/order";
import { absolute, address } from "../address";
import { bodyOf, columnOf, type SheetBuilder, textHeight } from "../builder";
import { bs, formula, literal } from "../formulas";
import type { Area, Content, Format } from "../plan";
import { BODY, DOUBTFUL, HEAD, ONE_DECIMAL, REMARK, UNKNOWN, WHOLE } from "../style";

export const NUT_WIDTH = 290;
export const CELL: Format = { ...BODY, align: "right", verticalAlign: "top", wrap: true };

const MAY_BE_ESTIMATED = ["ball", "root", "holes"];
const REMARKS = ["note", "estimated", "otherDimensions"];

/** The sheet has one price for a nut, in the cell that can be typed over. */
const PRICE_FIELDS = ["price", "currency"];

/** "differs" where the nuts' figures do, "incomplete" where only some have one, "estimated" where one is. */
function markOf({ name }: Field, figures: Area, estimatedRow: number): Content {
  if (REMARKS.includes(name)) return null;
  const cellsIn = (row: number): string[] =>
    Array.from({ length: figures.columns }, (_, index) => address({ row, column: figures.column + index }));
  const cells = cellsIn(figures.row);
  const same = `AND(${cells.map((cell) => `${cell}=${cells[0]}`).join(",")})`;
  const mark = `IF(${same},"",IF(OR(${cells.map((cell) => `${cell}=""`).join(",")}),"incomplete","differs"))`;
  if (!MAY_BE_ESTIMATED.includes(name)) return formula(mark);
  return formula(`IF(ISNUMBER(SEARCH(${literal(name)},${cellsIn(estimatedRow).join("&")})),"estimated",${mark})`);
}

export function addFigures(
  sheet: SheetBuilder,
  orders: readonly Order[],
  catalogue: Catalogue,
  names: Area,
  own: string[],
): void {
  sheet.heading("Figures, in the same units");
  const formats: Format[] = [{ ...BODY, verticalAlign: "top" }, ...orders.map(() => CELL)];
  if (orders.length === 2) formats.push({ ...CELL, numberFormat: ONE_DECIMAL });
  const fields = catalogue.fields.filter(({ name }) => !PRICE_FIELDS.includes(name));
  const all = bs("COMPARE", absolute(names), ...own);
  const isKept = PRICE_FIELDS.map((name) => `(INDEX(${all},0,1)<>"${name}")`).join("*");
  const table = sheet.spill(formula(`FILTER(${all},${isKept})`), fields.length, formats);
  const column = table.columns;
  const estimatedRow = table.row + fields.findIndex(({ name }) => name === "estimated");
  sheet.put({ row: table.row, column }, "mark", HEAD);
  sheet.put({ row: table.row, column: column + 1 }, "meaning", HEAD);
  fields.forEach((field, index) => {
    if (index === 0) return;
    const figures = { ...names, row: table.row + index };
    const { row } = figures;
    const isRemark = field.isOwn === true || REMARKS.includes(field.name);
    sheet.put({ row, column }, markOf(field, figures, estimatedRow), { ...BODY, verticalAlign: "top" });
    sheet.put({ row, column: column + 1 }, field.isOwn ? "Your own column" : FIELDS[field.name as FieldName].meaning, {
      ...BODY,
      ...REMARK,
      verticalAlign: "top",
    });
    if (field.unit === "N") sheet.format(figures, { numberFormat: WHOLE });
    if (!isRemark) return;
    sheet.format(figures, { fontSize: 9 });
    for (const { nut } of orders)
      sheet.heighten(row, Math.min(200, textHeight(String(field.of(nut) ?? ""), NUT_WIDTH, 9)));
  });
  sheet.highlight(columnOf(bodyOf(table), column), { differs: DOUBTFUL, incomplete: UNKNOWN, estimated: UNKNOWN });
}
