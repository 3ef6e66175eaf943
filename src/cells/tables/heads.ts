import { remembered } from "../../core/once";
import { isUnit } from "../values/units";
import { LONGEST_WORD } from "../values/words";

/** A column head or a key: what it names, and the unit written with it. */
export interface Head<Name> {
  readonly name: Name;
  readonly unit?: string;
}

/** The ways to take a head apart, the likeliest first: "Load [daN]", "Feed, m/min", "Czas %", "F/N", "Load in kN". */
const readings = remembered((text): readonly Head<string>[] => {
  const head = text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/ ?[:=]$/, "");
  const bracketed = /^(.*?) ?[[({]([^[({]*)[\])}]$/.exec(head);
  const found: Head<string>[] = [];
  if (bracketed) {
    const [, name = "", unit = ""] = bracketed;
    const inBrackets = { name: name.replace(/,$/, ""), unit: unit.replace(/^(in|w|в|у) (?=\S)/, "").trim() };
    // "Load (axial)" is a name if it is known as one; otherwise its brackets hold a unit, known or not.
    return isUnit(inBrackets.unit) ? [inBrackets] : [{ name: head }, inBrackets];
  }
  for (const joint of head.matchAll(/ (?:in|w|в|у) |[,/_:] ?| |(?=%)/g)) {
    const unit = head.slice(joint.index + joint[0].length);
    if (joint.index > 0 && isUnit(unit)) found.push({ name: head.slice(0, joint.index), unit });
  }
  return [{ name: head }, ...found];
});

/** The first reading of a head whose name `find` knows. */
export function readHead<Name>(text: string, find: (name: string) => Name | undefined): Head<Name> | undefined {
  if (text.length > LONGEST_WORD) return undefined;
  for (const { name, unit } of readings(text)) {
    const known = find(name);
    if (known !== undefined)
      return unit === undefined || /^[\p{Pd}\s]*$/u.test(unit) ? { name: known } : { name: known, unit };
  }
  return undefined;
}

/** The unit in a head of any name: whatever stands in square brackets, or a known unit written in another way. */
export function unitOfHead(text: string): string | undefined {
  // The Russian hour is the Ukrainian word for time.
  if (text.length > LONGEST_WORD || /\p{L} час$/u.test(text)) return undefined;
  const unit = readings(text).find((reading) => reading.unit !== undefined)?.unit;
  return unit !== undefined && (isUnit(unit) || /\][\s:]*$/.test(text)) ? unit : undefined;
}

/** A head without the unit that it names. */
export function withoutUnit(text: string): string {
  return unitOfHead(text) === undefined ? text : (readings(text).find(({ unit }) => unit !== undefined)?.name ?? text);
}

/** A head as we write it. */
export function headText(name: string, unit?: string): string {
  return unit ? `${name} [${unit}]` : name;
}
