import { attempt, BallScrewError, invalid } from "../../core/errors";
import { figure, listed } from "../../core/figures";
import type { Exercise } from "../../core/teaching/exercise";
import type { Answer } from "../../core/teaching/grading";
import type { AnswerUnit, Question } from "../../core/teaching/topic";
import { type Cell, describeCell, type Grid, isBlank, isErrorCell, textOf, type Value } from "../values/cell";
import { readHead } from "../tables/heads";
import { ANY_SIGN, NOT_NEGATIVE, readQuantity, readUnit, splitQuantity } from "../values/quantity";
import { MAKERS } from "../screw/screwWords";
import { isBlankRow, lineOf, transpose, trimTable } from "../tables/table";
import { conversion, isUnit } from "../values/units";
import { fold, LONGEST_WORD, vocabulary } from "../values/words";

/** How the hint starts for an answer that could not be read. Marking sheets of version 1.0 look for these words. */
export const UNREAD = "The answer";

const LOOSEST_TOLERANCE = 0.5;
const MILLIMETRES_PER_KM = 1e6;

const HEADS = vocabulary({
  answer: "answers, your answer, value, result, odpowiedź, odpowiedzi, wynik, ответ, ответы, відповідь, відповіді",
  symbol: "question, pytanie, вопрос, обозначение, питання, позначення",
});

const WORDS = vocabulary({
  yes: "y, true, ok, pass, passes, it passes, tak, prawda, да, истина, так, істина",
  no: "n, false, fail, fails, it fails, nie, fałsz, нет, ложь, ні, хибність",
  both: "either, oba, obie, obydwa, оба, обе, обидва, обидві",
  neither: "none, żaden, żadna, никто, ни один, ни одна, жоден, жодна",
});

/** A share of the right answer: 0.02 or "2%". */
export function readTolerance(cell: Cell, label: string): number {
  const share = readQuantity(cell, "", label, NOT_NEGATIVE);
  if (share <= LOOSEST_TOLERANCE) return share;
  const advice = share <= 100 * LOOSEST_TOLERANCE ? `. For ${figure(share)} %, write ${figure(share / 100)}` : "";
  throw invalid(`${label} is a share of the answer, at most ${LOOSEST_TOLERANCE}; got ${describeCell(cell)}${advice}`);
}

const CYCLES = /^(cycles?|strokes?|cykl[ei]?|цикл(а|ов|ів|и)?)$/i;

function readCount(cell: Cell, unit: "revolutions" | "cycles", label: string): number {
  if (typeof cell !== "string") return readQuantity(cell, "", label);
  const { value, written } = splitQuantity(cell, "", label);
  const turns = written.replace(/^(million|mln|mio|млн)s?\.? ?/i, "");
  const isCounted = unit === "cycles" ? CYCLES.test(turns) : conversion(`${turns}/min`, "rpm")?.(1) === 1;
  if (turns !== "" && !isCounted) throw invalid(`${label} must be a number of ${unit}; got ${describeCell(cell)}`);
  return readQuantity(turns === written ? value : value * 1e6, "", label);
}

export function readAmount(cell: Cell, unit: AnswerUnit, label: string): number {
  if (unit === "revolutions" || unit === "cycles") return readCount(cell, unit, label);
  if (unit !== "km") return readQuantity(cell, unit, label);
  return readQuantity(cell, "mm", label, ANY_SIGN, readUnit(unit, "mm", label)) / MILLIMETRES_PER_KM;
}

/** A word of a teacher's own in the form in which it is compared. Marks between digits count: 8.8 is not 88. */
export function wordKey(text: string): string {
  const start = text.slice(0, LONGEST_WORD);
  return fold(WORDS.find(start) ?? start.replace(/(?<=\d)[.,](?=\d)/g, "·"));
}

/** "M8", "8" and "class 3", "P3", "3" are known by their number; a nut's name may follow its maker's. */
function choiceKey(text: string): string {
  const word = fold(WORDS.find(text) ?? MAKERS.find(text) ?? text);
  return /^\D*(\d+)$/.exec(word)?.[1] ?? word.replace(/^avia(?=.)/, "");
}

