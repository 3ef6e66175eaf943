import type { Grid } from "../../cells/values/cell";
import { SERVICES } from "../../cells/screw/screwWords";
import { readDuty } from "../../cells/duty/duty";
import { readIncline } from "../../cells/selection/move";
import { readRequirements } from "../../cells/selection/requirements";
import { readSpec } from "../../cells/selection/spec";
import { wordOf } from "../../cells/selection/specValues";
import type { Order, Terms } from "../../core/catalogue/order";
import { attempt } from "../../core/errors";
import { type Duty, reduceDuty, type ReducedDuty } from "../../core/selection/cycle";
import { fit, type Fitting } from "../../core/selection/fitting";
import type { Requirements } from "../../core/selection/requirements";

/** What an axis tells a maker. A key that was left at its default is not passed off as a requirement. */
export interface EnquiryAxis {
  readonly duty: Duty;
  readonly reduced: ReducedDuty;
  readonly needs: Requirements;
  readonly terms: Pick<Terms, "length" | "accuracy">;
  readonly position?: string;
  readonly service?: string;
}

function positionOf(incline: number): string {
  if (incline === 0) return "horizontal";
  return Math.abs(incline) === 90 ? "vertical" : `inclined ${incline}°`;
}

export function readEnquiryAxis(axis: { readonly duty: Grid; readonly spec: Grid }): EnquiryAxis {
  const duty = readDuty(axis.duty);
  const spec = readSpec(axis.spec);
  const needs = readRequirements(spec);
  // BS.CHECK does not read the orientation, so an axis that it takes may still have a bad one.
  const incline = spec.has("orientation") ? attempt(() => readIncline(spec)) : undefined;
  return {
    duty,
    reduced: reduceDuty(duty),
    needs,
    terms: {
      length: spec.has("screw length") ? needs.screwLength : undefined,
      accuracy: spec.has("class") ? `${needs.isTransportClass ? "T" : "P"}${needs.accuracyClass}` : undefined,
    },
    position: typeof incline === "number" ? positionOf(incline) : undefined,
    service: wordOf(spec, "load factor", SERVICES.find),
  };
}

/** The screw as it is ordered, in the axis: the order's length and class count, not those of the spec. */
export function fittingOf({ nut, length, accuracy }: Order, { reduced, needs }: EnquiryAxis): Fitting {
  const ordered = accuracy && { accuracyClass: Number(accuracy.slice(1)), isTransportClass: accuracy.startsWith("T") };
  return fit(nut, reduced, { ...needs, screwLength: length ?? needs.screwLength, ...ordered });
}
