import { UniverDataValidationPlugin } from "@univerjs/data-validation";
import { UniverDrawingPlugin } from "@univerjs/drawing";
import { deserializeRangeWithSheet, UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { createUniver, LocaleType } from "@univerjs/presets";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsConditionalFormattingPlugin } from "@univerjs/sheets-conditional-formatting";
import { UniverSheetsDataValidationPlugin } from "@univerjs/sheets-data-validation";
import { UniverSheetsDrawingPlugin } from "@univerjs/sheets-drawing";
import { CalculationMode, UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { UniverSheetsNumfmtPlugin } from "@univerjs/sheets-numfmt";
import "@univerjs/sheets/facade";
import "@univerjs/engine-formula/facade";
import "@univerjs/sheets-formula/facade";
import "@univerjs/sheets-numfmt/facade";
import type { Declaration } from "../../src/functions/declaration";
import { FUNCTIONS } from "../../src/functions/registry";
import { executors } from "../../src/hosts/sandbox/formulas/functions";
import { Spreadsheet } from "../../src/hosts/sandbox/spreadsheet";
import type { SavedWorkbook } from "../../src/hosts/sandbox/storage/savedWorkbook";
import { blankWorkbook } from "../../src/hosts/sandbox/workbook/blank";
import { blockArea, sheetRecord } from "../../src/hosts/sandbox/workbook/newSheet";
import { blockData } from "../../src/hosts/sandbox/workbook/cellData";
import { areaOf, grow, rangeOf } from "../../src/hosts/sandbox/workbook/ranges";
import { SheetCells, type Shown } from "../../src/hosts/sandbox/workbook/reading";
import { address } from "../../src/sheets/address";
import type { Content, SheetPlan } from "../../src/sheets/plan";
import type { FileToSave } from "../../src/sheets/workbook";
import { withBlanksAsZero } from "./blanksAsZero";

export type { Shown };

/** `"B2"` is on the sheet shown; `"Price list!B2"` names its sheet, without quotes. */
export function splitAddress(where: string): { sheet: string | undefined; cells: string } {
  const mark = where.lastIndexOf("!");
  return { sheet: mark < 0 ? undefined : where.slice(0, mark), cells: where.slice(mark + 1) };
}

/**
 * The sandbox without its page: real formulas, the real functions and the real `Workbook`. Every read waits for the
 * calculation. A blank reads as `null`, an error as `{ code }`.
 *
 *     const sheets = await openUniver();
 *     const [name] = await sheets.add(selectionPlan());
 *     await sheets.type("C5", 2400);
 *     expect(await sheets.cell("C9")).toBeCloseTo(1870.3, 1);
 *     expect(await sheets.errors(name)).toEqual([]);
 *     await sheets.close();
 */
export class HeadlessSheets {
  /** Stands for a cell in edit mode, which only the page has. */
  editing = false;
  /** What the pane has handed to the user. */
  readonly savedFiles: FileToSave[] = [];
  readonly spreadsheet: Spreadsheet;

  constructor(functions: readonly Declaration[], blanksAsZero?: boolean) {
    const { univer, univerAPI } = createUniver({
      locale: LocaleType.EN_US,
      locales: { [LocaleType.EN_US]: {} },
      presets: [],
      plugins: [
        [
          UniverFormulaEnginePlugin,
          { function: withBlanksAsZero(executors(functions), (id) => blanksAsZero ?? this.isBuilt(id)) },
        ],
        UniverSheetsPlugin,
        [UniverSheetsFormulaPlugin, { initialFormulaComputing: CalculationMode.NO_CALCULATION }],
        UniverSheetsNumfmtPlugin,
        UniverDataValidationPlugin,
        UniverSheetsDataValidationPlugin,
        UniverSheetsConditionalFormattingPlugin,
        UniverDrawingPlugin,
        UniverSheetsDrawingPlugin,
      ],
    });
    this.spreadsheet = new Spreadsheet(
      univer,
      univerAPI,
      () => this.editing,
      (file) => void this.savedFiles.push(file),
    );
  }

  private isBuilt(sheetId: string) {
    const sheet = this.spreadsheet.book.getSheetBySheetId(sheetId);
    return !["test", "block", undefined].includes(sheet ? sheetRecord(sheet)?.kind : undefined);
  }

  /** What the pane would be given. */
  get workbook() {
    return this.spreadsheet.workbook;
  }

  /** Adds sheets as the pane does, shows the first, and returns their names. */
  async add(...plans: SheetPlan[]): Promise<string[]> {
    const names = await this.workbook.addSheets(plans);
    await this.settled();
    return names;
  }

  /** Enters a value. Text that starts with "=" is a formula, other text stays text, and `null` empties the cell. */
  async type(where: string, entry: string | number | boolean | null): Promise<void> {
    await this.fill(where, [[entry]]);
  }

  /** Enters rows of values, as `type` does, from a top left cell. The cells keep their number formats. */
  async fill(where: string, rows: readonly (readonly (string | number | boolean | null)[])[]): Promise<void> {
    const { sheet, range } = this.locate(where);
    const cells = rows.map((row) =>
      row.map((entry): Content => (typeof entry === "string" && entry.startsWith("=") ? { formula: entry } : entry)),
    );
    const block = { cells, formats: [], columnWidths: [] };
    const area = blockArea(block, areaOf(range.getRange()));
    grow(sheet, area);
    const data = blockData(block).map((row) => row.map((cell) => ({ v: null, f: null, si: null, ...cell })));
    sheet.getRange(rangeOf(area)).setValues(data);
    await this.settled();
  }

  /** Shows the sheet and selects a range, such as `"B2:C5"` or `"Duty!A:C"`. */
  select(where: string): void {
    const { sheet, range } = this.locate(where);
    sheet.activate();
    range.activate();
  }

  async cell(where: string): Promise<Shown> {
    return (await this.range(where))[0]![0]!;
  }

  async range(where: string): Promise<Shown[][]> {
    await this.settled();
    const { sheet, range } = this.locate(where);
    return new SheetCells(sheet).values(areaOf(range.getRange()));
  }

  /** A whole sheet from A1, spills included; by default the one shown. */
  values(sheet?: string): Promise<Shown[][]> {
    return this.spreadsheet.values(sheet);
  }

  /** Every error on a sheet, as `"B7 #VALUE! length is needed; got a blank"`. */
  async errors(sheet?: string): Promise<string[]> {
    await this.settled();
    const cells = new SheetCells(this.spreadsheet.sheet(sheet));
    return cells.values(cells.used()).flatMap((values, row) =>
      values.flatMap((value, column) => {
        if (typeof value !== "object" || value === null) return [];
        const message = cells.data({ row, column })?.custom?.message ?? "";
        return [`${address({ row, column })} ${value.code} ${message}`.trim()];
      }),
    );
  }

  sheetNames(): string[] {
    return this.spreadsheet.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  settled(): Promise<void> {
    return this.spreadsheet.calculation.settled();
  }

  async close(): Promise<void> {
    await this.settled();
    this.spreadsheet.univer.dispose();
  }

  locate(where: string) {
    const { sheet: name, cells } = splitAddress(where);
    const sheet = this.spreadsheet.sheet(name);
    const last = deserializeRangeWithSheet(cells).range;
    grow(sheet, { row: last.endRow || 0, column: last.endColumn || 0, rows: 1, columns: 1 });
    return { sheet, range: sheet.getRange(cells) };
  }
}

/**
 * Opens a workbook with one empty sheet, "Sheet1", unless it is given a saved one. Close it after the test.
 * On the sheets that the pane builds, an empty cell reaches a function as 0, as in older desktop Excel, so every test of
 * such a sheet tries that too. `blanksAsZero` turns it on or off for all sheets.
 */
export async function openUniver(
  options: { functions?: readonly Declaration[]; saved?: SavedWorkbook; blanksAsZero?: boolean } = {},
): Promise<HeadlessSheets> {
  const sheets = new HeadlessSheets(options.functions ?? FUNCTIONS, options.blanksAsZero);
  await sheets.spreadsheet.open(options.saved ?? { workbook: blankWorkbook() });
  await sheets.settled();
  return sheets;
}
