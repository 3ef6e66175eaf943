import { noteOf } from "../catalogue/nut";
import { classValue, orderName, orderNotes } from "../catalogue/order";
import { figure, listed } from "../figures";
import { dragTorque } from "../screw/drive";
import { thermalGrowth } from "../screw/heat";
import { LONGEST_REGREASING, referenceViscosity, regreasingTurns } from "../screw/lubrication";
import { MOUNTING_NAMES } from "../screw/mounting";
import { naturalFrequency } from "../screw/stiffness";
import { meanLeadError } from "../standards/accuracy";
import { VERSION } from "../version";
import type { Axis } from "./axis";
import { bearingNote, sagFinding } from "./axisCriteria";
import { type AxisFitting, bearingCount, ratingShare, wearingLoad } from "./fitting";
import { backDrivingTorque } from "./motor";
import { torqueBasis } from "./motorCriteria";
import { axialStiffness, stiffnessGap } from "./stiffnessCriterion";

// prettier-ignore
const ROWS = {
  verdict: ["nut", "verdict", "governed by", "cautions"],
  life: ["cycle time", "greatest load", "mean load", "top speed", "mean speed", "preload", "life", "life in km", "life in cycles"],
  end: ["bearing", "bearing mean load", "bearing seat", "drive journal"],
  screw: ["sag", "axial stiffness", "natural frequency", "position error", "friction power", "viscosity", "regrease"],
  motor: [
    "motor speed", "steady torque", "peak torque", "rms torque", "holding torque", "back-driving torque",
    "screw peak torque", "load inertia", "inertia ratio", "peak power",
  ],
  order: ["mounting", "length", "stroke", "class", "thread length", "screw length", "order code"],
  record: ["version"],
} as const;

/** In the order of AXIS's rows, which are always all there. */
export const AXIS_ROWS = Object.values(ROWS).flat();
export type AxisQuantity = (typeof AXIS_ROWS)[number];

/** A value that cannot be known, or has no bound, is `undefined`, and the remark says why. */
export type AxisFigure = readonly [value: number | string | undefined, unit: string, remark?: string | false];
type Figures<Group extends keyof typeof ROWS> = Record<(typeof ROWS)[Group][number], AxisFigure>;

const NO_MASS = "Give the key mass.";
const NO_TURN = "The screw never turns.";
const NO_CYCLE = "The duty's times are shares: give them in seconds, or give the key cycle time.";

function lifeFigures({ nut, fitting, life, cycleTime }: Axis): Figures<"life"> {
  const { cycle, needs, preload } = fitting;
  const hours = life === Infinity ? undefined : life;
  const why =
    life === undefined ? "C is not known." : life === Infinity && "With no load in motion there is no fatigue.";
  const factors = `With fd ${needs.loadFactor}, fh·fp ${figure(ratingShare(fitting), 3)} and a reliability factor of ${needs.reliabilityFactor}.`;
  return {
    "cycle time": [cycleTime, "s", cycleTime === undefined && NO_CYCLE],
    "greatest load": [cycle.greatestLoad, "N"],
    "mean load": [
      wearingLoad(fitting),
      "N",
      `Cubic mean of ${preload === undefined ? "the worse direction" : "both directions"}, before the load factor.`,
    ],
    "top speed": [cycle.topSpeed, "rpm"],
    "mean speed": [cycle.meanSpeed, "rpm", "Over the whole cycle, standstill included."],
    preload: [
      preload,
      "N",
      preload === undefined
        ? "The nut runs with backlash."
        : !needs.preload && `A third of the greatest load, but at most ${figure(100 * nut.preloadLimit)} % of C.`,
    ],
    life: [hours, "h", why || factors],
    "life in km": [hours && (hours * 60 * cycle.meanSpeed * nut.lead) / 1e6, "km", why],
    "life in cycles": [hours && cycleTime && (hours * 3600) / cycleTime, "cycles", why || (!cycleTime && NO_CYCLE)],
  };
}

function bearingRemark(fitting: AxisFitting): string {
  const { bearing } = fitting.support;
  if (!bearing) return bearingNote(fitting);
  const newtons = (force: number | undefined): string => (force === undefined ? "not given" : `${figure(force)} N`);
  const origin = fitting.machine.end.bearing ? "As given" : `Chosen from ${bearing.maker}'s`;
  return `${origin}: Ca ${newtons(bearing.Ca)}, permitted load ${newtons(bearing.permitted)}.`;
}

