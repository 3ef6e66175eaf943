import { boundsOf, type Dimension, grown, type Line, line, overlap, type Point, polar, text, widthOf } from "./shapes";

/** A length along the axis, between two points of the outline. It goes below, on its tier or further out. */
export interface Along {
  readonly from: Point;
  readonly to: Point;
  readonly label: string;
  readonly tier: number;
}

/** A size across the axis. Its text stands above `clear`. */
export interface Across {
  readonly x: number;
  readonly half: number;
  readonly clear: number;
  readonly label: string;
}

export const ARROW = 2.2;
export const TEXT_GAP = 0.9;
export const OVERSHOOT = 1.2;
const TIER = 5.6;

/** Both arrowheads: inside where there is room for them. `heading` is from `a` to `b`, in degrees. */
function arrows(a: Point, b: Point, heading: number): Line[] {
  const isTight = Math.hypot(b[0] - a[0], b[1] - a[1]) < 2.4 * ARROW;
  return [a, b].flatMap((tip, index) => {
    const tail = heading + 180 * (index + Number(isTight));
    const head = line("dimensions", polar(tip, ARROW, tail - 12), tip, polar(tip, ARROW, tail + 12));
    return isTight ? [head, line("dimensions", tip, polar(tip, 1.4 * ARROW, tail))] : [head];
  });
}

type Span = readonly [left: number, right: number];

function spanOf({ from, to }: Along): Span {
  return from[0] < to[0] ? [from[0], to[0]] : [to[0], from[0]];
}

/** Between the extension lines, or else on the side where it meets the fewest other lines. */
function textSpan(length: Along, all: readonly Along[]): Span {
  const [left, right] = spanOf(length);
  const width = widthOf(length.label);
  if (width + 1 <= right - left) return [(left + right - width) / 2, (left + right + width) / 2];
  const before: Span = [left - 1 - width, left - 1];
  const after: Span = [right + 1, right + 1 + width];
  const clashes = ([start, end]: Span): number =>
    2 * all.flatMap(spanOf).filter((x) => x > start - 0.3 && x < end + 0.3).length +
    all.filter((other) => other.tier === length.tier && spanOf(other)[0] < end && spanOf(other)[1] > start).length;
  return clashes(after) < clashes(before) ? after : before;
}

/** Each length takes the first tier that is free, so that no text meets another. `below` is the outline's lowest y. */
export function lengthDimensions(lengths: readonly Along[], below: number): Dimension[] {
  const tiers = [...new Set(lengths.map(({ tier }) => tier))].sort();
  const size = (length: Along): number => spanOf(length)[1] - spanOf(length)[0];
  const taken: { tier: number; span: Span }[] = [];
  return [...lengths]
    .sort((a, b) => a.tier - b.tier || size(b) - size(a))
    .map((length) => {
      const [[left, right], [start, end]] = [spanOf(length), textSpan(length, lengths)];
      const span: Span = [Math.min(left, start - 0.4), Math.max(right, end + 0.4)];
      const meets = (other: Span): boolean => Math.min(span[1], other[1]) - Math.max(span[0], other[0]) > 1e-6;
      let tier = tiers.indexOf(length.tier);
      while (taken.some((other) => other.tier === tier && meets(other.span))) tier++;
      taken.push({ tier, span });
      const y = below - 1 - TIER * (tier + 1);
      const { from, to } = length;
      const lines = [
        ...[from, to].map((point) => line("dimensions", point, [point[0], y - OVERSHOOT])),
        line("dimensions", [span[0], y], [span[1], y]),
        ...arrows([left, y], [right, y], 0),
      ];
      const label = text(length.label, [(start + end) / 2, y + TEXT_GAP], { isCentred: true });
      return { kind: "dimension", from, to, through: [to[0], y], lines, label };
    });
}

/** Each text climbs its own line until it is clear of the others. */
export function diameterDimensions(sizes: readonly Across[]): Dimension[] {
  const placed: Dimension[] = [];
  for (const { x, half, clear, label: words } of sizes) {
    const width = widthOf(words);
    const labelAt = (y: number): Dimension["label"] =>
      text(words, [x - TEXT_GAP, y + width / 2], { isCentred: true, isUpright: true });
    const others = placed.map((other) => grown(boundsOf([other.label]), 0.3));
    let y = clear + 1.5;
    while (others.some((other) => overlap(other, boundsOf([labelAt(y)])))) y++;
    const [from, to]: [Point, Point] = [
      [x, -half],
      [x, half],
    ];
    const lines = [line("dimensions", from, [x, y + width]), ...arrows(from, to, 90)];
    placed.push({ kind: "dimension", from, to, through: to, lines, label: labelAt(y) });
  }
  return placed;
}
