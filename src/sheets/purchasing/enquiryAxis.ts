import type { Grid } from "../../cells/values/cell";
import { SERVICES } from "../../cells/screw/screwWords";
import { readDuty } from "../../cells/duty/duty";
import { readSpec } from "../../cells/selection/spec";
import { wordOf } from "../../cells/selection/specValues";
import { readScopedTask } from "../../cells/selection/task";
import type { Nut } from "../../core/catalogue/nut";
import type { Order, Terms } from "../../core/catalogue/order";
import { attempt } from "../../core/errors";
import { axisOf } from "../../core/selection/axis";
import { fit, type Fitting, isWholeAxis } from "../../core/selection/fitting";
import type { ScrewTask } from "../../core/selection/task";

/** What an axis tells a maker. A key that was left at its default is not passed off as a requirement. */
export interface EnquiryAxis extends ScrewTask {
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
  const task = readScopedTask(duty, spec);
  const { needs } = task;
  return {
    ...task,
    position: needs.incline === undefined ? undefined : positionOf(needs.incline),
    service: wordOf(spec, "load factor", SERVICES.find),
  };
}

/** The screw as it is ordered, in the axis: the order's length and class count, not those of the spec. */
export function fittingOf({ nut, length, accuracy }: Order, axis: EnquiryAxis): Fitting {
  const { needs } = axis;
  const ordered = accuracy && { accuracyClass: Number(accuracy.slice(1)), isTransportClass: accuracy.startsWith("T") };
  return fit(nut, { ...axis, needs: { ...needs, screwLength: length ?? needs.screwLength, ...ordered } });
}

/** The lengths and the class that the axis's own order code has with this nut. */
export function termsIn(axis: EnquiryAxis, nut: Nut): Terms | undefined {
  const order = attempt(() => (isWholeAxis(axis) ? axisOf(nut, axis).order : undefined));
  return order instanceof Error ? undefined : order;
}
