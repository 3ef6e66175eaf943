import { useCallback, useMemo, useRef, useState } from "react";
import { describePlace } from "../../sheets/address";
import { sheetOf } from "../../sheets/builder";
import type { Block, Picture, SheetPlan } from "../../sheets/plan";
import { freeSheetNames } from "../../sheets/sheetNames";
import {
  type FileToSave,
  type PickedRange,
  type Place,
  type Workbook,
  WorkbookError,
  type WorkbookProblem,
} from "../../sheets/workbook";

/** Shows how far a task has come, with a bar if it gives a share from 0 to 1. Await it to let the pane paint. */
export type Progress = (text: string, share?: number) => Promise<void>;

/** Resolves to what the user is told, if anything. */
export type Task = (progress: Progress) => Promise<string | undefined> | Promise<void>;

/** The names that new sheets will get. */
export type FreeNames = (wanted: readonly string[]) => Promise<string[]>;

/**
 * What the views do to the workbook. Each action shows its own progress and outcome, and never rejects.
 * The `build` callbacks may throw: the message is shown, and nothing is written.
 */
export interface WorkbookActions {
  /** Inserts at the selection. If cells are in the way it asks, and offers a new sheet named `sheetName`. */
  insert(build: () => Block, sheetName: string): Promise<void>;
  addSheets(build: (freeNames: FreeNames) => readonly SheetPlan[] | Promise<readonly SheetPlan[]>): Promise<void>;
  insertPicture(build: () => Picture | Promise<Picture>): Promise<void>;
  saveFile(build: (progress: Progress) => FileToSave | Promise<FileToSave>): Promise<void>;
  /**
   * Any other work on the workbook, as one step to undo. Resolves to whether it succeeded. Inside it, use the workbook
   * and not these actions: they run one at a time, and one that is asked for meanwhile is not started.
   */
  perform(task: Task): Promise<boolean>;
  /** Shows the failure of something done outside these actions. */
  showError(error: unknown): void;
  /** The selected cells, or `undefined` when they could not be read. */
  pickRange(): Promise<PickedRange | undefined>;
}

export interface Status {
  readonly intent: "info" | "success" | "error";
  readonly text: string;
  /** From 0 to 1, while a long task runs. */
  readonly progress?: number;
  /** Set where a new sheet gets round the problem. */
  readonly useNewSheet?: () => void;
}

/** Asks whether filled cells may be overwritten. */
export interface Question {
  readonly place: Place;
  readonly answer: (choice: "overwrite" | "new sheet" | "cancel") => void;
}

interface ActionState {
  readonly actions: WorkbookActions;
  readonly status: Status | undefined;
  readonly question: Question | undefined;
  readonly dismiss: () => void;
  readonly showError: (error: unknown) => void;
}

/** A task that reports more often would spend its time painting. */
const PAINT_EVERY_MS = 100;

const SOLVED_BY_NEW_SHEET: readonly WorkbookProblem[] = ["protected", "edge", "table", "merged", "hidden"];

export function useWorkbookActions(workbook: Workbook): ActionState {
  const [status, setStatus] = useState<Status>();
  const [question, setQuestion] = useState<Question>();
  const busy = useRef(false);

  const showError = useCallback((error: unknown, useNewSheet?: () => void): void => {
    setStatus({ intent: "error", text: error instanceof Error ? error.message : String(error), useNewSheet });
  }, []);

  const actions = useMemo((): WorkbookActions => {
    let paintedAt = 0;
    const progress: Progress = async (text, share) => {
      setStatus({ intent: "info", text, progress: share });
      if (performance.now() - paintedAt < PAINT_EVERY_MS) return;
      await new Promise((resolve) => setTimeout(resolve));
      paintedAt = performance.now();
    };

    /** One action at a time, so that a double click inserts once. */
    async function attempt(task: Task, onNewSheet?: () => void): Promise<boolean> {
      if (busy.current) return false;
      busy.current = true;
      setStatus({ intent: "info", text: "Working…" });
      try {
        const text = await task(progress);
        setStatus(text ? { intent: "success", text } : undefined);
        return true;
      } catch (error) {
        const avoidable = error instanceof WorkbookError && SOLVED_BY_NEW_SHEET.includes(error.problem);
        showError(error, avoidable ? onNewSheet : undefined);
        return false;
      } finally {
        busy.current = false;
      }
    }

    async function perform(task: Task, onNewSheet?: () => void): Promise<void> {
      await attempt(task, onNewSheet);
    }

    async function add(plans: readonly SheetPlan[]): Promise<string> {
      const names = await workbook.addSheets(plans, (done) => {
        if (plans.length === 1) return;
        setStatus({
          intent: "info",
          text: `Building sheets: ${done} of ${plans.length}`,
          progress: done / plans.length,
        });
      });
      return names.length === 1 ? `Added the sheet “${names[0]}”.` : `Added ${names.length} sheets.`;
    }

    async function insertAsking(block: Block, sheetName: string): Promise<string | undefined> {
      const { status: outcome, place } = await workbook.insert(block);
      if (outcome === "occupied") {
        setStatus(undefined);
        const choice = await new Promise<Parameters<Question["answer"]>[0]>((answer) => setQuestion({ place, answer }));
        setQuestion(undefined);
        if (choice === "cancel") return undefined;
        if (choice === "new sheet") return add([sheetOf(block, sheetName)]);
        await workbook.overwrite(block, place);
      }
      return `Inserted at ${describePlace(place)}.`;
    }

    return {
      insert: (build, sheetName) =>
        perform(
          () => insertAsking(build(), sheetName),
          () => void perform(() => add([sheetOf(build(), sheetName)])),
        ),
      addSheets: (build) => perform(async () => add(await build((wanted) => freeSheetNames(workbook, wanted)))),
      saveFile: (build) =>
        perform(async () => {
          if (!workbook.canSaveFiles) throw new WorkbookError("cannotSave");
          return workbook.saveFile(await build(progress));
        }),
      perform: (task) => attempt(() => workbook.asOneStep(async () => (await task(progress)) ?? undefined)),
      showError,
      insertPicture: (build) =>
        perform(async () => {
          await workbook.insertPicture(await build());
          return "Inserted the picture at the selection.";
        }),
      pickRange: async () => {
        let picked: PickedRange | undefined;
        await perform(async () => {
          picked = await workbook.readSelection();
          return undefined;
        });
        return picked;
      },
    };
  }, [workbook, showError]);

  return { actions, status, question, showError, dismiss: () => setStatus(undefined) };
}
