import { attempt, invalid } from "../../core/errors";
import { figure, tidy } from "../../core/figures";
import { type Duty, greatestLoadOf, reduceDuty, type ReducedDuty } from "../../core/selection/cycle";
import type { Machine } from "../../core/selection/machine";
import type { Requirements } from "../../core/selection/requirements";
import type { ScrewTask, Task } from "../../core/selection/task";
import { NOT_NEGATIVE } from "../values/quantity";
import { inputCautions } from "./cautions";
import { readMachine } from "./machine";
import { readRequirements } from "./requirements";
import { asksForAxis } from "./scope";
import type { Spec } from "./spec";
import { optionalQuantityOf, quantityOf } from "./specValues";

/** The duty's own, where its times are seconds. */
function cycleTimes(
  duty: Duty,
  { time }: ReducedDuty,
  spec: Spec,
): { counted: number | undefined; given: number | undefined } {
  const given = optionalQuantityOf(spec, "cycle time");
  return { counted: duty.timeUnit === "s" ? tidy(time) : given, given };
}

function workCaution(spec: Spec): string | false {
  const key = (["work feed", "work stroke", "hold"] as const).find((each) => spec.has(each));
  // With a duty table of its own, the work stroke serves the short-stroke factor.
  if (key === undefined || (key !== "work feed" && !spec.has("feed"))) return false;
  const isIdle = attempt(() => quantityOf(spec, "work force", NOT_NEGATIVE)) === 0;
  return isIdle && `A ${key} is given but no work force: check that it is meant.`;
}

function brakeCaution({ incline = 0 }: Requirements, { limits }: Machine): string[] {
  if (incline === 0 || limits.brakeTorque !== undefined) return [];
  return [
    "A ball screw does not hold its load: with the power off, this axis runs away. Fit a brake, and give its brake torque to have it checked.",
  ];
}

/** Our own margin for a table that was measured or rounded. */
const TABLE_MARGIN = 1.1;

/** Screw and bearing are judged by the table alone, which then must hold what the spec says of the move. */
function tableCautions({ topFeed, topRpm, cycleFor }: ReducedDuty, spec: Spec, machine: Machine): string[] {
  const { weight = 0, motion } = machine;
  if (!motion.table) return [];
  const inertial = (motion.mass ?? 0) * (motion.accelerationTo?.(topFeed) ?? 0);
  const load = motion.move
    ? greatestLoadOf(motion.move)
    : Math.max(Math.abs(weight) + inertial, weight + quantityOf(spec, "work force", NOT_NEGATIVE));
  const feed = topRpm > 0 ? 0 : (optionalQuantityOf(spec, "feed") ?? 0);
  const short = (given: number, checked: number, unit: string): string[] =>
    given > TABLE_MARGIN * checked
      ? [
          `The move's inputs come to ${figure(given)} ${unit}, but screw and bearing are checked for the duty table's ${figure(checked)} ${unit}.`,
        ]
      : [];
  return [...short(load, cycleFor(1).greatestLoad, "N"), ...short(feed, topFeed, "mm/min")];
}

function readScrewTask(duty: Duty, spec: Spec): ScrewTask {
  const [reduced, needs] = [reduceDuty(duty), readRequirements(spec)];
  const { counted, given } = cycleTimes(duty, reduced, spec);
  if (needs.life.unit === "cycles" && counted === undefined)
    throw invalid(
      'life in cycles needs the time of one: head the duty\'s times "time [s]", or give the key "cycle time"',
    );
  if (needs.life.unit === "km" && reduced.cycleFor(1).meanSpeed === 0)
    throw invalid("life in km needs a duty that moves; give it in hours");
  const cautions = [
    ...inputCautions(duty, reduced, spec),
    workCaution(spec),
    given &&
      counted &&
      Math.abs(given / counted - 1) > 0.01 &&
      `The duty's times add up to ${figure(counted)} s, which counts instead of the cycle time of ${figure(given)} s: add the pause to the table.`,
  ].filter((caution) => typeof caution === "string");
  return { duty, reduced, needs, machine: undefined, cycleTime: counted, cautions };
}

/** The task of the whole axis, whatever the spec's scope. */
export function readTask(duty: Duty, spec: Spec): Task {
  const task = readScrewTask(duty, spec);
  const machine = readMachine(spec, duty, task.reduced, task.cycleTime);
  const further = [...tableCautions(task.reduced, spec, machine), ...brakeCaution(task.needs, machine)];
  return { ...task, machine, cautions: [...task.cautions, ...further] };
}

/** The task as CHECK and SHORTLIST take it: of the whole axis only where the spec asks for that. */
export function readScopedTask(duty: Duty, spec: Spec): ScrewTask {
  return asksForAxis(spec) ? readTask(duty, spec) : readScrewTask(duty, spec);
}
