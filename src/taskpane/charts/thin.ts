import type { Point } from "./diagram";

/** About one for each pixel of a chart in the pane. */
const STRIPS = 250;

/**
 * At most four points for each strip of the x axis, in their own order: the leftmost, the rightmost, the lowest and
 * the highest. So a peak of one sample is still drawn.
 */
export function thinned(points: readonly Point[], strips = STRIPS): readonly Point[] {
  if (points.length <= 4 * strips) return points;
  const least = points.reduce((x, point) => Math.min(x, point.x), Infinity);
  const width = points.reduce((x, point) => Math.max(x, point.x), -Infinity) - least || 1;
  const kept = new Map<number, Record<"left" | "right" | "low" | "high", Point>>();
  for (const point of points) {
    const strip = Math.min(strips - 1, Math.floor((strips * (point.x - least)) / width));
    const ends = kept.get(strip);
    if (!ends) {
      kept.set(strip, { left: point, right: point, low: point, high: point });
      continue;
    }
    if (point.x < ends.left.x) ends.left = point;
    if (point.x >= ends.right.x) ends.right = point;
    if (point.y < ends.low.y) ends.low = point;
    if (point.y > ends.high.y) ends.high = point;
  }
  const chosen = new Set([...kept.values()].flatMap((ends) => Object.values(ends)));
  return points.filter((point) => chosen.has(point));
}
