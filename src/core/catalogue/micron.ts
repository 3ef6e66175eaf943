import { tidy } from "../figures";
import type { FieldName } from "./fields";
import { estimatedBall, flangeHoles, noteOf, type Nut, rootOf, sizeOf } from "./nut";

// MICRON catalogue, one table per printed table and in its order: lengths in mm, ratings in kN.

type Printed = number | string | readonly number[];

/** A field of ours, or in brackets the printed symbol of a figure that only the drawing explains. "-" is another series' column. */
type Column = FieldName | `(${string})` | "lengths" | "-";

interface Series extends Pick<Nut, "preload" | "preloadLimit" | "form" | "starts" | "note"> {
  readonly series: string;
  readonly rows: readonly (readonly Printed[])[];
  readonly columns: readonly Column[];
  /** Whether the flange follows DIN 69051-5, which gives the number of holes. */
  readonly dinFlange?: boolean;
}

// prettier-ignore
const OMB01 = [
  [ 25,  5, "3+3",  80,  50, 12,  80,  65, 5.8, 11,  7,  6],
  [ 32,  5, "3+3",  80,  60, 16,  95,  75, 5.8, 14,  9,  8],
  [ 40,  5, "3+3",  80,  70, 20, 110,  88, 5.8, 17, 11, 10],
  [ 40, 10, "3+3", 130,  70, 20, 110,  88, 5.8, 17, 11, 10],
  [ 50,  5, "3+3",  80,  80, 20, 125, 100, 5.8, 17, 11, 10],
  [ 50, 10, "3+3", 130,  85, 24, 130, 105, 7.8, 19, 13, 12],
  [ 63, 10, "3+3", 130, 100, 24, 150, 124, 7.8, 19, 13, 12],
  [ 80, 10, "3+3", 130, 120, 28, 180, 148, 9.8, 26, 17, 16],
  [ 80, 20, "3+3", 240, 130, 28, 190, 158, 9.8, 26, 17, 16],
  [100, 10, "3+3", 130, 140, 28, 200, 168, 9.8, 26, 17, 16],
  [100, 20, "3+3", 240, 150, 28, 210, 178, 9.8, 26, 17, 16],
];

// prettier-ignore
const OMB10_15 = [
  [ 25,  5, "3+3",  50,  80, 44, 7.8, 16, 20, 4,  66,  50,  9,  9, 18,  8,  30,  60,  45,  "M8",  30, 18, 7.5, 10, 18],
  [ 32,  5, "3+3",  60,  80, 44, 7.8, 16, 20, 4,  90,  70, 11, 11, 18, 10,  40,  72,  55, "M10",  38, 18, 8.5, 13, 22],
  [ 40,  5, "3+3",  72,  80, 44, 7.8, 16, 20, 4, 100,  76, 13, 13, 18, 12,  50,  85,  66, "M12",  47, 18, 9.5, 12, 23],
  [ 40, 10, "3+3",  72, 130, 47, 7.8, 16, 20, 6, 100,  76, 13, 13, 18, 12,  50,  85,  66, "M12",  47, 18, 9.5, 12, 23],
  [ 50,  5, "3+3",  84,  80, 44, 9.8, 20, 20, 4, 110,  86, 13, 13, 18, 12,  60,  90,  70, "M12",  50, 18,  10, 12, 23],
  [ 50, 10, "3+3",  90, 130, 47, 9.8, 20, 20, 6, 114,  90, 13, 13, 18, 12,  60,  90,  70, "M12",  50, 18,  10, 12, 23],
  [ 63, 10, "3+3", 108, 130, 47, 9.8, 20, 24, 6, 144, 112, 17, 17, 18, 16,  70, 114,  90, "M16",  66, 18,  12, 21, 32],
  [ 80, 10, "3+3", 126, 130, 45,  12, 24, 24, 6, 150, 123, 17, 17, 20, 14,  90, 120,  95, "M16",  70, 15,  13, 17, 28],
  [ 80, 20, "3+3", 132, 240, 64,  12, 24, 30, 8, 182, 140, 22, 17, 24, 21, 100, 145, 115, "M20",  85, 24,  15, 23, 35],
  [100, 10, "3+3", 150, 130, 92,  12, 24, 30, 4, 212, 160, 26, 17, 19, 26, 110, 168, 135, "M24", 102, 19,  17, 30, 45],
  [100, 20, "3+3", 156, 240, 64,  12, 24, 30, 8, 220, 168, 26, 17, 24, 26, 110, 168, 135, "M24", 102, 24,  17, 30, 45],
];

