import { shorten } from "../errors";
import { VERSION } from "../version";
import { describeEnd, type End, LEGEND, mm } from "./ends";
import { designationOf, holesRemark, notesOf } from "./notes";
import type { Screw } from "./screw";
import {
  boundsOf,
  type Box,
  type Figure,
  FONT,
  grown,
  moved,
  paragraph,
  type Point,
  rectangle,
  type Shape,
  text,
  widthOf,
} from "./shapes";
import { type Bar, barOf, endView, flangeView, screwView } from "./views";

/** A picture is an upright A4 for a worksheet, which prints it smaller. */
export const PAPERS = ["A4", "A3", "picture"] as const;
export type Paper = (typeof PAPERS)[number];

const SIZES: Readonly<Record<Paper, Point>> = { A4: [297, 210], A3: [420, 297], picture: [210, 297] };

/** Those of ISO 5455, and 1:2.5 and 1:4 for its wide step. */
const SCALES = [2, 1, 1 / 2, 1 / 2.5, 1 / 4, 1 / 5, 1 / 10, 1 / 20, 1 / 50];

/** mm of paper. */
const MARGIN = 10;
const PADDING = 2.5;
const GAP = 6;
const TITLE_BLOCK = { width: 88, row: 9, rows: 4 };
const LONGEST_TITLE = 120;

export const NOT_READY = "NOT READY TO MAKE";

function scaleName(scale: number): string {
  return scale > 1 ? `${scale}:1` : `1:${mm(1 / scale)}`;
}

function sizeOf(shapes: readonly Shape[]): Point {
  const { left, right, bottom, top } = boundsOf(shapes);
  return [right - left, top - bottom];
}

/** A view with its name above and its remarks below. */
function captioned(view: readonly Shape[], name: string, remarks: readonly string[], leastWidth: number): Shape[] {
  if (view.length === 0) return [];
  const { left, right, bottom, top } = boundsOf(view);
  const below =
    remarks.length > 0 ? paragraph(remarks.join(" "), [left, bottom - 1], Math.max(leastWidth, right - left)) : [];
  return [text(name, [left, top + 2.5], { isBold: true }), ...view, ...below];
}

/** Side by side, on their common axis. */
function inRow(views: readonly (readonly Shape[])[]): Shape[] {
  return views.reduce<Shape[]>((row, view) => {
    if (view.length === 0) return row;
    const left = row.length > 0 ? boundsOf(row).right + GAP : 0;
    return [...row, ...moved(view, [left - boundsOf(view).left, 0])];
  }, []);
}

/** At the largest scale that fits. */
function fitted(draw: (scale: number) => Shape[], [width, height]: Point): Shape[] {
  let shapes: Shape[] = [];
  for (const scale of SCALES) {
    shapes = draw(scale);
    const [across, down] = sizeOf(shapes);
    if (across <= width && down <= height) break;
  }
  return shapes;
}

function hungFrom(shapes: readonly Shape[], [x, y]: Point): Shape[] {
  const { left, top } = boundsOf(shapes);
  return moved(shapes, [x - left, y - top]);
}

function face({ nut }: Screw, scale: number): Shape[] {
  return captioned(flangeView(nut, scale), `Flange ${scaleName(scale)}`, [holesRemark(nut)], 30);
}

function drivenBar({ nut, plain, hasEnds }: Screw): Bar {
  return plain && hasEnds ? { diameter: nut.d0 } : barOf(nut);
}

function endDetails(screw: Screw, scale: number): Shape[][] {
  const { nut, driven, far, hasEnds } = screw;
  const name = (which: string): string => `${which} end ${scaleName(scale)}${hasEnds ? "" : ", no room"}`;
  return [
    captioned(endView(driven, drivenBar(screw), scale), name("Driven"), driven.remarks, 90),
    far ? captioned(endView(far, barOf(nut), scale, true), name("Far"), far.remarks, 42) : [],
  ];
}

function overall(screw: Screw, scale: number, width: number): Shape[] {
  // Room for the centre line's overhang and for a text beside the outermost dimension.
  return captioned(screwView(screw, scale, width - 18), `Screw ${scaleName(scale)}`, [], 0);
}

function views(screw: Screw, { left, right, bottom, top }: Box): Shape[] {
  const [width, height] = [right - left, top - bottom];
  const ends = fitted((scale) => inRow(endDetails(screw, scale)), [width, 0.56 * height]);
  const whole = fitted(
    (scale) => {
      const flange = face(screw, scale);
      return inRow([overall(screw, scale, width - (flange.length > 0 ? sizeOf(flange)[0] + GAP : 0)), flange]);
    },
    [width, height - sizeOf(ends)[1] - GAP / 2],
  );
  const spare = height - sizeOf(whole)[1] - sizeOf(ends)[1];
  return [...hungFrom(whole, [left, top - spare / 4]), ...hungFrom(ends, [left, bottom + sizeOf(ends)[1] + spare / 4])];
}

/** The warnings, the numbered notes and the legend, hanging from the origin. */
function noteColumn(screw: Screw, width: number, size: number): Shape[] {
  const shapes: Shape[] = [];
  const add = (words: string, mark = "", isBold = false): void => {
    const top = shapes.length > 0 ? boundsOf(shapes.slice(-1)).bottom - 0.6 : 0;
    const indent = mark ? 1.4 * size : 0;
    if (mark) shapes.push(...paragraph(mark, [0, top], indent, { size }));
    shapes.push(...paragraph(words, [indent, top], width - indent, { size, isBold }));
  };
  if (screw.faults.length > 0) add(`${NOT_READY}. ${screw.faults.join(" ")}`, "", true);
  notesOf(screw).forEach((note, index) => add(note, `${index + 1}.`));
  add(LEGEND);
  return shapes;
}

