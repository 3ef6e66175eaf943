// Times the built sandbox in Chromium: one BS call over a range, against Univer's own ways to get the same column.
const { readFileSync } = require("node:fs");
const { transpileModule } = require("typescript");

const ROWS = 10_000;

/** The two close rivals take turns, so that a change in the machine's load falls on both. */
const ROUNDS = [
  { rivals: ["rangeCall", "nativeArray"], warmUps: 2, runs: 9 },
  { rivals: ["nativeFilledDown"], warmUps: 1, runs: 3 },
];

/** The critical speed for the mounting 2-1 is 1.89e8 × root diameter / length². */
const FORMULAS = {
  rangeCall: [`=BS.CRITSPEED(A1:A${ROWS},B1:B${ROWS},"2-1")`],
  nativeArray: [`=189000000*A1:A${ROWS}/B1:B${ROWS}^2`],
  nativeFilledDown: Array.from({ length: ROWS }, (_, row) => `=189000000*A${row + 1}/B${row + 1}^2`),
};

/** The browser tests' driver, which is in TypeScript. */
function browserSupport() {
  const compilerOptions = { module: "commonjs", target: "es2022", esModuleInterop: true };
  require.extensions[".ts"] ??= (module, file) =>
    module._compile(transpileModule(readFileSync(file, "utf8"), { compilerOptions }).outputText, file);
  return require("../support/browser.ts");
}

/** Runs in the page. Milliseconds from entering the formulas on a new sheet until their last result is in its cell. */
async function timeInPage({ formulas, rows }) {
  const { api, book, calculation } = globalThis.sandbox;
  const inputs = Array.from({ length: rows }, (_, row) => [{ v: 20 + (row % 40) }, { v: 1000 + row / 4 }]);
  const sheet = book.insertSheet("Benchmark", { sheet: { rowCount: rows, cellData: { ...inputs } } });
  const cells = formulas.map((f) => [{ f }]);
  await calculation.settled();

  let end;
  const watch = api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (id.startsWith("formula.")) end = performance.now();
  });
  const start = performance.now();
  sheet.getRange(0, 2, cells.length, 1).setValues(cells);
  await calculation.settled();
  watch.dispose();

  const values = await globalThis.sandbox.values("Benchmark");
  const right = values.filter(([root, length, speed]) => Math.abs((speed * length ** 2) / root / 1.89e8 - 1) < 1e-9);
  if (right.length !== rows) throw new Error(`${formulas[0]} gave ${right.length} right results of ${rows}.`);
  book.deleteSheet(sheet);
  globalThis.sandbox.forgetHistory();
  await calculation.settled();
  return end - start;
}

/** Median milliseconds: `{ rangeCall, nativeArray, nativeFilledDown }`. */
async function measure() {
  const site = await browserSupport().startSandbox();
  try {
    const { page } = await site.open();
    const times = { rangeCall: [], nativeArray: [], nativeFilledDown: [] };
    for (const { rivals, warmUps, runs } of ROUNDS) {
      for (let run = -warmUps; run < runs; run++) {
        for (const name of rivals) {
          const time = await page.evaluate(timeInPage, { formulas: FORMULAS[name], rows: ROWS });
          if (run >= 0) times[name].push(time);
        }
      }
    }
    const median = (list) => list.sort((a, b) => a - b)[(list.length - 1) / 2];
    return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]));
  } finally {
    await site.close();
  }
}

module.exports = { browserSupport, measure };
