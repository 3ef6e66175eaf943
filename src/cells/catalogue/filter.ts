import type { Nut } from "../../core/catalogue/nut";
import { requireOneCurrency } from "../../core/catalogue/prices";
import { invalid, quoted } from "../../core/errors";
import { type Cell, type Grid, isBlank, textOf, type Value } from "../values/cell";
import { refuseManyEntries, splitEntries } from "../values/entries";
import type { Head } from "../tables/heads";
import { leadingNumber, looksNumeric } from "../values/number";
import { readPrice } from "./price";
import { ANY_SIGN, readQuantity, readUnit } from "../values/quantity";
import { MAKERS } from "../screw/screwWords";
import { isBlankRow, transpose, trimTable } from "../tables/table";
import { fold, LONGEST_WORD, vocabulary } from "../values/words";
import type { Catalogue, Field } from "./catalogue";
import { findField, readFieldHead } from "./fieldName";
import { nutsCalled } from "./nutName";
import { FORMS, PRELOADS } from "./nutWords";

export type NutTest = (nut: Nut) => boolean;

/** Words that put no condition on a field. */
export const ANY = vocabulary({
  any: "all, both, dowolny, dowolna, wszystkie, любой, любая, все, будь-який, будь-яка, усі, всі",
});

const OPERATOR = /^\s*(<>|!=|≠|>=|=>|≥|<=|=<|≤|==|[=<>~:])?\s*(.*)$/s;

const ORDERINGS: readonly (readonly [string[], (value: number, limit: number) => boolean])[] = [
  [[">=", "=>", "≥"], (value, limit) => value >= limit],
  [["<=", "=<", "≤"], (value, limit) => value <= limit],
  [[">"], (value, limit) => value > limit],
  [["<"], (value, limit) => value < limit],
];

function readLimit(text: string, { name: field, unit }: Head<Field>, catalogue: Catalogue, label: string): number {
  if (field.name !== "price") {
    const bare = unit === undefined ? undefined : readUnit(unit, field.unit ?? "", label);
    return readQuantity(text, field.unit ?? "", label, ANY_SIGN, bare);
  }
  const { amount, currency } = readPrice(text, label);
  const priced = catalogue.nuts.filter((nut) => nut.price !== undefined);
  requireOneCurrency([...priced, ...priced.slice(0, 1).map((nut) => ({ ...nut, currency }))]);
  return amount;
}

/** A figure in one of the user's own columns may be stored as text, or carry a unit: "14 days". */
function asNumber(value: Value | undefined, label: string): number {
  if (typeof value === "number") return value;
  return (typeof value === "string" ? leadingNumber(value, label)?.value : undefined) ?? NaN;
}

function wantedWord(text: string, field: Field, label: string): string {
  if (field.name === "form") return FORMS.read(text, label);
  if (field.name === "preload") return PRELOADS.read(text, label);
  if (field.name === "series") return fold(text).replace(/^vnb/, "");
  return (field.name === "maker" && MAKERS.find(text)) || text;
}

/** Whether a nut's field is one of the choices in the text: "32 | 40", "K1, K2" or "32..50". */
function equalityTest(text: string, head: Head<Field>, catalogue: Catalogue, label: string): NutTest {
  const { name: field } = head;
  const isNumber = field.unit !== undefined;
  const choices = text
    .split(isNumber || field.name === "name" ? /[|;]|,\s|\sor\s/ : /[|;,]|\sor\s/)
    .map((choice) => choice.trim());
  if (field.name === "name") {
    const nuts = new Set(choices.flatMap((choice) => nutsCalled(choice, catalogue)));
    return (nut) => nuts.has(nut);
  }
  if (isNumber) {
    const spans = choices.map((choice) =>
      choice.split(/\.\.+|…|÷|\sto\s|(?<=\d ?)[-–](?= ?\d)/).map((end) => readLimit(end, head, catalogue, label)),
    );
    if (spans.some((ends) => ends.length > 2))
      throw invalid(`${label} must be a number or a range such as 32..50; got ${quoted(text)}`);
    return (nut) => {
      const value = asNumber(field.of(nut), label);
      return spans.some((ends) => value >= Math.min(...ends) && value <= Math.max(...ends));
    };
  }
  const wanted = new Set([fold(text), ...choices.map((choice) => fold(wantedWord(choice, field, label)))]);
  return (nut) => wanted.has(fold(String(field.of(nut) ?? "")));
}

