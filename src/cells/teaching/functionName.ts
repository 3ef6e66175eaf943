import { notAvailable } from "../../core/errors";
import { type Cell, describeCell, textOf } from "../values/cell";
import { fold, LONGEST_WORD, nearest } from "../values/words";

/** One of the functions, named as "LIFE", "bs.life" or "=BS.LIFE()". */
export function readFunction<Known extends { readonly name: string }>(
  cell: Cell,
  label: string,
  functions: readonly Known[],
): Known {
  const typed = textOf(cell, label)
    .slice(0, LONGEST_WORD)
    .replace(/^=?\s*(bs\s*\.)?/i, "");
  const folded = fold(typed);
  const found = functions.find(({ name }) => name.toLowerCase() === folded);
  if (found) return found;
  const { word } = nearest(
    typed,
    functions.map(({ name }) => name),
  );
  throw notAvailable(
    `${label} must be the name alone of a function that calculates a number, such as "${word}"; got ${describeCell(cell)}`,
  );
}
