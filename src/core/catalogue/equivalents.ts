import { figure, listed, tidy } from "../figures";
import { type FieldName, FIELDS } from "./fields";
import { isEstimated, type Nut } from "./nut";

/** Best first. */
const FITS = ["drop-in", "unknown", "rework"] as const;
export type Fit = (typeof FITS)[number];

/** A nut in the place of another. */
export interface Equivalent {
  readonly nut: Nut;
  readonly fit: Fit;
  /** Its printed C over the other's. */
  readonly ratingRatio?: number;
  /** mm; more than 0 where it is longer. */
  readonly lengthDifference?: number;
  /** mm. Set where the screw's thread is shorter than this nut. */
  readonly shortThread?: number;
}

/** mm. A nut that is longer by more than this takes a noticeable part of the stroke. */
export const LENGTH_ALLOWANCE = 10;

/** mm. MICRON rounds 13.5 to 14 in one table. */
const HOLE_ALLOWANCE = 0.5;

const FLANGE_FIELDS: readonly FieldName[] = ["boltCircle", "holes", "holeDiameter", "flange"];

const KEY_FIELDS: readonly FieldName[] = ["keyWidth", "keyDepth", "keyLength"];

/** These do not decide the fit, but the machine may mind them. */
const OTHER_FIELDS: readonly FieldName[] = ["flats", "flangeThickness", "centringLength", "lubeThread", "starts"];

/** What a nut is mounted by. One that is known to have no flange lacks no bolt circle. */
function mountingFields(original: Nut, other: Nut): FieldName[] {
  const mayHaveFlange = ({ form = "flanged" }: Nut): boolean => form === "flanged";
  if (mayHaveFlange(original) && mayHaveFlange(other)) return ["form", "body", ...FLANGE_FIELDS];
  if (original.form !== other.form) return ["form", "body"];
  if (original.form === "threaded") return ["form", "body", "nutThread"];
  return ["form", "body", ...KEY_FIELDS.filter((field) => original[field] ?? other[field])];
}

function differs(field: FieldName, original: Nut, other: Nut): boolean {
  return original[field] !== undefined && other[field] !== undefined && original[field] !== other[field];
}

function obstructs(field: FieldName, original: Nut, other: Nut): boolean {
  if (!differs(field, original, other)) return false;
  const excess = tidy(Number(other[field]) - Number(original[field]));
  // The old key sits in a longer keyway, but not in a shorter one.
  if (field === "keyLength") return excess < 0;
  return field === "flange" ? excess > 0 : field !== "holeDiameter" || Math.abs(excess) > HOLE_ALLOWANCE;
}

function missingFields(original: Nut, other: Nut): FieldName[] {
  return mountingFields(original, other).filter((field) => original[field] === undefined || other[field] === undefined);
}

function fitOf(original: Nut, other: Nut): Fit {
  if (mountingFields(original, other).some((field) => obstructs(field, original, other))) return "rework";
  return missingFields(original, other).length > 0 ? "unknown" : "drop-in";
}

/** `threadLength` is that of the screw, where an order code gives it. */
export function inPlaceOf(original: Nut, nut: Nut, threadLength = Infinity): Equivalent {
  const shortThread = (nut.length ?? 0) > threadLength ? threadLength : undefined;
  return {
    nut,
    fit: shortThread ? "rework" : fitOf(original, nut),
    shortThread,
    ratingRatio: nut.C && original.C && nut.C / original.C,
    lengthDifference: nut.length && original.length && tidy(nut.length - original.length),
  };
}

/** Less is better, and an earlier figure outweighs the later ones. */
function rank(original: Nut, { nut, fit, ratingRatio, lengthDifference = 0, shortThread }: Equivalent): number[] {
  const preloadGap =
    nut.preload === original.preload || original.preload === "optional" ? 0 : nut.preload === "optional" ? 1 : 2;
  return [
    FITS.indexOf(fit),
    Number(shortThread !== undefined),
    Number(differs("form", original, nut)),
    Number(nut.C === undefined),
    preloadGap,
    Math.max(0, 1 - (ratingRatio ?? 1)),
    Math.max(0, lengthDifference),
    ratingRatio ?? 0,
  ];
}

