import { LIFT_OFF } from "../../screw/bearingLife";
import { lifeHours } from "../../screw/life";
import { conclusion, type Condition, worthAsking } from "../conclusion";
import type { Dice } from "../dice";
import { hoursSlips, times } from "../slips";
import { clearOf, topic, within } from "../topic";
import { dutyGivens, reducedLoadQuestion } from "./life";

/** Bore, Ca and preload of NSK's pairs. The exercise keeps its own copy, so that a corrected table changes no task. */
const PAIRS = [
  [20, 21_900, 2150],
  [25, 28_500, 3150],
  [30, 29_200, 3350],
  [35, 31_000, 3800],
  [40, 59_000, 5000],
] as const;

const conditions = (v: Record<"Lreq" | "Lh" | "Fmax" | "Flift", number>): Condition[] => [
  ["Lreq", v.Lreq, "Lh", v.Lh],
  ["Fmax", v.Fmax, "Flift", v.Flift],
];

export const bearingTopic = topic({
  title: "A support bearing",
  task: "The fixed end of a feed screw runs in a preloaded pair of angular contact bearings. An axial load adds to the preload of one row and relieves the other. Find whether the pair lasts, and stays free of play under the greatest load.",
  draw: (dice: Dice) => {
    const [bore, Ca, Fv] = dice.pick(PAIRS);
    const load = (from: number, to: number): number => 100 * Math.round((Fv * dice.step(from, to)) / 10_000);
    const duty = { Fm: load(60, 150), nz: dice.step(100, 600, 10), fd: dice.step(12, 15) / 10 };
    return { bore, Ca, Fv, ...duty, Fmax: load(130, 320), Lreq: dice.step(10_000, 30_000, 1000) };
  },
  givens: (v) => [
    ["Ca", `Axial dynamic rating of the pair, bore ${v.bore} mm`, v.Ca / 1000, "kN"],
    ["Fv", "Its preload", v.Fv, "N"],
    ...dutyGivens(v),
    ["fd", "Load factor", v.fd],
    ["Fmax", "Greatest load, shocks included", v.Fmax / 1000, "kN"],
    ["Lreq", "Life asked for", v.Lreq, "h"],
  ],
  questions: [
    {
      symbol: "Flift",
      text: "Load at which the relieved row lifts off",
      unit: "N",
      working: "2^1.5 · Fv",
      solve: ({ Fv }) => LIFT_OFF * Fv,
      slips: [["Twice the preload holds for linear springs. Balls stiffen under load.", ({ Fv }) => 2 * Fv]],
    },
    reducedLoadQuestion,
    {
      symbol: "Frow",
      text: "Load on the loaded row",
      unit: "N",
      working: "Fv · (1 + Fred / Flift)^1.5",
      solve: ({ Fv, Fred, Flift }) => Fv * (1 + Fred / Flift) ** 1.5,
      slips: [
        ["The whole load was added to the preload, but the other row is relieved of a part.", (v) => v.Fv + v.Fred],
        ["The exponent 1.5 is left out.", ({ Fv, Fred, Flift }) => Fv * (1 + Fred / Flift)],
      ],
    },
    {
      symbol: "Lh",
      text: "Life of that row",
      unit: "h",
      working: "(Ca / Frow)^3 · 10^6 / (60 · nz)",
      solve: ({ Ca, Frow, nz }) => lifeHours(Ca, Frow, nz),
      slips: [
        ["The preload is left out: the row carries more than the outer load.", (v, solve) => solve({ Frow: v.Fred })],
        times("The rating was taken in kN as if it were in N.", 1e-9),
        ...hoursSlips,
      ],
    },
    conclusion("Does the pair pass, with Lh ≥ Lreq and Fmax ≤ Flift?", conditions),
  ],
  sensible: (v) =>
    worthAsking(conditions(v), 0.45, 1.3) &&
    within(v.Fred / v.Flift, 0.3, 0.7) &&
    within(v.Fred / v.Fmax, 0, 0.7) &&
    clearOf(v.Frow, [v.Fv + v.Fred]),
});
