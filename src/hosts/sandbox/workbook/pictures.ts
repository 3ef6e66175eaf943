import { ImageSourceType } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { ISheetDrawingService, type ISheetImage } from "@univerjs/sheets-drawing";
import "@univerjs/sheets-drawing/facade";
import type { Picture, Position } from "../../../sheets/plan";

/** A picture as it now floats over a sheet. Sizes are in pixels. */
export interface PlacedPicture extends Omit<Picture, "png"> {
  /** A `data:` address. */
  readonly source: string;
  readonly name?: string;
  readonly at: Position;
  /** From the corner of that cell. */
  readonly offset: { readonly left: number; readonly top: number };
}

const NO_OFFSET = { left: 0, top: 0 };

export async function addPicture(
  sheet: FWorksheet,
  at: Position,
  picture: Picture | Omit<PlacedPicture, "at" | "offset">,
  name?: string,
  offset = NO_OFFSET,
): Promise<void> {
  const image = await sheet
    .newOverGridImage()
    .setSource("png" in picture ? `data:image/png;base64,${picture.png}` : picture.source, ImageSourceType.BASE64)
    .setRow(at.row)
    .setColumn(at.column)
    .setRowOffset(offset.top)
    .setColumnOffset(offset.left)
    .setWidth(picture.width)
    .setHeight(picture.height)
    .buildAsync();
  sheet.insertImages([{ ...image, name, description: picture.description }]);
}

function imagesOn(sheet: FWorksheet): ISheetImage[] {
  const drawings = sheet.getInject().get(ISheetDrawingService);
  return Object.values(drawings.getDrawingData(sheet.getWorkbook().getUnitId(), sheet.getSheetId())) as ISheetImage[];
}

function placed({
  source = "",
  name,
  description = "",
  transform,
  axisAlignSheetTransform,
}: ISheetImage): PlacedPicture {
  const { row, column, rowOffset: top, columnOffset: left } = axisAlignSheetTransform.from;
  const { width = 0, height = 0 } = transform ?? {};
  return { source, name, description, at: { row, column }, offset: { left, top }, width, height };
}

export function picturesOn(sheet: FWorksheet): PlacedPicture[] {
  return imagesOn(sheet).map(placed);
}

export async function replacePicture(sheet: FWorksheet, name: string, picture: Picture): Promise<boolean> {
  const old = imagesOn(sheet).filter((image) => image.name === name);
  for (const { at, offset } of old.map(placed)) await addPicture(sheet, at, picture, name, offset);
  if (old.length > 0) sheet.deleteImages(old.flatMap(({ drawingId }) => sheet.getImageById(drawingId) ?? []));
  return old.length > 0;
}
