import { generateRandomId, IUndoRedoService } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import type { Area, Block, Picture, SheetPlan } from "../../../sheets/plan";
import { namesForPlans } from "../../../sheets/sheetNames";
import { withChanges } from "../../../sheets/stored";
import { cellToChange, cutToUsed, missingSheet, WHOLE_SHEET, WorkbookError } from "../../../sheets/workbook";
import type { CellChange, Cells, Change, FileToSave, InsertOutcome, KeptRange } from "../../../sheets/workbook";
import type { PickedRange, Place, Settings, SheetInfo, Workbook } from "../../../sheets/workbook";
import type { Calculation } from "../formulas/calculation";
import type { Changes } from "./changes";
import { keepPlace, keptPlace, namedAreas, setNames } from "./names";
import { appendSheet, blockArea, decorate, sheetData, sheetRecord } from "./newSheet";
import { addPicture, replacePicture } from "./pictures";
import { areaOf, fitsExcel, grow, rangeOf } from "./ranges";
import { SheetCells } from "./reading";
import { settingsOf, storeSettings } from "./settings";
import { checkUnprotected, checkWritable, writeBlock, writeCells } from "./writing";

const A1: Area = { row: 0, column: 0, rows: 1, columns: 1 };

/** Each pause lets the pane paint its progress, but also sets off a calculation and a drawing of the grid. */
const PAINT_EVERY_MS = 400;

export function activeBook(api: FUniver): FWorkbook {
  const book = api.getActiveWorkbook();
  if (!book) throw new WorkbookError("failed", "No workbook is open.");
  return book;
}

function sheetIn(book: FWorkbook, idOrName: string): FWorksheet {
  const sheet = book.getSheetBySheetId(idOrName) ?? book.getSheetByName(idOrName);
  if (!sheet) throw missingSheet(idOrName);
  return sheet;
}

/** A sheet that nobody has clicked yet has no selection in Univer, and A1 in Excel. */
function selectionOf(sheet: FWorksheet): Area {
  const range = sheet.getActiveRange()?.getRange();
  return range ? areaOf(range) : A1;
}

function readUsed(sheet: FWorksheet, area: Area): Cells {
  const cells = new SheetCells(sheet);
  return cells.read(cutToUsed(area, cells.used()));
}

interface Surroundings {
  readonly api: FUniver;
  readonly calculation: Calculation;
  readonly changes: Changes;
  readonly isEditing: () => boolean;
  readonly save: (file: FileToSave) => void;
}

/** The pane's `Workbook` over Univer's active workbook. */
export class UniverWorkbook implements Workbook {
  readonly canSaveFiles = true;
  private readonly step = { tasks: 0, end: (): void => undefined };

  constructor(private readonly host: Surroundings) {}

  listSheets(): Promise<SheetInfo[]> {
    return this.attempt((book) => {
      const shown = book.getActiveSheet().getSheetId();
      return book.getSheets().map((sheet) => {
        const id = sheet.getSheetId();
        const record = sheetRecord(sheet);
        const kind = record && { kind: record.kind, formatVersion: record.formatVersion };
        return { id, name: sheet.getSheetName(), shown: id === shown, ...kind };
      });
    });
  }

  showSheet(sheet: string, select?: Area): Promise<void> {
    return this.change((book) => {
      const found = sheetIn(book, sheet);
      if (found.isSheetHidden()) found.showSheet();
      found.activate();
      if (!select) return;
      grow(found, select);
      found.getRange(rangeOf(select)).activate();
    });
  }

  read(place: Place): Promise<Cells> {
    return this.calculated((book) => new SheetCells(sheetIn(book, place.sheet)).read(place));
  }

  readSheet(sheet: string): Promise<Cells> {
    return this.calculated((book) => readUsed(sheetIn(book, sheet), WHOLE_SHEET));
  }

  readNames(sheet: string): Promise<ReadonlyMap<string, Cells>> {
    return this.calculated((book) => {
      const found = sheetIn(book, sheet);
      const cells = new SheetCells(found);
      return new Map([...namedAreas(book, found)].map(([key, area]) => [key, cells.read(area)]));
    });
  }

  write(sheet: string, changes: readonly CellChange[]): Promise<void> {
    return this.change((book) => {
      const found = sheetIn(book, sheet);
      const names = namedAreas(book, found);
      writeCells(
        found,
        changes.map((change) => ({ at: cellToChange(change, names), content: change.content })),
      );
    });
  }

  keepRange(key: string, place: Place | undefined): Promise<void> {
    return this.change((book) =>
      keepPlace(book, key, place && { ...place, sheet: sheetIn(book, place.sheet).getSheetName() }),
    );
  }

  readKept(key: string): Promise<KeptRange | "lost" | undefined> {
    return this.calculated((book) => {
      const kept = keptPlace(book, key);
      if (typeof kept !== "object") return kept;
      const sheet = book.getSheetByName(kept.sheet);
      if (!sheet) return "lost";
      const cells = new SheetCells(sheet);
      const { place, values } = cells.read(kept);
      const [below = []] = cells.read({ ...kept, row: kept.row + kept.rows, rows: 1 }).values;
      return { place, values, continues: below.some((value) => value !== null) };
    });
  }

