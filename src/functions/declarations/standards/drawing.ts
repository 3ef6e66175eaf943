import { findNut } from "../../../cells/catalogue/nutName";
import { findOrder } from "../../../cells/catalogue/orderTerms";
import { ANY_SIGN } from "../../../cells/values/quantity";
import { optionalQuantityOf } from "../../../cells/selection/specValues";
import { readScopedTask, readTask } from "../../../cells/selection/task";
import { JOURNAL_LENGTHS } from "../../../cells/standards/standardsWords";
import { axisOf } from "../../../core/selection/axis";
import { fit } from "../../../core/selection/fitting";
import { acceptanceRows } from "../../../core/standards/acceptance";
import { AXIS_END_COLUMNS, axisEndRows } from "../../../core/standards/axisEnds";
import { END_COLUMNS, endRows } from "../../../core/standards/endRows";
import type { TorqueCase } from "../../../core/standards/shaftEnds";
import { designEnd, type EndRequest } from "../../../core/standards/steppedEnd";
import { numberArgument, optional, withDefault, wordArgument } from "../../arguments";
import { declare } from "../../declaration";
import { catalogue, nutName } from "../catalogue";
import { rootDiameter } from "../screwArguments";
import { duty, spec } from "../selection";
import { group, tableOf, torqueCase } from "./lookUp";
import { bearingVariant } from "./parts";
import { peakTorque } from "./shafts";

/** The arguments of STEPPEDEND, once read. */
export function endRequest(
  root: number,
  torque: number,
  loadCase: TorqueCase,
  journalLength: EndRequest["journalLength"],
  drive?: number,
  bore?: number,
  variant?: number,
): EndRequest {
  return { root, torque, torqueCase: loadCase, journalLength, drive, bore, variant };
}

export const STEPPED_END = declare({
  name: "STEPPEDEND",
  group,
  summary: "A screw end of standard parts for a torque, or the condition that rules one out.",
  remarks: [
    "The drive journal is the least that carries the torque. The bearing is the largest that leaves a shoulder and room for a felt seal: variant 4, else 3 or 2. Its axial rating is not checked, so take it where there is no thrust, and BS.FIXEDEND where there is.",
  ],
  args: [
    rootDiameter,
    peakTorque,
    torqueCase,
    withDefault(
      wordArgument(
        { name: "length", label: "journal length", help: 'A "long" or a "short" drive journal' },
        JOURNAL_LENGTHS,
      ),
      "long",
    ),
    optional(
      numberArgument({ name: "drive", help: "Diameter of the drive journal, if the coupling sets it", unit: "mm" }),
    ),
    optional(numberArgument({ name: "bore", help: "Bore of the bearing, if you have chosen it", unit: "mm" })),
    bearingVariant,
  ],
  returns: "table",
  source: "PN-M-85000 and the tables of keys, lock nuts, bearings, seals and limits",
  example: {
    args: [34, 8],
    result: [
      ["item", "result"],
      ["overall", "ok"],
    ],
  },
  compute: (...args) => tableOf(END_COLUMNS, endRows(designEnd(endRequest(...args)), args[0])),
});

const FIXED_END = declare({
  name: "FIXEDEND",
  group,
  summary: "The screw's end for the axis's support bearing, with its far end and its lengths.",
  remarks: [
    "The bearing and the drive journal are those of BS.AXIS; the keys bearing and drive journal set them. The end is ok only if the bearing carries the thrust, the journal carries the torque, and the steps go together.",
    "The rows are always the same.",
  ],
  args: [nutName, duty, spec, catalogue],
  returns: "table",
  source: "AVIA table 4.1, MICRON's table of screw interfaces, and the checks of BS.CHECK",
  example: {
    args: ["3VNBK3 40x10", [[3000, 500, 100]], "length=1000; mounting=2-1; life=10000"],
    result: [
      ["item", "result"],
      ["overall", "ok"],
    ],
  },
  compute: (name, phases, keys, known) => {
    const order = findOrder(name, known);
    return tableOf(AXIS_END_COLUMNS, axisEndRows(axisOf(order.nut, readTask(phases, keys), order)));
  },
});

const ACCEPTANCE = declare({
  name: "ACCEPTANCE",
  group,
  summary: "The limits that a screw is inspected against: lead, runouts and drag torque.",
  remarks: [
    'The class, the travel, the screw length and the preload are those of BS.CHECK. Where there is no limit, the value is "not published", "no preload" or "no flange".',
  ],
  args: [
    nutName,
    duty,
    spec,
    optional(
      numberArgument(
        {
          name: "dT",
          label: "temperature rise",
          help: "Warming for the lead compensation (if blank, the axis's, or else 0)",
          unit: "K",
        },
        ANY_SIGN,
      ),
    ),
    catalogue,
  ],
  returns: "table",
  source: "AVIA chapter 2 and table 3.8; MICRON's tables of geometrical precision and drag torque",
  example: {
    args: ["3VNBK3 40x10", [[3000, 500, 100]], "length=1000; mounting=2-1; life=20000; class=3"],
    result: [
      ["quantity", "value"],
      ["useful travel", 1000],
      ["lead error Ep", 21],
    ],
  },
  compute: (name, phases, keys, warming, known) => {
    const [nut, task] = [findNut(name, known), readScopedTask(phases, keys)];
    const rise =
      warming ?? task.machine?.temperatureRise ?? optionalQuantityOf(keys, "temperature rise", ANY_SIGN) ?? 0;
    return [["quantity", "value", "unit", "remark"], ...acceptanceRows(fit(nut, task), rise)];
  },
});

export const DRAWING_FUNCTIONS = [STEPPED_END, FIXED_END, ACCEPTANCE];
