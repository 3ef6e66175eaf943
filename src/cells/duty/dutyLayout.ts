import { invalid, quoted } from "../../core/errors";
import { listed } from "../../core/figures";
import { captionMentions, captionUnit, type Mention } from "../tables/captions";
import { type Cell, type Grid, isBlank, isErrorCell, passedOn } from "../values/cell";
import { type DutyColumn, findDutyColumn, guessDutyColumn, isAboutSomethingElse } from "./dutyHeads";
import { readHead } from "../tables/heads";
import { looksNumeric } from "../values/number";
import { transpose } from "../tables/table";
import {
  COLUMN_HEADS,
  isColumnNumbers,
  isEmptyMark,
  MOST_TITLE_ROWS,
  oneUnit,
  possibleUnitIn,
} from "../tables/tableRows";
import { isUnit } from "../values/units";
import {
  type Candidate,
  candidatesOf,
  COLUMN_UNITS,
  contenders,
  isBareGuess,
  KNOWN,
  MOST_COLUMNS,
  requireOneHead,
} from "./dutyColumns";

export interface DutyLayoutColumn {
  readonly index: number;
  readonly kind: DutyColumn;
  /** From the head or a row under it. */
  readonly unit?: string;
  /** Set where the next column is about something else, so that an "s" or a "T" in it is no unit. */
  readonly hasNeighbour?: boolean;
}

/** Where the phases stand. A table laid out across is turned, so that `table` always has a row per phase. */
export interface DutyLayout {
  readonly table: Grid;
  /** What a phase is called in messages. */
  readonly line: "row" | "column";
  readonly firstRow: number;
  readonly load: DutyLayoutColumn;
  readonly speed: DutyLayoutColumn;
  readonly time: DutyLayoutColumn;
  readonly peak?: DutyLayoutColumn;
}

/** A row that could hold the heads, with the candidates for load, speed, time and peak speed. */
interface HeadRow extends Pick<DutyLayout, "table" | "line"> {
  readonly row: number;
  readonly roles: readonly Candidate[][];
  readonly doubt: number;
}

function holdsNumber(cell: Cell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && looksNumeric(cell));
}

/** The top row whose heads are known, or else the one that needs the fewest guesses. */
function likeliestHeads(table: Grid, line: DutyLayout["line"], rival?: HeadRow): HeadRow | undefined {
  let best = rival;
  for (const [row, cells] of table.slice(0, MOST_TITLE_ROWS).entries()) {
    const candidates = candidatesOf(cells);
    const roles = (["load", "speed", "time", "peak"] as const).map((role) => contenders(candidates, role));
    const needed = roles.slice(0, 3).flatMap((found) => found.slice(0, 1));
    if (new Set(needed.map(({ index }) => index)).size < 3) continue;
    const doubt = needed.reduce((sum, head) => sum + head.doubt, 0);
    if (!best || doubt < best.doubt) best = { table, line, row, roles, doubt };
    if (doubt === KNOWN) break;
  }
  return best;
}

/** A guess is only safe where no column of numbers under an unknown head could be meant instead. */
function requireSafeGuess({ table, row, roles }: HeadRow, guess: Candidate): void {
  const heads = (table[row] ?? []).slice(0, MOST_COLUMNS);
  const known = new Set(candidatesOf(heads).map(({ index }) => index));
  const below = table.slice(row + 1, row + 5);
  const unknown = heads.find(
    (head, index) =>
      !known.has(index) &&
      !isBlank(head) &&
      !isAboutSomethingElse(String(head)) &&
      below.some((cells) => holdsNumber(cells[index])),
  );
  if (unknown === undefined) return;
  const role = ["load", "speed", "time"][roles.findIndex(([first]) => first === guess)];
  throw invalid(
    `duty's ${role} could be ${quoted(guess.text)} or ${quoted(String(unknown))}; head its column "${role}"`,
  );
}

/** What a cell under a head says of its unit: a unit, or a symbol with or without one. `undefined` for anything else. */
function subHead(cell: Cell): { unit?: string } | undefined {
  if (isEmptyMark(cell)) return {};
  if (typeof cell !== "string") return undefined;
  const unit = possibleUnitIn(cell);
  return unit === undefined ? readHead(cell, findDutyColumn) : { unit };
}

