import { invalid, quoted } from "../../core/errors";
import { tidy } from "../../core/figures";
import { type Cell, isBlank } from "../values/cell";
import { type Bounds, NOT_NEGATIVE, readQuantity, splitQuantity } from "../values/quantity";
import { type Conversion, conversion } from "../values/units";

/** Only the proportions of a cycle's times count, so any one unit does; but the kinds cannot be mixed. */
export type TimeKind = "bare" | "percent" | "seconds" | "sixtieths";

export interface Time {
  readonly value: number;
  readonly kind: TimeKind;
  /** Whether its own cell names its unit. */
  readonly isMarked?: boolean;
}

const CLOCK = /^\s*(?:(\d{1,4}):(?=\d\d:))?(\d{1,4}):([0-5]\d(?:[.,]\d{1,6})?)\s*$/;

const DATED =
  /^\s*(?:(\d{4})[-/.](\d\d?)[-/.](\d\d?)|(\d\d?)\.(\d\d?)\.(\d{4}))[ T]+(\d\d?):(\d\d):(\d\d(?:[.,]\d{1,9})?)Z?\s*$/;

/** The seconds of a logger's "2026-03-01 08:00:00.250" or "01.03.2026 08:00:00". */
export function readStamp(cell: Cell): number | undefined {
  const parts = typeof cell === "string" ? DATED.exec(cell) : null;
  if (!parts) return undefined;
  const part = (index: number, otherwise = index): number =>
    Number((parts[index] ?? parts[otherwise])?.replace(",", "."));
  return Date.UTC(part(1, 6), part(2, 5) - 1, part(3, 4), part(7), part(8)) / 1000 + part(9);
}

const IN_PARTS = /^\s*(\d+ ?\p{L}+)\.? (\d[\d.,]* ?\p{L}+)\.?\s*$/u;

/** Under "hh:mm:ss", a number is a time as Excel keeps it, in days. */
export function secondsOf(unit: string): Conversion | undefined {
  return /^\[?\p{L}{1,2}\]?(?::\p{L}{2}){1,2}$/u.test(unit) ? (days) => tidy(86_400 * days) : conversion(unit, "s");
}

function kindOf(unit: string, label: string): TimeKind {
  if (conversion(unit, "%")) return "percent";
  if (secondsOf(unit)) return "seconds";
  throw invalid(`${label} must be in s, min, h or %; got the unit ${quoted(unit)}`);
}

/** A reader for the times under one head. `headUnit` is the unit of a bare number, where the head names one. */
export function timeReader(
  headUnit: string | undefined,
  headLabel: string,
  bounds: Bounds = NOT_NEGATIVE,
): (cell: Cell, label: string) => Time {
  const headKind = headUnit === undefined ? "bare" : kindOf(headUnit, headLabel);
  const bare = headKind === "seconds" ? secondsOf(headUnit ?? "") : undefined;
  return (cell, label) => {
    let kind = headKind;
    let isMarked = false;
    if (typeof cell === "string" && !isBlank(cell)) {
      const [, hours, minutes, seconds] = CLOCK.exec(cell) ?? [];
      if (seconds !== undefined) {
        const value = Number(hours ?? 0) * 3600 + Number(minutes) * 60 + Number(seconds.replace(",", "."));
        // 0:20 may be seconds or minutes; the proportions are the same.
        return { value, kind: hours === undefined ? "sixtieths" : "seconds" };
      }
      const parts = IN_PARTS.exec(cell)?.slice(1);
      if (parts)
        return { value: parts.reduce((sum, part) => sum + readQuantity(part, "s", label), 0), kind: "seconds" };
      const { written } = splitQuantity(cell, "s", label);
      isMarked = written !== "";
      if (isMarked) kind = kindOf(written, label);
    }
    return { value: readQuantity(cell, kind === "percent" ? "%" : "s", label, bounds, bare), kind, isMarked };
  };
}

/** Refuses times of different kinds, whose proportions are not known, and a cycle that takes no time. */
export function checkTimes(times: readonly Time[], labelOf: (index: number) => string): void {
  const taken = times.findIndex((time) => time.value > 0);
  if (taken < 0) throw invalid("the times add up to 0; at least one phase must take some time");
  const odd = times.findIndex((time) => time.value > 0 && time.kind !== times[taken]?.kind);
  // Beside "20%", a 0.5 is probably a cell formatted as 50 %.
  const isMixed = times.some((time) => time.kind === "percent" && time.isMarked);
  const fraction = isMixed ? times.findIndex(({ value, isMarked }) => !isMarked && value > 0 && value < 1) : -1;
  if (fraction >= 0) throw invalid(`${labelOf(fraction)} could be a percentage or a fraction; write all shares alike`);
  if (odd >= 0)
    throw invalid(`${labelOf(odd)} is not in the same kind of unit as ${labelOf(taken)}; give all times in one unit`);
}
