import type { Figure } from "../../core/drawing/shapes";
import { svgOf } from "../../files/drawing/svg";
import type { Picture } from "../../sheets/plan";

/** The file has this many pixels to one on the sheet, so that it prints sharply. */
const OVERSAMPLING = 2.5;

export function imageAddress(figure: Figure): string {
  return `data:image/svg+xml,${encodeURIComponent(svgOf(figure))}`;
}

/** `width` is in pixels on the sheet. */
export async function pictureOf(figure: Figure, width: number): Promise<Picture> {
  const { left, right, bottom, top } = figure.box;
  const height = Math.round((width * (top - bottom)) / (right - left));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.round(width * OVERSAMPLING),
    height: Math.round(height * OVERSAMPLING),
  });
  const image = Object.assign(new Image(), { src: imageAddress(figure) });
  await image.decode();
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot make a picture of the drawing.");
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return { png: canvas.toDataURL("image/png").replace(/^.*,/, ""), width, height, description: figure.description };
}
