import { invalid } from "../errors";
import { figure } from "../figures";
import { isEstimated, type Nut } from "./nut";

/** Groove radius over ball diameter. */
export const USUAL_CONFORMITY = 0.54;

/** Sine and cosine of the contact angle of 45°, whose tangent is 1. */
export const CONTACT = Math.SQRT1_2;

/** In mm. */
export interface Geometry {
  readonly d0: number;
  readonly lead: number;
  readonly ball: number;
  readonly circuits: number;
}

/** In N. */
export interface Ratings {
  readonly C: number;
  readonly C0: number;
}

interface RatingFactors {
  /** z, in one turn. */
  readonly balls: number;
  /** The cosine of the lead angle. */
  readonly helix: number;
  readonly k0: number;
  readonly fc: number;
  /** What the nut's own raceway takes from the rating of the screw's. */
  readonly nutShare: number;
}

/** The formulas of ISO 3408-5 as far as we know them: the standard's text was not at hand. */
export function ratingFactors({ d0, lead, ball }: Omit<Geometry, "circuits">, conformity: number): RatingFactors {
  if (ball >= d0 / 2) throw invalid(`ball must be less than half of d0 ${figure(d0)} mm; got ${figure(ball)}`);
  const helix = Math.cos(Math.atan(lead / (Math.PI * d0)));
  const balls = Math.floor((Math.PI * d0) / (ball * helix));
  const gamma = (ball * CONTACT) / d0;
  const curvatures = (2 / ball - 1 / (conformity * ball)) * (2 / ball + (2 * CONTACT) / (d0 - ball * CONTACT));
  const k0 = 27.74 / (ball * Math.sqrt(curvatures));
  const shape = (gamma ** 0.3 * (1 - gamma) ** 1.39) / Math.cbrt(1 + gamma);
  const fc = 93.2 * (1 - CONTACT / 3) * shape * ((2 * conformity) / (2 * conformity - 1)) ** 0.41;
  return { balls, helix, k0, fc, nutShare: (1 + ((1 - gamma) / (1 + gamma)) ** ((1.7233 * 10) / 3)) ** -0.3 };
}

export function ratingsOf(geometry: Geometry, conformity = USUAL_CONFORMITY): Ratings {
  const { ball, circuits } = geometry;
  const { balls, helix, k0, fc, nutShare } = ratingFactors(geometry, conformity);
  return {
    C: fc * nutShare * (CONTACT * circuits) ** 0.86 * balls ** (2 / 3) * ball ** 1.8 * helix ** 1.3,
    C0: k0 * balls * circuits * CONTACT * ball ** 2 * helix,
  };
}

/** What a nut's geometry gives, where its ball and circuits are known. */
export function geometricRatings(nut: Nut): (Ratings & { readonly isEstimate: boolean }) | undefined {
  const { d0, lead, ball, circuits } = nut;
  if (!ball || !circuits || ball >= d0 / 2) return undefined;
  return { ...ratingsOf({ d0, lead, ball, circuits }), isEstimate: isEstimated(nut, "ball") };
}

/** What the printed C promises of life, over what the geometry's does: life goes with the cube of the rating. */
export function lifeFactor(printed: number, geometric: number): number {
  return (printed / geometric) ** 3;
}

/** Halfway, as a factor, between a right figure and one in daN for N. */
const GREATEST_FACTOR = Math.sqrt(10);

/** The geometric mean of the 2 to 6 that nuts have. */
const USUAL_CIRCUITS = 3.5;

/** A caution for a rating so far from the geometry's that its unit is in doubt. No printed row gets one. */
export function ratingCaution(nut: Nut): string | undefined {
  const { d0, lead, ball = d0 - nut.root, circuits = USUAL_CIRCUITS } = nut;
  if (ball >= d0 / 2) return undefined;
  const expected = ratingsOf({ d0, lead, ball, circuits });
  for (const field of ["C", "C0"] as const) {
    const given = nut[field] ?? expected[field];
    const factor = given / expected[field];
    // C0 goes with the circuits in full, so a guess at them leaves it wider bounds.
    const limit = GREATEST_FACTOR * (field === "C0" && !nut.circuits ? 1.4 : 1);
    if (factor < limit && factor > 1 / limit) continue;
    const question = factor < 1 ? "was it in daN or kgf" : "was it in N, under a head in daN or kN";
    return `${field} is ${figure(given)} N, where this geometry gives about ${figure(Number(expected[field].toPrecision(2)))} N: ${question}?`;
  }
  return undefined;
}
