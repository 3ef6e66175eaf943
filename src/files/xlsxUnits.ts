/** A column's width is counted in digits of the default font, which are 7 pixels wide. */
const DIGIT_PIXELS = 7;

/** The errors that a cell of an .xlsx can hold as a plain value. */
export const CLASSIC_ERRORS: readonly string[] = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

export function pixelsOf(columnWidth: number): number {
  return Math.round(columnWidth * DIGIT_PIXELS);
}

export function columnWidthOf(pixels: number): number {
  return Math.min(pixels / DIGIT_PIXELS, 255);
}

export function rowHeightOf(pixels: number): number {
  return Math.min(pixels * 0.75, 409);
}
