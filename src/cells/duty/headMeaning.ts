import { remembered } from "../../core/once";
import { suitsAny } from "../tables/columnUnits";
import { type Head, readHead, unitOfHead, withoutUnit } from "../tables/heads";
import type { Column } from "../tables/layout";
import { unitInCell } from "../tables/tableRows";
import { looksNumeric } from "../values/number";
import { conversion, type Unit } from "../values/units";
import { LONGEST_WORD } from "../values/words";
import { columnsNamedIn, type DutyColumn, findDutyColumn, SIGNS } from "./dutyHeads";

// prettier-ignore
export const ROLES = [
  "load", "speed", "time", "peak speed", "peak load", "clock", "end time", "distance", "travel share", "repeats", "dwell", "direction",
] as const;
export type Role = (typeof ROLES)[number];

/** The units that suit a role, the one of its bare numbers first. */
export const ROLE_UNITS: Readonly<Record<Role, readonly [Unit, ...Unit[]]>> = {
  load: ["N"],
  speed: ["rpm", "mm/min"],
  time: ["s", "%"],
  "peak speed": ["rpm", "mm/min"],
  "peak load": ["N"],
  clock: ["s"],
  "end time": ["s", "%"],
  distance: ["mm"],
  "travel share": ["%"],
  repeats: [""],
  dwell: ["s", "%"],
  direction: [""],
};

/** How sure a reading of a head is, the surest first. */
export const KNOWN = 0;
const BY_A_WORD = 1;
export const BY_ITS_UNIT = 2;

/** What a column's head says that it holds. */
export interface Meaning {
  /** The last three are never read, but could change the answer. "other" cannot. */
  readonly holds: Role | "other" | "mass" | "factor" | "rate";
  readonly doubt: number;
  /** The unit in the main line of the head. */
  readonly unit?: string;
  /** Set on a speed that is a feed even without a unit. */
  readonly isLinear?: boolean;
  /** The whole head without its units, for the signs in it. */
  readonly words: string;
}

const IS_A_WORD = /^F(?:aza|ase|ile|lag|rom|orm|ace|ault|ield|inal|rame|ull|ast)$/;

const WAY_SYMBOL = /^Δ?[slL]_?i?$/;

type HeadLines = Omit<Column, "index">;

type Found = Pick<Meaning, "doubt"> & { readonly name: DutyColumn };

const KINDS: Readonly<Record<DutyColumn, readonly Unit[]>> = {
  ...ROLE_UNITS,
  feed: ROLE_UNITS.speed,
};

/** Under "time", t is its symbol; under "load" it is a tonne. */
export function isSymbol(text: string, kinds: readonly Unit[]): boolean {
  if (kinds.includes("mm")) return WAY_SYMBOL.test(text);
  const named = text.length <= 3 && !/^(?:%|rpm)$/i.test(text) ? findDutyColumn(text) : undefined;
  return (named && KINDS[named].some((kind) => kinds.includes(kind))) || (kinds.includes("") && text.length === 1);
}

/** Whatever could be the unit of a head that is only guessed at, so that an unknown one is refused and not lost. */
export function possibleUnit(text: string, kinds: readonly Unit[]): string | undefined {
  const trailing = /[,([]\s*([^,()[\]]+)[)\]]?$/.exec(text)?.[1];
  const isRemark = trailing !== undefined && Object.values(SIGNS).some((sign) => sign.test(trailing));
  const inWords = (): string | undefined =>
    text
      .split(/\s+/)
      .find((word, index) => (index > 0 || word.length > 1) && !/^(?:in|час)$/i.test(word) && suitsAny(word, kinds));
  return unitInCell(text) ?? unitOfHead(text) ?? (isRemark ? undefined : trailing) ?? inWords();
}

function knownHead(text: string): Head<DutyColumn> | undefined {
  const head = readHead(text, findDutyColumn);
  // "%" and "rpm" are names and units at once.
  return head && /^(?:%|rpm)$/i.test(text) ? { ...head, unit: text } : head;
}

/** By a word of the head that its unit suits, else by a symbol in the wrong case, else by the unit alone. */
function guess(words: string, unit: string | undefined): Found | undefined {
  const fits = (name: DutyColumn): boolean => unit === undefined || suitsAny(unit, KINDS[name]);
  const named = columnsNamedIn(words);
  const byUnit = unit && !conversion(unit, "kg") ? (["load", "speed", "time"] as const).find(fits) : undefined;
  const isOfLength = unit !== undefined && conversion(unit, "mm") !== undefined;
  const byWord = named.find(fits) ?? (byUnit || isOfLength ? undefined : named[0]);
  if (byWord) return { name: byWord, doubt: BY_A_WORD };
  const symbol = words.length === 1 ? findDutyColumn(words.toLowerCase()) : undefined;
  const name = symbol && fits(symbol) ? symbol : byUnit;
  return name && { name, doubt: BY_ITS_UNIT };
}

function forceRole(words: string): Meaning["holds"] {
  if (SIGNS.sideways.test(words) || SIGNS.otherPart.test(words.replace(/tool/i, ""))) return "other";
  return SIGNS.peak.test(words) ? "peak load" : "load";
}

function timeRole(words: string, unit: string | undefined): Meaning["holds"] {
  const isShare = SIGNS.share.test(`${words} ${unit}`);
  const namesTime = /time|czas|врем|час[уа]?\s*$/i.test(words);
  if (SIGNS.dwell.test(words)) return "dwell";
  if (isShare && !namesTime && (SIGNS.way.test(words) || SIGNS.turns.test(words))) return "travel share";
  if (SIGNS.elapsed.test(words)) return "time";
  if (SIGNS.stamp.test(words) || SIGNS.start.test(words)) return "clock";
  return SIGNS.end.test(words) || SIGNS.running.test(words) ? "end time" : "time";
}

