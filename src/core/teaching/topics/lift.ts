import { GRAVITY } from "../../figures";
import { driveTorque, holdingTorque, massInertia } from "../../screw/drive";
import { conclusion, type Condition, worthAsking } from "../conclusion";
import type { Dice } from "../dice";
import { factorSlips, times } from "../slips";
import { type Slip, topic, within } from "../topic";
import { torqueSlips } from "./drive";

const conditions = (v: Record<"Tpeak" | "x" | "TM" | "Thold" | "TB", number>): Condition[] => [
  ["Tpeak", v.Tpeak, "x · TM", v.x * v.TM],
  ["Thold", v.Thold, "TB", v.TB],
];

const massAsForce: Slip<{ g: number }> = [
  "The mass was taken as a force: its weight is m · g.",
  (_, solve) => solve({ g: 1 }),
];

export const liftTopic = topic({
  title: "A motor and brake for a lift",
  task: "A motor turns the screw of a lifting table directly, and its brake holds the table at rest. The table moves seldom, so the motor stays cool. Find whether the motor can start the table upwards, and whether the brake can hold it.",
  draw: (dice: Dice) => {
    const table = { m: dice.step(200, 900, 5), g: GRAVITY, P: dice.pick([5, 10]), η: dice.step(88, 92) / 100 };
    const start = { v: dice.step(6000, 20_000, 500), ta: dice.step(10, 30) / 100, J: dice.step(20, 80) / 10_000 };
    return {
      ...table,
      ...start,
      x: 0.8,
      fb: 2,
      TM: dice.step(10, 45),
      TB: dice.pick<number>([6, 8, 10, 12, 16, 20, 24, 32]),
    };
  },
  givens: (v) => [
    ["m", "Mass of the table with its load", v.m, "kg"],
    ["g", "Gravity", v.g, "m/s²"],
    ["P", "Lead", v.P, "mm"],
    ["η", "Efficiency of the screw, either way", v.η],
    ["v", "Lifting speed", v.v / 1000, "m/min"],
    ["ta", "Time to reach it", v.ta, "s"],
    ["J", "Inertia of screw, coupling, brake and rotor", v.J, "kg·m²"],
    ["TM", "Peak torque of the motor", v.TM, "N·m"],
    ["x", "Share of it that may be used", v.x],
    ["TB", "Torque of the brake", v.TB, "N·m"],
    ["fb", "Safety factor on the brake", v.fb],
  ],
  questions: [
    {
      symbol: "n",
      text: "Speed of the motor",
      unit: "rpm",
      working: "v / P",
      solve: ({ v, P }) => v / P,
      slips: [times("The speed was put in in m/min; the formula takes mm/min.", 0.001)],
    },
    {
      symbol: "T",
      text: "Torque to lift steadily",
      unit: "N·m",
      working: "m · g · P / (2000 · π · η)",
      solve: ({ m, g, P, η }) => driveTorque(m * g, P, η),
      slips: [...torqueSlips, massAsForce],
    },
    {
      symbol: "Tpeak",
      text: "Torque to start upwards",
      unit: "N·m",
      working: "T + (J + m · (P / (2000 · π))^2) · 2 · π · n / (60 · ta)",
      solve: ({ T, J, m, P, n, ta }) => T + ((J + massInertia(m, P)) * 2 * Math.PI * n) / (60 * ta),
      slips: [
        ["The weight is left out: the motor carries it while it starts.", (_, solve) => solve({ T: 0 })],
        ["The inertia of the turning parts is left out.", (_, solve) => solve({ J: 0 })],
        ["The speed was taken in rpm as if it were in rad/s.", ({ n }, solve) => solve({ n: (30 * n) / Math.PI })],
      ],
    },
    {
      symbol: "Thold",
      text: "Torque that the brake needs",
      unit: "N·m",
      working: "fb · m · g · P · η / (2000 · π)",
      solve: ({ fb, m, g, P, η }) => fb * holdingTorque(m * g, P, η),
      slips: [
        ...factorSlips("fb", "safety factor"),
        ["This comes from the torque to lift. Friction helps the brake, so η multiplies.", ({ fb, T }) => fb * T],
        ["The efficiency is left out.", (_, solve) => solve({ η: 1 })],
        massAsForce,
      ],
    },
    conclusion("Do motor and brake pass, with Tpeak ≤ x · TM and Thold ≤ TB?", conditions),
  ],
  sensible: (v) => worthAsking(conditions(v), 0.6, 1.35) && within(v.n, 600, 3000) && within(v.T / v.Tpeak, 0.35, 0.8),
});
