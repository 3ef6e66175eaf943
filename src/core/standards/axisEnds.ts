import { noteOf } from "../catalogue/nut";
import { notAvailable } from "../errors";
import { figure, listed } from "../figures";
import type { Axis } from "../selection/axis";
import { bearingNote } from "../selection/axisCriteria";
import type { CheckRow } from "../selection/check";
import { type Verdict, VERDICTS } from "../selection/criterion";
import { END_COLUMNS, type EndRow, fitted } from "./endRows";
import { FIXED_SEAT_ZONE, type FixedEnd, fixedEnd } from "./fixedEnd";
import { fixedEndRows, fixedEndVerdict } from "./fixedEndRows";
import { GROOVE_ZONE, supportedEnd } from "./supportedEnd";

const { item, result, length, remark, min, max } = END_COLUMNS;
export const AXIS_END_COLUMNS = { item, result, length, remark, min, max };

/** Every axis has this many rows, so that a sheet can keep room for them. The verdicts come first, the screw last. */
export const AXIS_END_ROWS = 21;
export const END_VERDICT_ROWS = 4;

function worst(verdicts: readonly Verdict[]): Verdict {
  return VERDICTS[Math.max(0, ...verdicts.map((verdict) => VERDICTS.indexOf(verdict)))] ?? "unknown";
}

function verdictRow(name: string, checks: readonly CheckRow[]): EndRow & { result: Verdict } {
  const verdict = worst(checks.map((check) => check.verdict));
  const used = checks.flatMap(({ name: check, utilisation }) =>
    utilisation === undefined ? [] : [`${check} ${Math.round(100 * utilisation)} %`],
  );
  const advice = checks.find((check) => check.verdict === verdict && (verdict !== "ok" || checks.length === 1))?.advice;
  const usage = verdict === "ok" && `Used: ${used.join(", ")}.`;
  return { item: name, result: verdict, remark: noteOf(usage, advice) ?? "" };
}

function farRows({ nut, fitting }: Axis, end: FixedEnd): EndRow[] {
  const { mounting } = fitting.needs;
  const supported = mounting === "2-1" || mounting === "1-1" ? supportedEnd(nut) : undefined;
  const noGroove = { item: "circlip groove", result: "none", remark: "" };
  if (mounting === "2-2") {
    const far = end.length && end.length - end.driveLength;
    return [
      { item: "far end", result: "fixed", length: far, remark: "As the driven end, without its drive journal." },
      { item: "far seat", ...fitted(end.seat, FIXED_SEAT_ZONE), length: end.bearing.width, remark: "" },
      noGroove,
    ];
  }
  if (!supported) {
    const far =
      mounting === "2-0" ? { result: "free", remark: "" } : { result: "unknown", remark: "No standard seat fits." };
    return [{ item: "far end", ...far }, { item: "far seat", result: "none", remark: "" }, noGroove];
  }
  const { standard, bearing } = supported;
  const whose = `${standard.maker}'s for d0 = ${standard.d0}.`;
  return [
    { item: "far end", result: "supported", length: supported.length, remark: "It takes no thrust: let it slide." },
    {
      item: "far seat",
      ...fitted(standard.journal, FIXED_SEAT_ZONE),
      length: bearing.width,
      remark: `${whose} The bearing, ${bearing.name}, is a proposal.`,
    },
    {
      item: "circlip groove",
      result: `Ø${standard.groove} ${GROOVE_ZONE}`,
      length: standard.grooveWidth,
      remark: whose,
    },
  ];
}

/** The checks that are not ok, in a sentence. */
export function openChecks({ checks }: Axis): string | undefined {
  const open = checks.filter(({ verdict }) => verdict !== "ok").map(({ name, verdict }) => `${name} (${verdict})`);
  return open.length > 0 ? `Not ok: ${listed(open, "and")}.` : undefined;
}

/** With the other rows, it holds all that a drawing of the axis shows. */
function screwRow(axis: Axis): EndRow {
  const { needs, preload } = axis.fitting;
  const terms = [
    `Class ${axis.order.accuracy}`,
    `${axis.order.hand} hand`,
    `mounting ${needs.mounting}`,
    `span ${figure(needs.length, 7)} mm`,
    needs.stroke && `stroke ${figure(needs.stroke, 7)} mm`,
    preload ? `preload ${figure(preload, 3)} N.` : "no preload.",
  ];
  const summary = noteOf(terms.filter(Boolean).join(", "), openChecks(axis)) ?? "";
  return { item: "screw", result: axis.nut.name, length: axis.lengths.length, remark: summary };
}

/** Both ends of an axis's screw as a table. It is "ok" only if the bearing carries the thrust and the journal the torque. */
export function axisEndRows(axis: Axis): EndRow[] {
  const { nut, bearing, checks, lengths } = axis;
  if (!bearing) throw notAvailable(bearingNote(axis.fitting));
  const end = fixedEnd(nut, bearing, axis.driveJournal);
  const named = (...names: string[]): CheckRow[] => checks.filter(({ name }) => names.includes(name));
  const { threadLength } = lengths;
  const noRoom = { result: "fails", remark: lengths.remark } as const;
  const verdicts = [
    verdictRow("thrust", named("bearing life", "bearing load", "bearing speed")),
    verdictRow("torque", named("journal torque")),
    { item: "assembly", ...(threadLength ? fixedEndVerdict(end, nut) : noRoom) },
  ];
  const overall = worst(verdicts.map((row) => row.result));
  const cause = listed(
    verdicts.filter((row) => row.result === overall).map((row) => row.item),
    "and",
  );
  return [
    { item: "overall", result: overall, remark: overall === "ok" ? bearingNote(axis.fitting) : `See ${cause}.` },
    ...verdicts,
    ...fixedEndRows(end),
    ...farRows(axis, end),
    {
      item: "ball thread",
      result: threadLength ? `${threadLength} mm` : "unknown",
      length: threadLength,
      remark: lengths.remark,
    },
    screwRow(axis),
  ];
}
