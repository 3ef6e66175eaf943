import { useCallback, useMemo } from "react";
import { readCatalogue } from "../../cells/catalogue/ownCatalogue";
import { attempt } from "../../core/errors";
import { describePlace } from "../../sheets/address";
import type { PickedRange, Workbook } from "../../sheets/workbook";
import type { Pane } from "./PaneContext";
import { useKept } from "./useKeptRange";
import type { WorkbookActions } from "./useWorkbookActions";

/** The key of the kept range. */
export const OWN_CATALOGUE = "catalogue";

interface OwnCatalogue extends Pick<Pane, "ownCatalogue" | "setOwnCatalogue"> {
  /** Why the views do without all or part of the list that the user picked. */
  readonly trouble: string | undefined;
}

export function useOwnCatalogue(workbook: Workbook, actions: WorkbookActions): OwnCatalogue {
  const { range, problem, keep } = useKept(workbook, actions, OWN_CATALOGUE);
  const setOwnCatalogue = useCallback((picked: PickedRange | undefined) => void keep(picked?.place), [keep]);
  return useMemo(() => {
    const without = { ownCatalogue: undefined, setOwnCatalogue };
    if (!range) return { ...without, trouble: problem && `Your price list is not in use. ${problem}` };
    const list = `Your price list, ${describePlace(range.place)},`;
    const catalogue = attempt(() => readCatalogue(range.values));
    if (catalogue instanceof Error) return { ...without, trouble: `${list} is not in use: ${catalogue.message}` };
    const outgrown = `${list} has filled cells right under it, which are not read. If they belong to it, pick it again in Compare.`;
    return { ownCatalogue: range, setOwnCatalogue, trouble: range.continues ? outgrown : undefined };
  }, [range, problem, setOwnCatalogue]);
}
