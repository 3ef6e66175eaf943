import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { writeSite } from "../../src/cli/site";
import { launchBrowser } from "../support/browser";
import { built } from "../support/built";
import { scratchFolders } from "../support/command";

const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const scratch = scratchFolders();

test("a host that neither compresses nor allows caching sends under 3 MB, and none of it twice", async () => {
  const folder = scratch();
  writeSite(built(), "https://example.com/", folder);
  let sent = 0;
  const server = createServer(({ url = "" }, response) => {
    const content = readFileSync(path.join(folder, url));
    sent += content.length;
    response.writeHead(200, { "Content-Type": TYPES[path.extname(url)] ?? "", "Cache-Control": "no-store" });
    response.end(content);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const visit = async () => {
      sent = 0;
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/sandbox/index.html`);
      await page.getByRole("tab", { name: "Select" }).waitFor({ timeout: 120_000 });
      await page.waitForFunction(() => window.sandbox !== undefined);
      return sent;
    };
    const [first, second] = [await visit(), await visit()];
    expect(first).toBeGreaterThan(1e6);
    expect(first).toBeLessThan(3e6);
    expect(second).toBeLessThan(20_000);
  } finally {
    await browser.close();
    server.close();
  }
});
