import { TOPIC_KEYS } from "../../src/core/teaching/topics";
import { column, expectNear, failure, records, table } from "../support/functions";
import { calculate } from "./calculator";
import { answersOf, sheetOf, solveSheet } from "./student";

const VARIANTS = Array.from({ length: 1000 }, (_, index) => 240_001 + index);

const bs = (name: string, ...args) => table(name, ...args)[0][0];

function cycle(g, phases: number[]) {
  const [F, n, t] = ["F", "n", "t"].map((symbol) => column(...phases.map((phase) => g[symbol + phase])));
  return { nz: bs("MEANSPEED", n, t), Fm: bs("MEANLOAD", F, n, t) };
}

/** Every answer through the public functions, from the givens as printed (`g`) and the catalogue. */
const BY_FUNCTIONS = {
  "critical speed": ({ typed: g, nut }) => {
    const [d, n] = [bs("NUT", nut.d0, "root"), bs("RPM", g.v, g.P)];
    const at = [d, g.l, g.mounting];
    return [d, bs("CRITSPEED", ...at), bs("MAXSPEED", ...at, g.x), n, bs("MAXSPAN", d, g.mounting, n, null, g.x)];
  },
  buckling: ({ typed: g, given, nut }) => {
    const at = [bs("NUT", nut.d0, "root"), g.l, g.mounting];
    const permitted = bs("MAXLOAD", ...at, g.x);
    const least = bs("MINROOT", g.l, g.mounting, null, g.F, null, g.x);
    return [at[0], bs("BUCKLING", ...at), permitted, given.F / permitted, least];
  },
  "mean load": ({ typed: g, given }) => {
    const { nz, Fm } = cycle(g, [1, 2, 3]);
    const roughingAlone = cycle({ ...g, F2: 0, F3: 0 }, [1, 2, 3]).Fm;
    return [nz, Fm, given.fd * Fm, bs("LIFE", 50_000, Fm, nz) / bs("LIFE", 50_000, roughingAlone, nz)];
  },
  life: ({ typed: g, given }) => {
    const hours = bs("LIFE", g.C, g.Fm, g.nz, g.fd);
    const [turns, travel] = [bs("LIFEREV", g.C, g.Fm, g.fd), bs("LIFEKM", g.C, g.Fm, g.P, g.fd)];
    return [given.fd * given.Fm, turns, hours, travel, hours * bs("RELIABILITYFACTOR", g.R)];
  },
  "nut choice": ({ typed: g, nut }) => {
    const needed = bs("REQUIREDC", g.Fm, g.nz, g.Lreq, g.fd);
    const offers = [1, 2, 3, 4, 5].map((n) => ({ name: nut[`C${n}`], life: bs("LIFE", g[`C${n}`], g.Fm, g.nz, g.fd) }));
    const { name, life } = offers.sort((a, b) => a.life - b.life).find((offer) => offer.life >= parseFloat(g.Lreq))!;
    return [bs("LIFEREV", needed, g.Fm, g.fd), needed, name, life];
  },
  "static safety": ({ typed: g, given }) => {
    const factor = bs("HARDNESSFACTOR", g.H, "static");
    const safety = bs("STATICSAFETY", g.C0, g.Fmax, g.fd, factor);
    return [factor, factor * given.C0, safety, safety * given.Fmax];
  },
  preload: ({ typed: g }) => {
    const preload = bs("PRELOAD", g.Fmax, g.C);
    return [preload, ...table("NUTLOADS", g.Fm, preload)[0], bs("LIFEPRELOAD", g.C, g.Fm, g.nz, preload)];
  },
  stiffness: ({ typed: g, given, nut }) => {
    const d = bs("NUT", nut.d0, "root");
    const parts = [bs("SHAFTSTIFFNESS", d, g.l, g.mounting), bs("NUTSTIFFNESS", g.R, g.C, g.Fpr)];
    const total = bs("TOTALSTIFFNESS", column(...parts, g.Rb));
    return [d, ...parts, total, given.F / total];
  },
  heat: ({ typed: g, given }) => {
    const growth = bs("THERMALGROWTH", g.l, g.dT);
    return [growth, given.eperm - growth, bs("CLASSFOR", g.l, given.eperm - growth), bs("PRETENSION", g.d, g.dT)];
  },
  torque: ({ typed: g, given }) => {
    const [drive, back] = ["drive", "back"].map((flow) => bs("EFFICIENCY", g.d0, g.P, g.µ, flow));
    const [load, slope] = [9.80665 * given.m + given.Fg, given.P / Math.PI / given.d0];
    return [load, slope, drive, bs("TORQUE", load, g.P, drive), bs("HOLDTORQUE", g.m, g.P, back)];
  },
  "shaft end": ({ typed: g, given }) => {
    const torque = given.KA * bs("TORQUE", g.F, g.P, g.η);
    const d = bs("SHAFTDIAMETER", torque, "T3");
    const key = bs("KEYNAME", d, bs("SHAFTEND", d, "long") - 6);
    const least = d * (torque / bs("SHAFTTORQUE", d, "T3")) ** (1 / 3.5);
    return [torque, least, d, bs("KEYWAY", d, "b"), Number(key.split("×")[2])];
  },
  bolts: ({ typed: g, given, nut }) => {
    const force = given.F / bs("NUT", nut.F, "holes");
    const row = bs("BOLT", force, "static centric", "yield", g.grade, "minPreload");
    const fields = ["minPreload", "maxPreload", "size"];
    return [force, row, ...fields.map((field) => bs("BOLT", force, g.load, g.tightening, g.grade, field))];
  },
  axis: ({ typed: g, given, nut }) => {
    const { nz, Fm } = cycle(g, [1, 2]);
    const mounting = { 121: "1-1", 189: "2-1", 274: "2-2" }[given.kn / 1e6];
    const duty = [1, 2].map((phase) => [g[`F${phase}`], g[`n${phase}`], g[`t${phase}`]]);
    const spec = `length=${given.l}; mounting=${mounting}; life=${given.Lreq}; load factor=${given.fd}`;
    const [avia, micron] = [nut.CA, nut.CM].map((name) => passesCheck(name, duty, spec));
    const offer = avia && micron ? "both" : avia ? "AVIA" : micron ? "MICRON" : "neither";
    return [nz, Fm, bs("REQUIREDC", Fm, nz, g.Lreq, g.fd), bs("MINROOT", g.l, mounting, g.n2, g.F1), offer];
  },
  "support bearing": ({ typed: g, given }) => {
    const life = bs("BEARINGLIFE", g.Ca, g.Fm, g.nz, g.Fv, g.fd);
    const [liftOff, row] = [Math.sqrt(8) * given.Fv, (given.Ca / bs("REQUIREDC", 1000, g.nz, life)) * 1000];
    return [liftOff, given.fd * given.Fm, row, life, yesIf(life >= given.Lreq && given.Fmax <= liftOff)];
  },
  press: ({ typed: g, given: { sa, sp, P, Zreq, S0req } }) => {
    const Fm = bs("MEANLOAD", column(g.Fa, g.Fp, g.Fa), column(100, 100, 100), column(sa, sp, sa + sp));
    const turns = (sa + sp + (sa + sp)) / P;
    const [cycles, safety] = [bs("LIFEREV", g.C, Fm, g.fd) / turns, bs("STATICSAFETY", g.C0, g.Fp, g.fd)];
    return [turns, Fm, cycles, safety, yesIf(cycles >= Zreq && safety >= S0req)];
  },
  lift: ({ typed: g, given: { m, v, ta, J, P, fb, x, TM, TB } }) => {
    const [n, steady] = [bs("RPM", g.v, g.P), bs("TORQUE", 9.80665 * m, g.P, g.η)];
    // The work of the extra torque over the ramp is the kinetic energy at its end.
    const spin = (n * Math.PI) / 30;
    const peak = steady + (J * spin ** 2 + m * (v / 60_000) ** 2) / (spin * ta);
    const hold = fb * bs("HOLDTORQUE", g.m, P, g.η);
    return [n, steady, peak, hold, yesIf(peak <= x * TM && hold <= TB)];
  },
};

