import type {
  Area,
  Block,
  Content,
  DropDown,
  Format,
  Highlight,
  Picture,
  Position,
  PrintSetup,
  SheetPicture,
  SheetPlan,
} from "./plan";
import { BODY, HEAD, HEADING, INPUT, REMARK, TITLE } from "./style";

export interface SheetOptions {
  readonly name: string;
  readonly kind: string;
  readonly exactName?: boolean;
  readonly formatVersion?: number;
  /** In pixels. Headings run across all these columns; titles and paragraphs across those of the first printed page. */
  readonly columnWidths: readonly number[];
  readonly orientation?: PrintSetup["orientation"];
  readonly onePage?: boolean;
  readonly across?: PrintSetup["across"];
  /** What every cell starts with. */
  readonly font?: Format;
  /** Of every row that is given no height, in pixels. */
  readonly lineHeight?: number;
}

/** A row of four parts: the label, the marked cell, its unit, and help up to the last column. */
export interface InputRow {
  readonly label: string;
  readonly value: Content;
  readonly unit?: string;
  readonly help?: string;
  readonly options?: DropDown["options"];
  readonly numberFormat?: string;
}

const LINE_HEIGHT = 20;
const DEFAULT_FONT_SIZE = 11;

export function cellAt({ row, column }: Position): Area {
  return { row, column, rows: 1, columns: 1 };
}

export function columnOf(area: Area, offset: number): Area {
  return { ...area, column: area.column + offset, columns: 1 };
}

/** The area without its head row. */
export function bodyOf(area: Area): Area {
  return { ...area, row: area.row + 1, rows: area.rows - 1 };
}

/** Hosts do not fit merged or calculated cells to their text, so the height is estimated, on the generous side. */
export function textHeight(text: string, width: number, fontSize = DEFAULT_FONT_SIZE): number {
  const perLine = Math.max(1, Math.floor((width - 8) / (fontSize * 0.67)));
  const lines = text.split("\n").reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / perLine)), 0);
  return Math.max(LINE_HEIGHT, Math.ceil(lines * fontSize * 1.7) + 4);
}

/** Lays a sheet out from the top down, in the house style. `row` is the next free row. */
export class SheetBuilder {
  row = 0;
  frozenRows = 0;
  frozenColumns = 0;
  /** What is known only once the sheet is laid out, such as the area to print. */
  print: Pick<PrintSetup, "area" | "repeatedRows" | "pageNumbers" | "margin"> = {};

  private readonly cells: Content[][] = [];
  private readonly formats: { area: Area; format: Format }[] = [];
  private readonly rowHeights = new Map<number, number>();
  private readonly merges: Area[] = [];
  private readonly dropDowns: DropDown[] = [];
  private readonly highlights: Highlight[] = [];
  private readonly pictures: SheetPicture[] = [];
  private readonly names: Record<string, Area> = {};
  private readonly pageBreaks: number[] = [];
  private readonly options: SheetOptions;

  constructor(options: SheetOptions) {
    this.options = options;
  }

  get columns(): number {
    return this.options.columnWidths.length;
  }

  /** A sheet that sets its own font has chosen the least that still prints well, so its remarks are no smaller. */
  get remark(): Format {
    return { ...REMARK, fontSize: this.options.font?.fontSize ?? REMARK.fontSize };
  }

  put(at: Position, content: Content, format?: Format): void {
    (this.cells[at.row] ??= [])[at.column] = content;
    if (format) this.format(cellAt(at), format);
  }

  format(area: Area, format: Format): void {
    if (area.rows > 0 && area.columns > 0) this.formats.push({ area, format });
  }

  /** One content over several cells. Wrapped text makes its row high enough. */
  putAcross(area: Area, content: Content, format: Format): void {
    this.put(area, content);
    this.format(area, format);
    if (area.rows * area.columns > 1) this.merges.push(area);
    if (format.wrap && typeof content === "string" && area.rows === 1) {
      this.heighten(area.row, textHeight(content, this.widthOf(area), format.fontSize));
    }
  }

  widthOf({ column, columns }: Area): number {
    return this.options.columnWidths.slice(column, column + columns).reduce((sum, width) => sum + width, 0);
  }

  /** Makes a row at least this high, in pixels. */
  heighten(row: number, height: number): void {
    if (height > (this.rowHeights.get(row) ?? LINE_HEIGHT)) this.rowHeights.set(row, height);
  }

  /** Gives a row exactly this height, in pixels, which may be less than the usual one. */
  setHeight(row: number, height: number): void {
    this.rowHeights.set(row, height);
  }

  /** Lets the pane find these cells again, with `Workbook.readNames`. */
  name(key: string, where: Position | Area): void {
    this.names[key] = "rows" in where ? where : cellAt(where);
  }

  /** The rest of the current row, from a column on. */
  restOfRow(column = 0): Area {
    return { row: this.row, column, rows: 1, columns: this.columns - column };
  }

  /** The current row, as far as the first printed page goes. */
  private textRow(): Area {
    const row = this.restOfRow();
    const width = this.widthOf(row) / (this.options.across?.pages ?? 1);
    const fitting = this.options.columnWidths.filter((_, last) => this.widthOf({ ...row, columns: last + 1 }) <= width);
    return { ...row, columns: fitting.length };
  }

  skip(rows = 1): void {
    this.row += rows;
  }

