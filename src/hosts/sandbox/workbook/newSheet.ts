import {
  BooleanNumber,
  DataValidationRenderMode,
  generateRandomId,
  ICommandService,
  mergeWorksheetSnapshotWithDefault,
} from "@univerjs/core";
import type { ICellData, IWorksheetData, Styles } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { InsertSheetCommand } from "@univerjs/sheets";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import "@univerjs/sheets-conditional-formatting/facade";
import "@univerjs/sheets-data-validation/facade";
import { SHEET_FORMAT_VERSION } from "../../../sheets/plan";
import type { Area, Block, Position, PrintSetup, SheetPlan } from "../../../sheets/plan";
import { WorkbookError } from "../../../sheets/workbook";
import { blockData } from "./cellData";
import { addPicture } from "./pictures";
import { rangeOf, sizeFor } from "./ranges";

/** What a sheet that the pane built keeps in its custom data, under `ballscrew`. */
export interface SheetRecord {
  readonly kind: string;
  readonly formatVersion: number;
  readonly print: PrintSetup;
}

export function sheetRecord(sheet: FWorksheet): SheetRecord | undefined {
  return sheet.getSheet().getCustomMetadata()?.ballscrew as SheetRecord | undefined;
}

export function blockArea({ cells }: Block, { row, column }: Position): Area {
  return { row, column, rows: Math.max(cells.length, 1), columns: Math.max(cells[0]?.length ?? 0, 1) };
}

function cellData(plan: SheetPlan, styles: Styles): IWorksheetData["cellData"] {
  const matrix: Record<number, Record<number, ICellData>> = {};
  blockData(plan).forEach((cells, row) =>
    cells.forEach(({ s: style, ...content }, column) => {
      const cell = style ? { ...content, s: styles.setValue(style) } : content;
      if (Object.keys(cell).length > 0) (matrix[row] ??= {})[column] = cell;
    }),
  );
  return matrix;
}

/** All of a plan that Univer keeps in the sheet itself. Its styles are added to `styles`. */
export function sheetData(plan: SheetPlan, styles: Styles): Partial<IWorksheetData> {
  const { kind, formatVersion = SHEET_FORMAT_VERSION, print, frozenRows, frozenColumns = 0 } = plan;
  const record: SheetRecord = { kind, formatVersion, print };
  return {
    ...sizeFor(blockArea(plan, { row: 0, column: 0 })),
    cellData: cellData(plan, styles),
    columnData: Object.fromEntries(plan.columnWidths.map((width, column) => [column, { w: width }])),
    rowData: Object.fromEntries([...plan.rowHeights].map(([row, h]) => [row, { h, ia: BooleanNumber.FALSE }])),
    mergeData: plan.merges.map(rangeOf),
    freeze: { xSplit: frozenColumns, ySplit: frozenRows, startRow: frozenRows || -1, startColumn: frozenColumns || -1 },
    showGridlines: plan.gridlines ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    custom: { ballscrew: record },
  };
}

/** Adds a sheet after the others. Univer's `insertSheet` would copy its data, and show it a second time. */
export function appendSheet(book: FWorkbook, data: Partial<IWorksheetData>): FWorksheet {
  const sheet = mergeWorksheetSnapshotWithDefault({ ...data, id: generateRandomId(10) });
  const commands = book.getActiveSheet().getInject().get(ICommandService);
  commands.syncExecuteCommand(InsertSheetCommand.id, { unitId: book.getId(), index: book.getNumSheets(), sheet });
  const added = book.getSheetBySheetId(sheet.id);
  if (!added) throw new WorkbookError("structure");
  return added;
}

/** Adds what Univer's plugins keep beside the sheet: drop-downs, highlights and pictures. */
export async function decorate(api: FUniver, sheet: FWorksheet, plan: SheetPlan): Promise<void> {
  for (const { area, options } of plan.dropDowns) {
    const rule = api.newDataValidation();
    if ("row" in options) rule.requireValueInRange(sheet.getRange(rangeOf(options)));
    else rule.requireValueInList([...options]);
    rule.setAllowInvalid(true).setOptions({ renderMode: DataValidationRenderMode.ARROW });
    sheet.getRange(rangeOf(area)).setDataValidation(rule.build());
  }
  for (const { area, equals, fill, color } of plan.highlights) {
    const blank = sheet.newConditionalFormattingRule();
    const when = equals === undefined ? blank.whenCellNotEmpty() : blank.whenTextEqualTo(equals);
    const rule = when.setBackground(fill).setFontColor(color);
    sheet.addConditionalFormattingRule(rule.setRanges([rangeOf(area)]).build());
  }
  for (const { at, picture, name } of plan.pictures) await addPicture(sheet, at, picture, name);
}
