import type { Nut } from "../catalogue/nut";
import type { Order } from "../catalogue/order";
import { invalid, notAvailable } from "../errors";
import type { Mounting } from "../screw/mounting";
import type { Axis } from "../selection/axis";
import { bearingNote } from "../selection/axisCriteria";
import { openChecks } from "../standards/axisEnds";
import { LEAST_SHOULDER, type SeatedBearing } from "../standards/fixedEnd";
import { standardEnd } from "../standards/screwEnds";
import { SUPPORT_BEARINGS } from "../standards/supportBearings";
import type { DrawingRequest } from "./screw";

/** The lightest ZKLN on the maker's standard seat or, for a size that has none, on the largest seat that fits. */
export function usualBearing(nut: Nut): SeatedBearing {
  const seat = standardEnd(nut)?.journal;
  const plain = SUPPORT_BEARINGS.rows().filter(({ name }) => name.startsWith("ZKLN"));
  const fitting = plain.filter(({ bore }) => bore <= nut.root - LEAST_SHOULDER);
  const bearing =
    (nut.isOwn ? fitting : plain).find(({ bore }) => bore === seat) ??
    fitting.find(({ bore }) => bore === fitting.at(-1)?.bore);
  if (!bearing) throw notAvailable(`no support bearing fits a root of Ø${nut.root}`);
  return bearing;
}

/** The screw of an order code, for which no load is known. */
export function orderRequest(order: Order, bearing?: SeatedBearing, mounting: Mounting = "2-1"): DrawingRequest {
  const { nut, length, threadLength } = order;
  if (length === undefined || threadLength === undefined) {
    throw invalid(
      `a drawing needs the screw's length and its thread length, as in 3VNBK3-40x10x1000x880x3; ${nut.name} has ${length ? "no thread length" : "no length"}`,
    );
  }
  return { order: { ...order, threadLength }, bearing: bearing ?? usualBearing(nut), mounting };
}

/** The screw of an axis, or with `order` another one of the same nut in its place. */
export function axisRequest(axis: Axis, title?: string, order = axis.order): DrawingRequest {
  const { bearing, fitting } = axis;
  const { threadLength } = order;
  if (!bearing) throw notAvailable(bearingNote(fitting));
  if (threadLength === undefined) throw invalid(axis.lengths.remark);
  const { mounting, length: span, stroke } = fitting.needs;
  return {
    order: { ...order, threadLength },
    bearing: { name: bearing.name, bore: bearing.bore, width: bearing.width },
    drive: axis.driveJournal,
    mounting,
    axis: { preload: fitting.preload ?? 0, span, stroke, openChecks: openChecks(axis) },
    title,
  };
}
