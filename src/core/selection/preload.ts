import type { Nut } from "../catalogue/nut";
import { recommendedPreload } from "../screw/stiffness";
import type { PreloadRule } from "./requirements";

/** The nut's preload in N, or `undefined` when it runs with backlash. A share of an unknown C falls back on Fmax/3. */
export function preloadOf(
  nut: Nut,
  greatestLoad: number,
  { backlashAllowed, preload }: PreloadRule,
): number | undefined {
  if (nut.preload === "none" || (nut.preload === "optional" && backlashAllowed)) return undefined;
  if (preload && "force" in preload) return preload.force;
  if (preload && nut.C !== undefined) return preload.share * nut.C;
  return recommendedPreload(greatestLoad, nut.C ?? Infinity, nut.preloadLimit);
}
