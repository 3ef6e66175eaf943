import vm from "node:vm";
import { ExcelWorkbook } from "../../../src/hosts/excel/excelWorkbook";
import type { FileToSave, Workbook } from "../../../src/sheets/workbook";
import { TestHost } from "./host";
import type { TestBook } from "./model";
import { ENFORCE_REQUIREMENT_SETS, type OfficeWindow, runScript, startOfficeJs } from "./officeJs";

export { parseArea, Refusal, type TestCell, type TestSheet } from "./model";

export interface TestExcel {
  /** The product's Workbook, over Microsoft's `Excel.run`. */
  readonly workbook: Workbook;
  /** What the workbook holds: `book.sheet("Sheet1").cell("B2")`, `.contents("A1:C3")`, `.dropDowns` and so on. */
  readonly book: TestBook;
  readonly savedFiles: FileToSave[];
  readonly host: TestHost;
  readonly window: OfficeWindow;
}

/**
 * Opens Microsoft's office.js on a test host with one empty sheet, "Sheet1". The host refuses what Excel is known to
 * refuse, but its answers are ours, and it does not calculate. There is nothing to close.
 */
export async function openExcel(script?: string): Promise<TestExcel> {
  const host = new TestHost();
  const window = startOfficeJs(host);
  // As on a page, the add-in's script runs before Excel's part of office.js has loaded.
  if (script !== undefined) runScript(window, script);
  await window.Office.onReady();
  await host.functionsReady;
  vm.runInContext(ENFORCE_REQUIREMENT_SETS, window);
  const savedFiles: FileToSave[] = [];
  host.onEvent = (type, message) => window.excelNotify(type, message);
  return {
    workbook: new ExcelWorkbook(window, (file) => void savedFiles.push(file)),
    savedFiles,
    book: host.book,
    host,
    window,
  };
}