function endFigures({ fitting, bearing, driveJournal }: Axis): Figures<"end"> {
  const { support, machine, cycle, needs } = fitting;
  const origin = machine.end.driveJournal
    ? "As given."
    : support.isStandardJournal
      ? "That of the standard end."
      : "The thickest of PN-M-85000 that the lock nut passes over; the end is to drawing.";
  const seatOrigin = support.isStandardSeat ? "That of the standard end." : "The end is to drawing.";
  return {
    bearing: [bearing?.name, "", noteOf(bearingRemark(fitting), bearingCount(needs) > 1 && "One at each end.")],
    "bearing mean load": [cycle.meanLoad, "N", "Cubic mean of both directions, before the load factor."],
    "bearing seat": [bearing?.bore, "mm", bearing?.bore ? seatOrigin : "The bearing's bore is not known."],
    "drive journal": [
      driveJournal,
      "mm",
      driveJournal ? origin : "No standard end is known: give the key drive journal.",
    ],
  };
}

function positionError({ nut, fitting }: Axis): AxisFigure {
  const { needs, cycle, preload, machine } = fitting;
  const travel = needs.stroke ?? needs.length;
  const { total, isWhole } = axialStiffness(fitting);
  const parts = Object.entries({
    lead: needs.isTransportClass ? undefined : meanLeadError(needs.accuracyClass, travel),
    heat: Math.abs(thermalGrowth(travel, machine.temperatureRise)),
    give: isWhole && total > 0 ? cycle.greatestLoad / total : undefined,
    backlash: preload === undefined ? nut.backlash && 1000 * nut.backlash : 0,
  });
  const sum = parts.reduce((all, [, part = NaN]) => all + part, 0);
  const named = parts.map(([name, part]) => `${name} ${part === undefined ? "not known" : `${figure(part, 3)} µm`}`);
  const basis = `over ${figure(travel)} mm, at ${figure(machine.temperatureRise)} K and the greatest load`;
  return [Number.isNaN(sum) ? undefined : sum, "µm", `The sum of ${listed(named, "and")}; ${basis}, uncompensated.`];
}

function frictionPower({ nut, task, fitting }: Axis): AxisFigure {
  const { cycle, preload = 0, train, machine } = fitting;
  let [work, time] = [0, 0];
  for (const phase of task.duty.phases) {
    work += Math.abs(phase.load) * phase.speed * (phase.isLinear ? 1 : nut.lead) * phase.time;
    time += phase.time;
  }
  const radians = (cycle.meanSpeed * Math.PI) / 30;
  const nutDrag = dragTorque(preload, nut.d0, nut.lead);
  const inNut = (work / time / 60_000) * (1 / machine.drive.efficiency - 1) + nutDrag * radians;
  const inBearings = (train.drag - nutDrag) * radians;
  const bearings =
    fitting.support.bearing?.drag === undefined
      ? "; the bearing's is not known"
      : ` and ${figure(inBearings, 3)} W in the bearing`;
  return [inNut + inBearings, "W", `Mean heat: ${figure(inNut, 3)} W in the nut${bearings}.`];
}

function screwFigures(axis: Axis): Figures<"screw"> {
  const { nut, fitting } = axis;
  const { needs, cycle, machine } = fitting;
  const { mass } = machine.motion;
  const stiffness = axialStiffness(fitting);
  const { shaft, supports = 0, total, isWhole } = stiffness;
  const gap = !isWhole && stiffnessGap(fitting, stiffness);
  const parts = `Screw ${figure(shaft, 3)}, nut ${figure(stiffness.nut ?? 0, 3)} and supports ${figure(supports, 3)} N/µm in series.`;
  const turns = regreasingTurns(nut.d0);
  const isTurning = cycle.meanSpeed > 0;
  return {
    sag: [sagFinding(fitting).value, "mm", needs.incline === undefined && "Lying, since no orientation is given."],
    "axial stiffness": [isWhole ? total : undefined, "N/µm", gap || parts],
    "natural frequency": [
      isWhole && mass ? naturalFrequency(total, mass) : undefined,
      "Hz",
      mass ? gap || "Axial, of the mass on that stiffness." : NO_MASS,
    ],
    "position error": positionError(axis),
    "friction power": frictionPower(axis),
    viscosity: [
      isTurning ? referenceViscosity(nut.d0, cycle.meanSpeed) : undefined,
      "mm²/s",
      isTurning ? "Of the oil or base oil when warm, by analogy with ISO 281." : NO_TURN,
    ],
    regrease: [
      Math.min(turns / (60 * cycle.meanSpeed), LONGEST_REGREASING),
      "h",
      `Of running: every ${turns / 1e6} million turns (Rexroth), and at least once a year by the calendar (AVIA 4.7).`,
    ],
  };
}

