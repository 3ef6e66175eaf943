import { attempt, invalid, quoted } from "../../core/errors";
import { UNEXPLAINED } from "../../core/teaching/grading";
import { markNumber, markWord, type OwnMark, type OwnSlip } from "../../core/teaching/ownMark";
import { trimTable } from "../tables/table";
import { type Cell, describeCell, type Grid, isBlank, textOf, type Value, valueOf } from "../values/cell";
import { leadingNumber } from "../values/number";
import { readQuantity } from "../values/quantity";
import { conversion, type Unit } from "../values/units";
import { answerIn, readAmount, wordKey } from "./answers";

/** What a teacher holds an answer against. */
export interface OwnKey {
  readonly expected: Value;
  readonly unit: string;
  readonly slips: readonly OwnSlip<Value>[];
}

const MOST_SLIPS = 100;

/** A mass comes before a force, so that "kg" is not taken for a kilogram-force. */
const KINDS: readonly Unit[] = ["kg", "N", "mm", "s", "rpm", "mm/min", "N·m", "N/µm", "m/s²", "kg·m²", "°", "K", ""];

const PREFIXES: Readonly<Record<string, number>> = { m: 1e-3, "": 1, k: 1e3, M: 1e6, G: 1e9 };

/** Power, work and stress, which no other function takes: the size of the unit in W, J or Pa. */
function metricSize(unit: string): { base: string; size: number } | undefined {
  const written = unit.replace(/^N\/mm(\^?2|²)$/, "MPa");
  const [, prefix = "", base] = /^([mkMG]?)(W|J|Pa)$/.exec(written) ?? [];
  return base === undefined ? undefined : { base, size: PREFIXES[prefix] ?? 1 };
}

/** How many of `unit` one of `written` is. */
function ratioOf(written: string, unit: string): number | undefined {
  if (written === unit.normalize("NFKC")) return 1;
  const [from, to] = [metricSize(written), metricSize(unit)];
  if (to) return from?.base === to.base ? from.size / to.size : undefined;
  const kind = unit === "" ? "" : KINDS.find((each) => conversion(unit, each));
  const size = kind === undefined ? undefined : conversion(written, kind)?.(1);
  return size && size / (conversion(unit, kind ?? "")?.(1) ?? 1);
}

/** A number in a unit of the teacher's choice, which may be one that we do not know. */
function readOwnAmount(cell: Value, unit: string, label: string): number {
  if (typeof cell === "number") return cell;
  if (unit === "revolutions" || unit === "cycles") return readAmount(cell, unit, label);
  // Students write "T = 8.8 N·m".
  const number = leadingNumber(String(cell).replace(/^[^=≈]{0,20}[=≈]|^\s*~/, ""), label);
  if (number && unit === "") return readQuantity(`${number.value} ${number.rest}`, "", label);
  const ratio = number && (number.rest === "" ? 1 : /^[\d.x×*-]/.test(number.rest) ? 0 : ratioOf(number.rest, unit));
  if (number && ratio) return number.value * ratio;
  throw invalid(`${label} must be a number${unit && ` in ${unit}`}; got ${describeCell(cell)}`);
}

/** Excel may pass a blank cell as 0. */
export function readOwnUnit(cell: Cell, label: string): string {
  return isBlank(cell) || cell === 0 ? "" : textOf(cell, label).replace(/^[-–1]$/, "");
}

/** Rows of a wrong value and its hint. A head row and unused rows are passed over. */
export function readSlips(grid: Grid, label: string): OwnSlip<Value>[] {
  const rows = trimTable(grid, label);
  const slips = rows.flatMap((row, index) => {
    const [first, last] = [row[0], row.length > 1 ? row.at(-1) : null];
    const [value, hint] =
      typeof first === "string" && typeof last === "number" && last !== 0 ? [last, first] : [first, last];
    const where = `row ${index + 1} of ${label}`;
    if (isBlank(hint) || hint === 0) {
      if (isBlank(value) || value === 0) return [];
      throw invalid(`${where} needs a hint beside its value; got only ${describeCell(value)}`);
    }
    const text = textOf(hint, `the hint in ${where}`);
    return /^hints?$/i.test(text) ? [] : [{ value: valueOf(value, `the value in ${where}`), hint: text }];
  });
  if (slips.length > MOST_SLIPS) throw invalid(`${label} must have at most ${MOST_SLIPS} rows; got ${slips.length}`);
  return slips;
}

/** One answer to a teacher's own question. An expected value that reads as a number is one; any other is a word. */
export function markOwn(cell: Cell, { expected, unit, slips }: OwnKey, tolerance: number): OwnMark {
  const right = attempt(() => readOwnAmount(expected, unit, "expected"));
  if (typeof right === "number") {
    const answer = answerIn(cell, (typed, label) => readOwnAmount(typed, unit, label));
    const wrong = slips.map(({ value, hint }) => ({
      hint,
      value: readOwnAmount(value, unit, `the slip ${quoted(hint)}`),
    }));
    const mark = markNumber(answer, right, tolerance, wrong);
    // A sheet stores a typed 91% as 0.91.
    const asShare = unit === "%" && typeof answer === "number" ? markNumber(100 * answer, right, tolerance, []) : mark;
    return asShare.verdict === "correct" ? asShare : mark;
  }
  const word = answerIn(cell, (typed) => wordKey(String(typed)));
  if (typeof word !== "string") return markNumber(word, 0, 0, []);
  const wrong = slips.map(({ value, hint }) => ({ hint, value: wordKey(String(value)) }));
  return markWord(
    word,
    wordKey(String(expected)),
    wrong,
    `${UNEXPLAINED} of the usual slips. Read the question again.`,
  );
}
