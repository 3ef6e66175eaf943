import { differencesOf, equivalentsOf, inPlaceOf } from "../catalogue/equivalents";
import { type Nut, sizeOf } from "../catalogue/nut";
import { figure } from "../figures";
import { groupedBy } from "./groups";

const MOST_SIZES = 3;

/** Another diameter means other bearings, ends and bore, so it weighs more than another lead, and a smaller one most. */
function distance(original: Nut, { d0, lead }: Nut): number {
  const growth = Math.log(d0 / original.d0);
  return (growth < 0 ? -5 : 3) * growth + Math.abs(Math.log(lead / original.lead));
}

/** The other makers' best rated nut in each of their nearest sizes. None where one of them has this very size. */
export function redesignsOf(original: Nut, nuts: readonly Nut[]): Nut[] {
  const { maker, d0, lead } = original;
  if (nuts.some((nut) => nut.d0 === d0 && nut.lead === lead && nut.maker !== maker)) return [];
  const rated = nuts.filter((nut) => nut.maker !== maker && nut.C !== undefined);
  return [...groupedBy(rated, sizeOf).values()]
    .sort(([a], [b]) => distance(original, a) - distance(original, b))
    .slice(0, MOST_SIZES)
    .flatMap((sameSize) => equivalentsOf(original, sameSize).slice(0, 1))
    .map(({ nut }) => nut);
}

/** What the designer must change, then how the nuts differ. */
export function changesOf(original: Nut, nut: Nut): string {
  // For the same feed. The torque for the same thrust goes the other way.
  const speedRatio = original.lead / nut.lead;
  return [
    nut.d0 !== original.d0 && `screw diameter ${nut.d0} mm, not ${original.d0}`,
    speedRatio === 1
      ? "the same speed and torque"
      : `lead ${nut.lead} mm, not ${original.lead}: speed × ${figure(speedRatio, 3)}, torque × ${figure(1 / speedRatio, 3)}`,
    nut.body !== undefined && nut.body === original.body && "the same bore",
    differencesOf(original, inPlaceOf(original, nut)).replace("body diameter", "bore"),
  ]
    .filter(Boolean)
    .join("; ");
}
