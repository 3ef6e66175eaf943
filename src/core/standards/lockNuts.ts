import { notAvailable } from "../errors";
import { tidy } from "../figures";
import { MM, NOTE, type RowOf, rowsAt, type Table, table, WORDS } from "./table";

/** Name, thread diameter and pitch, then contact, outer, width, slotWidth and slotDepth, all in mm. */
// prettier-ignore
const NUT_LINES: readonly (readonly [string, number, number, ...number[]])[] = [
  [ "KM 0",  10, 0.75, 13.5,  18,  4,  3,   2],
  [ "KM 1",  12,    1,   17,  22,  4,  3,   2],
  [ "KM 2",  15,    1,   21,  25,  5,  4,   2],
  [ "KM 3",  17,    1,   24,  28,  5,  4,   2],
  [ "KM 4",  20,    1,   26,  32,  6,  4,   2],
  [ "KM 5",  25,  1.5,   32,  38,  7,  5,   2],
  [ "KM 6",  30,  1.5,   38,  45,  7,  5,   2],
  [ "KM 7",  35,  1.5,   44,  52,  8,  5,   2],
  [ "KM 8",  40,  1.5,   50,  58,  9,  6, 2.5],
  [ "KM 9",  45,  1.5,   56,  65, 10,  6, 2.5],
  ["KM 10",  50,  1.5,   61,  70, 11,  6, 2.5],
  ["KM 11",  55,    2,   67,  75, 11,  7,   3],
  ["KM 12",  60,    2,   73,  80, 11,  7,   3],
  ["KM 13",  65,    2,   79,  85, 12,  7,   3],
  ["KM 14",  70,    2,   85,  92, 12,  8, 3.5],
  ["KM 15",  75,    2,   90,  98, 13,  8, 3.5],
  ["KM 16",  80,    2,   95, 105, 15,  8, 3.5],
  ["KM 17",  85,    2,  102, 110, 16,  8, 3.5],
  ["KM 18",  90,    2,  108, 120, 16, 10,   4],
  ["KM 19",  95,    2,  113, 125, 17, 10,   4],
  ["KM 20", 100,    2,  120, 130, 18, 10,   4],
  ["KM 21", 105,    2,  126, 140, 18, 12,   5],
  ["KM 22", 110,    2,  133, 145, 19, 12,   5],
  ["KM 23", 115,    2,  137, 150, 19, 12,   5],
  ["KM 24", 120,    2,  138, 155, 20, 12,   5],
  ["KM 25", 125,    2,  148, 160, 21, 12,   5],
  ["KM 26", 130,    2,  149, 165, 21, 12,   5],
  ["KM 27", 135,    2,  160, 175, 22, 14,   6],
];

// prettier-ignore
const NUT_COLUMNS = {
  name: WORDS, thread: WORDS, d: MM, pitch: MM, contact: MM, outer: MM, width: MM, slotWidth: MM, slotDepth: MM,
  washer: WORDS,
};

export const LOCK_NUTS = table({
  name: "lock nuts",
  title: "Bearing lock nuts",
  source: "the KM lock nut table",
  notes: ["As printed, contact is d1, outer d3, width B, slotWidth p and slotDepth q."],
  columns: NUT_COLUMNS,
  lines: () =>
    NUT_LINES.map(([name, d, pitch, ...sizes]) => [
      name,
      `M${d}x${pitch}`,
      d,
      pitch,
      ...sizes,
      name.replace("KM", "MB"),
    ]),
});

const WASHER_COLUMNS = { name: WORDS, d: MM, contact: MM, outer: MM, width: MM, tabWidth: MM, m: MM, note: NOTE };

