import { absolute, columnLetters } from "../../sheets/address";
import {
  type DropDown,
  type Highlight,
  type Picture,
  SHEET_FORMAT_VERSION,
  type SheetPicture,
  type SheetPlan,
} from "../../sheets/plan";
import { cellsName, RECORD_NAME, recordFormula } from "../../sheets/stored";
import { CALL_BYTES, isUndoRefusal, POINTS_PER_PIXEL, rangeAt, send, type Step, step } from "./requests";
import { blockSteps } from "./writeBlock";

function addDropDown(sheet: Excel.Worksheet, { area, options }: DropDown): void {
  const { dataValidation } = rangeAt(sheet, area);
  const source = "rows" in options ? `=${absolute(options)}` : options.join(",");
  dataValidation.rule = { list: { inCellDropDown: true, source } };
  dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
}

function addHighlight(sheet: Excel.Worksheet, { area, equals, fill, color }: Highlight): void {
  const { cellValue } = rangeAt(sheet, area).conditionalFormats.add("CellValue");
  cellValue.format.fill.color = fill;
  cellValue.format.font.color = color;
  const operator = equals === undefined ? "NotEqualTo" : "EqualTo";
  cellValue.rule = { operator, formula1: `="${(equals ?? "").replaceAll('"', '""')}"` };
}

function* printSteps(sheet: Excel.Worksheet, { print, frozenRows }: SheetPlan): Generator<Step> {
  const { across, area, margin } = print;
  yield step(2, () => {
    sheet.pageLayout.orientation = print.orientation === "portrait" ? "Portrait" : "Landscape";
    // 0 pages tall stands for as many as it takes.
    sheet.pageLayout.zoom = { horizontalFitToPages: across?.pages ?? 1, verticalFitToPages: print.onePage ? 1 : 0 };
  });
  for (const row of print.pageBreaks ?? []) {
    if (row > 0) yield step(2, () => sheet.horizontalPageBreaks.add(`A${row + 1}`));
  }
  // The last frozen row holds the heads or the verdict.
  const { row, rows } = print.repeatedRows ?? { row: frozenRows - 1, rows: 1 };
  if (row >= 0) yield step(2, () => sheet.pageLayout.setPrintTitleRows(`$${row + 1}:$${row + rows}`));
  if (area) yield step(2, () => sheet.pageLayout.setPrintArea(absolute(area)));
  if (margin !== undefined) {
    const margins = {
      left: margin,
      right: margin,
      top: margin,
      bottom: margin,
      header: margin / 2,
      footer: margin / 2,
    };
    yield step(2, () => sheet.pageLayout.setPrintMargins("Inches", margins));
  }
  if (print.pageNumbers) {
    yield step(4, () => (sheet.pageLayout.headersFooters.defaultForAllPages.centerFooter = "&8Page &P of &N"));
  }
  if (across)
    yield step(2, () => sheet.pageLayout.setPrintTitleColumns(`$A:$${columnLetters(across.repeatedColumns - 1)}`));
}

/** Fills a new sheet with all of its plan but the pictures and the page setup. */
export function* sheetSteps(sheet: Excel.Worksheet, plan: SheetPlan): Generator<Step> {
  const { kind, formatVersion = SHEET_FORMAT_VERSION, frozenRows: rows, frozenColumns: columns = 0 } = plan;
  yield step(4, () => {
    sheet.names.add(RECORD_NAME, `=${recordFormula({ kind, formatVersion })}`);
    sheet.showGridlines = plan.gridlines;
    if (rows > 0 && columns > 0) sheet.freezePanes.freezeAt(rangeAt(sheet, { row: 0, column: 0, rows, columns }));
    else if (rows > 0) sheet.freezePanes.freezeRows(rows);
    else if (columns > 0) sheet.freezePanes.freezeColumns(columns);
  });
  for (const [key, area] of Object.entries(plan.names ?? {})) {
    yield step(3, () => sheet.names.add(cellsName(key), rangeAt(sheet, area)));
  }
  yield* blockSteps(sheet, { row: 0, column: 0 }, plan);
  for (const area of plan.merges) yield step(2, () => rangeAt(sheet, area).merge());
  for (const dropDown of plan.dropDowns) yield step(4, () => addDropDown(sheet, dropDown));
  for (const highlight of plan.highlights) yield step(6, () => addHighlight(sheet, highlight));
}

export interface NewSheet {
  readonly sheet: Excel.Worksheet;
  readonly plan: SheetPlan;
}

/**
 * Excel asks the printer about the page setup, and can refuse it. That is no reason to give up the sheets.
 * The paper size is refused most often, so it comes last.
 */
export async function setUpPages(context: Excel.RequestContext, added: readonly NewSheet[]): Promise<void> {
  const steps = [
    ...added.flatMap(({ sheet, plan }) => [...printSteps(sheet, plan)]),
    ...added.map(({ sheet }) => step(2, () => (sheet.pageLayout.paperSize = "A4"))),
  ];
  await send(context, steps).catch((error: unknown) => {
    if (isUndoRefusal(error)) throw error;
  });
}

export interface PlacedPicture extends SheetPicture {
  readonly sheet: Excel.Worksheet;
}

function addShape(sheet: Excel.Worksheet, corner: { left: number; top: number }, picture: Picture): Excel.Shape {
  const shape = sheet.shapes.addImage(picture.png);
  shape.lockAspectRatio = false;
  shape.left = corner.left;
  shape.top = corner.top;
  shape.width = picture.width * POINTS_PER_PIXEL;
  shape.height = picture.height * POINTS_PER_PIXEL;
  shape.lockAspectRatio = true;
  shape.placement = "OneCell";
  shape.altTextDescription = picture.description;
  return shape;
}

/** Shapes are placed in points, so this comes after the rows and columns have their sizes. */
export async function addPictures(context: Excel.RequestContext, pictures: readonly PlacedPicture[]): Promise<void> {
  if (pictures.length === 0) return;
  const steps = pictures.map(({ sheet, at, picture, name }): Step => {
    const anchor = rangeAt(sheet, { ...at, rows: 1, columns: 1 }).load("left, top");
    return {
      bytes: picture.png.length + 9 * CALL_BYTES,
      queue: () => {
        const shape = addShape(sheet, anchor, picture);
        if (name !== undefined) shape.name = name;
      },
    };
  });
  await context.sync();
  await send(context, steps);
}

/** The old picture goes only once the new one is there, and the new one can take its name only then. */
export async function replacePicture(sheet: Excel.Worksheet, name: string, picture: Picture): Promise<boolean> {
  const shapes = sheet.shapes.load("id, name, left, top");
  await sheet.context.sync();
  const old = shapes.items.filter((shape) => shape.name === name);
  for (const shape of old) {
    const added = addShape(sheet, shape, picture);
    shape.delete();
    added.name = name;
  }
  await sheet.context.sync();
  return old.length > 0;
}
