import type { Nut } from "../catalogue/nut";
import { atMost, listed } from "../figures";
import { spanForLoad } from "../screw/buckling";
import { MOUNTING_NAMES, MOUNTINGS } from "../screw/mounting";
import { spanForSpeed } from "../screw/speed";
import { spanForSag } from "./axisCriteria";
import { type CheckRow, failedChecks } from "./check";
import { fit, type Fitting } from "./fitting";
import { type Preferences, shortlist } from "./shortlist";
import type { ScrewTask } from "./task";

interface Miss {
  readonly fitting: Fitting;
  readonly failed: readonly Pick<CheckRow, "name" | "value" | "utilisation">[];
}

/** Our own limit: closer than this many diameters, supports leave the nut no room. */
const LEAST_SPAN = 15;

const MOTOR_CHECKS = ["motor speed", "peak torque", "rms torque", "inertia ratio", "brake"];

function worst({ failed }: Miss): number {
  return Math.max(...failed.map(({ utilisation = Infinity }) => utilisation));
}

/** Those that fail nothing but these checks, the nearest to passing first. */
function failingOnly(misses: readonly Miss[], checks: readonly string[]): Miss[] {
  return misses
    .filter((miss) => miss.failed.every(({ name }) => checks.includes(name)) && Number.isFinite(worst(miss)))
    .sort((a, b) => worst(a) - worst(b));
}

function otherMounting(nuts: readonly Nut[], task: ScrewTask, wanted: Preferences): string | undefined {
  const { needs } = task;
  for (const mounting of MOUNTINGS.slice(MOUNTINGS.indexOf(needs.mounting) + 1)) {
    const bucklingMounting = needs.bucklingMounting === needs.mounting ? mounting : needs.bucklingMounting;
    const [best] = shortlist(nuts, { ...task, needs: { ...needs, mounting, bucklingMounting } }, wanted);
    if (best) return `With mounting ${mounting} (${MOUNTING_NAMES[mounting]}), ${best.fitting.nut.name} passes.`;
  }
  return undefined;
}

/** Between two supports the screw is only simply supported. */
function spanBetweenSupports({ nut: { root }, needs, cycle }: Fitting): number {
  const { speedSafety, bucklingSafety, method } = needs;
  return Math.min(
    spanForSpeed(cycle.topSpeed, root, "1-1", speedSafety, method),
    needs.bucklingMounting === "none" ? Infinity : spanForLoad(cycle.greatestLoad, root, "1-1", bucklingSafety, method),
    spanForSag(root, "1-1", needs),
  );
}

/** The thinnest screw among those that need the fewest. */
function supports(misses: readonly Miss[]): string | undefined {
  const [fewest] = failingOnly(misses, ["critical speed", "buckling", "sag"])
    .map(({ fitting }) => ({ fitting, span: spanBetweenSupports(fitting) }))
    .filter(({ fitting, span }) => span >= LEAST_SPAN * fitting.nut.d0)
    .map(({ fitting: { nut, needs }, span }) => ({ nut, span, spans: Math.ceil(needs.length / span) }))
    .sort((a, b) => a.spans - b.spans || a.nut.d0 - b.nut.d0 || b.span - a.span);
  return fewest && `With supports along the screw every ${atMost(fewest.span)} mm, ${fewest.nut.name} would do.`;
}

function drivenNut(misses: readonly Miss[]): string | undefined {
  const [nearest] = failingOnly(misses, ["critical speed"]);
  if (!nearest) return undefined;
  const { d0, lead } = nearest.fitting.nut;
  return `A driven nut on a standing ${d0}x${lead} screw has no critical speed: ask a maker for one.`;
}

function slower(misses: readonly Miss[]): string | undefined {
  const [nearest] = failingOnly(misses, ["critical speed", "dn", "bearing speed", "motor speed"]);
  if (!nearest) return undefined;
  const { nut, duty, cycle } = nearest.fitting;
  const rpm = cycle.topSpeed / worst(nearest);
  return `Up to ${duty.topRpm > 0 ? `${atMost(rpm)} rpm` : `${atMost((rpm * nut.lead) / 1000)} m/min`}, ${nut.name} is fast enough.`;
}

function shorterLife(misses: readonly Miss[]): string | undefined {
  const [nearest] = failingOnly(misses, ["life", "bearing life"]);
  if (!nearest) return undefined;
  const { nut, needs } = nearest.fitting;
  return `For a life of ${atMost(needs.life.amount / worst(nearest))} ${needs.life.unit}, ${nut.name} passes.`;
}

function otherMotor(misses: readonly Miss[]): string | undefined {
  const [nearest] = failingOnly(misses, MOTOR_CHECKS);
  const checks = nearest?.failed.map(({ name }) => name) ?? [];
  return nearest && `${nearest.fitting.nut.name} fails only ${listed(checks, "and")}: change the drive or its ratio.`;
}

/** Where no nut passes: changes to the axis that would let one, each tried on the catalogue. */
export function waysOut(nuts: readonly Nut[], task: ScrewTask, preferences: Preferences): string[] {
  const wanted: Preferences = { ...preferences, order: "best", rows: 1 };
  const misses = nuts.filter(wanted.admits).map((nut): Miss => {
    const fitting = fit(nut, task);
    return { fitting, failed: failedChecks(fitting) };
  });
  const [unwanted] = wanted.conditions.length > 0 ? shortlist(nuts, task, { ...wanted, admits: () => true }) : [];
  return [
    unwanted && `Without ${listed(wanted.conditions, "and")}, ${unwanted.fitting.nut.name} passes.`,
    otherMounting(nuts, task, wanted),
    supports(misses),
    drivenNut(misses),
    otherMotor(misses),
    slower(misses),
    shorterLife(misses),
  ].filter((way) => way !== undefined);
}
