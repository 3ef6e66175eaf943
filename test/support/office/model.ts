import type { Value } from "../../../src/cells/values/cell";
import { address } from "../../../src/sheets/address";
import type { Area, Position } from "../../../src/sheets/plan";

/** An error as Excel answers it to office.js. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function demand(condition: boolean, message: string, code = "InvalidArgument"): asserts condition {
  if (!condition) throw new Refusal(code, message);
}

/** The test Excel does not calculate: a formula's value is "#BUSY!" until a test sets it. */
export interface TestCell {
  value: Value | { code: string } | null;
  formula?: string;
  /** Set where the value comes from another cell's formula. */
  spilled?: boolean;
  numberFormat: string;
  bold?: boolean;
  italic?: boolean;
  fontSize?: number;
  color?: string;
  fill?: string;
  align?: string;
  verticalAlign?: string;
  wrap?: boolean;
  /** Colours by side. */
  borders?: Partial<Record<"top" | "bottom" | "left" | "right", string>>;
}

export const DEFAULT_COLUMN_WIDTH = 48;
export const DEFAULT_ROW_HEIGHT = 15;

/** "B2" or "B2:C5" as an area. */
export function parseArea(text: string): Area {
  const [first, last = first] = text.split(":").map((corner) => {
    const match = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(corner);
    demand(match !== null, `"${text}" is no address.`);
    const column = [...match[1]!].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    return { row: Number(match[2]) - 1, column: column - 1 };
  });
  return { ...first!, rows: last!.row - first!.row + 1, columns: last!.column - first!.column + 1 };
}

export function contains(area: Area, { row, column }: Position) {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}

export function intersects(a: Area, b: Area) {
  const corner = { row: Math.max(a.row, b.row), column: Math.max(a.column, b.column) };
  return contains(a, corner) && contains(b, corner);
}

/** Excel takes these, but their text arguments mean something else in other languages, or Excel 2021 lacks them. */
const UNPORTABLE_CALL =
  /(?<![\w.])(TEXT|VALUE|DATEVALUE|CELL|INDIRECT|LAMBDA|MAP|BYROW|BYCOL|[HV]STACK|TAKE|DROP|CHOOSE(COLS|ROWS)|TO(COL|ROW)|TEXT(SPLIT|BEFORE|AFTER))\(/;

function checkFormula(formula: string) {
  demand(formula.length <= 8192, "A formula has at most 8192 characters.", "FormulaLengthExceedsLimit");
  const bare = formula.replace(/"((?:[^"]|"")*)"|'(?:[^']|'')*'/g, (_, text = "") => {
    demand(text.length <= 255, "Text in a formula has at most 255 characters.");
    return "0";
  });
  demand(!bare.includes('"') && bare.split("(").length === bare.split(")").length, `Bad formula: ${formula}`);
  demand(
    !bare.replace(/\{[^}]*\}/g, "").includes(";"),
    `Arguments are separated by commas in every locale: ${formula}`,
  );
  demand(!UNPORTABLE_CALL.test(bare), `Not every Excel that the manifest admits calculates this alike: ${formula}`);
}

