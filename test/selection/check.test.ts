import fc from "fast-check";
import { printedNuts } from "../../src/core/catalogue/makers";
import { duties, methods, mountings } from "../support/arbitraries";
import { expectNear, number, table } from "../support/functions";
import { checks, DUTY, NUT, SPEC } from "./axis";

const rated = fc.constantFrom(...printedNuts().filter((nut) => nut.C !== undefined));
const figureIn = (advice: unknown, pattern: RegExp) => Number(pattern.exec(String(advice))![1].replaceAll(" ", ""));

test("the worked example", () => {
  const [heads] = table("CHECK", NUT, DUTY, SPEC);
  expect(heads).toEqual(["check", "value", "limit", "unit", "utilisation", "verdict", "advice"]);
  const rows = checks(NUT, DUTY, SPEC);
  expect(Object.keys(rows)).toEqual([
    "overall",
    "life",
    "static load",
    "buckling",
    "critical speed",
    "dn",
    "screw length",
  ]);
  expect(rows.overall).toMatchObject({ value: "life", verdict: "ok" });
  for (const [check, value, limit] of [
    ["life", 22_999, 20_000],
    ["static load", 16_000, 96_500],
    ["buckling", 8000, 92_801],
    ["critical speed", 1500, 3570],
    ["dn", 60_000, 80_000],
  ] as const) {
    expectNear(rows[check].value, value);
    expectNear(rows[check].limit, limit);
  }
  expectNear(rows.overall.utilisation, 20_000 / 22_999);
});

test("each row can be reproduced with the single-value functions", () =>
  fc.assert(
    fc.property(
      rated,
      duties,
      mountings,
      methods,
      fc.integer({ min: 20, max: 400 }),
      (nut, duty, mounting, method, stroke) => {
        const [F, n, t] = [0, 1, 2].map((index) => duty.map((phase) => [phase[index]]));
        const [Fmax, top] = [F, n].map((cells) => Math.max(...cells.map(([cell]) => Math.abs(cell))));
        // The preload is a third of it, and LIFEPRELOAD takes one under 1 N for a share of C.
        fc.pre(Fmax >= 3 && Fmax < 10 * nut.C!);
        const spec = `length=1500; mounting=${mounting}; life=9000; method=${method}; stroke=${stroke}; hardness=55; reliability=95; load factor=1.4`;
        const rows = checks(nut.name, duty, spec);
        const factors = [
          1.4,
          number("HARDNESSFACTOR", 55),
          number("STROKEFACTOR", stroke, nut.circuits ?? 6, nut.lead),
        ];
        const nz = number("MEANSPEED", n, t);
        const worseWay = Math.max(number("MEANLOAD", F, n, t, "positive"), number("MEANLOAD", F, n, t, "negative"));
        const life = rows.preload
          ? number("LIFEPRELOAD", nut.C, number("MEANLOAD", F, n, t), nz, rows.preload.value, ...factors)
          : number("LIFE", nut.C, worseWay, nz, ...factors);
        expect(rows.preload !== undefined).toBe(nut.preload === "always");
        expectNear(rows.life.value, 0.62 * life, 1e-9);
        expectNear(rows["static load"].limit, 0.87 * nut.C0!, 1e-9);
        expectNear(rows.buckling.limit, number("MAXLOAD", nut.root, 1500, mounting, 0.5, method), 1e-9);
        expectNear(rows["critical speed"].limit, number("MAXSPEED", nut.root, 1500, mounting, 0.8, method), 1e-9);
        expect([rows.buckling.value, rows.dn.value]).toEqual([Fmax, top * nut.d0]);
      },
    ),
  ));

describe("following the advice passes, and only just", () => {
  const own = (C: number, root: number) => [
    ["name", "d0", "lead", "C", "C0", "root"],
    ["mine", 80, 10, C, 200_000, root],
  ];
  const expectJustPasses = (row: Record<string, unknown>) => {
    expect(row.verdict).toBe("ok");
    expect(row.utilisation).toBeGreaterThan(0.96);
  };

  test("the rating", () => {
    const needed = figureIn(checks("mine", DUTY, SPEC, own(20_000, 34)).life.advice, /C of ([\d ]+) N needed/);
    expectJustPasses(checks("mine", DUTY, SPEC, own(needed, 34)).life);
  });

  test.each(["critical speed", "buckling", "stiffness"])("the root for %s", (check) => {
    const spec = "length=2200; mounting=1-1; life=100; stiffness=60";
    const root = figureIn(checks("mine", DUTY, spec, own(50_000, 20))[check].advice, /root of ([\d.]+) mm/);
    const row = checks("mine", DUTY, spec, own(50_000, root))[check];
    // The stiffness of this nut is not given, so the shaft alone can only stop failing.
    if (check === "stiffness") expect(row.verdict).toBe("unknown");
    else expectJustPasses(row);
  });

  test("the mounting, the lead and the length", () => {
    const feeds = [
      ["load", "feed [m/min]", "time"],
      [1000, 15, 1],
    ];
    const { advice } = checks(NUT, feeds, "length=2000; mounting=2-1; life=100")["critical speed"];
    // 0.8·189e6·34/2000² = 1285 rpm, so 15 m/min needs a lead of 11.67 mm.
    expect(advice).toBe("Needs a root of 39.7 mm, mounting 2-2, a lead of 11.7 mm or a length of at most 1850 mm.");
  });
});

