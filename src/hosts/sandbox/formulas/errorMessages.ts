import {
  deserializeRangeWithSheet,
  FormulaDataModel,
  LexerTreeBuilder,
  sequenceNodeType,
} from "@univerjs/engine-formula";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { isErrorCell } from "../../../cells/values/cell";
import { address, describePlace } from "../../../sheets/address";
import { cellAt } from "../../../sheets/builder";
import type { Area, Position } from "../../../sheets/plan";
import type { Spreadsheet } from "../spreadsheet";
import { areaOf } from "../workbook/ranges";
import { contains, SheetCells } from "../workbook/reading";
import { slipIn } from "./slips";

const LONGEST_TRAIL = 50;

/** How a function words an error that reached it from a cell, which hands over no message. */
const PASSED_ON = /mend that cell first/;

interface Fault {
  readonly sheet: FWorksheet;
  readonly at: Position;
  readonly code: string;
  /** The message of the function that gave it. */
  readonly message?: string;
  /** The formula that gave it, in this cell or spilling into it. */
  readonly formula: string;
}

function faultAt(spreadsheet: Spreadsheet, sheet: FWorksheet, at: Position): Fault | undefined {
  const cells = new SheetCells(sheet);
  const value = cells.value(at);
  if (!isErrorCell(value)) return undefined;
  const sheetId = sheet.getSheetId();
  const model = sheet.getInject().get(FormulaDataModel);
  const formulaAt = ({ row, column }: Position): string | undefined =>
    model.getFormulaStringByCell(row, column, sheetId, spreadsheet.book.getId()) || undefined;
  const spill = spreadsheet.calculation
    .spills()
    .find((each) => each.sheetId === sheetId && contains(areaOf(each.range), at));
  const formula = formulaAt(at) ?? (spill && formulaAt(areaOf(spill.range)));
  const note = cells.data(at)?.custom;
  const given = note?.code === value.code ? String(note.message) : undefined;
  const message = formula ? (slipIn(formula, value.code) ?? given) : undefined;
  return { sheet, at, code: value.code, message, formula: formula ?? "" };
}

/** The error cells that a fault's formula refers to; those in the fault's own row first, as in a spill over a range. */
function faultsRead(spreadsheet: Spreadsheet, fault: Fault): { sheet: FWorksheet; at: Position }[] {
  const nodes = fault.sheet.getInject().get(LexerTreeBuilder).sequenceNodesBuilder(fault.formula) ?? [];
  const found = nodes.flatMap((node) => {
    if (typeof node === "string" || node.nodeType !== sequenceNodeType.REFERENCE) return [];
    const { sheetName, range } = deserializeRangeWithSheet(node.token);
    const sheet = sheetName ? spreadsheet.book.getSheetByName(sheetName) : fault.sheet;
    if (!sheet) return [];
    // A whole column or row has NaN for its other bounds.
    const { row, column, rows, columns } = areaOf(range);
    const area: Area = { row: row || 0, column: column || 0, rows: rows || Infinity, columns: columns || Infinity };
    const cells = new SheetCells(sheet);
    return [...cells.filled()]
      .filter((at) => contains(area, at) && isErrorCell(cells.value(at)))
      .map((at) => ({ sheet, at }));
  });
  return [...found.filter(({ at }) => at.row === fault.at.row), ...found];
}

/** Follows an error back, through the cells that only passed it on, to the cell where it began. */
function origin(spreadsheet: Spreadsheet, start: Fault): Fault {
  let fault = start;
  for (let step = 0; step < LONGEST_TRAIL && (fault.message === undefined || PASSED_ON.test(fault.message)); step++) {
    const current = fault;
    const source = faultsRead(spreadsheet, current).find(({ sheet, at }) => {
      const value = new SheetCells(sheet).value(at);
      return current.message !== undefined || (isErrorCell(value) && value.code === current.code);
    });
    const next = source && faultAt(spreadsheet, source.sheet, source.at);
    if (!next) break;
    fault = next;
  }
  return fault;
}

/** What to tell a user who selects this cell, if it holds an error that a function or another cell explains. */
export function errorMessage(spreadsheet: Spreadsheet, sheet: FWorksheet, at: Position): string | undefined {
  const fault = faultAt(spreadsheet, sheet, at);
  if (!fault) return undefined;
  const first = origin(spreadsheet, fault);
  if (first === fault) return fault.message;
  const place = { ...cellAt(first.at), sheet: first.sheet.getSheetName() };
  const where = first.sheet.equalTo(sheet) ? address(place) : describePlace(place);
  return first.message === undefined
    ? `Passed on from ${where}, which is ${first.code}.`
    : `From ${where}: ${first.message}`;
}