function headedLayout(heads: HeadRow): DutyLayout {
  const { table, line, roles } = heads;
  roles.forEach(requireOneHead);
  let columns = roles.flat();
  const guess = columns.slice(0, 3).find(isBareGuess);
  if (guess) requireSafeGuess(heads, guess);

  let firstRow = heads.row + 1;
  for (; firstRow < Math.min(table.length, heads.row + 4); firstRow++) {
    const row = table[firstRow] ?? [];
    if (isColumnNumbers(row)) continue;
    // A row of symbols comes first: its n and t are no newtons and tonnes.
    const symbols = columns.map(({ index }) => readHead(String(row[index]), findDutyColumn));
    const isSymbols = columns
      .slice(0, 3)
      .every(({ index }, role) => symbols[role] && !/^(rpm|%)$/i.test(String(row[index])));
    const found = isSymbols ? symbols : columns.map(({ index }) => subHead(row[index]));
    if (found.slice(0, 3).includes(undefined)) break;
    columns = columns.map((column, role) => ({
      ...column,
      unit: oneUnit(column.unit, found[role]?.unit, `duty's ${column.kind}`),
    }));
  }
  const [load, speed, time, peak] = columns.map((column): DutyLayoutColumn => {
    const next = table[heads.row]?.[column.index + 1];
    return { ...column, hasNeighbour: !isBlank(next) && COLUMN_HEADS.find(String(next)) !== "unit" };
  }) as [DutyLayoutColumn, DutyLayoutColumn, DutyLayoutColumn, DutyLayoutColumn?];
  return { table, line, firstRow, load, speed, time, peak };
}

function missingHeads(heads: readonly Cell[]): Error {
  const candidates = candidatesOf(heads);
  const missing = (["load", "speed", "time"] as const).filter((role) => contenders(candidates, role).length === 0);
  const got = heads.filter((cell) => typeof cell === "string" && !isBlank(cell)).slice(0, 4);
  return invalid(
    `duty needs the heads load, speed and time; found none for ${listed(missing) || "each"} among ${got.map((head) => quoted(String(head))).join(", ")}`,
  );
}

/** Three columns of numbers are load, speed and time, unless heads or a unit stand over them. */
function headlessLayout(table: Grid): DutyLayout {
  const top = table.slice(0, MOST_TITLE_ROWS);
  const firstRow = top.findIndex((row) => row.filter(holdsNumber).length > 1);
  const above = top.slice(0, firstRow < 0 ? undefined : firstRow);
  // It may stand where a formula should have spilled the heads and the first phases.
  const error = above.flatMap((row) => row.slice(0, MOST_COLUMNS)).find(isErrorCell);
  if (error) throw passedOn(error, "duty");
  const heads = above.find(
    (row) =>
      row.filter((cell) => !isBlank(cell)).length > 1 || candidatesOf(row).some(({ unit }) => unit && isUnit(unit)),
  );
  if (heads) throw missingHeads(heads);
  const sample = top.slice(Math.max(0, firstRow));
  const indexes = (top[0] ?? []).flatMap((_, index) =>
    sample.some((row) => holdsNumber(row[index]) || isErrorCell(row[index])) ? [index] : [],
  );
  const [load, speed, time] = top[0]?.length === 3 ? [0, 1, 2] : indexes;
  if (firstRow < 0 || load === undefined || speed === undefined || time === undefined || indexes.length > 3) {
    throw invalid(
      `duty needs the heads load, speed and time, or just those three columns; got ${indexes.length} columns of numbers`,
    );
  }
  return {
    table,
    line: "row",
    firstRow: 0,
    load: { index: load, kind: "load" },
    speed: { index: speed, kind: "speed" },
    time: { index: time, kind: "time" },
  };
}

function withCaptionUnit(column: DutyLayoutColumn, mentions: readonly Mention[]): DutyLayoutColumn {
  const { kind, unit } = column;
  if (unit !== undefined) return column;
  const namesColumn = (words: string): boolean => guessDutyColumn(words) === kind;
  return { ...column, unit: captionUnit(mentions, `duty's ${kind}`, COLUMN_UNITS[kind], namesColumn) };
}

export function readDutyLayout(table: Grid): DutyLayout {
  const down = likeliestHeads(table, "row");
  const heads = down?.doubt === KNOWN ? down : likeliestHeads(transpose(table.slice(0, MOST_COLUMNS)), "column", down);
  const layout = heads ? headedLayout(heads) : headlessLayout(table);
  const mentions = captionMentions(table);
  return { ...layout, load: withCaptionUnit(layout.load, mentions), speed: withCaptionUnit(layout.speed, mentions) };
}
