import { PRELOAD_LIMIT } from "../screw/stiffness";
import { flangeHoles, noteOf, type Nut, rootOf, sizeOf } from "./nut";

// FOP AVIA catalogue, chapter 5. Its seven nut types repeat the same ratings and the same sizes, so each stands once.

// prettier-ignore
type Row = readonly [
  circuits: number, d0: number, lead: number, C: number, C0: number, singleR: number, doubleR: number,
  singleK: number, doubleK: number, L4: number, singleC: number, doubleC: number,
];

/** Ratings in daN, stiffness R in daN/µm, then the lengths L of the single and double K and C types in mm. */
// prettier-ignore
const ROWS: readonly Row[] = [
  [3, 16,  5,   740,  1250,  11,  20,  43,  81,  33,  38,  76],
  [3, 20,  5,   900,  1780,  20,  39,  43,  81,  33,  38,  76],
  [4, 20,  5,  1140,  2390,  27,  52,  48,  91,  38,  43,  86],
  [3, 25,  5,  1100,  2350,  28,  49,  44,  83,  34,  39,  78],
  [4, 25,  5,  1290,  3200,  37,  64,  49,  93,  39,  44,  88],
  [3, 25,  6,  1320,  2820,  28,  48,  49,  93,  39,  44,  88],
  [4, 25,  6,  1680,  3810,  37,  64,  55, 106,  45,  51, 102],
  [3, 25, 10,  1650,  3260,  25,  49,  66, 127,  56,  61, 122],
  [3, 32,  5,  1140,  3250,  33,  61,  46,  86,  34,  40,  80],
  [4, 32,  5,  1470,  4240,  42,  80,  52,  97,  40,  45,  90],
  [6, 32,  5,  2100,  6400,  63, 118,  62, 118,  50,  56, 112],
  [3, 32,  6,  1550,  3890,  33,  62,  51,  95,  39,  44,  88],
  [4, 32,  6,  1950,  5800,  43,  82,  57, 108,  45,  51, 102],
  [6, 32,  6,  2770,  7900,  65, 121,  70, 133,  58,  63, 126],
  [3, 32,  8,  1890,  4340,  35,  60,  60, 114,  48,  54, 108],
  [4, 32,  8,  2380,  5680,  47,  79,  71, 133,  59,  62, 124],
  [3, 32, 10,  2680,  5490,  35,  60,  69, 132,  57,  63, 126],
  [4, 32, 10,  3470,  7180,  48,  79,  80, 154,  68,  74, 148],
  [4, 40,  5,  1640,  5380,  50,  98,  55, 102,  41,  47,  94],
  [6, 40,  5,  2330,  8020,  74, 144,  65, 123,  51,  58, 116],
  [4, 40,  6,  2170,  6670,  50,  99,  61, 114,  47,  53, 106],
  [6, 40,  6,  3070,  9700,  74, 146,  73, 138,  59,  65, 130],
  [4, 40,  8,  2760,  7900,  52, 101,  72, 136,  58,  64, 128],
  [6, 40,  8,  3990, 12600,  76, 148,  89, 170,  75,  81, 162],
  [3, 40, 10,  3100,  7270,  40,  75,  72, 137,  58,  65, 130],
  [4, 40, 10,  3970,  9650,  51,  99,  83, 159,  69,  76, 152],
  [3, 40, 12,  3100,  7270,  40,  75,  81, 155,  67,  74, 148],
  [4, 50,  5,  1780,  7200,  62, 119,  57, 104,  41,  47,  94],
  [6, 50,  5,  2530, 11400,  91, 175,  67, 125,  51,  58, 116],
  [4, 50,  6,  2450,  8370,  62, 121,  63, 116,  47,  53, 106],
  [6, 50,  6,  3480, 13100,  93, 178,  75, 140,  59,  65, 130],
  [4, 50,  8,  3100,  9650,  62, 121,  74, 138,  58,  64, 128],
  [6, 50,  8,  4350, 14450,  92, 177,  91, 172,  75,  81, 162],
  [3, 50, 10,  3530,  9450,  50,  93,  74, 139,  58,  65, 130],
  [4, 50, 10,  4500, 13700,  63, 122,  85, 161,  69,  76, 152],
  [6, 50, 10,  6400, 18800,  94, 180, 106, 203,  90,  97, 194],
  [3, 50, 12,  3530,  9450,  50,  92,  84, 158,  68,  74, 148],
  [4, 50, 12,  4500, 13700,  63, 122,  97, 184,  81,  87, 174],
  [3, 50, 20,  4560, 11200,  47,  92, 118, 230, 106, 112, 224],
  [4, 63,  6,  2660, 10800,  75, 146,  65, 118,  47,  53, 106],
  [6, 63,  6,  3770, 17000, 113, 215,  77, 142,  59,  65, 130],
  [4, 63,  8,  3540, 13200,  77, 149,  76, 140,  58,  64, 128],
  [6, 63,  8,  4890, 19020, 114, 220,  93, 174,  75,  81, 162],
  [4, 63, 10,  5070, 17900,  79, 154,  87, 163,  69,  76, 152],
  [6, 63, 10,  7180, 24900, 115, 226, 108, 205,  90,  97, 194],
  [4, 63, 12,  6640, 20100,  78, 151,  99, 186,  81,  87, 174],
  [6, 63, 12,  9490, 30600, 113, 222, 124, 236, 106, 112, 224],
  [3, 63, 20,  8530, 23650,  75, 147, 122, 234, 102, 112, 224],
  [4, 80, 10,  5740, 22200,  96, 187,  89, 165,  69,  76, 152],
  [6, 80, 10,  8120, 32500, 140, 275, 110, 207,  90,  97, 194],
  [4, 80, 12,  7550, 26120,  97, 189, 101, 188,  81,  87, 174],
  [6, 80, 12, 10700, 39200, 141, 278, 126, 238, 106, 112, 224],
  [3, 80, 16,  7500, 27450,  95, 187, 117, 215,  92,  98, 196],
  [4, 80, 16, 12850, 42600, 130, 246, 129, 239, 104, 110, 220],
  [3, 80, 20,  9800, 31900,  95, 187, 129, 241, 104, 112, 224],
  [4, 80, 20, 12850, 42600, 125, 246, 151, 284, 126, 133, 266],
];

