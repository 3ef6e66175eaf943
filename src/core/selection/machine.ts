import type { Nut } from "../catalogue/nut";
import type { Motion } from "./motion";
import type { Drive } from "./motor";
import { type BearingDuty, type EndChoice, type Support, supportOf } from "./support";

/** Each is checked only where it is given: rpm, N·m and Hz. */
export interface Limits {
  readonly motorSpeed: number | undefined;
  readonly peakTorque: number | undefined;
  readonly ratedTorque: number | undefined;
  readonly inertiaRatio: number | undefined;
  readonly brakeTorque: number | undefined;
  readonly brakeFactor: number;
  readonly frequency: number | undefined;
}

/** What stands around the screw. The checks of the whole axis need it. */
export interface Machine {
  readonly end: EndChoice;
  readonly drive: Drive;
  readonly motion: Motion;
  readonly limits: Limits;
  /** N along the screw, less the counterweight; `undefined` without a mass. */
  readonly weight: number | undefined;
  /** K. */
  readonly temperatureRise: number;
}

/** Our own margin: a motor is used up to this share of its peak and its rated torque. */
export const MOTOR_SHARE = 0.8;

const chosen = new WeakMap<
  BearingDuty["cycle"],
  { machine: Machine; duty: BearingDuty; nut: Nut; support: Support }[]
>();

/** The nuts of one screw share its bearing, so a shortlist chooses it once for them all. */
export function supportIn(machine: Machine, nut: Nut, duty: BearingDuty): Support {
  const known = chosen.get(duty.cycle) ?? [];
  const same = known.find(
    (each) =>
      each.nut.d0 === nut.d0 &&
      each.nut.root === nut.root &&
      each.nut.maker === nut.maker &&
      each.nut.isOwn === nut.isOwn &&
      each.machine === machine &&
      each.duty.needs === duty.needs,
  );
  if (same) return same.support;
  const support = supportOf(nut, duty, machine.end);
  known.push({ machine, duty, nut, support });
  chosen.set(duty.cycle, known);
  return support;
}
