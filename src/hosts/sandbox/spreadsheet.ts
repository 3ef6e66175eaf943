import { ICommandService, IUndoRedoService, type Univer } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import { WorkbookError, type Workbook } from "../../sheets/workbook";
import { download } from "../download";
import { Calculation } from "./formulas/calculation";
import { highlightSpills } from "./formulas/spillHighlights";
import type { SavedWorkbook } from "./storage/savedWorkbook";
import { Changes, isEdit } from "./workbook/changes";
import { keepNamesWithSheets } from "./workbook/names";
import { SheetCells, type Shown } from "./workbook/reading";
import { activeBook, UniverWorkbook } from "./workbook/univerWorkbook";

/** A Univer with our calculation and our `Workbook`, on the page or headless. */
export class Spreadsheet {
  readonly calculation: Calculation;
  readonly workbook: Workbook;
  private readonly changes: Changes;

  constructor(
    readonly univer: Univer,
    readonly api: FUniver,
    isEditing: () => boolean,
    save = download,
  ) {
    this.calculation = new Calculation(univer, api);
    highlightSpills(univer, api);
    keepNamesWithSheets(univer);
    this.changes = new Changes(univer, this.calculation);
    this.workbook = new UniverWorkbook({ api, calculation: this.calculation, changes: this.changes, isEditing, save });
  }

  get book(): FWorkbook {
    return activeBook(this.api);
  }

  /** The sheet of that name, or the one shown. */
  sheet(name?: string): FWorksheet {
    const sheet = name === undefined ? this.book.getActiveSheet() : this.book.getSheetByName(name);
    if (!sheet) throw new WorkbookError("failed", `There is no sheet "${name}".`);
    return sheet;
  }

  /** A sheet's values from A1 to its last filled cell, once they are calculated. */
  async values(name?: string): Promise<Shown[][]> {
    await this.calculation.settled();
    const cells = new SheetCells(this.sheet(name));
    return cells.values(cells.used());
  }

  /** Shows this workbook in place of the open one. A snapshot holds no spills, so all of it is calculated. */
  async open({ workbook, activeSheet = "" }: SavedWorkbook): Promise<void> {
    await this.calculation.settled();
    const open = this.api.getActiveWorkbook();
    if (open) this.api.disposeUnit(open.getId());
    this.api.createWorkbook(workbook).getSheetBySheetId(activeSheet)?.activate();
    this.forgetHistory();
    this.api.getFormula().executeCalculation();
    this.changes.report("opened");
  }

  snapshot(): SavedWorkbook {
    return { workbook: this.book.save(), activeSheet: this.sheet().getSheetId() };
  }

  /** Leaves nothing to undo. */
  forgetHistory(): void {
    this.univer.__getInjector().get(IUndoRedoService).clearUndoRedo(this.book.getId());
  }

  /** Calls back whenever the user or the pane changes the workbook. */
  onEdit(listener: () => void): void {
    const commands = this.univer.__getInjector().get(ICommandService);
    commands.onCommandExecuted((command, options) => {
      if (isEdit(command, options)) listener();
    });
  }
}