// prettier-ignore
const OMB22 = [
  [16,  5, 4,  32,   "M30x1.5",  57.5, 16.5, 8.5, 10.5, "M6x1", 4,  10.1,  12.1],
  [20,  5, 4,  38,   "M35x1.5",  57.5, 16.5, 8.5, 10.5, "M6x1", 4,  14.8,  20.7],
  [25,  5, 5,  42,   "M40x1.5",  63.5,   17, 8.5, 10.5, "M6x1", 4,  20.4,  33.7],
  [25, 10, 6,  42,   "M40x1.5",    61,   17, 8.5,   10, "M6x1", 4,  19.9,  31.8],
  [32,  5, 5,  52,   "M48x1.5",  65.5,   19,  10, 10.5, "M6x1", 5,  23.3,  45.5],
  [32, 10, 4,  52,   "M48x1.5",    85,   19,  10,   12, "M6x1", 5,  33.8,    52],
  [40,  5, 5,  58,   "M56x1.5",  67.5,   19,  10,   12, "M8x1", 5,  26.3,  59.2],
  [40, 10, 5,  65,     "M60x2", 105.5,   27,  15,   13, "M8x1", 6,  78.6, 136.2],
  [50, 10, 6,  78,     "M72x2",   118,   29,  16,   13, "M8x1", 6,  97.8, 213.2],
  [63, 10, 6,  92,     "M85x2",   118,   29,  16,   13, "M8x1", 6, 109.7, 275.6],
  [80, 10, 6, 120, "M110x2-6e",   126,   34,  18, 15.5, "M8x1", 8, 121.9,   375],
  [80, 20, 5, 120, "M110x2-6e",   187,   39,  22,   18, "M8x1", 8, 213.7,   496],
];

