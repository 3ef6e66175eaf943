import { ESTIMATES_WARNING, FIT_WARNING, RATINGS_WARNING } from "../../functions/declarations/purchasing";
import type { SheetBuilder } from "../builder";
import type { Area } from "../plan";
import { BAD, GOOD, UNKNOWN } from "../style";

/** What every comparison must say about itself. */
export const CAUTIONS = [RATINGS_WARNING, FIT_WARNING, ESTIMATES_WARNING];

export const GEOMETRY_NOTE =
  "The geometry's ratings are reckoned for all makers alike, and are good to about ±30 %. Life goes with the cube of C, so a printed C of twice the geometry's promises eight times the life. Where C lies above it and C0 below, as with MICRON, we infer a convention of rating rather than a stronger nut.";

export const CODE_NOTE =
  "In MICRON's codes the hole pattern is assumed from DIN 69051-5, ends 00 need your drawing, and a ? is a number of circuits to agree with the maker.";

export const MIXED_CURRENCIES = "The prices are in different currencies, and are not converted.";

/** The badge of a nut whose screw has another hand, length or class. */
export const OTHER_SCREW = "another screw";

export function addCautions(sheet: SheetBuilder): void {
  for (const caution of CAUTIONS) sheet.paragraph(caution);
}

/** Only a drop-in without a drawback is green. One with a drawback keeps the cell's own colour. */
export function colourBadges(sheet: SheetBuilder, area: Area): void {
  sheet.highlight(area, { "drop-in": GOOD, rework: BAD, redesign: BAD, [OTHER_SCREW]: BAD, unknown: UNKNOWN });
}
