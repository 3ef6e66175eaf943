import { noteOf } from "../catalogue/nut";
import { atLeast, atMost, figure } from "../figures";
import { naturalFrequency } from "../screw/stiffness";
import { type AxisCriterion, type Finding, needsOneOf, notAbove, notBelow } from "./criterion";
import type { AxisFitting } from "./fitting";
import { MOTOR_SHARE } from "./machine";
import { backDrivingTorque, loadInertiaOf, topMotorSpeed } from "./motor";
import { axialStiffness, stiffnessAdvice } from "./stiffnessCriterion";

/** Where a part is missing, the rest can still fail; it cannot pass. */
function unlessShort(finding: Finding, isWhole: boolean): Finding {
  return isWhole || finding.verdict === "fails" ? finding : notAbove(undefined, finding.limit);
}

export const MOTOR_SPEED: AxisCriterion = {
  name: "motor speed",
  unit: "rpm",
  governs: true,
  measure: ({ train, machine: { limits } }) =>
    limits.motorSpeed === undefined ? undefined : notAbove(topMotorSpeed(train), limits.motorSpeed),
  advise: ({ nut, duty, machine }, { value = 0, utilisation = 1, verdict }) =>
    verdict === "ok"
      ? undefined
      : needsOneOf(
          duty.topRpm === 0 && `a lead of ${atLeast(nut.lead * utilisation)} mm`,
          `a ratio of at most ${atMost(machine.drive.ratio / utilisation)}`,
          `a motor for ${atLeast(value)} rpm`,
        ),
};

/** What the motor's torques rest on, where that is not a move with the motor's own inertia. */
export function torqueBasis(
  { machine: { motion, drive }, torques }: AxisFitting,
  torque: "peak" | "rms",
): string | undefined {
  if (!torques.accelerates)
    return `The loads alone need ${figure(torques[torque], 3)} N·m. A duty table holds no acceleration: give the key acceleration.`;
  const accelerated = motion.mass === undefined ? "the screw, but not of a mass" : "screw and mass";
  const ramps = motion.cycleTime
    ? "Each change of speed counts as a ramp."
    : "With no cycle time, all motion counts as a ramp.";
  return noteOf(
    !motion.move && `The table's loads, and the acceleration of ${accelerated}.`,
    !motion.move && torque === "rms" && ramps,
    motion.move && motion.table && "The greater of the move's and of what the table's loads need.",
    drive.motorInertia === 0 && "The motor's own inertia is not given, and adds to it.",
  );
}

function torqueCriterion(torque: "peak" | "rms", limit: "peakTorque" | "ratedTorque", rating: string): AxisCriterion {
  return {
    name: `${torque} torque`,
    unit: "N·m",
    governs: true,
    measure: ({ torques, machine: { limits } }) => {
      const given = limits[limit];
      return given === undefined
        ? given
        : unlessShort(notAbove(torques[torque], MOTOR_SHARE * given), torques.accelerates);
    },
    advise: (fitting, { value = 0, verdict }) =>
      noteOf(
        verdict === "fails" &&
          `Needs a motor with a ${rating} torque of ${atLeast(value / MOTOR_SHARE)} N·m, of which ${100 * MOTOR_SHARE} % is used, or another lead or ratio.`,
        torqueBasis(fitting, torque),
      ),
  };
}

export const PEAK_TORQUE = torqueCriterion("peak", "peakTorque", "peak");
export const RMS_TORQUE = torqueCriterion("rms", "ratedTorque", "rated");

export const INERTIA_RATIO: AxisCriterion = {
  name: "inertia ratio",
  unit: "",
  governs: true,
  measure: ({ train, machine: { limits, drive, motion } }) => {
    if (limits.inertiaRatio === undefined) return undefined;
    const ratio = drive.motorInertia > 0 ? loadInertiaOf(train) / drive.motorInertia : undefined;
    return unlessShort(notAbove(ratio, limits.inertiaRatio), motion.mass !== undefined);
  },
  advise: ({ train, machine: { drive, motion } }, { limit = 1, verdict }) => {
    if (verdict === "ok") return undefined;
    if (verdict === "unknown") return `Give the key ${drive.motorInertia > 0 ? "mass" : "motor inertia"}.`;
    const room = limit * drive.motorInertia - drive.driveInertia;
    return noteOf(
      needsOneOf(
        `a motor inertia of ${atLeast(loadInertiaOf(train) / limit)} kg·m²`,
        room > 0 && `a ratio of ${atLeast(Math.sqrt(train.inertia / room))}`,
      ),
      motion.mass === undefined && "It fails even without the mass.",
    );
  },
};

export const BRAKE: AxisCriterion = {
  name: "brake",
  unit: "N·m",
  governs: true,
  measure: ({ needs, train, machine: { limits, weight } }) => {
    if (limits.brakeTorque === undefined) return undefined;
    const finding = notAbove(weight && limits.brakeFactor * backDrivingTorque(train, weight), limits.brakeTorque);
    // An axis that is only taken as level would pass with any brake.
    return weight === 0 && needs.incline === undefined ? { ...finding, verdict: "ask" } : finding;
  },
  advise: ({ nut, machine }, { value = 0, utilisation = 1, verdict }) => {
    if (verdict === "unknown") return "Give the key mass.";
    if (verdict === "ask") return "Give the key orientation: on a level axis the brake has no weight to hold.";
    return noteOf(
      verdict === "fails" &&
        needsOneOf(
          `a brake of ${atLeast(value)} N·m`,
          `a lead of at most ${atMost(nut.lead / utilisation)} mm`,
          "a counterweight",
        ),
      value > 0 && machine.drive.ratio !== 1 && "A brake on the motor does not hold if the belt breaks.",
    );
  },
};

export const NATURAL_FREQUENCY: AxisCriterion = {
  name: "natural frequency",
  unit: "Hz",
  governs: true,
  measure: (fitting) => {
    const { limits, motion } = fitting.machine;
    if (limits.frequency === undefined) return undefined;
    const { total, isWhole } = axialStiffness(fitting);
    const frequency = motion.mass ? naturalFrequency(total, motion.mass) : undefined;
    return unlessShort(notBelow(frequency, limits.frequency), isWhole);
  },
  advise: (fitting, { limit = 0, verdict }) => {
    const { mass } = fitting.machine.motion;
    if (!mass) return "Give the key mass, above 0.";
    const needed = (limit / naturalFrequency(1, mass)) ** 2;
    return noteOf(verdict !== "ok" && `It takes ${atLeast(needed)} N/µm.`, stiffnessAdvice(fitting, needed, verdict));
  },
};
