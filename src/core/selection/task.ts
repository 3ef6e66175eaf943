import type { Duty, ReducedDuty } from "./cycle";
import type { Machine } from "./machine";
import type { Requirements } from "./requirements";

/** A duty and a spec, read once for any number of nuts. Without a machine, only the nut and the bare screw are judged. */
export interface ScrewTask {
  readonly duty: Duty;
  readonly reduced: ReducedDuty;
  readonly needs: Requirements;
  readonly machine: Machine | undefined;
  /** s; `undefined` where the duty's times are shares and the spec gives none. */
  readonly cycleTime: number | undefined;
  /** Input that is well formed but hardly meant, whatever the nut. */
  readonly cautions: readonly string[];
}

/** The task of the whole axis. */
export interface Task extends ScrewTask {
  readonly machine: Machine;
}
