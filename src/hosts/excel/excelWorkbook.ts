import { type Area, type Block, type Picture, placedAt, type SheetPlan } from "../../sheets/plan";
import { namesForPlans } from "../../sheets/sheetNames";
import { cellToChange, SHEET_ROWS, WHOLE_SHEET, WorkbookError } from "../../sheets/workbook";
import type { CellChange, Cells, Change, FileToSave, InsertOutcome, KeptRange } from "../../sheets/workbook";
import type { PickedRange, Place, Settings, SheetInfo, Workbook } from "../../sheets/workbook";
import { download } from "../download";
import { type Batch, Batches, type OfficeApi } from "./batches";
import { Changes } from "./changes";
import { readCells, readNamed, readScattered, readSelection, readValues, selectedPlace, usedPart } from "./readCells";
import { rangeAt, send, type Step, step } from "./requests";
import { keepPlace, keptPlace, listSheets, namedAreas, readSettings, sheetIn, writeSettings } from "./stored";
import { inspectTarget, type Target } from "./target";
import { blockSteps, cellSteps, type FormattedCell, lastingFormat } from "./writeBlock";
import { addPictures, type NewSheet, replacePicture, setUpPages, sheetSteps } from "./writeSheet";

async function fillSheets(
  context: Excel.RequestContext,
  added: readonly NewSheet[],
  onProgress?: (done: number) => void,
): Promise<void> {
  let queued = 0;
  function* steps(): Generator<Step> {
    for (const { sheet, plan } of added) {
      yield* sheetSteps(sheet, plan);
      yield step(0, () => queued++);
    }
  }
  await send(context, steps(), () => onProgress?.(queued));
  await addPictures(
    context,
    added.flatMap(({ sheet, plan }) => plan.pictures.map((placed) => ({ sheet, ...placed }))),
  );
  added[0]?.sheet.activate();
  await context.sync();
  await setUpPages(context, added);
}

async function unlockedSheet(context: Excel.RequestContext, idOrName: string): Promise<Excel.Worksheet> {
  const sheet = await sheetIn(context, idOrName);
  const protection = sheet.protection.load("protected");
  await context.sync();
  if (protection.protected) throw new WorkbookError("locked");
  return sheet;
}

/**
 * The workbook that is open in Excel. Each change has two parts: a look at the workbook, which fails at once while a
 * cell is being edited, and the writing, which waits for an edit that starts meanwhile and is undone if it fails.
 */
export class ExcelWorkbook implements Workbook {
  private readonly changes = new Changes();
  private readonly batches: Batches;
  private watching: Promise<void> | undefined;

  constructor(
    private readonly api: OfficeApi,
    private readonly save = download,
  ) {
    this.batches = new Batches(api);
  }

  /** The pane of Excel for Mac ignores a download. */
  get canSaveFiles(): boolean {
    return String(this.api.Office.context.platform) !== "Mac";
  }

  listSheets(): Promise<SheetInfo[]> {
    return this.whenFree(listSheets);
  }

  async showSheet(sheet: string, select?: Area): Promise<void> {
    await this.batches.look(async (context) => {
      const found = (await sheetIn(context, sheet)).load("visibility");
      await context.sync();
      if (found.visibility !== "Visible") found.visibility = "Visible";
      found.activate();
      if (select) rangeAt(found, select).select();
      await context.sync();
    });
    this.changes.report("sheets");
  }

  read(place: Place): Promise<Cells> {
    return this.whenFree(async (context) => readCells(await sheetIn(context, place.sheet), place));
  }

  readSheet(sheet: string): Promise<Cells> {
    return this.whenFree(async (context) => {
      const found = await sheetIn(context, sheet);
      return readCells(found, await usedPart(found, WHOLE_SHEET));
    });
  }

  readNames(sheet: string): Promise<ReadonlyMap<string, Cells>> {
    return this.whenFree(async (context) => {
      const found = await sheetIn(context, sheet);
      return readNamed(found, await namedAreas(found));
    });
  }

  async write(sheet: string, changes: readonly CellChange[]): Promise<void> {
    const { cells, before } = await this.batches.look(async (context) => {
      const found = await unlockedSheet(context, sheet);
      const names = await namedAreas(found);
      const areas = changes.map((change) => cellToChange(change, names));
      return { cells: areas, before: await readScattered(found, areas) };
    });
    const after = changes.map(({ content }, index) => ({
      content,
      numberFormat: lastingFormat(content, before[index]?.numberFormat),
    }));
    const enter =
      (entries: readonly FormattedCell[]): Batch<void> =>
      (context) => {
        const found = context.workbook.worksheets.getItem(sheet);
        return send(
          context,
          cells.flatMap((cell, index) => [...cellSteps(found, cell, [entries.slice(index, index + 1)])]),
        );
      };
    await this.batches.change(enter(after), enter(before));
  }

