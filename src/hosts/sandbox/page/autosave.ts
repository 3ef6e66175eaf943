import { someOf } from "../../../core/figures";
import { WorkbookError } from "../../../sheets/workbook";
import { download } from "../../download";
import { examplePlan } from "../example";
import type { Spreadsheet } from "../spreadsheet";
import { parseSaved, serialise, type SavedWorkbook, type Unreadable } from "../storage/savedWorkbook";
import { WORKBOOK_KEY, WorkbookStore, type KeptAside, type SaveOutcome } from "../storage/store";
import { blankWorkbook } from "../workbook/blank";
import { ask, messageOf, notify, withdraw } from "./notices";

const SAVE_DELAY_MS = 400;

const UNREADABLE: Readonly<Record<Unreadable, string>> = {
  damaged: "A saved workbook could not be read. It has been kept aside, unchanged.",
  newer: "A saved workbook comes from a newer BallScrew. It has been kept aside: download it, and open it there.",
};

function downloadJson(stem: string, content: string): void {
  download({ name: `${stem}.json`, type: "application/json", content });
}

function sheetsIn({ workbook: { sheetOrder = [], sheets } }: SavedWorkbook): string {
  return someOf(sheetOrder.map((id) => `"${sheets?.[id]?.name}"`));
}

/** A browser that blocks site data throws at the mere mention of its storage. */
function browserStore(): WorkbookStore | undefined {
  try {
    return new WorkbookStore(window.localStorage);
  } catch {
    return undefined;
  }
}

/** Keeps the open workbook in the browser's storage, and says so whenever it cannot. */
export class Autosave {
  private readonly store = browserStore();
  private unsaved = false;
  /** Whether the open workbook is more than the example. */
  private hasWork = false;
  private isOpening = false;
  private timer: number | undefined;

  constructor(private readonly spreadsheet: Spreadsheet) {}

  /** Opens the stored workbook, or the example, and saves every change from then on. */
  async start(): Promise<void> {
    await this.load();
    this.spreadsheet.onEdit(() => this.schedule());
    window.addEventListener("storage", ({ key }) => {
      if (key === WORKBOOK_KEY && this.store?.changedElsewhere) this.report("conflict");
    });
    document.addEventListener("visibilitychange", () => this.save());
    window.addEventListener("beforeunload", (event) => {
      this.save();
      if (this.unsaved) event.preventDefault();
    });
  }

  /** Runs a task that opens another workbook. The open one is kept aside; if the task fails, it comes back. */
  async replace<T>(open: () => Promise<T>): Promise<T> {
    const before = this.spreadsheet.snapshot();
    const result = await this.instead(before, open);
    // The example, as long as nobody has changed it, is not worth keeping.
    if (this.hasWork && !this.store?.keep(before)) {
      downloadJson("BallScrew kept aside", serialise(before));
      const text = `The browser had no room to keep the earlier workbook. It is in your downloads, for Open file.`;
      notify("aside", { text, warning: true });
    }
    this.saveNow();
    this.showKeptAside();
    return result;
  }

  /** Deletes the open workbook, and shows an empty one. */
  async startAnew(): Promise<void> {
    await this.instead(this.spreadsheet.snapshot(), () => this.spreadsheet.open({ workbook: blankWorkbook() }));
    this.saveNow();
  }

  /** The workbook exactly as the sandbox holds it, which "Open file" takes back. */
  downloadBackup(): void {
    downloadJson("BallScrew backup", serialise(this.spreadsheet.snapshot()));
  }

  /** Nothing is saved meanwhile, so that a half-opened workbook never takes the stored one's place. */
  private async instead<T>(before: SavedWorkbook, open: () => Promise<T>): Promise<T> {
    this.save();
    this.isOpening = true;
    try {
      return await open();
    } catch (error) {
      await this.spreadsheet.open(before);
      throw error;
    } finally {
      this.isOpening = false;
    }
  }

