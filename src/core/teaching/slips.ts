import { type Mounting, MOUNTINGS } from "../screw/mounting";
import type { AnswerUnit, AnyValues, Question, Slip } from "./topic";

// A hint says what gives the student's number. It holds no figure of the variant, so it cannot give the answer away.

/** A slip that multiplies the right answer. */
export function times(hint: string, ...factors: number[]): Slip<unknown> {
  return [hint, (_, solve) => factors.map((factor) => factor * solve())];
}

/** A factor among the values that is left out, applied twice, or applied the wrong way round. */
export function factorSlips<Key extends string, Values extends Record<Key, number>>(
  key: Key,
  name: string,
): Slip<Values>[] {
  const raised = (hint: string, power: number): Slip<Values> => [
    `The ${name} is ${hint}.`,
    (values, solve) => solve({ [key]: values[key] ** power } as Partial<Values>),
  ];
  return [raised("left out", 0), raised("applied twice", 2), raised("applied the wrong way round", -1)];
}

export const LOAD_IN_KILONEWTONS = "The load was taken in kN as if it were in N.";

export const nominalForRoot: Slip<{ d: number; d0: number }> = [
  "This uses the nominal diameter where the root diameter is due.",
  ({ d0 }, solve) => solve({ d: d0 }),
];

export const metres: Slip<{ l: number }> = [
  "The length was put in in metres; the formula takes millimetres.",
  ({ l }, solve) => solve({ l: l / 1000 }),
];

export const ratingInDecanewtons: Slip<{ C: number }> = [
  "The rating was taken in daN as if it were in N: 1 daN is 10 N.",
  ({ C }, solve) => solve({ C: C / 10 }),
];

export const wrongMounting: Slip<{ mounting: Mounting }> = [
  "This is the result for another mounting. Look again at how each end is held.",
  (_, solve) => MOUNTINGS.map((mounting) => solve({ mounting })).filter((value) => value !== solve()),
];

export const hoursSlips: readonly Slip<{ nz: number }>[] = [
  ["This is the life in revolutions; hours are asked for.", ({ nz }, solve) => solve() * 60 * nz],
  times("This is the life in minutes; hours are asked for.", 60),
];

const UNIT_SLIPS: Readonly<Partial<Record<AnswerUnit, readonly Slip<unknown>[]>>> = {
  N: [
    times("This is the figure in daN, where N is asked for: 1 daN is 10 N.", 0.1),
    times("This is the figure in kN, where N is asked for.", 0.001),
  ],
  mm: [times("This is the figure in metres, where millimetres are asked for.", 0.001)],
  µm: [times("Metres, millimetres and µm are mixed up: this is a thousand times too small.", 0.001)],
  km: [times("This is the figure in metres or millimetres, where km are asked for.", 1e3, 1e6)],
  "N·m": [times("This is the figure in N·mm, where N·m is asked for.", 1000)],
  "N/µm": [
    times("This is the figure in daN/µm, where N/µm is asked for: 1 daN is 10 N.", 0.1),
    times("This is the figure in N/mm, where N/µm is asked for.", 1000),
  ],
  revolutions: [times("This is the figure in millions of revolutions; write it out, as in 1.5e9.", 1e-6)],
  cycles: [times("This is the figure in millions of cycles; write it out, as in 1.5e6.", 1e-6)],
};

/** The question's own slips, and those that its unit invites. */
export function slipsOf({ slips = [], unit }: Question): Slip<AnyValues>[] {
  return [...slips, ...(UNIT_SLIPS[unit] ?? [])];
}
