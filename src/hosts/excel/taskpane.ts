import type * as Pane from "./pane";

/** The built files of ./pane, that module first. The build fills them in. */
declare const PANE_SCRIPTS: readonly [string, ...string[]];

const pane = document.getElementById("pane") as HTMLElement;
const notice = document.getElementById("notice") as HTMLElement;

/** Judged by the background, since older versions of Excel have no `isDarkTheme`. Undefined without a theme. */
function isOfficeDark(): boolean | undefined {
  const theme = Office.context.officeTheme as Partial<Office.OfficeTheme> | undefined;
  const channels = /^#(\w\w)(\w\w)(\w\w)$/.exec(theme?.bodyBackgroundColor ?? "")?.slice(1);
  return channels && channels.reduce((sum, hex) => sum + parseInt(hex, 16), 0) / 3 < 128;
}

async function fetchWhole(script: string): Promise<void> {
  const response = await fetch(new URL(script, import.meta.url));
  if (!response.ok) throw new Error(`${script} gave the status ${response.status}.`);
  await response.blob();
}

async function showPane(): Promise<void> {
  try {
    // A browser never repeats an import that failed, so the scripts are imported only once they have all arrived.
    await Promise.all(PANE_SCRIPTS.map(fetchWhole));
    const { startPane } = (await import(new URL(PANE_SCRIPTS[0], import.meta.url).href)) as typeof Pane;
    startPane(pane, isOfficeDark());
  } catch (error) {
    console.error(error);
    // Reloading the page would also restart the functions.
    const retry = Object.assign(document.createElement("button"), { textContent: "Try again", onclick: showPane });
    notice.replaceChildren("The pane could not be loaded. The BS functions in your sheets still work. ", retry);
  }
}

if (typeof Office === "undefined") {
  notice.textContent = "Microsoft's office.js could not be loaded. Check the connection, then restart Excel.";
} else {
  void Office.onReady(async ({ host }) => {
    if (host === Office.HostType.Excel) return showPane();
    const sandbox = Object.assign(document.createElement("a"), { href: "../sandbox/", textContent: "the sandbox" });
    notice.replaceChildren("This page is the task pane for Excel. In a browser, use ", sandbox, ".");
  });
}
