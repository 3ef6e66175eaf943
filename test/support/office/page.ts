import { existsSync } from "node:fs";
import path from "node:path";
import type { Browser, BrowserContextOptions } from "playwright-core";
import { BUILT_URL } from "../../../src/cli/addresses";
import { built } from "../built";
import { functionCaller } from "./dispatcher";
import { installExternal, type NativeWindow } from "./external";
import { TestHost } from "./host";
import { ENFORCE_REQUIREMENT_SETS, OFFICE_CDN, officeFile, oldestExcel } from "./officeJs";

/**
 * A tab as narrow as Excel's pane, in which the manifest's addresses lead to dist/ and Microsoft's CDN to the npm copy
 * of office.js. No request leaves the browser.
 */
export async function openBuiltSite(browser: Browser, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ viewport: { width: 320, height: 720 }, reducedMotion: "reduce", ...options });
  page.setDefaultTimeout(60_000);
  const site = {
    page,
    /** Page errors, and requests for anything else. */
    problems: [] as string[],
    /** Addresses that fail to load, as on a bad connection. */
    unreachable: undefined as RegExp | undefined,
  };
  page.on("pageerror", (error) => site.problems.push(`page error: ${error.message}`));
  await page.route("**/*", (route) => {
    const url = route.request().url();
    if (site.unreachable?.test(url)) return route.abort();
    const own = url.startsWith(BUILT_URL) ? path.join(built(), new URL(url).pathname) : undefined;
    const file = url.startsWith(OFFICE_CDN) ? officeFile(url) : own;
    if (file !== undefined && existsSync(file)) return route.fulfill({ path: file });
    site.problems.push(`request: ${url}`);
    return route.abort();
  });
  return site;
}

interface PaneOptions {
  /** Of the Office theme, as 0xRRGGBB. */
  readonly background?: number;
  readonly unreachable?: RegExp;
}

/** The built task pane page in a browser, on the test Excel. */
export async function openPane(browser: Browser, { background, unreachable }: PaneOptions = {}) {
  const site = Object.assign(await openBuiltSite(browser), { unreachable });
  const { page } = site;
  const host = new TestHost();
  host.onEvent = (...event) =>
    void page
      .evaluate((sent) => (window as unknown as NativeWindow).excelNotify(...sent), event)
      .catch((error) => page.isClosed() || site.problems.push(String(error)));
  await page.exposeFunction("excelRequest", (body: string, flags: number) => host.answer(body, flags));
  await page.addInitScript(`(${installExternal})(window, ${JSON.stringify({ ...oldestExcel(), background })})`);
  await page.goto(`${BUILT_URL}taskpane/index.html`);
  await host.functionsReady;
  await page.evaluate(ENFORCE_REQUIREMENT_SETS);
  const call = functionCaller(host, (calls) =>
    page.evaluate((sent) => (window as unknown as NativeWindow).excelCalculate(sent), calls),
  );
  return Object.assign(site, { host, book: host.book, call });
}
