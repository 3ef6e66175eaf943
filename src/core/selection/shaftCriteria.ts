import { noteOf } from "../catalogue/nut";
import { atLeast, atMost } from "../figures";
import { permittedLoad, rootForLoad, spanForLoad } from "../screw/buckling";
import { DN_LIMIT, permittedSpeed, rootForSpeed, spanForSpeed } from "../screw/speed";
import { type Criterion, estimatedRoot, needsOneOf, notAbove, stifferMounting, thickerRoot } from "./criterion";
import type { Fitting } from "./fitting";

/** A longer lead slows the screw only where the duty is given as feeds. */
function longerLead({ duty }: Fitting, permittedRpm: number): string | false {
  return duty.topRpm <= permittedRpm && `a lead of ${atLeast(duty.topFeed / permittedRpm)} mm`;
}

export const BUCKLING: Criterion = {
  name: "buckling",
  unit: "N",
  governs: true,
  measure: ({ nut, needs, cycle }) => {
    const { bucklingLength, bucklingMounting, bucklingSafety, method } = needs;
    if (bucklingMounting === "none") return notAbove(cycle.greatestLoad, Infinity);
    return notAbove(
      cycle.greatestLoad,
      permittedLoad(nut.root, bucklingLength, bucklingMounting, bucklingSafety, method),
    );
  },
  advise: (fitting, { value: load = 0, limit = 0, verdict }) => {
    const { root, C0 = 0 } = fitting.nut;
    const { bucklingLength: length, bucklingMounting: mounting, bucklingSafety: safety, method } = fitting.needs;
    if (mounting === "none") return "The screw is only ever pulled, so it cannot buckle.";
    return noteOf(
      verdict === "fails" &&
        needsOneOf(
          thickerRoot(fitting.nut, rootForLoad(load, length, mounting, safety, method)),
          stifferMounting((other) => permittedLoad(root, length, other, safety, method) >= load),
          `a length of at most ${atMost(spanForLoad(load, root, mounting, safety, method))} mm`,
        ),
      verdict === "ok" && limit <= C0 && "AVIA advises a limit above C0: in a crash the screw is weaker than the nut.",
      estimatedRoot(fitting),
    );
  },
};

export const CRITICAL_SPEED: Criterion = {
  name: "critical speed",
  unit: "rpm",
  governs: true,
  measure: ({ nut, needs, cycle }) =>
    notAbove(cycle.topSpeed, permittedSpeed(nut.root, needs.length, needs.mounting, needs.speedSafety, needs.method)),
  advise: (fitting, { value: speed = 0, limit = 0, verdict }) => {
    const { root } = fitting.nut;
    const { length, mounting, speedSafety: safety, method } = fitting.needs;
    if (verdict !== "fails") return noteOf(estimatedRoot(fitting));
    // Under MICRON's cap of 80 000/d a root can also be too large.
    const greatestRoot = method === "MICRON" ? DN_LIMIT / speed : Infinity;
    const leastRoot = rootForSpeed(speed, length, mounting, safety, method);
    const isCapped = root > greatestRoot;
    const otherRoot = isCapped ? `a root of at most ${atMost(greatestRoot)} mm` : thickerRoot(fitting.nut, leastRoot);
    const remedies = needsOneOf(
      leastRoot <= greatestRoot && otherRoot,
      stifferMounting((other) => permittedSpeed(root, length, other, safety, method) >= speed),
      longerLead(fitting, limit) || `a speed of at most ${atMost(limit)} rpm`,
      !isCapped && `a length of at most ${atMost(spanForSpeed(speed, root, mounting, safety, method))} mm`,
    );
    return noteOf(remedies, estimatedRoot(fitting));
  },
};

/** A nut's own limit takes the default's place. Where the spec gives one too, the lower counts. */
export function dnLimitOf({ nut, needs }: Fitting): number {
  return Math.min(nut.dnLimit ?? needs.dnLimit ?? DN_LIMIT, needs.dnLimit ?? Infinity);
}

export const DN: Criterion = {
  name: "dn",
  unit: "mm·rpm",
  governs: true,
  measure: (fitting) => notAbove(fitting.nut.d0 * fitting.cycle.topSpeed, dnLimitOf(fitting)),
  advise: (fitting, { limit = 0, verdict }) => {
    const { nut, cycle } = fitting;
    if (verdict !== "fails") return undefined;
    const permittedRpm = limit / nut.d0;
    return needsOneOf(
      `a d0 of at most ${atMost(limit / cycle.topSpeed)} mm`,
      longerLead(fitting, permittedRpm) || `a speed of at most ${atMost(permittedRpm)} rpm`,
    );
  },
};
