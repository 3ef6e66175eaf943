import type { SpecKey } from "../../cells/selection/specKeys";
import { readTypedValue } from "../../cells/values/typedArgument";
import { attempt } from "../../core/errors";
import { AXIS_KIND } from "../../sheets/axis/page";
import type { SpecTexts } from "../../sheets/selection/specLines";
import type { SheetInfo, Workbook } from "../../sheets/workbook";
import { axisOfAnnex } from "./linkedSheets";
import { isAxis, readAxis } from "./readAxes";
import { cellText, type StoredAxis } from "./readAxis";
import { Unwritten } from "./unwritten";

export interface OpenAxisState {
  /** Undefined until the workbook has been read. */
  readonly axes: readonly SheetInfo[] | undefined;
  /** Without one, the pane shows its draft. */
  readonly sheet: SheetInfo | undefined;
  /** With what was typed in the pane laid over it. Undefined while it is read, or if it cannot be. */
  readonly axis: StoredAxis | undefined;
  readonly problem: string | undefined;
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Keeps the earlier object while it says the same, so that nothing is worked out again. */
function steady<T>(before: T | undefined, now: T): T {
  return before !== undefined && (before === now || JSON.stringify(before) === JSON.stringify(now)) ? before : now;
}

/** The axis that the pane shows. It follows the shown sheet, reads every change, and writes the pane's behind it. */
export class OpenAxis {
  state: OpenAxisState = { axes: undefined, sheet: undefined, axis: undefined, problem: undefined };

  private axes: readonly SheetInfo[] | undefined;
  private openId: string | undefined;
  private shownId: string | undefined;
  private stored: StoredAxis | undefined;
  private readProblem: string | undefined;
  /** By the sheet's id. */
  private readonly unwritten = new Map<string, Unwritten>();
  /** The last text of each key, which stands while it means what the cell holds: "15 " on the way to "15 m/min". */
  private typed: SpecTexts = {};
  private isStale = false;
  private running: Promise<void> | undefined;
  private readonly listeners = new Set<() => void>();
  private stopListening: (() => void) | undefined;

  constructor(private readonly workbook: Workbook) {}

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    this.stopListening ??= this.workbook.onChange((change) => {
      if (change === "opened") {
        this.unwritten.clear();
        this.axes = this.shownId = undefined;
        this.switchTo(undefined);
      }
      void this.refresh();
    });
    void this.refresh();
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size > 0) return;
      this.stopListening?.();
      this.stopListening = undefined;
    };
  };

  /** Opens a sheet by its id, or the draft. */
  open(id: string | undefined): Promise<void> {
    this.switchTo(id);
    this.publish();
    return this.refresh();
  }

  setTexts(texts: SpecTexts): Promise<void> {
    const { axis } = this.state;
    if (this.openId === undefined || !axis) return Promise.resolve();
    const keys = Object.keys({ ...axis.texts, ...texts }) as SpecKey[];
    const changed = keys.filter((key) => (texts[key] ?? "") !== (axis.texts[key] ?? "") && !(key in axis.formulas));
    const changes = Object.fromEntries(changed.map((key) => [key, texts[key] ?? ""]));
    this.typed = { ...this.typed, ...changes };
    const unwritten = this.unwritten.get(this.openId) ?? new Unwritten(this.workbook, this.openId);
    this.unwritten.set(this.openId, unwritten);
    unwritten.add(changes);
    this.publish();
    return this.refresh();
  }

  /** Resolves once the pane and the sheet agree, or the state says why they cannot. */
  refresh(): Promise<void> {
    this.isStale = true;
    return (this.running ??= this.run());
  }

  private async run(): Promise<void> {
    while (this.isStale) {
      this.isStale = false;
      for (const texts of this.unwritten.values()) await texts.write();
      await this.read();
      for (const texts of this.unwritten.values()) texts.forgetWritten();
      this.publish();
    }
    this.running = undefined;
  }

  private switchTo(id: string | undefined): void {
    if (id === this.openId) return;
    this.openId = id;
    this.stored = this.readProblem = undefined;
    this.typed = {};
  }

  private async follow(): Promise<void> {
    const sheets = await this.workbook.listSheets();
    const axes = steady(this.axes, sheets.filter(isAxis));
    if (!this.axes) this.switchTo((axes.find(({ kind }) => kind === AXIS_KIND) ?? axes[0])?.id);
    this.axes = axes;
    const shown = sheets.find((sheet) => sheet.shown);
    if (shown && shown.id !== this.shownId) {
      this.shownId = shown.id;
      const name = isAxis(shown) ? shown.name : await axisOfAnnex(this.workbook, shown);
      this.switchTo(axes.find((axis) => axis.name === name)?.id ?? this.openId);
    }
    if (!axes.some(({ id }) => id === this.openId)) this.switchTo(undefined);
  }

  private async read(): Promise<void> {
    let id = this.openId;
    try {
      await this.follow();
      id = this.openId;
      const sheet = this.axes?.find((axis) => axis.id === id);
      if (!sheet) return;
      const axis = await readAxis(this.workbook, sheet);
      if (id !== this.openId) return;
      this.stored = { ...axis, duty: steady(this.stored?.duty, axis.duty) };
      this.readProblem = undefined;
    } catch (error) {
      this.axes ??= [];
      if (id === this.openId) this.readProblem = messageOf(error);
    }
  }

  private textsInForce({ texts, formulas }: StoredAxis): SpecTexts {
    const unwritten = this.unwritten.get(this.openId ?? "")?.texts ?? {};
    const standing = (Object.entries({ ...this.typed, ...unwritten }) as [SpecKey, string][]).filter(([key, text]) => {
      if (key in formulas) return false;
      return key in unwritten || cellText(attempt(() => readTypedValue(text, key))).trim() === texts[key]?.trim();
    });
    return { ...texts, ...Object.fromEntries(standing) };
  }

  private publish(): void {
    const { axes, stored, state: before } = this;
    const axis = stored && { ...stored, texts: steady(before.axis?.texts, this.textsInForce(stored)) };
    // A duty may have 200 000 cells, and `read` has compared it already.
    const [was, is] = [before.axis, axis].map((one) => JSON.stringify({ ...one, duty: undefined }));
    const isUnchanged = was === is && axis?.duty === before.axis?.duty;
    const state: OpenAxisState = {
      axes,
      sheet: axes?.find(({ id }) => id === this.openId),
      axis: isUnchanged ? before.axis : axis,
      problem: this.readProblem ?? this.unwritten.get(this.openId ?? "")?.problem ?? stored?.problem,
    };
    if ((Object.keys(state) as (keyof OpenAxisState)[]).every((key) => state[key] === before[key])) return;
    this.state = state;
    for (const listener of [...this.listeners]) listener();
  }
}
