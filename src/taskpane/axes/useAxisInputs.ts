import { createContext, useContext } from "react";
import type { SpecTexts } from "../../sheets/selection/specLines";
import type { DutyTable } from "./readAxis";

export type { DutyTable };

/** The axis that the views show: a draft, or the inputs of an axis sheet. */
export interface AxisInputs {
  /** The sheet that the axis lives in; `undefined` for a draft. */
  readonly sheet: string | undefined;
  /** A draft that is still an untouched starting point. */
  readonly isExample: boolean;
  readonly name: string;
  readonly project: string;
  readonly texts: SpecTexts;
  /** Keys whose cell holds a formula, which the pane shows and leaves alone. `texts` has their values. */
  readonly formulas: SpecTexts;
  /** Without one, the duty is the move in `texts`. */
  readonly duty: DutyTable | undefined;
  /** Why the axis cannot be judged, such as a duty table that was deleted. Show it in place of any result. */
  readonly problem: string | undefined;
  /** What the user wrote and the duty leaves out. */
  readonly notice: string | undefined;
  /** Without one, a draft follows the first pick. */
  readonly nutName: string | undefined;
  readonly setTexts: (texts: SpecTexts) => void;
  /** Replaces a draft's inputs by a starting point's. */
  readonly startFrom: (texts: SpecTexts) => void;
  readonly setDuty: (duty: DutyTable | undefined) => void;
  readonly chooseNut: (name: string | undefined) => void;
  /** Builds the sheet of a draft, pinned to this nut. */
  readonly build: (nutName: string) => void;
}

export const AxisInputsContext = createContext<AxisInputs | undefined>(undefined);

export function useAxisInputs(): AxisInputs {
  const inputs = useContext(AxisInputsContext);
  if (!inputs) throw new Error("useAxisInputs is called outside AxesProvider");
  return inputs;
}
