import { useCallback, useMemo } from "react";
import type { KeptRange, PickedRange, Place, Workbook } from "../../sheets/workbook";
import { usePane } from "./PaneContext";
import type { WorkbookActions } from "./useWorkbookActions";
import { useLiveRead } from "./useWorkbookRead";

const LOST = "The cells that you picked have been deleted. Pick them again.";

/** A range that the user picked, kept with the file as a reference. */
export interface Kept {
  /** As its cells are now. The same object until they change. */
  readonly range: KeptRange | undefined;
  /** Why a range that was picked cannot be read. Show it. */
  readonly problem: string | undefined;
  /** Keeps the selection, and resolves to it. */
  readonly pick: () => Promise<PickedRange | undefined>;
  /** Keeps this place, or forgets the range. */
  readonly keep: (place: Place | undefined) => Promise<void>;
  /** Reads it once more, right before something is built from it. Rejects if its cells are gone. */
  readonly reread: () => Promise<KeptRange | undefined>;
}

/** `useKeptRange` for the shell, which stands outside the pane's context. */
export function useKept(workbook: Workbook, actions: WorkbookActions, key: string): Kept {
  const reread = useCallback(async () => {
    const kept = await workbook.readKept(key);
    if (kept === "lost") throw new Error(LOST);
    return kept;
  }, [workbook, key]);
  const { value: range, error } = useLiveRead(workbook, reread);
  const changes = useMemo(() => {
    const keep = (place: Place | undefined): Promise<void> => workbook.keepRange(key, place).catch(actions.showError);
    const pick = async (): Promise<PickedRange | undefined> => {
      const picked = await actions.pickRange();
      if (picked) await keep(picked.place);
      return picked;
    };
    return { keep, pick };
  }, [workbook, actions, key]);
  return useMemo(() => ({ range, problem: error?.message, reread, ...changes }), [range, error, reread, changes]);
}

/** The key has letters, digits, "_" and ".". */
export function useKeptRange(key: string): Kept {
  const { workbook, actions } = usePane();
  return useKept(workbook, actions, key);
}