/** What Excel makes of an entry: it reads text as if it were typed, unless the cell has the text format. */
function parseEntry(entry: Value, numberFormat: string): Pick<TestCell, "value" | "formula"> {
  if (entry === "") return { value: null };
  if (typeof entry !== "string") return { value: numberFormat === "@" ? String(entry) : entry };
  demand(entry.length <= 32_767, "A cell holds at most 32 767 characters.");
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (numberFormat === "@") return { value: entry };
  if (entry.trim() !== "" && Number.isFinite(Number(entry))) return { value: Number(entry) };
  if (/^[=+\-@]./s.test(entry)) {
    checkFormula(entry);
    return { value: { code: "#BUSY!" }, formula: entry.startsWith("=") ? entry : `=${entry}` };
  }
  if (/^(true|false)$/i.test(entry)) return { value: /^t/i.test(entry) };
  if (/^#(N\/A|(VALUE|REF|NUM|NULL|DIV\/0)!|NAME\?)$/.test(entry)) return { value: { code: entry } };
  const date = /^(\d\d?)[-/](\d\d?)$/.exec(entry);
  if (date) return { value: Date.UTC(2026, Number(date[1]) - 1, Number(date[2])) / 86_400_000 + 25_569 };
  return { value: entry };
}

export interface TestPicture {
  png: string;
  left: number;
  top: number;
  width: number;
  height: number;
  description: string;
  name?: string;
}

/** What a defined name stands for: cells, or a formula. */
export type Named = { sheet: TestSheet; area: Area } | string;

/** A worksheet of the test Excel. Sizes are in points, and names of settings are Excel's. */
export class TestSheet {
  private readonly cells = new Map<string, TestCell & Position>();
  readonly columnWidths = new Map<number, number>();
  readonly rowHeights = new Map<number, number>();
  /** By a filter or by hand. */
  readonly hiddenRows = new Set<number>();
  readonly hiddenColumns = new Set<number>();
  readonly merges: Area[] = [];
  readonly tables: Area[] = [];
  readonly dropDowns: { area: Area; source: string; refusesOthers: boolean }[] = [];
  readonly highlights: { area: Area; operator?: string; formula?: string; fill?: string; color?: string }[] = [];
  readonly pictures: TestPicture[] = [];
  /** The defined names of the sheet's own scope. */
  readonly names = new Map<string, Named>();
  readonly properties = new Map<string, string>();
  readonly print: {
    orientation?: string;
    paperSize?: string;
    zoom?: Excel.PageLayoutZoomOptions;
    titleRows?: string;
    titleColumns?: string;
    area?: string;
    margins?: Record<string, number>;
    footer?: string;
    pageBreaks: number[];
  } = {
    pageBreaks: [],
  };
  frozenRows = 0;
  frozenColumns = 0;
  visibility = "Visible";
  gridlines = true;
  protected = false;

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  /** What the pane has noted of a sheet that it built, as `selection/1`. */
  get record() {
    return (this.names.get("BallScrew_sheet") as string | undefined)?.slice(2, -1);
  }

  /** The cell at "B2" or at a position. A test may change it. */
  cell(where: string | Position): TestCell {
    const { row, column } = typeof where === "string" ? parseArea(where) : where;
    const key = address({ row, column });
    if (!this.cells.has(key)) this.cells.set(key, { row, column, value: null, numberFormat: "General" });
    return this.cells.get(key)!;
  }

  map<T>(where: string | Area, read: (cell: TestCell, row: number, column: number) => T): T[][] {
    const area = typeof where === "string" ? parseArea(where) : where;
    demand(area.rows * area.columns <= 5_000_000, "The range is too large.", "RangeExceedsLimit");
    return Array.from({ length: area.rows }, (_, row) =>
      Array.from({ length: area.columns }, (_, column) =>
        read(this.cell({ row: area.row + row, column: area.column + column }), row, column),
      ),
    );
  }

  /** Values and formulas, in the shape of a block's `cells`. */
  contents(where: string | Area) {
    return this.map(where, ({ formula, value }) => (formula === undefined ? value : { formula }));
  }

  /** Enters something as a user would. */
  type(where: string | Position, entry: Value) {
    const cell = this.cell(where);
    Object.assign(cell, { formula: undefined, spilled: undefined }, parseEntry(entry, cell.numberFormat));
  }

  shiftDown(row: number) {
    const cells = [...this.cells.values()].map((cell) => (cell.row >= row ? { ...cell, row: cell.row + 1 } : cell));
    this.cells.clear();
    for (const cell of cells) this.cells.set(address(cell), cell);
  }

  /** The least area around the cells that hold something. */
  usedArea(): Area | undefined {
    const used = [...this.cells.values()].filter((cell) => cell.value !== null);
    if (used.length === 0) return undefined;
    const extreme = (pick: typeof Math.min, axis: keyof Position) =>
      used.reduce((found, cell) => pick(found, cell[axis]), used[0]![axis]);
    const [row, column] = [extreme(Math.min, "row"), extreme(Math.min, "column")];
    return { row, column, rows: extreme(Math.max, "row") - row + 1, columns: extreme(Math.max, "column") - column + 1 };
  }
}

/** The workbook of the test Excel, and the state of its window. */
export class TestBook {
  readonly sheets: TestSheet[] = [];
  private sheetsMade = 0;
  active = this.addSheet("Sheet1");
  /** None when a chart is selected; several after Ctrl+click. */
  selection: Area[] = [parseArea("A1")];
  structureProtected = false;
  readonly names = new Map<string, Named>();
  readonly xmlParts: string[] = [];
  /** Those that the add-in has asked for. */
  readonly events = new Set<string>();

  /** Moves cells and names down, as Insert Row does. Formulas stay as they are. */
  insertRow(sheet: TestSheet, row: number) {
    sheet.shiftDown(row);
    for (const named of [...this.names.values(), ...sheet.names.values()]) {
      if (typeof named === "string" || named.sheet !== sheet) continue;
      const { area } = named;
      if (area.row >= row) named.area = { ...area, row: area.row + 1 };
      else if (area.row + area.rows > row) named.area = { ...area, rows: area.rows + 1 };
    }
  }

  addSheet(name: string): TestSheet {
    demand(/^(?!'|history$)[^:\\/?*[\]]{1,31}(?<!')$/i.test(name), `"${name}" is no sheet name.`);
    demand(this.findSheet(name) === undefined, `"${name}" is taken.`, "ItemAlreadyExists");
    const sheet = new TestSheet(`{${++this.sheetsMade}}`, name);
    this.sheets.push(sheet);
    return sheet;
  }

  findSheet(nameOrId: string): TestSheet | undefined {
    return this.sheets.find(({ id, name }) => id === nameOrId || name.toLowerCase() === nameOrId.toLowerCase());
  }

  sheet(nameOrId: string): TestSheet {
    const sheet = this.findSheet(nameOrId);
    demand(sheet !== undefined, `There is no sheet "${nameOrId}".`, "ItemNotFound");
    return sheet;
  }

  select(...areas: (string | Area)[]) {
    this.selection = areas.map((area) => (typeof area === "string" ? parseArea(area) : area));
  }
}
