import type { Value } from "../../cells/values/cell";
import { findNut } from "../../cells/catalogue/nutName";
import { findOrder } from "../../cells/catalogue/orderTerms";
import { readDuty } from "../../cells/duty/duty";
import { readDrive, readMove } from "../../cells/selection/move";
import { readPreferences } from "../../cells/selection/preferences";
import { asksForAxis } from "../../cells/selection/scope";
import { readSpec, type Spec } from "../../cells/selection/spec";
import { readScopedTask, readTask } from "../../cells/selection/task";
import type { Nut } from "../../core/catalogue/nut";
import { currenciesOf } from "../../core/catalogue/prices";
import { invalid } from "../../core/errors";
import { axisOf, checkOf } from "../../core/selection/axis";
import { AXIS_ROWS, axisFigures } from "../../core/selection/axisRows";
import { type MotorDemand, motorDemand } from "../../core/selection/motor";
import { dutyOfMove, movePhases } from "../../core/selection/move";
import { type Entry, entryRemark, nearestMiss, nonePasses, shortlist } from "../../core/selection/shortlist";
import { waysOut } from "../../core/selection/waysOut";
import { gridArgument } from "../arguments";
import { declare } from "../declaration";
import { refuseAbove } from "../runner";
import { catalogue, nutName } from "./catalogue";

const group = "Selection";

