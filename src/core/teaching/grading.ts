import { attempt } from "../errors";
import { listed } from "../figures";
import type { Exercise } from "./exercise";
import { slipsOf } from "./slips";
import type { AnyValues, Question } from "./topic";

/** A number in the question's unit or the place of a choice; what kept a cell from being read; or a blank. */
export type Answer = number | { readonly unread: string } | undefined;

export type Verdict = "correct" | "wrong" | "missing";

/** The share by which an answer may be off, unless a teacher says otherwise. */
export const USUAL_TOLERANCE = 0.02;

export interface Mark {
  readonly symbol: string;
  readonly verdict: Verdict;
  readonly hint: string;
}

/** How the hints start that name no slip of the step itself. Marking sheets of version 1.0 look for these words. */
export const FOLLOWS = "This follows correctly";
export const UNEXPLAINED = "This matches none";

/** An answer this near to a mistake's is taken to come from it… */
export const NEAR = 0.015;
/** …unless the right answer is within this. Another mistake within it is named too. */
const APART = 0.03;
const CLOSE = 0.05;
/** Leaves room for binary arithmetic where an answer must be exact. */
const EXACT = 1e-9;

/** The student's readable answers to the earlier questions, by symbol. */
type Earlier = ReadonlyMap<string, number>;

interface Mistake {
  readonly hint: string;
  readonly value: number;
}

export function near(value: number, target: number, share: number): boolean {
  return Math.abs(value - target) <= (share + EXACT) * Math.abs(target) && Number.isFinite(target);
}

function isExact({ working }: Question): boolean {
  return typeof working !== "string";
}

/** A student's figure may lie outside a table. Nothing follows from it then. */
function solved({ solve }: Question, values: AnyValues): number {
  const answer = attempt(() => solve(values));
  return typeof answer === "number" ? answer : NaN;
}

/** The values that the student had before a question: their own answers, and the gaps worked out from those. */
function valuesBefore({ questions, values }: Exercise, question: Question, earlier: Earlier): AnyValues {
  const own = { ...values };
  for (const step of questions.slice(0, questions.indexOf(question))) {
    own[step.symbol] = earlier.get(step.symbol) ?? solved(step, own);
  }
  return own;
}

function mistakesAt(question: Question, values: AnyValues): Mistake[] {
  const solve = (changes?: AnyValues): number => solved(question, { ...values, ...changes });
  return slipsOf(question).flatMap(([hint, gives]) => [gives(values, solve)].flat().map((value) => ({ hint, value })));
}

/** The slips of this step, on the right values and on the student's, and those of the steps that were left blank. */
function possibleMistakes(exercise: Exercise, question: Question, earlier: Earlier): Mistake[] {
  const onRightValues = mistakesAt(question, exercise.values);
  // A table's slips state facts, such as "this nut is too weak", which hold for the right values only.
  if (isExact(question)) return onRightValues;
  const own = valuesBefore(exercise, question, earlier);
  const solveWith = (answers: Earlier): number => solved(question, valuesBefore(exercise, question, answers));
  const carried = exercise.questions
    .slice(0, exercise.questions.indexOf(question))
    .filter((step) => !earlier.has(step.symbol) && !isExact(step))
    .flatMap((step) =>
      mistakesAt(step, own).map(({ hint, value }) => ({
        hint: hint.startsWith("This is") ? `${step.symbol}, on the way here: t${hint.slice(1)}` : hint,
        value: solveWith(new Map(earlier).set(step.symbol, value)),
      })),
    );
  const here = [...onRightValues, ...mistakesAt(question, own)];
  // A slip that is carried along, such as a wrong unit, shows at each step. The latest of them names it.
  const isRepeat = ({ value }: Mistake, index: number): boolean =>
    [...here, ...carried.slice(index + 1)].some((other) => near(value, other.value, 0));
  return [...here, ...carried.filter((mistake, index) => !isRepeat(mistake, index))];
}

function followThrough(
  exercise: Exercise,
  question: Question,
  answer: number,
  earlier: Earlier,
  wrong: string[],
): string {
  const mended = (symbols: readonly string[]): number => {
    const answers = new Map(earlier);
    for (const symbol of symbols) answers.set(symbol, exercise.values[symbol] as number);
    return solved(question, valuesBefore(exercise, question, answers));
  };
  const reach = isExact(question) ? 0 : NEAR;
  const own = mended([]);
  const right = exercise.values[question.symbol] as number;
  if (!near(answer, own, reach) || Math.abs(answer - own) >= Math.abs(answer - right)) return "";
  if (own === mended(wrong))
    return "Your earlier answers are a little off, and the error grows here. Carry more digits.";
  const causes = wrong.filter((symbol) => mended([symbol]) !== own);
  return `${FOLLOWS} from your own wrong ${listed(causes.length > 0 ? causes : wrong, "and")}. Mend that first.`;
}

/** For a wrong number that no one known slip explains. */
export function generalHint(answer: number, right: number, hasSuspects = false): string {
  if (near(answer, right, CLOSE)) return "Close, but outside the tolerance. Check each figure, and carry more digits.";
  if (near(-answer, right, NEAR)) {
    return answer < 0 ? "The size is right. Give it without a minus sign." : "The size is right, but not the sign.";
  }
  if (answer !== 0 && near(answer, right * 10 ** Math.round(Math.log10(answer / right)), NEAR)) {
    return "The digits are right, but not the power of ten. Check the units and the decimal mark.";
  }
  return hasSuspects
    ? "Several slips give this number. Check the units and each factor, and fill in every earlier answer."
    : `${UNEXPLAINED} of the usual slips. Write the formula out with its numbers and units, and check each.`;
}

function diagnosis(question: Question, answer: number, right: number, mistakes: readonly Mistake[]): string {
  const exact = isExact(question);
  const hintsWithin = (share: number): Set<string> =>
    new Set(mistakes.flatMap(({ hint, value }) => (near(answer, value, exact ? 0 : share) ? hint : [])));
  const [hint] = hintsWithin(NEAR);
  const suspects = [...hintsWithin(APART)];
  if (hint && suspects.length <= 2 && (exact || !near(answer, right, APART))) return suspects.join(" Or: ");
  if (exact) return "Look again at the table, and at the answer that leads into it.";
  return generalHint(answer, right, hint !== undefined);
}

/** Marks the answers, which are in the order of the questions. The tolerance is a share of the right answer. */
export function grade(exercise: Exercise, answers: readonly Answer[], tolerance: number): Mark[] {
  const earlier = new Map<string, number>();
  const wrong: string[] = [];
  return exercise.questions.map((question, index): Mark => {
    const { symbol } = question;
    const [answer, right] = [answers[index], exercise.values[symbol] as number];
    if (answer === undefined) return { symbol, verdict: "missing", hint: "" };
    if (typeof answer === "object") return { symbol, verdict: "wrong", hint: answer.unread };
    const isCorrect = near(answer, right, isExact(question) ? 0 : tolerance);
    const hint = isCorrect
      ? ""
      : followThrough(exercise, question, answer, earlier, wrong) ||
        diagnosis(question, answer, right, possibleMistakes(exercise, question, earlier));
    earlier.set(symbol, answer);
    if (!isCorrect) wrong.push(symbol);
    return { symbol, verdict: isCorrect ? "correct" : "wrong", hint };
  });
}
