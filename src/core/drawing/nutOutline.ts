import type { Nut } from "../catalogue/nut";
import type { Step } from "./ends";
import type { Point } from "./shapes";

/** The nut's envelope from the side, its flange first, or `undefined` where the figures do not give its shape. */
export function nutSteps({ form, length, body, height, flange, flangeThickness }: Nut): Step[] | undefined {
  const across = form === "block" ? height : body;
  if (!form || !length || !across) return undefined;
  if (form !== "flanged") return [{ name: "body", from: 0, to: length, diameter: across }];
  if (!flange || !flangeThickness || flangeThickness >= length) return undefined;
  return [
    { name: "flange", from: 0, to: flangeThickness, diameter: flange },
    { name: "body", from: flangeThickness, to: length, diameter: across },
  ];
}

/** The corners of steps around the axis y = 0, at `scale` units per mm. */
export function silhouette(steps: readonly Step[], scale: number): Point[] {
  const upper = steps.flatMap(({ from, to, diameter }): Point[] => [
    [scale * from, (scale * diameter) / 2],
    [scale * to, (scale * diameter) / 2],
  ]);
  return [...upper, ...upper.map(([x, y]): Point => [x, -y]).reverse()];
}

/** Degrees from the flats' direction, on either side of the axis: patterns 1 and 2 of DIN 69051-5. */
const HOLE_ANGLES: Readonly<Record<number, readonly number[]>> = { 6: [-45, 0, 45], 8: [-45, -15, 15, 45] };

/** In degrees from the x axis, with the flats upright. None where the pattern is not known. */
export function holeAngles({ holes = 0, isOwn }: Nut): number[] {
  return isOwn ? [] : (HOLE_ANGLES[holes] ?? []).flatMap((angle) => [90 + angle, 270 + angle]);
}

/** mm across the flange's two flats. MICRON prints them for every form, but form A is round. */
export function acrossFlats({ flats, flange = 0, flangeForm }: Nut): number | undefined {
  return flangeForm !== "A" && flats !== undefined && flats < flange ? flats : undefined;
}
