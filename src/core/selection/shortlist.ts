import { printedNuts } from "../catalogue/makers";
import { noteOf, type Nut } from "../catalogue/nut";
import { requireOneCurrency } from "../catalogue/prices";
import { type BallScrewError, LONGEST_MESSAGE, notAvailable, shorten } from "../errors";
import { figure, listed } from "../figures";
import { once } from "../once";
import { sagFinding } from "./axisCriteria";
import { checkRows, judge, judgeFurther, type Judgement, passes } from "./check";
import { fit, fitAxis, fitScrew, isWholeAxis } from "./fitting";
import type { ScrewTask } from "./task";

export type Order = "size" | "price" | "life" | "torque" | "best";

/** Which of the nuts that pass are wanted, and how. */
export interface Preferences {
  readonly admits: (nut: Nut) => boolean;
  /** What `admits` asks for, in words. */
  readonly conditions: readonly string[];
  readonly order: Order;
  readonly rows: number;
}

/** By d0, then C, then name, and the same in every locale. Nuts without ratings come last. */
function bySize(nuts: readonly Nut[]): Nut[] {
  const rank = (nut: Nut): number => nut.C ?? Number.MAX_VALUE;
  return [...nuts].sort((a, b) => a.d0 - b.d0 || rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}

const printedBySize = once(() => bySize(printedNuts()));

function inSizeOrder(nuts: readonly Nut[]): readonly Nut[] {
  return nuts === printedNuts() ? printedBySize() : bySize(nuts);
}

/** A nut that passes, and for the whole axis those of AVIA's other types that would do the same. */
export interface Entry extends Judgement {
  readonly alike: readonly Judgement[];
}

export function peakOf({ fitting }: Judgement): number {
  return fitting.torques?.peak ?? 0;
}

/** How many times its limit a screw sags, or 0. Without it the thinnest would lead where every long screw is "ask". */
function excessSag({ fitting, asked }: Judgement): number {
  return asked.length > 0 && asked.includes("sag") ? (sagFinding(fitting).utilisation ?? 0) : 0;
}

type Comparison = (a: Judgement, b: Judgement) => number;

const byBest: Comparison = (a, b) => {
  const [one, other] = [a.fitting.nut, b.fitting.nut];
  return (
    Number(a.verdict !== "ok") - Number(b.verdict !== "ok") ||
    excessSag(a) - excessSag(b) ||
    Number(one.doubt !== undefined) - Number(other.doubt !== undefined) ||
    Number(one.form !== "flanged") - Number(other.form !== "flanged") ||
    one.d0 - other.d0 ||
    peakOf(a) - peakOf(b)
  );
};

const priceOf = ({ fitting }: Judgement): number => fitting.nut.price ?? Number.MAX_VALUE;
const lifeOf = ({ life = 0 }: Judgement): number => Math.min(life, Number.MAX_VALUE);

/** Equals stay in the order of size. */
export const COMPARISONS: Readonly<Record<Order, Comparison>> = {
  size: () => 0,
  price: (a, b) => priceOf(a) - priceOf(b),
  life: (a, b) => lifeOf(b) - lifeOf(a),
  torque: (a, b) => peakOf(a) - peakOf(b),
  best: byBest,
};

function isAlike({ fitting: a, verdict }: Judgement, { fitting: b, verdict: other }: Judgement): boolean {
  const [one, two] = [a.nut, b.nut];
  const isSameScrew = one.d0 === two.d0 && one.lead === two.lead && one.C0 === two.C0;
  return isSameScrew && one.preload === two.preload && a.preload === b.preload && verdict === other;
}

/** AVIA's types with the same ratings, preload and verdict stand as one, under a flanged one unless prices decide. */
function folded(bySize: readonly Judgement[], order: Order): Entry[] {
  const groups: [Judgement, ...Judgement[]][] = [];
  let [sameRating, rating]: [typeof groups, number | undefined] = [[], undefined];
  for (const judgement of bySize) {
    const { maker, isOwn, C } = judgement.fitting.nut;
    if (C !== rating) [sameRating, rating] = [[], C];
    const folds = maker === "AVIA" && !isOwn;
    const group = folds && sameRating.find(([first]) => isAlike(first, judgement));
    if (group) group.push(judgement);
    else {
      const opened: (typeof groups)[number] = [judgement];
      groups.push(opened);
      if (folds) sameRating.push(opened);
    }
  }
  const precedence: Comparison = (a, b) => COMPARISONS[order](a, b) || byBest(a, b);
  return groups.map((group) => {
    const first = group.reduce((best, other) => (precedence(other, best) < 0 ? other : best));
    return entryOf(first, group.filter((other) => other !== first).sort(precedence));
  });
}

function entryOf({ fitting, verdict, governing, utilisation, life, asked }: Judgement, alike: Judgement[]): Entry {
  return { fitting, verdict, governing, utilisation, life, asked, alike };
}

/** The nuts whose verdict is ok or ask. */
export function shortlist(nuts: readonly Nut[], task: ScrewTask, { admits, order, rows }: Preferences): Entry[] {
  const passing: Judgement[] = [];
  for (const nut of inSizeOrder(nuts)) {
    if (!admits(nut)) continue;
    // A nut that fails as a bare screw fails in the axis too, and needs no bearing chosen.
    let judgement = judge(fitScrew(nut, task), true);
    if (passes(judgement.verdict) && isWholeAxis(task)) judgement = judgeFurther(fitAxis(nut, task), judgement);
    if (passes(judgement.verdict)) passing.push(judgement);
    if (order === "size" && !task.machine && passing.length >= rows) break;
  }
  if (order === "price") requireOneCurrency(passing.map(({ fitting }) => fitting.nut));
  if (task.machine) return folded(passing, order).sort(COMPARISONS[order]).slice(0, rows);
  if (order !== "size") passing.sort(COMPARISONS[order]);
  return passing.slice(0, rows).map((judgement) => entryOf(judgement, []));
}

/** What a row of the shortlist should not leave unsaid. */
export function entryRemark(entry: Entry): string | undefined {
  const { fitting, asked, alike } = entry;
  const { nut, support, torques } = fitting;
  return noteOf(
    asked.length > 0 && `Ask about ${listed(asked, "and")}.`,
    asked.includes("sag") && `It sags ${figure(sagFinding(fitting).value ?? 0, 3)} mm.`,
    nut.doubt,
    support?.isStandardSeat === false && "The end is to drawing.",
    torques?.accelerates === false && "The peak torque needs the key acceleration.",
    alike.length > 0 && `Also ${alike.map((other) => other.fitting.nut.name).join(", ")}.`,
  );
}

/** How far a nut is from passing. No change to the axis cures a missing rating or backlash, so those are furthest. */
function shortfall({ fitting: { nut, needs, preload }, utilisation = 1 }: Judgement): number {
  if (nut.C === undefined || nut.C0 === undefined) return Infinity;
  return !needs.backlashAllowed && preload === undefined ? Number.MAX_VALUE : Math.min(utilisation, 1e300);
}

/** The admitted nut that comes nearest to passing. */
export function nearestMiss(nuts: readonly Nut[], task: ScrewTask, { admits }: Preferences): Judgement | undefined {
  let nearest: Judgement | undefined;
  for (const nut of inSizeOrder(nuts).filter(admits)) {
    const judgement = judge(fit(nut, task));
    const gain = nearest ? shortfall(nearest) - shortfall(judgement) : 1;
    if (gain > 0 || (gain === 0 && nearest && task.machine && byBest(judgement, nearest) < 0)) nearest = judgement;
  }
  return nearest;
}

/** What the nearest nut lacks, or that none is admitted. */
export function missText(nearest: Judgement | undefined, { conditions }: Preferences): string {
  if (!nearest) return `no nut has ${listed(conditions, "and")}; loosen spec. Choices are written 5|10`;
  const { fitting, verdict, governing, utilisation = Infinity } = nearest;
  const degree = Number.isFinite(utilisation) ? ` at ${figure(100 * utilisation, 3)} %` : "";
  const reason = verdict === "fails" ? `fails ${governing.name}${degree}` : `is unknown in ${governing.name}`;
  return `no nut passes; the nearest, ${shorten(fitting.nut.name, 40)}, ${reason}.`;
}

/** With as many of the ways out as a message holds, or else with the nearest nut's advice. */
export function nonePasses(
  nearest: Judgement | undefined,
  wanted: Preferences,
  ways: readonly string[],
): BallScrewError {
  const text = missText(nearest, wanted);
  if (!nearest) return notAvailable(text);
  const advice = checkRows(nearest.fitting).find((row) => row.name === nearest.governing.name)?.advice ?? "";
  const [way = advice, ...others] = ways;
  return notAvailable(
    others.reduce(
      (all, other) => (all.length + other.length < LONGEST_MESSAGE ? `${all} ${other}` : all),
      `${text} ${way}`,
    ),
  );
}
