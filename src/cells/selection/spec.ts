import { invalid, quoted } from "../../core/errors";
import { type Cell, describeCell, type Grid, isBlank, isErrorCell, passedOn, textOf } from "../values/cell";
import { refuseManyEntries, splitEntries } from "../values/entries";
import { mentionsOfRow } from "../tables/captions";
import { placeOfRow } from "../tables/layout";
import { isBlankRow, trimTable } from "../tables/table";
import { isEmptyMark, isFigure, oneUnit, unitInCell } from "../tables/tableRows";
import { findKey, KEY_WORDS, type SpecKey } from "./specKeys";
import { isKey, layOutSpec, type SpecLayout } from "./specLayout";
import { requireNoUnitInHeading, unitBesideValue } from "./specUnits";

/** A key's value as it was typed, and the unit written in the key or beside the value. */
export interface SpecEntry {
  readonly cell: Cell;
  readonly unit?: string;
}

/** The keys that have a value. Each function reads only the ones that it needs. */
export type Spec = ReadonlyMap<SpecKey, SpecEntry>;

type Entry = readonly [key: SpecKey, entry: SpecEntry];

function unknownKey(text: string): never {
  const [subject, nearest] = [`spec key ${quoted(text)} is not known`, KEY_WORDS.nearest(text)];
  if (nearest) throw invalid(`${subject}; the nearest is "${nearest}"`);
  const first = KEY_WORDS.words.slice(0, 9).join(", ");
  throw invalid(`${subject}; the keys are ${first} and more: see BS.CHECK's help`);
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

/** A second axis, or a range, of which only the first figure would count. */
function refuseSecondValue(row: readonly Cell[], place: string, layout: SpecLayout): void {
  const [cell, next] = [row[layout.value], row[layout.value + 1]];
  if (layout.headRow >= 0 || typeof next !== "number" || next === 0 || next === cell) return;
  throw invalid(
    `spec ${place} has two values, ${describeCell(cell)} and ${describeCell(next)}; keep one, or head its column "value"`,
  );
}

function entriesOfRow(row: readonly Cell[], place: string, layout: SpecLayout): Entry[] {
  const [first, next] = [row[layout.key], row[layout.key + 1]];
  // Where units come first, a value without one may stand in their column.
  const isEarly = layout.headRow < 0 && isBlank(row[layout.value]) && !unitInCell(next);
  const cell = isEarly ? next : row[layout.value];
  const further = row.slice(layout.value + 1, layout.value + 10);
  const second = further.find((other, index) => isKey(other) && !unitInCell(other) && isFigure(further[index + 1]));
  if (second) throw invalid(`spec ${place} has a second key, ${describeCell(second)}; put all keys in one column`);
  if (isErrorCell(first)) throw passedOn(first, `the key in spec ${place}`);
  if (isBlank(first)) {
    if (isBlank(cell)) return [];
    throw invalid(`spec ${place} has the value ${describeCell(cell)} but no key`);
  }
  const text = textOf(first, "key");
  const key = findKey(text);
  if (isEmptyMark(cell)) {
    if (!key) return entriesOfLoneText(text);
    const stray = layout.headRow < 0 ? row[layout.beside[0] ?? 0] : undefined;
    if (!isFigure(stray)) return [];
    throw invalid(`spec ${place} has ${describeCell(stray)} outside the column of values; move it there`);
  }
  const { name, unit } = key ?? unknownKey(text);
  refuseSecondValue(row, place, layout);
  return [[name, { cell, unit: oneUnit(unit, isEarly ? undefined : unitBesideValue(row, name, layout), name) }]];
}

/** What each row of a spec sets. A text counts as a table of one row. */
export interface SpecInspection {
  readonly layout: SpecLayout;
  readonly rows: readonly (readonly Entry[])[];
}

export function inspectSpec(grid: Grid): SpecInspection {
  const table = trimTable(grid, "spec");
  if (table.length === 0) throw invalid('spec is needed, such as "length=1200; mounting=2-1; life=20000"; got a blank');
  refuseManyEntries(table.filter((row) => !isBlankRow(row)).length, "spec");
  const layout = layOutSpec(table);
  if (table.length === 1 && table[0]?.length === 1)
    return { layout, rows: [entriesOfText(textOf(table[0][0], "spec"))] };
  refuseManyEntries(layout.table.filter((row) => !isBlankRow(row)).length, "spec");
  const rows = layout.table.map((row, index) =>
    index === layout.headRow ? [] : entriesOfRow(row, placeOfRow(layout, index), layout),
  );
  const headings = layout.table.filter((row, index) => rows[index]?.length === 0 && !isKey(row[layout.key]));
  const mentions = headings.flatMap(mentionsOfRow);
  for (const [key, entry] of rows.flat()) requireNoUnitInHeading(key, entry, mentions);
  return { layout, rows };
}

export function specOf({ rows }: SpecInspection): Spec {
  const spec = new Map<SpecKey, SpecEntry>();
  for (const [key, entry] of rows.flat()) {
    const earlier = spec.get(key);
    if (earlier)
      throw invalid(
        `spec key "${key}" is given twice, as ${describeCell(earlier.cell)} and ${describeCell(entry.cell)}; keep one`,
      );
    spec.set(key, entry);
  }
  return spec;
}

/** Keys down a column, or along the first row, or one text such as "length=1200; mounting=2-1". */
export function readSpec(grid: Grid): Spec {
  return specOf(inspectSpec(grid));
}