/** The columns that need no word for a load, a speed or a time. */
function roleBySigns(words: string, unit: string | undefined, found: Found | undefined): Meaning["holds"] | undefined {
  const { count, direction, dwell, end, factor, label, mass, otherThing, rate, repeats, running, stamp, start } = SIGNS;
  if (direction.test(words) && unit === undefined) return "direction";
  if (factor.test(words)) return "factor";
  const isCount = repeats.test(words) || count.test(words);
  const isOurs = found && found.doubt < BY_ITS_UNIT && !(found.name === "feed" && /rate/i.test(words) && isCount);
  if (isCount && rate.test(`${words} ${unit}`) && !(isOurs && found.name !== "time")) return "rate";
  if (isCount && !isOurs && !suitsAny(unit ?? "?", ["s", "%", "N", "mm"])) return "repeats";
  if (label.test(words) && unit === undefined && !isOursInAPhase(words, found)) return "other";
  // An acceleration force is a force all the same.
  if (otherThing.test(found?.name === "load" ? words.replace(/accel|decel|przysp|ускор|прискор/i, "") : words))
    return "other";
  if (found) return undefined;
  if (SIGNS.mayCount.test(words)) return "rate";
  if (
    unit === undefined &&
    /^(?:F_?(?![ryq]$)[a-z\d]{1,4}|[Pp]eak|[Mm]ax\.?|[Ww]eight)$/.test(words) &&
    !IS_A_WORD.test(words)
  )
    return SIGNS.peak.test(words) && words.startsWith("F") ? "peak load" : "load";
  if (mass.test(words) || (unit !== undefined && conversion(unit, "kg"))) return "mass";
  if (SIGNS.otherForce.test(words) && unit === undefined) return "load";
  if (unit === undefined && [dwell, stamp, start, end, running, SIGNS.hours].some((sign) => sign.test(words)))
    return timeRole(words, unit);
  const isWay = SIGNS.way.test(words) || (WAY_SYMBOL.test(words) && unit !== undefined);
  return isWay && (unit === undefined || conversion(unit, "mm")) ? "distance" : undefined;
}

/** "Time of phase" is a time, though it ends as a label does. */
function isOursInAPhase(words: string, found: Found | undefined): boolean {
  return found !== undefined && /\s(?:of|in|per|w|в|у)\s/i.test(words);
}

function meaningOfLines({ name, above, below, group }: HeadLines): Meaning | undefined {
  const lines = [name, ...below, ...above].filter((text) => text !== "" && text.length <= LONGEST_WORD);
  if (lines.length === 0 || (looksNumeric(name) && !unitInCell(name))) return undefined;
  const isOnlyUnit = (text: string): boolean => unitInCell(text) !== undefined && !knownHead(text) && !/^% /.test(text);
  const head = knownHead(name);
  const words = [...above, name, ...below]
    .filter((text) => lines.includes(text) && (!isOnlyUnit(text) || (text === name && text.length === 1)))
    .map(withoutUnit)
    .join(" ");
  const units = lines.map(
    (text) => (text.length === 1 && knownHead(text) ? undefined : unitInCell(text)) ?? unitOfHead(text),
  );
  const anyUnit =
    head?.unit ?? (name === "N" ? undefined : (units.find((unit) => unit && unit !== "s") ?? units.find(Boolean)));
  const known = head ?? lines.map(knownHead).find((each) => each && !/^(?:%|rpm)$/i.test(each.unit ?? ""));
  const found: Found | undefined = known ? { name: known.name, doubt: KNOWN } : guess(words, anyUnit);
  const bySigns = head && lines.length === 1 ? undefined : roleBySigns(words, anyUnit, found);
  if (bySigns) return { holds: bySigns, doubt: BY_A_WORD, unit: name.length > 1 ? units[0] : undefined, words };
  if (!found) return undefined;
  const unit = head ? head.unit : name.length === 1 ? undefined : possibleUnit(name, KINDS[found.name]);
  const meaning = { doubt: found.doubt, unit, words };
  if (found.name === "time") return { ...meaning, holds: timeRole(words, anyUnit) };
  if (found.name === "load") return { ...meaning, holds: forceRole(words) };
  if (SIGNS.otherPart.test(`${group ?? ""} ${words}`) && found.name !== "feed") return { ...meaning, holds: "other" };
  // "Speed" alone means rpm, so a sign of travel outweighs it.
  const isLinear = columnsNamedIn(words).includes("feed") || found.name === "feed" || SIGNS.linear.test(words);
  const isPeak = found.name === "peak speed" || SIGNS.peak.test(words);
  return { ...meaning, isLinear, holds: isPeak ? "peak speed" : "speed" };
}

const meaningOfName = remembered((name) => meaningOfLines({ name, above: [], below: [] }));

export function meaningOf(head: HeadLines): Meaning | undefined {
  const isOneLine = head.above.length + head.below.length === 0 && head.group === undefined;
  if (isOneLine) return meaningOfName(head.name);
  // "max." under the right half of a merged "Force".
  const isMerged = head.name === "" && head.below.length > 0 && !head.below.some((text) => knownHead(text));
  return meaningOfLines(isMerged ? { ...head, name: head.group ?? "" } : head);
}
