import { type Answer, generalHint, NEAR, near, type Verdict } from "./grading";

/** A teacher's wrong value, and what to tell the student who has it. */
export interface OwnSlip<Value> {
  readonly value: Value;
  readonly hint: string;
}

export interface OwnMark {
  readonly verdict: Verdict;
  readonly hint: string;
}

const FACTORS = [
  [10, "Check the decimal mark, and daN or cm among the units."],
  [60, "Check seconds, minutes and hours."],
  [1000, "Check mm against m, and N against kN."],
] as const;

function factorHint(answer: number, right: number, reach: number): string | undefined {
  for (const [factor, advice] of right === 0 ? [] : FACTORS) {
    if (near(answer, right * factor, reach)) return `This is ${factor} times too large. ${advice}`;
    if (near(answer, right / factor, reach)) return `This is ${factor} times too small. ${advice}`;
  }
  return undefined;
}

/** Slips that give the same value are all named. */
function hintsOf(slips: readonly OwnSlip<unknown>[]): string {
  return [...new Set(slips.map(({ hint }) => hint))].join(" Or: ");
}

export function markNumber(
  answer: Answer,
  right: number,
  tolerance: number,
  slips: readonly OwnSlip<number>[],
): OwnMark {
  if (answer === undefined) return { verdict: "missing", hint: "" };
  if (typeof answer === "object") return { verdict: "wrong", hint: answer.unread };
  if (near(answer, right, tolerance)) return { verdict: "correct", hint: "" };
  const reach = Math.max(tolerance, NEAR);
  const distance = (value: number): number => Math.abs(answer - value);
  const made = slips.filter(({ value }) => near(answer, value, reach) && distance(value) < distance(right));
  const hint = hintsOf(made) || (factorHint(answer, right, reach) ?? generalHint(answer, right));
  return { verdict: "wrong", hint };
}

/** All the words are in the form in which they are compared. */
export function markWord(answer: string, right: string, slips: readonly OwnSlip<string>[], otherwise: string): OwnMark {
  if (answer === right) return { verdict: "correct", hint: "" };
  return { verdict: "wrong", hint: hintsOf(slips.filter(({ value }) => value === answer)) || otherwise };
}
