import { noteOf } from "../catalogue/nut";
import { atLeast, figure } from "../figures";
import { classForError, greatestLength, meanLeadError } from "../standards/accuracy";
import { type Criterion, notAbove } from "./criterion";
import type { Fitting } from "./fitting";

/** mm, from MICRON's range of products. */
const MICRON_GREATEST_LENGTH = 12_000;

function travelOf({ needs }: Fitting): number {
  return needs.stroke ?? needs.length;
}

export const LEAD_ERROR: Criterion = {
  name: "lead error",
  unit: "µm",
  governs: false,
  measure: (fitting) => {
    const { leadError, accuracyClass, isTransportClass } = fitting.needs;
    if (leadError === undefined) return undefined;
    return notAbove(isTransportClass ? undefined : meanLeadError(accuracyClass, travelOf(fitting)), leadError);
  },
  advise: (fitting, { limit = 0, verdict }) => {
    if (verdict === "ok") return undefined;
    if (verdict === "unknown")
      return "AVIA table 2.3 covers the positioning classes 1, 3 and 5 up to 4000 mm; ask the maker.";
    const finer = classForError(travelOf(fitting), limit);
    return finer === undefined
      ? "No class is that accurate: use a linear scale or compensation."
      : `Needs class ${finer}.`;
  },
};

export const TRAVEL: Criterion = {
  name: "travel",
  unit: "mm",
  governs: false,
  measure: ({ nut, needs }) => {
    if (needs.stroke === undefined || nut.length === undefined) return undefined;
    const finding = notAbove(needs.stroke + nut.length, needs.screwLength);
    const passesSupports = needs.stroke > Math.min(needs.length, needs.bucklingLength);
    return finding.verdict === "ok" && passesSupports ? { ...finding, verdict: "ask" } : finding;
  },
  advise: ({ needs: { stroke = 0, length, bucklingLength } }, { value = 0, verdict }) => {
    if (verdict === "ok") return undefined;
    if (verdict === "fails")
      return `Stroke and nut need ${atLeast(value, 4)} mm of thread: take a longer screw or a shorter nut.`;
    const [key, span] = stroke > length ? ["length", length] : ["buckling length", bucklingLength];
    return `The stroke of ${figure(stroke)} mm is beyond the ${key} of ${figure(span)} mm: that needs supports along the screw, which give way to the nut.`;
  },
};

export const SCREW_LENGTH: Criterion = {
  name: "screw length",
  unit: "mm",
  governs: false,
  measure: ({ nut, needs }) => {
    // What the maker of a user's own nut can make is for the user to know.
    if (nut.isOwn) return undefined;
    const limit = nut.maker === "MICRON" ? MICRON_GREATEST_LENGTH : greatestLength(nut.d0, needs.accuracyClass);
    const finding = notAbove(needs.screwLength, limit);
    return finding.verdict === "ok" ? finding : { ...finding, verdict: "ask" };
  },
  advise: ({ nut, needs }, { limit, verdict }) => {
    const scope = nut.maker === "MICRON" ? "" : ` for this size in class ${needs.accuracyClass}`;
    const listed = limit === undefined ? "no length" : `up to ${figure(limit)} mm`;
    return noteOf(
      verdict === "ask" && `${nut.maker} lists ${listed}${scope}; ask the maker.`,
      needs.screwLength < needs.length && "It is shorter than the unsupported length: check both.",
    );
  },
};
