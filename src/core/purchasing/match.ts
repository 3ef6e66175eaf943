import { differencesOf, drawbacksOf, inPlaceOf } from "../catalogue/equivalents";
import { sizeOf } from "../catalogue/nut";
import { classValue, ENDS_TO_DRAWING, nutAsOrdered, type Order, orderName, type Terms } from "../catalogue/order";

export const FOR_ANY_LENGTH = "a price for the nut, whatever the length";

/** How a screw compares with the one that is wanted. */
export interface Match {
  readonly match: "exact" | "equivalent" | "differs";
  /** For one that differs, what rules it out; else what to know before swapping. */
  readonly remarks: readonly string[];
}

export function serves({ match }: { readonly match: string }): boolean {
  return match === "exact" || match === "equivalent";
}

/** A transport class does not bound the lead error over the whole travel, so it never stands in for a positioning one. */
export function isCoarser(accuracy: string, than: string): boolean {
  return Number(accuracy.slice(1)) > Number(than.slice(1)) || (accuracy[0] === "T" && than[0] === "P");
}

/** Where one screw cannot stand in for another, whatever their nuts. What only one of the two states is a difference. */
export function screwDifferences(wanted: Terms, offered: Terms): string[] {
  const gap = (label: string, was: number | string | undefined, is: number | string | undefined): string | false => {
    if (is === was) return false;
    if (is === undefined) return `no ${label} is stated`;
    return `${label === "hand" ? `${is} hand` : `${label} ${is}`}, ${was === undefined ? "but the item states none" : `not ${was}`}`;
  };
  const [asked, given] = [wanted.accuracy, offered.accuracy];
  const { ends = ENDS_TO_DRAWING } = offered;
  return [
    gap("hand", wanted.hand, offered.hand),
    gap("length", wanted.length, offered.length),
    gap("thread length", wanted.threadLength, offered.threadLength),
    (!asked || !given || isCoarser(given, asked)) &&
      gap("class", asked && classValue(asked), given && classValue(given)),
    // Ends to the customer's drawing can be any.
    ends !== ENDS_TO_DRAWING && gap("ends", wanted.ends ?? ENDS_TO_DRAWING, ends),
  ].filter((difference) => difference !== false);
}

function nutMatch(wanted: Order, offered: Order): Match {
  if (orderName(wanted) === orderName(offered)) return { match: "exact", remarks: [] };
  if (sizeOf(offered.nut) !== sizeOf(wanted.nut)) {
    return { match: "differs", remarks: [`size ${sizeOf(offered.nut)}, not ${sizeOf(wanted.nut)}`] };
  }
  const original = nutAsOrdered(wanted);
  const other = inPlaceOf(original, nutAsOrdered(offered), wanted.threadLength);
  const isKnown = other.ratingRatio !== undefined && other.lengthDifference !== undefined;
  const serves = other.fit === "drop-in" && isKnown && drawbacksOf(original, other).length === 0;
  const remarks = [other.fit === "rework" && "rework", differencesOf(original, other) || "another nut"];
  return { match: serves ? "equivalent" : "differs", remarks: remarks.filter((remark) => remark !== false) };
}

export function matchOf(wanted: Order, offered: Order): Match {
  const ofNut = nutMatch(wanted, offered);
  const isNutOnly = offered.length === undefined && wanted.length !== undefined;
  const ofScrew = isNutOnly ? [FOR_ANY_LENGTH] : screwDifferences(wanted, offered);
  if (ofNut.match === "differs") return { ...ofNut, remarks: [...ofScrew, ...ofNut.remarks] };
  if (ofScrew.length > 0) return { match: "differs", remarks: ofScrew };
  const { ends = ENDS_TO_DRAWING } = wanted;
  const harmless = [
    offered.accuracy !== wanted.accuracy && `class ${classValue(offered.accuracy ?? "")}, which is finer`,
    ends !== (offered.ends ?? ENDS_TO_DRAWING) && `ends ${ends} need a drawing`,
  ].filter((remark) => remark !== false);
  return harmless.length > 0 ? { match: "equivalent", remarks: [...harmless, ...ofNut.remarks] } : ofNut;
}
