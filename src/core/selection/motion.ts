import { totalTime } from "../screw/duty";
import { type Duty, type DutyPhase, reduceDuty, type ReducedDuty } from "./cycle";
import { dutyOfMove, type Move, type MovePhase, movePhases } from "./move";

/** A duty table boiled down for the motor. Means are over the whole cycle's time, in N and N². */
export interface TableLoads {
  readonly phases: readonly DutyPhase[];
  readonly duty: ReducedDuty;
  readonly movingShare: number;
  readonly meanMoving: number;
  readonly meanSquareMoving: number;
  readonly meanSquareStanding: number;
  readonly greatestStanding: number;
  /** How far the speed changes in all, once round the cycle: in mm/min, and in rpm for the phases given so. */
  readonly feedChanges: number;
  readonly rpmChanges: number;
}

/** All that is known of how the axis moves. */
export interface Motion {
  readonly move: readonly MovePhase[] | undefined;
  /** Left out where the duty is the move itself. */
  readonly table: TableLoads | undefined;
  /** kg, with the counterweight. */
  readonly mass: number | undefined;
  /** For a table without a move: m/s² up to a top feed in mm/min. */
  readonly accelerationTo?: (feed: number) => number;
  /** s. */
  readonly cycleTime?: number;
  /** The whole axis takes no ramp as less than its load needs. The makers accelerate the mass with no loss in the screw. */
  readonly hasFloor?: boolean;
}

export function tableLoads({ phases, figures }: Duty, duty: ReducedDuty): TableLoads {
  let [moving, sum, squares, standingSquares, greatestStanding, feedChanges, rpmChanges] = [0, 0, 0, 0, 0, 0, 0];
  // With its sign, so that a reversal counts as two ramps.
  const speedIn = (row: number, isLinear: boolean): number => {
    const phase = phases.at(row);
    return phase?.isLinear === isLinear ? phase.peakSpeed * ((figures.speeds.at(row) ?? 0) < 0 ? -1 : 1) : 0;
  };
  for (const [row, { load, speed, time }] of phases.entries()) {
    if (speed > 0) {
      moving += time;
      sum += Math.abs(load) * time;
      squares += load * load * time;
    } else {
      standingSquares += load * load * time;
      greatestStanding = Math.max(greatestStanding, Math.abs(load));
    }
    feedChanges += Math.abs(speedIn(row, true) - speedIn(row - 1, true));
    rpmChanges += Math.abs(speedIn(row, false) - speedIn(row - 1, false));
  }
  const time = totalTime(phases);
  return {
    phases,
    duty,
    movingShare: moving / time,
    meanMoving: sum / time,
    meanSquareMoving: squares / time,
    meanSquareStanding: standingSquares / time,
    greatestStanding,
    feedChanges,
    rpmChanges,
  };
}

export function motionOfMove(move: Move): Motion {
  return { move: movePhases(move), table: undefined, mass: move.mass + move.counterweight };
}

/** Whether a duty is this move's table, which has been through cells and may be rounded. */
export function isDutyOf(move: Move, duty: ReducedDuty): boolean {
  const [own, given] = [reduceDuty(dutyOfMove(move)).cycleFor(1), duty.cycleFor(1)];
  return (["greatestLoad", "topSpeed", "meanSpeed", "meanLoad"] as const).every(
    (figure) => Math.abs(own[figure] - given[figure]) <= 1e-6 * own[figure],
  );
}
