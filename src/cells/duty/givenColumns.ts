import { type BallScrewError, invalid, quoted, shorten } from "../../core/errors";
import { listed } from "../../core/figures";
import { withoutUnit } from "../tables/heads";
import { type Column, type Layout, layOut, wholeHead } from "../tables/layout";
import { trimTable } from "../tables/table";
import { filledCells, isWords } from "../tables/tableRows";
import { type Grid, textOf } from "../values/cell";
import { refuseManyEntries, splitEntries } from "../values/entries";
import { isUnit } from "../values/units";
import { fold, LONGEST_WORD, vocabulary } from "../values/words";
import { findDutyColumn } from "./dutyHeads";
import { DUTY_TABLE, layOutDuty, type Source, TIME_ROLES } from "./dutyLayout";
import { meaningOf, type Role, ROLES } from "./headMeaning";

/** One entry of `columns`, such as "load=Cutting+Friction [kN]". */
export interface GivenColumn {
  readonly role: Role;
  readonly heads: string;
  /** Set where the role was called a feed, which makes its bare numbers mm/min. */
  readonly isLinear: boolean;
}

const ROLE_WORDS = vocabulary<Role>({
  ...(Object.fromEntries(ROLES.map((role) => [role, ""])) as Record<Role, string>),
  clock: "timestamp, time stamps",
  "end time": "cumulative time",
  repeats: "repeat, count",
  "peak load": "peak force, max load",
});

function entryOf(text: string): GivenColumn {
  const [, name = "", heads = ""] = /^([^=:]*)[=:](.*)$/s.exec(text) ?? [];
  if (heads.trim() === "" || text.length > 5 * LONGEST_WORD)
    throw invalid(`columns must give each role a head or a number, as in "load=Force; speed=3"; got ${quoted(text)}`);
  const word = findDutyColumn(name);
  const role = ROLE_WORDS.find(name) ?? (word === "feed" ? "speed" : word);
  if (!role) throw invalid(`columns has the role ${quoted(name.trim())}; the roles are ${listed(ROLES, "and")}`);
  return { role, heads: heads.trim(), isLinear: word === "feed" || /feed/i.test(name) };
}

/** One text, or a row per role with its head and perhaps its unit. */
export function readGivenColumns(grid: Grid): GivenColumn[] {
  const table = trimTable(grid, "columns");
  refuseManyEntries(table.length, "columns");
  const given = table.flatMap((row) => {
    const texts = filledCells(row).map((cell) => textOf(cell, "columns"));
    const [role = "", heads, unit, more] = texts;
    if (heads === undefined || role.includes("=")) return splitEntries(texts.join(";"), "columns").map(entryOf);
    if (more !== undefined) throw invalid(`columns takes a role, a head and a unit in a row; got ${quoted(more)} too`);
    return entryOf(`${role.replace(/:$/, "")}=${heads}${unit ? ` [${unit.replace(/^\[|\]$/g, "")}]` : ""}`);
  });
  const twice = given.find(({ role }, index) => given.findIndex((other) => other.role === role) < index);
  if (twice) throw invalid(`columns gives the ${twice.role} twice; keep one, or add loads with +`);
  const has = (roles: readonly Role[]): Role[] => roles.filter((role) => given.some((each) => each.role === role));
  const times = has(TIME_ROLES);
  const missing = [
    ...(["load", "speed"] as const).filter((role) => has([role]).length === 0),
    ...(times[0] ? [] : ["time"]),
  ];
  if (missing.length > 0)
    throw invalid(
      `columns must name every column that is read, as in "load=1; speed=2; time=3"; got no ${listed(missing)}`,
    );
  if (times.length > 1 && times.join() !== "end time,clock")
    throw invalid(`columns gives the time twice, as ${listed(times, "and")}; keep one`);
  return given;
}

/** The columns that a text heads: as it is written, else as words are compared, else without the head's unit. */
function columnsCalled(text: string, columns: readonly Column[]): Column[] {
  const textsOf = (column: Column): string[] => [wholeHead(column), column.name, ...column.above, ...column.below];
  const key = fold(text);
  const tests: ((head: string) => boolean)[] = [
    (head) => head === text,
    (head) => fold(head) === key,
    (head) => fold(withoutUnit(head)) === key,
    (head) => key.length > 2 && ` ${head} `.toLowerCase().includes(` ${text.toLowerCase()} `),
  ];
  const found = tests.map((test) =>
    columns.filter((column) => textsOf(column).some((head) => head !== "" && test(head))),
  );
  return found.find((each) => each.length > 0) ?? [];
}

interface Term {
  readonly column: Column;
  readonly unit?: string;
  /** Set where that unit is only a part of the head's own text. */
  readonly isOwnUnit?: boolean;
}

