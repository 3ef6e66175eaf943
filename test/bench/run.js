// Measures the built bundle beside baselines. Name parts to run only those: node test/bench/run.js ranges shortlist
const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { statSync } = require("node:fs");
const os = require("node:os");
const { axisShortlists } = require("./axis");
const baselines = require("./baselines");
const { FILE, loadFunctions } = require("./bundle");
const { longestCell, slowestRefusal } = require("./hardInput");
const inputs = require("./inputs");
const { allocation, median, race } = require("./timing");
const { traceCalls } = require("./trace");

const { BS } = loadFunctions();
const [, ...nutRows] = BS.NUTS(null, "name, d0, lead, root, C, C0");
const names = nutRows.map(([name]) => name);
const specFor = (length, rows = "all") => `length=${length}; mounting=2-1; life=20000; rows=${rows}`;

const shown = (value) => String(Number(value.toPrecision(3)));

function report(work, measured, against, target, isMet) {
  console.log(
    `| ${work} | ${measured} | ${against} | ${target} | ${isMet === undefined ? "" : isMet ? "met" : "MISSED"} |`,
  );
}

/** Without `most`, the figure is kept but has no target. */
function reportRatio(work, [ours, baseline], most, unit = "ms") {
  const ratio = ours / baseline;
  report(
    work,
    `${shown(ours)} ${unit}`,
    `${shown(baseline)} ${unit}`,
    most ? `${shown(ratio)}×, at most ${most}×` : `${shown(ratio)}×`,
    most && ratio <= most,
  );
}

function reportLimit(work, value, most, unit) {
  report(work, `${shown(value)} ${unit}`, "", `at most ${most} ${unit}`, value <= most);
}

function ranges() {
  const [screws, loads] = [inputs.screws(100_000), inputs.loadCases(100_000)];
  // A real workbook calls other functions too, which keeps the engine from fitting the runner to one.
  for (const name of ["BUCKLING", "MAXSPEED", "MAXLOAD", "SHAFTSTIFFNESS"]) BS[name](...screws, "2-2");
  for (const [name, ours, bare] of [
    ["CRITSPEED", () => BS.CRITSPEED(...screws, "2-1"), () => baselines.criticalSpeeds(...screws)],
    ["LIFE", () => BS.LIFE(...loads), () => baselines.lives(...loads)],
  ]) {
    assert(Math.abs(ours().at(-1)[0] / bare().at(-1)[0] - 1) < 1e-12);
    reportRatio(`${name}, 100 000 rows, against a bare loop`, race([ours, bare], { rounds: 15, repeats: 7 }), 2);
  }
}

function shortlist() {
  const nuts = nutRows.map(([name, d0, lead, root, C, C0]) => ({ name, d0, lead, root, C, C0 })).filter(({ C }) => C);
  const [duty, phases] = [inputs.duty(20), inputs.phases(20)];
  // A new length for each call, so that no answer could be kept.
  let calls = 0;
  const length = () => 1200 + (calls++ % 1000) / 1000;
  const ours = () => BS.SHORTLIST(duty, specFor(length()));
  const plain = () => baselines.shortlist(nuts, phases, length(), 20_000);
  const plainNames = new Set(plain().map(([name]) => name));
  assert(
    ours().length > 100 &&
      ours()
        .slice(1)
        .every(([name]) => plainNames.has(name)),
  );
  const [all, usual, baseline] = race([ours, () => BS.SHORTLIST(duty, specFor(length(), 20)), plain], { repeats: 200 });
  reportRatio("SHORTLIST, 20 phases, against a plain loop", [usual, baseline], 1);
  reportRatio(`The same with rows=all: ${ours().length - 1} nuts`, [all, baseline]);
}

function axis() {
  for (const [work, calls] of axisShortlists(BS)) reportRatio(work, race(calls, { repeats: 100 }), 3);
}

function trace() {
  reportRatio("CHECK on a trace of 100 000 rows, against a bare loop", race(traceCalls(BS), { repeats: 5 }), 8);
}

