import type { Nut } from "../catalogue/nut";
import { dragTorque, driveTorque, holdingTorque, massInertia, screwInertia, travelPerRadian } from "../screw/drive";
import { meanSpeed } from "../screw/duty";
import { greatestLoadOf } from "./cycle";
import { type Motion, motionOfMove, type TableLoads } from "./motion";
import type { Move, MovePhase } from "./move";
import { preloadOf } from "./preload";
import type { PreloadRule } from "./requirements";

/** What lies between the motor and the nut. Inertias are in kg·m², at the motor's shaft. */
export interface Drive extends PreloadRule {
  readonly screwLength: number;
  readonly efficiency: number;
  readonly gearEfficiency: number;
  readonly motorInertia: number;
  readonly driveInertia: number;
  /** Motor turns per screw turn. */
  readonly ratio: number;
}

/** One screw in its drive. */
export interface Train {
  readonly drive: Drive;
  readonly motion: Motion;
  readonly lead: number;
  /** At the screw: N·m of preload and bearings, and kg·m² of the screw and the mass. */
  readonly drag: number;
  readonly inertia: number;
}

/** N·m. */
export interface Torques {
  readonly peak: number;
  readonly rms: number;
  readonly screwPeak: number;
  /** False where they count the loads only, and so are less than the truth. */
  readonly accelerates: boolean;
}

/** At the motor, in rpm and N·m. */
export interface WorkingPoint {
  readonly speed: number;
  readonly torque: number;
}

/** At the motor: rpm, kg·m², N·m and W. What a duty table leaves open is `undefined`. */
export interface MotorDemand {
  readonly topSpeed: number;
  readonly meanSpeed: number;
  readonly loadInertia: number | undefined;
  /** Also `undefined` while the motor's own inertia is not given. */
  readonly inertiaRatio: number | undefined;
  readonly steadyTorque: number;
  readonly peakTorque: number | undefined;
  readonly rmsTorque: number | undefined;
  readonly holdingTorque: number;
  readonly peakPower: number | undefined;
  /** At the screw's drive journal. Of the loads only, where `peakTorque` is not known. */
  readonly screwPeakTorque: number;
  /** Each phase at its highest speed. */
  readonly points: readonly WorkingPoint[];
}

export function trainOf(nut: Nut, motion: Motion, drive: Drive, preload = 0, bearingDrag = 0): Train {
  const { d0, lead } = nut;
  const inertia = screwInertia(d0, drive.screwLength) + massInertia(motion.mass ?? 0, lead);
  return { drive, motion, lead, drag: dragTorque(preload, d0, lead) + bearingDrag, inertia };
}

/** Friction in the screw adds to a load that the motor drives, and helps with one that it holds or lowers. */
function atScrew(train: Train, { load, steadyLoad, direction, acceleration }: MovePhase): number {
  const { drive, lead, drag, inertia, motion } = train;
  const ofLoad = (steadyLoad * direction > 0 ? driveTorque : holdingTorque)(steadyLoad, lead, drive.efficiency);
  const torque = ofLoad + direction * drag + (inertia * acceleration) / travelPerRadian(lead);
  const isFloored = motion.hasFloor && acceleration * direction > 0 && load * direction > 0;
  return isFloored ? direction * Math.max(direction * torque, drivingTorque(train, load)) : torque;
}

/** So does the friction in the gears. */
function atMotor({ drive, lead }: Train, screwTorque: number, direction: number, acceleration: number): number {
  const { gearEfficiency, ratio, motorInertia, driveInertia } = drive;
  const geared = screwTorque * direction > 0 ? screwTorque / gearEfficiency : screwTorque * gearEfficiency;
  return Math.abs(geared / ratio + ((motorInertia + driveInertia) * acceleration * ratio) / travelPerRadian(lead));
}

function torqueIn(train: Train, phase: MovePhase): number {
  return atMotor(train, atScrew(train, phase), phase.direction, phase.acceleration);
}

function moveTorques(train: Train, phases: readonly MovePhase[]): Torques {
  let [peak, screwPeak, heat, time] = [0, 0, 0, 0];
  for (const phase of phases) {
    const screw = atScrew(train, phase);
    const motor = atMotor(train, screw, phase.direction, phase.acceleration);
    screwPeak = Math.max(screwPeak, Math.abs(screw));
    peak = Math.max(peak, motor);
    heat += motor * motor * phase.time;
    time += phase.time;
  }
  return { peak, rms: Math.sqrt(heat / time), screwPeak, accelerates: true };
}

/** A table does not say which way the screw turns, so each of its loads counts as driven. */
function drivingTorque({ drive, lead, drag }: Train, load: number): number {
  return driveTorque(Math.abs(load), lead, drive.efficiency) + drag;
}

function standingTorque(train: Train, load: number): number {
  return atMotor(train, holdingTorque(load, train.lead, train.drive.efficiency), 0, 0);
}

/** m/s² that a table's phases are taken to start with. Beside a move they get none: the move has its own ramps. */
function tableAcceleration({ motion, lead }: Train, { duty }: TableLoads): number | undefined {
  return motion.move ? 0 : motion.accelerationTo?.(duty.cycleFor(lead).topSpeed * lead);
}

/** Every change of speed is a ramp, and a cycle has at least four. With no cycle time, all motion may be. */
function rampShare({ motion, lead }: Train, table: TableLoads, acceleration: number): number {
  if (motion.cycleTime === undefined || acceleration === 0) return table.movingShare;
  const changes = Math.max(table.feedChanges + table.rpmChanges * lead, 4 * table.duty.cycleFor(lead).topSpeed * lead);
  return Math.min(table.movingShare, changes / 60_000 / acceleration / motion.cycleTime);
}

