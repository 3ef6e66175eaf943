/** A teacher's own exercise, from the cells of its template as they stand for each student. */
import { invalid, quoted } from "../../core/errors";
import { diceFor } from "../../core/teaching/dice";
import type { Given } from "../../core/teaching/topic";
import { isBlankRow } from "../tables/table";
import { type Cell, type Grid, isBlank, textOf, valueOf } from "../values/cell";
import { readTolerance } from "./answers";
import type { Asked, Assignment } from "./assignment";
import { markOwn, type OwnKey, readOwnUnit } from "./ownAnswer";
import { topicNamed } from "./topicName";
import { variantKey } from "./variant";

const LONGEST_TITLE = 100;
const MOST_QUESTIONS = 20;
/** A symbol stands before "=" in the hand-in line. */
const SYMBOL = /^[^\s=|[\]"][^=|[\]"\n]{0,19}$/;

/** The tables have no heads. */
export interface TemplateCells {
  readonly title: Grid;
  readonly task: Grid;
  /** Symbol, text, value, unit. */
  readonly givens: Grid;
  /** Symbol, text, expected value, unit, tolerance. */
  readonly questions: Grid;
  /** The question's symbol, the wrong value, the hint. */
  readonly slips: Grid;
}

interface OwnQuestion extends Asked, OwnKey {
  readonly text: string;
  readonly tolerance?: number;
}

export interface OwnVariant {
  readonly title: string;
  readonly task: string;
  readonly givens: readonly Given[];
  readonly questions: readonly OwnQuestion[];
}

const optionalText = (cell: Cell, label: string): string => (isBlank(cell) ? "" : textOf(cell, label));
const filled = (table: Grid): Grid => table.filter((row) => !isBlankRow(row));

function readGiven([symbol, text, cell, unit]: readonly Cell[]): Given {
  const [name, words] = [optionalText(symbol, "a given's symbol"), optionalText(text, "a given's text")];
  const value = valueOf(cell, `the value of the given ${quoted(name || words)}`);
  return [name, words, typeof value === "number" ? value : String(value), optionalText(unit, `the unit of ${name}`)];
}

function readQuestion([first, text, expected, unit, tolerance]: readonly Cell[], slips: Grid): OwnQuestion {
  const symbol = textOf(first, "a question's symbol");
  if (!SYMBOL.test(symbol))
    throw invalid(`a symbol has up to 20 characters, and none of = | [ ] "; got ${quoted(symbol)}`);
  const question = {
    symbol,
    text: textOf(text, `the text of ${symbol}`),
    expected: valueOf(expected, `the expected value of ${symbol}`),
    unit: readOwnUnit(unit, `the unit of ${symbol}`),
    tolerance: isBlank(tolerance) ? undefined : readTolerance(tolerance, `the tolerance of ${symbol}`),
    slips: slips
      .filter(([asked]) => String(asked).trim() === symbol)
      .map(([, value, hint]) => ({
        value: valueOf(value, `the wrong value of a slip of ${symbol}`),
        hint: textOf(hint, `the hint of a slip of ${symbol}`),
      })),
  };
  // A slip that is a word where a number is expected must fail now, and not in the middle of marking.
  markOwn(null, question, 0);
  return question;
}

export function readOwnVariant(cells: TemplateCells): OwnVariant {
  const title = textOf(cells.title[0]?.[0], "the title").replace(/\s+/g, " ");
  if (title.length > LONGEST_TITLE) throw invalid(`the title must have at most ${LONGEST_TITLE} characters`);
  if (topicNamed(title)) throw invalid(`the title ${quoted(title)} is that of a built-in topic; choose another`);
  const slips = filled(cells.slips);
  const questions = filled(cells.questions.map((row) => row.slice(0, 5))).map((row) => readQuestion(row, slips));
  const symbols = questions.map(({ symbol }) => symbol);
  if (symbols.length === 0 || symbols.length > MOST_QUESTIONS) {
    throw invalid(`an exercise has 1 to ${MOST_QUESTIONS} questions; got ${symbols.length}`);
  }
  const repeated = symbols.find((symbol, place) => symbols.indexOf(symbol) < place);
  if (repeated) throw invalid(`two questions have the symbol ${quoted(repeated)}`);
  const stray = slips.map(([asked]) => textOf(asked, "a slip's question")).find((asked) => !symbols.includes(asked));
  if (stray) throw invalid(`a slip belongs to ${quoted(stray)}, which is no question's symbol`);
  const task = optionalText(cells.task[0]?.[0], "the task");
  return { title, task, givens: filled(cells.givens).map(readGiven), questions };
}

/** Hand-in lines carry it, so it never changes. Wording and expected values may be mended without changing it. */
function codeOf({ givens }: OwnVariant): string {
  const values = givens.map(([, , value]) => (typeof value === "number" ? value.toPrecision(9) : value));
  return String(diceFor("givens", values.join("|")).step(1000, 9999));
}

/** `variants` are by `variantKey`, and hold every ID that the assignment is asked about. */
export function ownAssignment({ title, questions }: OwnVariant, variants: ReadonlyMap<string, OwnVariant>): Assignment {
  const symbolsOf = (asked: readonly Asked[]): string => asked.map(({ symbol }) => symbol).join();
  if ([...variants.values()].some((each) => symbolsOf(each.questions) !== symbolsOf(questions))) {
    throw invalid(`${quoted(title)} must have the same symbols of questions for every student`);
  }
  const variantOf = (id: string): OwnVariant => {
    const variant = variants.get(variantKey(id));
    if (!variant) throw new Error(`"${title}" was not worked out for the ID ${id}`);
    return variant;
  };
  return {
    ...{ name: title, title, questions },
    paperFor: (id) => ({ ...variantOf(id), code: codeOf(variantOf(id)) }),
    solutionFor: (id) =>
      variantOf(id).questions.map(({ symbol, expected, unit, text }) => ({
        ...{ symbol, unit, working: text },
        value: typeof expected === "number" ? expected : String(expected),
      })),
    mark: (id, answers, usual) =>
      variantOf(id).questions.map(({ symbol, tolerance = usual, ...key }, place) => ({
        symbol,
        ...markOwn(answers[place], key, tolerance),
      })),
  };
}