const yesIf = (holds: boolean) => (holds ? "yes" : "no");

function passesCheck(name: string, duty, spec: string) {
  return records("CHECK", name, duty, spec)[0].verdict === "ok";
}

const between = (value: number, least: number, most: number) => value >= least && value <= most;

/** What an engineer would expect of the givens and the answers together. */
const SENSIBLE = {
  "critical speed": (v) => v.n * v.d0 <= 80_000 && v.l / v.d0 <= 70 && between(v.ncr, 200, 10_000),
  // Euler's formula needs the stress to stay elastic.
  buckling: (v) => v.Fcr / ((Math.PI / 4) * v.d ** 2) < 235 && between(v.u, 0.25, 1.5),
  "mean load": (v) => between(v.t1 + v.t2 + v.t3, 100, 100) && v.t3 > 0 && between(v.Fm, v.F3, v.F1) && v.w < 1,
  life: (v) => between(v.Lh, 4000, 70_000) && v.Fred < v.C / 3,
  "nut choice": (v) => between(v.Lh / v.Lreq, 1.1, 3),
  "static safety": (v) => between(v.S0, 1.05, 5) && between(v.fh0, 0.47, 0.92),
  preload: (v) => v.Fm2 > 0 && v.Fpr <= 0.1 * v.C && v.Fm < v.Fmax && between(v.Lh, 5000, 70_000),
  stiffness: (v) => between(v.delta, 1, 100) && v.F <= 3 * v.Fpr,
  heat: (v) => v.e > 0 && v.Ft / ((Math.PI / 4) * v.d ** 2) < 15 && v.l < bs("MAXLENGTH", v.d0, v.class),
  torque: (v) => between(v.η, 0.85, 0.95) && between(v.Th, 0.5, v.T) && v.T < 25,
  "shaft end": (v, nut) => v.d < bs("NUT", nut.P, "root") && v.lk > v.b,
  bolts: (v, nut) => Number(v.size.slice(1)) < bs("NUT", nut.F, "holeDiameter") && v.F < bs("NUT", nut.F, "C0") / 2,
  axis: (v) => between(v.dmin, 15, 60) && between(v.Creq, 9000, 80_000),
  "support bearing": (v) => between(v.Frow, v.Fv, v.Fv + v.Fred) && v.Fred < v.Flift && v.Frow < v.Ca / 3,
  press: (v) => between(v.Fm, v.Fa, v.Fp) && v.S0 > 1.5 && v.sp > 3 * v.P,
  lift: (v) => v.Tpeak > v.T && v.Thold < 2 * v.T && v.n <= 3000,
};

