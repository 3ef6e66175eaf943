import type { Area, Position } from "./plan";
import type { Place } from "./workbook";

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

function corners(where: Position | Area, anchor: string): string {
  const cell = (row: number, column: number): string => `${anchor}${columnLetters(column)}${anchor}${row + 1}`;
  const first = cell(where.row, where.column);
  if (!("rows" in where) || (where.rows === 1 && where.columns === 1)) return first;
  return `${first}:${cell(where.row + where.rows - 1, where.column + where.columns - 1)}`;
}

/** `B2` or `B2:C5`. */
export function address(where: Position | Area): string {
  return corners(where, "");
}

/** `$B$2` or `$B$2:$C$5`. */
export function absolute(where: Position | Area): string {
  return corners(where, "$");
}

/** `'Price list'!$A$1:$C$9`, for a formula on another sheet. */
export function reference(place: Place): string {
  return `'${place.sheet.replaceAll("'", "''")}'!${absolute(place)}`;
}

/** `Price list!A1:C9`, for a message. */
export function describePlace(place: Place): string {
  return `${place.sheet}!${address(place)}`;
}