/** The lengths, printed third, stand last here. */
// prettier-ignore
const OMB25_30_35 = [
  [ 16,  5,  28, 10,  48,  38,  5.5,  40,    44, "A", 10,    5, 5.5,  8, 14, 20, 4, 2.5, 1, [76, 87, 98]],
  [ 20,  5,  36, 10,  58,  47,  6.6,  44,    51, "A", 10,    5, 5.5,  8, 14, 20, 5,   3, 1, [76, 87, 98]],
  [ 25,  5,  40, 10,  62,  51,  6.6,  48,    55, "A", 10,    5,   6,  9, 14, 20, 5,   3, 1, [77, 88, 99]],
  [ 25, 10,  40, 16,  62,  51,  6.6,  48,    55, "A", 10,    5,   6,  9, 20, 20, 5,   3, 1, [107, 130]],
  [ 32,  5,  50, 10,  80,  65,    9,  62,    71, "A", 12,    6,   6,  9, 18, 20, 5,   3, 1, [79, 90, 101, 112, 122]],
  [ 32, 10,  50, 16,  80,  65,    9,  62,    71, "A", 12,    6,   6,  9, 26, 20, 5,   3, 2, [109, 132, 154]],
  [ 40,  5,  63, 10,  93,  78,    9,  70,  81.5, "B", 14,    7,   7, 10, 23, 20, 5,   3, 1, [94, 105, 116, 126]],
  [ 40, 10,  63, 16,  93,  78,    9,  70,  81.5, "B", 14,    7,   7, 10, 34, 20, 5,   3, 2, [141, 163, 184, 204]],
  [ 40, 20,  63, 25,  93,  78,    9,  70,  81.5, "B", 14,    7,   7, 10, 58, 20, 5,   3, 4, [168, 215]],
  [ 50,  5,  75, 10, 110,  93,   11,  85,  97.5, "B", 16,    8,   7, 11, 24, 20, 5,   3, 1, [96, 107, 118, 128]],
  [ 50, 10,  75, 16, 110,  93,   11,  85,  97.5, "B", 16,    8,   7, 11, 36, 20, 5,   3, 2, [143, 165, 186, 206]],
  [ 50, 20,  75, 25, 110,  93,   11,  85,  97.5, "B", 16,    8,   7, 11, 60, 20, 5,   3, 4, [220.5, 263.5, 305.5]],
  [ 63,  5,  90, 10, 125, 108,   11,  95,   110, "B", 18,    9,   7, 11, 24, 32, 6, 3.5, 1, [103, 114, 124, 134]],
  [ 63, 10,  90, 16, 125, 108,   11,  95,   110, "B", 18,    9,   7, 11, 35, 32, 6, 3.5, 2, [149, 171, 192, 213]],
  [ 63, 20,  95, 25, 135, 115, 13.5, 100, 117.5, "B", 20,   10,   9, 11, 64, 32, 6, 3.5, 4, [236.5, 280.5, 322.5]],
  [ 80, 10, 105, 16, 145, 125, 13.5, 110, 127.5, "B", 20,   10,   9, 12, 44, 32, 6, 3.5, 2, [155, 177, 198, 219, 242]],
  [ 80, 20, 125, 25, 165, 145, 13.5, 130, 147.5, "B", 25, 12.5,   9, 12, 64, 32, 6, 3.5, 2, [250.5, 293.5, 335.5, 376.5]],
  [100, 10, 125, 16, 165, 145, 13.5, 130, 147.5, "B", 22,   11,  10, 12, 44, 32, 8,   4, 2, [184, 205, 226, 249]],
  [100, 20, 150, 25, 202, 176, 17.5, 155, 178.5, "B", 30,   15,  10, 12, 64, 40, 8,   4, 4, [307.5, 349.5, 390.5]],
  [125, 10, 150, 16, 202, 176, 17.5, 155, 178.5, "B", 25, 12.5,  10, 12, 44, 32, 8,   4, 2, [187, 208, 229, 252]],
  [125, 20, 170, 25, 222, 196, 17.5, 175, 198.5, "B", 30,   15,  10, 12, 64, 40, 8,   4, 4, [307.5, 349.5, 390.5]],
];

// prettier-ignore
const OMB40_45 = [
  [16, 2.5, 3,    40,  28,     5,   9.6,  48,  38, 5.5,  40,   44, "A", 10,  8,    5, 5.5, 1, 4,  8, 4, 2, 14, 13],
  [16,   5, 3,  48.5,  28,   9.5,  10.9,  48,  38, 5.5,  40,   44, "A", 10, 10,    5, 5.5, 1, 4,  8, 4, 2, 20, 14],
  [20,   5, 3,  48.5,  36,  11.5,  15.5,  58,  47, 6.6,  44,   51, "A", 10, 10,    5, 5.5, 1, 4,  8, 5, 3, 20, 14],
  [25,   5, 3,    49,  40,  13.1,  20.2,  62,  51, 6.6,  48,   55, "A", 10, 10,    5,   6, 1, 4,  9, 5, 3, 20, 14],
  [25,  10, 6,  60.6,  40,  19.9,  31.8,  62,  51, 6.6,  48,   55, "A", 10, 10,    5,   6, 1, 4,  9, 5, 3, 20, 20],
  [32,   5, 4,    57,  50,  19.3,  36.3,  80,  65,   9,  62,   71, "A", 12, 10,    6,   6, 1, 4,  9, 5, 3, 20, 18],
  [32,  10, 3,    73,  50,  26.4,    39,  80,  65,   9,  62,   71, "A", 12, 16,    6,   6, 2, 4,  9, 5, 3, 20, 26],
  [40,   5, 5,    66,  63,  26.3,  59.2,  93,  78,   9,  70, 81.5, "B", 14, 10,    7,   7, 1, 4, 10, 5, 3, 20, 23],
  [40,  10, 4,  88.5,  63,  64.9,   109,  93,  78,   9,  70, 81.5, "B", 14, 16,    7,   7, 2, 4, 10, 5, 3, 20, 34],
  [50,   5, 5,    68,  75,  32.8,    74, 110,  93,  11,  85, 97.5, "B", 16, 10,    8,   7, 1, 5, 11, 5, 3, 20, 24],
  [50,  10, 4,    92,  75,  66.4, 134.3, 110,  93,  11,  85, 97.5, "B", 16, 16,    8,   7, 2, 5, 11, 5, 3, 20, 36],
  [63,  10, 5, 103.5,  90,  93.8, 229.7, 125, 108,  11,  95,  110, "B", 18, 16,    9,   7, 2, 5, 11, 6, 4, 32, 35],
  [80,  10, 6,   121, 105, 121.9, 374.9, 145, 125,  14, 110,  128, "B", 20, 16,   10,   9, 2, 5, 12, 6, 4, 32, 44],
  [80,  20, 4, 160.5, 125, 176.4, 396.7, 165, 145,  14, 130,  148, "B", 25, 25, 12.5,   9, 4, 5, 12, 6, 4, 32, 64],
];