/** One condition, such as ">=50 kN", "MICRON" or "~double". A nut whose figure is unknown never passes. */
export function readCondition(cell: Cell, head: Head<Field>, catalogue: Catalogue, label: string): NutTest {
  const { name: field } = head;
  const condition = textOf(cell, label);
  if (condition.length > LONGEST_WORD)
    throw invalid(`${label} must have at most ${LONGEST_WORD} characters; got ${condition.length}`);
  const [, operator = "=", text = ""] = OPERATOR.exec(condition) ?? [];
  if (text === "") throw invalid(`${label} has nothing after ${quoted(operator)}`);
  if (ANY.find(text) && ["=", ":"].includes(operator)) return () => true;
  if (operator === "~") {
    const part = fold(text);
    return (nut) => fold(String(field.of(nut) ?? "")).includes(part);
  }
  const ordering = ORDERINGS.find(([operators]) => operators.includes(operator))?.[1];
  if (ordering) {
    if (field.unit === undefined && !(field.isOwn && looksNumeric(text))) {
      throw invalid(`${label} is on text, so it takes =, <> or ~; got ${quoted(condition)}`);
    }
    const limit = field.isOwn ? asNumber(text, label) : readLimit(text, head, catalogue, label);
    return (nut) => ordering(asNumber(field.of(nut), label), limit);
  }
  const equals = equalityTest(text, head, catalogue, label);
  return ["<>", "!=", "≠"].includes(operator) ? (nut) => field.of(nut) !== undefined && !equals(nut) : equals;
}

const FILTER_HEADS = vocabulary({ field: "key, pole, поле" });

/** Field and condition, from "C>=50 kN" or from two cells. */
function conditionsOf(grid: Grid, catalogue: Catalogue): (readonly [field: string, condition: Cell])[] {
  const table = trimTable(grid, "filter").filter((row) => !isBlankRow(row));
  refuseManyEntries(table.length, "filter");
  const isField = (cell: Cell): boolean => typeof cell === "string" && findField(cell, catalogue) !== undefined;
  const runsAcross = table.length === 2 && isField(table[0]?.[1]) && !isField(table[1]?.[0]);
  return (runsAcross ? transpose(table).filter((row) => !isBlankRow(row)) : table).flatMap(([first, ...rest]) => {
    const text = textOf(first, "the field in a row of filter");
    if (FILTER_HEADS.find(text)) return [];
    const filled = rest.filter((cell) => !isBlank(cell));
    // An operator, a number and a unit may each have a cell of their own.
    if (filled.length > 0)
      return [[text, filled.map((cell) => textOf(cell, `filter ${quoted(text)}`)).join(" ")] as const];
    if (rest.length > 0 && isField(text)) return [];
    return splitEntries(text, "filter").map((entry) => {
      const at = entry.search(/[=<>:~≤≥≠]|!=/);
      if (at < 1)
        throw invalid(`filter must have a field, a sign and a value, as in "d0=40; C>=50 kN"; got ${quoted(entry)}`);
      return [entry.slice(0, at).trim(), entry.slice(at)] as const;
    });
  });
}

/** The nuts that meet every condition of a filter: one text, or two columns of field and condition. */
export function filterNuts(grid: Grid, catalogue: Catalogue): Nut[] {
  const conditions = conditionsOf(grid, catalogue);
  refuseManyEntries(conditions.length, "filter");
  const tests = conditions.map(([field, condition]) =>
    readCondition(condition, readFieldHead(field, catalogue), catalogue, `filter ${quoted(field)}`),
  );
  return catalogue.nuts.filter((nut) => tests.every((test) => test(nut)));
}