test("what a maker does not publish is unknown, never a pass", () => {
  expect(checks("OMB25 40x10", DUTY, SPEC)).toMatchObject({
    overall: { verdict: "unknown" },
    life: { value: "", verdict: "unknown" },
    "static load": { limit: "", verdict: "unknown" },
  });
  expect(checks("OMB50 4+4-40x10", DUTY, `${SPEC}; stiffness=100`).stiffness).toMatchObject({
    value: "",
    verdict: "unknown",
  });
  // The shaft alone gives 148 N/µm.
  expect(checks("OMB50 4+4-40x10", DUTY, `${SPEC}; stiffness=200`).stiffness.verdict).toBe("fails");
  expect(checks("OMB25 40x10", DUTY, "length=5000; mounting=2-1; life=1").overall.verdict).toBe("fails");
});

test("stiffness is shaft, nut and supports in series", () => {
  const { stiffness, preload } = checks("4VNBK3 40x10", DUTY, `${SPEC}; stiffness=100; support stiffness=1200`);
  const nut = number("NUTSTIFFNESS", number("NUT", "4VNBK3 40x10", "stiffness"), 39_700, preload.value, 5);
  expectNear(stiffness.value, 1 / (1 / 158.88 + 1 / nut + 1 / 1200));
});

test("no backlash rules out a plain nut and preloads an optional one", () => {
  const spec = `${SPEC}; backlash=none`;
  expect(checks(NUT, DUTY, spec)).toMatchObject({ overall: { value: "backlash", verdict: "fails" } });
  expect(checks("OMB45 40x10", DUTY, SPEC).preload).toBeUndefined();
  expectNear(checks("OMB45 40x10", DUTY, spec).preload.value, 8000 / 3);
});

test.each([
  ["4VNBK3 40x10", "", 8000 / 3, 0.15 * 39_700, "ok"],
  ["4VNBK3 40x10", "preload=5%", 1985, 5955, "ok"],
  ["4VNBK3 40x10", "preload=0.05", 1985, 5955, "ok"],
  ["4VNBK3 40x10", "preload=7 kN", 7000, 5955, "fails"],
  ["OMB45 40x10", "backlash=none; preload=6%", 0.06 * 64_900, 0.05 * 64_900, "fails"],
  ["OMB50 4+4-40x10", "preload=10 %", 5400, 5400, "ok"],
])("the preload of %s with %j", (name, keys, value, limit, verdict) => {
  const { preload } = checks(name, DUTY, `${SPEC}; ${keys}`);
  expectNear(preload.value, value);
  expectNear(preload.limit, limit);
  expect(preload.verdict).toBe(verdict);
  expect(/unloads/.test(String(preload.advice))).toBe(3 * value < 7999);
});

test("lead error, travel and screw length", () => {
  const rows = checks(NUT, DUTY, `${SPEC}; class=3; stroke=1000; lead error=20; screw length=1300`);
  expect(rows["lead error"]).toMatchObject({ value: 21, limit: 20, verdict: "fails", advice: "Needs class 1." });
  expect(rows.travel).toMatchObject({ value: 1000 + number("NUT", NUT, "length"), limit: 1300, verdict: "ok" });
  expect(rows["screw length"]).toMatchObject({ value: 1300, limit: 1200, verdict: "ask" });
  expect(checks(NUT, DUTY, `${SPEC}; class=3; screw length=1300`).overall).toMatchObject({
    value: "life",
    verdict: "ask",
  });
  expect(checks("OMB45 40x10", DUTY, SPEC)["screw length"].limit).toBe(12_000);
  expect(checks(NUT, DUTY, `${SPEC}; screw length=900`)["screw length"].advice).toMatch(/shorter than the unsupported/);
});

test("buckling has its own length and mounting, and none for a pulled screw", () => {
  expectNear(checks(NUT, DUTY, `${SPEC}; buckling length=600; buckling mounting=2-2`).buckling.limit, 8 * 92_801);
  expect(checks(NUT, DUTY, `${SPEC}; buckling mounting=none`).buckling).toMatchObject({
    limit: "",
    utilisation: 0,
    verdict: "ok",
  });
});

test.each([
  ["no load", [[0, 1000, 1]], /no load/],
  ["no motion", [[5000, 0, 1]], /no motion/],
])("a cycle with %s has no fatigue limit", (_, duty, advice) => {
  const rows = checks(NUT, duty, SPEC);
  expect(rows.life).toMatchObject({ value: "", verdict: "ok", advice: expect.stringMatching(advice) });
  expect(rows.overall.verdict).toBe("ok");
});

test("loads in one direction only give the same life whichever it is", () => {
  for (const load of [3000, -3000]) expectNear(checks(NUT, [[load, 720, 1]], SPEC).life.value, 31_044);
});

test("a load at standstill counts as the greatest, but not for life", () => {
  const rows = checks(
    NUT,
    [
      [3000, 1440, 1],
      [60_000, 0, 1],
    ],
    SPEC,
  );
  expectNear(rows.life.value, 31_044);
  expect(rows.overall).toMatchObject({ value: "static load", verdict: "fails" });
});
