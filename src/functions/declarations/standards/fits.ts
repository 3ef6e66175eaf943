import { findNut } from "../../../cells/catalogue/nutName";
import { readBoltGrade, readBoltLoad, readZone, TIGHTENINGS } from "../../../cells/standards/standardsWords";
import { BOLT_SIZES, estimateBolt, FIRST_ESTIMATE } from "../../../core/standards/bolts";
import { boltSteps } from "../../../core/standards/boltSteps";
import { HOLE_LIMITS, limitsOf, ZONES } from "../../../core/standards/limits";
import { MM, NEWTONS, WORDS } from "../../../core/standards/table";
import { cellArgument, magnitudeArgument, numberArgument, optional, wordArgument } from "../../arguments";
import { type CellArgument, declare } from "../../declaration";
import { catalogue, nutName } from "../catalogue";
import { group, lookUp } from "./lookUp";

const limits = lookUp(
  { source: HOLE_LIMITS.source, columns: { upper: MM, lower: MM, max: MM, min: MM } },
  "upper, lower, max or min",
);

const bolts = lookUp(
  {
    source: BOLT_SIZES.source,
    columns: { size: WORDS, minPreload: NEWTONS, maxPreload: NEWTONS, tableForce: NEWTONS, diameter: MM },
  },
  "size, minPreload, maxPreload, tableForce (step A) or diameter",
);

function boltForce(help: string): CellArgument<number> {
  return magnitudeArgument({ name: "force", help, unit: "N" });
}

const JOINT = [
  cellArgument(
    {
      name: "load",
      help: '"static centric", "static eccentric", "dynamic centric", "dynamic eccentric" or "transverse"',
    },
    readBoltLoad,
  ),
  wordArgument({ name: "tightening", help: '"yield", "torque wrench" or "power driver"' }, TIGHTENINGS),
  cellArgument({ name: "grade", help: "Property class: 12.9, 10.9 or 8.8" }, readBoltGrade),
] as const;

export const FIT_FUNCTIONS = [
  declare({
    name: "TOLERANCE",
    group,
    summary: "Deviations and limits in mm of a size in an ISO 286 tolerance zone.",
    remarks: [
      `The zones are ${ZONES.join(", ")}, for sizes over 1 up to 630 mm. The last five are built from the standard's grades.`,
      "Two misprints are corrected: D10's upper deviation at 180 to 250 mm, and p6's lower one at 400 to 500 mm.",
    ],
    args: [
      numberArgument({ name: "size", help: "Nominal size", unit: "mm" }),
      cellArgument({ name: "zone", help: 'Letter case matters: "H7" is a hole, "h7" a shaft' }, readZone),
      limits.field,
    ],
    returns: "lookup",
    unit: "mm",
    source: HOLE_LIMITS.source,
    example: { args: [40, "k6", "upper"], result: 0.018 },
    compute: (size, zone, field) => limits.answer([limitsOf(size, zone)], field),
  }),
  declare({
    name: "BOLT",
    group,
    summary: "First estimate of a bolt's size and preload.",
    remarks: BOLT_SIZES.notes,
    args: [boltForce("Working force on one bolt"), ...JOINT, bolts.field],
    returns: "lookup",
    source: BOLT_SIZES.source,
    example: { args: [8500, "dynamic eccentric", "torque wrench", 12.9, "size"], result: "M10" },
    compute: (force, load, tightening, grade, field) =>
      bolts.answer([estimateBolt(force, load, tightening, grade)], field),
  }),
  declare({
    name: "BOLTSTEPS",
    group,
    summary: "The steps of BS.BOLT, for one bolt or for all those of a nut's flange.",
    remarks: [
      "With a nut, the force is shared equally among its holes, and the bolt is held against them.",
      FIRST_ESTIMATE,
    ],
    args: [
      boltForce("Working force on one bolt, or with a nut on its whole flange"),
      ...JOINT,
      optional(nutName),
      catalogue,
    ],
    returns: "table",
    source: BOLT_SIZES.source,
    example: {
      args: [8500, "dynamic eccentric", "torque wrench", 12.9],
      result: [
        ["step", "value"],
        ["bolts", 1],
        ["force per bolt", 8500],
        ["A: next force", 10_000],
      ],
    },
    compute: (force, load, tightening, grade, name, known) => [
      ["step", "value", "unit", "remark"],
      ...boltSteps({ force, load, tightening, grade }, name === undefined ? undefined : findNut(name, known)),
    ],
  }),
];
