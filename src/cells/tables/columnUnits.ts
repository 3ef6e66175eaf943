import { invalid, quoted } from "../../core/errors";
import { conversion, isUnit, type Unit } from "../values/units";
import { unitOfHead, withoutUnit } from "./heads";
import type { Column } from "./layout";
import { COLUMN_HEADS, isForeignUnit, oneUnit, openingUnit, possibleUnitIn, unitInCell } from "./tableRows";

/** "Load x10" or "Load in tons". */
const SCALED = /(?:\s[x*]|[×/]) ?10|\b(?:tons|thousands?|tys)\b|тыс|тис\./i;

export function suitsAny(unit: string, kinds: readonly Unit[]): boolean {
  return kinds.some((kind) => conversion(unit, kind));
}

/** A column of units, such as "Unit" or "Load unit". */
export function isUnitColumn({ name }: Column): boolean {
  const words = name.split(/[\s_]+/);
  return [name, ...(words.length <= 3 ? words : [])].some((word) => COLUMN_HEADS.find(word) === "unit");
}

/**
 * The unit that the lines of a column's head give it. `inName` is the one in its main line, and `isSymbol` tells the
 * "n" and "t" under a head from newtons and tonnes. Two that differ are refused.
 */
export function unitOfColumn(
  { name, above, below, group }: Column,
  inName: string | undefined,
  label: string,
  kinds: readonly Unit[],
  isSymbol: (text: string) => boolean,
): string | undefined {
  if (SCALED.test(withoutUnit(name)))
    throw invalid(`${label} is headed ${quoted(name)}; write the whole unit in brackets, as in [kN]`);
  const inLine = (text: string, isBelow: boolean): string | undefined => {
    if (isSymbol(text)) return undefined;
    const unit = unitInCell(text) ?? unitOfHead(text);
    if (!isBelow) return unit !== undefined && (isUnit(unit) || text.startsWith("[")) ? unit : undefined;
    const opening = openingUnit(text);
    const found = unit ?? (opening && suitsAny(opening, kinds) ? opening : possibleUnitIn(text));
    if (found !== undefined || !(isForeignUnit(text) || /\d/.test(text))) return found;
    throw invalid(`${label} has ${quoted(text)} under its head; write a unit there, or nothing`);
  };
  const isBare = (text: string): boolean => unitInCell(text) !== undefined;
  const own = [...above.filter(isBare).map((text) => inLine(text, false)), ...below.map((text) => inLine(text, true))];
  const unit = own.reduce((known, next) => oneUnit(known, next, label), inName);
  // A head above may be merged over several columns, and so yields to this one's own unit.
  const shared = group === undefined || isBare(group) ? undefined : unitOfHead(group);
  return (
    unit ??
    above.flatMap((text) => inLine(text, false) ?? []).at(-1) ??
    (shared !== undefined && suitsAny(shared, kinds) ? shared : undefined)
  );
}
