import { notAvailable } from "../errors";
import { figure, listed, tidy } from "../figures";
import { _, inRange, MM, type RowOf, rowsOver, SIZE_RANGE, sparse, table, WORDS } from "./table";

const HOLE_COLUMNS = { ...SIZE_RANGE, size: MM, face: sparse(MM), preferred: WORDS };

export const CENTRE_HOLES = table({
  name: "centre holes",
  title: "60° centre holes, by shaft diameter",
  source: "PN-EN ISO 6411:2002",
  notes: ["The ranges are a guide. face is the diameter of a protected hole (form B) at the shaft's end face."],
  columns: HOLE_COLUMNS,
  // prettier-ignore
  lines: [
    [  0,   4,  0.5,    _, "no"],
    [  0, 6.3, 0.63,    _, "no"],
    [  0, 6.3,  0.8,    _, "no"],
    [6.3,  16,    1, 3.15, "yes"],
    [6.3,  16, 1.25,    4, "no"],
    [ 16,  32,  1.6,    5, "yes"],
    [ 16,  32,    2,  6.3, "yes"],
    [ 32,  56,  2.5,    8, "yes"],
    [ 32,  56, 3.15,   10, "yes"],
    [ 56,  80,    4, 12.5, "yes"],
    [ 56,  80,    5,   16, "no"],
    [ 80, 120,  6.3,   18, "yes"],
    [ 80, 120,    8, 22.4, "no"],
    [120,   _,   10,   28, "yes"],
  ],
});

export type CentreHole = RowOf<typeof HOLE_COLUMNS>;

export function centreHoles(diameter: number): CentreHole[] {
  return rowsOver(CENTRE_HOLES, diameter, "diameter");
}

/** The larger preferred size for a shaft's diameter in mm. None is preferred up to 6.3 mm. */
export function centreHoleAt(diameter: number): CentreHole | undefined {
  return CENTRE_HOLES.rows()
    .filter((hole) => inRange(diameter)(hole) && hole.preferred === "yes")
    .at(-1);
}

export function centreHole(diameter: number): CentreHole {
  const holes = centreHoles(diameter);
  const hole = centreHoleAt(diameter);
  if (hole) return hole;
  const others = `${listed(holes.map(({ size }) => size))} mm`;
  throw notAvailable(
    `no centre hole is preferred for a diameter of ${figure(diameter)} mm; the table allows ${others}`,
  );
}

/** Series 2. Every other one, from the first on, makes series 1. */
// prettier-ignore
const ALL_RADII = [
  0.1, 0.12, 0.16, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40,
  50, 63, 80, 100, 125, 160, 200, 250,
];

export const RADII = table({
  name: "radii",
  title: "Standard radii",
  source: "PN-M-02045:1982",
  notes: ["Series 1 is preferred."],
  columns: { "series 1": sparse(MM), "series 2": MM },
  lines: () => ALL_RADII.map((radius, index) => [index % 2 === 0 ? radius : _, radius]),
});

export type Rounding = "down" | "up" | "nearest";

/** In mm. Half-way between two, the nearest is the smaller, which clears its mating part. */
export function standardRadius(radius: number, series: 1 | 2, rounding: Rounding): number {
  const wanted = tidy(radius);
  const radii = RADII.rows().flatMap((row) => row[`series ${series}`] ?? []);
  const down = radii.filter((each) => each <= wanted).at(-1);
  const up = radii.find((each) => each >= wanted);
  if (down === undefined || up === undefined) {
    const span = `${radii[0]} to ${radii.at(-1)} mm`;
    throw notAvailable(`radius ${figure(wanted, 14)} mm is outside ${RADII.source}, which covers ${span}`);
  }
  return rounding === "up" || (rounding === "nearest" && wanted > tidy((down + up) / 2)) ? up : down;
}

const UNDERCUT_COLUMNS = { ...SIZE_RANGE, r: MM, a: MM, b: MM };

export const UNDERCUTS = table({
  name: "undercuts",
  title: "Undercuts of form C, by shaft diameter",
  source: "PN-M-02043:1958",
  notes: ["r is the radius, a the depth and b the width: b = r + √(a(2r − a)). Form C suits parts under varying load."],
  columns: UNDERCUT_COLUMNS,
  // prettier-ignore
  lines: [
    [10, 18,   1, 0.2, 1.6],
    [18, 30, 1.6, 0.3, 2.5],
    [30,  _, 2.5, 0.3, 3.7],
  ],
});

export type Undercut = RowOf<typeof UNDERCUT_COLUMNS>;

/** The table has none up to 10 mm. */
export function undercutAt(diameter: number): Undercut | undefined {
  return UNDERCUTS.rows().find(inRange(diameter));
}

export function undercut(diameter: number): Undercut {
  return rowsOver(UNDERCUTS, diameter, "diameter")[0];
}
