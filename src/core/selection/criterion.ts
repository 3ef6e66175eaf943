import { isEstimated, type Nut } from "../catalogue/nut";
import { atLeast, listed } from "../figures";
import { type Mounting, MOUNTINGS } from "../screw/mounting";
import type { AxisFitting, Fitting } from "./fitting";

/** From the best to the worst. */
export const VERDICTS = ["ok", "ask", "unknown", "fails"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** A figure that is not known is `undefined`; one that has no bound is infinite. */
export interface Finding {
  readonly value: number | undefined;
  readonly limit: number | undefined;
  readonly utilisation: number | undefined;
  readonly verdict: Verdict;
}

/** One row of CHECK. SHORTLIST measures by the same criteria and leaves out the advice. */
export interface Criterion<Of extends Fitting = Fitting> {
  readonly name: string;
  readonly unit: string;
  /** Whether it can be the governing check of a nut that passes. */
  readonly governs: boolean;
  /** `undefined` where the check was not asked for or does not apply. */
  readonly measure: (fitting: Of) => Finding | undefined;
  readonly advise: (fitting: Of, finding: Finding) => string | undefined;
}

export type AxisCriterion = Criterion<AxisFitting>;

/** A figure that is at its limit but for the last binary digit passes. */
const ROUNDING = 1e-12;

function judged(value: number | undefined, limit: number | undefined, demand?: number, supply?: number): Finding {
  if (demand === undefined || supply === undefined) return { value, limit, utilisation: undefined, verdict: "unknown" };
  const utilisation = demand === 0 ? 0 : demand / supply;
  return { value, limit, utilisation, verdict: utilisation > 1 + ROUNDING ? "fails" : "ok" };
}

export function notAbove(value: number | undefined, limit: number | undefined): Finding {
  return judged(value, limit, value, limit);
}

export function notBelow(value: number | undefined, limit: number): Finding {
  return judged(value, limit, limit, value);
}

/** "Needs a, b or c.", from the remedies that would pass. */
export function needsOneOf(...remedies: (string | false | undefined)[]): string {
  return `Needs ${listed(remedies.filter((remedy) => typeof remedy === "string"))}.`;
}

/** The softest mounting that passes, as a remedy. */
export function stifferMounting(passes: (mounting: Mounting) => boolean): string | undefined {
  const mounting = MOUNTINGS.find(passes);
  return mounting && `mounting ${mounting}`;
}

/** mm: no screw of the catalogues is thicker. */
const THICKEST_ROOT = 100;

/** A root as a remedy, unless nobody makes a screw that thick. */
export function thickerRoot(nut: Nut, root: number): string | false {
  return root <= Math.max(THICKEST_ROOT, 1.25 * nut.root) && `a root of ${atLeast(root)} mm`;
}

export function estimatedRoot({ nut }: Fitting): string | false {
  return isEstimated(nut, "root") && `The root of ${nut.root} mm is an estimate.`;
}