function motorFigures({ fitting, motor }: Axis): Figures<"motor"> {
  const { machine, train, torques, support } = fitting;
  const { weight, drive } = machine;
  const drag = support.bearing?.drag === undefined && "The bearing's drag is not known, and adds to it.";
  const loadsOnly = !torques.accelerates && "Give the key acceleration.";
  return {
    "motor speed": [motor.topSpeed, "rpm", drive.ratio !== 1 && `At a ratio of ${figure(drive.ratio)}.`],
    "steady torque": [
      motor.steadyTorque,
      "N·m",
      drag || "The greatest at a constant speed, with the drag of nut and bearing.",
    ],
    "peak torque": [motor.peakTorque, "N·m", noteOf(torqueBasis(fitting, "peak"), drag)],
    "rms torque": [motor.rmsTorque, "N·m", noteOf(torqueBasis(fitting, "rms"), drag)],
    "holding torque": [motor.holdingTorque, "N·m", "The greatest at a standstill."],
    "back-driving torque": [
      weight && backDrivingTorque(train, weight),
      "N·m",
      weight === undefined ? NO_MASS : "Of the unbalanced weight, at the motor, before the brake factor.",
    ],
    "screw peak torque": [
      motor.screwPeakTorque,
      "N·m",
      loadsOnly ? `Of the loads only. ${loadsOnly}` : "At the drive journal.",
    ],
    "load inertia": [motor.loadInertia, "kg·m²", motor.loadInertia === undefined ? NO_MASS : "At the motor."],
    "inertia ratio": [
      motor.inertiaRatio,
      "",
      motor.inertiaRatio === undefined && (drive.motorInertia > 0 ? NO_MASS : "Give the key motor inertia."),
    ],
    "peak power": [motor.peakPower, "W", loadsOnly],
  };
}

function orderFigures({ fitting: { needs }, lengths, order, orderCode }: Axis): Figures<"order"> {
  const hasCode = typeof orderCode === "string";
  return {
    mounting: [needs.mounting, "", MOUNTING_NAMES[needs.mounting]],
    length: [needs.length, "mm", "Unsupported."],
    stroke: [needs.stroke, "mm", needs.stroke === undefined && "Not given, and taken as long."],
    class: [classValue(order.accuracy ?? ""), ""],
    "thread length": [lengths.threadLength, "mm", lengths.threadLength === undefined && lengths.remark],
    "screw length": [lengths.length, "mm", lengths.remark],
    "order code": hasCode
      ? [orderCode, "", noteOf(`With a ${order.hand}-hand thread.`, ...orderNotes(order))]
      : [undefined, "", lengths.length === undefined ? lengths.remark : `No code: ${orderCode.message}.`],
  };
}

/** What a checker wants to see on the way to the verdict. */
export function axisFigures(axis: Axis): Record<AxisQuantity, AxisFigure> {
  const { nut, verdict, governing, utilisation = Infinity, cautions, remedy } = axis;
  return {
    nut: [orderName(axis.order), "", nut.maker],
    verdict: [verdict, "", remedy],
    "governed by": [governing.name, "", Number.isFinite(utilisation) && `${figure(100 * utilisation, 3)} % used.`],
    cautions: [cautions.length, "", cautions.join(" ")],
    ...lifeFigures(axis),
    ...endFigures(axis),
    ...screwFigures(axis),
    ...motorFigures(axis),
    ...orderFigures(axis),
    version: [VERSION, "", "Of BallScrew."],
  };
}
