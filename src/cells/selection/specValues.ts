import { invalid } from "../../core/errors";
import type { Cell } from "../values/cell";
import { type Bounds, POSITIVE, readQuantity, readUnit } from "../values/quantity";
import type { Conversion } from "../values/units";
import type { Spec } from "./spec";
import { SPEC_KEYS, type SpecKey } from "./specKeys";

/** A key's value, or its default. */
export function cellOf(spec: Spec, key: SpecKey): Cell {
  const cell = spec.get(key)?.cell ?? SPEC_KEYS[key].fallback;
  if (cell === undefined && key === "length" && spec.has("screw length"))
    throw invalid('spec needs the key "length", the span between the bearings; it has only the whole "screw length"');
  if (cell === undefined) throw invalid(`spec needs the key "${key}" with a value`);
  return cell;
}

/** The conversion for the unit written in the key or beside its value. */
export function bareOf(spec: Spec, key: SpecKey): Conversion | undefined {
  const unit = spec.get(key)?.unit;
  return unit === undefined ? undefined : readUnit(unit, SPEC_KEYS[key].unit ?? "", key);
}

export function quantityOf(spec: Spec, key: SpecKey, bounds: Bounds = POSITIVE): number {
  return readQuantity(cellOf(spec, key), SPEC_KEYS[key].unit ?? "", key, bounds, bareOf(spec, key));
}

export function optionalQuantityOf(spec: Spec, key: SpecKey, bounds: Bounds = POSITIVE): number | undefined {
  return spec.has(key) ? quantityOf(spec, key, bounds) : undefined;
}

/** A share such as a safety factor. Beside "%", a number up to 1 is a cell formatted as a percentage. */
export function shareOf(
  spec: Spec,
  key: SpecKey,
  read: (cell: Cell, label: string, bare?: Conversion) => number,
): number {
  const cell = cellOf(spec, key);
  return read(cell, key, typeof cell === "number" && cell <= 1 ? undefined : bareOf(spec, key));
}

/** The word that a key holds, if it holds one of these. */
export function wordOf<Word>(spec: Spec, key: SpecKey, find: (text: string) => Word | undefined): Word | undefined {
  const cell = spec.get(key)?.cell ?? SPEC_KEYS[key].fallback;
  return typeof cell === "string" ? find(cell) : undefined;
}
