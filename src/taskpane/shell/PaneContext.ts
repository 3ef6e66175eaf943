import { createContext, useContext } from "react";
import type { PickedRange, Workbook } from "../../sheets/workbook";
import type { SettingsStore } from "./settingsStore";
import type { WorkbookActions } from "./useWorkbookActions";

export const VIEWS = ["Catalogue", "Select", "Compare", "Standards", "Lab", "Functions"] as const;
export type View = (typeof VIEWS)[number];

/** A nut sent to a view. Each press makes a new one, so the view can act on the same nut twice. */
export interface Handover {
  readonly view: View;
  readonly nutName: string;
}

/** What the views share. */
export interface Pane {
  /** For reading. Changes go through `actions`, which show their outcome. */
  readonly workbook: Workbook;
  readonly settings: SettingsStore;
  readonly actions: WorkbookActions;
  readonly dark: boolean;
  readonly handover: Handover | undefined;
  /** Chooses the nut and shows the view. */
  readonly handOver: (handover: Handover) => void;
  /** The nut last chosen in any view. */
  readonly nutName: string | undefined;
  readonly setNutName: (name: string | undefined) => void;
  /** The user's price list or own catalogue, as its cells are now. Only ever one that reads without an error. */
  readonly ownCatalogue: PickedRange | undefined;
  /** Keeps a reference to the range with the file. */
  readonly setOwnCatalogue: (range: PickedRange | undefined) => void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("usePane is called outside the pane");
  return pane;
}
