// What a visit to the sandbox costs, in bytes and in time. RELEASED names a built checkout of version 1.0.
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { createServer } = require("node:http");
const { tmpdir } = require("node:os");
const path = require("node:path");
const sirv = require("sirv");
const { median } = require("./timing");
const { browserSupport } = require("./univer");

const ROUNDS = 7;
const HERE = path.join(__dirname, "../..");
const VIEWPORT = { width: 1366, height: 800 };

/** A server on loopback, and the bytes that it has sent. */
async function serve(listener) {
  const sockets = [];
  const server = createServer(listener).on("connection", (socket) => sockets.push(socket.unref()));
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const sent = () => sockets.reduce((sum, socket) => sum + socket.bytesWritten, 0);
  return { url: `http://127.0.0.1:${server.address().port}/`, sent };
}

/** Milliseconds from the start of navigation until a key, pressed again and again, has opened a cell's editor. */
async function untilInput(context, url) {
  const page = await context.newPage();
  await page.goto(url, { waitUntil: "commit" });
  const grid = 'canvas[id^="univer-sheet-main-canvas"]';
  await page.waitForFunction((canvas) => globalThis.sandbox && globalThis.document.querySelector(canvas), grid);
  for (let attempt = 0; attempt < 1000; attempt++) {
    await page.mouse.click(500 + 100 * (attempt % 3), 640);
    await page.keyboard.press("1");
    const time = await page.evaluate(() => globalThis.sandbox.book.isCellEditing() && performance.now());
    if (time) return page.close().then(() => time);
  }
  throw new Error(`${url} took no input.`);
}

async function buildBarePage(folder) {
  await require("esbuild").build({
    entryPoints: [path.join(__dirname, "bareUniver.mjs")],
    outdir: folder,
    bundle: true,
    minify: true,
    splitting: true,
    format: "esm",
    charset: "utf8",
    target: ["es2022", "safari16.4"],
    define: { "process.env.NODE_ENV": '"production"' },
  });
  const head = '<link rel="stylesheet" href="bareUniver.css"><script type="module" src="bareUniver.js"></script>';
  const body = '<body style="margin:0"><div id="grid" style="height:100vh;width:1040px"></div>';
  writeFileSync(path.join(folder, "index.html"), `<!doctype html><meta charset="utf-8">${head}${body}`);
}

async function withBrowser(work) {
  const [browser, folder] = [await browserSupport().launchBrowser(), mkdtempSync(path.join(tmpdir(), "ballscrew-"))];
  try {
    return await work(browser, folder);
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

/** Median milliseconds until input, each in a fresh profile and from uncompressed files: ours, bare and released. */
function measureStart(released = process.env.RELEASED) {
  return withBrowser(async (browser, folder) => {
    await buildBarePage(folder);
    const folders = [
      path.join(HERE, "dist/sandbox"),
      folder,
      ...(released ? [path.join(released, "dist/sandbox")] : []),
    ];
    const sites = await Promise.all(folders.map((each) => serve(sirv(each, { dev: true }))));
    const times = sites.map(() => []);
    for (let round = -1; round < ROUNDS; round++) {
      for (const [index, { url }] of sites.entries()) {
        const context = await browser.newContext({ viewport: VIEWPORT });
        const time = await untilInput(context, url);
        await context.close();
        if (round >= 0) times[index].push(time);
      }
    }
    return times.map(median);
  });
}

/** Bytes of a first and a second visit: from our own server, and from a host that neither compresses nor caches. */
function measureSent() {
  return withBrowser(async (browser, folder) => {
    const site = path.join(folder, "site");
    execFileSync(process.execPath, [path.join(HERE, "dist/node/cli.js"), "site", "https://example.com/", site]);
    const listeners = [
      [require("../../src/cli/server.ts").folderListener(path.join(HERE, "dist/sandbox")), ""],
      [sirv(site, { dev: true }), "sandbox/"],
    ];
    const visits = [];
    for (const [listener, page] of listeners) {
      const { url, sent } = await serve(listener);
      const profile = path.join(folder, `profile ${visits.length}`);
      const context = await browserSupport().launchProfile(profile);
      await untilInput(context, url + page);
      const first = sent();
      await untilInput(context, url + page);
      visits.push({ first, second: sent() - first });
      await context.close();
    }
    return visits;
  });
}

/** Milliseconds until `npm start`, with nothing changed, says where it serves. */
async function measureRestart() {
  const start = performance.now();
  const options = { cwd: HERE, shell: true, detached: process.platform !== "win32" };
  const child = spawn("npm start --silent -- --port 0", options);
  let output = "";
  for await (const chunk of child.stdout) if ((output += chunk).includes("http://localhost")) break;
  const milliseconds = performance.now() - start;
  if (!output.includes("http://localhost")) throw new Error(`npm start served nothing: ${output}`);
  if (options.detached) process.kill(-child.pid);
  else execFileSync("taskkill", ["/t", "/f", "/pid", String(child.pid)]);
  return milliseconds;
}

module.exports = { measureRestart, measureSent, measureStart };
