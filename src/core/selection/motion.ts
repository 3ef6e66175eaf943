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
}

export function tableLoads({ phases }: Duty, duty: ReducedDuty): TableLoads {
  let [moving, sum, squares, standingSquares, greatestStanding, feedChanges, rpmChanges] = [0, 0, 0, 0, 0, 0, 0];
  const feedOf = (phase?: DutyPhase): number => (phase?.isLinear ? phase.peakSpeed : 0);
  const rpmOf = (phase?: DutyPhase): number => (phase?.isLinear === false ? phase.peakSpeed : 0);
  let before = phases.at(-1);
  for (const phase of phases) {
    const { load, speed, time } = phase;
    if (speed > 0) {
      moving += time;
      sum += Math.abs(load) * time;
      squares += load * load * time;
    } else {
      standingSquares += load * load * time;
      greatestStanding = Math.max(greatestStanding, Math.abs(load));
    }
    feedChanges += Math.abs(feedOf(phase) - feedOf(before));
    rpmChanges += Math.abs(rpmOf(phase) - rpmOf(before));
    before = phase;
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
