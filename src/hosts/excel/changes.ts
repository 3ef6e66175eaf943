import type { Change } from "../../sheets/workbook";

/** One edit brings an event for each sheet and each round of calculation. */
const GATHER_MS = 100;

/** Tells the pane of each kind of change once for a burst of Excel's events. */
export class Changes {
  private readonly listeners = new Set<(change: Change) => void>();
  private readonly due = new Set<Change>();

  /** Renames have an event only from ExcelApi 1.17. Before that, they are noticed with the next change. */
  async watch(context: Excel.RequestContext, withRenames: boolean): Promise<void> {
    const { worksheets } = context.workbook;
    const cells = async (): Promise<void> => this.report("cells");
    const sheets = async (): Promise<void> => this.report("sheets");
    worksheets.onChanged.add(cells);
    worksheets.onCalculated.add(cells);
    worksheets.onActivated.add(sheets);
    worksheets.onAdded.add(sheets);
    worksheets.onDeleted.add(sheets);
    await context.sync();
    if (!withRenames) return;
    worksheets.onNameChanged.add(sheets);
    await context.sync();
  }

  subscribe(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  report(change: Change): void {
    if (this.due.has(change) || this.listeners.size === 0) return;
    this.due.add(change);
    setTimeout(() => {
      this.due.delete(change);
      for (const listener of [...this.listeners]) listener(change);
    }, GATHER_MS);
  }
}
