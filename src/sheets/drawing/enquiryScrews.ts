import { ENDS_TO_DRAWING } from "../../core/catalogue/order";
import { axisRequest, orderRequest } from "../../core/drawing/requests";
import { type DrawingRequest, type Screw, screwOf } from "../../core/drawing/screw";
import { attempt, BallScrewError } from "../../core/errors";
import { axisOf } from "../../core/selection/axis";
import { isWholeAxis } from "../../core/selection/fitting";
import { type Enquiry, hasOwnPage, type Line, linesOf } from "../purchasing/enquiry";

/** The other maker's screw must fit the same machine, so it keeps the ends of the one that was asked for. */
function requestOf({ order, asked, axis: task }: Line): DrawingRequest {
  const endsBy = asked.nut.maker;
  if (!task || !isWholeAxis(task)) {
    return { ...orderRequest(order, orderRequest(asked).bearing, task?.needs.mounting), endsBy };
  }
  const { bearing, driveJournal } = axisOf(asked.nut, task);
  const axis = axisOf(order.nut, { ...task, machine: { ...task.machine, end: { bearing, driveJournal } } });
  return { ...axisRequest(axis, undefined, order), endsBy };
}

/** By line: each screw that has its own page, its lengths, and ends to a drawing. None if the user names their own. */
export function enquiryScrews(enquiry: Enquiry): Map<number, Screw> {
  const lines = enquiry.drawing?.trim() ? [] : linesOf(enquiry);
  return new Map(
    lines.flatMap((line) => {
      const { length, threadLength, ends = ENDS_TO_DRAWING } = line.order;
      if (!hasOwnPage(line, lines) || !length || !threadLength || ends !== ENDS_TO_DRAWING) return [];
      const screw = attempt(() => screwOf({ ...requestOf(line), title: enquiry.reference }));
      return screw instanceof BallScrewError ? [] : [[line.number, screw] as const];
    }),
  );
}
