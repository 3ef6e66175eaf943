import { figure } from "../../figures";
import { meanLoad, meanSpeed, type Phase, totalTurns } from "../../screw/duty";
import { RELIABILITY_FACTORS, reliabilityFactor } from "../../screw/factors";
import { lifeHours, lifeRevolutions, ratingForLife } from "../../screw/life";
import type { Dice } from "../dice";
import { namedNut, type NutName, ratingGiven } from "../nuts";
import { factorSlips, hoursSlips, ratingInDecanewtons, times } from "../slips";
import { clearOf, type Given, type Question, type Slip, tableText, topic, within } from "../topic";

/** Loads, speeds and shares of time, by phase. */
interface Cycle {
  readonly F: number[];
  readonly n: number[];
  readonly t: number[];
}

function phasesOf({ F, n, t }: Cycle): Phase[] {
  return F.map((load, index) => ({ load, speed: n[index] ?? 1, time: t[index] ?? 1 }));
}

export function cycleGivens(cycle: Cycle, names: readonly string[]): Given[] {
  return phasesOf(cycle).flatMap(({ load, speed, time }, index): Given[] => [
    [`F${index + 1}`, `${names[index]}: load`, load / 10, "daN"],
    [`n${index + 1}`, `${names[index]}: speed`, speed, "rpm"],
    [`t${index + 1}`, `${names[index]}: share of the time`, time, "%"],
  ]);
}

/** Plain, by time, and by revolutions. */
function arithmeticMeans({ F, n, t }: Cycle): number[] {
  const weightings = [phasesOf({ F, n: [], t: [] }), phasesOf({ F, n: [], t }), phasesOf({ F, n, t })];
  return weightings.map(
    (phases) => phases.reduce((sum, { load, speed, time }) => sum + load * speed * time, 0) / totalTurns(phases),
  );
}

/** Cubic, but plain or by time alone. */
function unweightedMeans({ F, t }: Cycle): number[] {
  return [[], t].map((shares) => meanLoad(phasesOf({ F, n: [], t: shares }), "both"));
}

/** Whether the wrong ways to average the loads can be told from each other and from the right one. */
export function meansDiffer(cycle: Cycle & { Fm: number }): boolean {
  const [arithmetic, unweighted] = [arithmeticMeans(cycle), unweightedMeans(cycle)];
  return clearOf(cycle.Fm, [...arithmetic, ...unweighted]) && arithmetic.every((mean) => clearOf(mean, unweighted));
}

export const meanSpeedQuestion: Question<Cycle, "nz"> = {
  symbol: "nz",
  text: "Mean speed",
  unit: "rpm",
  working: "Σ(n · t) / Σ(t)",
  solve: (cycle) => meanSpeed(phasesOf(cycle)),
  slips: [["The speeds are not weighted by their shares of time.", (_, solve) => solve({ t: [] })]],
};

export const meanLoadQuestion: Question<Cycle, "Fm"> = {
  symbol: "Fm",
  text: "Mean load",
  unit: "N",
  working: "∛(Σ(F^3 · n · t) / Σ(n · t))",
  solve: (cycle) => meanLoad(phasesOf(cycle), "both"),
  slips: [
    ["This is an arithmetic mean. Fatigue grows with the cube of the load, so the cubic mean is due.", arithmeticMeans],
    ["The loads are not weighted by speed. A load wears the nut by its revolutions, not by its time.", unweightedMeans],
    ["The cube root was not taken.", (_, solve) => solve() ** 3],
  ],
};

export const reducedLoadQuestion: Question<{ fd: number; Fm: number }, "Fred"> = {
  symbol: "Fred",
  text: "Load raised for shocks",
  unit: "N",
  working: "fd · Fm",
  solve: ({ fd, Fm }) => fd * Fm,
  slips: factorSlips("fd", "load factor"),
};

export const minutesLeftOut: Slip<{ nz: number }> = [
  "The 60 minutes of an hour are left out.",
  ({ nz }, solve) => solve({ nz: nz / 60 }),
];