// prettier-ignore
const OMB50 = [
  [16,  5, "2+2",    55,  28, 10,  48,  38,  5.5,  40,    44, "A", 10,    5,   "M6", 5.5, 1, 6.7, 7.2],
  [20,  5, "3+3",  68.5,  36, 10,  58,  47,  6.6,  44,    51, "A", 10,    5,   "M6", 5.5, 1,  12,  16],
  [25,  5, "3+3",  69.5,  40, 10,  62,  51,  6.6,  48,    55, "A", 10,    5,   "M6",   6, 1,  13,  20],
  [25, 10, "2+2",  83.5,  40, 16,  62,  51,  6.6,  48,    55, "A", 10,    5,   "M6",   6, 1,  10,  14],
  [32,  5, "4+4",    83,  50, 10,  80,  65,    9,  62,    71, "A", 12,    6,   "M6",   6, 1,  19,  36],
  [32, 10, "3+3", 105.5,  50, 16,  80,  65,    9,  62,    71, "A", 12,    6,   "M6",   6, 2,  26,  39],
  [40,  5, "5+5",    97,  63, 10,  93,  78,    9,  70,  81.5, "B", 14,    7, "M8x1",   7, 1,  26,  59],
  [40, 10, "4+4",   142,  63, 16,  93,  78,    9,  70,  81.5, "B", 14,    7, "M8x1",   7, 2,  54,  93],
  [50,  5, "5+5",   103,  75, 10, 110,  93,   11,  85,  97.5, "B", 16,    8, "M8x1",   7, 1,  27,  77],
  [50, 10, "3+3", 120.5,  75, 16, 110,  93,   11,  85,  97.5, "B", 16,    8, "M8x1",   7, 2,  54, 107],
  [50, 10, "4+4",   144,  75, 16, 110,  93,   11,  85,  97.5, "B", 16,    8, "M8x1",   7, 2,  69, 142],
  [50, 10, "5+5",   172,  75, 16, 110,  93,   11,  85,  97.5, "B", 16,    8, "M8x1",   7, 2,  84, 178],
  [63, 10, "5+5",   166,  90, 16, 125, 108,   11,  95,   110, "B", 18,    9, "M8x1",   7, 2,  94, 230],
  [80, 10, "6+6",   192, 105, 16, 145, 125, 13.5, 110, 127.5, "B", 20,   10, "M8x1",   9, 2, 115, 363],
  [80, 20, "3+3",   219, 125, 25, 165, 145, 13.5, 130, 147.5, "B", 25, 12.5, "M8x1",   9, 4, 133, 298],
];

