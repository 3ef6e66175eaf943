import { FIELD_NAMES, type FieldName, FIELDS } from "../../core/catalogue/fields";
import { printedNuts } from "../../core/catalogue/makers";
import { type Nut, sizeOf } from "../../core/catalogue/nut";
import { once } from "../../core/once";
import type { Value } from "../values/cell";
import { headText } from "../tables/heads";
import { type Unit, unitLabel } from "../values/units";
import { foldLetters } from "../values/words";

/** A column of the catalogue: one of ours or one of the user's own. */
export interface Field {
  readonly name: string;
  /** `name [unit]`. */
  readonly head: string;
  /** Set on our number fields; "" for a plain number. */
  readonly unit?: Unit;
  readonly isOwn?: boolean;
  readonly of: (nut: Nut) => Value | undefined;
}

/** The nuts that one call sees: the printed ones, with the user's changes and additions. */
export interface Catalogue {
  readonly nuts: readonly Nut[];
  readonly fields: readonly Field[];
  /** The nut whose full name has this `nameKey`. */
  readonly named: (key: string) => Nut | undefined;
  /** The nuts of a size such as "40x10". */
  readonly sized: (size: string) => readonly Nut[];
  /** The user's own nuts whose names go on from this `nameKey` after a dash or a space, as SFU1605-4 from SFU1605. */
  readonly startingWith: (key: string) => readonly Nut[];
}

/** A name without what does not matter. Decimal marks stay: 16x2.5 is not 16x25. */
export function nameKey(name: string): string {
  return foldLetters(name)
    .replace(/[\s\-_"'ø⌀∅]+/g, "")
    .replaceAll(",", ".");
}

/** Where each printed nut stands in every catalogue. */
export const printedPositions = once(
  () => new Map(printedNuts().map((nut, position) => [nameKey(nut.name), position])),
);

export function fieldCalled(name: FieldName): Field {
  const { unit } = FIELDS[name];
  return { name, head: headText(name, unit && unitLabel(unit)), unit, of: (nut) => nut[name] };
}

export const printedFields = once(() => FIELD_NAMES.map(fieldCalled));

function grouped(nuts: readonly Nut[], keysOf: (nut: Nut) => string[]): Map<string, Nut[]> {
  const groups = new Map<string, Nut[]>();
  for (const nut of nuts) {
    for (const key of keysOf(nut)) {
      const group = groups.get(key);
      if (group) group.push(nut);
      else groups.set(key, [nut]);
    }
  }
  return groups;
}

/** The parts of a name up to each of its first few joints, as far as they hold a size. */
function openingsOf(name: string): string[] {
  const joints = [...name.matchAll(/[\s\p{Pd}_/]+/gu)].slice(0, 5);
  return joints.map(({ index }) => nameKey(name.slice(0, index))).filter((key) => /\d\D?\d\d/.test(key));
}

/** `nuts` starts with the printed ones, in their order; `ownPositions` places the rest by their keys. */
export function catalogueOf(
  nuts: readonly Nut[],
  ownPositions: ReadonlyMap<string, number>,
  ownFields: readonly Field[],
): Catalogue {
  const bySize = once(() => grouped(nuts, (nut) => [sizeOf(nut)]));
  const byOpening = once(() => grouped(nuts, ({ isOwn, name }) => (isOwn ? openingsOf(name) : [])));
  return {
    nuts,
    fields: [...printedFields(), ...ownFields],
    named: (key) => {
      const position = printedPositions().get(key) ?? ownPositions.get(key);
      return position === undefined ? undefined : nuts[position];
    },
    sized: (size) => bySize().get(size) ?? [],
    startingWith: (key) => byOpening().get(key) ?? [],
  };
}

export const printedCatalogue = once(() => catalogueOf(printedNuts(), new Map(), []));
