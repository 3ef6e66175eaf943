import type { FilePicture } from "../book";
import { tag } from "./markup";
import { officeType, type NewPackage } from "./package";
import { EMU_PER_PIXEL } from "./units";
import { RELATIONS } from "./vocabulary";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";

function emu(pixels: number): number {
  return Math.max(Math.round(pixels * EMU_PER_PIXEL), 0);
}

function anchor({ at, offset, width, height, description, name }: FilePicture, id: number, relation: string): string {
  const size = { cx: emu(width), cy: emu(height) };
  const corner = { col: at.column, colOff: emu(offset.left), row: at.row, rowOff: emu(offset.top) };
  const from = Object.entries(corner).map(([part, value]) => tag(`xdr:${part}`, {}, String(value)));
  const picture = [
    tag(
      "xdr:nvPicPr",
      {},
      tag("xdr:cNvPr", { id, name: name ?? `Picture ${id}`, descr: description }),
      "<xdr:cNvPicPr/>",
    ),
    tag("xdr:blipFill", {}, tag("a:blip", { "r:embed": relation }), "<a:stretch><a:fillRect/></a:stretch>"),
    tag(
      "xdr:spPr",
      {},
      tag("a:xfrm", {}, tag("a:off", { x: 0, y: 0 }), tag("a:ext", size)),
      '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>',
    ),
  ];
  const content = [tag("xdr:from", {}, from), tag("xdr:ext", size), tag("xdr:pic", {}, picture), "<xdr:clientData/>"];
  return tag("xdr:oneCellAnchor", {}, content);
}

/** Adds the parts for a sheet's pictures, and returns the sheet's element that points to them. */
export function writePictures(pictures: readonly FilePicture[], sheetPath: string, parts: NewPackage): string {
  if (pictures.length === 0) return "";
  const path = `xl/drawings/drawing${parts.next("drawing")}.xml`;
  const anchors = pictures.map((picture, index) => {
    const relation = parts.add(path, {
      path: `xl/media/image${parts.next("image")}.${picture.type}`,
      kind: "image",
      type: `image/${picture.type}`,
      content: Uint8Array.from(atob(picture.base64), (byte) => byte.charCodeAt(0)),
    });
    return anchor(picture, index + 1, relation);
  });
  const spaces = { "xmlns:xdr": `${DRAWING}/spreadsheetDrawing`, "xmlns:a": `${DRAWING}/main`, "xmlns:r": RELATIONS };
  const content = tag("xdr:wsDr", spaces, anchors);
  const id = parts.add(sheetPath, { path, kind: "drawing", type: officeType("drawing+xml"), content });
  return tag("drawing", { "r:id": id });
}
