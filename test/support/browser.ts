import { existsSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import axe from "axe-core";
import ExcelJS from "exceljs";
import {
  chromium,
  type Browser,
  type BrowserContext,
  type LaunchOptions,
  type Locator,
  type Page,
} from "playwright-core";
import sirv from "sirv";
import type { Shown } from "../../src/hosts/sandbox/workbook/reading";

const SITE = path.join(__dirname, "../../dist/sandbox");

/** An installed Chrome, Edge or Chromium, else the Linux build that comes as a package. CHROME_PATH names another. */
async function launchFound<T>(launch: (options: LaunchOptions) => Promise<T>): Promise<T> {
  if (process.env.CHROME_PATH) return launch({ executablePath: process.env.CHROME_PATH });
  for (const channel of ["chrome", "msedge"]) {
    const browser = await launch({ channel }).catch(() => undefined);
    if (browser) return browser;
  }
  const installed = [
    "/usr/bin/chromium",
    "/usr/bin/chromium-browser",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ];
  for (const executablePath of [chromium.executablePath(), ...installed].filter((file) => existsSync(file))) {
    const browser = await launch({ executablePath }).catch(() => undefined);
    if (browser) return browser;
  }
  if (process.platform !== "linux") throw new Error("The browser tests need Chrome, Edge or Chromium, or CHROME_PATH.");
  const { default: packaged } = await import("@sparticuz/chromium");
  return launch({ executablePath: await packaged.executablePath(), args: ["--disable-gpu"] });
}

export function launchBrowser(): Promise<Browser> {
  return launchFound((options) => chromium.launch(options));
}

/** A profile on disk. A private one keeps its cache in memory, where large files find no room. */
export function launchProfile(folder: string): Promise<BrowserContext> {
  return launchFound((options) => chromium.launchPersistentContext(folder, options));
}

export interface PageOptions {
  readonly dark?: boolean;
  readonly viewport?: { width: number; height: number };
  /** What the browser's localStorage holds before the first visit. */
  readonly storage?: Record<string, string>;
}

/**
 * The built sandbox in a real browser.
 *
 *     let site: SandboxSite;
 *     beforeAll(async () => (site = await startSandbox()));
 *     afterAll(() => site.close());
 *
 *     const sandbox = await site.open();
 *     await sandbox.type("B20", '=BS.CRITSPEED(57,2400,"2-1")');
 *     expect(await sandbox.cell("B20")).toBeCloseTo(1870.3, 1);
 *     await sandbox.pane.getByRole("tab", { name: "Catalogue" }).click();
 *     expect(sandbox.problems).toEqual([]);
 *     await sandbox.close();
 */
export class SandboxSite {
  constructor(
    readonly url: string,
    private readonly server: Server,
    readonly browser: Browser,
  ) {}

  /** A visit with a browser profile of its own. */
  async open({ dark = false, viewport = { width: 1366, height: 800 }, storage = {} }: PageOptions = {}) {
    const localStorage = Object.entries(storage).map(([name, value]) => ({ name, value }));
    const context = await this.browser.newContext({
      viewport,
      colorScheme: dark ? "dark" : "light",
      reducedMotion: "reduce",
      storageState: { cookies: [], origins: [{ origin: new URL(this.url).origin, localStorage }] },
    });
    context.setDefaultTimeout(60_000);
    return SandboxPage.visit(context, this.url);
  }

  async close(): Promise<void> {
    await this.browser.close();
    this.server.closeAllConnections();
    await new Promise((resolve) => this.server.close(resolve));
  }
}

export async function startSandbox(): Promise<SandboxSite> {
  if (!existsSync(path.join(SITE, "index.html"))) throw new Error("Build the sandbox first: npm run build");
  const browser = await launchBrowser();
  const server = createServer(sirv(SITE, { dev: true }));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return new SandboxSite(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, server, browser);
}

/** One tab. An address is `"B2"` on the sheet shown, or `"Price list!B2"`, without quotes. */
export class SandboxPage {
  /** Every page error, console error and outside request, which is also blocked. Expect it to be empty. */
  readonly problems: string[] = [];
  /** The task pane, to search within. */
  readonly pane: Locator;

  private constructor(readonly page: Page) {
    this.pane = page.locator("#pane");
  }

  static async visit(context: BrowserContext, url: string): Promise<SandboxPage> {
    const tab = new SandboxPage(await context.newPage());
    tab.page.on("pageerror", (error) => tab.problems.push(`page error: ${error.stack ?? error.message}`));
    tab.page.on("console", (message) => {
      if (message.type() === "error") tab.problems.push(`console: ${message.text()}`);
    });
    await tab.page.route(
      (target) => !target.href.startsWith(url),
      (route) => {
        tab.problems.push(`outside request: ${route.request().url()}`);
        return route.abort();
      },
    );
    await tab.page.goto(url);
    await tab.ready();
    return tab;
  }

  /** A second tab that shares this one's storage. */
  anotherTab(): Promise<SandboxPage> {
    return SandboxPage.visit(this.page.context(), this.page.url());
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.ready();
  }

  /** Shows the sheet and selects a range, such as `"B2:C5"`, through the name box. The keyboard is then in the grid. */
  async select(where: string): Promise<void> {
    const mark = where.lastIndexOf("!");
    if (mark >= 0)
      await this.page.evaluate((name) => void window.sandbox!.sheet(name).activate(), where.slice(0, mark));
    const nameBox = this.page.locator('#grid [data-u-comp="defined-name"] input');
    await nameBox.click();
    await nameBox.fill(where.slice(mark + 1));
    await nameBox.press("Enter");
    await this.settled();
  }

  /** Types into a cell with the keyboard, and presses Enter. As in Excel, `2-1` becomes a date unless the cell is text. */
  async type(where: string, text: string): Promise<void> {
    await this.startTyping(where, text);
    // The autocomplete list lags behind the keys, and while it is open Enter takes its suggestion.
    if (text.endsWith(")"))
      await this.page.locator('ul[data-u-comp="sheets-formula-editor"]').waitFor({ state: "hidden" });
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !window.sandbox!.book.isCellEditing());
    await this.settled();
  }

  /** Types into a cell and leaves it in edit mode. */
  async startTyping(where: string, text: string): Promise<void> {
    await this.select(where);
    await this.page.keyboard.type(text.slice(0, 1));
    await this.page.waitForFunction(() => window.sandbox!.book.isCellEditing());
    await this.page.keyboard.type(text.slice(1));
  }

  /** A cell's calculated value: `null` for a blank, `{ code }` for an error. */
  async cell(where: string): Promise<Shown> {
    const mark = where.lastIndexOf("!");
    return this.page.evaluate(
      async ({ name, cell }) => {
        const range = window.sandbox!.sheet(name).getRange(cell);
        return (await window.sandbox!.values(name))[range.getRow()]?.[range.getColumn()] ?? null;
      },
      { name: mark < 0 ? undefined : where.slice(0, mark), cell: where.slice(mark + 1) },
    );
  }

  /** A whole sheet from A1, spills included; by default the one shown. */
  async values(sheet?: string): Promise<Shown[][]> {
    const json = await this.page.evaluate(async (name) => JSON.stringify(await window.sandbox!.values(name)), sheet);
    return JSON.parse(json);
  }

  sheetNames(): Promise<string[]> {
    return this.page.evaluate(() => window.sandbox!.book.getSheets().map((sheet) => sheet.getSheetName()));
  }

  activeSheet(): Promise<string> {
    return this.page.evaluate(() => window.sandbox!.sheet().getSheetName());
  }

  /** Waits for the calculation. Reads do so by themselves. */
  settled(): Promise<void> {
    return this.page.evaluate(() => window.sandbox!.calculation.settled());
  }

  async screenshot(file: string): Promise<void> {
    await this.settled();
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await this.page.screenshot({ path: file });
  }

  /** axe's serious and critical findings in the pane, or in another part of the page, a line each. */
  async seriousFindings(selector = "#pane"): Promise<string[]> {
    await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate(
      // Fluent UI steers the focus with hidden dummy elements, which pass it on at once.
      (include) => (window as unknown as { axe: typeof axe }).axe.run({ include, exclude: "[data-tabster-dummy]" }),
      selector,
    );
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`));
  }

  /** The file that an action downloads. */
  async download(action: () => Promise<unknown>): Promise<{ name: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** Presses "Download .xlsx" and parses the file. */
  async downloadXlsx(): Promise<ExcelJS.Workbook> {
    const { bytes } = await this.download(async () => {
      const asks = (await this.sheetNames()).length > 1;
      await this.page.getByRole("button", { name: "Download .xlsx" }).click();
      if (asks) await this.page.getByRole("button", { name: "Download the ticked sheets" }).click();
    });
    return new ExcelJS.Workbook().xlsx.load(bytes as unknown as ExcelJS.Buffer);
  }

  saveWorkbook(): Promise<{ name: string; bytes: Buffer }> {
    return this.download(() => this.page.getByRole("button", { name: "Save workbook" }).click());
  }

  /** Gives a file to "Open file", answers its question if told how, and returns what the sandbox says about it. */
  async openFile(name: string, content: string | Uint8Array, answer?: string): Promise<string> {
    const [chooser] = await Promise.all([
      this.page.waitForEvent("filechooser"),
      this.page.getByRole("button", { name: "Open file" }).click(),
    ]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
    if (answer) await this.page.getByRole("button", { name: answer, exact: true }).click();
    return this.page.locator('.notice[data-topic="file"] p').innerText();
  }

  /** Closes this tab, and the others of its profile. */
  close(): Promise<void> {
    return this.page.context().close();
  }

  private async ready(): Promise<void> {
    const started = await this.page
      .waitForFunction(() => window.sandbox !== undefined || document.querySelector('.notice[data-topic="start"]'))
      .then(() => this.page.evaluate(() => window.sandbox !== undefined))
      .catch(() => false);
    if (!started) throw new Error(`The sandbox did not start. ${this.problems.join("\n")}`);
    await this.page.locator('#grid canvas[id^="univer-sheet-main-canvas"]').waitFor();
  }
}
