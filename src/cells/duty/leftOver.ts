import { attempt, invalid, quoted } from "../../core/errors";
import { unitOfHead } from "../tables/heads";
import { type Column, placeOfRow, wholeHead } from "../tables/layout";
import { isEmptyMark } from "../tables/tableRows";
import { conversion, type Unit } from "../values/units";
import { SIGNS } from "./dutyHeads";
import type { Headed, Source } from "./dutyLayout";
import { numberIn } from "./dutyRows";
import { unitOfHeads } from "./dutyUnits";
import type { Durations, Motion } from "./durations";
import { cellAt } from "./figures";
import { headName, question } from "./givenColumns";
import { BY_ITS_UNIT, ROLE_UNITS } from "./headMeaning";
import { runsOn, TRACE_ROWS } from "./stamps";

type Table = Motion & Durations;
type Figures = Float64Array;

/** Why a column with figures is safe to leave out, or the question that it raises. */
type Finding = string | { readonly problem: string; readonly settled?: readonly Source[] };

const MOST_PARTS = 6;
const COUNT_IN_WORDS =
  /^\s*(?:[x×х] ?\d+|(?:repeat\S* |powtórz\S* |повтор\S* )?\d+ ?(?:[x×х]|times|razy?|раз\S*))\s*$/i;

function unitOf(headed: Headed, kinds: readonly Unit[]): string | undefined {
  const unit = attempt(() => unitOfHeads(headed, "", kinds));
  return typeof unit === "string" ? unit : undefined;
}

/** A column's numbers, in `unit` where its head's can be turned into that. What is no number is 0. */
function roughFigures({ body }: Table, headed: Headed, unit: Unit = ""): Figures {
  const factor = conversion(unitOf(headed, [unit]) ?? unit, unit)?.(1) ?? 1;
  return Float64Array.from(body.rows, (_, phase) => factor * numberIn(cellAt(body, phase, headed.column.index)) || 0);
}

function greatest(figures: Figures): number {
  return figures.reduce((most, figure) => Math.max(most, Math.abs(figure)), 0);
}

/** Whether two columns agree, signs aside, to the rounding of a printed table. */
function agree(first: Figures, second: Figures, scale = 1): boolean {
  const tolerance = 0.015 * greatest(first);
  return first.every((figure, phase) => Math.abs(Math.abs(figure) - scale * Math.abs(second[phase] ?? 0)) <= tolerance);
}

function areProportional(first: Figures, second: Figures): boolean {
  return agree(first, second, greatest(first) / greatest(second));
}

function isConstant(figures: Figures): boolean {
  return figures.every((figure) => figure === figures[0]);
}

function isNumbering(figures: Figures): boolean {
  const [first = 0] = figures;
  return [1, 10].some((step) => first <= step && figures.every((figure, phase) => figure === first + step * phase));
}

function sourceOf({ sources }: Table, ...roles: string[]): Source {
  return (sources.find(({ role }) => roles.includes(role)) ?? sources[0]) as Source;
}

/** Whether in each phase the load is the parts, each added or taken away. */
function addUp(loads: Figures, parts: readonly Figures[]): boolean {
  const tolerance = 0.005 * greatest(loads);
  const sumsAt = (phase: number): number[] =>
    parts.reduce((sums, part) => sums.flatMap((sum) => [sum + (part[phase] ?? 0), sum - (part[phase] ?? 0)]), [0]);
  return (
    parts.length <= MOST_PARTS &&
    loads.every((load, phase) => sumsAt(phase).some((sum) => Math.abs(sum - load) <= tolerance))
  );
}

function aboutForce(table: Table, other: Headed, forces: readonly Headed[]): Finding {
  const load = sourceOf(table, "load");
  const [words, figures] = [load.meaning?.words ?? "", roughFigures(table, other, "N")];
  const otherWords = other.meaning?.words ?? "";
  const isPart = SIGNS.process.test(words) || SIGNS.otherForce.test(words);
  const isWeight = conversion(unitOf(load, ["N"]) ?? "N", "kg") !== undefined;
  const isOtherPart = SIGNS.process.test(otherWords) || SIGNS.otherForce.test(otherWords);
  if (!isPart && !isOtherPart && agree(table.loads, figures)) return "the same as the load";
  if (SIGNS.total.test(words) && !isPart && !isWeight && !SIGNS.total.test(otherWords))
    return "taken as a part of the total";
  if (
    forces.length > 1 &&
    addUp(
      table.loads,
      forces.map((each) => roughFigures(table, each, "N")),
    )
  )
    return "a part of the load";
  if (other.meaning?.holds === "mass" && !isPart && !isWeight) return "a mass; its weight is taken to be in the load";
  const isWithin = figures.every((figure, phase) => Math.abs(figure) <= Math.abs(table.loads[phase] ?? 0));
  if (SIGNS.onScrew.test(words) && !isPart && !isWeight && SIGNS.process.test(otherWords) && isWithin)
    return "taken as a part of the axial load";
  return {
    problem: `duty has two heads for the load, ${headName(load.column)} and ${headName(other.column)}. Name one, or add them up`,
    settled: [...table.sources, ...forces.map((each): Source => ({ ...each, role: "load" }))],
  };
}

