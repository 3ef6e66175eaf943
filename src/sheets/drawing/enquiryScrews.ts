import { ENDS_TO_DRAWING } from "../../core/catalogue/order";
import { axisRequest, orderRequest } from "../../core/drawing/requests";
import { type DrawingRequest, type Screw, screwOf } from "../../core/drawing/screw";
import { attempt, BallScrewError } from "../../core/errors";
import { axisOf } from "../../core/selection/axis";
import { isWholeAxis } from "../../core/selection/fitting";
import { someOf } from "../../core/figures";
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

/** The screw, or why it is not drawn. */
function screwOrReason(line: Line, lines: readonly Line[], title: string | undefined): Screw | string {
  const { length, threadLength, ends = ENDS_TO_DRAWING } = line.order;
  if (line.isUnlisted) return "the maker lists no such screw";
  if (!hasOwnPage(line, lines)) return "in a list, only the screw of an axis is drawn. Draw others under Standards";
  if (!length || !threadLength) return `the ${length ? "thread" : "screw"} length is open`;
  if (ends !== ENDS_TO_DRAWING) return "the code names the maker's own end types";
  const screw = attempt(() => screwOf({ ...requestOf(line), title }));
  return screw instanceof BallScrewError ? screw.message.replace(/\.$/, "") : screw;
}

/** The screws to draw, by line, and a sentence for each reason that others are not. */
export function enquiryScrews(enquiry: Enquiry): { screws: Map<number, Screw>; gaps: string[] } {
  const screws = new Map<number, Screw>();
  if (enquiry.drawing?.trim()) return { screws, gaps: ["It has no drawing, since you name your own."] };
  const lines = linesOf(enquiry);
  const undrawn = new Map<string, number[]>();
  for (const line of lines) {
    const screw = screwOrReason(line, lines, enquiry.reference);
    if (typeof screw !== "string") screws.set(line.number, screw);
    else if (undrawn.has(screw)) undrawn.get(screw)?.push(line.number);
    else undrawn.set(screw, [line.number]);
  }
  const subject = (numbers: number[]): string => {
    if (lines.length === 1) return "It has";
    return numbers.length === 1 ? `Line ${numbers[0]} has` : `Lines ${someOf(numbers)} have`;
  };
  return { screws, gaps: [...undrawn].map(([reason, numbers]) => `${subject(numbers)} no drawing: ${reason}.`) };
}
