import { CellValueType, type ICellData, type Nullable } from "@univerjs/core";
import { ERROR_TYPE_SET, FormulaDataModel, type ErrorType } from "@univerjs/engine-formula";
import type { FWorksheet } from "@univerjs/sheets/facade";
import type { ErrorCell, Value } from "../../../cells/values/cell";
import type { Area, Position } from "../../../sheets/plan";
import { type Cells, checkReadable } from "../../../sheets/workbook";

/** A calculated value: `null` for a blank, and `{ code }` for an error. */
export type Shown = Value | ErrorCell | null;

type Matrix = Readonly<Record<number, Readonly<Record<number, Nullable<ICellData>>> | undefined>>;

function shown(cell: Nullable<ICellData>): Shown {
  if (!cell) return null;
  if (cell.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  const { v: value, t: type } = cell;
  if (value === null || value === undefined) return null;
  if (type === CellValueType.BOOLEAN) return Boolean(value);
  const isError = type !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value as ErrorType);
  return isError ? { code: String(value) } : value;
}

/** A sheet's cells as they stand now, with the spilled ones, which Univer keeps apart from the sheet. */
export class SheetCells {
  private readonly own: Matrix;
  private readonly spilled: Matrix;

  constructor(private readonly sheet: FWorksheet) {
    const spills = sheet.getInject().get(FormulaDataModel).getArrayFormulaCellData();
    this.own = sheet.getSheet().getCellMatrix().getMatrix();
    this.spilled = spills[sheet.getWorkbook().getUnitId()]?.[sheet.getSheetId()] ?? {};
  }

  data({ row, column }: Position): Nullable<ICellData> {
    return this.spilled[row]?.[column] ?? this.own[row]?.[column];
  }

  value(at: Position): Shown {
    return shown(this.data(at));
  }

  values({ row, column, rows, columns }: Area): Shown[][] {
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => this.value({ row: row + down, column: column + across })),
    );
  }

  formula({ row, column }: Position): string | null {
    const { f: own, si: shared } = this.own[row]?.[column] ?? {};
    if (own || !shared) return own || null;
    const model = this.sheet.getInject().get(FormulaDataModel);
    return (
      model.getFormulaStringByCell(row, column, this.sheet.getSheetId(), this.sheet.getWorkbook().getUnitId()) || null
    );
  }

  /** As the pane reads them: empty text is a blank. */
  read(area: Area): Cells {
    checkReadable(area);
    const { row, column, rows, columns } = area;
    const values = this.values(area).map((line) => line.map((value) => (value === "" ? null : value)));
    const formulas = values.map((line, down) =>
      line.map((_, across) => this.formula({ row: row + down, column: column + across })),
    );
    return { place: { sheet: this.sheet.getSheetName(), row, column, rows, columns }, values, formulas };
  }

  /** The cells that hold a value, a formula or part of a spill. */
  *filled(): Generator<Position> {
    for (const matrix of [this.own, this.spilled]) {
      for (const [row, cells = {}] of Object.entries(matrix)) {
        for (const [column, cell] of Object.entries(cells)) {
          const isFilled = cell && (matrix === this.spilled || cell.f || cell.si || (shown(cell) ?? "") !== "");
          if (isFilled) yield { row: Number(row), column: Number(column) };
        }
      }
    }
  }

  /** From A1 to the last filled row and column; no rows if the sheet is empty. */
  used(): Area {
    let rows = 0;
    let columns = 0;
    for (const { row, column } of this.filled()) {
      rows = Math.max(rows, row + 1);
      columns = Math.max(columns, column + 1);
    }
    return { row: 0, column: 0, rows, columns };
  }

  isEmpty(area: Area): boolean {
    for (const at of this.filled()) if (contains(area, at)) return false;
    return true;
  }
}

export function contains(area: Area, { row, column }: Position): boolean {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}