// prettier-ignore
type Size = readonly [
  d0: number, lead: number, Dk: number, D1: number, D2: number, D3: number, L2: number, L3: number, X: number,
  B: number, Q: string, d: number, b: number, t: number, l: number,
];

/** What the rows of one size share, in mm: the ball, the body, the K types' flange and the C types' keyway. */
// prettier-ignore
const SIZES: readonly Size[] = [
  [16,  5,     3,  36,  47,  58, 10, 10,  6.6,  44,   "M6", 3,  4, 2.5, 12],
  [20,  5,     3,  36,  47,  58, 10, 10,  6.6,  44,   "M6", 3,  4, 2.5, 12],
  [25,  5, 3.175,  40,  51,  62, 10, 10,  6.6,  48,   "M6", 3,  4, 2.5, 12],
  [25,  6, 3.969,  40,  51,  62, 10, 12,  6.6,  48,   "M6", 3,  4, 2.5, 12],
  [25, 10, 3.969,  40,  51,  62, 10, 12,  6.6,  48,   "M6", 3,  4, 2.5, 12],
  [32,  5, 3.175,  50,  65,  80, 12, 10,    9,  62,   "M6", 4,  5,   3, 12],
  [32,  6, 3.969,  50,  65,  80, 12, 12,    9,  62,   "M6", 4,  5,   3, 12],
  [32,  8, 5.556,  50,  65,  80, 12, 14,    9,  62,   "M6", 4,  5,   3, 20],
  [32, 10,     6,  50,  65,  80, 12, 16,    9,  62,   "M6", 4,  5,   3, 20],
  [40,  5, 3.175,  63,  78,  93, 14, 10,    9,  70, "M8x1", 4,  6, 3.5, 16],
  [40,  6, 3.969,  63,  78,  93, 14, 12,    9,  70, "M8x1", 4,  6, 3.5, 16],
  [40,  8, 5.556,  63,  78,  93, 14, 14,    9,  70, "M8x1", 4,  6, 3.5, 25],
  [40, 10,     6,  63,  78,  93, 14, 16,    9,  70, "M8x1", 4,  6, 3.5, 25],
  [40, 12,     6,  63,  78,  93, 14, 16,    9,  70, "M8x1", 4,  6, 3.5, 25],
  [50,  5, 3.175,  75,  93, 110, 16, 10,   11,  85, "M8x1", 4,  6, 3.5, 18],
  [50,  6, 3.969,  75,  93, 110, 16, 12,   11,  85, "M8x1", 4,  6, 3.5, 18],
  [50,  8, 5.556,  75,  93, 110, 16, 14,   11,  85, "M8x1", 4,  6, 3.5, 28],
  [50, 10,     6,  75,  93, 110, 16, 16,   11,  85, "M8x1", 4,  6, 3.5, 28],
  [50, 12,     6,  75,  93, 110, 16, 18,   11,  85, "M8x1", 4,  6, 3.5, 32],
  [50, 20, 7.938,  75,  93, 110, 16, 20,   11,  85, "M8x1", 4,  6, 3.5, 32],
  [63,  6, 3.969,  90, 108, 125, 18, 12,   11,  95, "M8x1", 5,  8,   4, 28],
  [63,  8, 5.556,  90, 108, 125, 18, 14,   11,  95, "M8x1", 5,  8,   4, 28],
  [63, 10,     6,  90, 108, 125, 18, 16,   11,  95, "M8x1", 5,  8,   4, 28],
  [63, 12, 7.938,  90, 108, 125, 18, 18,   11,  95, "M8x1", 5,  8,   4, 32],
  [63, 20, 9.525,  95, 115, 135, 20, 25, 13.5, 100, "M8x1", 5,  8,   4, 50],
  [80, 10,     6, 105, 125, 145, 20, 16, 13.5, 110, "M8x1", 5, 10, 4.5, 28],
  [80, 12, 7.938, 105, 125, 145, 20, 18, 13.5, 110, "M8x1", 5, 10, 4.5, 32],
  [80, 16, 9.525, 125, 145, 165, 25, 22, 13.5, 130, "M8x1", 5, 10, 4.5, 40],
  [80, 20, 9.525, 125, 145, 165, 25, 25, 13.5, 130, "M8x1", 5, 10, 4.5, 50],
];

