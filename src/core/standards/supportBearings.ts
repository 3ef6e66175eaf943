import { tidy } from "../figures";
import { _, type Column, type Entry, MM, NEWTON_METRES, NEWTONS, type RowOf, sparse, table, WORDS } from "./table";

/** IBC's static safety for such bearings, where the maker prints no permitted load. */
const STATIC_SAFETY = 2.5;

/** Our own estimate of a preload that is not printed, as a share of Ca. NSK's are 8 to 12 %. */
const PRELOAD_SHARE = 0.07;

type Unprinted = number | undefined;

// prettier-ignore
type InaSize = readonly [
  bore: number, outerZKLN: number, outerZKLF: Unprinted, width: number, Ca: number, C0a: number, stiffness: number,
  speed2Z: number, drag2Z: number, speed2RS: Unprinted, drag2RS: Unprinted,
];

/** ZKLF is ZKLN with a flange. 2Z has gap seals, 2RS lip seals. */
// prettier-ignore
const INA: readonly InaSize[] = [
  [ 10,  34,   _, 20,  14700,  18800,  325, 8600, 0.06, 4600, 0.12],
  [ 12,  42,  55, 25,  18600,  24700,  375, 7600, 0.08, 3800, 0.16],
  [ 15,  45,  60, 25,  19600,  28000,  400, 7000,  0.1, 3500,  0.2],
  [ 17,  47,  62, 25,  20700,  31000,  450, 6600, 0.12, 3300, 0.24],
  [ 20,  52,  68, 28,  28500,  47000,  650, 5400, 0.15, 3000,  0.3],
  [ 25,  57,  75, 28,  30500,  55000,  750, 4700,  0.2, 2600,  0.4],
  [ 30,  62,  80, 28,  32000,  64000,  850, 4300, 0.25, 2200,  0.5],
  [ 30,  72, 100, 38,  65000, 108000,  950, 4000,  0.4, 2100,  0.8],
  [ 35,  72,  90, 34,  45000,  89000,  900, 3800,  0.3, 2000,  0.6],
  [ 40,  75, 100, 34,  47500, 101000, 1000, 3300, 0.35, 1800,  0.7],
  [ 40,  90, 115, 46,  79000, 149000, 1200, 3100, 0.65, 1600,  1.3],
  [ 50,  90, 115, 34,  51000, 126000, 1250, 3000, 0.45, 1500,  0.9],
  [ 50, 110, 140, 54, 125000, 250000, 1400, 2500,  1.3, 1200,  2.6],
  [ 60, 110, 145, 45,  93000, 214000, 1300, 3000,    1,    _,    _],
  [ 70, 120, 155, 45,  97000, 241000, 1450, 2800,  1.2,    _,    _],
  [ 80, 130, 165, 45, 100000, 265000, 1600, 2700,  1.4,    _,    _],
  [ 90, 150, 190, 55, 149000, 395000, 1700, 2300,  2.3,    _,    _],
  [100, 160, 200, 55, 154000, 435000, 1900, 2150,  2.6,    _,    _],
];

// prettier-ignore
type NskPair = readonly [
  bore: number, outer: number, width: number, Ca: number, permitted: number, preload: number, stiffness: number,
  speed: number, drag: number,
];

// prettier-ignore
const NSK: readonly NskPair[] = [
  [15,  47, 30, 21900, 18620, 2150,  750, 6000, 0.14],
  [17,  47, 30, 21900, 18620, 2150,  750, 6000, 0.14],
  [20,  47, 30, 21900, 18620, 2150,  750, 6000, 0.14],
  [25,  62, 30, 28500, 28350, 3150, 1000, 4500, 0.23],
  [30,  62, 30, 29200, 30100, 3350, 1030, 4300, 0.24],
  [35,  72, 30, 31000, 35000, 3800, 1180, 3600, 0.28],
  [40,  72, 30, 31500, 36400, 3900, 1230, 3600, 0.28],
  [40,  90, 40, 59000, 62650, 5000, 1320, 3000, 0.48],
  [45,  75, 30, 33000, 39900, 4100, 1270, 3200, 0.29],
  [45, 100, 40, 61500, 69300, 5900, 1520, 2600, 0.58],
  [50, 100, 40, 63000, 72800, 6100, 1570, 2600,  0.6],
  [55, 100, 40, 63000, 72800, 6100, 1570, 2600,  0.6],
  [55, 120, 40, 67500, 86100, 6650, 1810, 2200, 0.64],
  [60, 120, 40, 67500, 86100, 6650, 1810, 2200, 0.64],
];

