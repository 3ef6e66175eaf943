import {
  FluentProvider,
  makeStyles,
  Tab,
  TabList,
  tokens,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { type ComponentType, memo, type ReactElement, useMemo, useState, useSyncExternalStore } from "react";
import type { Workbook } from "../../sheets/workbook";
import { AxesProvider } from "../axes/AxesProvider";
import { CatalogueView } from "../catalogue/CatalogueView";
import { CompareView } from "../compare/CompareView";
import { FunctionsView } from "../functions/FunctionsView";
import { HostCheck } from "../hostCheck/HostCheck";
import { LabView } from "../lab/LabView";
import { SelectView } from "../select/SelectView";
import { StandardsView } from "../standards/StandardsView";
import { OverwriteDialog } from "./OverwriteDialog";
import { OwnCatalogueNotice } from "./OwnCatalogueNotice";
import { type Handover, type Pane, PaneContext, type View, VIEWS } from "./PaneContext";
import { SettingsStore } from "./settingsStore";
import { StatusBar } from "./StatusBar";
import { useOwnCatalogue } from "./useOwnCatalogue";
import { useWorkbookActions } from "./useWorkbookActions";
import { ViewBoundary } from "./ViewBoundary";

export interface PaneOptions {
  readonly workbook: Workbook;
  /** The version, platform and locale of the Excel that the pane runs in, if it does. */
  readonly excel?: string;
  /** Follows the system when it is not given. */
  readonly dark?: boolean;
}

const COMPONENTS: Readonly<Record<View, ComponentType>> = {
  Catalogue: memo(CatalogueView),
  Select: memo(SelectView),
  Compare: memo(CompareView),
  Standards: memo(StandardsView),
  Lab: memo(LabView),
  Functions: memo(FunctionsView),
};

const useStyles = makeStyles({
  provider: { height: "100%" },
  pane: { height: "100%", display: "flex", flexDirection: "column" },
  tabs: {
    display: "grid",
    gridTemplateColumns: "repeat(3, 1fr)",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  view: {
    flexGrow: 1,
    minHeight: 0,
    overflowY: "auto",
    padding: "12px",
    position: "relative",
    // Keeps the focused control clear of a view's footer.
    scrollPaddingBottom: "96px",
  },
});

const DARK_SCHEME = "(prefers-color-scheme: dark)";

function watchScheme(onChange: () => void): () => void {
  const query = matchMedia(DARK_SCHEME);
  query.addEventListener("change", onChange);
  return () => query.removeEventListener("change", onChange);
}

function showing(view: View): (opened: readonly View[]) => View[] {
  return (opened) => [view, ...opened.filter((other) => other !== view)];
}

export function App({ workbook, excel, dark: forcedDark }: PaneOptions): ReactElement {
  const styles = useStyles();
  const systemDark = useSyncExternalStore(watchScheme, () => matchMedia(DARK_SCHEME).matches);
  const dark = forcedDark ?? systemDark;
  const { actions, status, question, dismiss, showError } = useWorkbookActions(workbook);
  const settings = useMemo(() => new SettingsStore(workbook, showError), [workbook, showError]);
  // The shown view comes first. The others stay mounted once opened, so that nothing typed in them is lost.
  const [opened, setOpened] = useState<readonly View[]>(["Select"]);
  const [nutName, setNutName] = useState<string>();
  const { ownCatalogue, setOwnCatalogue, trouble } = useOwnCatalogue(workbook, actions);
  const [handover, setHandover] = useState<Handover>();

  const pane = useMemo((): Pane => {
    const handOver = (sent: Handover): void => {
      setNutName(sent.nutName);
      setHandover(sent);
      setOpened(showing(sent.view));
    };
    return {
      workbook,
      settings,
      actions,
      dark,
      handover,
      handOver,
      nutName,
      setNutName,
      ownCatalogue,
      setOwnCatalogue,
    };
  }, [workbook, settings, actions, dark, handover, nutName, ownCatalogue, setOwnCatalogue]);

  return (
    <FluentProvider
      theme={dark ? webDarkTheme : webLightTheme}
      className={styles.provider}
      applyStylesToPortals={false}
    >
      <PaneContext.Provider value={pane}>
        <div className={styles.pane} style={{ colorScheme: dark ? "dark" : "light" }}>
          <TabList
            className={styles.tabs}
            size="small"
            aria-label="Views"
            selectedValue={opened[0]}
            onTabSelect={(_, { value }) => setOpened(showing(value as View))}
          >
            {VIEWS.map((view) => (
              <Tab key={view} value={view}>
                {view}
              </Tab>
            ))}
          </TabList>
          {trouble && <OwnCatalogueNotice trouble={trouble} />}
          <AxesProvider>
            {VIEWS.filter((view) => opened.includes(view)).map((view) => {
              const Content = COMPONENTS[view];
              return (
                <div key={view} role="tabpanel" aria-label={view} hidden={view !== opened[0]} className={styles.view}>
                  <ViewBoundary>
                    {view === "Functions" && excel !== undefined && <HostCheck host={excel} />}
                    <Content />
                  </ViewBoundary>
                </div>
              );
            })}
          </AxesProvider>
          <StatusBar status={status} onDismiss={dismiss} />
        </div>
        {question && <OverwriteDialog question={question} />}
      </PaneContext.Provider>
    </FluentProvider>
  );
}
