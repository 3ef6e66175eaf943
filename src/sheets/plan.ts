import type { Value } from "../cells/values/cell";

/** The layout version of a sheet whose plan states none. */
export const SHEET_FORMAT_VERSION = 1;

/** English function names and commas, with the leading "=". */
export interface Formula {
  readonly formula: string;
  /** For a formula that points into its own block: its text when the block starts at `origin` and not at A1. */
  readonly movedTo?: (origin: Position) => string;
}

/** A string is always text, whatever it starts with. `null` leaves the cell empty. */
export type Content = Value | Formula | null;

/** Rows and columns count from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

/** Colours are `#RRGGBB`. */
export interface Format {
  /** An Excel number format. "@" keeps what the user later types there as text. */
  readonly numberFormat?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** In points. */
  readonly fontSize?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly verticalAlign?: "top" | "middle";
  readonly wrap?: boolean;
  /** Thin lines of this colour around every cell of the area. */
  readonly border?: string;
}

/** Cells with their formats. Areas count from the block's top left cell. */
export interface Block {
  /** Rectangular. It includes, as `null`, the cells that its formulas spill into. */
  readonly cells: readonly (readonly Content[])[];
  /** Applied in order: a later format overrides the properties that it names. */
  readonly formats: readonly { readonly area: Area; readonly format: Format }[];
  /** In pixels, from the first column. At a selection they only ever widen a column. */
  readonly columnWidths: readonly number[];
  /** In pixels, by row, since a row does not grow to fit calculated text. At a selection they only ever heighten a row. */
  readonly rowHeights?: ReadonlyMap<number, number>;
}

export interface Picture {
  /** A PNG in base64, without the `data:` prefix. */
  readonly png: string;
  /** In pixels, as shown. */
  readonly width: number;
  readonly height: number;
  readonly description: string;
}

export interface SheetPicture {
  readonly at: Position;
  readonly picture: Picture;
  /** By which `Workbook.replacePicture` finds it. */
  readonly name?: string;
}

/** Colours the cells of an area whose value is exactly this text or, without `equals`, that show anything. */
export interface Highlight {
  readonly area: Area;
  readonly equals?: string;
  readonly fill: string;
  readonly color: string;
}

/** A drop-down list. It suggests: other entries are let through, and the formulas judge them. */
export interface DropDown {
  readonly area: Area;
  /** The entries, none with a comma, or the cells of the same sheet that hold them. */
  readonly options: readonly string[] | Area;
}

/** A4, one page wide unless `across` is given. */
export interface PrintSetup {
  readonly orientation: "portrait" | "landscape";
  readonly onePage: boolean;
  /** For a sheet that one page's width would make illegible. Every page repeats its first columns. */
  readonly across?: { readonly pages: number; readonly repeatedColumns: number };
  /** Rows that start a new page. */
  readonly pageBreaks?: readonly number[];
  /** Without it, the whole sheet is printed. */
  readonly area?: Area;
  /** The rows at the top of every page. Without them, the last frozen row. */
  readonly repeatedRows?: Pick<Area, "row" | "rows">;
  /** "Page 1 of 2" in the footer. */
  readonly pageNumbers?: boolean;
  /** All four margins, in inches. */
  readonly margin?: number;
}

/** A whole new sheet, starting at A1. Its formulas never name the sheet itself, since the host may rename it. */
export interface SheetPlan extends Block {
  /** Any text: the host makes a valid and unused name of it with `sheetNames`. */
  readonly name: string;
  /** Other sheets' formulas use `name`, which came from `freeSheetNames`: the host takes it as it is, or refuses. */
  readonly exactName?: boolean;
  /** Which builder made it, such as "selection". Stored beside the format version. */
  readonly kind: string;
  /** Raise it when a kind's layout changes. */
  readonly formatVersion?: number;
  /** Cells that the pane finds again, by keys of letters, digits, "_" and ".". Formulas use addresses, not these. */
  readonly names?: Readonly<Record<string, Area>>;
  /** In pixels, by row. */
  readonly rowHeights: ReadonlyMap<number, number>;
  readonly merges: readonly Area[];
  readonly dropDowns: readonly DropDown[];
  readonly highlights: readonly Highlight[];
  readonly pictures: readonly SheetPicture[];
  readonly frozenRows: number;
  readonly frozenColumns?: number;
  readonly gridlines: boolean;
  readonly print: PrintSetup;
}

export function isFormula(content: Content): content is Formula {
  return typeof content === "object" && content !== null;
}

/** The block as it must be written with its top left cell at `origin`. */
export function placedAt(block: Block, origin: Position): Block {
  const placed = (content: Content): Content =>
    isFormula(content) && content.movedTo ? { formula: content.movedTo(origin) } : content;
  return { ...block, cells: block.cells.map((row) => row.map(placed)) };
}