function aboutSpeed(table: Table, other: Headed): Finding {
  const speed = sourceOf(table, "speed");
  const unit = unitOf(other, ROLE_UNITS.speed);
  const isLinear = unit === undefined ? other.meaning?.isLinear : conversion(unit, "mm/min") !== undefined;
  const figures = roughFigures(table, other, isLinear ? "mm/min" : "rpm");
  const isSameKind = Boolean(isLinear) === Boolean(table.speeds.isLinear[0]);
  if (isSameKind && agree(table.speeds.figures, figures)) return "the same as the speed";
  // Under two heads that are as good, the choice says whether the lead may vary.
  const isLesser = (other.meaning?.doubt ?? 0) > (speed.meaning?.doubt ?? 0);
  if (!isSameKind && isLesser && areProportional(table.speeds.figures, figures)) return "follows from the speed";
  return {
    problem: `duty has two heads for the speed, ${headName(speed.column)} and ${headName(other.column)}. Name one`,
  };
}

function aboutTime(table: Table, other: Headed): Finding {
  const { times, repeats, dwells } = table;
  const figures = roughFigures(table, other, "s");
  const withDwell = times.map((time, phase) => time + (dwells?.[phase] ?? 0));
  const repeated = (each: Figures): Figures => each.map((time, phase) => time * (repeats?.[phase] ?? 1));
  if ([times, withDwell, repeated(times), repeated(withDwell)].some((each) => areProportional(figures, each)))
    return "follows from the time";
  const steps = figures.map((figure, phase) => figure - (figures[phase - 1] ?? 0));
  const isRunning = [withDwell, repeated(withDwell)].some(
    (each) => areProportional(steps, each) || areProportional(steps.subarray(1), each.subarray(0, -1)),
  );
  if ((isRunning && steps.every((step) => step >= 0)) || runsOn(figures)) return "a running time";
  const words = other.meaning?.words ?? "";
  if (isConstant(figures) && (SIGNS.total.test(words) || /cycle|cykl|цикл/i.test(words)))
    return "the whole cycle's time";
  if (other.meaning?.doubt === BY_ITS_UNIT && !conversion(unitOf(other, ["s"]) ?? "%", "s")) return "";
  const time = sourceOf(table, "time", "clock", "end time", "distance", "travel share");
  return {
    problem: `duty has two heads for the time, ${headName(time.column)} and ${headName(other.column)}. Name one`,
  };
}

function findingFor(table: Table, other: Headed, forces: readonly Headed[]): Finding {
  const holds = other.meaning?.holds ?? "other";
  if (["other", "clock", "end time", "distance", "travel share", "direction"].includes(holds)) return "";
  const figures = roughFigures(table, other);
  const name = headName(other.column);
  if (greatest(figures) === 0) return "";
  if (holds === "load" || holds === "mass") return aboutForce(table, other, holds === "mass" ? [other] : forces);
  if (holds === "speed") return aboutSpeed(table, other);
  if (holds === "time") return aboutTime(table, other);
  if (holds === "factor") {
    return greatest(figures) <= 1
      ? ""
      : { problem: `duty's ${name} would raise the loads; multiply it in, or leave it out` };
  }
  if (holds === "rate" || holds === "repeats") {
    const isCounter = holds === "repeats" && table.sources.some(({ role }) => role === "clock");
    if (isCounter || isConstant(figures) || (holds === "rate" && isNumbering(figures))) return "";
    const settled = [
      ...table.sources.filter(({ role }) => role !== "repeats"),
      { ...other, role: "repeats", givenUnit: holds === "rate" ? "1" : undefined } as const,
    ];
    return { problem: `duty's ${name} could say how often each phase comes. Leave it out, or count it`, settled };
  }
  return {
    problem: `duty has two heads for the ${holds}, ${headName(sourceOf(table, holds).column)} and ${name}. Name one`,
  };
}

