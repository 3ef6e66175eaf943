import { tidy } from "../figures";
import type { Dice } from "./dice";

export type AnswerUnit = "" | "mm" | "µm" | "km" | "N" | "N·m" | "N/µm" | "rpm" | "h" | "revolutions" | "cycles";

/** A row of the task's data. A table is one text. */
export type Given = readonly [symbol: string, text: string, value: number | string, unit?: string];

/** A known mistake, and the answers that it gives. `solve` answers the question with some of the values changed. */
export type Slip<Values> = readonly [
  hint: string,
  gives: (values: Values, solve: (changes?: Partial<Values>) => number) => number | readonly number[],
];

/** Everything drawn, and the answers so far under their symbols, in mm, N and rpm. */
export type AnyValues = Readonly<Record<string, unknown>>;

export interface Question<Values = AnyValues, Asked extends string = string> {
  readonly symbol: Asked;
  readonly text: string;
  readonly unit: AnswerUnit;
  /** Uses earlier answers from `values` only, so that a student's own can be followed through. */
  readonly solve: (values: Values) => number;
  /** A formula in the symbols of `values`. Or, for an answer read from a table, the reason: it must then be exact. */
  readonly working: string | ((values: Values) => string);
  /** Symbols of the formula that an earlier answer selects, such as the rating of the chosen nut. */
  readonly known?: (values: Values) => AnyValues;
  /** Makes the answer one of these words; `solve` gives its place among them. */
  readonly choices?: (values: Values) => readonly (string | number)[];
  readonly slips?: readonly Slip<Values>[];
}

export interface Topic<Drawn = AnyValues, Asked extends string = string, Values = AnyValues> {
  readonly title: string;
  readonly draw: (dice: Dice) => Drawn;
  readonly task: string;
  readonly givens: (values: Drawn) => readonly Given[];
  readonly questions: readonly Question<Values, Asked>[];
  /** Whether a solved draw makes a realistic task, clear of table edges. Otherwise the dice are thrown again. */
  readonly sensible: (values: Values) => boolean;
}

/** Ties the types of the questions to what is drawn and asked. */
export function topic<Drawn, const Asked extends string>(
  definition: Topic<Drawn, Asked, NoInfer<Drawn & Record<Asked, number>>>,
): Topic {
  return definition as unknown as Topic;
}

/** The last bits of a power or a root differ between machines, so they are dropped before a draw is judged. */
export function within(value: number, least: number, most: number): boolean {
  return tidy(value) >= least && tidy(value) <= most;
}

/** Whether the value is so far from each edge that no answer within the usual tolerance is on its other side. */
export function clearOf(value: number, edges: readonly number[]): boolean {
  return edges.every((edge) => !within(value / edge, 0.95, 1.05));
}

/** The entries of a table as one given. */
export function tableText(entries: readonly (readonly [key: string | number, value: string | number])[]): string {
  return entries.map(([key, value]) => `${key}: ${value}`).join("; ");
}
