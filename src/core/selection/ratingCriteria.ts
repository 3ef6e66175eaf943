import { type Nut, noteOf } from "../catalogue/nut";
import { atLeast, atMost, figure } from "../figures";
import { ratingForLife } from "../screw/life";
import { LOAD_PER_PRELOAD } from "../screw/stiffness";
import { type Criterion, notAbove, notBelow } from "./criterion";
import { ballLoad, type Fitting, lifeAt, ratingShare, wearingLoad } from "./fitting";

/** AVIA 3.1, remedy 1. */
const STRONGER_NUT = "a larger diameter, more circuits or larger balls";

function unpublished(nut: Nut, figureName: string): string {
  return nut.isOwn
    ? `Give ${figureName} in the catalogue range.`
    : `${nut.maker} publishes no ${figureName} for this nut; ask for it.`;
}

function ratingNeeded(fitting: Fitting): number {
  const { needs, cycle, life } = fitting;
  const load = ballLoad(fitting, wearingLoad(fitting));
  return ratingForLife(load, cycle.meanSpeed, life / needs.reliabilityFactor) / ratingShare(fitting);
}

export const LIFE: Criterion = {
  name: "life",
  unit: "h",
  governs: true,
  measure: (fitting) => {
    const { C } = fitting.nut;
    return notBelow(C === undefined ? undefined : lifeAt(fitting, C, wearingLoad(fitting)), fitting.life);
  },
  advise: (fitting, { value, verdict }) => {
    const { nut, cycle, preload, duty } = fitting;
    const needed = (): string => `C of ${atLeast(ratingNeeded(fitting))} N needed${preload ? " at this preload" : ""}`;
    return noteOf(
      verdict === "fails" && `${needed()}: take ${STRONGER_NUT}.`,
      verdict === "unknown" && `${unpublished(nut, "C")} ${needed()}.`,
      value === Infinity && `With no ${cycle.meanSpeed === 0 ? "motion" : "load in motion"} there is no fatigue limit.`,
      duty.remark,
    );
  },
};

export const STATIC_LOAD: Criterion = {
  name: "static load",
  unit: "N",
  governs: true,
  measure: ({ nut, needs, cycle }) =>
    notAbove(
      needs.staticFactor * cycle.greatestLoad,
      nut.C0 === undefined ? undefined : needs.staticHardnessFactor * nut.C0,
    ),
  advise: ({ nut, needs }, { value = 0, verdict }) => {
    const needed = `C0 of ${atLeast(value / needs.staticHardnessFactor)} N needed`;
    if (verdict === "unknown") return `${unpublished(nut, "C0")} ${needed}.`;
    return verdict === "fails" ? `${needed}: take ${STRONGER_NUT}.` : undefined;
  },
};

export const BACKLASH: Criterion = {
  name: "backlash",
  unit: "mm",
  governs: false,
  measure: ({ nut, needs, preload }) => {
    if (needs.backlashAllowed) return undefined;
    return preload === undefined
      ? { value: nut.backlash, limit: 0, utilisation: undefined, verdict: "fails" }
      : { value: 0, limit: 0, utilisation: 0, verdict: "ok" };
  },
  advise: ({ nut }, { verdict }) => {
    if (verdict === "fails") return "Take a preloaded nut, such as AVIA's K2, K3, K4, C2 or C3.";
    return nut.preload === "optional" ? "Order this nut with preload." : undefined;
  },
};

export const PRELOAD: Criterion = {
  name: "preload",
  unit: "N",
  governs: false,
  measure: ({ nut, preload }) =>
    preload === undefined ? undefined : notAbove(preload, nut.C === undefined ? undefined : nut.preloadLimit * nut.C),
  advise: ({ nut, cycle }, { value = 0, limit = 0, verdict }) => {
    const unloadsAt = LOAD_PER_PRELOAD * value;
    return noteOf(
      verdict === "unknown" && "The limit is a share of C, which is not known.",
      verdict === "fails" &&
        `Lower it to ${atMost(limit)} N, ${figure(100 * nut.preloadLimit)} % of C, or take a stronger nut.`,
      cycle.greatestLoad > unloadsAt * (1 + 1e-9) &&
        `The nut unloads above ${figure(unloadsAt)} N, and the cycle reaches ${figure(cycle.greatestLoad)} N.`,
    );
  },
};
