import type { Value } from "../../cells/values/cell";
import { BOLT_GRADES, BOLT_SIZES, FIRST_ESTIMATE, LOAD_STEPS, TIGHTENING_STEPS } from "../../core/standards/bolts";
import { BOLT_STEPS } from "../../core/standards/boltSteps";
import { absolute, address, reference } from "../address";
import { bodyOf, cellAt, columnOf, SheetBuilder } from "../builder";
import { bs, formula, keepBlanks, literal } from "../formulas";
import type { Area, Position, SheetPlan } from "../plan";
import { BAD, BODY, GOOD, HEAD, INK, TEXT, UNKNOWN, WHOLE } from "../style";
import type { Place } from "../workbook";

/** The arguments of BS.BOLTSTEPS, as they were typed. */
export interface BoltInputs {
  readonly force: Value | null;
  readonly load: string;
  readonly tightening: string;
  readonly grade: string;
  readonly nutName: string | null;
  readonly catalogue?: Place;
}

export const USUAL_JOINT = { load: "dynamic eccentric", tightening: "torque wrench", grade: "10.9" } as const;

export function addJointInputs(sheet: SheetBuilder, joint: Pick<BoltInputs, keyof typeof USUAL_JOINT>): Position[] {
  return [
    sheet.input({ label: "load", value: joint.load, options: Object.keys(LOAD_STEPS) }),
    sheet.input({ label: "tightening", value: joint.tightening, options: Object.keys(TIGHTENING_STEPS) }),
    // As text, because some regions make a date of 8.8.
    sheet.input({ label: "property class", value: joint.grade, options: BOLT_GRADES, numberFormat: TEXT }),
  ];
}

function addInputs(sheet: SheetBuilder, inputs: BoltInputs): string[] {
  return [
    sheet.input({
      label: "force",
      value: inputs.force,
      unit: "N",
      help: "On the nut's whole flange. Without a nut: on one bolt.",
    }),
    ...addJointInputs(sheet, inputs),
    sheet.input({ label: "nut", value: inputs.nutName, help: "Leave it blank for a single bolt." }),
  ].map((cell) => keepBlanks(address(cell)));
}

function valueOf(steps: Area, step: (typeof BOLT_STEPS)[number]): Position {
  return { row: steps.row + 1 + BOLT_STEPS.indexOf(step), column: 1 };
}

/** `call` comes to the table of BS.BOLTSTEPS. */
export function addSteps(sheet: SheetBuilder, call: string): Area {
  sheet.format(sheet.restOfRow(), { fill: HEAD.fill });
  const steps = sheet.spill(formula(call), 1 + BOLT_STEPS.length, [
    {},
    { align: "right", numberFormat: WHOLE },
    {},
    { ...sheet.remark, wrap: false },
  ]);
  sheet.format(cellAt(valueOf(steps, "D: size")), { bold: true });
  sheet.format(cellAt(valueOf(steps, "flange hole")), { numberFormat: "0.0" });
  sheet.highlight(columnOf(bodyOf(steps), 1), { ok: GOOD, fails: BAD, none: BAD, unknown: UNKNOWN });
  return steps;
}

/** The printed table, with each step's letter beside the row that it reaches. */
function addMarkedTable(sheet: SheetBuilder, steps: Area): void {
  const cell = { ...BODY, align: "right" } as const;
  const columns = [{ ...cell, numberFormat: WHOLE }, ...BOLT_GRADES.map(() => cell)];
  const table = sheet.spill(
    formula(bs("SOURCETABLE", literal(BOLT_SIZES.name))),
    1 + BOLT_SIZES.rows().length,
    columns,
  );
  const { row: first, rows } = bodyOf(table);
  sheet.put({ row: table.row, column: table.columns }, "step", HEAD);
  for (let row = first; row < first + rows; row++) {
    const mark = (step: (typeof BOLT_STEPS)[number], text: string): string =>
      `IF(${address({ row, column: 0 })}=${absolute(valueOf(steps, step))},${text},"")`;
    const size = `"C → D: "&${absolute(valueOf(steps, "D: size"))}`;
    const marks = [mark("A: next force", '"A "'), mark("B: least preload", '"B "'), mark("C: greatest preload", size)];
    sheet.put({ row, column: table.columns }, formula(`TRIM(${marks.join("&")})`), { ...BODY, bold: true, color: INK });
  }
}

/** VDI 2230's first estimate, which follows its inputs. */
export function boltSheet(inputs: BoltInputs): SheetPlan {
  const sheet = new SheetBuilder({
    name: "Bolts",
    kind: "bolts",
    columnWidths: [150, 140, 90, 90, 360],
    onePage: true,
  });
  sheet.title("Bolts: first estimate");
  sheet.paragraph(`Change the yellow cells. ${FIRST_ESTIMATE}`);
  sheet.heading("Joint");
  const args = [...addInputs(sheet, inputs), ...(inputs.catalogue ? [keepBlanks(reference(inputs.catalogue))] : [])];

  sheet.heading("Steps");
  const steps = addSteps(sheet, bs("BOLTSTEPS", ...args));

  sheet.heading(`The table of ${BOLT_SIZES.source}`);
  addMarkedTable(sheet, steps);
  return sheet.plan();
}