/** The other makers' nuts among `sameSize`, best first: by fit, form, being rated, preload, rating and length. */
export function equivalentsOf(original: Nut, sameSize: readonly Nut[], threadLength?: number): Equivalent[] {
  return sameSize
    .filter((nut) => nut.maker !== original.maker)
    .map((nut) => inPlaceOf(original, nut, threadLength))
    .map((equivalent) => ({ equivalent, rank: rank(original, equivalent) }))
    .sort((a, b) => a.rank.reduce((order, value, index) => order || value - (b.rank[index] ?? 0), 0))
    .map(({ equivalent }) => equivalent);
}

function preloadDifference({ preload: was }: Nut, { preload }: Nut): string | false {
  if (preload === was) return false;
  if (preload === "always") return "always preloaded, so more drag";
  if (preload === "none") return was === "always" ? "backlash where there was preload" : "backlash, no preload offered";
  return was === "always" ? "backlash unless ordered with preload" : "preload is optional";
}

/** What a nut that bolts in may still cost the machine, in a word or two each. */
export function drawbacksOf(original: Nut, { nut, ratingRatio = 1, lengthDifference = 0 }: Equivalent): string[] {
  return [
    original.preload === "always" && nut.preload !== "always" && "backlash",
    lengthDifference > LENGTH_ALLOWANCE && `${figure(lengthDifference)} mm longer`,
    ratingRatio < 1 && "lower C",
  ].filter((drawback) => drawback !== false);
}

/** The fit and its drawbacks, such as "drop-in, backlash". */
export function badgeOf(original: Nut, equivalent: Equivalent): string {
  return [equivalent.fit, ...drawbacksOf(original, equivalent)].join(", ");
}

/** What a buyer must know before swapping, the mounting first. */
export function differencesOf(original: Nut, equivalent: Equivalent): string {
  const { nut, fit, ratingRatio, lengthDifference, shortThread } = equivalent;
  const meaning = (field: FieldName): string => FIELDS[field].meaning.toLowerCase();
  const mounting = mountingFields(original, nut);
  const missing = missingFields(original, nut);
  const sameForm = original.form !== undefined && original.form === nut.form;
  const changes = [...mounting, ...(sameForm ? OTHER_FIELDS : [])]
    .filter((field) => differs(field, original, nut))
    .map((field) => `${meaning(field)} ${nut[field]}${FIELDS[field].unit ? " mm" : ""}, not ${original[field]}`);
  const ratingChange = Math.round(100 * ((ratingRatio ?? 1) - 1));
  return [
    shortThread && `the nut is longer than the thread of ${shortThread} mm`,
    ...changes,
    KEY_FIELDS.some((field) => mounting.includes(field) && obstructs(field, original, nut)) &&
      (differs("keyWidth", original, nut) ? "needs a stepped key or a new keyway" : "needs another key"),
    fit === "unknown" && `not known: ${listed(missing.map(meaning), "and")}`,
    preloadDifference(original, nut),
    lengthDifference === undefined && "length not known",
    lengthDifference &&
      `${figure(Math.abs(lengthDifference))} mm ${lengthDifference > 0 ? "longer, which costs stroke" : "shorter"}`,
    ratingRatio === undefined && `no load rating for ${(nut.C ? original : nut).name}`,
    ratingChange && `printed C ${Math.abs(ratingChange)} % ${ratingChange > 0 ? "higher" : "lower"}`,
    nut.C0 &&
      original.C0 &&
      nut.C0 < original.C0 &&
      `printed C0 ${figure(100 * (1 - nut.C0 / original.C0), 2)} % lower`,
    fit === "drop-in" &&
      mounting.includes("holes") &&
      [original, nut].some((each) => isEstimated(each, "holes")) &&
      "number of holes assumed from DIN 69051-5",
  ]
    .filter(Boolean)
    .join("; ");
}
