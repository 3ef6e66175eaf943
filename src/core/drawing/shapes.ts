/** In mm of the paper, with y upwards. */
export type Point = readonly [x: number, y: number];

export const LAYERS = ["outline", "thin", "centre", "dimensions", "text", "frame"] as const;
export type Layer = (typeof LAYERS)[number];

export interface Line {
  readonly kind: "line";
  readonly layer: Layer;
  readonly points: readonly Point[];
}

/** Anticlockwise, in degrees from the x axis. */
export interface Arc {
  readonly kind: "arc";
  readonly layer: Layer;
  readonly centre: Point;
  readonly radius: number;
  readonly from: number;
  readonly to: number;
}

export interface Text {
  readonly kind: "text";
  readonly text: string;
  /** The middle of its baseline if it is centred, else the start. */
  readonly at: Point;
  readonly size: number;
  readonly isCentred?: boolean;
  /** Read from the right. */
  readonly isUpright?: boolean;
  readonly isBold?: boolean;
}

/** It measures from `from` to `to`, along a line through `through`. `lines` and `label` are how it looks. */
export interface Dimension {
  readonly kind: "dimension";
  readonly from: Point;
  readonly to: Point;
  readonly through: Point;
  readonly lines: readonly Line[];
  readonly label: Text;
}

export type Shape = Line | Arc | Text | Dimension;

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** Shapes on their paper, and what they show in words. */
export interface Figure {
  readonly shapes: readonly Shape[];
  readonly box: Box;
  readonly description: string;
}

/** The font's size, 8.5 pt, and the step from line to line. */
export const FONT = 3;
export const LEADING = 3.8;

export function line(layer: Layer, ...points: Point[]): Line {
  return { kind: "line", layer, points };
}

export function rectangle(layer: Layer, { left, right, bottom, top }: Box): Line {
  return line(layer, [left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]);
}

export function arc(layer: Layer, centre: Point, radius: number, from = 0, to = 360): Arc {
  return { kind: "arc", layer, centre, radius, from, to };
}

export function text(words: string, at: Point, style: Partial<Text> = {}): Text {
  return { kind: "text", text: words, at, size: FONT, ...style };
}

export function polar([x, y]: Point, radius: number, degrees: number): Point {
  const angle = (degrees * Math.PI) / 180;
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

/** In em, at least those of Arial. Any other sign counts as a whole em. */
const WIDTHS = new Map(
  Object.entries({
    " .,:;'!/fijltI": 0.28,
    "-()*r°": 0.4,
    cksvxyz: 0.5,
    "0123456789abdeghnopqu?": 0.56,
    "µ±×~+=·": 0.59,
    ABCDEFGHJKLNOPQRSTUVXYZØw: 0.78,
  }).flatMap(([signs, width]) => [...signs].map((sign) => [sign, width] as const)),
);

export function widthOf(words: string, { size = FONT, isBold }: Partial<Text> = {}): number {
  let ems = 0;
  for (const sign of words) ems += WIDTHS.get(sign) ?? 1;
  return ems * size * (isBold ? 1.1 : 1);
}

/** Lines of at most that width. A word that is longer is cut. */
export function wrapped(words: string, width: number, style?: Partial<Text>): string[] {
  const fits = (some: string): boolean => widthOf(some, style) <= width;
  const lines = [""];
  for (const word of words.split(/[\s\p{Cc}]+/u).filter(Boolean)) {
    (fits(word) ? [word] : [...word]).forEach((piece, index) => {
      const last = lines.pop() as string;
      const joined = last && index === 0 ? `${last} ${piece}` : last + piece;
      lines.push(...(fits(joined) ? [joined] : [last, piece]));
    });
  }
  return lines;
}

/** Wrapped text that hangs from its top left corner. */
export function paragraph(words: string, [left, top]: Point, width: number, style?: Partial<Text>): Text[] {
  const leading = (LEADING * (style?.size ?? FONT)) / FONT;
  return wrapped(words, width, style).map((each, index) => text(each, [left, top - (index + 0.8) * leading], style));
}

function cornersOf(shape: Shape): readonly Point[] {
  if (shape.kind === "line") return shape.points;
  if (shape.kind === "dimension") return [...shape.lines, shape.label].flatMap(cornersOf);
  if (shape.kind === "arc") {
    const { centre, radius, from, to } = shape;
    const quarters = [-90, 0, 90, 180, 270].filter((angle) => angle > from && angle < to);
    return [from, ...quarters, to].map((angle) => polar(centre, radius, angle));
  }
  const [x, y] = shape.at;
  const width = widthOf(shape.text, shape);
  const start = shape.isCentred ? -width / 2 : 0;
  const corner = (along: number, up: number): Point => (shape.isUpright ? [x - up, y + along] : [x + along, y + up]);
  return [corner(start, -0.22 * shape.size), corner(start + width, 0.78 * shape.size)];
}

export function boundsOf(shapes: readonly Shape[]): Box {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const shape of shapes) {
    for (const [x, y] of cornersOf(shape)) {
      if (x < box.left) box.left = x;
      if (x > box.right) box.right = x;
      if (y < box.bottom) box.bottom = y;
      if (y > box.top) box.top = y;
    }
  }
  return box;
}

export function grown({ left, right, bottom, top }: Box, by: number): Box {
  return { left: left - by, right: right + by, bottom: bottom - by, top: top + by };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

export function moved(shapes: readonly Shape[], [dx, dy]: Point): Shape[] {
  const move = ([x, y]: Point): Point => [x + dx, y + dy];
  const moveLine = (shape: Line): Line => ({ ...shape, points: shape.points.map(move) });
  const moveText = (shape: Text): Text => ({ ...shape, at: move(shape.at) });
  return shapes.map((shape) => {
    if (shape.kind === "line") return moveLine(shape);
    if (shape.kind === "text") return moveText(shape);
    if (shape.kind === "arc") return { ...shape, centre: move(shape.centre) };
    const { from, to, through, lines, label } = shape;
    const points = { from: move(from), to: move(to), through: move(through) };
    return { ...shape, ...points, lines: lines.map(moveLine), label: moveText(label) };
  });
}