export const LOCK_WASHERS = table({
  name: "lock washers",
  title: "Tab washers for bearing lock nuts",
  source: "the MB lock washer table",
  notes: ["As printed, contact is d1, outer d2, width L and tabWidth e. m is the opening that the inner tab leaves."],
  columns: WASHER_COLUMNS,
  // prettier-ignore
  lines: [
    [ "MB 0",  10, 13.5,  21,    1,  3,   8.5],
    [ "MB 1",  12,   17,  25,    1,  3,  10.5],
    [ "MB 2",  15,   21,  28,    1,  4,  13.5],
    [ "MB 3",  17,   24,  32,    1,  4,  15.5],
    [ "MB 4",  20,   26,  36,    1,  4,  18.5],
    [ "MB 5",  25,   32,  42, 1.25,  5,    23],
    [ "MB 6",  30,   38,  49, 1.25,  5,  27.5],
    [ "MB 7",  35,   44,  57, 1.25,  6,  32.5],
    [ "MB 8",  40,   50,  62, 1.25,  6,  37.5],
    [ "MB 9",  45,   56,  69, 1.25,  6,  42.5],
    ["MB 10",  50,   61,  74, 1.25,  6,  47.5],
    ["MB 11",  55,   67,  81, 1.25,  8,  52.5, "m is printed 52.2."],
    ["MB 12",  60,   73,  86,  1.5,  8,  57.5],
    ["MB 13",  65,   79,  92,  1.5,  8,  62.5],
    ["MB 14",  70,   85,  98,  1.5,  8,  66.5],
    ["MB 15",  75,   90, 104,  1.5,  8,  71.5],
    ["MB 16",  80,   95, 112, 1.75, 10,  76.5],
    ["MB 17",  85,  102, 119, 1.75, 10,  81.5],
    ["MB 18",  90,  108, 126, 1.75, 10,  86.5],
    ["MB 19",  95,  113, 133, 1.75, 10,  91.5],
    ["MB 20", 100,  120, 142, 1.75, 12,  96.5],
    ["MB 21", 105,  126, 145, 1.75, 12, 100.5],
    ["MB 22", 110,  133, 154, 1.75, 12, 105.5],
    ["MB 23", 115,  137, 159,    2, 12, 110.5],
    ["MB 24", 120,  138, 164,    2, 14,   115],
    ["MB 25", 125,  148, 170,    2, 14,   120],
    ["MB 26", 130,  149, 175,    2, 14,   125],
    ["MB 27", 135,  160, 185,    2, 14,   130],
    ["MB 28", 140,  160, 194,    2, 16,   135],
    ["MB 29", 145,  172, 202,    2, 16,   140],
    ["MB 30", 150,  171, 205,    2, 16,   145],
    ["MB 31", 155,  182, 212,  2.5, 16, 147.5],
    ["MB 32", 160,  182, 217,  2.5, 18,   154],
    ["MB 33", 165,  193, 222,  2.5, 18, 157.5],
    ["MB 34", 170,  193, 232,  2.5, 18,   164],
    ["MB 36", 180,  203, 242,  2.5, 20,   174],
    ["MB 38", 190,  214, 252,  2.5, 20,   184],
    ["MB 40", 200,  226, 262,  2.5, 20,   194],
    ["MB 44", 220,  250, 292,    3, 24,   213],
    ["MB 48", 240,  270, 312,    3, 24,   233],
    ["MB 52", 260,  300, 342,    3, 28,   253],
    ["MB 56", 280,  320, 362,    3, 28,   273],
  ],
});

export type LockNut = RowOf<typeof NUT_COLUMNS>;
export type LockWasher = RowOf<typeof WASHER_COLUMNS>;

/** A nut and its washer by their shaft's diameter in mm, by the thread on it, or by the number in their names. */
export type LockSize = { readonly d: number; readonly pitch?: number } | { readonly number: number };

function numberOf({ name }: { name: string }): number {
  return Number(name.slice("KM ".length));
}

function ofSize<R extends { name: string; d: number }>(from: Table<R>, size: LockSize): R {
  if ("d" in size) {
    const [row] = rowsAt(from, "d", size.d, "diameter");
    const nut = LOCK_NUTS.rows().find(({ d }) => d === row.d);
    if (size.pitch === undefined || size.pitch === nut?.pitch) return row;
    const offered = nut ? `; ${nut.name} has ${nut.thread}` : "";
    throw notAvailable(`no lock nut in ${LOCK_NUTS.source} has the thread M${size.d}x${size.pitch}${offered}`);
  }
  const rows = from.rows();
  const next = rows.find((row) => numberOf(row) >= size.number);
  if (next && numberOf(next) === size.number) return next;
  const before = rows.filter((row) => numberOf(row) < size.number).at(-1)?.name;
  const nearest = next ? `its neighbours are ${before} and ${next.name}` : `the largest is ${before}`;
  throw notAvailable(`size ${size.number} is not in ${from.source}; ${nearest}`);
}

/** The opening of a nut, in mm (ISO 68-1). */
export function minorDiameter(diameter: number, pitch: number): number {
  return tidy(diameter - 1.0825 * pitch);
}

export function lockNut(size: LockSize): LockNut {
  return ofSize(LOCK_NUTS, size);
}

export function lockWasher(size: LockSize): LockWasher {
  return ofSize(LOCK_WASHERS, size);
}
