import { readAccuracyClass } from "../../../cells/standards/accuracyClass";
import { readRunoutSymbol } from "../../../cells/standards/standardsWords";
import { notAvailable } from "../../../core/errors";
import {
  GREATEST_LENGTHS,
  LEAD_TOLERANCES,
  leadTolerance,
  requireClassForError,
  requireGreatestLength,
} from "../../../core/standards/accuracy";
import { dragTolerance } from "../../../core/standards/dragTolerance";
import { runout } from "../../../core/standards/runouts";
import { MICRONS } from "../../../core/standards/table";
import { cellArgument, numberArgument } from "../../arguments";
import { type CellArgument, declare } from "../../declaration";
import { nominalDiameter } from "../screwArguments";
import { group, lookUp, maker } from "./lookUp";

function classArgument(help: string, grades: readonly number[]): CellArgument<number> {
  return cellArgument({ name: "class", help }, (cell, label) => readAccuracyClass(cell, label, grades).grade);
}

const accuracyClass = cellArgument({ name: "class", help: "Accuracy class: 1, 3 or 5" }, (cell, label) =>
  readAccuracyClass(cell, label, [1, 3, 5, 7]),
);

const travel = numberArgument({ name: "travel", help: "Useful travel", unit: "mm" });

const leads = lookUp(
  { source: "AVIA tables 2.1 and 2.3", columns: { Ep: MICRONS, Vup: MICRONS, V300: MICRONS, V2pi: MICRONS } },
  "Ep, Vup, V300 or V2pi",
);

export const ACCURACY_FUNCTIONS = [
  declare({
    name: "LEADTOLERANCE",
    group,
    summary: "Lead tolerances in µm of an accuracy class over a travel.",
    remarks: [
      "Ep is the error of the mean lead, ±. Vup, V300 and V2pi are the variation over the travel, 300 mm and one turn.",
    ],
    args: [accuracyClass, travel, leads.field],
    returns: "lookup",
    unit: "µm",
    source: "AVIA tables 2.1 and 2.3",
    example: { args: [3, 1000, "Ep"], result: 21 },
    compute: ({ grade, use }, length, field) => {
      if (use === "T")
        throw notAvailable(`class T${grade} is for transport; ${LEAD_TOLERANCES.source} holds for P1, P3 and P5`);
      return leads.answer([leadTolerance(grade, length)], field);
    },
  }),
  declare({
    name: "CLASSFOR",
    group,
    summary: "The coarsest accuracy class whose mean lead error Ep is within a limit.",
    args: [travel, numberArgument({ name: "error", help: "Greatest error of the mean lead, ±", unit: "µm" })],
    returns: "value",
    source: LEAD_TOLERANCES.source,
    example: { args: [1000, 25], result: 3 },
    compute: requireClassForError,
  }),
  declare({
    name: "TORQUETOLERANCE",
    group,
    summary: "Tolerance in ± % on the drag torque of a preloaded nut.",
    args: [
      numberArgument({ name: "torque", help: "Nominal drag torque, from BS.DRAGTORQUE", unit: "N·m" }),
      classArgument("Accuracy class: 1, 3 or 5, and for MICRON also 7", [1, 3, 5, 7]),
      travel,
      nominalDiameter,
      maker,
    ],
    returns: "value",
    unit: "%",
    source: "AVIA table 3.8; MICRON's table of drag torque",
    example: { args: [1.5, 3, 1000, 40], result: 25 },
    compute: dragTolerance,
  }),
  declare({
    name: "RUNOUT",
    group,
    summary: "A maker's runout tolerance in µm.",
    remarks: [
      "AVIA's T1, T2 and T3 go by the lengths L1, L2 and L3, and T4, T5 and T6 by the diameters d1, D2 and D3. T5's second range is printed from 63 and read as over 50.",
      "MICRON's go by d0, but t5max by thread length/d0, t9 by the flange and t10 by the nut's body. Its table slipped in print, so the largest sizes have no value.",
    ],
    args: [
      cellArgument({ name: "symbol", help: `AVIA's "T1" to "T6", or "MICRON t5" to "MICRON t11"` }, readRunoutSymbol),
      numberArgument({ name: "size", help: "The length or diameter that the tolerance goes by", unit: "mm" }),
      classArgument("Accuracy class: 1, 3 or 5, and for MICRON also 7, 9 or 10", [1, 3, 5, 7, 9, 10]),
    ],
    returns: "value",
    unit: "µm",
    source: "AVIA tables 2.4 to 2.9; MICRON's table of geometrical precision",
    example: { args: ["T2", 200, 3], result: 17 },
    compute: (symbol, size, grade) => runout(symbol, size, grade).tolerance,
  }),
  declare({
    name: "MAXLENGTH",
    group,
    summary: "Greatest length in mm of a standard AVIA screw.",
    remarks: GREATEST_LENGTHS.notes,
    args: [nominalDiameter, accuracyClass],
    returns: "value",
    unit: "mm",
    source: GREATEST_LENGTHS.source,
    example: { args: [40, 3], result: 1200 },
    compute: (d0, { grade }) => requireGreatestLength(d0, grade),
  }),
];