function termOf(text: string, columns: readonly Column[]): Term | undefined {
  const [, name = text, unit] = /^(.+?) ?[[(]([^[\]()]+)[\])]$/.exec(text) ?? [];
  const isNumber = /^\d+$/.test(name);
  if (isNumber && !columns[Number(name) - 1])
    throw invalid(`columns names column ${name}, but the table has ${columns.length}`);
  const whole = isNumber ? [] : columnsCalled(text, columns);
  const [column, second] = isNumber
    ? [columns[Number(name) - 1]]
    : whole.length > 0
      ? whole
      : columnsCalled(name, columns);
  if (column && second)
    throw invalid(
      `columns: ${quoted(text)} heads columns ${column.index + 1} and ${second.index + 1}; give the number`,
    );
  const isOwnUnit = whole.length > 0;
  return column && { column, isOwnUnit, unit: isOwnUnit && !isUnit(unit ?? "?") ? undefined : unit?.trim() };
}

function sourcesOf({ role, heads, isLinear }: GivenColumn, { columns }: Layout): Source[] {
  const whole = termOf(heads, columns);
  const terms = (whole ? [heads] : heads.split("+")).map((text) => {
    const term = termOf(text.trim(), columns);
    if (term) return term;
    const known = columns.map(wholeHead).filter(Boolean).map(quoted).join(", ");
    throw invalid(
      `columns: no column is headed ${quoted(text.trim())}; give its number, or one of: ${known || "none"}`,
    );
  });
  if (terms.length > 1 && role !== "load" && role !== "peak load")
    throw invalid(`columns can add up loads only; got ${quoted(heads)} for the ${role}`);
  const last = terms.at(-1);
  const lastOwnUnit = last && meaningOf(last.column)?.unit;
  return terms.map(({ column, unit }): Source => {
    const byHead = meaningOf(column);
    const meaning = isLinear ? { holds: role, doubt: 0, words: "", ...byHead, isLinear } : byHead;
    // The unit at the end is that of every term, but for one whose head names a unit that the last one's does not.
    const hasOwn = byHead?.unit !== undefined && (last?.isOwnUnit || byHead.unit !== lastOwnUnit);
    const shared = hasOwn ? undefined : last?.unit;
    return { role, column, meaning, givenUnit: unit ?? shared };
  });
}

/** The heads are where the names of `columns` stand, if they are not found as any duty's are. */
export function layOutAsGiven(table: Grid, given: readonly GivenColumn[]): Layout {
  const usual = layOutDuty(table);
  const names = given
    .flatMap(({ heads }) => heads.split("+").map((text) => withoutUnit(text.trim())))
    .filter((name) => !/^\d+$/.test(name));
  const misses = (columns: readonly Column[]): number =>
    names.filter((name) => columnsCalled(name, columns).length === 0).length;
  if (misses(usual.columns) === 0) return usual;
  const doubtOf = (row: Grid[number]): number | undefined => {
    const count = misses(
      row.map((cell, index) => ({ index, name: isWords(cell) ? cell.trim() : "", above: [], below: [] })),
    );
    return count < misses(usual.columns) ? count : undefined;
  };
  return layOut(table, { ...DUTY_TABLE, doubtOf }) ?? usual;
}

export function givenSources(given: readonly GivenColumn[], layout: Layout): Source[] {
  const sources = given.flatMap((entry) => sourcesOf(entry, layout));
  const twice = sources.find(({ column }, index) => sources.findIndex((other) => other.column === column) < index);
  if (twice) throw invalid(`columns uses column ${twice.column.index + 1} twice; give each role its own`);
  return sources;
}

/** The `columns` that reads these sources. A column goes by its head, which survives an inserted one, where it can. */
export function columnsText(sources: readonly Source[], columns: readonly Column[], byNumber = false): string {
  const termText = (source: Source & { unit?: string }, _: number, terms: readonly Source[]): string => {
    const { column } = source;
    // A unit at the end would count for the terms before it.
    const givenUnit = source.givenUnit ?? (terms.at(-1)?.givenUnit && (source.unit ?? source.meaning?.unit ?? "N"));
    const head = withoutUnit(column.name);
    const [found, second] = columnsCalled(head, columns);
    const isPlain = !byNumber && found?.index === column.index && !second && /^\p{L}[\p{L}\d _./%-]*$/u.test(head);
    return `${isPlain ? head : column.index + 1}${givenUnit ? ` [${givenUnit}]` : ""}`;
  };
  return ROLES.map((role) => [
    role,
    sources
      .filter((source) => source.role === role)
      .map(termText)
      .join("+"),
  ])
    .flatMap(([role, terms]) => (terms ? `${role}=${terms}` : []))
    .join("; ");
}

/** A question about a table, with the `columns` that would settle it. It must fit Excel's 254 characters. */
export function question(problem: string, settled: readonly Source[], { columns }: Layout): BallScrewError {
  const remedy = (byNumber: boolean): string => `: BS.DUTY(range, "${columnsText(settled, columns, byNumber)}")`;
  const end = problem.length + remedy(false).length < 255 ? remedy(false) : remedy(true);
  return invalid(shorten(problem, 254 - end.length) + end);
}

/** A column as a question names it. */
export function headName(column: Column): string {
  return wholeHead(column) === "" ? `column ${column.index + 1}` : `"${shorten(wholeHead(column), 30)}"`;
}
