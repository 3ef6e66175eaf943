import type { Grid } from "../cells/values/cell";
import type { Area, Block, Content, Picture, SheetPlan } from "./plan";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** The most cells that the pane reads from a selection. */
export const MOST_CELLS_READ = 200_000;

/** Cells on a named sheet. */
export interface Place extends Area {
  readonly sheet: string;
}

export interface PickedRange {
  /** The selection, cut below and to the right of the sheet's used cells; at least one cell. */
  readonly place: Place;
  /** Calculated values. Blanks are `null`, errors are `{ code }`. */
  readonly values: Grid;
}

/** Cells as they stand. */
export interface Cells extends PickedRange {
  /** With the leading "=". `null` where a cell has no formula of its own, as in the rest of a spill. */
  readonly formulas: readonly (readonly (string | null)[])[];
}

export interface KeptRange extends PickedRange {
  /** The row right under it is not empty, so the user's table may have outgrown it. */
  readonly continues: boolean;
}

export interface SheetInfo {
  /** Stays the same through renames while the workbook is open. Not for storing. */
  readonly id: string;
  readonly name: string;
  readonly shown: boolean;
  /** Of a sheet that the pane built, or a copy of one. */
  readonly kind?: string;
  readonly formatVersion?: number;
}

/** What to put into one cell. Its row and column count from the first of the named cells, or else from A1. */
export interface CellChange {
  readonly name?: string;
  readonly row?: number;
  readonly column?: number;
  readonly content: Content;
}

/** By key. The values are what JSON can hold, and come from a file: check them. */
export type Settings = Readonly<Record<string, unknown>>;

/**
 * "cells" were edited or calculated; "sheets" were added, removed or renamed, or another is shown; "opened" means that
 * another workbook has taken this one's place.
 */
export type Change = "cells" | "sheets" | "opened";

export interface FileToSave {
  /** With its extension. */
  readonly name: string;
  readonly type: string;
  readonly content: string | Uint8Array | ArrayBuffer | Blob;
}

export type InsertOutcome =
  | { readonly status: "inserted"; readonly place: Place }
  /** Nothing was written, because cells of `place` hold values or formulas. */
  | { readonly status: "occupied"; readonly place: Place };

/**
 * All that the pane can do to a workbook. Each method rejects with a `WorkbookError`. A `sheet` is an id or a name.
 * While a cell is being edited, whatever changes cells or reads the selection is refused; the rest may wait.
 */
export interface Workbook {
  /** In the order of their tabs. */
  listSheets(): Promise<SheetInfo[]>;
  /** Shows the sheet, and selects the cells if any are given. */
  showSheet(sheet: string, select?: Area): Promise<void>;
  read(place: Place): Promise<Cells>;
  /** From A1 to the last filled cell. */
  readSheet(sheet: string): Promise<Cells>;
  /** The cells of `SheetPlan.names`, where they are now. A name whose cells were deleted is left out. */
  readNames(sheet: string): Promise<ReadonlyMap<string, Cells>>;
  /** Writes all the cells or none, over whatever they hold. They keep their look. */
  write(sheet: string, changes: readonly CellChange[]): Promise<void>;
  /** Keeps a reference with the file, or forgets it. A key has letters, digits, "_" and ".". */
  keepRange(key: string, place: Place | undefined): Promise<void>;
  /** The kept range as it is now; "lost" if its cells were deleted. */
  readKept(key: string): Promise<KeptRange | "lost" | undefined>;
  readSettings(): Promise<Settings>;
  /** Changes these settings and leaves the others. `undefined` removes one. */
  writeSettings(changes: Settings): Promise<void>;
  /** Reports the user's changes and the pane's own. Returns the function that ends it. */
  onChange(listener: (change: Change) => void): () => void;
  /** Puts a picture in the place of the one of that name. False, and no change, if the sheet has none. */
  replacePicture(sheet: string, name: string, picture: Picture): Promise<boolean>;
  /** False where `saveFile` is known to be refused. */
  readonly canSaveFiles: boolean;
  /** Hands a file to the user. Resolves to a sentence that tells them where to look for it. */
  saveFile(file: FileToSave): Promise<string>;
  /** Opens a page that lies beside the pane's in the user's browser, which can save what a pane cannot. */
  openInBrowser?(page: string): void;
  /** Runs a task whose changes are one step to undo, where the host can do that. Refused while a cell is edited. */
  asOneStep<T>(task: () => Promise<T>): Promise<T>;
  readSelection(): Promise<PickedRange>;
  /** Writes the block at the selection's top left cell, unless a cell under it holds anything. */
  insert(block: Block): Promise<InsertOutcome>;
  /** Writes the block over `place`, once the user has agreed. The selection may have moved since. */
  overwrite(block: Block, place: Place): Promise<void>;
  /** Adds all the sheets or none, shows the first, and returns their names. */
  addSheets(plans: readonly SheetPlan[], onProgress?: (done: number) => void): Promise<string[]>;
  /** Only for a scratch sheet: it cannot be undone. */
  removeSheet(sheet: string): Promise<void>;
  /** Floats the picture over the selection. */
  insertPicture(picture: Picture): Promise<void>;
}

