import type { Value } from "../../../src/cells/values/cell";
import type { Area } from "../../../src/sheets/plan";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../src/sheets/workbook";
import {
  contains,
  DEFAULT_COLUMN_WIDTH,
  DEFAULT_ROW_HEIGHT,
  demand,
  intersects,
  type TestCell,
  type TestSheet,
} from "./model";

/** An object with one write-only property for each of `setters`. */
export function writable(setters: Record<string, (value: never) => unknown>, members: object = {}) {
  for (const [name, set] of Object.entries(setters)) Object.defineProperty(members, name, { set: set as () => void });
  return members;
}

export function demandUnprotected(sheet: TestSheet) {
  demand(!sheet.protected, "The sheet is protected.", "AccessDenied");
}

function colour(text: string) {
  demand(/^#[0-9a-f]{6}$/i.test(text), `"${text}" is no colour.`);
  return text;
}

function valueOf({ value }: TestCell): Value {
  return typeof value === "object" ? (value?.code ?? "") : value;
}

function typeOf({ value }: TestCell) {
  if (value === null) return "Empty";
  return { number: "Double", string: "String", boolean: "Boolean" }[typeof value as string] ?? "Error";
}

function offset(count: number, sizes: Map<number, number>, usual: number) {
  return [...sizes].reduce((sum, [index, size]) => (index < count ? sum + size - usual : sum), count * usual);
}

/** `null` when only some are. */
function allHidden(hidden: Set<number>, first: number, count: number) {
  const found = [...hidden].filter((index) => index >= first && index < first + count).length;
  return found === 0 ? false : found === count || null;
}

/** Excel's `Range`, with the members that office.js names in its requests. */
export class RangeObject {
  _ReferenceId?: string;

  constructor(
    readonly sheet: TestSheet,
    readonly area: Area,
    readonly Select?: () => void,
  ) {
    const { row, column, rows, columns } = area;
    const inside = row >= 0 && column >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
    demand(inside && rows > 0 && columns > 0, `${JSON.stringify(area)} is not on the sheet.`);
  }

  get RowIndex() {
    return this.area.row;
  }
  get ColumnIndex() {
    return this.area.column;
  }
  get RowCount() {
    return this.area.rows;
  }
  get ColumnCount() {
    return this.area.columns;
  }
  get Left() {
    return offset(this.area.column, this.sheet.columnWidths, DEFAULT_COLUMN_WIDTH);
  }
  get Top() {
    return offset(this.area.row, this.sheet.rowHeights, DEFAULT_ROW_HEIGHT);
  }
  get RowHidden() {
    return allHidden(this.sheet.hiddenRows, this.area.row, this.area.rows);
  }
  get ColumnHidden() {
    return allHidden(this.sheet.hiddenColumns, this.area.column, this.area.columns);
  }
  get Values() {
    return this.sheet.map(this.area, valueOf);
  }
  get ValueTypes() {
    return this.sheet.map(this.area, typeOf);
  }
  get Formulas() {
    return this.sheet.map(this.area, (cell) => cell.formula ?? (cell.spilled ? "" : valueOf(cell)));
  }
  set Formulas(entries) {
    const { row: top, column: left } = this.area;
    this.write(entries, (entry, _, row, column) => this.sheet.type({ row: top + row, column: left + column }, entry));
  }
  get NumberFormat() {
    return this.sheet.map(this.area, (cell) => cell.numberFormat);
  }
  set NumberFormat(formats) {
    this.write(formats, (format, cell) => (cell.numberFormat = format));
  }

  get Format() {
    const { sheet, area } = this;
    const all = (key: keyof TestCell) => (value: Value) =>
      this.write(value, (_, cell) => Object.assign(cell, { [key]: value }));
    const members = {
      Font: writable({
        Bold: all("bold"),
        Italic: all("italic"),
        Size: all("fontSize"),
        Color: (text: string) => all("color")(colour(text)),
      }),
      Fill: writable({ Color: (text: string) => all("fill")(colour(text)) }),
      Borders: { GetItem: (edge: string) => this.border(edge) },
      get ColumnWidth() {
        return sheet.columnWidths.get(area.column) ?? DEFAULT_COLUMN_WIDTH;
      },
      set ColumnWidth(points) {
        demandUnprotected(sheet);
        for (let index = 0; index < area.columns; index++) sheet.columnWidths.set(area.column + index, points);
      },
      get RowHeight() {
        return sheet.rowHeights.get(area.row) ?? DEFAULT_ROW_HEIGHT;
      },
      set RowHeight(points: number) {
        demandUnprotected(sheet);
        demand(points >= 0 && points <= 409, "A row is at most 409 points high.");
        for (let index = 0; index < area.rows; index++) sheet.rowHeights.set(area.row + index, points);
      },
    };
    return writable(
      { HorizontalAlignment: all("align"), VerticalAlignment: all("verticalAlign"), WrapText: all("wrap") },
      members,
    );
  }

  get DataValidation() {
    const dropDown = { area: this.area, source: "", refusesOthers: true };
    return writable({
      Rule: ({ list }: { list: { source: string } }) => {
        demand(list.source.length > 0 && list.source.length <= 255, "A list has 1 to 255 characters.");
        this.sheet.dropDowns.push(Object.assign(dropDown, { source: list.source }));
      },
      ErrorAlert: (alert: { showAlert: boolean }) => (dropDown.refusesOthers = alert.showAlert),
    });
  }

  get ConditionalFormats() {
    return {
      Add: (type: string) => {
        const highlight: TestSheet["highlights"][number] = { area: this.area };
        this.sheet.highlights.push(highlight);
        const Format = {
          Fill: writable({ Color: (text: string) => (highlight.fill = colour(text)) }),
          Font: writable({ Color: (text: string) => (highlight.color = colour(text)) }),
        };
        const Rule = ({ operator, formula1 }: { operator: string; formula1: string }) => {
          demand(!/\bBS\.\w+\(/.test(formula1), "A conditional format cannot call a custom function.");
          Object.assign(highlight, { operator, formula: formula1 });
        };
        return { [type]: writable({ Rule }, { Format }) };
      },
    };
  }

  Merge() {
    demand(!this.sheet.merges.some((other) => intersects(other, this.area)), "Merges overlap.", "MergedRangeConflict");
    this.write("", (_, cell, row, column) => {
      if (row + column > 0) Object.assign(cell, { value: null, formula: undefined });
    });
    this.sheet.merges.push(this.area);
  }

  /** Like Excel, this misses a merged area that starts outside the range. */
  GetMergedAreasOrNullObject() {
    const found = this.sheet.merges.filter((merge) => contains(this.area, merge));
    demand(found.length <= 512, "There are too many merged areas.", "GeneralException");
    return found.length === 0 ? null : { Areas: { items: found.map((area) => new RangeObject(this.sheet, area)) } };
  }

  GetTables() {
    return { GetCount: () => this.sheet.tables.filter((table) => intersects(table, this.area)).length };
  }

  // With the next three, office.js itself cuts a matrix of over 1500 cells into bands.
  _ValidateArraySize(rows: number, columns: number) {
    demand(rows === this.area.rows && columns === this.area.columns, "The matrix does not fit the range.");
  }
  GetRow(index: number) {
    return new RangeObject(this.sheet, { ...this.area, row: this.area.row + index, rows: 1 });
  }
  GetBoundingRect(lastRow: RangeObject) {
    return new RangeObject(this.sheet, { ...this.area, rows: lastRow.area.row - this.area.row + 1 });
  }

  /** One value serves for all cells, and `null` in a matrix leaves its cell alone. */
  private write<T>(values: T | T[][], apply: (value: T, cell: TestCell, row: number, column: number) => unknown) {
    demandUnprotected(this.sheet);
    if (Array.isArray(values)) for (const row of values) this._ValidateArraySize(values.length, row.length);
    this.sheet.map(this.area, (cell, row, column) => {
      const value = Array.isArray(values) ? values[row]![column]! : values;
      if (value !== null) apply(value, cell, row, column);
    });
  }

  private border(edge: string) {
    const { rows, columns } = this.area;
    const Color = (text: string) =>
      this.write(colour(text), (_, cell, row, column) => {
        const sides = {
          top: row === 0 ? "EdgeTop" : "InsideHorizontal",
          bottom: row === rows - 1 ? "EdgeBottom" : "InsideHorizontal",
          left: column === 0 ? "EdgeLeft" : "InsideVertical",
          right: column === columns - 1 ? "EdgeRight" : "InsideVertical",
        };
        for (const [side, line] of Object.entries(sides)) {
          if (line === edge) cell.borders = { ...cell.borders, [side]: text };
        }
      });
    return writable({ Color, Style: (style: string) => demand(style === "Continuous", "Unknown line style.") });
  }
}