function growth() {
  const rows = (count) =>
    (
      (screws) => () =>
        BS.CRITSPEED(...screws, "2-1")
    )(inputs.screws(count));
  const phases = (count) =>
    (
      (duty) => () =>
        BS.SHORTLIST(duty, specFor(1200))
    )(inputs.duty(count));
  const duty = inputs.duty(20);
  const ownNuts = (count) =>
    (
      (list) => () =>
        BS.SHORTLIST(duty, specFor(1200), list)
    )(inputs.priceList(count, []));
  // A short call needs many repeats, or the engine is still compiling it while it is timed.
  for (const [what, callOf, usual, repeats] of [
    ["rows", rows, 100_000, 7],
    ["phases", phases, 20, 200],
    ["own nuts", ownNuts, 1000, 7],
  ]) {
    const calls = [callOf(10 * usual), callOf(usual)];
    const work = `${10 * usual} ${what} against ${usual}`;
    // The time of a million rows is mostly the garbage collector's.
    reportRatio(`${work}: time`, race(calls, { rounds: 7, repeats }), what === "rows" ? undefined : 12);
    reportRatio(
      `${work}: memory`,
      calls.map((call) => allocation(call) / 1e6),
      12,
      "MB",
    );
  }
  const bare = [1_000_000, 100_000].map(inputs.screws).map((screws) => () => baselines.criticalSpeeds(...screws));
  const [more, fewer] = race(bare, { rounds: 7, repeats: 7 });
  console.log(
    `| The bare loop itself, 1000000 rows against 100000 | ${shown(more)} ms | ${shown(fewer)} ms | ${shown(more / fewer)}× | |`,
  );
}

function lookUps() {
  const wanted = inputs.column(10_000, (row) => names[(row * 37) % names.length]);
  const prices = inputs.priceList(1000, names);
  const calls = [() => BS.NUT(wanted, "price", prices), () => BS.NUT(wanted, "d0")];
  assert(calls.every((call) => call().every(([cell]) => typeof cell === "number")));
  reportRatio("10 000 NUT look-ups with a 1000-row price list, against none", race(calls, { repeats: 3 }), 2);
}

function bundle() {
  const script = `console.log(require(${JSON.stringify(require.resolve("./bundle"))}).loadFunctions().milliseconds)`;
  const starts = Array.from({ length: 11 }, () =>
    Number(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" })),
  );
  reportLimit("Size of functions.js", statSync(FILE).size / 1000, 320, "kB");
  reportLimit("Compiling and registering it, in a new process", median(starts), 30, "ms");
}

function limits() {
  const { milliseconds, where } = longestCell(BS);
  reportLimit(`Slowest call with cells of 32 767 characters (${where})`, milliseconds, 100, "ms");
  reportLimit("Slowest refusal of a request past the limits", slowestRefusal(BS), 1000, "ms");
}

async function univer() {
  const { rangeCall, nativeArray, nativeFilledDown } = await require("./univer").measure();
  reportRatio("Univer, 10 000 rows in one call, against the formula filled down", [rangeCall, nativeFilledDown], 0.2);
  reportRatio("The same, against the native array formula", [rangeCall, nativeArray], 1.2);
}

async function sent() {
  const visits = await require("./start").measureSent();
  ["npm start", "a plain host of `ballscrew site`"].forEach((server, index) => {
    reportLimit(`Sent on the sandbox's first visit, by ${server}`, visits[index].first / 1e6, 3, "MB");
    reportLimit("On the second visit", visits[index].second / 1e6, 0.02, "MB");
  });
}

async function start() {
  const { measureRestart, measureStart } = require("./start");
  const [ours, bare, released] = await measureStart();
  reportRatio("Until the sandbox takes input, against a bare Univer page", [ours, bare], 1.2);
  if (released) reportRatio("The same, against version 1.0", [ours, released], 0.5);
  else report("The same, against version 1.0", "not measured", "RELEASED is not set", "");
  reportLimit("`npm start` with nothing changed, until it serves", await measureRestart(), 3000, "ms");
}

async function edit() {
  const [ours, native] = await require("./edit").measureEdit();
  const target = `${shown(ours / native)}×, at most 2× or 100 ms`;
  const work = "An edited input until the axis sheet and the pane show it, against a native formula";
  report(work, `${shown(ours)} ms`, `${shown(native)} ms`, target, ours <= Math.max(100, 2 * native));
}

async function teaching() {
  const { worksheets, files } = await require("./teaching").measureTeaching();
  if (worksheets.length > 1) reportRatio("30 worksheets, against version 1.0", worksheets, 0.333);
  else report("30 worksheets, against version 1.0", `${shown(worksheets[0])} ms`, "RELEASED is not set", "");
  reportRatio("Marking 300 files, against 30", files, 12);
}

async function main() {
  const parts = {
    ranges,
    shortlist,
    axis,
    trace,
    growth,
    lookUps,
    bundle,
    limits,
    univer,
    sent,
    start,
    edit,
    teaching,
  };
  const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
  assert(
    wanted.every((name) => Object.hasOwn(parts, name)),
    `The parts are ${Object.keys(parts).join(", ")}.`,
  );
  console.log(`Node ${process.version}, ${os.cpus()[0]?.model}, ${os.availableParallelism()} cores\n`);
  console.log("| Work | Measured | Baseline | Target | |\n| --- | --- | --- | --- | --- |");
  for (const name of wanted) await parts[name]();
}

void main();
