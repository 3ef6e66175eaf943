import { invalid, quoted } from "../../core/errors";
import { unitOfHead } from "../tables/heads";
import { type Column, type Layout, layOut, layOutUnknown, MOST_COLUMNS, type TableKind } from "../tables/layout";
import { isFigure, isWords, MOST_TITLE_ROWS, unitInCell } from "../tables/tableRows";
import { type Cell, type Grid, isErrorCell, passedOn } from "../values/cell";
import { isUnit } from "../values/units";
import { findDutyColumn, SIGNS } from "./dutyHeads";
import { type Meaning, meaningOf, type Role } from "./headMeaning";

/** A column, and what its head says that it holds. */
export interface Headed {
  readonly column: Column;
  readonly meaning?: Meaning;
}

/** A column that is read. */
export interface Source extends Headed {
  readonly role: Role;
  /** The unit that `columns` gives it. */
  readonly givenUnit?: string;
  readonly note?: string;
}

/** The roles that can tell how long a phase takes. */
export const TIME_ROLES: readonly Role[] = ["time", "end time", "clock", "travel share", "distance"];

const NEEDED: readonly (readonly string[])[] = [
  ["load", "peak load"],
  ["speed", "peak speed"],
  [...TIME_ROLES, "dwell"],
];

function meaningOfCell(cell: Cell): Meaning | undefined {
  return typeof cell === "string" ? meaningOf({ name: cell.trim(), above: [], below: [] }) : undefined;
}

/** Load, speed and time each need a head of their own. */
function doubtOf(row: readonly Cell[]): number | undefined {
  const meanings = row.flatMap((cell) => meaningOfCell(cell) ?? []);
  const leastDoubt = (roles: readonly string[]): number =>
    Math.min(...meanings.filter(({ holds }) => roles.includes(holds)).map(({ doubt }) => doubt));
  const doubt = NEEDED.reduce((sum, roles) => sum + leastDoubt(roles), 0);
  return doubt < Infinity ? doubt : undefined;
}

export const DUTY_TABLE: TableKind = {
  doubtOf,
  isHead: (text) =>
    SIGNS.level.test(text) || findDutyColumn(text) !== undefined || (meaningOfCell(text)?.holds ?? "other") !== "other",
  mayRunAcross: true,
};

export function layOutDuty(table: Grid): Layout {
  return layOut(table, DUTY_TABLE) ?? layOutUnknown(table, DUTY_TABLE);
}

/** Three columns of numbers are load, speed and time, unless a head stands over them. */
export function headlessSources({ table, columns }: Layout): Source[] {
  const top = table.slice(0, MOST_TITLE_ROWS);
  const firstRow = top.findIndex((row) => row.filter(isFigure).length > 1);
  const above = top.slice(0, firstRow < 0 ? undefined : firstRow).flatMap((row) => row.slice(0, MOST_COLUMNS));
  // It may stand where a formula should have spilled the heads and the first phases.
  const error = above.find(isErrorCell);
  if (error) throw passedOn(error, "duty");
  const head = above
    .filter(isWords)
    .find((text) => meaningOfCell(text) && isUnit(unitInCell(text) ?? unitOfHead(text) ?? "?"));
  if (head)
    throw invalid(`duty needs the heads load, speed and time; found none for speed or time beside ${quoted(head)}`);
  const sample = top.slice(Math.max(0, firstRow));
  const figures =
    columns.length === 3
      ? columns
      : columns.filter(({ index }) => sample.some((row) => isFigure(row[index]) || isErrorCell(row[index])));
  if (firstRow < 0 || figures.length !== 3) {
    throw invalid(
      `duty needs the heads load, speed and time, or just those three columns; got ${firstRow < 0 ? "no" : figures.length} columns of numbers`,
    );
  }
  return (["load", "speed", "time"] as const).map((role, place) => ({
    role,
    column: figures[place] as Column,
    note: "by its place, since there are no heads",
  }));
}
