import { invalid, quoted } from "../../core/errors";
import { type Cell, isBlank } from "../values/cell";
import { type DutyColumn, findDutyColumn, guessDutyColumn, isAboutSomethingElse } from "./dutyHeads";
import { readHead, unitOfHead } from "../tables/heads";
import { looksNumeric } from "../values/number";
import { unitInCell } from "../tables/tableRows";
import { conversion, type Unit } from "../values/units";
import { LONGEST_WORD } from "../values/words";

export type Role = "load" | "speed" | "time" | "peak";

/** How sure a reading of a head is, the surest first. */
export const KNOWN = 0;
const BY_A_WORD = 1;
const BY_ITS_UNIT = 2;

/** One reading of one head. */
export interface Candidate {
  readonly index: number;
  readonly text: string;
  readonly kind: DutyColumn;
  readonly unit?: string;
  readonly doubt: number;
}

const ROLES: Readonly<Record<DutyColumn, Role>> = {
  load: "load",
  speed: "speed",
  feed: "speed",
  "peak speed": "peak",
  time: "time",
};

/** The units that suit a column, the one of its bare numbers first. */
export const COLUMN_UNITS: Readonly<Record<DutyColumn, readonly [Unit, ...Unit[]]>> = {
  load: ["N"],
  speed: ["rpm", "mm/min"],
  feed: ["mm/min", "rpm"],
  "peak speed": ["rpm", "mm/min"],
  time: ["s", "%"],
};

/** A duty has few columns; heads further out are not looked for, which keeps whole rows cheap. */
export const MOST_COLUMNS = 100;

function suits(unit: string | undefined, role: Role): boolean {
  return (
    unit === undefined || COLUMN_UNITS[role === "peak" ? "peak speed" : role].some((wanted) => conversion(unit, wanted))
  );
}

/** Whatever could be the unit of a head that is only guessed at, so that an unknown one is refused and not lost. */
function possibleUnit(text: string, role: Role): string | undefined {
  const trailing = /[,([]\s*([^,()[\]]+)[)\]]?$/.exec(text)?.[1];
  return unitOfHead(text) ?? trailing ?? text.split(/\s+/).find((word) => suits(word, role));
}

function guessesAt(text: string): Omit<Candidate, "index" | "text">[] {
  if (isAboutSomethingElse(text)) return [];
  const symbol = readHead(text, (name) => (name.length === 1 ? findDutyColumn(name.toLowerCase()) : undefined));
  const named = guessDutyColumn(text);
  const unit = unitOfHead(text) ?? unitInCell(text);
  if (named) return [{ kind: named, unit: possibleUnit(text, ROLES[named]), doubt: BY_A_WORD }];
  // A column of masses is hardly the load, unless its head says so.
  const role =
    unit === undefined || conversion(unit, "kg")
      ? undefined
      : (["load", "speed", "time"] as const).find((each) => suits(unit, each));
  const byUnit = role ? [{ kind: role, unit, doubt: BY_ITS_UNIT }] : [];
  if (!symbol || !suits(symbol.unit, ROLES[symbol.name])) return byUnit;
  return [{ kind: symbol.name, unit: symbol.unit, doubt: BY_ITS_UNIT }, ...(symbol.unit ? [] : byUnit)];
}

function candidatesAt(cell: Cell, index: number): Candidate[] {
  if (typeof cell !== "string" || cell.length > LONGEST_WORD || isBlank(cell)) return [];
  if (looksNumeric(cell) && !unitInCell(cell)) return [];
  const text = cell.trim();
  const head = readHead(text, findDutyColumn);
  if (!head) return guessesAt(text).map((guess) => ({ index, text, ...guess }));
  // "%" is a name and a unit at once.
  return [{ index, text, kind: head.name, unit: head.unit ?? (text === "%" ? text : undefined), doubt: KNOWN }];
}

export function candidatesOf(row: readonly Cell[]): Candidate[] {
  return row.slice(0, MOST_COLUMNS).flatMap(candidatesAt);
}

/** The candidates that are left for a role once the better ones have had their say. */
export function contenders(candidates: readonly Candidate[], role: Role): Candidate[] {
  const preferences: ((candidate: Candidate) => boolean)[] = [
    (candidate) => candidate.doubt === KNOWN,
    (candidate) => suits(candidate.unit, role),
    (candidate) => candidate.doubt === BY_A_WORD,
    // Shares beside real times are only derived from them.
    (candidate) => role !== "time" || (candidate.unit !== undefined && conversion(candidate.unit, "s") !== undefined),
  ];
  return preferences.reduce(
    (left, prefers) => (left.length > 1 && left.some(prefers) ? left.filter(prefers) : left),
    candidates.filter((candidate) => ROLES[candidate.kind] === role),
  );
}

export function requireOneHead([first, second]: readonly Candidate[]): void {
  if (!first || !second) return;
  throw invalid(
    `duty has two heads for the ${ROLES[first.kind]}: ${quoted(first.text)} and ${quoted(second.text)}; rename one`,
  );
}

/** Whether a reading rests on one sign alone: a word of the head, or its unit. */
export function isBareGuess({ doubt, unit }: Candidate): boolean {
  return doubt === BY_ITS_UNIT || (doubt === BY_A_WORD && unit === undefined);
}
