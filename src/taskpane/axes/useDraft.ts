import { useMemo } from "react";
import { SPEC_KEYS, type SpecKey } from "../../cells/selection/specKeys";
import { describePlace } from "../../sheets/address";
import { SPEC_GROUPS, type SpecTexts } from "../../sheets/selection/specLines";
import { STARTING_POINTS } from "../../sheets/selection/startingPoints";
import { usePane } from "../shell/PaneContext";
import { useKeptRange } from "../shell/useKeptRange";
import { useSetting } from "../shell/useSetting";
import type { AxisInputs } from "./useAxisInputs";
import { buildDrawnAxis } from "../drawing/annexDrawing";
import { inputsOf } from "./buildAxis";

/** An axis that has no sheet yet. It is kept with the file. */
interface Draft {
  readonly name: string;
  readonly project: string;
  readonly texts: SpecTexts;
  readonly isExample: boolean;
  readonly nutName: string;
  readonly columns: string;
  /** The keys of the move, set aside while a duty table takes its place. */
  readonly parked: SpecTexts;
}

const FRESH = { isExample: true, nutName: "", columns: "", parked: {} };
const FIRST: Draft = { ...FRESH, name: "", project: "", texts: STARTING_POINTS["Milling table"] };

const MOVE_KEYS = SPEC_GROUPS.flatMap(({ lines }) => lines.flatMap(({ key, needsMove }) => (needsMove ? [key] : [])));

function isTexts(stored: unknown): boolean {
  if (typeof stored !== "object" || stored === null) return false;
  return Object.entries(stored).every(([key, text]) => Object.hasOwn(SPEC_KEYS, key) && typeof text === "string");
}

function isDraft(stored: unknown): boolean {
  const { name, project, texts, nutName, columns, parked } = Object(stored) as Partial<Draft>;
  return [name, project, nutName, columns].every((text) => typeof text === "string") && [texts, parked].every(isTexts);
}

function withTable({ texts, parked }: Draft, hasTable: boolean): Pick<Draft, "texts" | "parked"> {
  const entries = Object.entries(texts).filter(([, text]) => text.trim() !== "") as [SpecKey, string][];
  if (!hasTable) return { texts: { ...parked, ...Object.fromEntries(entries) }, parked: {} };
  const only = (wanted: boolean): SpecTexts =>
    Object.fromEntries(entries.filter(([key]) => MOVE_KEYS.includes(key) === wanted));
  return { texts: only(false), parked: only(true) };
}

export interface DraftInputs extends AxisInputs {
  readonly setTitles: (titles: { name: string } | { project: string }) => void;
}

/** `defaultName` is for an axis that the user has not named. */
export function useDraft(defaultName: string): DraftInputs {
  const { workbook, actions, ownCatalogue } = usePane();
  const [draft, setDraft] = useSetting("axis.draft", FIRST, isDraft);
  const { range, problem, keep, reread } = useKeptRange("axis.duty");
  const { columns } = draft;
  const duty = useMemo(() => range && { place: range.place, values: range.values, columns }, [range, columns]);

  return useMemo((): DraftInputs => {
    const change = (changes: Partial<Draft>): void => setDraft((before) => ({ ...before, ...changes }));
    return {
      ...draft,
      sheet: undefined,
      formulas: {},
      duty,
      problem,
      notice: range?.continues
        ? `The row under ${describePlace(range.place)} is filled, and is not counted. If it belongs to the duty, pick the table again.`
        : undefined,
      nutName: draft.nutName || undefined,
      setTitles: change,
      setTexts: (texts) => change({ texts, isExample: false }),
      startFrom: (texts) => {
        change({ ...FRESH, texts });
        void keep(undefined);
      },
      setDuty: (table) => {
        const hadTable = range !== undefined || problem !== undefined;
        setDraft((before) => ({
          ...before,
          ...(hadTable !== (table !== undefined) && withTable(before, table !== undefined)),
          columns: table?.columns ?? "",
          isExample: false,
        }));
        void keep(table?.place);
      },
      chooseNut: (name) => change({ nutName: name ?? "" }),
      build: (nutName) =>
        void actions.perform(async () => {
          const place = (await reread())?.place;
          const told = await buildDrawnAxis(workbook, {
            name: draft.name.trim() || defaultName,
            project: draft.project.trim(),
            inputs: inputsOf(draft.texts),
            nutName,
            duty: place && { place, columns },
            ownCatalogue: ownCatalogue?.place,
          });
          // The axis now lives in its sheet.
          setDraft({ ...FIRST, project: draft.project });
          await keep(undefined);
          return told;
        }),
    };
  }, [actions, columns, defaultName, draft, duty, keep, ownCatalogue, problem, range, reread, setDraft, workbook]);
}
