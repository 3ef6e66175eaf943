import { invalid, quoted } from "../../core/errors";
import type { Cell } from "../values/cell";
import { conversion, isUnit, type Unit } from "../values/units";
import type { Layout } from "./layout";
import { isFigure, isWords } from "./tableRows";

/** A unit in a title, a footnote or a remark, and the words that lead up to it. */
export interface Mention {
  readonly subject: string;
  readonly unit: string;
  readonly caption: string;
}

const LONGEST_CAPTION = 500;
const MOST_CELLS = 200;

/** No unit of ours, but what a figure must be multiplied by. */
const MULTIPLIER = /^(?:thousands?|hundreds?|millions?|tons?|tys|tysiąc\S*|mln|тыс\S*|тис\S*|млн|[x×*]10+|[x×]10\S+)$/i;

/** A title's units that are about none of a table's figures. */
const OTHER_SUBJECT = /mass|weight|motor|spindle|sampl|mas[ay]|ciężar|silnik|próbk|масс?[аыи]|вес|ваг[аи]|двиг/i;

/** Units that are also words or names count only where a unit is due: after "in" or in brackets. */
const WORD_LIKE = /^(?:.|in|min|мин|\p{Lu}\p{Ll}+|rev|revs|turns?|second|hours?|час|feet|foot|st|thou|oz)$/u;

function mentionsIn(caption: string, before: string): Mention[] {
  const text = caption.slice(0, LONGEST_CAPTION).replace(/([x×*]) (?=10)/g, "$1");
  return [...text.matchAll(/[^\s,;:=()[\]]+/g)].flatMap(({ 0: word, index }) => {
    const unit = word.replace(/\.$/, "");
    const lead = text.slice(0, index);
    const isDue =
      /(?:^|\s)(?:in|w|в|у)\s+$/i.test(lead) ||
      (/(?:\[|units?\s*[:=])\s*$/i.test(lead) && !/^\s+\p{L}/u.test(text.slice(index + word.length))) ||
      (unit.length > 1 && /(?:^|[(,:])\s*$/.test(lead) && /^\s*(?:[),;]|$)/.test(text.slice(index + word.length)));
    // In "a load of 8 kN" the unit is that figure's own.
    const isSpokenFor = /(?<![\p{L}\d×*])\d[\d.,]*\s*$/u.test(lead);
    if (isSpokenFor || !(MULTIPLIER.test(unit) || (/\p{L}|%/u.test(unit) && isUnit(unit)))) return [];
    if (WORD_LIKE.test(unit) && (!isDue || (lead.trim() === "" && /^\p{Lu}\p{Ll}+$/u.test(unit)))) return [];
    const subject = lead.replace(/^.*[,;(](?=.*\p{L})/su, "");
    return [{ subject: /\p{L}{3}/u.test(subject) ? subject : `${before} ${subject}`, unit, caption }];
  });
}

/** The units that a row of text names. Beside a figure, as in "mass [kg] ¦ 500", a unit is that figure's. */
export function mentionsOfRow(row: readonly Cell[]): Mention[] {
  const cells = row.slice(0, MOST_CELLS);
  const isNumber = (cell: Cell): boolean => isFigure(cell) && !/[-/:]|\..*\./.test(String(cell).slice(1));
  return cells.flatMap((cell, index) => {
    const [before, after] = [cells[index - 1], cells[index + 1]];
    if (!isWords(cell) || cell === before) return [];
    return mentionsIn(cell, isWords(before) ? before : "").filter(({ unit }) =>
      cell.length <= unit.length + 2
        ? !isNumber(before) && !isNumber(after)
        : !isNumber(after) || /\s(?:in|w|в|у)\s/i.test(cell),
    );
  });
}

/** What the rows above the main heads say. */
export function titleMentions({ table, headRow, firstHeadRow, columns }: Layout): Mention[] {
  const isInHeads = (cell: Cell): boolean => columns.some(({ above }) => above.includes(String(cell).trim()));
  return table.slice(0, Math.max(0, headRow)).flatMap((row, index) => {
    const mentions = mentionsOfRow(row);
    if (index < firstHeadRow) return mentions;
    // A head's unit is its own column's, but "Loads in daN" speaks of a load wherever it stands.
    return mentions.filter(({ caption, subject }) => !isInHeads(caption) || /\s(?:in|w|в|у)\s+$/i.test(subject));
  });
}

/** A column or a key, as a caption could speak of it. */
export interface Captioned {
  readonly label: string;
  /** The units that suit it, the one of its bare numbers first. */
  readonly kinds: readonly [Unit, ...Unit[]];
  readonly isNamedBy: (subject: string) => boolean;
}

/** The mentions that are, or could be, about the column: those that name it, or else all whose unit suits it. */
export function mentionsAbout(mentions: readonly Mention[], { kinds, isNamedBy }: Captioned): Mention[] {
  const suited = mentions.filter(
    ({ subject, unit }) =>
      (kinds.some((kind) => conversion(unit, kind)) || (MULTIPLIER.test(unit) && isNamedBy(subject))) &&
      !OTHER_SUBJECT.test(subject),
  );
  const named = suited.filter(({ subject }) => isNamedBy(subject));
  return named.length > 0 ? named : suited;
}

/** Refuses "Loads ×10" and "in thousands", which would count whatever unit the head has. */
export function refuseMultipliers(mentions: readonly Mention[], column: Captioned): void {
  const found = mentionsAbout(mentions, column).find(({ unit }) => MULTIPLIER.test(unit) && !/^ton$/i.test(unit));
  if (!found) return;
  throw invalid(`${quoted(found.caption)} may scale ${column.label}; write the whole unit in its head instead`);
}

/** The unit that captions give to a column whose head has none. One that only may be meant for it is refused. */
export function captionUnit(mentions: readonly Mention[], column: Captioned): string | undefined {
  const about = mentionsAbout(mentions, column);
  const other = about.find(({ unit }) => conversion(unit, column.kinds[0])?.(1) !== 1);
  const isNamed = about.some(({ subject }) => column.isNamedBy(subject));
  if (!other) return isNamed ? about[0]?.unit : undefined;
  if (isNamed && about.every(({ unit }) => unit === other.unit)) return other.unit;
  throw invalid(
    `${column.label} has no unit, and ${quoted(other.caption)} names ${other.unit}; write the unit in its head`,
  );
}
