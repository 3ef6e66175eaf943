import type { Grid } from "../cells/values/cell";
import type { Area, Block, Picture, SheetPlan } from "./plan";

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

export type InsertOutcome =
  | { readonly status: "inserted"; readonly place: Place }
  /** Nothing was written, because cells of `place` hold values or formulas. */
  | { readonly status: "occupied"; readonly place: Place };

/** All that the pane can do to a workbook. Each method rejects with a `WorkbookError`. */
export interface Workbook {
  readSelection(): Promise<PickedRange>;
  /** Writes the block at the selection's top left cell, unless a cell under it holds anything. */
  insert(block: Block): Promise<InsertOutcome>;
  /** Writes the block over `place`, once the user has agreed. The selection may have moved since. */
  overwrite(block: Block, place: Place): Promise<void>;
  /** Adds all the sheets or none, shows the first, and returns their names. */
  addSheets(plans: readonly SheetPlan[], onProgress?: (done: number) => void): Promise<string[]>;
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
