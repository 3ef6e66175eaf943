import {
  BlockFlags,
  Colors,
  DimensionType,
  type DxfBlock,
  DxfWriter,
  LinearDimension,
  point2d,
  point3d,
  TextHorizontalAlignment,
  Units,
  type vec3_t,
} from "@tarikjabiri/dxf";
import { ARROW, OVERSHOOT, TEXT_GAP } from "../../core/drawing/dimensions";
import { mm } from "../../core/drawing/ends";
import {
  boundsOf,
  type Dimension,
  type Figure,
  FONT,
  type Layer,
  LAYERS,
  type Point,
  type Shape,
} from "../../core/drawing/shapes";

const COLOURS: Readonly<Record<Layer, number>> = {
  outline: Colors.White,
  thin: Colors.Cyan,
  centre: Colors.Red,
  dimensions: Colors.Green,
  text: Colors.White,
  frame: Colors.White,
};

/** CAD gives a text the height of its capitals. */
const CAPITALS = 0.716;
const DIMENSION_STYLE = "BALLSCREW";
const TEXT_PLACED_BY_HAND = 128;

/** The library has no option for these two flags, without which programs move the text or draw nothing. */
class DrawnDimension extends LinearDimension {
  protected override dimensionType: DimensionType = DimensionType.ReferencedByThis | TEXT_PLACED_BY_HAND;
}

function vector([x, y]: Point): vec3_t {
  return point3d(Number(x.toFixed(6)), Number(y.toFixed(6)), 0);
}

/** Breaks up what CAD would take for a control code, and keeps to ASCII, since programs guess the encoding. */
function cadText(words: string): string {
  const plain = words
    .replace(/%(?=%)/g, "% ")
    .replace(/\^/g, "^ ")
    .replace(/\\(?=[UM]\+)/gi, "\\ ");
  const coded = plain.replaceAll("Ø", "%%c").replaceAll("±", "%%p").replaceAll("°", "%%d");
  return coded.replace(/[^ -~]/g, (sign) => `\\U+${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`);
}

function add(block: DxfBlock, shape: Exclude<Shape, Dimension>, layer: Layer): void {
  const options = { layerName: layer.toUpperCase() };
  if (shape.kind === "text") {
    const at = vector(shape.at);
    const centred = { horizontalAlignment: TextHorizontalAlignment.Center, secondAlignmentPoint: at };
    const style = { ...options, ...(shape.isCentred && centred), rotation: shape.isUpright ? 90 : 0 };
    block.addText(at, Number(mm(CAPITALS * shape.size)), cadText(shape.text), style);
  } else if (shape.kind === "line") {
    const points = shape.points.map(vector);
    const [first, second, third] = points;
    if (first && second && !third) block.addLine(first, second, options);
    else
      block.addLWPolyline(
        points.map(({ x, y }) => ({ point: point2d(x, y) })),
        options,
      );
  } else if (shape.to - shape.from === 360) {
    block.addCircle(vector(shape.centre), shape.radius, options);
  } else {
    block.addArc(vector(shape.centre), shape.radius, (shape.from + 360) % 360, shape.to, options);
  }
}

/** Some programs draw a dimension from its points, others show its block: it gets both. */
function addDimension(dxf: DxfWriter, { from, to, through, lines, label }: Dimension, blockName: string): void {
  const block = dxf.blocks.addBlock(blockName, dxf.document.objects, false);
  block.flags = BlockFlags.AnonymousBlock;
  for (const part of [...lines, label]) add(block, part, "dimensions");
  const measured = Math.abs(label.isUpright ? to[1] - from[1] : to[0] - from[0]);
  const { left, right, bottom, top } = boundsOf([label]);
  const options = {
    layerName: "DIMENSIONS",
    styleName: DIMENSION_STYLE,
    blockName,
    angle: label.isUpright ? 90 : 0,
    definitionPoint: vector(through),
    middlePoint: vector([(left + right) / 2, (bottom + top) / 2]),
    ActualMeasurement: Number(mm(measured)),
    // "<>" stands for the measured size, so the figure follows the geometry when that is stretched.
    text: cadText(label.text.replace(/[\d.]+/, (size) => (size === mm(measured) ? "<>" : size))),
  };
  dxf.modelSpace.addEntity(new DrawnDimension(vector(from), vector(to), options));
}

/** AutoCAD 2007's format, in millimetres. */
export function dxfOf({ shapes, box }: Figure): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable("$MEASUREMENT", { 70: 1 });
  dxf.setVariable("$EXTMIN", { 10: box.left, 20: box.bottom, 30: 0 });
  dxf.setVariable("$EXTMAX", { 10: box.right, 20: box.top, 30: 0 });
  dxf.document.styleStandard.fontFileName = "arial.ttf";
  dxf.addLType("CENTER", "Centre ____ _ ____", [6, -1, 1, -1]);
  for (const layer of LAYERS)
    dxf.addLayer(layer.toUpperCase(), COLOURS[layer], layer === "centre" ? "CENTER" : "Continuous");

  const sizes = { DIMTXT: CAPITALS * FONT, DIMASZ: ARROW, DIMGAP: TEXT_GAP, DIMEXE: OVERSHOOT, DIMEXO: 0, DIMSCALE: 1 };
  // Text above its line and along it, with a decimal point and no trailing zeros.
  const manner = { DIMTAD: 1, DIMTIH: 0, DIMTOH: 0, DIMTOFL: 1, DIMDEC: 3, DIMZIN: 8, DIMDSEP: 46, DIMLUNIT: 2 };
  Object.assign(dxf.addDimStyle(DIMENSION_STYLE), sizes, manner);
  // LibreCAD takes the style from the header alone.
  for (const [name, value] of Object.entries(sizes)) dxf.setVariable(`$${name}`, { 40: value });
  for (const [name, value] of Object.entries(manner)) dxf.setVariable(`$${name}`, { 70: value });

  shapes.forEach((shape, index) => {
    if (shape.kind === "dimension") addDimension(dxf, shape, `*D${index}`);
    else add(dxf.modelSpace, shape, shape.kind === "text" ? "text" : shape.layer);
  });
  return dxf.stringify();
}