const PROBLEMS = {
  editing: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  protected: "This sheet is protected. Unprotect it (Review > Unprotect Sheet), or insert on a new sheet.",
  structure: "The workbook's structure is protected. Unprotect it (Review > Protect Workbook), then try again.",
  edge: "This would run over the edge of the sheet. Select a cell further up or left, or insert on a new sheet.",
  table: "Formulas cannot spill inside a table. Select a cell outside it, or insert on a new sheet.",
  merged: "There are merged cells in the way. Select another cell, or insert on a new sheet.",
  hidden: "There are hidden or filtered cells in the way. Show them, select another cell, or insert on a new sheet.",
  selection: "Select one block of cells in the sheet, then try again.",
  tooLarge: "The selection holds more than 200 000 cells. Select only the table.",
  locked: "This sheet is protected. Unprotect it (Review > Unprotect Sheet), then try again.",
  missing: "What the pane was working on has been deleted or renamed.",
  cannotSave: "This Excel does not let an add-in save a file. Do this in Excel on the web, or in the sandbox.",
  failed: "The workbook refused the change.",
} as const;

export type WorkbookProblem = keyof typeof PROBLEMS;

/** A refusal by the host, with a message that says what to do. */
export class WorkbookError extends Error {
  readonly problem: WorkbookProblem;

  constructor(problem: WorkbookProblem, detail?: string) {
    super(detail === undefined ? PROBLEMS[problem] : `${PROBLEMS[problem]} ${detail}`);
    this.name = "WorkbookError";
    this.problem = problem;
  }
}

export function checkReadable({ rows, columns }: Area): void {
  if (rows * columns > MOST_CELLS_READ) throw new WorkbookError("tooLarge");
}

/** The area without what lies below or to the right of the used cells; at least its first cell. */
export function cutToUsed(area: Area, used: Area): Area {
  return {
    row: area.row,
    column: area.column,
    rows: Math.max(1, Math.min(area.rows, used.row + used.rows - area.row)),
    columns: Math.max(1, Math.min(area.columns, used.column + used.columns - area.column)),
  };
}

export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };

/** The cell that a change is for. */
export function cellToChange({ name, row = 0, column = 0 }: CellChange, names: ReadonlyMap<string, Area>): Area {
  const within = name === undefined ? WHOLE_SHEET : names.get(name);
  if (!within || row < 0 || column < 0 || row >= within.rows || column >= within.columns) {
    throw name === undefined
      ? new WorkbookError("edge")
      : new WorkbookError("missing", `The sheet has no cell for "${name}".`);
  }
  return { row: within.row + row, column: within.column + column, rows: 1, columns: 1 };
}

export function missingSheet(sheet: string): WorkbookError {
  return new WorkbookError("missing", `The sheet "${sheet}" is no longer there.`);
}
