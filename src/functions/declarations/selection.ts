import type { Value } from "../../cells/values/cell";
import { findNut } from "../../cells/catalogue/nutName";
import { readDuty } from "../../cells/duty/duty";
import { readDrive, readMove } from "../../cells/selection/move";
import { readPreferences } from "../../cells/selection/preferences";
import { readRequirements } from "../../cells/selection/requirements";
import { readSpec } from "../../cells/selection/spec";
import { currenciesOf } from "../../core/catalogue/prices";
import { checkRows, judge, type Judgement, overallAdvice } from "../../core/selection/check";
import { reduceDuty } from "../../core/selection/cycle";
import { fit } from "../../core/selection/fitting";
import { motorDemand } from "../../core/selection/motor";
import { movePhases } from "../../core/selection/move";
import { nearestMiss, nonePasses, shortlist } from "../../core/selection/shortlist";
import { gridArgument } from "../arguments";
import { declare } from "../declaration";
import { refuseAbove } from "../runner";
import { catalogue, nutName } from "./catalogue";

const group = "Selection";

export const duty = gridArgument(
  { name: "duty", help: "Table with a row per phase and the heads load, speed and time" },
  readDuty,
);

export const spec = gridArgument(
  { name: "spec", help: 'Two columns of keys and values, or text such as "length=1200; mounting=2-1; life=20000"' },
  readSpec,
);

const EXAMPLE_DUTY = [
  [8000, 100, 20],
  [4000, 500, 50],
  [-1000, 1500, 30],
];
const EXAMPLE_SPEC = "length=1200; mounting=2-1; life=20000";
const EXAMPLE_MOVE = "mass=200; stroke=800; feed=30 m/min; acceleration=5";

const CHECK_HEADS = ["check", "value", "limit", "unit", "utilisation", "verdict", "advice"];
// prettier-ignore
const SHORTLIST_HEADS = [
  "name", "maker", "d0 [mm]", "lead [mm]", "C [N]", "C0 [N]", "life [h]", "governed by", "utilisation", "verdict", "price",
];
const MOVE_HEADS = ["phase", "load [N]", "speed [mm/min]", "time [s]", "peak speed [mm/min]"];
const MOTOR_HEADS = ["quantity", "value", "unit"];

/** A figure that is unknown, or has no bound, is an empty cell. */
function shown(figure: number | undefined): number | "" {
  return figure === undefined || figure === Infinity ? "" : figure;
}

/** Prices in mixed currencies are given as text with their currency, so that they are not compared as numbers. */
function shortlistRows(passing: readonly Judgement[]): Value[][] {
  const isMixed = currenciesOf(passing.map(({ fitting }) => fitting.nut)).length > 1;
  return passing.map(({ fitting: { nut }, life, governing, utilisation, verdict }) => {
    const price = isMixed && nut.price !== undefined ? `${nut.price} ${nut.currency ?? ""}`.trim() : shown(nut.price);
    const { name, maker, d0, lead, C, C0 } = nut;
    return [
      name,
      maker,
      d0,
      lead,
      shown(C),
      shown(C0),
      shown(life),
      governing.name,
      shown(utilisation),
      verdict,
      price,
    ];
  });
}