function notes(screw: Screw, { left, right, bottom, top }: Box): Shape[] {
  let [size, shapes] = [FONT, noteColumn(screw, right - left, FONT)];
  while (sizeOf(shapes)[1] > top - bottom) shapes = noteColumn(screw, right - left, (size *= 0.95));
  return moved(shapes, [left, top]);
}

/** With its bottom left corner at the origin. */
function titleBlock(screw: Screw, sheet: string): Shape[] {
  const { width, row } = TITLE_BLOCK;
  const title = shorten(
    (screw.request.title ?? "").replace(/[\s\p{Cc}]+/gu, " ").replace(/^ |,? $/g, ""),
    LONGEST_TITLE,
  );
  const rows: (readonly [label: string, value: string])[][] = [
    [
      ["Sheet", sheet],
      ["Program", `BallScrew ${VERSION}`],
    ],
    [
      ["Drawn, date", ""],
      ["Checked, date", ""],
    ],
    [["Project and axis", title]],
    [["Ball screw", designationOf(screw)]],
  ];
  return rows.flatMap((cells, level) =>
    cells.flatMap(([label, value], index) => {
      const cell = width / cells.length;
      const [left, bottom, isBold] = [index * cell, level * row, level === rows.length - 1];
      const size = Math.min(isBold ? 4 : FONT, (FONT * (cell - 3)) / widthOf(value, { isBold }));
      return [
        rectangle("frame", { left, right: left + cell, bottom, top: bottom + row }),
        text(label, [left + 1.5, bottom + row - 2.6], { size: 2.2 }),
        ...(value ? [text(value, [left + 1.5, bottom + 1.6], { size, isBold })] : []),
      ];
    }),
  );
}

function descriptionOf(screw: Screw): string {
  return `Drawing of ${designationOf(screw)}. Driven end, from its face: ${describeEnd(screw.driven)}`;
}

/** The sheet for the maker. A long screw is broken. */
export function paperDrawing(screw: Screw, paper: Paper): Figure {
  const [width, height] = SIZES[paper];
  const box = { left: 0, right: width, bottom: 0, top: height };
  const frame = grown(box, -MARGIN);
  const inside = grown(frame, -PADDING);
  const corner: Point = [frame.right - TITLE_BLOCK.width, frame.bottom];
  const notesTop = frame.bottom + 88;
  const [viewBox, noteBox] =
    width > height
      ? [
          { ...inside, right: corner[0] - PADDING },
          { ...inside, left: corner[0] + 1, bottom: frame.bottom + TITLE_BLOCK.rows * TITLE_BLOCK.row + PADDING },
        ]
      : [
          { ...inside, bottom: notesTop + PADDING },
          { ...inside, right: corner[0] - PADDING, top: notesTop },
        ];
  const shapes = [
    rectangle("frame", frame),
    ...views(screw, viewBox),
    ...notes(screw, noteBox),
    ...moved(
      titleBlock(screw, paper === "picture" ? "In mm; do not measure" : `Scales at ${paper}; sizes in mm`),
      corner,
    ),
  ];
  return { shapes, box, description: descriptionOf(screw) };
}

function figureOf(shapes: readonly Shape[], description: string): Figure {
  return { shapes, box: grown(boundsOf(shapes), 1), description };
}

/** For CAD: the whole screw at 1:1, with the face of its driven end at the origin and its axis along x. */
export function cadDrawing(screw: Screw): Figure {
  const { driven, far, hasEnds } = screw;
  const whole = screwView(screw, 1);
  const remarks = [`Driven end: ${driven.remarks.join(" ")}`, ...(far ? [`Far end: ${far.remarks.join(" ")}`] : [])];
  const ends = hasEnds ? remarks.flatMap((each, index) => paragraph(each, [0, -12 * index], 200)) : [];
  // The notes come last, since a CAD program may set them in a wider font.
  const below = [face(screw, 1), titleBlock(screw, "1:1; sizes in mm"), noteColumn(screw, 130, FONT)];
  const row = inRow(below.map((shapes) => hungFrom(shapes, [0, 0])));
  const above = ends.length > 0 ? [...whole, ...hungFrom(ends, [0, boundsOf(whole).bottom - GAP])] : whole;
  return figureOf([...above, ...hungFrom(row, [0, boundsOf(above).bottom - 2 * GAP])], descriptionOf(screw));
}

/** mm of paper that a narrow screen shows with legible figures. It resizes the views, so they name no scale. */
const SCREEN = 84;

/** One end, for a narrow screen. */
export function endFigure(end: End, bar: Bar, name: string, isFar = false): Figure {
  const scale = Math.min((SCREEN - 18) / end.length, 28 / bar.diameter);
  const shapes = captioned(endView(end, bar, scale, isFar), name, end.remarks, SCREEN);
  return figureOf(shapes, `${name}, in mm from its face: ${describeEnd(end)}`);
}

/** The views one by one, for a narrow screen. */
export function screenFigures(screw: Screw): Figure[] {
  const { nut, driven, far } = screw;
  const whole = fitted((scale) => screwView(screw, scale, SCREEN), [SCREEN + 18, SCREEN]);
  const flange = captioned(flangeView(nut, 32 / (nut.flange ?? 1)), "Flange", [holesRemark(nut)], SCREEN);
  return [
    figureOf(whole, `Drawing of ${designationOf(screw)}`),
    endFigure(driven, drivenBar(screw), "Driven end"),
    ...(far ? [endFigure(far, barOf(nut), "Far end", true)] : []),
    ...(flange.length > 0 ? [figureOf(flange, `The flange's face: ${holesRemark(nut)}`)] : []),
  ];
}
