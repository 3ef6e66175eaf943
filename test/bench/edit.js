// Times a change of an input on an axis sheet in Chromium, beside one that only a native formula depends on.
const { median } = require("./timing");
const { browserSupport } = require("./univer");

const ROUNDS = 11;

/** Runs in the page. Milliseconds from setting a cell until a result on the sheet, and the pane if asked, show it. */
async function timeInPage({ input, result, value, withPane }) {
  const { sandbox, document, requestAnimationFrame } = globalThis;
  const sheet = sandbox.sheet();
  const inSheet = () => sheet.getRange(...result).getValue();
  const inPane = () =>
    [...document.querySelectorAll('#pane [aria-live="polite"]')].map((each) => each.textContent).join();
  const [sheetBefore, paneBefore] = [inSheet(), inPane()];
  const start = performance.now();
  sheet.getRange(...input).setValue(value);
  while (inSheet() === sheetBefore || (withPane && inPane() === paneBefore)) {
    if (performance.now() - start > 20_000) throw new Error("The change was not shown.");
    await new Promise(requestAnimationFrame);
  }
  const time = performance.now() - start;
  await sandbox.calculation.settled();
  await new Promise((resolve) => setTimeout(resolve, 700));
  return time;
}

/** Median milliseconds: `[axis, native]`. */
async function measureEdit() {
  const site = await browserSupport().startSandbox();
  try {
    const sandbox = await site.open();
    await sandbox.pane.getByRole("button", { name: "Build axis sheet" }).click();
    await sandbox.pane.getByText(/^Added/).waitFor();
    const values = await sandbox.values();
    const mass = values.findIndex(([label]) => /mass/i.test(label));
    const spare = values.length + 2;
    await sandbox.page.evaluate(
      (row) =>
        globalThis.sandbox
          .sheet()
          .getRange(row, 0, 1, 2)
          .setValues([[1, `=2*A${row + 1}`]]) && 0,
      spare,
    );
    await sandbox.settled();
    const rivals = [
      { input: [mass, 1], result: [1, 1], withPane: true },
      { input: [spare, 0], result: [spare, 1], withPane: false },
    ];
    const times = rivals.map(() => []);
    for (let round = -3; round < ROUNDS; round++) {
      for (const [index, rival] of rivals.entries()) {
        const time = await sandbox.page.evaluate(timeInPage, { ...rival, value: round % 2 ? 900 : 300 });
        if (round >= 0) times[index].push(time);
      }
    }
    return times.map(median);
  } finally {
    await site.close();
  }
}

module.exports = { measureEdit };
