import { attempt, invalid } from "../../core/errors";
import { figure } from "../../core/figures";
import { hardnessFactor, loadFactor, type RatingKind, reliabilityFactor } from "../../core/screw/factors";
import { requireMillimetres } from "../../core/screw/plausibility";
import type { PreloadChoice, PreloadRule, Requirements } from "../../core/selection/requirements";
import { readAccuracyClass } from "../standards/accuracyClass";
import { readMounting } from "../screw/mounting";
import { looksNumeric } from "../values/number";
import { NOT_NEGATIVE, readQuantity } from "../values/quantity";
import { MAKERS, SERVICES } from "../screw/screwWords";
import { readPercent, readSafety } from "../values/shares";
import { conversion } from "../values/units";
import { vocabulary } from "../values/words";
import { readLife } from "./life";
import { readIncline } from "./orientation";
import type { Spec } from "./spec";
import type { SpecKey } from "./specKeys";
import { cellOf, optionalQuantityOf, quantityOf, shareOf, wordOf } from "./specValues";

const NONE = "no, brak, bez, nie, нет, без, немає, ні";

const BACKLASH = vocabulary({
  allowed:
    "yes, true, any, dopuszczalny, dozwolony, tak, допускается, допустим, допустимый, да, допускається, допустимий, так",
  none: `${NONE}, 0, false, zero, not allowed, niedopuszczalny, не допускается, не допускається, bez luzu, без люфта, без зазора, без люфту, без зазору`,
});

const NO_BUCKLING = vocabulary({ none: `${NONE}, tension, pulled, rozciąganie, растяжение, розтяг` });

/** The words that the defaults go by. Typed out, they mean the same as a blank. */
const UNSET = vocabulary({ unset: "long, długi, длинный, довгий, rigid, not checked, auto" });

export function isUnset(spec: Spec, key: SpecKey): boolean {
  return wordOf(spec, key, UNSET.find) !== undefined;
}

export function unlessUnset(spec: Spec, key: SpecKey): number | undefined {
  return isUnset(spec, key) ? undefined : optionalQuantityOf(spec, key);
}

/** A length of the screw, or of a span on it. */
export function spanOf(spec: Spec, key: SpecKey): number {
  const length = quantityOf(spec, key);
  requireMillimetres(length, key);
  return length;
}

/** Strokes of a few millimetres exist, but so low a number without a unit was more likely meant in metres. */
export function strokeOf(spec: Spec, key: SpecKey = "stroke"): number {
  const stroke = quantityOf(spec, key);
  const { cell, unit } = spec.get(key) ?? {};
  if (stroke >= 2 || unit !== undefined || /\p{L}/u.test(String(cell))) return stroke;
  throw invalid(`${key} ${stroke} could be in mm or in metres; write "${stroke} mm" or "${stroke} m"`);
}

export function readWorkStroke(spec: Spec, stroke = Infinity): number | undefined {
  const workStroke = spec.has("work stroke") ? strokeOf(spec, "work stroke") : undefined;
  if (workStroke === undefined || workStroke <= stroke) return workStroke;
  throw invalid(`work stroke must be at most the stroke, ${figure(stroke)} mm; got ${figure(workStroke)} mm`);
}

/** The checks of the bare screw need it only for a caution, so they do not refuse one that cannot be read. */
function inclineIfGiven(spec: Spec): number | undefined {
  const incline = spec.has("orientation") ? attempt(() => readIncline(spec)) : undefined;
  return typeof incline === "number" ? incline : undefined;
}

/** Far above any printed factor, and far below the date that some locales make of a typed 1.2. */
const GREATEST_FACTOR = 100;

function serviceFactor(spec: Spec, key: SpecKey, kind: RatingKind): number {
  const cell = cellOf(spec, key);
  if (typeof cell === "string" && !looksNumeric(cell)) return loadFactor(SERVICES.read(cell, key), kind, key);
  return quantityOf(
    spec,
    key,
    kind === "dynamic" ? { least: 1, most: GREATEST_FACTOR } : { above: 0, most: GREATEST_FACTOR },
  );
}

