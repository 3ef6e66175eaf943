import type { Mounting } from "./mounting";
import { crossSection, ELASTIC_MODULUS } from "./steel";

/** AVIA prints a nut's stiffness for a preload of this share of C. */
const RATED_PRELOAD_SHARE = 0.1;

/** AVIA 3.8: the greatest preload, as a share of C. */
export const PRELOAD_LIMIT = 0.15;

/** AVIA 3.8: a nut stays preloaded up to this many times its preload. */
export const LOAD_PER_PRELOAD = 3;

/** A screw held axially at both ends is softest in the middle, and there four times as stiff. */
export function heldEndsFactor(mounting: Mounting): number {
  return mounting === "2-2" ? 4 : 1;
}

/** N/µm with the nut at the worst place: E·A/l, or 4·E·A/l when both ends are fixed (AVIA 3.8). Lengths in mm. */
export function shaftStiffness(rootDiameter: number, length: number, mounting: Mounting): number {
  return (heldEndsFactor(mounting) * ELASTIC_MODULUS * crossSection(rootDiameter)) / (1000 * length);
}

/** AVIA's figures hold for classes 1 and 3; class 5 has a tenth less. */
export function classStiffnessFactor(accuracyClass: number): number {
  return accuracyClass >= 5 ? 0.9 : 1;
}

/** R′ = R·∛(Fpr/0.1C), in the unit of R (AVIA 3.8, where the factor R is left out by a misprint). */
export function nutStiffness(printed: number, rating: number, preload: number, accuracyClass: number): number {
  return classStiffnessFactor(accuracyClass) * printed * Math.cbrt(preload / (RATED_PRELOAD_SHARE * rating));
}

/** Springs in series: their deflections add. */
export function seriesStiffness(parts: readonly number[]): number {
  return 1 / parts.reduce((compliance, part) => compliance + 1 / part, 0);
}

/** Hertzian give of a nut without preload, µm: δ = a·F^⅔ (AVIA 3.8). */
export function ballDeflection(load: number, coefficient: number): number {
  return coefficient * Math.cbrt(load) ** 2;
}

/** The least preload that keeps the nut tight under `greatestLoad`, at most `limit`·C. */
export function recommendedPreload(greatestLoad: number, rating: number, limit = PRELOAD_LIMIT): number {
  return Math.min(greatestLoad / LOAD_PER_PRELOAD, limit * rating);
}

/** Hz, of a mass in kg on a spring in N/µm: √(R/m)/2π. */
export function naturalFrequency(stiffness: number, mass: number): number {
  return Math.sqrt((stiffness * 1e6) / mass) / (2 * Math.PI);
}
