import type { Nut } from "../catalogue/nut";
import { BEARINGS } from "./bearings";
import { LEAST_SHOULDER } from "./fixedEnd";
import { type StandardEnd, standardEnd, standardEnds } from "./screwEnds";

/** The end that takes no thrust: a deep groove bearing held by a circlip. All in mm. */
export interface SupportedEnd {
  /** It gives the seat and the circlip's groove. */
  readonly standard: StandardEnd;
  readonly bearing: { readonly name: string; readonly width: number };
  /** From the bearing's shoulder to the end face. */
  readonly length: number;
}

/** MICRON's. */
export const GROOVE_ZONE = "h12";

/** The table of bearings begins at a bore of 17 mm. This one's width is that of ISO 15. */
const BORE_12 = { name: "6201", width: 10 };
const SERIES_62 = 4;

/** The maker's seat with a bearing of the 62 series. A size without a standard end takes the largest that it has room for. */
export function supportedEnd(nut: Nut): SupportedEnd | undefined {
  const own = standardEnd(nut);
  const fitting = standardEnds().filter(({ journal }) => journal <= nut.root - LEAST_SHOULDER);
  const standard =
    own && (!nut.isOwn || fitting.includes(own)) ? own : fitting.sort((a, b) => b.journal - a.journal)[0];
  if (!standard) return undefined;
  const { journal, groove, grooveWidth } = standard;
  const bearing = BEARINGS.rows().find(({ bore, variant }) => bore === journal && variant === SERIES_62) ?? BORE_12;
  // Our own collar behind the circlip: three times the groove's depth, and at least 2 mm.
  const collar = Math.max(2, 1.5 * (journal - groove));
  return { standard, bearing, length: bearing.width + Math.ceil(grooveWidth + collar) };
}
