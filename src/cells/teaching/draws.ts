import { invalid } from "../../core/errors";
import { trimTable } from "../tables/table";
import { type Cell, type Grid, isBlank, textOf, type Value, valueOf } from "../values/cell";
import { LONGEST_VARIANT } from "./variant";

// Both readers decide what a student draws, so they never change, and use no reader that may learn more.

/** Letter case counts, since d and D are two symbols. */
export function readDrawName(cell: Cell, label: string): string {
  return textOf(cell, label).slice(0, LONGEST_VARIANT).normalize("NFKC");
}

function listedIn(text: string): Value[] {
  return text.split(";").map((entry) => (/^\s*-?\d+(\.\d+)?\s*$/.test(entry) ? Number(entry) : entry.trim()));
}

/** The filled cells, row by row, or the entries of one text. */
export function readChoices(grid: Grid, label: string): Value[] {
  const cells = trimTable(grid, label).flat();
  const [first] = cells;
  const choices = (cells.length === 1 && typeof first === "string" ? listedIn(first) : cells).filter(
    (cell) => !isBlank(cell),
  );
  if (choices.length === 0) throw invalid(`${label} must hold at least one value; got blanks`);
  return choices.map((cell) => valueOf(cell, `one of the ${label}`));
}
