// Times the Lab view in Chromium. RELEASED names a built checkout of version 1.0, the baseline for the worksheets.
const assert = require("node:assert");
const { createServer } = require("node:http");
const path = require("node:path");
const JSZip = require("jszip");
const sirv = require("sirv");
const { median } = require("./timing");
const { browserSupport } = require("./univer");

const ROUNDS = 3;
const HERE = path.join(__dirname, "../..");

async function siteOf(checkout, browser) {
  const server = createServer(sirv(path.join(checkout, "dist/sandbox"), { dev: true }));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return new (browserSupport().SandboxSite)(`http://127.0.0.1:${server.address().port}/`, server, browser);
}

/** A fresh profile, with a class of this size and the topic "life". */
async function teacherAt(site, students) {
  const sandbox = await site.open();
  for (const name of ["Lab", "Teacher"]) await sandbox.pane.getByRole("tab", { name, exact: true }).click();
  await sandbox.pane.getByLabel("Topic", { exact: true }).selectOption("life");
  await sandbox.pane.getByLabel("the number of students").fill(String(students));
  await sandbox.page.waitForTimeout(1000);
  return sandbox;
}

/** Milliseconds from the page's next event of this type until the pane says `done` and all is calculated and drawn. */
async function timed({ page }, type, done, action) {
  const watch = await page.evaluateHandle(
    ([eventType, text]) => {
      const { document, sandbox, MutationObserver, requestAnimationFrame } = globalThis;
      let start;
      document.addEventListener(eventType, () => (start = performance.now()), { capture: true, once: true });
      const bar = document.querySelector('#pane [aria-label="Last action"]');
      const said = new Promise((resolve) => {
        const observer = new MutationObserver(() => bar.textContent.includes(text) && resolve());
        observer.observe(bar, { subtree: true, childList: true, characterData: true });
      });
      const time = said.then(() => sandbox.calculation.settled()).then(() => new Promise(requestAnimationFrame));
      return { time: time.then(() => performance.now() - start) };
    },
    [type, done],
  );
  await action();
  return watch.evaluate(({ time }) => time);
}

async function worksheets(site) {
  const sandbox = await teacherAt(site, 30);
  const button = sandbox.pane.getByRole("button", { name: "Worksheets", exact: true });
  const time = await timed(sandbox, "click", "Added 30 sheets", () => button.click());
  assert.equal((await sandbox.values("life 30")).flat().filter((cell) => cell === "missing").length, 5);
  await sandbox.close();
  return time;
}

/** The handed-out files, each with a wrong number for every answer, which is the most work to mark. */
async function answered(zip) {
  const files = (await JSZip.loadAsync(zip)).file(/xlsx$/);
  return Promise.all(
    files.map(async (file) => {
      const book = await JSZip.loadAsync(await file.async("uint8array"));
      const part = "xl/worksheets/sheet1.xml";
      const xml = await book.file(part).async("string");
      book.file(part, xml.replace(/(<c r="E\d+" s="\d+")\/>/g, "$1><v>1234</v></c>"));
      return {
        name: file.name,
        mimeType: "application/octet-stream",
        buffer: await book.generateAsync({ type: "nodebuffer" }),
      };
    }),
  );
}

async function marking(site, students) {
  const sandbox = await teacherAt(site, students);
  const zip = await sandbox.download(() => sandbox.pane.getByRole("button", { name: "Student files" }).click());
  const files = await answered(zip.bytes);
  const input = sandbox.pane.getByRole("region", { name: "Mark" }).locator("input[type=file]");
  const time = await timed(sandbox, "change", `${students} of ${students} handed in`, () => input.setInputFiles(files));
  await sandbox.close();
  return time;
}

async function inTurns(...runs) {
  const times = runs.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, run] of runs.entries()) times[index].push(await run());
  return times.map(median);
}

/** Median milliseconds: `worksheets` as [ours, version 1.0's if it is given], and `files` as [300, 30]. */
async function measureTeaching(released = process.env.RELEASED) {
  const browser = await browserSupport().launchBrowser();
  try {
    const sites = await Promise.all([HERE, released].filter(Boolean).map((checkout) => siteOf(checkout, browser)));
    return {
      worksheets: await inTurns(...sites.map((site) => () => worksheets(site))),
      files: await inTurns(...[300, 30].map((students) => () => marking(sites[0], students))),
    };
  } finally {
    await browser.close();
  }
}

module.exports = { measureTeaching };