/** Columns that are read by their heads, but whose figures or neighbours leave a doubt. */
function doubtAboutRead({ sources, repeats, kind, dwells }: Table): Exclude<Finding, string> | undefined {
  const sourceWith = (...roles: string[]): Source | undefined => sources.find(({ role }) => roles.includes(role));
  const [count, dwell, running] = [sourceWith("repeats"), sourceWith("dwell"), sourceWith("clock", "end time")];
  if (dwell && running && dwells?.some(Boolean))
    return {
      problem: `duty's ${headName(running.column)} may hold ${headName(dwell.column)} already. Leave it out, or add it`,
    };
  if (!count || !repeats || isConstant(repeats)) return undefined;
  const isPlain = SIGNS.repeats.test(count.meaning?.words ?? "");
  if (isPlain || !(isNumbering(repeats) || kind === "percent")) return undefined;
  return { problem: `duty's ${headName(count.column)} may or may not multiply the time. Leave it out, or count it` };
}

/** "x50" beside a phase, in a column that is not read. */
function refuseCountsInWords({ body, sources }: Table, columns: readonly Column[]): void {
  for (const column of columns.filter((each) => !sources.some((source) => source.column === each))) {
    const phase = body.rows.subarray(0, 1000).findIndex((_, at) => {
      const cell = cellAt(body, at, column.index);
      return typeof cell === "string" && COUNT_IN_WORDS.test(cell) && !/^X\d/.test(cell.trim());
    });
    if (phase < 0) continue;
    const text = quoted(String(cellAt(body, phase, column.index)));
    throw invalid(
      `duty ${placeOfRow(body.layout, body.rows[phase] ?? 0)} has the count ${text}; give counts in a column headed "repeats"`,
    );
  }
}

/** A column with no head right of a load or a speed may be the second half of a merged head. */
function underMergedHead({ body, sources }: Table, other: Headed): Headed {
  const left = sources.find(({ column }) => column.index === other.column.index - 1);
  const isWhole = body.rows.every((_, phase) => !isEmptyMark(cellAt(body, phase, other.column.index)));
  const isInside = sources.some(({ column }) => column.index > other.column.index);
  return wholeHead(other.column) === "" && left && isWhole && isInside ? { ...other, meaning: left.meaning } : other;
}

/** Refuses a table with figures left over that could change the answer. For the rest, it says why they cannot. */
export function accountFor(table: Table, leftOver: readonly Headed[]): Map<Column, string> {
  const { layout } = table.body;
  const others = leftOver.map((other) => underMergedHead(table, other));
  const forces = others.filter(({ meaning }) => meaning?.holds === "load");
  const notes = new Map<Column, string>();
  for (const other of [undefined, ...others]) {
    const finding = other ? findingFor(table, other, forces) : doubtAboutRead(table);
    if (typeof finding === "object") throw question(finding.problem, finding.settled ?? table.sources, layout);
    if (other && finding) notes.set(other.column, finding);
  }
  refuseCountsInWords(table, layout.columns);
  return notes;
}

/** A column of bare numbers under a head that tells nothing is no error, but the user must hear that it is left out. */
export function unknownColumnRemark(table: Table, leftOver: readonly Headed[]): string | undefined {
  const unknown = leftOver.find((other) => {
    const head = wholeHead(other.column);
    if (other.meaning || SIGNS.harmless.test(head) || unitOfHead(head) !== undefined) return false;
    const cells = Array.from(table.body.rows.subarray(0, TRACE_ROWS), (_, phase) =>
      cellAt(table.body, phase, other.column.index),
    );
    const rises = cells.every((cell, phase) => phase === 0 || Number(cell) > Number(cells[phase - 1]));
    const isFirst = table.sources.every(({ column }) => column.index > other.column.index);
    const isLabel = isFirst && (rises || head === "");
    return (
      cells.every((cell) => typeof cell === "number") &&
      !isLabel &&
      !isNumbering(Float64Array.from(cells as number[])) &&
      new Set(cells).size > 1
    );
  });
  return unknown && `The duty's ${headName(unknown.column)} is not read: head it "repeats" or "load" if it counts.`;
}
