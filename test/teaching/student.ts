import { records } from "../support/functions";
import { calculate } from "./calculator";

/** What a student multiplies by to get mm and N. */
const SCALES = { m: 1000, "m/min": 1000, daN: 10, kN: 1000, "daN/µm": 10, "daN/mm²": 10, "10⁶ rpm·mm": 1e6 };

const CODES = { "fixed-free": "2-0", "supported-supported": "1-1", "fixed-supported": "2-1", "fixed-fixed": "2-2" };

const entries = (text: string) => text.split("; ").map((entry) => entry.split(": "));
const entry = (text: string, key) => entries(text).find(([name]) => name === String(key))![1];

/** One variant as BS.EXERCISE prints it. `given` is in mm and N; `typed` has each figure with its printed unit. */
export function sheetOf(topic: string, variant) {
  const [, ...rows] = records("EXERCISE", topic, variant);
  const givens = rows.filter(({ value }) => value !== "");
  const bySymbol = (read) => Object.fromEntries(givens.map((row) => [row.symbol, read(row)]));
  return {
    questions: rows.filter(({ value }) => value === ""),
    given: bySymbol(({ value, unit }) => (typeof value === "number" ? value * (SCALES[unit] ?? 1) : value)),
    typed: bySymbol(({ value, unit }) => `${value} ${unit}`.trim()),
    nut: bySymbol(({ text }) => /(\dVNB|OMB).*/.exec(text)?.[0]),
  };
}

export function answersOf(topic: string, variant) {
  return Object.fromEntries(records("SOLUTION", topic, variant).map(({ symbol, value }) => [symbol, value]));
}

function hardnessRows(v) {
  const rows = entries(v["table 3.3"]).map((row) => row.map(Number));
  const softer = rows.findIndex(([hardness]) => hardness < v.H);
  return { H1: rows[softer][0], f1: rows[softer][1], H2: rows[softer - 1][0], f2: rows[softer - 1][1] };
}

/** The symbols that a student reads from the sheet's tables before starting. */
const READINGS = {
  "critical speed": (v) => ({ k: Number(entry(v.k, CODES[v.mounting])) * 1e6 }),
  buckling: (v) => ({ k: Number(entry(v.k, CODES[v.mounting])) * 10 }),
  life: (v) => ({ fr: Number(entry(v.fr, `${v.R} %`)) }),
  "static safety": hardnessRows,
  stiffness: (v) => ({ k: Number(entry(v.k, v.mounting === "fixed-fixed" ? "two fixed ends" : "one fixed end")) }),
};

const forces = (v) => entries(v.rows).map(([force]) => Number(force.replace(" ", "")));
const onFrom = (v, force, steps) => forces(v)[forces(v).indexOf(force) + Number(steps)];

/** The questions without a formula, answered from the sheet's tables. */
const LOOK_UPS = {
  nut: (v, nuts) => {
    const symbol = ["C1", "C2", "C3", "C4", "C5"].filter((each) => v[each] >= v.Creq).sort((a, b) => v[a] - v[b])[0];
    v.C = v[symbol];
    return nuts[symbol];
  },
  class: (v) => {
    const row = v[`Ep${[630, 800, 1000, 1250, 1600].find((upTo) => v.l <= upTo)}`];
    return [5, 3, 1].find((each) => Number(entry(row, `class ${each}`)) <= v.e);
  },
  d: (v) => Number(entries(v.ends).find(([d]) => Number(d) >= v.dmin)![0]),
  b: (v) => Number(entries(v.keys).find(([range]) => v.d <= Number(range.split(" to ")[1]))![1]),
  lk: (v) => Number(v.lengths.split("; ").findLast((length) => Number(length) <= Number(entry(v.ends, v.d)) - 6)),
  Frow: (v) => forces(v).find((force) => force > v.FA),
  FMmin: (v) => onFrom(v, v.Frow, entry(v["step B"], v.load)),
  FMmax: (v) => onFrom(v, v.FMmin, entry(v["step C"], v.tightening)),
  size: (v) => entries(v.rows)[forces(v).indexOf(v.FMmax)][1].split("/")[["12.9", "10.9", "8.8"].indexOf(v.grade)],
  passes: (v, _, text: string) => {
    const conditions = /with (.*)\?/.exec(text)![1].split(" and ");
    const holds = (condition: string) => {
      const [left, right] = condition.split(/[≤≥]/).map((side) => workedOut(side, v));
      return condition.includes("≤") ? left <= right : left >= right;
    };
    return conditions.every(holds) ? "yes" : "no";
  },
  offer: (v) => {
    const [avia, micron] = [v.CA >= v.Creq && v.dA >= v.dmin, v.CM >= v.Creq && v.dM >= v.dmin];
    return avia && micron ? "both" : avia ? "AVIA" : micron ? "MICRON" : "neither";
  },
};

function workedOut(formula: string, v): number {
  const phases = [1, 2, 3].filter((phase) => `F${phase}` in v);
  const summed = formula.replace(
    /Σ\(([^()]*)\)/g,
    (_, term) => `(${phases.map((phase) => term.replace(/[Fnt]/g, `$&${phase}`)).join(" + ")})`,
  );
  return calculate(summed.replace(/\p{L}[\p{L}\d]*/gu, (symbol) => (symbol in v ? `(${v[symbol]})` : symbol)));
}

/**
 * Solves a variant from the printed sheet alone, as a student with a calculator would. `misread` changes the givens
 * first, and `written` is what the student makes of each result before going on with it.
 */
export function solveSheet(topic: string, variant, { misread = () => ({}), written = (value) => value } = {}) {
  const { questions, given, nut } = sheetOf(topic, variant);
  const v = { ...given, ...READINGS[topic]?.(given) };
  Object.assign(v, misread(v));
  return questions.map(({ symbol, text }) => {
    const formula = text.split(`: ${symbol} = `)[1];
    return (v[symbol] = formula ? written(workedOut(formula, v), symbol) : LOOK_UPS[symbol](v, nut, text));
  });
}
