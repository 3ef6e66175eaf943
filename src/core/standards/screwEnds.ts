import { once } from "../once";
import type { Method } from "../screw/mounting";
import { _, MM, NOTE, rowsAt, sparse, type Table, table, WORDS } from "./table";

const LENGTH = sparse(MM);

export const AVIA_SCREW_ENDS = table({
  name: "AVIA screw ends",
  title: "AVIA's standard screw ends",
  source: "AVIA table 4.1",
  notes: [
    "As printed, drive is D1, journal (the bearing seat) D2, the circlip groove D3 and L6, and the keyway B (P9) and H. Threads are 6g.",
    "Figure 4.1 is lost, so the other lengths keep their printed symbols.",
    "L5 reads 52.1 from d0 = 25 on, which cannot hold for six sizes, and is left empty.",
  ],
  // prettier-ignore
  columns: {
    d0: MM, drive: MM, journal: MM, groove: MM, thread: WORDS, L1: MM, L2: MM, L3: MM, L13: MM, L4: MM, L5: LENGTH,
    L15: MM, grooveWidth: MM, L7: MM, L17: MM, L8: MM, keyWidth: MM, keyDepth: MM, note: NOTE,
  },
  // prettier-ignore
  lines: [
    [20, 10, 12, 11.5, "M12x1",   25,  36,  86,  59, 2, 51, 12,  1.1,  55, 16, 20,  4, 2.5, `${wider(3)} Confirm L5: the rest of its column is misread.`],
    [25, 15, 17, 16.2, "M17x1",   30,  43,  97,  70, 2,  _, 14,  1.1,  59, 18, 25,  5,   3],
    [32, 15, 20,   19, "M20x1",   40,  55, 111,  84, 2,  _, 15,  1.3,  62, 20, 28,  6, 3.5, wider(5)],
    [40, 25, 30, 28.6, "M30x1.5", 50,  70, 136, 106, 3,  _, 19,  1.6,  75, 24, 36,  8,   4],
    [50, 36, 40, 37.5, "M40x1.5", 60,  84, 175, 128, 3,  _, 23, 1.85, 100, 30, 40, 12,   5, wider(10)],
    [63, 40, 50,   47, "M50x1.5", 70,  98, 205, 150, 3,  _, 27, 2.15, 117, 35, 50, 14, 5.5, wider(12)],
    [80, 55, 60,   57, "M60x2",   80, 109, 228, 168, 4,  _, 31, 2.15, 130, 39, 63, 18,   6, wider(16)],
  ],
});

function wider(standardWidth: number): string {
  return `The keyway is wider than the standard's ${standardWidth} mm.`;
}

const NO_LOCK_NUT = "No KM lock nut has this thread.";

export const MICRON_SCREW_ENDS = table({
  name: "MICRON screw ends",
  title: "MICRON's standard screw ends",
  source: "MICRON's table of screw interfaces",
  notes: [
    "The journal (the bearing seat) is h6, the drive h7, d3 and the circlip groove h12. endThread is the tapped hole in the end face.",
    "The pictures are lost, so the other sizes keep their printed symbols. type1 to type7 are the lengths of the seven forms of end.",
    "The grooves of d0 = 63 and 80 are 0.5 mm larger than AVIA's on the same seats.",
  ],
  // prettier-ignore
  columns: {
    d0: MM, leads: WORDS, journal: MM, thread: WORDS, endThread: WORDS, drive: MM, d3: LENGTH, groove: MM,
    grooveWidth: MM, Lw: MM, L2: MM, L3: MM, L4: LENGTH, L5: MM, type1: LENGTH, type2: MM, type3: MM, type4: MM,
    type5: MM, type6: MM, type7: MM, keyWidth: MM, keyDepth: MM, K: LENGTH, note: NOTE,
  },
  // prettier-ignore
  lines: [
    [16, "2.5 or 5", 12, "M12x1",   "M5",  10,  _, 11.5,  1.1, 14, 11, 20,  _, 11,   _,  42,  52, 15, 32,  50,  97,  3, 1.8,  _, "Four cells are missing in print; the six lengths fit types 2 to 7."],
    [25, "5 or 10",  20, "M20x1",   "M5",  16, 14,   19,  1.3, 25, 15, 30, 11, 14,  70,  59,  72, 18, 42,  60, 126,  5,   3, 10],
    [32, "5 or 10",  25, "M24x1.5", "M6",  20, 14, 23.9,  1.3, 28, 18, 40, 11, 15,  84,  73,  87, 19, 47,  63, 145,  6, 3.5, 10, NO_LOCK_NUT],
    [40, "5 or 10",  30, "M30x1.5", "M10", 25, 18, 28.6,  1.6, 36, 20, 50, 15, 19, 104,  89, 106, 24, 56,  75, 174,  8,   4, 13],
    [50, "5 or 10",  40, "M40x1.5", "M10", 36, 25, 37.5, 1.85, 40, 24, 60, 20, 23, 127, 107, 128, 29, 68, 100, 219, 10,   5, 18],
    [63, "10 or 20", 50, "M50x1.5", "M12", 40, 30, 47.5, 2.15, 50, 26, 70, 20, 27, 143, 123, 148, 33, 78, 120, 260, 12,   5, 24],
    [80, "10 or 20", 60, "M60x1.5", "M16", 55, 40, 57.5, 2.15, 60, 28, 80, 22, 31, 161, 139, 167, 38, 87, 145, 300, 16,   6, 32, NO_LOCK_NUT],
  ],
});

/** What both makers print, in mm. A row also holds the maker's other sizes. */
export type ScrewEnd = Readonly<
  Record<"d0" | "journal" | "drive" | "groove" | "grooveWidth" | "keyWidth" | "keyDepth", number>
> & { readonly thread: string; readonly note: string | undefined };

export const SCREW_ENDS: Readonly<Record<Method, Table<ScrewEnd>>> = {
  AVIA: AVIA_SCREW_ENDS,
  MICRON: MICRON_SCREW_ENDS,
};

export function screwEnd(d0: number, maker: Method): ScrewEnd {
  return rowsAt(SCREW_ENDS[maker], "d0", d0, "nominal diameter")[0];
}

/** A maker's end with the lengths of its drive journal and keyway, in mm, and whose it is. */
export type StandardEnd = ScrewEnd & {
  readonly maker: Method;
  readonly driveLength: number;
  readonly keyLength: number;
};

/**
 * Which symbols are those two lengths is our reading, since the figures are lost: AVIA's L1 and L8 equal MICRON's L3
 * and Lw from d0 = 25 to 63, and MICRON's L3, L2 and L5 add up to its end of type 2.
 */
export const standardEnds = once((): StandardEnd[] => [
  ...AVIA_SCREW_ENDS.rows().map((end) => ({ ...end, maker: "AVIA" as const, driveLength: end.L1, keyLength: end.L8 })),
  ...MICRON_SCREW_ENDS.rows().map((end) => ({
    ...end,
    maker: "MICRON" as const,
    driveLength: end.L3,
    keyLength: end.Lw,
  })),
]);

/** The standard end of the nut's own maker, or else the other's. */
export function standardEnd(nut: { readonly d0: number; readonly maker: string }): StandardEnd | undefined {
  const ends = standardEnds().filter(({ d0 }) => d0 === nut.d0);
  return ends.find(({ maker }) => maker === nut.maker) ?? ends[0];
}