function readChoice(cell: Cell, choices: readonly (string | number)[], label: string): number {
  const typed = choiceKey(textOf(cell, label).slice(0, LONGEST_WORD));
  const place = choices.findIndex((choice) => choiceKey(String(choice)) === typed);
  if (place >= 0) return place;
  throw invalid(`${label} must be ${listed(choices)}; got ${describeCell(cell)}`);
}

/** What `read` makes of an answer's cell, or why it cannot be read. */
export function answerIn<T>(cell: Cell, read: (cell: Value, label: string) => T): T | Exclude<Answer, number> {
  if (cell === null || cell === undefined || isBlank(cell)) return undefined;
  if (isErrorCell(cell)) return { unread: `${UNREAD}'s cell shows ${describeCell(cell)}; mend its formula.` };
  const answer = attempt(() => read(cell, UNREAD));
  return answer instanceof BallScrewError ? { unread: `${answer.message}.` } : answer;
}

export function readAnswer(cell: Cell, { symbol, unit, choices }: Question, { values }: Exercise): Answer {
  // Students write "ncr = 1870 rpm".
  const [name = "", rest] = typeof cell === "string" ? cell.split(/[=≈]/, 3) : [];
  const bare =
    rest && name.length < LONGEST_WORD && fold(name) === fold(symbol) ? String(cell).slice(name.length + 1) : cell;
  return answerIn(bare, (typed, label) =>
    choices ? readChoice(typed, choices(values), label) : readAmount(typed, unit, label),
  );
}

function isHead(cell: Cell): boolean {
  return typeof cell === "string" && readHead(cell, HEADS.find) !== undefined;
}

/** The answers of rows that start with their questions' symbols, or `undefined` where the rows are not of that kind. */
function bySymbol(table: Grid, questions: readonly Question[], label: string): Cell[] | undefined {
  const symbols = questions.map(({ symbol }) => fold(symbol));
  const placeOf = (cell: Cell): number =>
    typeof cell === "string" && cell.length < LONGEST_WORD ? symbols.indexOf(fold(cell.replace(/=\s*$/, ""))) : -1;
  const filled = table.filter((row) => !isBlankRow(row));
  const heads = isHead(filled[0]?.[0]) ? filled.shift() : undefined;
  if (filled.length === 0 || filled.some(([symbol]) => placeOf(symbol) < 0)) return undefined;
  const headed = heads?.findIndex((head) => typeof head === "string" && HEADS.find(head) === "answer") ?? -1;
  const column = headed > 0 ? headed : 1;
  const cells = new Map<number, Cell>();
  for (const row of filled) {
    const [symbol, value, unit] = [row[0], row[column], row[column + 1]];
    if (cells.has(placeOf(symbol))) throw invalid(`${label} have ${describeCell(symbol)} twice; keep one`);
    // As in the table of BS.SOLUTION, a number may have its unit beside it.
    const hasUnit = typeof value === "number" && typeof unit === "string" && isUnit(unit);
    cells.set(placeOf(symbol), hasUnit ? `${value} ${unit}` : value);
  }
  return questions.map((_, place) => cells.get(place));
}

function answerCells(grid: Grid, questions: readonly Question[], label: string): Cell[] {
  const table = trimTable(grid, label);
  const [rows, columns] = [table.length, table[0]?.length ?? 0];
  const symbols = questions.map(({ symbol }) => symbol);
  const down = columns > 1 ? bySymbol(table, questions, label) : undefined;
  const named = down ?? (columns > 1 && rows === 2 ? bySymbol(transpose(table), questions, label) : undefined);
  if (named) return named;
  if (rows > 1 && columns > 1) {
    throw invalid(`${label} must be one row or one column, or stand beside the symbols ${listed(symbols, "and")}`);
  }
  const line = lineOf(table, label);
  const cells = isHead(line[0]) && Math.max(grid.length, columns) > questions.length ? line.slice(1) : line;
  if (cells.length <= questions.length) return cells;
  throw invalid(
    `${label} must be at most ${questions.length}, for ${listed(symbols, "and")}; got ${figure(cells.length)}`,
  );
}

/**
 * One answer per question, from a row or a column in their order, or from cells beside their symbols.
 * A cell that cannot be read spoils only its own answer.
 */
export function readAnswers(grid: Grid, exercise: Exercise, label: string): Answer[] {
  const cells = answerCells(grid, exercise.questions, label);
  return exercise.questions.map((question, index) => readAnswer(cells[index], question, exercise));
}
