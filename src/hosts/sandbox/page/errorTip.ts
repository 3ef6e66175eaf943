import { CellAlertManagerService } from "@univerjs/preset-sheets-core";
import { isErrorCell } from "../../../cells/values/cell";
import { errorMessage } from "../formulas/errorMessages";
import type { Spreadsheet } from "../spreadsheet";
import { SheetCells } from "../workbook/reading";

const FORMULA_ALERT = "SHEET_FORMULA_ALERT";
const WIDTH = 300;

/** Univer shows a tip beside a selected error cell, in general words. This puts the function's own message in it. */
export function explainErrors(spreadsheet: Spreadsheet): void {
  const alerts = spreadsheet.univer.__getInjector().get(CellAlertManagerService);
  const show = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    const { row, col: column, subUnitId } = alert.location;
    const sheet = alert.key.startsWith(FORMULA_ALERT) && !alert.action && spreadsheet.book.getSheetBySheetId(subUnitId);
    if (!sheet) return show(alert);
    const value = new SheetCells(sheet).value({ row, column });
    const message = errorMessage(spreadsheet, sheet, { row, column });
    show(message && isErrorCell(value) ? { ...alert, title: value.code, message, width: WIDTH } : alert);
  };
}