  async keepRange(key: string, place: Place | undefined): Promise<void> {
    await this.asOneStep(() => this.batches.change((context) => keepPlace(context, key, place)));
    // Excel has no event for a name.
    this.changes.report("cells");
  }

  readKept(key: string): Promise<KeptRange | "lost" | undefined> {
    return this.whenFree(async (context) => {
      const place = await keptPlace(context, key);
      if (typeof place !== "object") return place;
      const sheet = await sheetIn(context, place.sheet);
      const values = await readValues(sheet, place);
      const row = place.row + place.rows;
      const [below = []] = row < SHEET_ROWS ? await readValues(sheet, { ...place, row, rows: 1 }) : [];
      return { place, values, continues: below.some((value) => value !== null) };
    });
  }

  readSettings(): Promise<Settings> {
    return this.whenFree(readSettings);
  }

  writeSettings(changes: Settings): Promise<void> {
    return this.whenFree((context) => writeSettings(context, changes));
  }

  onChange(listener: (change: Change) => void): () => void {
    this.watching ??= this.whenFree((context) => this.changes.watch(context, this.batches.has("1.17"))).catch(
      console.error,
    );
    return this.changes.subscribe(listener);
  }

  replacePicture(sheet: string, name: string, picture: Picture): Promise<boolean> {
    return this.batches.look(async (context) => replacePicture(await unlockedSheet(context, sheet), name, picture));
  }

  async saveFile(file: FileToSave): Promise<string> {
    if (!this.canSaveFiles) throw new WorkbookError("cannotSave");
    this.save(file);
    return `“${file.name}” was handed over as a download: look in your Downloads folder.`;
  }

  openInBrowser(page: string): void {
    const { requirements, ui } = this.api.Office.context;
    if (!requirements.isSetSupported("OpenBrowserWindowApi", "1.1")) throw new WorkbookError("cannotSave");
    ui.openBrowserWindow(new URL(page, location.href).href);
  }

  asOneStep<T>(task: () => Promise<T>): Promise<T> {
    return this.batches.asOneStep(task);
  }

  readSelection(): Promise<PickedRange> {
    return this.batches.look(readSelection);
  }

  async insert(block: Block): Promise<InsertOutcome> {
    const target = await this.batches.look(async (context) =>
      inspectTarget(context, block, await selectedPlace(context)),
    );
    if (target.cells.some((row) => row.some((cell) => cell.filled))) return { status: "occupied", place: target.place };
    await this.writeBlock(block, target);
    return { status: "inserted", place: target.place };
  }

  async overwrite(block: Block, place: Place): Promise<void> {
    await this.writeBlock(block, await this.batches.look((context) => inspectTarget(context, block, place)));
  }

  async addSheets(plans: readonly SheetPlan[], onProgress?: (done: number) => void): Promise<string[]> {
    const names = await this.batches.look(async (context) => {
      const protection = context.workbook.protection.load("protected");
      const sheets = context.workbook.worksheets.load("name");
      await context.sync();
      if (protection.protected) throw new WorkbookError("structure");
      return namesForPlans(
        plans,
        sheets.items.map((sheet) => sheet.name),
      );
    });

    let added: NewSheet[] = [];
    await this.batches.change(
      async (context) => {
        added = plans.map((plan, index) => ({ plan, sheet: context.workbook.worksheets.add(names[index]).load("id") }));
        await context.sync();
        await fillSheets(context, added, onProgress);
      },
      (context) => {
        // By id, and only those that got one: a name may have gone to a co-author's sheet in the meantime.
        for (const { sheet } of added) {
          const { id } = sheet.toJSON();
          if (id !== undefined) context.workbook.worksheets.getItem(id).delete();
        }
        return context.sync();
      },
    );
    this.changes.report("sheets");
    return names;
  }

  async removeSheet(sheet: string): Promise<void> {
    await this.whenFree(async (context) => (await sheetIn(context, sheet)).delete());
    this.changes.report("sheets");
  }

  insertPicture(picture: Picture): Promise<void> {
    return this.batches.look(async (context) => {
      const sheet = context.workbook.worksheets.getActiveWorksheet();
      const protection = sheet.protection.load("protected");
      const at = await selectedPlace(context);
      if (protection.protected) throw new WorkbookError("protected");
      await addPictures(context, [{ sheet, at, picture }]);
    });
  }

  private writeBlock(block: Block, { place, cells, sizes }: Target): Promise<void> {
    const sheetOf = (context: Excel.RequestContext): Excel.Worksheet =>
      context.workbook.worksheets.getItem(place.sheet);
    return this.batches.change(
      (context) => send(context, blockSteps(sheetOf(context), place, placedAt(block, place), sizes)),
      (context) => send(context, cellSteps(sheetOf(context), place, cells)),
    );
  }

  /** Waits for the events too, so that no change right after a read is missed. */
  private async whenFree<T>(batch: Batch<T>): Promise<T> {
    await this.watching;
    return this.batches.whenFree(batch);
  }
}