function tableTorques(train: Train, table: TableLoads): Torques {
  const { drive, lead, drag, inertia } = train;
  const known = tableAcceleration(train, table);
  const acceleration = known ?? 0;
  const inertial = (inertia * acceleration) / travelPerRadian(lead);
  const screwPeak = drivingTorque(train, table.duty.cycleFor(lead).greatestLoad) + inertial;
  const perNewton = driveTorque(1, lead, drive.efficiency);
  const moving =
    perNewton ** 2 * table.meanSquareMoving + 2 * perNewton * drag * table.meanMoving + drag ** 2 * table.movingShare;
  const ofLoads = atMotor(train, 1, 1, 0) ** 2 * moving;
  const ofRamps = atMotor(train, inertial, 1, acceleration) ** 2 * rampShare(train, table, acceleration);
  // Without a mass its force is among the loads, and may come just when the screw accelerates. This is the most it adds.
  const together = train.motion.mass ? 0 : 2 * Math.sqrt(ofLoads * ofRamps);
  const heat = ofLoads + ofRamps + together + standingTorque(train, 1) ** 2 * table.meanSquareStanding;
  const peak = atMotor(train, screwPeak, 1, acceleration);
  return { peak, rms: Math.sqrt(heat), screwPeak, accelerates: known !== undefined };
}

/** Those of the move, and never less than a table's loads need. */
export function torquesOf(train: Train): Torques {
  const { move, table } = train.motion;
  if (!table) return moveTorques(train, move ?? []);
  const ofTable = tableTorques(train, table);
  if (!move) return ofTable;
  const ofMove = moveTorques(train, move);
  const greater = (torque: "peak" | "rms" | "screwPeak"): number => Math.max(ofMove[torque], ofTable[torque]);
  return { peak: greater("peak"), rms: greater("rms"), screwPeak: greater("screwPeak"), accelerates: true };
}

export function topMotorSpeed({ drive, lead, motion: { move = [], table } }: Train): number {
  const ofTable = table?.duty.cycleFor(lead).topSpeed ?? 0;
  return move.reduce((top, phase) => Math.max(top, phase.peakSpeed / lead), ofTable) * drive.ratio;
}

/** Without the mass, where that is not given. */
export function loadInertiaOf({ drive, inertia }: Train): number {
  return inertia / drive.ratio ** 2 + drive.driveInertia;
}

/** N·m at the motor's shaft with which a weight in N turns it. Drag and gears are given no credit. */
export function backDrivingTorque({ drive, lead }: Train, weight: number): number {
  return holdingTorque(Math.abs(weight), lead, drive.efficiency) / drive.ratio;
}

function workingPoints(train: Train): WorkingPoint[] {
  const { drive, lead, motion, inertia } = train;
  const { move = [], table } = motion;
  const acceleration = (table && tableAcceleration(train, table)) ?? 0;
  const inertial = (inertia * acceleration) / travelPerRadian(lead);
  return [
    ...move.map((phase) => ({ speed: (phase.peakSpeed / lead) * drive.ratio, torque: torqueIn(train, phase) })),
    ...(table?.phases ?? []).map(({ load, peakSpeed, isLinear }) => ({
      speed: (peakSpeed / (isLinear ? lead : 1)) * drive.ratio,
      torque:
        peakSpeed > 0
          ? atMotor(train, drivingTorque(train, load) + inertial, 1, acceleration)
          : standingTorque(train, load),
    })),
  ];
}

export function demandOf(train: Train): MotorDemand {
  const { drive, lead, motion } = train;
  const { move = [], table } = motion;
  const { peak, rms, screwPeak, accelerates } = torquesOf(train);
  const points = workingPoints(train);
  const cycle = table?.duty.cycleFor(lead);
  const loadInertia = motion.mass === undefined ? undefined : loadInertiaOf(train);
  const greatest = (among: (phase: MovePhase) => boolean, least = 0): number =>
    Math.max(least, ...move.filter(among).map((phase) => torqueIn(train, phase)));
  const power = points.reduce((top, { speed, torque }) => Math.max(top, (torque * speed * Math.PI) / 30), 0);
  return {
    topSpeed: topMotorSpeed(train),
    meanSpeed: (cycle?.meanSpeed ?? meanSpeed(move) / lead) * drive.ratio,
    loadInertia,
    inertiaRatio: loadInertia !== undefined && drive.motorInertia > 0 ? loadInertia / drive.motorInertia : undefined,
    steadyTorque: greatest(
      (phase) => phase.direction !== 0 && phase.acceleration === 0,
      cycle && atMotor(train, drivingTorque(train, cycle.greatestLoad), 1, 0),
    ),
    peakTorque: accelerates ? peak : undefined,
    rmsTorque: accelerates ? rms : undefined,
    holdingTorque: greatest((phase) => phase.direction === 0, table && standingTorque(train, table.greatestStanding)),
    peakPower: accelerates ? power : undefined,
    screwPeakTorque: screwPeak,
    points,
  };
}

/** For the nut and the bare screw, with no bearing. */
export function motorDemand(nut: Nut, move: Move, drive: Drive): MotorDemand {
  const motion = motionOfMove(move);
  return demandOf(trainOf(nut, motion, drive, preloadOf(nut, greatestLoadOf(motion.move ?? []), drive)));
}