// prettier-ignore
const OMB65 = [
  [20, 20, 3.6, 36, 20,  59,  44,  58,  47,  6.6, 10,   "M6",  5, "A",   14, 2, 11.5,  17.5],
  [25, 25, 3.6, 40, 20,  71,  48,  62,  51,  6.6, 10,   "M6",  5, "A", 15.5, 2,   13,  22.6],
  [32, 20, 5.6, 56, 25,  83,  68,  86,  71,    9, 12,   "M6",  6, "A",   17, 2, 47.2,  83.2],
  [32, 32, 5.6, 56, 35,  90,  68,  86,  71,    9, 12,   "M6",  6, "A", 21.5, 2, 46.2,  81.4],
  [40, 20, 5.6, 63, 25,  83,  70,  93,  78,    9, 14, "M8x1",  7, "B", 19.5, 2, 52.2, 103.6],
  [40, 40, 5.6, 70, 25, 104,  77, 100,  85,    9, 14, "M8x1",  7, "B",   21, 2, 59.7, 108.9],
  [50, 20, 5.6, 75, 16,  85,  85, 110,  93,   11, 16, "M8x1",  8, "B",   22, 2, 78.8, 188.7],
  [63, 20, 5.6, 95, 18,  86, 100, 135, 115, 13.5, 20, "M8x1", 10, "B",   24, 2,  103, 270.8],
];

const SIZE: Column[] = ["d0", "lead", "circuits"];
const BLOCK: Column[] = [...SIZE, "height", "length", "(l1)", "(d1)", "(h1)", "(l2)", "(n×d2)"];
const FLANGE: Column[] = ["flange", "boltCircle", "holeDiameter", "flats", "oneFlat", "flangeForm", "flangeThickness"];
const SINGLE_NUT: Column[] = [...SIZE, "length", "body", "C", "C0"];

function skipped(count: number): Column[] {
  return Array<Column>(count).fill("-");
}

const ALWAYS = { preload: "always", preloadLimit: 0.1 } as const;
const OPTIONAL = { preload: "optional", preloadLimit: 0.05 } as const;

// prettier-ignore
const SERIES: readonly Series[] = [
  {
    series: "OMB01", ...ALWAYS, form: "flanged", rows: OMB01, note: "Double nut in a housing, mainly for repairs; no wipers.",
    columns: [
      ...SIZE, "length", "body", "flangeThickness", "flange", "boltCircle", "(d3)", "counterbore", "holeDiameter",
      "counterboreDepth",
    ],
  },
  {
    series: "OMB10", ...ALWAYS, form: "block", rows: OMB10_15, note: "Double nut in a housing, mainly for repairs; no wipers.",
    columns: [...BLOCK, "width", "(l2)", "(d2)", "(d3)", "(k)", "(k1)", "(l4)"],
  },
  {
    series: "OMB15", ...ALWAYS, form: "block", rows: OMB10_15, note: "Double nut in a housing, mainly for repairs; no wipers.",
    columns: [...BLOCK, ...skipped(7), "width", "(l2)", "(d2)", "(l4)", "(k)", "(k1)", "(h2)", "(h3)"],
  },
  {
    series: "OMB22", ...OPTIONAL, form: "threaded", rows: OMB22, note: "The table's heads slipped; its columns are placed by their figures.",
    columns: [...SIZE, "body", "nutThread", "length", "nutThreadLength", "(L2)", "(L3)", "lubeThread", "(d1)", "C", "C0"],
  },
  ...["OMB25", "OMB30", "OMB35"].map((series): Series => ({
    series, ...ALWAYS, rows: OMB25_30_35, dinFlange: true,
    note: "Double nut. OMB25, 30 and 35 share one table, which does not tell which has the flange and which the keyway.",
    columns: [
      "d0", "lead", "body", "centringLength", ...FLANGE, "(L4)", "(L5)", "(L6)", "(L7)", "keyLength", "keyWidth",
      "keyDepth", "(h)", "lengths",
    ],
  })),
  {
    series: "OMB40", ...OPTIONAL, form: "cylindrical", rows: OMB40_45,
    columns: [...SINGLE_NUT, ...skipped(11), "(F)", "(L4)", "keyWidth", "keyDepth", "keyLength", "(l2)"],
  },
  {
    series: "OMB45", ...OPTIONAL, form: "flanged", rows: OMB40_45, dinFlange: true,
    columns: [...SINGLE_NUT, ...FLANGE, "centringLength", "(l2)", "(l3)", "(h)"],
  },
  {
    series: "OMB50", ...ALWAYS, form: "flanged", rows: OMB50, dinFlange: true, note: "Single nut, preloaded by a shift of its thread.",
    columns: [...SIZE, "length", "body", "centringLength", ...FLANGE, "(l)", "lubeThread", "(l3)", "(h)", "C", "C0"],
  },
  {
    series: "OMB65", ...OPTIONAL, form: "flanged", rows: OMB65, dinFlange: true, starts: 2,
    note: "The table's heads slipped; its columns are placed by their figures.",
    columns: [
      ...SIZE, "body", "centringLength", "length", "flats", "flange", "boltCircle", "holeDiameter", "flangeThickness",
      "lubeThread", "(L2)", "flangeForm", "(L3)", "(h)", "C", "C0",
    ],
  },
];

