import type { SheetBuilder } from "../builder";
import type { Content, Position } from "../plan";

export type Line = readonly [label: string, value: Content, unit: string | null, remark: Content];

/** A row laid out as an input is, but not to be filled in. Returns the value's cell. */
export function addLine(sheet: SheetBuilder, [label, value, unit, remark]: Line): Position {
  const cell = { row: sheet.row, column: 1 };
  sheet.put({ row: sheet.row, column: 0 }, label);
  sheet.put(cell, value, { align: "right" });
  sheet.put({ row: sheet.row, column: 2 }, unit);
  sheet.putAcross(sheet.restOfRow(3), remark, sheet.remark);
  sheet.skip();
  return cell;
}
