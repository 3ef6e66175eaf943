import { mountPane } from "../../taskpane/mount";
import { ExcelWorkbook } from "./excelWorkbook";

export function startPane(element: HTMLElement, dark: boolean | undefined): void {
  const { diagnostics, platform, displayLanguage, contentLanguage } = Office.context;
  const excel = `Excel ${diagnostics.version} (${String(platform)}), shown in ${displayLanguage}, editing in ${contentLanguage}`;
  mountPane(element, { excel, workbook: new ExcelWorkbook({ Excel, Office }), dark });
}