export function dutyGivens({ Fm, nz }: { Fm: number; nz: number }): Given[] {
  return [
    ["Fm", "Mean load", Fm, "N"],
    ["nz", "Mean speed", nz, "rpm"],
  ];
}

export const meanLoadTopic = topic({
  title: "Mean load and speed",
  task: "The feed axis of a lathe roughs, finishes and returns. Reduce its cycle to the one load and the one speed that wear the nut just as much.",
  draw: (dice: Dice) => {
    const [F1, n1, t1, t2] = [
      dice.step(5000, 12_000, 100),
      dice.step(40, 200, 10),
      dice.step(15, 35),
      dice.step(35, 55),
    ];
    const F = [F1, dice.step(2000, 4500, 50), dice.step(400, 1200, 50)];
    const n = [n1, dice.step(250, 700, 10), dice.step(1000, 2000, 50)];
    return { F, n, t: [t1, t2, 100 - t1 - t2], F1, n1, t1, fd: dice.step(12, 15) / 10 };
  },
  givens: (v) => [...cycleGivens(v, ["Roughing", "Finishing", "Return"]), ["fd", "Load factor", v.fd]],
  questions: [
    meanSpeedQuestion,
    meanLoadQuestion,
    reducedLoadQuestion,
    {
      symbol: "w",
      text: "Share of the wear that roughing causes, from 0 to 1",
      unit: "",
      working: "(F1 / Fm)^3 · n1 · t1 / (100 · nz)",
      solve: ({ F1, Fm, n1, t1, nz }) => ((F1 / Fm) ** 3 * n1 * t1) / (100 * nz),
      slips: [
        times("This is a percentage; write it with its % sign, or as a share of 1.", 100),
        times("One load was taken in daN and the other in N.", 0.001),
      ],
    },
  ],
  sensible: (v) => meansDiffer(v) && clearOf(v.nz, [meanSpeed(phasesOf({ ...v, t: [] }))]),
});

// prettier-ignore
export const SINGLE_NUTS = [
  "3VNBK1 25x5", "4VNBK1 32x5", "4VNBK1 32x6", "3VNBK1 32x10", "4VNBK1 40x8", "3VNBK1 40x10", "4VNBK1 40x10",
  "4VNBK1 50x10", "4VNBK1 63x10",
] as const;

export const lifeTopic = topic({
  title: "Life",
  task: "A pallet transfer unit has a nut without preload. Maintenance wants to know how long it will last, and when to change it so that few fail in service.",
  draw: (dice: Dice) => {
    const [Fm, nz, fd] = [dice.step(500, 6000, 10), dice.step(150, 900, 10), dice.step(12, 15) / 10];
    const reliability = dice.step(95, 99);
    return { ...namedNut(dice.pick(SINGLE_NUTS)), Fm, nz, fd, reliability, fr: reliabilityFactor(reliability) };
  },
  givens: (v) => [
    ratingGiven(v),
    ["P", "Lead", v.P, "mm"],
    ...dutyGivens(v),
    ["fd", "Load factor", v.fd],
    ["R", "Reliability asked for", v.reliability, "%"],
    [
      "fr",
      "Life factor by reliability, ISO 3408-5",
      tableText(RELIABILITY_FACTORS.map((row) => [`${row.percent} %`, row.factor])),
    ],
  ],
  questions: [
    reducedLoadQuestion,
    {
      symbol: "L",
      text: "Life that nine nuts in ten reach",
      unit: "revolutions",
      working: "(C / Fred)^3 · 10^6",
      solve: ({ C, Fred }) => lifeRevolutions(C, Fred),
      slips: [
        ratingInDecanewtons,
        ["The load factor is left out.", ({ Fm }, solve) => solve({ Fred: Fm })],
        ["The load factor is applied twice.", ({ fd, Fred }, solve) => solve({ Fred: fd * Fred })],
        ["The exponent 10/3 is that of rollers; balls have 3.", ({ C, Fred }, solve) => solve() * Math.cbrt(C / Fred)],
      ],
    },
    {
      symbol: "Lh",
      text: "That life in hours",
      unit: "h",
      working: "L / (60 · nz)",
      solve: ({ L, nz }) => L / (60 * nz),
      slips: hoursSlips,
    },
    {
      symbol: "Ls",
      text: "That life as travel",
      unit: "km",
      working: "L · P / 10^6",
      solve: ({ L, P }) => (L * P) / 1e6,
    },
    {
      symbol: "LR",
      text: "Life at the reliability asked for",
      unit: "h",
      working: "fr · Lh",
      solve: ({ fr, Lh }) => fr * Lh,
      slips: factorSlips("fr", "life factor"),
    },
  ],
  sensible: (v) => within(v.Lh, 5000, 60_000),
});