export const duty = gridArgument(
  { name: "duty", help: "Table with a row per phase and the heads load, speed and time" },
  (grid) => readDuty(grid),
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
const SHORTLIST_AXIS_HEADS = ["bearing", "top speed [rpm]", "peak torque [N·m]", "remark"];
const MOVE_HEADS = ["phase", "load [N]", "speed [mm/min]", "time [s]", "peak speed [mm/min]"];
const MOTOR_HEADS = ["quantity", "value", "unit"];

/** A figure that is unknown, or has no bound, is an empty cell. */
function shown(figure: number | string | undefined): number | string {
  return figure === undefined || figure === Infinity ? "" : figure;
}

/** Prices in mixed currencies are given as text with their currency, so that they are not compared as numbers. */
function shortlistRows(entries: readonly Entry[]): Value[][] {
  const isMixed = currenciesOf(entries.map(({ fitting }) => fitting.nut)).length > 1;
  return entries.map((entry) => {
    const { fitting, life, governing, utilisation, verdict } = entry;
    const { nut, cycle, support, torques } = fitting;
    const price = isMixed && nut.price !== undefined ? `${nut.price} ${nut.currency ?? ""}`.trim() : shown(nut.price);
    const { name, maker, d0, lead, C, C0 } = nut;
    const row = [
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
    if (support && torques)
      row.push(
        shown(support.bearing?.name),
        cycle.topSpeed,
        torques.accelerates ? torques.peak : "",
        shown(entryRemark(entry)),
      );
    return row;
  });
}

function motorOf(nut: Nut, keys: Spec): MotorDemand {
  const move = readMove(keys);
  if (!asksForAxis(keys)) return motorDemand(nut, move, readDrive(keys));
  const missing = (["length", "mounting", "life"] as const).find((key) => !keys.has(key));
  if (missing) throw invalid(`spec needs the key "${missing}": for the whole axis, the motor also turns the bearing`);
  return axisOf(nut, readTask(dutyOfMove(move), keys)).motor;
}

export const SELECTION_FUNCTIONS = [
  declare({
    name: "CHECK",
    group,
    summary: "Every check of one nut for a duty, with its utilisation, verdict and advice.",
    remarks: [
      'A utilisation above 1 fails. The verdict "ask" means that the maker must confirm, "unknown" that a figure is not published.',
      "The duty's columns are found by their heads, which may carry units; three columns without heads are N, rpm and time. A feed is turned into rpm by the nut's lead.",
      "spec needs length, mounting and life. It also takes buckling length, buckling mounting, load factor, static factor, hardness, reliability, stroke, speed safety, buckling safety, method, dn limit, backlash, preload, stiffness, support stiffness, class, lead error, work stroke and screw length. The life may also be in km or cycles.",
      "With scope=axis it also checks tension, sag, the support bearing and the drive journal. So it does with any of the keys max sag, bearing, bearing rating, bearing load, drive journal, motor speed, motor peak torque, motor torque, max inertia ratio, brake torque, brake factor and frequency.",
      "The advice of the row overall opens with the cautions: input that is well formed but hardly meant.",
    ],
    args: [nutName, duty, spec, catalogue],
    returns: "table",
    source: "AVIA chapter 3 and tables 2.3 and 2.10; MICRON, life and speed limit",
    example: {
      args: ["4VNBK1 40x10", EXAMPLE_DUTY, EXAMPLE_SPEC],
      result: [CHECK_HEADS.slice(0, 2), ["overall", "life"], ["life", 22_999]],
    },
    compute: (name, phases, keys, known) => {
      const { governing, utilisation, verdict, advice, checks } = checkOf(
        findNut(name, known),
        readScopedTask(phases, keys),
      );
      return [
        [...CHECK_HEADS],
        ["overall", governing.name, "", "", shown(utilisation), verdict, advice ?? ""],
        ...checks.map((row) => [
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
      'With scope=axis it adds the bearing, the screw\'s top speed, the motor\'s peak torque and a remark, and AVIA\'s like types stand as one row. The sort is then "best": ok before ask, flanged first, then by d0 and torque. It also takes "torque".',
      "When no nut passes, the #N/A names the nearest one and what it fails and, with scope=axis, which change to the axis would let one pass.",
    ],
    args: [duty, spec, catalogue],
    returns: "table",
    source: "The checks of BS.CHECK",
    example: {
      args: [EXAMPLE_DUTY, `${EXAMPLE_SPEC}; series=K1; rows=3`],
      result: [SHORTLIST_HEADS.slice(0, 2), ["4VNBK1 40x10", "AVIA"]],
    },
    compute: (phases, keys, known) => {
      const search = [known.nuts, readScopedTask(phases, keys), readPreferences(keys, known)] as const;
      const passing = shortlist(...search);
      if (passing.length === 0)
        throw nonePasses(nearestMiss(...search), search[2], search[1].machine ? waysOut(...search) : []);
      const heads = [...SHORTLIST_HEADS, ...(search[1].machine ? SHORTLIST_AXIS_HEADS : [])];
      refuseAbove(passing.length * heads.length);
      return [heads, ...shortlistRows(passing)];
    },
  }),
  declare({
    name: "MOVE",
    group,
    summary: "The duty table of a move out and back, for BS.CHECK and BS.SHORTLIST.",
    remarks: [
      "spec needs mass, stroke, feed, and acceleration or acceleration time. It also takes orientation, counterweight, guide friction, guide drag, work force, work feed, work stroke, hold, and dwell or cycle time. Out is up, unless the orientation is down.",
      "The work force acts on the way out, and in its ramps too where they take more than a tenth of it. With a work stroke, that last part is a move of its own under the whole work force.",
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
      "spec needs the keys of BS.MOVE, and screw length or length. It also takes efficiency, motor inertia, drive inertia, gear efficiency, ratio or motor teeth and screw teeth, backlash and preload.",
      "The torque to accelerate is J·dω/dt with no efficiency, as the makers reckon it. A preloaded nut adds BS.DRAGTORQUE. With scope=axis, which needs length, mounting and life, the support bearing adds its drag. Wipers add more, and no margin is included.",
    ],
    args: [nutName, spec, catalogue],
    returns: "table",
    source: "BS.TORQUE, BS.HOLDTORQUE, BS.DRAGTORQUE and BS.INERTIA over the phases of the move",
    example: {
      args: ["4VNBK1 40x10", `${EXAMPLE_MOVE}; length=1000`],
      result: [MOTOR_HEADS, ["top speed", 3000, "rpm"], ["load inertia", 0.0024795, "kg·m²"]],
    },
    compute: (name, keys, known) => {
      const demand = motorOf(findNut(name, known), keys);
      return [
        [...MOTOR_HEADS],
        ["top speed", demand.topSpeed, "rpm"],
        ["load inertia", shown(demand.loadInertia), "kg·m²"],
        ["inertia ratio", shown(demand.inertiaRatio), ""],
        ["steady torque", demand.steadyTorque, "N·m"],
        ["peak torque", shown(demand.peakTorque), "N·m"],
        ["rms torque", shown(demand.rmsTorque), "N·m"],
        ["holding torque", demand.holdingTorque, "N·m"],
        ["peak power", shown(demand.peakPower), "W"],
      ];
    },
  }),
  declare({
    name: "AXIS",
    group,
    summary:
      "The figures of the whole axis for one nut: loads, life, bearing, stiffness, motor, lengths and order code.",
    remarks: [
      "It takes the keys of BS.CHECK and BS.MOTOR, and temperature rise (3 K), and always judges as scope=axis does.",
      "The rows are always the same. What cannot be known is empty, and the remark says why.",
    ],
    args: [nutName, duty, spec, catalogue],
    returns: "table",
    source: "The checks of BS.CHECK, with BS.SUPPORT, BS.MOTOR and BS.ORDERCODE",
    example: {
      args: ["4VNBK1 40x10", EXAMPLE_DUTY, "length=1200; mounting=2-1; life=15000"],
      result: [MOTOR_HEADS.slice(0, 2), ["nut", "4VNBK1 40x10"], ["verdict", "ok"]],
    },
    compute: (name, phases, keys, known) => {
      const order = findOrder(name, known);
      const figures = axisFigures(axisOf(order.nut, readTask(phases, keys), order));
      return [
        [...MOTOR_HEADS, "remark"],
        ...AXIS_ROWS.map((quantity) => {
          const [value, unit, remark] = figures[quantity];
          return [quantity, shown(value), unit, remark || ""];
        }),
      ];
    },
  }),
];