/** Beside "%", a number up to this is a cell formatted as a percentage. No nut takes a greater share of C. */
const GREATEST_SHARE = 0.3;

function readPreload(spec: Spec): PreloadChoice | undefined {
  const entry = spec.get("preload");
  if (!entry || wordOf(spec, "preload", UNSET.find)) return undefined;
  const { cell, unit } = entry;
  const percent =
    typeof cell === "string" ? /^(.{1,30}%)\s*(?:of\s*)?(?:[·*]?\s*[CС])?$/i.exec(cell.trim())?.[1] : undefined;
  if (percent !== undefined) return { share: readQuantity(percent, "%", "preload", { least: 0, most: 100 }) / 100 };
  const isBare = typeof cell === "number" || /^[\d\s.,]*$/.test(String(cell));
  if (isBare && unit !== undefined && conversion(unit, "%")) {
    const number = readQuantity(cell, "", "preload", { least: 0, most: 100 });
    return { share: number <= GREATEST_SHARE ? number : number / 100 };
  }
  const force = quantityOf(spec, "preload", NOT_NEGATIVE);
  return isBare && force < 1 ? { share: force } : { force };
}

export function readPreloadRule(spec: Spec): PreloadRule {
  return {
    backlashAllowed: BACKLASH.read(cellOf(spec, "backlash"), "backlash") === "allowed",
    preload: readPreload(spec),
  };
}

/** The keys that CHECK and SHORTLIST judge a nut by. */
export function readRequirements(spec: Spec): Requirements {
  const length = spanOf(spec, "length");
  const mounting = readMounting(cellOf(spec, "mounting"), "mounting");
  const life = readLife(spec);
  const bucklingEnds = spec.get("buckling mounting")?.cell ?? mounting;
  const hardness = quantityOf(spec, "hardness", { above: 0, most: 70 });
  const { grade, use } = readAccuracyClass(cellOf(spec, "class"), "class", [1, 3, 5, 7]);
  const { backlashAllowed, preload } = readPreloadRule(spec);
  const stroke = unlessUnset(spec, "stroke") && strokeOf(spec);
  return {
    length,
    mounting,
    life,
    bucklingLength: spec.has("buckling length") ? spanOf(spec, "buckling length") : length,
    bucklingMounting:
      wordOf(spec, "buckling mounting", NO_BUCKLING.find) ?? readMounting(bucklingEnds, "buckling mounting"),
    loadFactor: serviceFactor(spec, "load factor", "dynamic"),
    staticFactor: serviceFactor(spec, "static factor", "static"),
    hardnessFactor: hardnessFactor(hardness, "dynamic"),
    staticHardnessFactor: hardnessFactor(hardness, "static"),
    reliabilityFactor: reliabilityFactor(readPercent(cellOf(spec, "reliability"), "reliability")),
    stroke,
    workStroke: readWorkStroke(spec, stroke),
    incline: inclineIfGiven(spec),
    maxSag: unlessUnset(spec, "max sag"),
    speedSafety: shareOf(spec, "speed safety", readSafety),
    bucklingSafety: shareOf(spec, "buckling safety", readSafety),
    method: MAKERS.read(cellOf(spec, "method"), "method"),
    dnLimit: optionalQuantityOf(spec, "dn limit"),
    backlashAllowed,
    preload,
    stiffness: unlessUnset(spec, "stiffness"),
    supportStiffness: unlessUnset(spec, "support stiffness"),
    accuracyClass: grade,
    isTransportClass: use === "T",
    leadError: unlessUnset(spec, "lead error"),
    screwLength: spec.has("screw length") ? spanOf(spec, "screw length") : length,
    hasScrewLength: spec.has("screw length"),
  };
}
