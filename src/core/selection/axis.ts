import { type Nut, noteOf } from "../catalogue/nut";
import { longestListed, type Order, orderCode, type Terms } from "../catalogue/order";
import { ratingCaution } from "../catalogue/rating";
import { attempt, type BallScrewError } from "../errors";
import { figure } from "../figures";
import { type ScrewLengths, screwLengths } from "../standards/screwLengths";
import { sagAdvice, sagFinding } from "./axisCriteria";
import { type CheckRow, checkRows, judge, type Judgement } from "./check";
import { type AxisFitting, fit, fitAxis, type Fitting, isWholeAxis } from "./fitting";
import { demandOf, type MotorDemand } from "./motor";
import type { Bearing } from "./support";
import type { ScrewTask, Task } from "./task";

/** What CHECK says of a nut. */
export interface Checked extends Judgement {
  readonly nut: Nut;
  readonly checks: readonly CheckRow[];
  /** To be shown beside the verdict, whatever that is. */
  readonly cautions: readonly string[];
  /** What to do about the verdict, without the cautions. */
  readonly remedy: string | undefined;
  /** The cautions, then the remedy: the advice of the row "overall". */
  readonly advice: string | undefined;
}

/** All that follows from a duty, a spec and a nut. Every function, sheet and view draws on it. */
export interface Axis extends Checked {
  readonly task: Task;
  readonly fitting: AxisFitting;
  /** `undefined` where none of the table fits the screw. */
  readonly bearing: Bearing | undefined;
  /** mm: the user's, or else the maker's, or else the thickest that the bearing's lock nut passes over. */
  readonly driveJournal: number | undefined;
  readonly motor: MotorDemand;
  readonly lengths: ScrewLengths;
  readonly order: Order;
  /** The error says why there is none. */
  readonly orderCode: string | BallScrewError;
  /** s. */
  readonly cycleTime: number | undefined;
}

function nutCautions(fitting: Fitting): (string | false | undefined)[] {
  const { nut, needs, cycle } = fitting;
  return [
    cycle.greatestLoad > (nut.C0 ?? Infinity) &&
      `The greatest load, ${figure(cycle.greatestLoad)} N, is above C0 and would dent the raceways: check its unit.`,
    (needs.stroke ?? Infinity) < nut.lead &&
      "The stroke is less than one turn, so the balls do not spread the grease and the life may be far shorter: ask the maker, and run a longer stroke now and then.",
    nut.doubt,
    ratingCaution(nut),
    sagAdvice(fitting, sagFinding(fitting)),
  ];
}

/** The check "screw length" goes by the spec's length, which the ends add to. */
function lengthCaution(order: Order, checkedLength: number): string | false {
  const { nut, length = 0 } = order;
  const longest = nut.isOwn ? Infinity : (longestListed(order) ?? Infinity);
  return (
    checkedLength <= longest &&
    length > longest &&
    `With its ends the screw is ${figure(length)} mm long, and ${nut.maker} lists up to ${figure(longest)} mm: ask the maker.`
  );
}

function checked(fitting: Fitting, task: ScrewTask, further: readonly (string | false | undefined)[] = []): Checked {
  const judgement = judge(fitting);
  const { verdict, governing } = judgement;
  const checks = checkRows(fitting);
  const cautions = [...task.cautions, ...nutCautions(fitting), ...further].filter((text) => typeof text === "string");
  const advices = checks
    .filter((row) => (verdict === "ask" ? row.verdict === "ask" : verdict !== "ok" && row.name === governing.name))
    .flatMap(({ advice }) => (advice === undefined || cautions.includes(advice) ? [] : [advice]));
  const { remark } = fitting.duty;
  const remedy = noteOf(...advices, remark !== undefined && !advices.some((text) => text.includes(remark)) && remark);
  return { ...judgement, nut: fitting.nut, checks, cautions, remedy, advice: noteOf(...cautions, remedy) };
}

/** `terms` are what an order code says of the nut: its hand, flange and ends. The spec settles lengths and class. */
export function axisOf(nut: Nut, task: Task, terms: Terms = {}): Axis {
  const fitting = fitAxis(nut, task);
  const { needs, cycleTime } = task;
  const { bearing, driveJournal } = fitting.support;
  const lengths = screwLengths({
    nut,
    bearing: bearing ?? { name: "a bearing that is yet to be found" },
    drive: driveJournal,
    mounting: needs.mounting,
    span: needs.length,
    stroke: needs.stroke,
    screwLength: needs.hasScrewLength ? needs.screwLength : undefined,
  });
  const order: Order = {
    ...terms,
    nut,
    hand: terms.hand ?? "right",
    length: lengths.length,
    threadLength: lengths.threadLength,
    accuracy: `${needs.isTransportClass ? "T" : "P"}${needs.accuracyClass}`,
  };
  return {
    ...checked(fitting, task, [lengths.caution, lengthCaution(order, needs.screwLength)]),
    task,
    fitting,
    bearing,
    driveJournal,
    motor: demandOf(fitting.train),
    lengths,
    order,
    orderCode: attempt(() => orderCode(order)),
    cycleTime,
  };
}

/** The checks that the task's scope asks for. */
export function checkOf(nut: Nut, task: ScrewTask): Checked {
  return isWholeAxis(task) ? axisOf(nut, task) : checked(fit(nut, task), task);
}
