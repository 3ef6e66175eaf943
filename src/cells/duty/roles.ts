import { invalid, quoted, shorten } from "../../core/errors";
import { listed } from "../../core/figures";
import { suitsAny } from "../tables/columnUnits";
import { unitOfHead } from "../tables/heads";
import { type Layout, wholeHead } from "../tables/layout";
import { isEmptyMark, isFigure, isWords } from "../tables/tableRows";
import { isBlank, isErrorCell } from "../values/cell";
import { conversion } from "../values/units";
import { signOf } from "./directions";
import { columnsNamedIn, SIGNS } from "./dutyHeads";
import { type Headed, type Source, TIME_ROLES } from "./dutyLayout";
import { columnsText, headName, question } from "./givenColumns";
import { BY_ITS_UNIT, KNOWN, type Meaning, meaningOf, type Role, ROLE_UNITS } from "./headMeaning";

type Candidate = Required<Headed>;

/** The columns that are read, and those with figures that are not. */
export interface Roles {
  readonly sources: readonly Source[];
  readonly leftOver: readonly Headed[];
}

/** Of the candidates for a role, those that are left once each preference has had its say. */
function preferred(candidates: Candidate[], preferences: ((meaning: Meaning) => boolean)[]): Candidate[] {
  return preferences.reduce((left, prefers) => {
    if (left.length < 2) return left;
    const kept = left.filter(({ meaning }) => prefers(meaning));
    return kept.length > 0 ? kept : left;
  }, candidates);
}

function bestFor(role: Role, candidates: Candidate[]): Candidate | undefined {
  if (candidates.length < 2) return candidates[0];
  const isIn = (unit: string | undefined, kind: "kg" | "s"): boolean => unit !== undefined && !!conversion(unit, kind);
  return preferred(candidates, [
    ({ unit }) => unit === undefined || suitsAny(unit, ROLE_UNITS[role]),
    ({ words, unit }) => role === "load" && SIGNS.total.test(words) && !isIn(unit, "kg"),
    ({ words }) => role === "time" && SIGNS.duration.test(words),
    ({ words }) => role === "time" && !SIGNS.total.test(words) && !SIGNS.elapsed.test(words),
    ({ doubt }) => doubt === KNOWN,
    ({ words }) => role === "load" && !SIGNS.process.test(words) && !SIGNS.otherForce.test(words),
    ({ doubt }) => doubt < BY_ITS_UNIT,
    // Shares beside real times are only derived from them.
    ({ unit }) => role === "time" && isIn(unit, "s"),
    ({ words }) => role === "time" && !SIGNS.share.test(words),
    ({ words }) => role === "repeats" && SIGNS.repeats.test(words),
  ])[0];
}

function missingHeads(missing: readonly string[], { sources, leftOver }: Roles, layout: Layout): Error {
  const got = layout.columns.map(wholeHead).filter(Boolean).slice(0, 4).map(quoted).join(", ");
  const found = [columnsText(sources, layout.columns, true), ...missing.map((role) => `${role}=?`)].filter(Boolean);
  const motor = leftOver.find(
    ({ meaning }) =>
      SIGNS.otherPart.test(meaning?.words ?? "") && columnsNamedIn(meaning?.words ?? "").includes("speed"),
  );
  const why =
    motor && missing.includes("speed")
      ? `: ${headName(motor.column)} need not be the screw's`
      : ` among ${shorten(got, 90)}`;
  return invalid(
    `duty needs the heads load, speed and time; found none for ${listed(missing)}${why}. Or number the columns: BS.DUTY(range, "${found.join("; ")}")`,
  );
}

/** A guess is only safe where no column of numbers under an unknown head could be meant instead. */
export function requireSafeGuess({ sources, leftOver }: Roles, layout: Layout): void {
  const guess = sources.find(
    ({ role, meaning, column }) =>
      ["load", "speed", "time"].includes(role) &&
      meaning !== undefined &&
      (meaning.doubt === BY_ITS_UNIT || (meaning.doubt !== KNOWN && !meaning.unit && column.below.length === 0)),
  );
  const unknown = leftOver.find(
    ({ meaning, column }) =>
      guess &&
      !meaning &&
      column.name !== "" &&
      unitOfHead(wholeHead(column)) === undefined &&
      !layout.table.slice(layout.firstRow, layout.firstRow + 3).some((row) => isWords(row[column.index])),
  );
  if (!guess || !unknown) return;
  const problem = `duty's ${guess.role} could be ${headName(guess.column)} or ${headName(unknown.column)}. Say which`;
  throw question(problem, sources, layout);
}