  title(text: string): void {
    this.heighten(this.row, 32);
    this.putAcross(this.textRow(), text, TITLE);
    this.skip();
  }

  /** A band across the sheet, after a blank row. */
  heading(text: string): void {
    this.skip();
    this.putAcross(this.restOfRow(), text, HEADING);
    this.skip();
  }

  paragraph(content: Content, format: Format = this.remark): Area {
    const area = this.textRow();
    this.putAcross(area, content, { wrap: true, verticalAlign: "top", ...format });
    this.skip();
    return area;
  }

  /** Rows of cells from the first column, each high enough for its text where the format wraps. */
  rows(contents: readonly (readonly Content[])[], format: Format = BODY): Area {
    const columns = contents.reduce((widest, row) => Math.max(widest, row.length), 0);
    const area = { row: this.row, column: 0, rows: contents.length, columns };
    for (const line of contents) {
      line.forEach((content, column) => {
        this.put({ row: this.row, column }, content);
        if (!format.wrap || typeof content !== "string") return;
        this.heighten(this.row, textHeight(content, this.options.columnWidths[column] ?? 64, format.fontSize));
      });
      this.skip();
    }
    this.format(area, format);
    return area;
  }

  headRow(heads: readonly Content[]): Area {
    return this.rows([heads], HEAD);
  }

  /** Returns the cell that the user fills in. */
  input({ label, value, unit, help, options, numberFormat }: InputRow): Position {
    const cell = { row: this.row, column: 1 };
    this.put({ row: this.row, column: 0 }, label);
    this.put(cell, value, { ...INPUT, align: "right", ...(numberFormat === undefined ? {} : { numberFormat }) });
    if (unit) this.put({ row: this.row, column: 2 }, unit);
    if (help) this.putAcross(this.restOfRow(3), help, this.remark);
    if (options) this.dropDown(cellAt(cell), options);
    this.skip();
    return cell;
  }

  /** A formula that returns a head row and rows, with `rows` rows kept free for it in all. One format per column. */
  spill(content: Content, rows: number, columnFormats: readonly Format[]): Area {
    const area = { row: this.row, column: 0, rows, columns: columnFormats.length };
    this.put({ row: this.row + rows - 1, column: area.columns - 1 }, null);
    this.put(area, content);
    this.format({ ...area, rows: 1 }, HEAD);
    columnFormats.forEach((format, column) => {
      this.format(columnOf(bodyOf(area), column), format);
      if (format.align) this.format(cellAt({ row: area.row, column }), { align: format.align });
    });
    this.skip(rows);
    return area;
  }

  dropDown(area: Area, options: DropDown["options"]): void {
    this.dropDowns.push({ area, options });
  }

  /** Colours each cell of the area by the word in it. */
  highlight(area: Area, colours: Readonly<Record<string, { fill: string; color: string }>>): void {
    for (const [equals, colour] of Object.entries(colours)) this.highlights.push({ area, equals, ...colour });
  }

  /** Colours each cell of the area that shows anything. */
  highlightFilled(area: Area, colour: { fill: string; color: string }): void {
    this.highlights.push({ area, ...colour });
  }

  /** Floats a picture from a cell. With a name, it can be replaced later. */
  pictureAt(at: Position, picture: Picture, name?: string): void {
    this.pictures.push({ at, picture, ...(name !== undefined && { name }) });
  }

  /** Keeps enough rows free under the picture. */
  picture(picture: Picture, name?: string): void {
    this.pictureAt({ row: this.row, column: 0 }, picture, name);
    this.skip(Math.ceil(picture.height / LINE_HEIGHT) + 1);
  }

  /** The next row starts a new printed page. */
  pageBreak(): void {
    this.pageBreaks.push(this.row);
  }

  block(): Block {
    const width = this.cells.reduce((widest, row) => Math.max(widest, row.length), this.columns);
    const cells = Array.from({ length: Math.max(this.row, this.cells.length) }, (_, row) =>
      Array.from({ length: width }, (_, column) => this.cells[row]?.[column] ?? null),
    );
    const { font: format, columnWidths } = this.options;
    const first = format ? [{ area: { row: 0, column: 0, rows: cells.length, columns: width }, format }] : [];
    return { cells, formats: [...first, ...this.formats], columnWidths };
  }

  plan(): SheetPlan {
    const { name, kind, exactName, formatVersion, orientation = "portrait", onePage = false, across } = this.options;
    const { rowHeights, merges, dropDowns, highlights, pictures, names, frozenRows, frozenColumns, pageBreaks } = this;
    const print = { orientation, onePage, pageBreaks, ...(across && { across }), ...this.print };
    const block = this.block();
    const { lineHeight } = this.options;
    if (lineHeight) for (const row of block.cells.keys()) rowHeights.set(row, rowHeights.get(row) ?? lineHeight);
    return {
      ...block,
      name,
      exactName,
      kind,
      formatVersion,
      names,
      rowHeights,
      merges,
      dropDowns,
      highlights,
      pictures,
      frozenRows,
      frozenColumns,
      gridlines: false,
      print,
    };
  }
}

/** A block alone on a new sheet, for a user who would not have it over their cells. */
export function sheetOf(block: Block, name: string): SheetPlan {
  const empty = new SheetBuilder({ name, kind: "block", columnWidths: [], orientation: "landscape" }).plan();
  return { ...empty, ...block, gridlines: true };
}
