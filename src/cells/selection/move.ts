import { invalid } from "../../core/errors";
import { figure } from "../../core/figures";
import type { Drive } from "../../core/selection/motor";
import type { Move } from "../../core/selection/move";
import { describeCell } from "../values/cell";
import { looksNumeric } from "../values/number";
import { NOT_NEGATIVE, POSITIVE, readQuantity } from "../values/quantity";
import { readEfficiency } from "../values/shares";
import { vocabulary } from "../values/words";
import { readPreloadRule, spanOf, strokeOf } from "./requirements";
import type { Spec } from "./spec";
import { cellOf, optionalQuantityOf, quantityOf, shareOf, wordOf } from "./specValues";

const ORIENTATIONS = vocabulary({ horizontal: "level, poziomo, горизонтально", vertical: "pionowo, вертикально" });

/** m/s². Ball screws manage about 2 g; a much higher figure was meant in mm/s². */
const GREATEST_ACCELERATION = 150;

export function readIncline(spec: Spec): number {
  const word = wordOf(spec, "orientation", ORIENTATIONS.find);
  if (word) return word === "vertical" ? 90 : 0;
  const cell = cellOf(spec, "orientation");
  if (typeof cell === "string" && !looksNumeric(cell)) {
    throw invalid(`orientation must be "horizontal", "vertical" or an angle in degrees; got ${describeCell(cell)}`);
  }
  return quantityOf(spec, "orientation", { least: -90, most: 90 });
}

/** The keys of MOVE. */
export function readMove(spec: Spec): Move {
  const mass = quantityOf(spec, "mass", NOT_NEGATIVE);
  const stroke = strokeOf(spec);
  const feed = quantityOf(spec, "feed");
  const acceleration = quantityOf(spec, "acceleration");
  if (acceleration > GREATEST_ACCELERATION) {
    throw invalid(
      `acceleration ${figure(acceleration)} m/s² is beyond any ball screw; was it in mm/s²? Then write "${acceleration} mm/s²"`,
    );
  }
  const workFeed = optionalQuantityOf(spec, "work feed") ?? feed;
  if (workFeed > feed)
    throw invalid(`work feed must be at most the feed, ${figure(feed)} mm/min; got ${figure(workFeed)} mm/min`);
  return {
    mass,
    stroke,
    feed,
    workFeed,
    acceleration,
    incline: readIncline(spec),
    guideFriction: quantityOf(spec, "guide friction", { least: 0, most: 1 }),
    guideDrag: quantityOf(spec, "guide drag", NOT_NEGATIVE),
    workForce: quantityOf(spec, "work force", NOT_NEGATIVE),
    dwell: quantityOf(spec, "dwell", NOT_NEGATIVE),
  };
}

/** A number, or motor turns to screw turns as in "2:1". */
function readRatio(spec: Spec): number {
  const parts = String(cellOf(spec, "ratio")).split(":");
  if (parts.length !== 2) return quantityOf(spec, "ratio");
  return readQuantity(parts[0], "", "ratio", POSITIVE) / readQuantity(parts[1], "", "ratio", POSITIVE);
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
    motorInertia: quantityOf(spec, "motor inertia", NOT_NEGATIVE),
    ratio: readRatio(spec),
  };
}