function expectAnswers(actual: unknown[], expected: unknown[]) {
  if (actual.length !== expected.length) expect(actual).toEqual(expected);
  expected.forEach((answer, index) => {
    const off = typeof answer === "number" ? Math.abs((actual[index] as number) / answer - 1) : NaN;
    if (!(off < 1e-9) && actual[index] !== answer) expect(actual).toEqual(expected);
  });
}

const verdicts = (topic, variant, answers) => records("GRADE", topic, variant, [answers]).map(({ verdict }) => verdict);

describe.each(TOPIC_KEYS)("1000 variants of %s", (topic) => {
  let variants;
  beforeAll(() => {
    variants = VARIANTS.map((id) => ({ id, sheet: sheetOf(topic, id), answers: answersOf(topic, id) }));
  });

  test("agree with the worksheet functions", () => {
    for (const { sheet, answers } of variants) expectAnswers(Object.values(answers), BY_FUNCTIONS[topic](sheet));
  });

  test("can be solved from the sheet alone", () => {
    for (const { id, answers } of variants) expectAnswers(solveSheet(topic, id), Object.values(answers));
  });

  test("are physically sensible, and nearly all different", () => {
    const odd = variants.filter(({ sheet, answers }) => !SENSIBLE[topic]({ ...sheet.given, ...answers }, sheet.nut));
    expect(odd.slice(0, 1)).toEqual([]);
    expect(new Set(variants.map(({ sheet }) => JSON.stringify(sheet.given))).size).toBeGreaterThan(960);
  });

  test("are marked correct when every step is rounded to four digits", () => {
    const written = (value) => Number(value.toPrecision(4));
    const failed = VARIANTS.filter((id) =>
      verdicts(topic, id, solveSheet(topic, id, { written })).some((verdict) => verdict !== "correct"),
    );
    expect(failed).toEqual([]);
  });

  test("show a working whose numbers give the answer", () => {
    for (const id of VARIANTS.slice(0, 50)) {
      for (const { symbol, value, working } of records("SOLUTION", topic, id)) {
        if (working.startsWith(`${symbol} = `)) expectNear(calculate(working.split(" = ")[2]), value);
        else expect(working).not.toMatch(/undefined|NaN|^$/);
      }
    }
  });
});

