import type { Method, Mounting } from "../screw/mounting";

/** A preload in N, or as a share of the nut's C. */
export type PreloadChoice = { readonly force: number } | { readonly share: number };

/** What decides whether a nut is preloaded, and by how much. */
export interface PreloadRule {
  readonly backlashAllowed: boolean;
  readonly preload: PreloadChoice | undefined;
}

export interface LifeAsked {
  readonly amount: number;
  readonly unit: "h" | "km" | "cycles";
}

/** What an axis asks of its screw, in mm, µm and N/µm. */
export interface Requirements extends PreloadRule {
  readonly length: number;
  readonly mounting: Mounting;
  readonly life: LifeAsked;
  readonly bucklingLength: number;
  /** "none" for a screw that is only ever pulled. */
  readonly bucklingMounting: Mounting | "none";
  readonly loadFactor: number;
  readonly staticFactor: number;
  /** fh and fh0. */
  readonly hardnessFactor: number;
  readonly staticHardnessFactor: number;
  readonly reliabilityFactor: number;
  /** `undefined` for a long stroke. */
  readonly stroke: number | undefined;
  readonly workStroke: number | undefined;
  /** Degrees above the horizontal; `undefined` where no orientation is given. */
  readonly incline: number | undefined;
  readonly maxSag: number | undefined;
  readonly speedSafety: number;
  readonly bucklingSafety: number;
  readonly method: Method;
  readonly dnLimit: number | undefined;
  readonly stiffness: number | undefined;
  readonly supportStiffness: number | undefined;
  readonly accuracyClass: number;
  /** A T class of ISO 3408, whose travel tolerance is not that of the P class with the same number. */
  readonly isTransportClass: boolean;
  readonly leadError: number | undefined;
  /** The length, where the spec gives no screw length. */
  readonly screwLength: number;
  readonly hasScrewLength: boolean;
}
