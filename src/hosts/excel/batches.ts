import { isUndoRefusal, toWorkbookError } from "./requests";

export type Batch<T> = (context: Excel.RequestContext) => Promise<T>;

/** What is used of office.js. */
export interface OfficeApi {
  readonly Excel: Pick<typeof Excel, "run">;
  readonly Office: Pick<typeof Office, "context">;
}

const WAIT: Excel.RunOptions = { delayForCellEdit: true };

/** Runs batches in Excel, and turns its errors into ours. */
export class Batches {
  /** The context of the undo step that is open, and the last change that uses it. */
  private step: { context: Excel.RequestContext; last: Promise<unknown> } | undefined;

  constructor(private readonly api: OfficeApi) {}

  has(excelApi: string): boolean {
    return this.api.Office.context.requirements.isSetSupported("ExcelApi", excelApi);
  }

  /** Fails at once while a cell is being edited. */
  async look<T>(batch: Batch<T>, options: Excel.RunOptions = {}): Promise<T> {
    try {
      return await this.api.Excel.run(options, batch);
    } catch (error) {
      throw toWorkbookError(error);
    }
  }

  /** Waits for the end of an edit in a cell. */
  whenFree<T>(batch: Batch<T>): Promise<T> {
    return this.look(batch, WAIT);
  }

  /** Excel makes one undo step of one `Excel.run`, from ExcelApi 1.20 on. So the task's changes share a context. */
  async asOneStep<T>(task: () => Promise<T>): Promise<T> {
    await this.look(async (context) => void context.workbook.protection.load("protected"));
    if (this.step || !this.has("1.20")) return task();
    // The task's own errors are not Excel's.
    let outcome: Promise<T> | undefined;
    await this.look(
      async (context) => {
        const step = (this.step = { context, last: Promise.resolve() });
        await (outcome = task()).catch(() => undefined);
        this.step = undefined;
        await step.last;
      },
      { ...WAIT, mergeUndoGroup: true },
    );
    return outcome as Promise<T>;
  }

  /**
   * Excel has no transactions: a request that fails keeps the changes made before the failing call, so `undo` takes
   * them back. Without it, `write` must be safe to run twice.
   */
  async change(write: Batch<void>, undo?: Batch<void>, grouped = this.has("1.20")): Promise<void> {
    try {
      await (grouped ? this.inStep(write) : this.api.Excel.run(WAIT, write));
    } catch (error) {
      const refusal = toWorkbookError(error);
      if (isUndoRefusal(error)) this.step = undefined;
      try {
        if (undo) await this.whenFree(undo);
      } catch {
        refusal.message += " Part of the change may remain: check the workbook.";
        throw refusal;
      }
      // A group refuses any call that this Excel cannot undo. The change matters more than its undo.
      if (grouped && isUndoRefusal(error)) return this.change(write, undo, false);
      throw refusal;
    }
  }

  private inStep(write: Batch<void>): Promise<void> {
    const { step } = this;
    if (!step) return this.api.Excel.run({ ...WAIT, mergeUndoGroup: true }, write);
    const written = step.last.then(() => write(step.context));
    step.last = written.catch(() => undefined);
    return written;
  }
}
