import { invalid } from "../../core/errors";
import { isBlank, type Value } from "./cell";

/** Excel takes no longer text between the quotes of a formula. */
const LONGEST_LITERAL = 255;
const MOST_CELLS = 500;

/** A number only where it is written as a formula would write it, so that "00" and "2-1" stay text. */
function typedValue(text: string, label: string): Value {
  const typed = text.trim();
  if (typed.length > LONGEST_LITERAL) {
    throw invalid(`${label} must have at most ${LONGEST_LITERAL} characters in a formula; got ${typed.length}`);
  }
  if (/^["“][^"]*["”]$/.test(typed)) return typed.slice(1, -1);
  return /^-?[\d.]+$/.test(typed) && String(Number(typed)) === typed ? Number(typed) : typed;
}

/** One argument as typed into a field of the pane; `null` where it is left out. */
export function readTypedValue(text: string, label: string): Value | null {
  return isBlank(text) ? null : typedValue(text, label);
}

/** A list or a table typed into a field: a row on each line, with semicolons or tabs between its cells. */
export function readTypedTable(text: string, label: string): Value[][] | null {
  const rows = text.split("\n").flatMap((line) => (isBlank(line) ? [] : [line.replace(/;\s?$/, "").split(/[;\t]/)]));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (rows.length * width > MOST_CELLS) {
    throw invalid(`${label} must have at most ${MOST_CELLS} values here; put a longer list into cells`);
  }
  if (width === 0) return null;
  return rows.map((row) => Array.from({ length: width }, (_, column) => typedValue(row[column] ?? "", label)));
}
