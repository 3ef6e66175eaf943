import { meanLoad } from "../../screw/duty";
import { lifeRevolutions } from "../../screw/life";
import { conclusion, type Condition, worthAsking } from "../conclusion";
import type { Dice } from "../dice";
import { namedNut, ratingGiven } from "../nuts";
import { factorSlips, ratingInDecanewtons, times } from "../slips";
import { topic, within } from "../topic";

const conditions = (v: Record<"Zreq" | "Z" | "S0req" | "S0", number>): Condition[] => [
  ["Zreq", v.Zreq, "Z", v.Z],
  ["S0req", v.S0req, "S0", v.S0],
];

export const pressTopic = topic({
  title: "A press cycle",
  task: "A servo press approaches under a light load, presses over the last part of its stroke, and returns all the way under the light load. Find how many cycles the nut lasts, and whether it will do.",
  draw: (dice: Dice) => {
    const nut = namedNut(dice.pick(["4VNBK1 32x10", "4VNBK1 40x10", "4VNBK1 50x10", "6VNBK1 50x10", "4VNBK1 63x12"]));
    const strokes = { sa: dice.step(100, 250, 5), sp: dice.step(40, 70) };
    const loads = { Fa: dice.step(500, 2000, 50), Fp: dice.step(12_000, 45_000, 500), fd: dice.step(12, 15) / 10 };
    return { ...nut, ...strokes, ...loads, Zreq: dice.step(300_000, 1_500_000, 50_000), S0req: dice.step(6, 8) / 2 };
  },
  givens: (v) => [
    ratingGiven(v),
    ["C0", "Its static rating", v.C0 / 10, "daN"],
    ["P", "Lead", v.P, "mm"],
    ["sa", "Approach stroke", v.sa, "mm"],
    ["sp", "Pressing stroke", v.sp, "mm"],
    ["Fa", "Load on the approach and the return", v.Fa, "N"],
    ["Fp", "Load while pressing", v.Fp / 1000, "kN"],
    ["fd", "Load factor", v.fd],
    ["Zreq", "Life asked for", v.Zreq, "cycles"],
    ["S0req", "Static safety asked for", v.S0req],
  ],
  questions: [
    {
      symbol: "U",
      text: "Revolutions in one cycle",
      unit: "revolutions",
      working: "2 · (sa + sp) / P",
      solve: ({ sa, sp, P }) => (2 * (sa + sp)) / P,
      slips: [
        times("The return is left out.", 0.5),
        ["The pressing stroke is left out.", (_, solve) => solve({ sp: 0 })],
      ],
    },
    {
      symbol: "Fm",
      text: "Mean load, by travel",
      unit: "N",
      working: "∛((Fp^3 · sp + Fa^3 · (2 · sa + sp)) / (2 · (sa + sp)))",
      solve: ({ Fp, Fa, sa, sp }) =>
        meanLoad(
          [
            { load: Fp, speed: 1, time: sp },
            { load: Fa, speed: 1, time: 2 * sa + sp },
          ],
          "both",
        ),
      slips: [
        [
          "This is an arithmetic mean. Fatigue grows with the cube of the load, so the cubic mean is due.",
          ({ Fp, Fa, sa, sp }) => (Fp * sp + Fa * (2 * sa + sp)) / (2 * (sa + sp)),
        ],
        times("The return is left out of the travel.", Math.cbrt(2)),
        ["The pressing load was taken in kN as if it were in N.", ({ Fp }, solve) => solve({ Fp: Fp / 1000 })],
      ],
    },
    {
      symbol: "Z",
      text: "Life in cycles",
      unit: "cycles",
      working: "(C / (fd · Fm))^3 · 10^6 / U",
      solve: ({ C, fd, Fm, U }) => lifeRevolutions(C, fd * Fm) / U,
      slips: [
        ...factorSlips("fd", "load factor"),
        ratingInDecanewtons,
        ["This is the life in revolutions; cycles are asked for.", (_, solve) => solve({ U: 1 })],
      ],
    },
    {
      symbol: "S0",
      text: "Static safety while pressing",
      unit: "",
      working: "C0 / (fd · Fp)",
      solve: ({ C0, fd, Fp }) => C0 / (fd * Fp),
      slips: [
        ...factorSlips("fd", "load factor"),
        [
          "This uses the mean load. One overload dents the track, so the greatest is due.",
          ({ Fm }, solve) => solve({ Fp: Fm }),
        ],
        times("The rating was taken in daN as if it were in N: 1 daN is 10 N.", 0.1),
      ],
    },
    conclusion("Does the nut pass, with Z ≥ Zreq and S0 ≥ S0req?", conditions),
  ],
  sensible: (v) => worthAsking(conditions(v), 0.45, 1.7) && within(v.Fp / v.C, 0.3, 0.75),
});