const TYPES = ["K1", "K2", "K3", "K4", "C1", "C2", "C3"] as const;
type NutType = (typeof TYPES)[number];

const NEWTONS_PER_DAN = 10;

/** mm, printed once for all of K1 and C1. */
const BACKLASH = 0.02;

function flangeOf([
  d0,
  ,
  ,
  ,
  boltCircle,
  flange,
  flangeThickness,
  centringLength,
  holeDiameter,
  flats,
  lubeThread,
]: Size): Partial<Nut> {
  return {
    form: "flanged",
    flange,
    boltCircle,
    holes: flangeHoles(d0),
    holeDiameter,
    flangeThickness,
    flats,
    centringLength,
    lubeThread,
  };
}

function cylinderOf([, , , , , , , , , , , lubeHole, keyWidth, keyDepth, keyLength]: Size): Partial<Nut> {
  return { form: "cylindrical", lubeHole, keyWidth, keyDepth, keyLength };
}

function nutOf(type: NutType, row: Row): Nut {
  const [circuits, d0, lead, C, C0, singleR, doubleR, singleK, doubleK, L4, singleC, doubleC] = row;
  const size = SIZES.find((candidate) => candidate[0] === d0 && candidate[1] === lead) as Size;
  const [, , ball, body] = size;
  const flanged = type.startsWith("K");
  const preloaded = !type.endsWith("1");
  const double = preloaded && !type.endsWith("2");
  const name = `${circuits}VNB${type} ${sizeOf({ d0, lead })}`;
  const doubt = noteOf(
    circuits === 3 &&
      d0 === 80 &&
      lead === 16 &&
      "C is kept as printed, 7500 daN, though 80x20 has the same balls and 9800.",
    name === "3VNBK4 50x20" && "L4 is kept as printed, 106 mm, though its neighbours suggest 102.",
  );
  return {
    name,
    maker: "AVIA",
    series: type,
    d0,
    lead,
    starts: 1,
    circuits,
    ball,
    root: rootOf(d0, ball),
    C: C * NEWTONS_PER_DAN,
    C0: C0 * NEWTONS_PER_DAN,
    stiffness: preloaded ? (double ? doubleR : singleR) * NEWTONS_PER_DAN : undefined,
    backlash: preloaded ? 0 : BACKLASH,
    preload: preloaded ? "always" : "none",
    preloadLimit: PRELOAD_LIMIT,
    body,
    length: flanged ? (double ? doubleK : singleK) : double ? doubleC : singleC,
    otherDimensions: type === "K4" ? `L4 = ${L4}` : undefined,
    note: noteOf(double && "Double nut.", doubt),
    doubt,
    ...(flanged ? flangeOf(size) : cylinderOf(size)),
  };
}

export function aviaNuts(): Nut[] {
  return TYPES.flatMap((type) => ROWS.map((row) => nutOf(type, row)));
}
