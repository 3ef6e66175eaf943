import type { Area } from "../../sheets/plan";
import { WorkbookError, type WorkbookProblem } from "../../sheets/workbook";

/** Excel on the web refuses a request over 5 MB. Sizes here are estimates, hence the wide margin. */
export const REQUEST_BYTES = 2_000_000;

/** About what one call on a range adds to a request, with the objects on the way to it. */
export const CALL_BYTES = 400;

/** Excel measures in points, plans in pixels. */
export const POINTS_PER_PIXEL = 0.75;

/** Calls that must travel in one request. */
export interface Step {
  readonly bytes: number;
  readonly queue: () => void;
}

export function step(calls: number, queue: () => void): Step {
  return { bytes: calls * CALL_BYTES, queue };
}

/** Sends the steps in order, in as few requests as the size limit allows. */
export async function send(context: Excel.RequestContext, steps: Iterable<Step>, onSent?: () => void): Promise<void> {
  let queued = 0;
  for (const { bytes, queue } of steps) {
    if (queued > 0 && queued + bytes > REQUEST_BYTES) {
      await context.sync();
      onSent?.();
      queued = 0;
    }
    queue();
    queued += bytes;
  }
  await context.sync();
  onSent?.();
}

/** A range for the current request only. Excel slows down when it has to remember thousands of them. */
export function rangeAt(sheet: Excel.Worksheet, area: Area): Excel.Range {
  return sheet.getRangeByIndexes(area.row, area.column, area.rows, area.columns).untrack();
}

/** The code of an error from Excel. Unlike the message, it is the same in every language. */
export function codeOf(error: unknown): unknown {
  return typeof error === "object" && error !== null && "code" in error ? error.code : undefined;
}

/** The call was in an undo group, and this Excel cannot undo it. */
export function isUndoRefusal(error: unknown): boolean {
  return codeOf(error) === "UndoNotSupported";
}

const PROBLEM_BY_CODE = new Map<unknown, WorkbookProblem>([
  ["InvalidOperationInCellEditMode", "editing"],
  ["InvalidSelection", "selection"],
  ["MergedRangeConflict", "merged"],
]);

export function toWorkbookError(error: unknown): WorkbookError {
  if (error instanceof WorkbookError) return error;
  const problem = PROBLEM_BY_CODE.get(codeOf(error));
  if (problem !== undefined) return new WorkbookError(problem);
  const message = typeof error === "object" && error !== null && "message" in error ? error.message : error;
  return new WorkbookError("failed", `Excel says: ${String(message)}`);
}
