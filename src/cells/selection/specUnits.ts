import { invalid, quoted } from "../../core/errors";
import type { Mention } from "../tables/captions";
import { isEmptyMark, isForeignUnit, isWords, openingUnit, possibleUnitIn, unitInCell } from "../tables/tableRows";
import type { Cell } from "../values/cell";
import { conversion, type Unit } from "../values/units";
import type { SpecEntry } from "./spec";
import { findKey, SPEC_KEYS, type SpecKey } from "./specKeys";
import type { SpecLayout } from "./specLayout";

export function isBareNumber(cell: Cell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && /^[^\p{L}%°"]*\d[\s.]*$/u.test(cell));
}

/** A cell beside a value is its unit, a remark, or a unit with a remark after it: "m/min (rapid)". */
function unitBeside(cell: string, key: SpecKey, unit: Unit, isNext: boolean): string | undefined {
  if (unit === "") return conversion(cell, "%") ? "%" : undefined;
  const text = cell.trim().replace(/^(?:in|w|в|у) (?=\p{L})/u, "");
  const whole = isNext && text === cell.trim() ? possibleUnitIn(text) : unitInCell(text);
  const opening = openingUnit(text);
  const [word = ""] = text.split(/[\s,;]/);
  // "years at two shifts" is no remark on a life of 10.
  if (whole === undefined && key === "life" && (isForeignUnit(word) || word === "km")) return text;
  return whole ?? (opening && conversion(opening, unit) ? opening : undefined);
}

/** Under a head that says "unit", any words are the unit, so that they are refused and not passed over. */
export function unitBesideValue(row: readonly Cell[], key: SpecKey, layout: SpecLayout): string | undefined {
  const { unit } = SPEC_KEYS[key];
  if (unit === undefined) return undefined;
  const units = layout.beside.flatMap((column, index) => {
    const cell = row[column];
    if (typeof cell !== "string" || isEmptyMark(cell)) return [];
    const isDue = column === layout.unit && unit !== "" && isBareNumber(row[layout.value]) && isWords(cell);
    return unitBeside(cell, key, unit, index === 0) ?? (isDue ? cell.trim() : []);
  });
  return units[0];
}

const GROUP_WORDS: Readonly<Partial<Record<Unit, RegExp>>> = {
  mm: /length|dimension|długoś|wymiar|длин|размер|довжин|розмір/i,
  N: /force|load|sił|obciąż|сил|нагруз|навант/i,
  kg: /mass|weight|mas[ay]|масс?[аыи]/i,
  "mm/min": /speed|feed|prędko|posuw|скорост|подач|швидк/i,
};

const ALL = /^\W*(?:(?:all|values?|figures|units?|wszystk\S*|jednostk\S*|все|всі|единиц\S*|in|w|в|у)\W*)+$/i;

/** "All lengths in inches" over a bare 48. A heading may hold for some of the rows only, so it is never applied. */
export function requireNoUnitInHeading(key: SpecKey, entry: SpecEntry, mentions: readonly Mention[]): void {
  const { unit } = SPEC_KEYS[key];
  if (!unit || entry.unit !== undefined || !isBareNumber(entry.cell)) return;
  const isAboutKey = (subject: string): boolean =>
    ALL.test(subject) ||
    GROUP_WORDS[unit]?.test(subject) ||
    findKey(subject.replace(/\s(?:in|w|в|у)\s*$/, ""))?.name === key;
  const other = mentions.find((each) => (conversion(each.unit, unit)?.(1) ?? 1) !== 1 && isAboutKey(each.subject));
  if (other)
    throw invalid(`spec says ${quoted(other.caption)}, but ${key} has no unit; write the unit beside its value`);
}
