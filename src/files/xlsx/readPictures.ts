import { SHEET_COLUMNS, SHEET_ROWS } from "../../sheets/workbook";
import { PICTURE_TYPES, type Band, type FilePicture, type FileSheet } from "../book";
import type { XlsxParts } from "./parts";
import { EMU_PER_PIXEL } from "./units";
import { attribute, child, numberIn, parseXml, textIn, type Xml } from "./xml";

const USUAL = { width: 64, height: 20 };
const BYTES_AT_ONCE = 0x8000;

function base64Of(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE));
  }
  return btoa(binary);
}

function corner(marker: Xml | undefined): Pick<FilePicture, "at" | "offset"> {
  const part = (name: string): number => Math.max(Math.trunc(Number(textIn(child(marker, name)))) || 0, 0);
  return {
    at: { row: Math.min(part("row"), SHEET_ROWS - 1), column: Math.min(part("col"), SHEET_COLUMNS - 1) },
    offset: { left: part("colOff") / EMU_PER_PIXEL, top: part("rowOff") / EMU_PER_PIXEL },
  };
}

function extent(bands: ReadonlyMap<number, Band>, from: number, to: number, usual: number): number {
  const own = [...bands].filter(([index]) => index >= from && index < to);
  return own.reduce((sum, [, { size = usual }]) => sum + size - usual, (to - from) * usual);
}

/** A picture states its size, or the cell where it ends. */
function sizeOf(anchor: Xml, sheet: Pick<FileSheet, "rows" | "columns">): Pick<FilePicture, "width" | "height"> {
  const stated = child(anchor, "ext") ?? child(anchor, "pic", "spPr", "xfrm", "ext");
  const [width = 0, height = 0] = ["cx", "cy"].map((name) => (numberIn(stated, name) ?? 0) / EMU_PER_PIXEL);
  if (width > 0 && height > 0) return { width, height };
  const [from, to] = [corner(child(anchor, "from")), corner(child(anchor, "to"))];
  return {
    width: extent(sheet.columns, from.at.column, to.at.column, USUAL.width) + to.offset.left - from.offset.left,
    height: extent(sheet.rows, from.at.row, to.at.row, USUAL.height) + to.offset.top - from.offset.top,
  };
}

/** The pictures of one drawing part. */
export async function readPictures(
  path: string,
  sheet: Pick<FileSheet, "rows" | "columns">,
  parts: XlsxParts,
  leftOut: Set<string>,
): Promise<FilePicture[]> {
  const relations = await parts.relations(path);
  const pictures: FilePicture[] = [];
  for (const anchor of parseXml(await parts.text(path))?.children ?? []) {
    const embedded = attribute(child(anchor, "pic", "blipFill", "blip"), "embed");
    const image = relations.find(({ id }) => id === embedded)?.path.toLowerCase();
    const type = PICTURE_TYPES.find((each) => image?.replace(/\.jpg$/, ".jpeg").endsWith(`.${each}`));
    const base64 = type && base64Of(await parts.bytes(image));
    if (!type || !base64) {
      leftOut.add(image ? "pictures other than PNG, JPEG and GIF" : "charts and shapes");
      continue;
    }
    const label = child(anchor, "pic", "nvPicPr", "cNvPr");
    const words = { name: attribute(label, "name"), description: attribute(label, "descr") ?? "" };
    pictures.push({ type, base64, ...words, ...corner(child(anchor, "from")), ...sizeOf(anchor, sheet) });
  }
  return pictures;
}
