import { bodyOf, columnOf, SheetBuilder } from "../builder";
import { formula } from "../formulas";
import type { Content, SheetPlan } from "../plan";
import { BODY, INPUT, MIXED } from "../style";
import { FIELD, MARGIN, VERDICT_COLOURS } from "./page";
import type { AxisReferences } from "./references";

export const MACHINE_KIND = "machine";

/** The name of the table, with its head row and its spare rows. */
export const PARTS = "parts";

const HEADS = ["axis", "nut", "bearing", "verdict", "motor torque [N·m]", "order code", "quantity"];
const MOST_AXES = 20;

/** One axis's line. The quantity is the user's to change. */
export function machineLine({ axis, nut, verdict, figure }: Omit<AxisReferences, "duty" | "spec">): Content[] {
  const live = [axis, nut, figure("bearing"), verdict, figure("peak torque"), figure("order code")];
  return [...live.map(formula), 1];
}

/** A live line for each axis, which is also the parts list for purchasing. */
export function machineSheet(name: string, first: Omit<AxisReferences, "duty" | "spec">): SheetPlan {
  const sheet = new SheetBuilder({
    name,
    kind: MACHINE_KIND,
    columnWidths: [130, 150, 140, 76, 96, 290, 68],
    orientation: "landscape",
  });
  sheet.title("Machine: the ball screws");
  sheet.put({ row: sheet.row, column: 0 }, "Project");
  sheet.putAcross(sheet.restOfRow(1), formula(first.project), FIELD);
  sheet.skip();
  sheet.paragraph(
    "Each line follows its axis's sheet. The torque is the peak that the motor must give. Only the quantities are changed here.",
  );
  sheet.skip();
  const head = sheet.headRow(HEADS);
  sheet.frozenRows = sheet.row;
  const spare = Array.from({ length: MOST_AXES - 1 }, () => HEADS.map(() => null));
  sheet.rows([machineLine(first), ...spare], BODY);
  const parts = { ...head, rows: MOST_AXES + 1 };
  for (const column of [3, 5]) sheet.format(columnOf(parts, column), { align: "center" });
  sheet.highlight(columnOf(bodyOf(parts), 3), VERDICT_COLOURS);
  for (const column of [4, 6]) sheet.format(columnOf(parts, column), { align: "right" });
  sheet.format(columnOf(bodyOf(parts), 4), { numberFormat: MIXED });
  sheet.format(columnOf(bodyOf(parts), 6), INPUT);
  sheet.name(PARTS, parts);
  sheet.name("project", { row: 1, column: 1 });
  sheet.print = { pageNumbers: true, margin: MARGIN };
  return sheet.plan();
}
