import { readAccuracyClass } from "../../cells/standards/accuracyClass";
import { readAllQuantities } from "../../cells/duty/lists";
import { ANY_SIGN, NOT_NEGATIVE, POSITIVE } from "../../cells/values/quantity";
import { pretension, thermalGrowth } from "../../core/screw/heat";
import { requirePlausibleRating, requireSlender } from "../../core/screw/plausibility";
import { ELASTIC_MODULUS, THERMAL_EXPANSION } from "../../core/screw/steel";
import {
  ballDeflection,
  classStiffnessFactor,
  heldEndsFactor,
  nutStiffness,
  recommendedPreload,
  seriesStiffness,
  shaftStiffness,
} from "../../core/screw/stiffness";
import { cellArgument, gridArgument, magnitudeArgument, numberArgument, withDefault, notTiny } from "../arguments";
import { declare, type Factor } from "../declaration";
import { dynamicRating, greatestLoad, mounting, preload, rootDiameter, span, IN_METRES } from "./screwArguments";

const group = "Stiffness, heat, drive";

const MODULUS: Factor = { symbol: "E", value: ELASTIC_MODULUS, origin: "steel, in N/mm²" };
const EXPANSION: Factor = { symbol: "α", value: THERMAL_EXPANSION, origin: "steel, per K" };

const warming = { name: "dT", label: "temperature rise dT", help: "Temperature rise of the screw", unit: "K" } as const;

export const STIFFNESS_FUNCTIONS = [
  declare({
    name: "SHAFTSTIFFNESS",
    group,
    summary: "Axial stiffness of the screw in N/µm, with the nut at the worst place.",
    remarks: ["k is 4 for mounting 2-2, where both ends take axial load, and 1 otherwise."],
    args: [rootDiameter, span, mounting],
    returns: "value",
    symbol: "Rs",
    unit: "N/µm",
    formula: "k · E · π · d^2 / (4 · l · 1000)",
    source: "AVIA 3.8",
    example: { args: [34, 1000, "2-1"], result: 190.66 },
    compute: (d, l, ends) => {
      requireSlender(d, l);
      return shaftStiffness(d, l, ends);
    },
    working: (_d, _l, ends) => ({
      factors: [{ symbol: "k", value: heldEndsFactor(ends), origin: `mounting ${ends}` }, MODULUS],
    }),
  }),
  declare({
    name: "NUTSTIFFNESS",
    group,
    summary: "Stiffness of a preloaded nut in N/µm at another preload than a tenth of C.",
    remarks: [
      "k is 0.9 for class 5. AVIA's formula is printed without the factor R. A housing lowers the stiffness further.",
    ],
    args: [
      numberArgument({
        name: "R",
        label: "stiffness R",
        help: "Catalogue stiffness, at a preload of 0.1·C",
        unit: "N/µm",
      }),
      dynamicRating,
      preload,
      withDefault(
        cellArgument(
          { name: "class", help: "Accuracy class: 1, 3 or 5" },
          (cell, label) => readAccuracyClass(cell, label, [1, 3, 5]).grade,
        ),
        3,
      ),
    ],
    returns: "value",
    symbol: "Rn",
    unit: "N/µm",
    formula: "k · R · ∛(preload / (0.1 · C))",
    source: "AVIA 3.8",
    example: { args: [990, 39_700, 2000], result: 787.7 },
    compute: (R, C, Fpr, grade) => {
      requirePlausibleRating("C", C, Fpr);
      return nutStiffness(R, C, Fpr, grade);
    },
    working: (_R, _C, _Fpr, grade) => ({
      factors: [{ symbol: "k", value: classStiffnessFactor(grade), origin: `class ${grade}` }],
    }),
  }),
  declare({
    name: "TOTALSTIFFNESS",
    group,
    summary: "Stiffness in N/µm of parts in series: screw, nut, bearings, housing.",
    remarks: ["A blank cell is passed over, as if that part were rigid."],
    args: [
      gridArgument({ name: "parts", help: "Stiffness of each part", unit: "N/µm" }, (grid, label) =>
        readAllQuantities(grid, "N/µm", label, POSITIVE),
      ),
    ],
    returns: "value",
    symbol: "Rtot",
    unit: "N/µm",
    formula: "1 / Σ(1 / R)",
    source: "AVIA 3.8",
    example: { args: [[[190.7, 990, 1200]]], result: 141.1 },
    compute: seriesStiffness,
    working: (parts) => ({ factors: [{ symbol: "R", value: parts, origin: "the parts" }] }),
  }),
  declare({
    name: "BALLDEFLECTION",
    group,
    summary: "Give of the balls and raceways in µm, for a nut without preload.",
    remarks: ["Neither maker prints a; ask for it. One given for loads in daN must be divided by 4.64."],
    args: [
      magnitudeArgument({ name: "F", label: "load F", help: "Axial load", unit: "N" }),
      numberArgument({ name: "a", label: "coefficient a", help: "The nut's coefficient, in µm per N^(2/3)" }),
    ],
    returns: "value",
    symbol: "δ",
    unit: "µm",
    formula: "a · F^(2/3)",
    source: "AVIA 3.8",
    example: { args: [1000, 0.05], result: 5 },
    compute: ballDeflection,
  }),
  declare({
    name: "PRELOAD",
    group,
    summary: "Preload in N that keeps a nut tight: a third of the greatest load, at most 15 % of C.",
    remarks: ["MICRON offers less: 5 % of C for OMB22, 40, 45 and 65, and 10 % for its other series."],
    args: [greatestLoad, dynamicRating],
    returns: "value",
    symbol: "Fpr",
    unit: "N",
    formula: "min(Fmax / 3, 0.15 · C)",
    source: "AVIA 3.8",
    example: { args: [9000, 39_700], result: 3000 },
    compute: (Fmax, C) => {
      requirePlausibleRating("C", C, Fmax);
      return recommendedPreload(Fmax, C);
    },
  }),
  declare({
    name: "THERMALGROWTH",
    group,
    summary: "Growth of a steel screw in µm when it warms.",
    remarks: ["Over the useful travel, it is the amount of lead compensation to state in an order to AVIA."],
    args: [
      notTiny(numberArgument({ name: "l", label: "length", help: "Length that warms", unit: "mm" }), 10, IN_METRES),
      numberArgument(warming, ANY_SIGN),
    ],
    returns: "value",
    symbol: "ΔL",
    unit: "µm",
    formula: "α · l · dT · 1000",
    source: "AVIA 2.1",
    example: { args: [1000, 3], result: 33 },
    compute: thermalGrowth,
    working: () => ({ factors: [EXPANSION] }),
  }),
  declare({
    name: "PRETENSION",
    group,
    summary: "Pull in N on a screw fixed at both ends that takes up its thermal growth.",
    remarks: ["The bearings carry this pull besides the working load."],
    args: [rootDiameter, numberArgument(warming, NOT_NEGATIVE)],
    returns: "value",
    symbol: "Ft",
    unit: "N",
    formula: "E · π · d^2 / 4 · α · dT",
    source: "Hooke's law, with the growth of AVIA 2.1",
    example: { args: [34, 3], result: 6291.9 },
    compute: pretension,
    working: () => ({ factors: [MODULUS, EXPANSION] }),
  }),
];
