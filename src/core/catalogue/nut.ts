import { tidy } from "../figures";

export type Preload = "none" | "optional" | "always";
export type Form = "flanged" | "cylindrical" | "threaded" | "block";

/** One catalogue row in common units: mm, N and N/µm. A figure that is not published is `undefined`. */
export interface Nut {
  readonly name: string;
  readonly maker: string;
  readonly series?: string;
  readonly d0: number;
  readonly lead: number;
  readonly starts?: number;
  /** Loaded in one direction: 3+3 is 3. */
  readonly circuits?: number;
  readonly ball?: number;
  readonly root: number;
  readonly C?: number;
  readonly C0?: number;
  /** At a preload of a tenth of C. */
  readonly stiffness?: number;
  readonly backlash?: number;
  readonly preload: Preload;
  readonly form?: Form;
  readonly body?: number;
  readonly length?: number;
  readonly flange?: number;
  readonly boltCircle?: number;
  readonly holes?: number;
  readonly holeDiameter?: number;
  readonly flangeThickness?: number;
  readonly flats?: number;
  readonly price?: number;
  readonly note?: string;
  readonly currency?: string;
  /** The fields that are not printed but estimated, such as "ball, root". */
  readonly estimated?: string;
  readonly oneFlat?: number;
  readonly flangeForm?: string;
  readonly centringLength?: number;
  readonly counterbore?: number;
  readonly counterboreDepth?: number;
  readonly lubeThread?: string;
  readonly lubeHole?: number;
  readonly keyWidth?: number;
  readonly keyDepth?: number;
  readonly keyLength?: number;
  readonly nutThread?: string;
  readonly nutThreadLength?: number;
  readonly width?: number;
  readonly height?: number;
  /** Printed figures whose meaning only the maker's drawing tells, by their printed symbols. */
  readonly otherDimensions?: string;
  /** The greatest preload, as a share of C. */
  readonly preloadLimit: number;
  /** mm·rpm, where the maker prints a limit for this nut. */
  readonly dnLimit?: number;
  /** The sentence of the note that doubts a printed figure. */
  readonly doubt?: string;
  /** The count as the maker writes it, such as "4+4". */
  readonly printedCircuits?: string;
  /** Set on a nut that comes from the user's range, not from a maker's catalogue. */
  readonly isOwn?: boolean;
  /** The cells of the user's own columns, in the order of those columns. */
  readonly ownCells?: readonly (number | string | boolean | undefined)[];
}

/** "40x10". */
export function sizeOf({ d0, lead }: Pick<Nut, "d0" | "lead">): string {
  return `${d0}x${lead}`;
}

/** At least as large as every AVIA ball of the same size, so the root diameter errs on the safe side. */
export function estimatedBall(d0: number, lead: number): number {
  return tidy(Math.min(0.72 * lead, 0.2 * d0));
}

export function rootOf(d0: number, ball: number): number {
  return tidy(d0 - ball);
}

/** DIN 69051-5, which both makers follow. */
export function flangeHoles(d0: number): number {
  return d0 <= 32 ? 6 : 8;
}

export function isEstimated(nut: Nut, field: string): boolean {
  return nut.estimated?.split(", ").includes(field) ?? false;
}

/** Sentences joined into one note, or `undefined` when there are none. */
export function noteOf(...sentences: (string | false | undefined)[]): string | undefined {
  return sentences.filter(Boolean).join(" ") || undefined;
}