  private async load(): Promise<void> {
    const saved = this.store?.load();
    try {
      await (saved ? this.spreadsheet.open(saved) : this.openExample());
    } catch (error) {
      if (!saved) throw error;
      this.store?.setAside();
      await this.openExample();
    }
    await this.spreadsheet.calculation.settled();
    this.unsaved = false;
    this.hasWork = saved !== undefined;
    withdraw("storage");
    this.showKeptAside();
  }

  private async openExample(): Promise<void> {
    await this.spreadsheet.open({ workbook: blankWorkbook() });
    const empty = this.spreadsheet.sheet();
    const example = examplePlan();
    await this.spreadsheet.workbook.addSheets([example]);
    this.spreadsheet.book.deleteSheet(empty);
    // Where the pane's first insertion finds room.
    this.spreadsheet.sheet().getRange(example.cells.length, 0).activate();
    this.spreadsheet.forgetHistory();
  }

  private schedule(): void {
    if (this.isOpening) return;
    this.unsaved = this.hasWork = true;
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  private saveNow(): void {
    this.unsaved = this.hasWork = true;
    this.save();
  }

  private save(): void {
    if (!this.unsaved || this.isOpening) return;
    const outcome = this.store?.save(this.spreadsheet.snapshot()) ?? "blocked";
    this.unsaved = outcome !== "saved";
    this.report(outcome);
  }

  private report(outcome: SaveOutcome | "blocked"): void {
    if (outcome === "saved") return withdraw("storage");
    const texts = {
      full: "The browser's storage is full, so your latest changes will not survive a reload. Delete some sheets, or download a backup.",
      blocked: "This browser lets the sandbox store nothing, so your work will not survive a reload.",
      conflict: "Another tab has changed the saved workbook. Nothing in this tab is saved until you choose.",
    };
    const choices = {
      "Load the other tab's": () => this.loadOther(),
      "Keep this tab's": () => this.keepThis(),
    };
    const actions = { ...(outcome === "conflict" && choices), "Download a backup": () => this.downloadBackup() };
    notify("storage", { text: texts[outcome], warning: true, lasting: true, actions });
  }

  private async loadOther(): Promise<void> {
    const text = "The changes made in this tab since it was last saved will be lost.";
    if (!this.unsaved || (await ask("Load the other tab's workbook?", text, ["Load it"]))) await this.load();
  }

  private keepThis(): void {
    this.store?.setAside();
    this.saveNow();
    this.showKeptAside();
  }

  private showKeptAside(): void {
    for (const kept of this.store?.keptAside() ?? []) {
      const saved = parseSaved(kept.text);
      const actions = {
        "Download it": () => downloadJson("BallScrew kept aside", kept.text),
        "Discard it": () => this.discard(kept),
      };
      if (typeof saved === "string") {
        notify(kept.key, { text: UNREADABLE[saved], warning: true, actions });
      } else {
        const text = `An earlier workbook, with ${sheetsIn(saved)}, has been kept aside.`;
        notify(kept.key, { text, actions: { "Go back to it": () => this.goBack(kept, saved), ...actions } });
      }
    }
  }

  /** The two workbooks change places. */
  private async goBack(kept: KeptAside, saved: SavedWorkbook): Promise<void> {
    if (this.isOpening) return;
    try {
      if (this.spreadsheet.book.isCellEditing()) throw new WorkbookError("editing");
      await this.replace(async () => {
        await this.spreadsheet.open(saved);
        this.store?.discard(kept);
        withdraw(kept.key);
      });
      withdraw("file");
    } catch (error) {
      notify("file", { text: `The earlier workbook was not opened: ${messageOf(error)}`, warning: true });
    }
  }

  private async discard(kept: KeptAside): Promise<void> {
    if (!(await ask("Discard the workbook kept aside?", "This cannot be undone.", ["Discard"]))) return;
    this.store?.discard(kept);
    withdraw(kept.key);
    this.save();
  }
}
