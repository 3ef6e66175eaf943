import { attempt, BallScrewError, invalid, shorten } from "../../core/errors";
import type { Duty, ReducedDuty } from "../../core/selection/cycle";
import type { Limits, Machine } from "../../core/selection/machine";
import { isDutyOf, type Motion, motionOfMove, tableLoads } from "../../core/selection/motion";
import { unbalancedWeight } from "../../core/selection/move";
import type { Bearing } from "../../core/selection/support";
import { estimatedPreload } from "../../core/standards/supportBearings";
import { describeCell, textOf } from "../values/cell";
import { ANY_SIGN, NOT_NEGATIVE } from "../values/quantity";
import { readSupportBearing } from "./bearingName";
import { hasAcceleration, hasMove, readAcceleration, readDrive, readMove } from "./move";
import { readIncline } from "./orientation";
import { isUnset, unlessUnset } from "./requirements";
import type { Spec } from "./spec";
import { cellOf, optionalQuantityOf, quantityOf } from "./specValues";

/** N. The smallest bearing of the table carries 3100, so a figure below this was in kN. */
const LEAST_BEARING_FIGURE = 200;

function bearingFigure(spec: Spec, key: "bearing rating" | "bearing load"): number | undefined {
  const force = optionalQuantityOf(spec, key);
  if (force === undefined || force >= LEAST_BEARING_FIGURE) return force;
  throw invalid(
    `${key} ${describeCell(cellOf(spec, key))} is too low for a bearing; was it in kN? Then write "${force} kN"`,
  );
}

/** The user's figures replace those of a bearing of the table. Beside them, any other name is just a label. */
function readBearing(spec: Spec): Bearing | undefined {
  const [rating, permitted] = [bearingFigure(spec, "bearing rating"), bearingFigure(spec, "bearing load")];
  const cell = isUnset(spec, "bearing") ? undefined : spec.get("bearing")?.cell;
  const named = cell === undefined ? undefined : attempt(() => readSupportBearing(cell, "bearing"));
  if (named && !(named instanceof BallScrewError))
    return { ...named, Ca: rating ?? named.Ca, permitted: permitted ?? named.permitted };
  const hasFigures = rating !== undefined || permitted !== undefined;
  if (named && (!hasFigures || named.code !== "#N/A")) throw named;
  if (!hasFigures) return undefined;
  const name = cell === undefined ? "Own bearing" : shorten(textOf(cell, "bearing"), 40);
  return { name, Ca: rating, permitted, preload: rating && estimatedPreload(rating), estimated: "preload" };
}

function readLimits(spec: Spec): Limits {
  return {
    motorSpeed: unlessUnset(spec, "motor speed"),
    peakTorque: unlessUnset(spec, "motor peak torque"),
    ratedTorque: unlessUnset(spec, "motor torque"),
    inertiaRatio: unlessUnset(spec, "max inertia ratio"),
    brakeTorque: unlessUnset(spec, "brake torque"),
    brakeFactor: quantityOf(spec, "brake factor", { least: 1, most: 100 }),
    frequency: unlessUnset(spec, "frequency"),
  };
}

function readMotion(spec: Spec, duty: Duty, reduced: ReducedDuty, cycleTime?: number, mass?: number): Motion {
  if (hasMove(spec)) {
    const move = readMove(spec);
    const table = isDutyOf(move, reduced) ? undefined : tableLoads(duty, reduced);
    return { ...motionOfMove(move), table, hasFloor: true };
  }
  const accelerationTo = hasAcceleration(spec) ? readAcceleration(spec) : undefined;
  const feed = accelerationTo && optionalQuantityOf(spec, "feed");
  return {
    move: undefined,
    table: tableLoads(duty, reduced),
    mass,
    accelerationTo: accelerationTo && ((top) => accelerationTo(feed ?? top)),
    cycleTime,
  };
}

/** The keys of the whole axis. */
export function readMachine(spec: Spec, duty: Duty, reduced: ReducedDuty, cycleTime: number | undefined): Machine {
  const mass = optionalQuantityOf(spec, "mass", NOT_NEGATIVE);
  const counterweight = quantityOf(spec, "counterweight", NOT_NEGATIVE);
  const incline = readIncline(spec);
  return {
    end: { bearing: readBearing(spec), driveJournal: unlessUnset(spec, "drive journal") },
    drive: readDrive(spec),
    motion: readMotion(spec, duty, reduced, cycleTime, mass === undefined ? undefined : mass + counterweight),
    limits: readLimits(spec),
    weight: mass === undefined ? undefined : unbalancedWeight({ mass, counterweight, incline }),
    temperatureRise: quantityOf(spec, "temperature rise", ANY_SIGN),
  };
}