// prettier-ignore
const THK: readonly (readonly [types: string, bore: number, Ca: number, permitted: number, stiffness: number])[] = [
  ["EK FK BK", 10,  6080,  3100,  65],
  ["EK FK BK", 12,  6660,  3250,  88],
  ["EK FK BK", 15,  7600,  4000, 100],
  ["BK",       17, 13700,  5850, 125],
  ["EK FK",    20, 17900,  9500, 170],
  ["BK",       20, 12700,  7550, 140],
  ["FK BK",    25, 20200, 11500, 190],
  ["FK BK",    30, 28000, 16300, 195],
  ["BK",       35, 37200, 21900, 255],
  ["BK",       40, 44100, 27100, 270],
];

/** N, for a bearing whose preload is not printed. */
export function estimatedPreload(rating: number): number {
  return tidy(PRELOAD_SHARE * rating);
}

function inaLines([bore, plain, flanged, width, Ca, C0a, stiffness, ...seals]: InaSize): Entry[][] {
  const figures = [width, Ca, C0a, C0a / STATIC_SAFETY, estimatedPreload(Ca), stiffness];
  const sealings = [["2RS", seals[2], seals[3]] as const, ["2Z", seals[0], seals[1]] as const];
  return [["ZKLN", plain] as const, ["ZKLF", flanged] as const].flatMap(([type, outer]) =>
    sealings.flatMap(([seal, speed, drag]) =>
      outer && speed
        ? [[`${type}${bore}${outer}-${seal}-XL`, "INA", bore, outer, ...figures, speed, drag, "permitted, preload"]]
        : [],
    ),
  );
}

const STIFFNESS: Column<number> = { unit: "N/µm" };
const RPM: Column<number> = { unit: "rpm" };

// prettier-ignore
const COLUMNS = {
  name: WORDS, maker: WORDS, bore: MM, outer: sparse(MM), width: sparse(MM), Ca: NEWTONS, C0a: sparse(NEWTONS),
  permitted: NEWTONS, preload: NEWTONS, stiffness: STIFFNESS, speed: sparse(RPM),
  drag: sparse(NEWTON_METRES), estimated: sparse(WORDS),
};

export const SUPPORT_BEARINGS = table({
  name: "support bearings",
  title: "Bearings for the fixed end of a screw",
  source: "our copies of INA's, NSK's and THK's catalogues",
  notes: [
    "The figures are not from the newest editions: confirm them with the maker before ordering.",
    "INA's are as HIWIN's catalogue BS-08-2 prints them. Nine sizes agree with Rexroth's R310 3301, but for the 10 % more Ca of the XL design. Their permitted load is C0a/2.5, as IBC advises.",
    "NSK's are for a DF pair, from two of its own catalogues. The permitted load is 0.7 of its limiting load.",
    "THK's are housed units, from its general catalogue. HIWIN permits only 60 to 72 % of that load in its like units.",
    "Where no preload is printed, 7 % of Ca is our own estimate.",
  ],
  columns: COLUMNS,
  lines: () => [
    ...INA.flatMap(inaLines),
    ...NSK.map(([bore, outer, width, Ca, ...rest]) => [
      `${bore}TAC${outer}B DF`,
      "NSK",
      bore,
      outer,
      width,
      Ca,
      _,
      ...rest,
    ]),
    ...THK.flatMap(([types, bore, Ca, permitted, stiffness]) =>
      types
        .split(" ")
        .map((type) => [
          type + bore,
          "THK",
          bore,
          _,
          _,
          Ca,
          _,
          permitted,
          estimatedPreload(Ca),
          stiffness,
          _,
          _,
          "preload",
        ]),
    ),
  ],
});

/** In mm, N, N/µm, rpm and N·m. */
export type SupportBearing = RowOf<typeof COLUMNS>;