  readSettings(): Promise<Settings> {
    return this.attempt(settingsOf);
  }

  writeSettings(changes: Settings): Promise<void> {
    return this.attempt((book) => storeSettings(book, withChanges(settingsOf(book), changes)));
  }

  onChange(listener: (change: Change) => void): () => void {
    return this.host.changes.subscribe(listener);
  }

  async readSelection(): Promise<PickedRange> {
    this.checkNotEditing();
    return this.calculated((book) => {
      const sheet = book.getActiveSheet();
      if ((sheet.getSelection()?.getActiveRangeList().length ?? 0) > 1) throw new WorkbookError("selection");
      const { place, values } = readUsed(sheet, selectionOf(sheet));
      return { place, values };
    });
  }

  insert(block: Block): Promise<InsertOutcome> {
    return this.change(async (book) => {
      const sheet = book.getActiveSheet();
      const place: Place = { sheet: sheet.getSheetName(), ...blockArea(block, selectionOf(sheet)) };
      checkWritable(sheet, place);
      await this.host.calculation.settled();
      if (!new SheetCells(sheet).isEmpty(place)) return { status: "occupied", place };
      writeBlock(sheet, block, place);
      return { status: "inserted", place };
    });
  }

  overwrite(block: Block, place: Place): Promise<void> {
    return this.change((book) => {
      const sheet = sheetIn(book, place.sheet);
      const area = blockArea(block, place);
      checkWritable(sheet, area);
      writeBlock(sheet, block, area);
    });
  }

  addSheets(plans: readonly SheetPlan[], onProgress?: (done: number) => void): Promise<string[]> {
    return this.change(async (book) => {
      const shownBefore = book.getActiveSheet();
      let paintedAt = performance.now();
      const names = namesForPlans(
        plans,
        book.getSheets().map((sheet) => sheet.getSheetName()),
      );
      const added: FWorksheet[] = [];
      try {
        for (const [index, plan] of plans.entries()) {
          if (!fitsExcel(blockArea(plan, A1))) throw new WorkbookError("edge");
          const sheet = appendSheet(book, { ...sheetData(plan, book.getWorkbook().getStyles()), name: names[index] });
          added.push(sheet);
          await decorate(this.host.api, sheet, plan);
          onProgress?.(index + 1);
          if (performance.now() - paintedAt < PAINT_EVERY_MS) continue;
          await new Promise((resolve) => setTimeout(resolve));
          paintedAt = performance.now();
        }
        setNames(
          book,
          added.map((sheet, index) => ({ sheet, names: plans[index]?.names ?? {} })),
        );
      } catch (error) {
        for (const sheet of added) book.deleteSheet(sheet);
        shownBefore.activate();
        throw error;
      }
      added[0]?.activate();
      this.host.calculation.recalculate(
        added.map((sheet) => ({
          unitId: book.getId(),
          sheetId: sheet.getSheetId(),
          range: rangeOf({ ...A1, rows: sheet.getMaxRows(), columns: sheet.getMaxColumns() }),
        })),
      );
      return names;
    });
  }

  removeSheet(sheet: string): Promise<void> {
    return this.attempt((book) => void book.deleteSheet(sheetIn(book, sheet)));
  }

  insertPicture(picture: Picture): Promise<void> {
    return this.change(async (book) => {
      const sheet = book.getActiveSheet();
      const selected = selectionOf(sheet);
      checkUnprotected(sheet, selected);
      await addPicture(sheet, selected, picture);
    });
  }

  replacePicture(sheet: string, name: string, picture: Picture): Promise<boolean> {
    return this.change((book) => {
      const found = sheetIn(book, sheet);
      checkUnprotected(found, A1, "locked");
      return replacePicture(found, name, picture);
    });
  }

  async saveFile(file: FileToSave): Promise<string> {
    this.host.save(file);
    return `“${file.name}” is in your browser's downloads.`;
  }

  async asOneStep<T>(task: () => Promise<T>): Promise<T> {
    this.checkNotEditing();
    const { step } = this;
    if (step.tasks === 0) {
      const book = activeBook(this.host.api);
      const history = book.getActiveSheet().getInject().get(IUndoRedoService);
      const group = history.beginUndoRedoGroup(book.getId(), generateRandomId(), "append");
      step.end = () => group.dispose();
    }
    step.tasks++;
    try {
      return await task();
    } finally {
      if (--step.tasks === 0) step.end();
    }
  }

  private checkNotEditing(): void {
    if (this.host.isEditing()) throw new WorkbookError("editing");
  }

  private change<T>(action: (book: FWorkbook) => T | Promise<T>): Promise<T> {
    return this.asOneStep(() => this.attempt(action));
  }

  private async calculated<T>(read: (book: FWorkbook) => T): Promise<T> {
    await this.host.calculation.settled();
    return this.attempt(read);
  }

  private async attempt<T>(action: (book: FWorkbook) => T | Promise<T>): Promise<T> {
    try {
      return await action(activeBook(this.host.api));
    } catch (error) {
      if (error instanceof WorkbookError) throw error;
      throw new WorkbookError("failed", error instanceof Error ? error.message : String(error));
    }
  }
}
