import type { Nut } from "../catalogue/nut";
import { figure } from "../figures";
import { centreHoleRow, type EndRow, fitted, KEYWAY_ZONE, undercutRow } from "./endRows";
import { DRIVE_ZONE, FIXED_SEAT_ZONE, type FixedEnd, SHOULDER_RADIUS } from "./fixedEnd";
import type { StandardEnd } from "./screwEnds";
import { undercutAt } from "./turning";

const PROPOSAL = "The length is a proposal.";

function whose(standard: StandardEnd | undefined): string {
  return standard ? `${standard.maker}'s standard.` : "To drawing.";
}

/** Whether the steps go together, and why not. */
export function fixedEndVerdict(end: FixedEnd, nut: Nut): { result: "ok" | "ask" | "fails"; remark: string } {
  const { bearing, seat, thread, drive, standardSeat } = end;
  if (!end.hasShoulder) {
    const remark = `A seat of Ø${seat} leaves no shoulder on a root of Ø${figure(nut.root, 6)}. Take a smaller bearing.`;
    return { result: "fails", remark };
  }
  if (!end.assembles) {
    const remark = `A lock nut ${thread.name} does not pass over Ø${drive}. Take a thinner journal or a larger bearing.`;
    return { result: "fails", remark };
  }
  return bearing.width
    ? {
        result: "ok",
        remark: `The steps go together.${standardSeat ? "" : " Check the shoulder against the bearing's catalogue."}`,
      }
    : { result: "ask", remark: `Take the seat's length from the drawing of ${bearing.name}.` };
}

/** The end as a table: its steps from the bearing's shoulder outwards. */
export function fixedEndRows(end: FixedEnd): EndRow[] {
  const { bearing, seat, thread, drive, keyway, standardSeat, standardDrive, length } = end;
  const none = { result: "none", remark: "" };
  return [
    { item: "bearing", result: bearing.name, length: bearing.width, remark: "It takes all the thrust." },
    {
      item: "bearing seat",
      ...fitted(seat, FIXED_SEAT_ZONE),
      length: bearing.width,
      remark: `${whose(standardSeat)} As long as the bearing.`,
    },
    { item: "fillet", result: `R${SHOULDER_RADIUS}`, max: SHOULDER_RADIUS, remark: "At its shoulder; a proposal." },
    {
      item: "thread",
      result: `${thread.name}-6g`,
      size: thread.diameter,
      length: thread.length,
      remark: `${whose(standardSeat)} ${PROPOSAL}`,
    },
    {
      item: "thread relief",
      result: `Ø${thread.reliefDiameter}`,
      size: thread.reliefDiameter,
      length: thread.reliefWidth,
      remark: "Within the thread's length; a proposal.",
    },
    {
      item: "lock nut",
      result: thread.nut?.name ?? thread.name,
      remark: thread.nut ? "Or a precision nut with this thread." : "No KM lock nut has this thread.",
    },
    {
      item: "drive journal",
      ...fitted(drive, DRIVE_ZONE),
      length: end.driveLength,
      remark: `${whose(standardDrive)} ${PROPOSAL}`,
    },
    {
      item: "keyway width",
      ...(keyway ? { ...fitted(keyway.width, KEYWAY_ZONE, ""), length: keyway.length, remark: PROPOSAL } : none),
    },
    {
      item: "keyway depth",
      ...(keyway ? { result: `t = ${keyway.depth}`, size: keyway.depth, remark: whose(standardDrive) } : none),
    },
    undercutRow(undercutAt(drive)),
    centreHoleRow(drive),
    { item: "end", result: length ? `${length} mm` : "unknown", length, remark: "From the end face to the shoulder." },
  ];
}
