import { type Arc, type Figure, type Layer, type Point, polar, type Shape, type Text } from "../../core/drawing/shapes";

/** Line widths in mm, after ISO 128. */
const STROKES: Readonly<Record<Layer, string>> = {
  outline: 'stroke-width="0.35"',
  thin: 'stroke-width="0.18"',
  centre: 'stroke-width="0.13" stroke-dasharray="6 1 1 1"',
  dimensions: 'stroke-width="0.15"',
  text: 'stroke="none" fill="currentColor"',
  frame: 'stroke-width="0.35"',
};

function short(value: number): number {
  return Number(value.toFixed(2));
}

function pair([x, y]: Point): string {
  return `${short(x)} ${short(-y)}`;
}

function escaped(words: string): string {
  return words.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ").replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** In two halves, since one arc of SVG cannot close a circle. */
function arcPath({ centre, radius, from, to }: Arc): string {
  const at = (degrees: number): string => pair(polar(centre, radius, degrees));
  const bend = `A${short(radius)} ${short(radius)} 0 0 0 `;
  return `M${at(from)}${bend}${at((from + to) / 2)}${bend}${at(to)}`;
}

function textElement({ text, at, size, isCentred, isUpright, isBold }: Text): string {
  const attributes = [
    `transform="translate(${pair(at)})${isUpright ? " rotate(-90)" : ""}"`,
    `font-size="${short(size)}"`,
    isCentred && 'text-anchor="middle"',
    isBold && 'font-weight="bold"',
  ];
  return `<text ${attributes.filter(Boolean).join(" ")}>${escaped(text)}</text>`;
}

function elements(shape: Shape): [Layer, string][] {
  if (shape.kind === "dimension") return [...shape.lines, shape.label].flatMap(elements);
  if (shape.kind === "text") return [["text", textElement(shape)]];
  const path = shape.kind === "arc" ? arcPath(shape) : `M${shape.points.map(pair).join("L")}`;
  return [[shape.layer, `<path d="${path}"/>`]];
}

/** Black on white whatever the theme, and true to size when printed at 100 %. */
export function svgOf({ shapes, box: { left, right, bottom, top }, description }: Figure): string {
  const all = shapes.flatMap(elements);
  const [x, y, width, height] = [left, -top, right - left, top - bottom].map(short);
  const groups = Object.entries(STROKES).map(([layer, stroke]) => {
    const drawn = all.filter(([on]) => on === layer).map(([, element]) => element);
    return `<g class="${layer}" ${stroke}>${drawn.join("")}</g>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="${x} ${y} ${width} ${height}" color="black" fill="none" stroke="currentColor" stroke-linecap="round" stroke-linejoin="round" font-family="Arial, Helvetica, 'Liberation Sans', sans-serif" text-rendering="geometricPrecision">`,
    `<title>${escaped(description)}</title>`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="white" stroke="none"/>`,
    ...groups,
    "</svg>\n",
  ].join("\n");
}