export const SELECTION_FUNCTIONS = [
  declare({
    name: "CHECK",
    group,
    summary: "Every check of one nut for a duty, with its utilisation, verdict and advice.",
    remarks: [
      'A utilisation above 1 fails. The verdict "ask" means that the maker must confirm, "unknown" that a figure is not published.',
      "The duty's columns are found by their heads, which may carry units; three columns without heads are N, rpm and time. A feed is turned into rpm by the nut's lead.",
      "spec needs length, mounting and life. It also takes buckling length, buckling mounting, load factor, static factor, hardness, reliability, stroke, speed safety, buckling safety, method, dn limit, backlash, preload, stiffness, support stiffness, class, lead error and screw length.",
    ],
    args: [nutName, duty, spec, catalogue],
    returns: "table",
    source: "AVIA chapter 3 and tables 2.3 and 2.10; MICRON, life and speed limit",
    example: {
      args: ["4VNBK1 40x10", EXAMPLE_DUTY, EXAMPLE_SPEC],
      result: [CHECK_HEADS.slice(0, 2), ["overall", "life"], ["life", 22_999]],
    },
    compute: (name, phases, keys, known) => {
      const judgement = judge(fit(findNut(name, known), reduceDuty(phases), readRequirements(keys)));
      const { governing, utilisation, verdict } = judgement;
      const rows = checkRows(judgement.fitting);
      return [
        [...CHECK_HEADS],
        ["overall", governing.name, "", "", shown(utilisation), verdict, overallAdvice(judgement, rows) ?? ""],
        ...rows.map((row) => [
          row.name,
          shown(row.value),
          shown(row.limit),
          row.unit,
          shown(row.utilisation),
          row.verdict,
          row.advice ?? "",
        ]),
      ];
    },
  }),
  declare({
    name: "SHORTLIST",
    group,
    summary: "The nuts that pass every check of BS.CHECK, the smallest first.",
    remarks: [
      'It takes the keys of BS.CHECK, and also maker, series, form, d0, lead, max body and max nut length to narrow the list, sort ("size", "price" or "life") and rows (20, or "all").',
      "When no nut passes, the #N/A names the nearest one and what it fails.",
    ],
    args: [duty, spec, catalogue],
    returns: "table",
    source: "The checks of BS.CHECK",
    example: {
      args: [EXAMPLE_DUTY, `${EXAMPLE_SPEC}; series=K1; rows=3`],
      result: [SHORTLIST_HEADS.slice(0, 2), ["4VNBK1 40x10", "AVIA"]],
    },
    compute: (phases, keys, known) => {
      const search = [known.nuts, reduceDuty(phases), readRequirements(keys), readPreferences(keys, known)] as const;
      const passing = shortlist(...search);
      if (passing.length === 0) throw nonePasses(nearestMiss(...search), search[3]);
      refuseAbove(passing.length * SHORTLIST_HEADS.length);
      return [[...SHORTLIST_HEADS], ...shortlistRows(passing)];
    },
  }),
  declare({
    name: "MOVE",
    group,
    summary: "The duty table of a move out and back, for BS.CHECK and BS.SHORTLIST.",
    remarks: [
      "spec needs mass, stroke, feed and acceleration. It also takes orientation, guide friction, guide drag, work force, work feed and dwell. Out is up.",
      "A ramp's speed is its mean; the peak speed stands beside it. Where the stroke is too short to reach the feed, the steady phase takes no time.",
    ],
    args: [spec],
    returns: "table",
    source: "Newton's second law, for a trapezoidal move",
    example: { args: [EXAMPLE_MOVE], result: [MOVE_HEADS, ["out, speeding up", 1009.8, 15_000, 0.1, 30_000]] },
    compute: (keys) => [
      [...MOVE_HEADS],
      ...movePhases(readMove(keys)).map(({ name, load, speed, time, peakSpeed }) => [
        name,
        load,
        speed,
        time,
        peakSpeed,
      ]),
    ],
  }),
  declare({
    name: "MOTOR",
    group,
    summary: "Speed, inertia, torque and power that the move of BS.MOVE asks of the motor.",
    remarks: [
      "spec needs the keys of BS.MOVE, and screw length or length. It also takes efficiency, motor inertia, ratio, backlash and preload.",
      "The torque to accelerate is J·dω/dt with no efficiency, as the makers reckon it. A preloaded nut adds BS.DRAGTORQUE. Bearings, seals, coupling and gearing add more, and no margin is included.",
    ],
    args: [nutName, spec, catalogue],
    returns: "table",
    source: "BS.TORQUE, BS.HOLDTORQUE, BS.DRAGTORQUE and BS.INERTIA over the phases of the move",
    example: {
      args: ["4VNBK1 40x10", `${EXAMPLE_MOVE}; length=1000`],
      result: [MOTOR_HEADS, ["top speed", 3000, "rpm"], ["load inertia", 0.0024795, "kg·m²"]],
    },
    compute: (name, keys, known) => {
      const demand = motorDemand(findNut(name, known), readMove(keys), readDrive(keys));
      return [
        [...MOTOR_HEADS],
        ["top speed", demand.topSpeed, "rpm"],
        ["load inertia", demand.loadInertia, "kg·m²"],
        ["inertia ratio", shown(demand.inertiaRatio), ""],
        ["steady torque", demand.steadyTorque, "N·m"],
        ["peak torque", demand.peakTorque, "N·m"],
        ["rms torque", demand.rmsTorque, "N·m"],
        ["holding torque", demand.holdingTorque, "N·m"],
        ["peak power", demand.peakPower, "W"],
      ];
    },
  }),
];
