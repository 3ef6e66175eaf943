import { noteOf } from "../catalogue/nut";
import { atLeast, figure } from "../figures";
import { nutStiffness, seriesStiffness, shaftStiffness } from "../screw/stiffness";
import { type Criterion, estimatedRoot, needsOneOf, notBelow, stifferMounting, type Verdict } from "./criterion";
import { bearingCount, type Fitting } from "./fitting";

/** N/µm. A part that is not known is `undefined`, and counts as rigid in the total. */
export interface AxialStiffness {
  readonly shaft: number;
  readonly nut: number | undefined;
  readonly supports: number | undefined;
  readonly total: number;
  readonly isWhole: boolean;
}

/** The makers give it only for a preloaded nut. */
function stiffnessOfNut({ nut, needs, preload }: Fitting): number | undefined {
  if (nut.stiffness === undefined || nut.C === undefined || preload === undefined) return undefined;
  return nutStiffness(nut.stiffness, nut.C, preload, needs.accuracyClass);
}

/** The user's figure may count the housings, but they cannot make a bearing stiffer than it is. */
function stiffnessOfSupports({ needs, support }: Fitting): number | undefined {
  if (!support) return needs.supportStiffness ?? Infinity;
  const own = support.bearing?.stiffness;
  return own === undefined
    ? needs.supportStiffness
    : Math.min(own * bearingCount(needs), needs.supportStiffness ?? Infinity);
}

export function axialStiffness(fitting: Fitting): AxialStiffness {
  const shaft = shaftStiffness(fitting.nut.root, fitting.needs.length, fitting.needs.mounting);
  const [nut, supports] = [stiffnessOfNut(fitting), stiffnessOfSupports(fitting)];
  const total = seriesStiffness([shaft, nut ?? Infinity, supports ?? Infinity]);
  return { shaft, nut, supports, total, isWhole: nut !== undefined && supports !== undefined };
}

/** Why the whole stiffness is not known, and what is. */
export function stiffnessGap({ preload }: Fitting, { nut, total }: AxialStiffness): string {
  const reason =
    nut !== undefined
      ? "The bearing's stiffness is not known: give the key support stiffness"
      : preload === undefined
        ? "No stiffness is known for a nut without preload"
        : "The nut's stiffness is not published";
  return `${reason}. The rest gives ${figure(total, 3)} N/µm.`;
}

export function stiffnessAdvice(fitting: Fitting, asked: number, verdict: Verdict): string | undefined {
  const { nut, needs, preload } = fitting;
  const parts = axialStiffness(fitting);
  const { shaft, supports = Infinity } = parts;
  const rest = seriesStiffness([parts.nut ?? Infinity, supports]);
  const capped =
    supports < (needs.supportStiffness ?? 0) &&
    `The bearing itself gives only ${figure(supports)} N/µm, which counts instead of the support stiffness.`;
  if (verdict === "ok") return noteOf(capped, estimatedRoot(fitting));
  if (verdict === "unknown") return stiffnessGap(fitting, parts);
  const withoutNut = parts.nut === undefined && "It fails even without the nut's own give.";
  if (rest <= asked) {
    const remedy = preload === 0 ? "set a preload" : "stiffen the supports, or take a double nut or more circuits";
    return noteOf(`Nut and supports alone give only ${figure(rest, 3)} N/µm: ${remedy}.`, withoutNut, capped);
  }
  const shaftNeeded = 1 / (1 / asked - 1 / rest);
  const remedies = needsOneOf(
    `a root of ${atLeast(nut.root * Math.sqrt(shaftNeeded / shaft))} mm`,
    stifferMounting((other) => shaftStiffness(nut.root, needs.length, other) >= shaftNeeded),
  );
  return noteOf(remedies, withoutNut, capped, estimatedRoot(fitting));
}

export const STIFFNESS: Criterion = {
  name: "stiffness",
  unit: "N/µm",
  governs: true,
  measure: (fitting) => {
    const asked = fitting.needs.stiffness;
    if (asked === undefined) return undefined;
    const { total, isWhole } = axialStiffness(fitting);
    const known = notBelow(total, asked);
    return isWhole || known.verdict === "fails" ? known : notBelow(undefined, asked);
  },
  advise: (fitting, { limit = 0, verdict }) => stiffnessAdvice(fitting, limit, verdict),
};