test.each([
  ["nut choice", ["Creq"], 2],
  ["heat", ["e"], 2],
  ["shaft end", ["dmin"], 2],
  ["bolts", ["FA"], 1],
  ["axis", ["Creq", "dmin"], 4],
  ["support bearing", ["Flift", "Lh"], 4],
  ["press", ["Z", "S0"], 4],
  ["lift", ["Tpeak", "Thold"], 4],
])("in %s, no correct %s flips what is read from the table", (topic, symbols, place) => {
  for (const id of VARIANTS) {
    const [low, high] = [0.98, 1.02].map((by) => {
      const written = (value, symbol) => (symbols.includes(symbol) ? by * value : value);
      return solveSheet(topic, id, { written })[place];
    });
    if (low !== high) expect([id, low]).toEqual([id, high]);
  }
});

test.each([
  ["nut choice", "nut", 12],
  ["heat", "class", 3],
  ["bolts", "size", 4],
  ["axis", "offer", 4],
  ["support bearing", "passes", 2],
  ["press", "passes", 2],
  ["lift", "passes", 2],
])("in %s, no one %s is a safe guess", (topic, symbol, least) => {
  const counts = new Map();
  for (const id of VARIANTS) {
    const answer = answersOf(topic, id)[symbol];
    counts.set(answer, (counts.get(answer) ?? 0) + 1);
  }
  expect(counts.size).toBeGreaterThanOrEqual(least);
  expect(Math.max(...counts.values())).toBeLessThan(600);
});

test("each of the sixteen topics has two to five questions, and no symbol twice", () => {
  const topics = records("EXERCISE").map(({ topic }) => topic as string);
  expect(topics).toHaveLength(16);
  for (const topic of topics) {
    const symbols = records("EXERCISE", topic).map(({ symbol }) => symbol);
    expect(new Set(symbols).size).toBe(symbols.length);
    expect(between(sheetOf(topic, 1).questions.length, 2, 5)).toBe(true);
  }
});

test.each(["Critical Speed", " critical-speed ", "obroty krytyczne", "Критическая скорость"])(
  "a topic may be written %j",
  (topic) => expect(table("EXERCISE", topic)).toEqual(table("EXERCISE", "critical speed", 1)),
);

test.each([
  [/^#N\/A topic must be .* "buckling"; got "bukling"/, "EXERCISE", "bukling"],
  [/^#N\/A topic must be/, "EXERCISE", "constructor"],
  [/^#VALUE! topic is needed/, "SOLUTION", null, 1],
  [/^#VALUE! variant is needed/, "SOLUTION", "life", " "],
  [/^#VALUE! variant must be one cell/, "SOLUTION", "life", column(1, 2)],
  [/^#VALUE! variant .* write it as text/, "SOLUTION", "life", 1234567890123456],
  [/^#N\/A/, "EXERCISE", "life", { code: "#N/A" }],
])("bad input is refused with %s", (message, name, ...args) => {
  expect(failure(name, ...args)).toMatch(message);
});
