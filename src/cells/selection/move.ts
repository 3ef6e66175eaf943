import { invalid } from "../../core/errors";
import { atLeast, figure, tidy } from "../../core/figures";
import { totalTime } from "../../core/screw/duty";
import type { Drive } from "../../core/selection/motor";
import { type Move, movePhases } from "../../core/selection/move";
import { describeCell } from "../values/cell";
import { NOT_NEGATIVE, POSITIVE, readQuantity } from "../values/quantity";
import { readEfficiency } from "../values/shares";
import { readIncline } from "./orientation";
import { readPreloadRule, readWorkStroke, spanOf, strokeOf } from "./requirements";
import type { Spec } from "./spec";
import type { SpecKey } from "./specKeys";
import { cellOf, optionalQuantityOf, quantityOf, shareOf } from "./specValues";

/** m/s². Ball screws manage about 2 g; a much higher figure was meant in mm/s². */
const GREATEST_ACCELERATION = 150;

/** Beyond any gearbox before a ball screw, and far below the date that Excel makes of a typed 1/2. */
const GREATEST_RATIO = 1000;

function refuseBoth(spec: Spec, key: SpecKey, other: SpecKey): void {
  if (spec.has(key) && spec.has(other)) throw invalid(`spec has both "${key}" and "${other}"; keep one`);
}

export function hasAcceleration(spec: Spec): boolean {
  return spec.has("acceleration") || spec.has("acceleration time");
}

export function hasMove(spec: Spec): boolean {
  return spec.has("mass") && spec.has("stroke") && spec.has("feed") && hasAcceleration(spec);
}

/** m/s² up to a feed in mm/min, which matters only where the spec gives a time. */
export function readAcceleration(spec: Spec): (feed: number) => number {
  refuseBoth(spec, "acceleration", "acceleration time");
  if (spec.has("acceleration time")) {
    const time = quantityOf(spec, "acceleration time");
    return (feed) => tidy(feed / 60_000 / time);
  }
  const acceleration = quantityOf(spec, "acceleration");
  if (acceleration <= GREATEST_ACCELERATION) return () => acceleration;
  throw invalid(
    `acceleration ${figure(acceleration)} m/s² is beyond any ball screw; was it in mm/s²? Then write "${acceleration} mm/s²"`,
  );
}

/** The rest of the cycle time is spent at the two ends, half at each. */
function dwellWithin(cycleTime: number, move: Move): number {
  const busy = tidy(totalTime(movePhases(move)));
  if (cycleTime >= busy * (1 - 1e-12)) return Math.max(0, cycleTime - busy) / 2;
  throw invalid(
    `cycle time ${figure(cycleTime)} s is too short: the move takes ${atLeast(busy, 4)} s. Raise the feed or the acceleration`,
  );
}

/** The keys of MOVE. */
export function readMove(spec: Spec): Move {
  const mass = quantityOf(spec, "mass", NOT_NEGATIVE);
  const stroke = strokeOf(spec);
  const feed = quantityOf(spec, "feed");
  const acceleration = readAcceleration(spec)(feed);
  if (acceleration > GREATEST_ACCELERATION)
    throw invalid(`acceleration time gives ${figure(acceleration)} m/s², which is beyond any ball screw`);
  const workFeed = optionalQuantityOf(spec, "work feed") ?? feed;
  if (workFeed > feed)
    throw invalid(`work feed must be at most the feed, ${figure(feed)} mm/min; got ${figure(workFeed)} mm/min`);
  refuseBoth(spec, "dwell", "cycle time");
  const move = {
    mass,
    counterweight: quantityOf(spec, "counterweight", NOT_NEGATIVE),
    stroke,
    workStroke: readWorkStroke(spec, stroke),
    feed,
    workFeed,
    acceleration,
    incline: readIncline(spec),
    guideFriction: quantityOf(spec, "guide friction", { least: 0, most: 1 }),
    guideDrag: quantityOf(spec, "guide drag", NOT_NEGATIVE),
    workForce: quantityOf(spec, "work force", NOT_NEGATIVE),
    hold: optionalQuantityOf(spec, "hold", NOT_NEGATIVE),
    dwell: quantityOf(spec, "dwell", NOT_NEGATIVE),
  };
  return spec.has("cycle time") ? { ...move, dwell: dwellWithin(quantityOf(spec, "cycle time"), move) } : move;
}

function teethOf(spec: Spec, key: SpecKey): number {
  refuseBoth(spec, "ratio", key);
  const teeth = quantityOf(spec, key, { least: 1, most: GREATEST_RATIO });
  if (Number.isInteger(teeth)) return teeth;
  throw invalid(`${key} must be a whole number; got ${describeCell(cellOf(spec, key))}`);
}

/** A number, motor turns to screw turns as in "2:1", or the teeth of the two pulleys. */
function readRatio(spec: Spec): number {
  if (spec.has("motor teeth") || spec.has("screw teeth"))
    return teethOf(spec, "screw teeth") / teethOf(spec, "motor teeth");
  const parts = String(cellOf(spec, "ratio")).split(":");
  const ratio =
    parts.length === 2
      ? readQuantity(parts[0], "", "ratio", POSITIVE) / readQuantity(parts[1], "", "ratio", POSITIVE)
      : quantityOf(spec, "ratio");
  if (ratio <= GREATEST_RATIO) return ratio;
  throw invalid(
    `ratio ${figure(ratio)} is above ${GREATEST_RATIO}; did the cell turn it into a date? Write a number such as 2, or give motor teeth and screw teeth`,
  );
}

/** The keys that MOTOR needs besides those of MOVE. */
export function readDrive(spec: Spec): Drive {
  if (!spec.has("screw length") && !spec.has("length")) {
    throw invalid('spec needs the key "screw length" or "length", for the inertia of the screw');
  }
  return {
    ...readPreloadRule(spec),
    screwLength: spanOf(spec, spec.has("screw length") ? "screw length" : "length"),
    efficiency: shareOf(spec, "efficiency", readEfficiency),
    gearEfficiency: shareOf(spec, "gear efficiency", readEfficiency),
    motorInertia: quantityOf(spec, "motor inertia", NOT_NEGATIVE),
    driveInertia: quantityOf(spec, "drive inertia", NOT_NEGATIVE),
    ratio: readRatio(spec),
  };
}
