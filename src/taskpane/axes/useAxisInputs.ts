import { useMemo, useState } from "react";
import { readDuty } from "../../cells/duty/duty";
import type { Grid } from "../../cells/values/cell";
import { selectionSheet } from "../../sheets/selection/selectionSheet";
import type { SpecTexts } from "../../sheets/selection/specLines";
import { STARTING_POINTS } from "../../sheets/selection/startingPoints";
import type { Place } from "../../sheets/workbook";
import { usePane } from "../shell/PaneContext";

/** A duty table in the workbook, and the `columns` of BS.DUTY that it is read by. */
export interface DutyChoice {
  readonly place: Place;
  readonly columns: string;
}

export interface DutyTable extends DutyChoice {
  /** What its cells hold now. */
  readonly values: Grid;
}

/** The axis that Select shows: a draft, or the inputs of an axis sheet. */
export interface AxisInputs {
  /** The sheet that the axis lives in; `undefined` for a draft. */
  readonly sheet: string | undefined;
  /** A draft that is still an untouched starting point. */
  readonly isExample: boolean;
  readonly texts: SpecTexts;
  /** Keys whose cell holds a formula, which the pane shows and leaves alone. `texts` has their values. */
  readonly formulas: SpecTexts;
  /** Without one, the duty is the move in `texts`. */
  readonly duty: DutyTable | undefined;
  /** Why the axis cannot be judged, such as a duty table that was deleted. Show it in place of any result. */
  readonly problem: string | undefined;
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

export function useAxisInputs(): AxisInputs {
  const { actions, nutName, setNutName, ownCatalogue } = usePane();
  const [draft, setDraft] = useState({ texts: STARTING_POINTS["Milling table"] as SpecTexts, isExample: true });
  const [duty, setDuty] = useState<DutyTable>();
  return useMemo(
    () => ({
      ...draft,
      sheet: undefined,
      formulas: {},
      duty,
      problem: undefined,
      nutName,
      setTexts: (texts) => setDraft({ texts, isExample: false }),
      startFrom: (texts) => setDraft({ texts, isExample: true }),
      setDuty,
      chooseNut: setNutName,
      build: (pinned) =>
        void actions.addSheets(() => [
          selectionSheet({
            texts: draft.texts,
            duty: duty && readDuty(duty.values),
            nutName: pinned,
            ownCatalogue: ownCatalogue?.place,
          }),
        ]),
    }),
    [actions, draft, duty, nutName, ownCatalogue, setNutName],
  );
}
