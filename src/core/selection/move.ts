import { GRAVITY, tidy } from "../figures";
import { figuresOfPhases, type Duty, type DutyPhase } from "./cycle";

/** A move out and back, in kg, mm, mm/min, m/s², N and s. */
export interface Move {
  readonly mass: number;
  readonly counterweight: number;
  readonly stroke: number;
  /** The last part of the way out, where that is a move of its own. */
  readonly workStroke: number | undefined;
  readonly feed: number;
  readonly workFeed: number;
  readonly acceleration: number;
  /** Degrees above the horizontal, on the way out. */
  readonly incline: number;
  readonly guideFriction: number;
  readonly guideDrag: number;
  readonly workForce: number;
  /** At the far end, under the work force. */
  readonly hold: number | undefined;
  /** At each end. */
  readonly dwell: number;
}

/** Forces and accelerations count positive outwards. */
export interface MovePhase extends DutyPhase {
  readonly name: string;
  /** 1 out, −1 back, 0 at rest. */
  readonly direction: number;
  /** m/s². */
  readonly acceleration: number;
  /** The load without the part that accelerates the mass. */
  readonly steadyLoad: number;
}

/** The phases of a move with a work stroke and a hold. MOVE has a head row above them. */
export const MOST_MOVE_ROWS = 12;

/** Ramps within this share of the way out are taken for the run-in and the run-out, clear of the work. */
const IDLE_RAMPS = 0.1;

function sineOf(incline: number): number {
  return tidy(Math.sin((incline * Math.PI) / 180));
}

/** The share of a weight that acts across the screw. */
export function cosineOf(incline: number): number {
  return Math.sqrt(1 - sineOf(incline) ** 2);
}

/** N along the screw that the counterweight leaves of the weight. */
export function unbalancedWeight(body: Pick<Move, "mass" | "counterweight" | "incline">): number {
  return (body.mass - body.counterweight) * GRAVITY * sineOf(body.incline);
}

/** From rest to rest, over `way` mm. */
function run(move: Move, title: string, direction: 1 | -1, way: number, feed: number, work = 0): MovePhase[] {
  const { mass, acceleration } = move;
  const friction = move.guideFriction * mass * GRAVITY * cosineOf(move.incline) + move.guideDrag;
  // In m and m/s. A short way is over before the feed is reached, and the profile is a triangle.
  const distance = way / 1000;
  const topSpeed = Math.min(feed / 60_000, Math.sqrt(acceleration * distance));
  const rampTime = topSpeed / acceleration;
  const steadyTime = way && Math.max(0, tidy(distance / topSpeed) - tidy(rampTime));
  const worksInRamps = move.workStroke !== undefined || tidy(topSpeed * rampTime) > tidy(IDLE_RAMPS * distance);

  const peakSpeed = tidy(topSpeed * 60_000);
  const phase = (name: string, time: number, change: number): MovePhase => {
    const steadyLoad = unbalancedWeight(move) + direction * friction + (change === 0 || worksInRamps ? work : 0);
    return {
      name: `${title}, ${name}`,
      load: tidy(steadyLoad + direction * change * (mass + move.counterweight) * acceleration) + 0,
      speed: change === 0 ? peakSpeed : peakSpeed / 2,
      time: tidy(time),
      isLinear: true,
      peakSpeed,
      direction,
      acceleration: direction * change * acceleration,
      steadyLoad,
    };
  };
  return [phase("speeding up", rampTime, 1), phase("steady", steadyTime, 0), phase("slowing down", rampTime, -1)];
}

function rest(move: Move, name: string, time: number, work = 0): MovePhase {
  const steadyLoad = unbalancedWeight(move) + work;
  const still = { speed: 0, isLinear: true, peakSpeed: 0, direction: 0, acceleration: 0 };
  return { name, load: tidy(steadyLoad) + 0, time: tidy(time), ...still, steadyLoad };
}

/**
 * Eight phases, three more with a work stroke and one more with a hold. One that takes no time stays, so that its load
 * still counts as the greatest.
 */
export function movePhases(move: Move): MovePhase[] {
  const { stroke, workStroke, feed, workFeed, workForce, hold, dwell } = move;
  return [
    ...(workStroke === undefined
      ? run(move, "out", 1, stroke, workFeed, workForce)
      : [...run(move, "out", 1, stroke - workStroke, feed), ...run(move, "work", 1, workStroke, workFeed, workForce)]),
    ...(hold === undefined ? [] : [rest(move, "work, hold", hold, workForce)]),
    rest(move, "out, dwell", dwell),
    ...run(move, "back", -1, stroke, feed),
    rest(move, "back, dwell", dwell),
  ];
}

export function dutyOfMove(move: Move): Duty {
  const phases = movePhases(move);
  return { phases, figures: figuresOfPhases(phases), timeUnit: "s", remark: undefined };
}
