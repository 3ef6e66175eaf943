import type { Duty } from "../../core/selection/cycle";
import { headText } from "../tables/heads";
import type { Column } from "../tables/layout";
import { columnLine, filledColumns, NOT_READ, type Reading, type ReadingLine, passedLines } from "../tables/reading";
import type { Value } from "../values/cell";
import { DUTY_HEADS, type DutyInspection } from "./duty";
import type { UnitSource } from "./dutyUnits";
import { meaningOf, ROLE_UNITS } from "./headMeaning";

/** The unit that a column's bare numbers are read in. Times without one count in proportion, and have none. */
export function unitInForce({ unit, role, meaning }: UnitSource): string {
  const [usual] = ROLE_UNITS[role];
  return unit ?? (usual === "s" ? "" : usual === "rpm" && meaning?.isLinear ? "mm/min" : usual);
}

function noteOn(source: UnitSource): string {
  const isBare = source.unit === undefined && !source.unitColumn && ROLE_UNITS[source.role][0] !== "";
  const bare = unitInForce(source) === "" ? "bare numbers count in proportion" : "its head names no unit";
  return [source.note, isBare && bare].filter(Boolean).join("; ");
}

export function roleOfColumn(
  { sources, names, notes }: DutyInspection,
  column: Column,
): Omit<ReadingLine, "where" | "text"> {
  const source = sources.find((each) => each.column === column);
  if (source) return { readAs: source.role, unit: unitInForce(source), note: noteOn(source) };
  const owner = sources.find(({ unitColumn }) => unitColumn === column);
  if (owner) return { readAs: "unit", note: `of the ${owner.role}` };
  if (meaningOf(column)?.holds === "direction")
    return { readAs: NOT_READ, note: "only +/- and tension/compression give a sign, and only to loads that have none" };
  return column.index === names ? { readAs: "phase" } : { readAs: NOT_READ, note: notes.get(column) };
}

export function dutyReading(inspection: DutyInspection): Reading {
  const { layout, passed, problem } = inspection;
  if (!layout) return { lines: [], problem };
  const columns = filledColumns(layout).map((column) => columnLine(layout, column, roleOfColumn(inspection, column)));
  return { lines: [...columns, ...passedLines(layout, passed)], problem };
}

/** A duty as a table that reads back as the same duty. A speed of the other kind than its head's carries its unit. */
export function dutyTable({ phases, timeUnit }: Duty): Value[][] {
  const unitOf = (isLinear: boolean | undefined): string => (isLinear ? "mm/min" : "rpm");
  const speedUnit = unitOf((phases.find(({ peakSpeed }) => peakSpeed > 0) ?? phases[0])?.isLinear);
  const units = [undefined, "N", speedUnit, timeUnit, speedUnit];
  const rows = phases.map(({ name, load, speed, time, peakSpeed, isLinear }, index) => {
    const shown = (value: number): Value =>
      value === 0 || unitOf(isLinear) === speedUnit ? value : `${value} ${unitOf(isLinear)}`;
    return [name ?? index + 1, load, shown(speed), time, shown(peakSpeed)];
  });
  return [DUTY_HEADS.map((head, index) => headText(head, units[index])), ...rows];
}
