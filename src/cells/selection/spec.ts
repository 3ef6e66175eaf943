import { invalid, quoted } from "../../core/errors";
import { type Cell, describeCell, type Grid, isBlank, isErrorCell, passedOn, textOf } from "../values/cell";
import { refuseManyEntries, splitEntries } from "../values/entries";
import { isBlankRow, transpose, trimTable } from "../tables/table";
import { isEmptyMark, oneUnit, possibleUnitIn, unitInCell } from "../tables/tableRows";
import { conversion } from "../values/units";
import { findKey, KEY_WORDS, SPEC_KEYS, type SpecKey } from "./specKeys";
import { isFigure, isKey, readSpecLayout, type SpecLayout } from "./specLayout";

/** A key's value as it was typed, and the unit written in the key or beside the value. */
export interface SpecEntry {
  readonly cell: Cell;
  readonly unit?: string;
}

/** The keys that have a value. Each function reads only the ones that it needs. */
export type Spec = ReadonlyMap<SpecKey, SpecEntry>;

type Entry = readonly [key: SpecKey, entry: SpecEntry];

function unknownKey(text: string): never {
  throw invalid(`spec key ${quoted(text)} is not known; the nearest is "${KEY_WORDS.nearest(text)}"`);
}

/** A cell beside a value is its unit, a remark, or a unit with a remark after it: "m/min (rapid)". */
function unitBeside(cell: Cell, key: SpecKey, isNext: boolean): string | undefined {
  const { unit } = SPEC_KEYS[key];
  if (unit === undefined || typeof cell !== "string") return undefined;
  if (unit === "") return conversion(cell, "%") ? "%" : undefined;
  const text = cell.trim().replace(/^(?:in|w|в|у) (?=\p{L})/u, "");
  const [opening = ""] = text.split(/[\s,;]/);
  // Before other words, "min" is the minimum.
  const opensWithUnit = !/^(?:min|мин)\.?$/i.test(opening) && unitInCell(opening) && conversion(opening, unit);
  const whole = isNext && text === cell.trim() ? possibleUnitIn(text) : unitInCell(text);
  return whole ?? (opensWithUnit ? opening : undefined);
}

function signAt(entry: string): number {
  return entry.includes("=") ? entry.indexOf("=") : entry.indexOf(":");
}

function entriesOfText(text: string): Entry[] {
  return splitEntries(text, "spec").flatMap((entry): Entry[] => {
    const at = signAt(entry);
    if (at < 1)
      throw invalid(`spec must have a key and a value, as in "length=1200; mounting=2-1"; got ${quoted(entry)}`);
    // "d0>=32" keeps its sign with the value.
    const sign = /[<>]$/.exec(entry.slice(0, at))?.[0];
    const keyText = entry.slice(0, sign ? at - 1 : at).trim();
    const { name, unit } = findKey(keyText) ?? unknownKey(keyText);
    const cell = (sign ? `${sign}=` : "") + entry.slice(at + 1).trim();
    return isBlank(cell) ? [] : [[name, { cell, unit }]];
  });
}

/** A lone text is a heading, unless it sets a key: "life=20000", "life: 20000". */
function entriesOfLoneText(text: string): Entry[] {
  const setsKey = /^[^=]+=[^=]/.test(text) || isKey(text.slice(0, Math.max(0, signAt(text))));
  return setsKey ? entriesOfText(text) : [];
}

function entriesOfRow(row: readonly Cell[], rowNumber: number, layout: SpecLayout): Entry[] {
  const [first, next] = [row[layout.key], row[layout.key + 1]];
  // Where units come first, a value without one may stand in their column.
  const isEarly = layout.headRow < 0 && isBlank(row[layout.value]) && !unitInCell(next);
  const cell = isEarly ? next : row[layout.value];
  const further = row.slice(layout.value + 1, layout.value + 10);
  const second = further.find((other, index) => isKey(other) && !unitInCell(other) && isFigure(further[index + 1]));
  if (second)
    throw invalid(`spec row ${rowNumber} has a second key, ${describeCell(second)}; put all keys in one column`);
  if (isErrorCell(first)) throw passedOn(first, `the key in spec row ${rowNumber}`);
  if (isBlank(first)) {
    if (isBlank(cell)) return [];
    throw invalid(`spec row ${rowNumber} has the value ${describeCell(cell)} but no key`);
  }
  const text = textOf(first, "key");
  const key = findKey(text);
  if (isEmptyMark(cell)) {
    if (!key) return entriesOfLoneText(text);
    const stray =
      layout.headRow < 0 &&
      layout.beside
        .slice(0, 1)
        .map((column) => row[column])
        .find(isFigure);
    if (stray === false || stray === undefined) return [];
    throw invalid(`spec row ${rowNumber} has ${describeCell(stray)} outside the column of values; move it there`);
  }
  const { name, unit } = key ?? unknownKey(text);
  const [beside] = layout.beside.flatMap((column, index) =>
    isEarly ? [] : (unitBeside(row[column], name, index === 0) ?? []),
  );
  return [[name, { cell, unit: oneUnit(unit, beside, name) }]];
}

function entriesOfTable(table: Grid): Entry[] {
  const top = table[0] ?? [];
  const runsAcross = top.length > 2 && top.slice(0, 3).every(isKey);
  const rows = runsAcross ? transpose(table.slice(0, 3)) : table;
  refuseManyEntries(rows.filter((row) => !isBlankRow(row)).length, "spec");
  const layout = readSpecLayout(rows);
  return rows.flatMap((row, index) => (index === layout.headRow ? [] : entriesOfRow(row, index + 1, layout)));
}

/** Keys down a column, or along the first row, or one text such as "length=1200; mounting=2-1". */
export function readSpec(grid: Grid): Spec {
  const table = trimTable(grid, "spec");
  if (table.length === 0) throw invalid('spec is needed, such as "length=1200; mounting=2-1; life=20000"; got a blank');
  const isOneText = table.length === 1 && table[0]?.length === 1;
  const spec = new Map<SpecKey, SpecEntry>();
  for (const [key, entry] of isOneText ? entriesOfText(textOf(table[0]?.[0], "spec")) : entriesOfTable(table)) {
    const earlier = spec.get(key);
    if (earlier)
      throw invalid(
        `spec key "${key}" is given twice, as ${describeCell(earlier.cell)} and ${describeCell(entry.cell)}; keep one`,
      );
    spec.set(key, entry);
  }
  return spec;
}
