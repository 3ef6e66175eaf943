import { invalid, quoted } from "../../core/errors";
import { type Grid, isBlank } from "../values/cell";
import { isAboutSomethingElse } from "../duty/dutyHeads";
import { MOST_TITLE_ROWS } from "./tableRows";
import { conversion, type Unit } from "../values/units";
import { LONGEST_WORD } from "../values/words";

/** A word of a title or a footnote that stands where a unit would, and the words that lead up to it. */
export interface Mention {
  readonly subject: string;
  readonly unit: string;
  readonly caption: string;
}

/** "Loads in kN" and "Loads (kN)", but not "Load of 8 kN". A lone letter is a unit only after "in". */
const UNIT_PLACE = /\s(?:in|w|в|у)\s+([^\s,;:()[\]]+)|[,:([]\s*([^\s,;:()[\]]{2,})(?=\s*(?:[,;)\]]|$))/giu;

function mentionsIn(caption: string): Mention[] {
  return [...caption.matchAll(UNIT_PLACE)].map((match) => ({
    subject: caption.slice(0, match.index).replace(/^.*[,;(](?=.*\p{L})/su, ""),
    unit: match[1] ?? match[2] ?? "",
    caption,
  }));
}

/** From the rows at the table's top and bottom that hold one text and nothing else. */
export function captionMentions(table: Grid): Mention[] {
  const rows = [...table.slice(0, MOST_TITLE_ROWS), ...table.slice(MOST_TITLE_ROWS).slice(-MOST_TITLE_ROWS)];
  return rows.flatMap((row) => {
    const text = row.find((cell) => !isBlank(cell));
    const isCaption = typeof text === "string" && row.every((cell) => cell === text || isBlank(cell));
    return isCaption ? mentionsIn(text.slice(0, LONGEST_WORD)) : [];
  });
}

/**
 * The unit that a caption gives to a column whose head has none. `kinds` are the units that suit the column, the one
 * of its bare numbers first. Another unit that only may be meant for the column is refused.
 */
export function captionUnit(
  mentions: readonly Mention[],
  column: string,
  kinds: readonly [Unit, ...Unit[]],
  namesColumn: (subject: string) => boolean,
): string | undefined {
  const suited = mentions.filter(
    ({ subject, unit }) => kinds.some((kind) => conversion(unit, kind)) && !isAboutSomethingElse(subject),
  );
  const named = suited.filter(({ subject }) => namesColumn(subject));
  const other = (named.length > 0 ? named : suited).find(({ unit }) => conversion(unit, kinds[0])?.(1) !== 1);
  if (!other) return undefined;
  if (named.length > 0 && named.every(({ unit }) => unit === other.unit)) return other.unit;
  throw invalid(`${column} has no unit, and ${quoted(other.caption)} names ${other.unit}; write the unit in its head`);
}
