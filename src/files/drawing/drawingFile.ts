import { designationOf } from "../../core/drawing/notes";
import { cadDrawing, paperDrawing } from "../../core/drawing/pages";
import type { Screw } from "../../core/drawing/screw";
import type { FileToSave } from "../../sheets/workbook";
import { fileName } from "../fileName";
import { svgOf } from "./svg";

export const DRAWING_FORMATS = ["DXF", "A4", "A3"] as const;
export type DrawingFormat = (typeof DRAWING_FORMATS)[number];

/** A DXF, or an SVG for that paper. It is named after the order code. */
export async function drawingFile(screw: Screw, format: DrawingFormat): Promise<FileToSave & { content: string }> {
  const stem = designationOf(screw);
  if (format !== "DXF") {
    const content = svgOf(paperDrawing(screw, format));
    return { name: fileName(`${stem} ${format}`, "svg"), type: "image/svg+xml", content };
  }
  const { dxfOf } = await import("./dxf");
  return { name: fileName(stem, "dxf"), type: "image/vnd.dxf", content: dxfOf(cadDrawing(screw)) };
}
