import type { Grid } from "../cells/values/cell";
import { absolute, reference } from "../sheets/address";
import { isFormula, SHEET_FORMAT_VERSION } from "../sheets/plan";
import type { Format, Position, PrintSetup, SheetPlan } from "../sheets/plan";
import { cellsName } from "../sheets/stored";
import { SIDES, type CellStyle, type FileCell, type FilePrint, type FileSheet } from "./book";

/** Unless the set-up names its repeated rows, every page repeats the last frozen row, with the heads or the verdict. */
export function printOf(print: PrintSetup, frozenRows: number): FilePrint {
  return { ...(frozenRows > 0 && { repeatedRows: { row: frozenRows - 1, rows: 1 } }), ...print };
}

function styleOf({ border: color, ...format }: Format): CellStyle {
  if (color === undefined) return format;
  return { ...format, lines: Object.fromEntries(SIDES.map((side) => [side, { style: "thin", color }])) };
}

function stylesOf({ formats }: SheetPlan): CellStyle[][] {
  const styles: CellStyle[][] = [];
  for (const { area, format } of formats) {
    const style = styleOf(format);
    for (let row = area.row; row < area.row + area.rows; row++) {
      const line = (styles[row] ??= []);
      for (let column = area.column; column < area.column + area.columns; column++) {
        line[column] = line[column] ? { ...line[column], ...style } : style;
      }
    }
  }
  return styles;
}

/** A spill is the block beside and below its formula that has values, though the plan leaves it empty. */
function spillAt({ row, column }: Position, plan: SheetPlan, values: Grid): FileCell["spill"] {
  const isSpilled = (down: number, across: number): boolean =>
    (plan.cells[row + down]?.[column + across] ?? null) === null &&
    (values[row + down]?.[column + across] ?? null) !== null;
  let [rows, columns] = [1, 1];
  while (isSpilled(0, columns)) columns++;
  while (isSpilled(rows, 0)) rows++;
  return rows * columns > 1 ? { rows, columns } : undefined;
}

function cellsOf(plan: SheetPlan, values: Grid): FileCell[] {
  const styles = stylesOf(plan);
  const cells: FileCell[] = [];
  for (let row = 0; row < Math.max(plan.cells.length, styles.length, values.length); row++) {
    const width = Math.max(...[plan.cells, styles, values].map((rows) => rows[row]?.length ?? 0));
    for (let column = 0; column < width; column++) {
      const content = plan.cells[row]?.[column] ?? null;
      const result = values[row]?.[column] ?? null;
      const cell = { row, column, style: styles[row]?.[column] };
      if (isFormula(content)) {
        // Under the text format, Excel would show the formula and not its result once the cell is edited.
        const style = cell.style?.numberFormat === "@" ? { ...cell.style, numberFormat: undefined } : cell.style;
        cells.push({ ...cell, style, value: result, formula: content.formula, spill: spillAt(cell, plan, values) });
      } else if ((content ?? result) !== null || cell.style) {
        cells.push({ ...cell, value: content ?? result });
      }
    }
  }
  return cells;
}

/**
 * A plan as a file's sheet. `values` are the results of its formulas in their places from A1, spills included, with ""
 * for empty text. Other cells need not be in it.
 */
export function sheetFromPlan(plan: SheetPlan, values: Grid = []): FileSheet {
  const { name, kind, formatVersion = SHEET_FORMAT_VERSION, merges, frozenRows, frozenColumns = 0, gridlines } = plan;
  return {
    ...{ name, record: { kind, formatVersion }, merges, frozenRows, frozenColumns, gridlines },
    cells: cellsOf(plan, values),
    columns: new Map(plan.columnWidths.map((size, column) => [column, { size }])),
    rows: new Map([...plan.rowHeights].map(([row, size]) => [row, { size }])),
    lists: plan.dropDowns.map(({ area, options }) => ({
      areas: [area],
      options: "row" in options ? `=${absolute(options)}` : options,
    })),
    highlights: plan.highlights.map(({ area, equals, fill, color }) => ({
      areas: [area],
      when: { equals },
      style: { fill, color },
    })),
    pictures: plan.pictures.map(({ picture: { png, ...shown }, ...place }) => ({
      ...{ type: "png", base64: png, offset: { left: 0, top: 0 } },
      ...shown,
      ...place,
    })),
    names: Object.entries(plan.names ?? {}).map(([key, area]) => ({
      name: cellsName(key),
      formula: `=${reference({ ...area, sheet: name })}`,
    })),
    print: printOf(plan.print, frozenRows),
  };
}