/** Nuts of one lead, by rising C. */
const OFFERS: readonly (readonly NutName[])[] = [
  ["3VNBK1 20x5", "3VNBK1 25x5", "4VNBK1 32x5", "4VNBK1 50x5", "6VNBK1 40x5"],
  ["3VNBK1 25x6", "3VNBK1 32x6", "4VNBK1 32x6", "4VNBK1 50x6", "6VNBK1 40x6"],
  ["3VNBK1 32x10", "3VNBK1 40x10", "4VNBK1 40x10", "4VNBK1 63x10", "6VNBK1 50x10"],
];

export const nutChoiceTopic = topic({
  title: "Required rating and choice of nut",
  task: "A packaging machine must run for years on one nut without preload. Find the rating that it needs, and choose the nut with the least C that has it.",
  draw: (dice: Dice) => {
    const names = dice.pick(OFFERS);
    const [Fm, nz, fd] = [dice.step(600, 6000, 10), dice.step(150, 900, 10), dice.step(12, 15) / 10];
    return { names, ratings: names.map((name) => namedNut(name).C), Fm, nz, fd, Lreq: dice.step(10_000, 30_000, 1000) };
  },
  givens: (v) => [
    ...dutyGivens(v),
    ["fd", "Load factor", v.fd],
    ["Lreq", "Life asked for", v.Lreq, "h"],
    ...v.names.map((name, index) => ratingGiven(namedNut(name), `C${index + 1}`)),
  ],
  questions: [
    {
      symbol: "L",
      text: "Life asked for, in revolutions",
      unit: "revolutions",
      working: "60 · nz · Lreq",
      solve: ({ nz, Lreq }) => 60 * nz * Lreq,
      slips: [minutesLeftOut],
    },
    {
      symbol: "Creq",
      text: "Dynamic rating needed",
      unit: "N",
      working: "fd · Fm · ∛(L / 10^6)",
      solve: ({ fd, Fm, L, nz }) => ratingForLife(fd * Fm, nz, L / (60 * nz)),
      slips: [
        ...factorSlips("fd", "load factor"),
        ["Hours were put in where revolutions are due.", ({ Lreq }, solve) => solve({ L: Lreq })],
      ],
    },
    {
      symbol: "nut",
      text: "Name of the nut with the least C that is enough",
      unit: "",
      choices: ({ names }) => names,
      solve: ({ ratings, Creq }) => ratings.findIndex((C) => C >= Creq),
      working: ({ names, ratings, nut, Creq }) =>
        `${names[nut]} is the first with C ≥ ${figure(Creq)} N: it has ${figure(ratings[nut] ?? 0)} N`,
      slips: [
        ["This nut's C is less than the rating needed.", ({ ratings, nut }) => [...ratings.keys()].slice(0, nut)],
        [
          "This nut would last, but so would one with less C.",
          ({ ratings, nut }) => [...ratings.keys()].slice(nut + 1),
        ],
      ],
    },
    {
      symbol: "Lh",
      text: "Life of that nut, with its own C",
      unit: "h",
      working: "(C / (fd · Fm))^3 · 10^6 / (60 · nz)",
      known: ({ ratings, nut }) => ({ C: ratings[nut] }),
      solve: ({ ratings, nut, fd, Fm, nz }) => lifeHours(ratings[nut] ?? NaN, fd * Fm, nz),
      slips: [times(ratingInDecanewtons[0], 0.001), ...factorSlips("fd", "load factor"), ...hoursSlips],
    },
  ],
  sensible: (v) => v.nut > 0 && clearOf(v.Creq, v.ratings),
});
