import { type DutyInspection, inspectDuty } from "../../cells/duty/duty";
import { type Source, TIME_ROLES } from "../../cells/duty/dutyLayout";
import { readGivenColumns } from "../../cells/duty/givenColumns";
import { meaningOf, type Role, ROLE_UNITS } from "../../cells/duty/headMeaning";
import type { Column } from "../../cells/tables/layout";
import type { Grid } from "../../cells/values/cell";
import type { Unit } from "../../cells/values/units";
import { attempt, BallScrewError } from "../../core/errors";

const UNITS: Readonly<Partial<Record<Unit, readonly string[]>>> = {
  N: ["N", "daN", "kN", "kgf", "lbf", "kg"],
  rpm: ["rpm", "rps", "rad/s"],
  "mm/min": ["mm/min", "m/min", "mm/s", "m/s", "ipm"],
  s: ["s", "ms", "min", "h"],
  mm: ["mm", "m", "in"],
  "%": ["%"],
};

export function unitsFor(role: Role): string[] {
  return ROLE_UNITS[role].flatMap((kind) => UNITS[kind] ?? []);
}

/** `columns` is that of BS.DUTY, or "" where the heads decide. */
export function inspectDutyBy(values: Grid, columns: string): DutyInspection {
  if (columns === "") return inspectDuty(values);
  const given = attempt(() => readGivenColumns([[columns]]));
  const inspection = inspectDuty(values, given instanceof BallScrewError ? undefined : given);
  return given instanceof BallScrewError ? { ...inspection, duty: undefined, problem: given } : inspection;
}

/** Loads add up. Any other role, and the telling of the time, passes from the column that had it to this one. */
export function withRole(sources: readonly Source[], column: Column, role: Role | undefined): Source[] {
  const others = sources.filter((source) => source.column.index !== column.index);
  if (role === undefined) return others;
  const isRival = (other: Role): boolean =>
    (other === role && role !== "load") ||
    (TIME_ROLES.includes(role) && TIME_ROLES.includes(other) && [role, other].sort().join() !== "clock,end time");
  return [...others.filter((source) => !isRival(source.role)), { role, column, meaning: meaningOf(column) }];
}

export function withUnit(sources: readonly Source[], column: Column, givenUnit: string): Source[] {
  return sources.map((source) => (source.column.index === column.index ? { ...source, givenUnit } : source));
}
