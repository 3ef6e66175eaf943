import { attempt, BallScrewError, invalid } from "../../core/errors";
import { figure } from "../../core/figures";
import type { Duty } from "../../core/selection/cycle";
import { markSettler } from "../tables/decimalMarks";
import { withoutUnit } from "../tables/heads";
import type { Column, Layout } from "../tables/layout";
import { trimTable } from "../tables/table";
import type { Grid } from "../values/cell";
import { headlessSources, layOutDuty } from "./dutyLayout";
import { type Rows, sortRows } from "./dutyRows";
import { type UnitSource, withUnits } from "./dutyUnits";
import { type Durations, readDurations } from "./durations";
import { type GivenColumn, givenSources, layOutAsGiven, question } from "./givenColumns";
import { accountFor, unknownColumnRemark } from "./leftOver";
import { type Effort, nameColumn, phasesOf, readEffort } from "./phases";
import { requireRoles, requireSafeGuess, rolesByHeads } from "./roles";
import { runsOn, TRACE_ROWS } from "./stamps";

/** The heads of the duties that we write. Their times are durations, however they run. */
export const DUTY_HEADS = ["phase", "load", "speed", "time", "peak speed"] as const;

/** How far the reading of a table has come. Each step fills in more, so that a refused table can still be shown. */
export interface DutyInspection {
  layout?: Layout;
  sources: readonly UnitSource[];
  passed: Rows["passed"];
  /** The column of the phases' names. */
  names?: number;
  /** Why columns that are not read can be left out. */
  notes: ReadonlyMap<Column, string>;
  duty?: Duty;
  problem?: BallScrewError;
}

function hasOurHeads({ columns }: Layout): boolean {
  return DUTY_HEADS.every((head, index) => withoutUnit(columns[index]?.name ?? "") === head);
}

function remarkOn({ times, repeats, dwells, kind }: Durations): string | undefined {
  if (times.length >= TRACE_ROWS && times[0] === 0 && runsOn(times))
    return 'The times are taken as durations, but rise like time stamps: for those, columns has the role "clock".';
  if (repeats?.includes(0)) return "A phase with 0 repeats takes no time: only its load and speed count.";
  if (kind !== "percent" || repeats) return undefined;
  // Shares may be percentages, or fractions in cells formatted as percent.
  const sum = times.reduce((total, time, phase) => total + time + (dwells?.[phase] ?? 0), 0);
  const percent = sum <= 2 ? 100 * sum : sum;
  if (Math.abs(percent - 100) <= 0.5) return undefined;
  return `The time shares add up to ${figure(percent)} %, not 100 %; they are taken in proportion.`;
}

/** Without heads, a drive's trace of time, force and velocity would pass for load, speed and time. */
function refuseHeadlessTrace({ loads, sources, body }: Effort): void {
  const isStamps = runsOn(loads) && (loads[1] ?? 0) - (loads[0] ?? 0) <= 100;
  if (!isStamps) return;
  const settled = sources.map((source, place) => ({
    ...source,
    role: (["clock", "load", "speed"] as const)[place] ?? source.role,
  }));
  throw question(
    "duty has no heads, and its first column runs like time stamps. Head the columns, or name them",
    settled,
    body.layout,
  );
}

function readInto(state: DutyInspection, grid: Grid, given?: readonly GivenColumn[]): Duty {
  const table = trimTable(grid, "duty");
  if (table.length === 0) throw invalid("duty is needed: a table of load, speed and time; got a blank");
  const layout = (state.layout = given ? layOutAsGiven(table, given) : layOutDuty(table));
  const roles = given || layout.headRow < 0 ? undefined : rolesByHeads(layout);
  state.sources = roles?.sources ?? (given ? givenSources(given, layout) : headlessSources(layout));
  if (roles) requireRoles(roles, layout);

  const rows = sortRows(layout, state.sources);
  state.passed = rows.passed;
  if (rows.phases.length === 0)
    throw invalid(`duty has heads but no phase; give a ${layout.line} with load, speed and time`);
  state.sources = withUnits(state.sources, layout, rows);

  const figureColumns = state.sources.map(({ column }) => column.index);
  const body = {
    layout,
    rows: rows.phases,
    numbers: rows.numbers,
    settle: markSettler(layout.table, figureColumns, "duty"),
  };
  const isOurs = hasOurHeads(layout);
  const effort = readEffort(body, state.sources, given !== undefined || isOurs);
  [state.sources, state.names] = [effort.sources, nameColumn(effort)];
  if (!given && !roles) refuseHeadlessTrace(effort);
  const durations = readDurations(effort);
  state.sources = durations.sources;
  // Only now is the role of a column of times known, which each question's `columns` must keep.
  if (roles) requireSafeGuess({ ...roles, sources: durations.sources }, layout);
  if (!given) state.notes = accountFor({ ...effort, ...durations }, roles?.leftOver ?? []);

  const { phases, figures } = phasesOf(effort, durations);
  if (!figures.times.some((time) => time > 0))
    throw invalid("the times add up to 0; at least one phase must take some time");
  const { kind } = durations;
  const unread = roles && unknownColumnRemark({ ...effort, ...durations }, roles.leftOver);
  return {
    get phases() {
      return phases();
    },
    figures,
    timeUnit: kind === "percent" ? "%" : kind === "seconds" ? "s" : undefined,
    remark: [unread, remarkOn(durations)].filter(Boolean).join(" ") || undefined,
    // The units in our own heads may have been put there for numbers that had none.
    bare: { load: isOurs || effort.isLoadBare, speed: isOurs || effort.speeds.isBare },
  };
}

function notBegun(): DutyInspection {
  return { sources: [], passed: [], notes: new Map() };
}

/** A table with a row, or a column, per phase. Messages count rows from the top of the range. */
export function readDuty(grid: Grid, given?: readonly GivenColumn[]): Duty {
  return readInto(notBegun(), grid, given);
}

/** The same with its account, and with the error kept instead of thrown. */
export function inspectDuty(grid: Grid, given?: readonly GivenColumn[]): DutyInspection {
  const state = notBegun();
  const read = attempt(() => readInto(state, grid, given));
  return read instanceof BallScrewError ? { ...state, problem: read } : { ...state, duty: read };
}
