import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useSyncExternalStore,
} from "react";
import { describePlace } from "../../sheets/address";
import { SELECTION_KIND } from "../../sheets/axis/page";
import type { SheetInfo, Workbook } from "../../sheets/workbook";
import { usePane } from "../shell/PaneContext";
import type { WorkbookActions } from "../shell/useWorkbookActions";
import { setSources } from "./linkedSheets";
import { OpenAxis, type OpenAxisState } from "./openAxis";
import { type AxisInputs, AxisInputsContext } from "./useAxisInputs";
import { type DraftInputs, useDraft } from "./useDraft";

/** What the bar over Select needs beyond the inputs. */
interface Axes extends OpenAxisState {
  readonly open: (id: string | undefined) => void;
  /** A host says nothing when an edit is cancelled or a sheet unprotected. */
  readonly retry: () => void;
  readonly defaultName: string;
  readonly setTitles: DraftInputs["setTitles"];
}

const AxesContext = createContext<Axes | undefined>(undefined);

export function useAxes(): Axes {
  const axes = useContext(AxesContext);
  if (!axes) throw new Error("useAxes is called outside AxesProvider");
  return axes;
}

const FORMAT_1 =
  "The pane only reads a sheet of version 1.0. Change the sheet itself, or build the new sheet beside it.";
const NO_TEXTS = {};

function sheetInputs(
  sheet: SheetInfo,
  { axis, problem }: OpenAxisState,
  { store, workbook, actions }: { store: OpenAxis; workbook: Workbook; actions: WorkbookActions },
): AxisInputs {
  const refuse = (message: string) => () => actions.showError(new Error(message));
  const built = refuse("This axis has its sheet. Choose “New axis” to start another.");
  const change = (task: () => Promise<string | undefined>): void =>
    void actions.perform(() => task().finally(() => store.refresh()));
  const changes: Pick<AxisInputs, "setTexts" | "setDuty" | "chooseNut"> = {
    setTexts: (texts) => void store.setTexts(texts),
    setDuty: (duty) =>
      change(async () => {
        if (!duty && axis?.furtherPhases.length) {
          throw new Error("The move is in use, with further phases. To drop them, clear the yellow rows under Duty.");
        }
        await setSources(workbook, sheet, { duty });
        return `The duty of “${sheet.name}” is now ${duty ? describePlace(duty.place) : "its move"}.`;
      }),
    chooseNut: (name) => {
      if (name === undefined || name === axis?.nutName) return;
      change(async () => {
        const own = (await workbook.readNames(sheet.id)).get("nut")?.formulas[0]?.[0];
        if (own) throw new Error(`The sheet's nut comes from your formula ${own}, which the pane leaves alone.`);
        await workbook.write(sheet.id, [{ name: "nut", content: name }]);
        return `The nut of “${sheet.name}” is now ${name}.${axis?.nutName ? ` It was ${axis.nutName}.` : ""}`;
      });
    },
  };
  const readOnly = refuse(FORMAT_1);
  const noNut = axis?.nutName === "" && sheet.kind !== SELECTION_KIND && "The sheet names no nut yet: choose one.";
  return {
    sheet: sheet.name,
    isExample: false,
    name: axis?.name ?? "",
    project: axis?.project ?? "",
    texts: axis?.texts ?? NO_TEXTS,
    formulas: axis?.formulas ?? NO_TEXTS,
    duty: axis?.duty,
    problem: problem ?? (axis ? undefined : "Reading the sheet…"),
    notice: axis?.notice ?? (noNut || undefined),
    nutName: axis?.nutName || undefined,
    startFrom: built,
    build: built,
    ...(sheet.kind === SELECTION_KIND ? { setTexts: readOnly, setDuty: readOnly, chooseNut: readOnly } : changes),
  };
}

/** The other views start from the axis's nut, and can send one to Select. */
function useSharedNut({ nutName, chooseNut }: AxisInputs): void {
  const { handover, setNutName } = usePane();
  useEffect(() => setNutName(nutName), [nutName, setNutName]);
  const handled = useRef(handover);
  useEffect(() => {
    if (handover !== handled.current && handover?.view === "Select") chooseNut(handover.nutName);
    handled.current = handover;
  }, [handover, chooseNut]);
}

/** Gives every view the same axis: the one whose sheet was last shown, or the draft. */
export function AxesProvider({ children }: { children: ReactNode }): ReactElement {
  const { workbook, actions } = usePane();
  const store = useMemo(() => new OpenAxis(workbook), [workbook]);
  const state = useSyncExternalStore(store.subscribe, () => store.state);
  const defaultName = `Axis ${(state.axes?.length ?? 0) + 1}`;
  const draft = useDraft(defaultName);
  const built = useMemo(
    () => state.sheet && sheetInputs(state.sheet, state, { store, workbook, actions }),
    [state, store, workbook, actions],
  );
  const inputs = built ?? draft;
  useSharedNut(inputs);
  const { setTitles } = draft;
  const axes = useMemo((): Axes => {
    const open = (id: string | undefined): void => {
      void store.open(id);
      if (id !== undefined) workbook.showSheet(id).catch(actions.showError);
    };
    return { ...state, open, retry: () => void store.refresh(), defaultName, setTitles };
  }, [state, store, workbook, actions, defaultName, setTitles]);
  return (
    <AxesContext.Provider value={axes}>
      <AxisInputsContext.Provider value={inputs}>{children}</AxisInputsContext.Provider>
    </AxesContext.Provider>
  );
}
