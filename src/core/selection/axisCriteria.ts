import { noteOf } from "../catalogue/nut";
import { atLeast, atMost, figure } from "../figures";
import { loadedRow } from "../screw/bearingLife";
import { ratingForLife } from "../screw/life";
import type { Mounting } from "../screw/mounting";
import { sag } from "../screw/sag";
import { permittedTension } from "../screw/steel";
import { lockNutPasses } from "../standards/fixedEnd";
import { SHAFT_ENDS, shaftTorque } from "../standards/shaftEnds";
import {
  type AxisCriterion,
  estimatedRoot,
  type Finding,
  needsOneOf,
  notAbove,
  stifferMounting,
  thickerRoot,
} from "./criterion";
import type { AxisFitting, Fitting } from "./fitting";
import { cosineOf } from "./move";
import type { Requirements } from "./requirements";
import { type BearingFindings, greatestSeat, isPreloadEstimated, passingBearing } from "./support";

/** Our own rule of thumb: a screw may sag by this share of its span. */
const SAG_PER_LENGTH = 1e-3;

/** mm: the least of PN-M-85000. */
const THINNEST_JOURNAL = 6;

export const TENSION: AxisCriterion = {
  name: "tension",
  unit: "N",
  governs: true,
  measure: ({ nut, cycle }) => notAbove(cycle.greatestLoad, permittedTension(nut.root)),
  advise: (fitting, { utilisation = 0, verdict }) =>
    noteOf(
      verdict === "fails" && needsOneOf(`a root of ${atLeast(fitting.nut.root * Math.sqrt(utilisation))} mm`),
      estimatedRoot(fitting),
    ),
};

export function sagFinding({ nut, needs }: Fitting): Finding {
  const value = sag(nut.root, needs.length, needs.mounting) * cosineOf(needs.incline ?? 0);
  const finding = notAbove(value, needs.maxSag ?? SAG_PER_LENGTH * needs.length);
  return finding.verdict === "fails" && needs.maxSag === undefined ? { ...finding, verdict: "ask" } : finding;
}

/** mm: the longest span whose sag is within the limit. Our own limit shrinks with the span. */
export function spanForSag(root: number, mounting: Mounting, { maxSag, incline = 0 }: Requirements): number {
  const perLength = sag(root, 1, mounting) * cosineOf(incline);
  return maxSag === undefined ? Math.cbrt(SAG_PER_LENGTH / perLength) : (maxSag / perLength) ** 0.25;
}

export function sagAdvice({ nut, needs }: Fitting, finding: Finding): string | undefined {
  const { value = 0, limit = 0, utilisation = 0, verdict } = finding;
  if (verdict === "ok") return undefined;
  const { mounting, maxSag, incline } = needs;
  const bound = `${figure(limit, 3)} mm${maxSag === undefined ? " (length/1000, our rule of thumb)" : ""}`;
  return noteOf(
    `${incline === undefined ? "Lying, the" : "The"} screw sags ${figure(value, 3)} mm, more than ${bound}.`,
    needsOneOf(
      `supports along it every ${atMost(spanForSag(nut.root, "1-1", needs))} mm`,
      stifferMounting((other) => sag(1, 1, other) * utilisation <= sag(1, 1, mounting)),
      thickerRoot(nut, nut.root * Math.sqrt(utilisation)),
    ),
  );
}

export const SAG: AxisCriterion = { name: "sag", unit: "mm", governs: true, measure: sagFinding, advise: sagAdvice };

/** Which bearing it is, and what that means for the end. */
export function bearingNote({ support: { bearing, seat, isStandardSeat }, machine }: AxisFitting): string {
  if (!bearing) {
    const journal = machine.end.driveJournal ? "between the drive journal and the root" : "on so thin a screw";
    return `No bearing of the table fits ${journal}: give bearing rating and bearing load.`;
  }
  if (bearing.bore === undefined) return `${bearing.name}, by the figures given.`;
  const place = isStandardSeat ? `the standard seat of ${seat} mm` : `a seat of ${seat} mm: the end is then to drawing`;
  return `${bearing.name} on ${place}.`;
}

/** `demand` is the figure that would pass, and `key` the one that gives it for the user's own bearing. */
function bearingRemedy(fitting: AxisFitting, { verdict }: Finding, demand: string, key: string): string | false {
  const { nut, machine, support } = fitting;
  if (verdict === "ok" || !support.bearing) return false;
  if (verdict === "unknown") return `Give the key ${key}. Needs ${demand}.`;
  const other = passingBearing(nut, fitting, machine.end.driveJournal);
  if (other) return `Needs ${demand}: ${other.name} would pass.`;
  // A heavy series on a smaller bore may carry more.
  const smaller = passingBearing(nut, fitting, THINNEST_JOURNAL);
  if (smaller) return `Needs ${demand}: ${smaller.name} would pass, with a thinner drive journal.`;
  const remedies = needsOneOf(demand, "a thicker screw", key !== "bearing load" && "a longer lead");
  return `No bearing of the table passes on this screw. ${remedies}`;
}

