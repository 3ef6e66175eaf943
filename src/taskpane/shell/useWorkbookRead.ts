import { useEffect, useState } from "react";
import type { Workbook } from "../../sheets/workbook";
import { usePane } from "./PaneContext";

/** Neither is set until the first read has ended. */
export interface Reading<T> {
  readonly value?: T;
  readonly error?: Error;
}

const UNREAD = {};

function fingerprint({ value, error }: Reading<unknown>): string {
  return JSON.stringify([value, error?.message], (_, part: unknown) => (part instanceof Map ? [...part] : part));
}

/** `useWorkbookRead` for the shell, which stands outside the pane's context. */
export function useLiveRead<T>(workbook: Workbook, read: (workbook: Workbook) => Promise<T>): Reading<T> {
  const [last, setLast] = useState<{ read: typeof read; reading: Reading<T> }>();
  useEffect(() => {
    const state = { ended: false, reading: false, stale: false, shown: "" };
    async function refresh(): Promise<void> {
      state.stale = true;
      if (state.reading) return;
      state.reading = true;
      while (state.stale && !state.ended) {
        state.stale = false;
        const reading = await read(workbook).then(
          (value): Reading<T> => ({ value }),
          (error: unknown) => ({ error: error instanceof Error ? error : new Error(String(error)) }),
        );
        const print = fingerprint(reading);
        if (print !== state.shown && !state.ended) setLast({ read, reading });
        state.shown = print;
      }
      state.reading = false;
    }
    const stop = workbook.onChange(() => void refresh());
    void refresh();
    return () => {
      state.ended = true;
      stop();
    };
  }, [workbook, read]);
  return last?.read === read ? last.reading : UNREAD;
}

/**
 * What `read` finds, read again after every change to the workbook. The result stays the same object for as long as it
 * says the same. `read` must come from `useCallback`, or from outside the component.
 */
export function useWorkbookRead<T>(read: (workbook: Workbook) => Promise<T>): Reading<T> {
  return useLiveRead(usePane().workbook, read);
}
