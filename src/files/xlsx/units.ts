/** A column's width is counted in digits of the default font, which are 7 pixels wide. */
const DIGIT_PIXELS = 7;
const POINTS_PER_PIXEL = 0.75;

export const EMU_PER_PIXEL = 9525;
export const DEFAULT_FONT = { font: "Calibri", fontSize: 11 };

export function columnPixels(width: number): number {
  return Math.round(Math.min(width, 255) * DIGIT_PIXELS);
}

export function columnWidthOf(pixels: number): number {
  return Math.min(pixels / DIGIT_PIXELS, 255);
}

export function rowPixels(height: number): number {
  return Math.round(Math.min(height, 409) / POINTS_PER_PIXEL);
}

export function rowHeightOf(pixels: number): number {
  return Math.min(pixels * POINTS_PER_PIXEL, 409);
}
