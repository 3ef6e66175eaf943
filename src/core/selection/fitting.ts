import type { Nut } from "../catalogue/nut";
import { strokeFactor } from "../screw/factors";
import { lifeHours, preloadedLoad } from "../screw/life";
import type { Cycle, ReducedDuty } from "./cycle";
import type { Machine } from "./machine";
import { type Torques, torquesOf, type Train, trainOf } from "./motor";
import { preloadOf } from "./preload";
import type { Requirements } from "./requirements";
import { type Support, supportOf } from "./support";
import type { ScrewTask, Task } from "./task";

/** What the checks of the whole axis add to a fitting. */
interface Surroundings {
  readonly machine: Machine;
  readonly support: Support;
  readonly train: Train;
  readonly torques: Torques;
}

/** One nut tried in one axis. */
export interface Fitting extends Partial<Surroundings> {
  readonly nut: Nut;
  readonly needs: Requirements;
  readonly duty: ReducedDuty;
  readonly cycle: Cycle;
  /** N; `undefined` for a nut with backlash. */
  readonly preload: number | undefined;
  /** The life asked for, in h. */
  readonly life: number;
}

export type AxisFitting = Fitting & Surroundings;

/** The most that the catalogues offer, which gives the lowest stroke factor. */
const CIRCUITS_IF_UNKNOWN = 6;

/** For one root. It keeps the search short in a long catalogue of the user's own. */
const MOST_KEPT = 16;

function hoursAsked({ life: { amount, unit } }: Requirements, feed: number, cycleTime = NaN): number {
  if (unit === "h") return amount;
  return unit === "km" ? (amount * 1e6) / (60 * feed) : (amount * cycleTime) / 3600;
}

/** The nut and the bare screw. */
export function fitScrew(nut: Nut, { reduced: duty, needs, cycleTime }: ScrewTask): Fitting {
  const cycle = duty.cycleFor(nut.lead);
  const life = hoursAsked(needs, cycle.meanSpeed * nut.lead, cycleTime);
  return { nut, needs, duty, cycle, preload: preloadOf(nut, cycle.greatestLoad, needs), life };
}

export function bearingCount({ mounting }: Requirements): number {
  return mounting === "2-2" ? 2 : 1;
}

/** The nuts of one screw share its bearing, and at one preload its torques. A shortlist works each out once. */
const fitted = new WeakMap<Task, Map<number, AxisFitting[]>>();

function isSameScrew(one: Nut, other: Nut): boolean {
  return one.lead === other.lead && one.d0 === other.d0 && one.maker === other.maker && one.isOwn === other.isOwn;
}

function fittedWithRoot(task: Task, root: number): AxisFitting[] {
  const byRoot = fitted.get(task) ?? new Map<number, AxisFitting[]>();
  const known = byRoot.get(root) ?? [];
  if (known.length === 0) fitted.set(task, byRoot.set(root, known));
  return known;
}

export function fitAxis(nut: Nut, task: Task): AxisFitting {
  const { machine } = task;
  const screw = fitScrew(nut, task);
  const { needs, duty, cycle, preload, life } = screw;
  const known = fittedWithRoot(task, nut.root);
  const twin = known.find((other) => other.preload === preload && isSameScrew(other.nut, nut));
  const support =
    (twin ?? known.find((other) => isSameScrew(other.nut, nut)))?.support ?? supportOf(nut, screw, machine.end);
  const drag = bearingCount(needs) * (support.bearing?.drag ?? 0);
  const train = twin?.train ?? trainOf(nut, machine.motion, machine.drive, preload, drag);
  const fitting = {
    nut,
    needs,
    duty,
    cycle,
    preload,
    life,
    machine,
    support,
    train,
    torques: twin?.torques ?? torquesOf(train),
  };
  if (!twin && known.length < MOST_KEPT) known.push(fitting);
  return fitting;
}

export function isWholeAxis(task: ScrewTask): task is Task {
  return task.machine !== undefined;
}

/** As far as the task's scope goes. */
export function fit(nut: Nut, task: ScrewTask): Fitting {
  return isWholeAxis(task) ? fitAxis(nut, task) : fitScrew(nut, task);
}

export function hasSurroundings(fitting: Fitting): fitting is AxisFitting {
  return fitting.machine !== undefined;
}

/** fh·fp: what is left of C. */
export function ratingShare({ nut, needs }: Fitting): number {
  const stroke = needs.workStroke ?? needs.stroke;
  const short = stroke === undefined ? 1 : strokeFactor(stroke, nut.circuits ?? CIRCUITS_IF_UNKNOWN, nut.lead);
  return needs.hardnessFactor * short;
}

/** The mean load that counts for life: of both directions under preload, else of the worse one. */
export function wearingLoad({ cycle, preload }: Fitting): number {
  return preload === undefined ? cycle.oneWayLoad : cycle.meanLoad;
}

/** The load that the balls see at a mean load, with the load factor and the preload. */
export function ballLoad({ needs, preload }: Fitting, meanLoad: number): number {
  return preloadedLoad(needs.loadFactor * meanLoad, preload ?? 0);
}

/** h, at the reliability asked for. Infinite with no load or no motion. */
export function lifeAt(fitting: Fitting, rating: number, meanLoad: number): number {
  const hours = lifeHours(ratingShare(fitting) * rating, ballLoad(fitting, meanLoad), fitting.cycle.meanSpeed);
  return fitting.needs.reliabilityFactor * hours;
}