function bearingCriterion(check: keyof BearingFindings, unit: string, advise: AxisCriterion["advise"]): AxisCriterion {
  return { name: `bearing ${check}`, unit, governs: true, measure: ({ support }) => support[check], advise };
}

export const BEARING_LIFE = bearingCriterion("life", "h", (fitting, finding) => {
  const { needs, cycle, life, support } = fitting;
  const preload = support.bearing?.preload ?? 0;
  const load = loadedRow(needs.loadFactor * cycle.meanLoad, preload);
  const rating = ratingForLife(load, cycle.meanSpeed, life / needs.reliabilityFactor);
  const estimate = `its preload, which is our estimate of ${figure(preload)} N`;
  return noteOf(
    bearingNote(fitting),
    finding.verdict === "ask"
      ? `It falls short only through ${estimate}: ask the bearing's maker.`
      : bearingRemedy(fitting, finding, `a Ca of ${atLeast(rating)} N at this preload`, "bearing rating"),
    finding.verdict === "ok" && isPreloadEstimated(support.bearing) && `The life counts ${estimate}.`,
  );
});

export const BEARING_LOAD = bearingCriterion("load", "N", (fitting, finding) =>
  noteOf(
    finding.verdict !== "ok" && bearingNote(fitting),
    bearingRemedy(fitting, finding, `a bearing that permits ${atLeast(fitting.cycle.greatestLoad)} N`, "bearing load"),
    fitting.needs.mounting === "2-2" && "One bearing is taken to carry all the thrust.",
  ),
);

export const BEARING_SPEED = bearingCriterion("speed", "rpm", (fitting, finding) => {
  const speed = `${atLeast(fitting.cycle.topSpeed)} rpm`;
  if (finding.verdict === "ok") return undefined;
  if (finding.verdict === "ask")
    return `No speed limit is known for ${fitting.support.bearing?.name}: confirm ${speed} with its maker.`;
  return noteOf(bearingNote(fitting), bearingRemedy(fitting, finding, `a bearing for ${speed}`, "bearing"));
});

/** Whether the lock nut of the table's bearing cannot pass over the journal that the user gave. */
function isJournalInTheWay({ support: { bearing }, machine: { end } }: AxisFitting): boolean {
  return (
    bearing?.bore !== undefined && end.driveJournal !== undefined && !lockNutPasses(bearing.bore, end.driveJournal)
  );
}

/** A row only where the user's bearing or journal does not fit the screw. */
export const BEARING_SEAT: AxisCriterion = {
  name: "bearing seat",
  unit: "mm",
  governs: false,
  measure: (fitting) => {
    const { nut, support, machine } = fitting;
    const { bearing, driveJournal } = machine.end;
    if (!bearing) return undefined;
    if (isJournalInTheWay(fitting)) return { ...notAbove(driveJournal, bearing.bore), verdict: "fails" };
    const seat = bearing.bore ?? driveJournal;
    if (seat === undefined || seat <= greatestSeat(nut) || (bearing.bore && support.isStandardSeat)) return undefined;
    return { ...notAbove(seat, greatestSeat(nut)), verdict: seat > nut.root ? "fails" : "ask" };
  },
  advise: (fitting, { value, limit, verdict }) => {
    const { nut, support } = fitting;
    if (isJournalInTheWay(fitting))
      return `The lock nut of ${support.bearing?.name} does not pass over a drive journal of ${value} mm: take a larger bearing or a thinner journal.`;
    const remedy = verdict === "ask" ? "ask the maker for a collar" : `take at most ${limit} mm, or a thicker screw`;
    return `A seat of ${value} mm leaves ${verdict === "ask" ? "hardly a" : "no"} shoulder on a root of ${nut.root} mm: ${remedy}.`;
  },
};

export const JOURNAL_TORQUE: AxisCriterion = {
  name: "journal torque",
  unit: "N·m",
  governs: true,
  measure: ({ torques, support }) => notAbove(torques.screwPeak, support.permittedTorque),
  advise: ({ nut, torques, support: { driveJournal } }, { value = 0, verdict }) => {
    if (driveJournal === undefined) return "No standard end is known for this screw: give the key drive journal.";
    const thicker = SHAFT_ENDS.rows().find(({ d }) => shaftTorque(d, "T1") >= value)?.d ?? Infinity;
    const bent = shaftTorque(driveJournal, "T2");
    const remedies = needsOneOf(
      thicker < greatestSeat(nut) - 2 ? `a drive journal of ${thicker} mm, to drawing` : "a thicker screw",
      "a shorter lead",
    );
    return noteOf(
      verdict === "fails" && `The drive journal has ${driveJournal} mm. ${remedies}`,
      verdict === "ok" &&
        value > bent &&
        `Above ${figure(bent, 3)} N·m (T2), the ${driveJournal} mm journal has no reserve for a belt's pull, and a key may work loose as the torque reverses: use a clamping coupling.`,
      !torques.accelerates && "It counts the loads only: give acceleration to add the screw's inertia.",
    );
  },
};
