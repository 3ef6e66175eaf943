import type { Motion } from "./motion";
import type { Drive } from "./motor";
import type { EndChoice } from "./support";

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