/** The roles as the heads tell them, as far as they do. Whether the rest can be left out is not asked here. */
export function rolesByHeads({ table, firstRow, columns }: Layout): Roles {
  const cellsHold = (index: number, test: (cell: (typeof table)[0][0]) => boolean): boolean =>
    table.some((row, at) => at >= firstRow && test(row[index]));
  const headed = columns.map((column): Headed => ({ column, meaning: meaningOf(column) }));
  const withFigures = headed.filter(({ column }) =>
    cellsHold(column.index, (cell) => isFigure(cell) || isErrorCell(cell)),
  );
  const holding = (role: Role, from: readonly Headed[] = withFigures): Candidate[] =>
    from.filter((each): each is Candidate => each.meaning?.holds === role);
  const sources: Source[] = [];
  const take = (role: Role, candidates: Candidate[]): boolean => {
    const best = bestFor(
      role,
      candidates.filter(({ column }) => !sources.some((each) => each.column === column)),
    );
    return best !== undefined && sources.push({ ...best, role }) > 0;
  };
  const takeFirst = (role: Role, ...choices: Candidate[][]): boolean => choices.some((each) => take(role, each));
  const known = (role: Role): Candidate[] => holding(role, headed).filter(({ meaning }) => meaning.doubt === KNOWN);

  // A lone "Max. force" is the load of its phase. A column with no figures is taken last, so that its cells are named.
  takeFirst("load", holding("load"), known("load"), holding("peak load"), holding("load", headed));
  const guessedPeaks = holding("peak speed").filter(({ meaning }) => meaning.doubt !== KNOWN);
  takeFirst("speed", holding("speed"), known("speed"), guessedPeaks, holding("speed", headed));
  const hasDurations = take(
    "time",
    holding("time").filter(({ meaning }) => meaning.doubt < BY_ITS_UNIT),
  );
  const stamps = holding("clock").filter(({ meaning }) => !SIGNS.start.test(meaning.words));
  if (!hasDurations && take("end time", holding("end time")))
    take(
      "clock",
      holding("clock").filter((each) => !stamps.includes(each)),
    );
  else if (!hasDurations && !take("clock", stamps) && !take("time", holding("time"))) {
    if (!take("travel share", holding("travel share")) && !take("distance", holding("distance")))
      take("time", holding("time", headed));
  }
  const isTrace = sources.some(({ role }) => role === "clock");
  for (const role of ["peak speed", "peak load", "dwell"] as const) take(role, holding(role));
  // A drive's "counts" are those of its encoder.
  take(
    "repeats",
    holding("repeats").filter(({ meaning }) => !isTrace || SIGNS.repeats.test(meaning.words)),
  );
  const isSigns = ({ column }: Headed): boolean =>
    cellsHold(column.index, (cell) => signOf(cell) === 1) &&
    !cellsHold(column.index, (cell) => !isEmptyMark(cell) && cell !== 0 && signOf(cell) === undefined);
  take("direction", holding("direction", headed).filter(isSigns));
  return { sources, leftOver: withFigures.filter(({ column }) => !sources.some((each) => each.column === column)) };
}

export function requireRoles(roles: Roles, layout: Layout): void {
  const has = (...wanted: Role[]): boolean => roles.sources.some(({ role }) => wanted.includes(role));
  const missing = [
    ...(["load", "speed"] as const).filter((role) => !has(role)),
    ...(has(...TIME_ROLES) ? [] : ["time"]),
  ];
  if (missing.length > 0) throw missingHeads(missing, roles, layout);
  // Forces such as "Push" and "Pull" may take turns, and a blank would then be called a missing load.
  const load = roles.sources[0] as Source;
  const fillsGap = ({ column, meaning }: Headed): boolean =>
    meaning?.holds === "load" &&
    layout.table.some((row) => isBlank(row[load.column.index]) && isFigure(row[column.index]));
  const other = roles.leftOver.find(fillsGap);
  if (!other) return;
  throw invalid(
    `duty has two heads for the load, ${headName(load.column)} and ${headName(other.column)}; give one column, with the direction as the sign`,
  );
}
