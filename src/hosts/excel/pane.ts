import { mountPane } from "../../taskpane/mount";
import { ExcelWorkbook } from "./excelWorkbook";

export function startPane(element: HTMLElement, dark: boolean | undefined): void {
  mountPane(element, { workbook: new ExcelWorkbook({ Excel, Office }), dark });
}
