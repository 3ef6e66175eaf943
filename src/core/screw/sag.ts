import { GRAVITY } from "../figures";
import type { Mounting } from "./mounting";
import { DENSITY, ELASTIC_MODULUS } from "./steel";

/** 1/c of a beam's greatest deflection under an even load, c·w·l⁴/EI. */
export const SAG_DIVISORS: Readonly<Record<Mounting, number>> = { "2-0": 8, "1-1": 76.8, "2-1": 184.6, "2-2": 384 };

/** mm, of a lying steel bar under its own weight. For a round bar w/I is 16·ρ·g/d². Lengths in mm. */
export function sag(rootDiameter: number, length: number, mounting: Mounting): number {
  const weightPerVolume = (DENSITY * GRAVITY) / 1e9;
  const squared = length * length;
  return (16 * weightPerVolume * squared * squared) / (SAG_DIVISORS[mounting] * ELASTIC_MODULUS * rootDiameter ** 2);
}