function inNewtons(kilonewtons: number | undefined): number | undefined {
  return kilonewtons === undefined ? undefined : tidy(kilonewtons * 1000);
}

function nutOf({ columns, dinFlange, note, ...common }: Omit<Series, "rows">, row: readonly Printed[]): Nut {
  const cells = columns.map((column, index) => [column, row[index]] as const);
  const printed = Object.fromEntries(cells.filter(([column]) => /^\w/.test(column)));
  const { lengths, ...fields } = printed as unknown as Pick<Nut, "d0" | "lead"> & Partial<Nut> & { lengths?: number[] };
  const { d0, lead, circuits, length, C, C0 } = fields;
  const others = cells
    .filter(([column]) => column.startsWith("("))
    .map(([symbol, value]) => `${symbol.slice(1, -1)} = ${value}`);
  const printedCircuits = circuits?.toString();
  // The loaded turns alone would leave less than 2 mm of the nut.
  const isCrowded = (parseFloat(printedCircuits ?? "0") * lead) / (common.starts ?? 1) + 2 > (length ?? Infinity);
  const doubt = noteOf(
    isCrowded && `${circuits} circuits are kept as printed, though they hardly fit in ${length} mm; ask MICRON.`,
  );
  const ball = estimatedBall(d0, lead);
  return {
    name: `${common.series} ${printedCircuits ? `${printedCircuits}-` : ""}${sizeOf(fields)}`,
    maker: "MICRON",
    starts: 1,
    ...common,
    ...fields,
    printedCircuits,
    circuits: printedCircuits ? parseFloat(printedCircuits) : undefined,
    ball,
    root: rootOf(d0, ball),
    C: inNewtons(C),
    C0: inNewtons(C0),
    backlash: common.preload === "always" ? 0 : undefined,
    holes: dinFlange ? flangeHoles(d0) : undefined,
    estimated: dinFlange ? "ball, root, holes" : "ball, root",
    otherDimensions: others.join("; "),
    note: noteOf(
      note,
      lengths && `Lengths by number of circuits: ${lengths.join(", ")} mm.`,
      C === undefined && "No load ratings are published.",
      "Ball and root diameter are estimated.",
      dinFlange && "The number of holes is that of DIN 69051-5.",
      fields.holeDiameter === 14 &&
        "Hole and one-flat width are kept as printed; they are 13.5 and 127.5 or 147.5 mm, rounded.",
      doubt,
    ),
    doubt,
  };
}

export function micronNuts(): Nut[] {
  return SERIES.flatMap(({ rows, ...series }) => rows.map((row) => nutOf(series, row)));
}
