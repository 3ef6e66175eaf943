import type { Nut } from "../catalogue/nut";
import { KEY_MARGIN } from "../standards/steppedEnd";
import { type Across, type Along, diameterDimensions, lengthDimensions } from "./dimensions";
import { type End, keywayLabel, type Length, mm, PROPOSED, rootLabel, type Step, UNKNOWN } from "./ends";
import { acrossFlats, holeAngles, nutSteps } from "./nutOutline";
import type { Screw } from "./screw";
import { arc, type Layer, line, type Point, polar, type Shape } from "./shapes";

/** From mm along the screw to the paper. It may mirror, and may leave a piece out. */
interface Projection {
  readonly x: (along: number) => number;
  readonly scale: number;
}

/** What a view shows, before its dimensions have found their places. */
interface Parts {
  readonly shapes?: readonly Shape[];
  readonly lengths?: readonly Along[];
  readonly diameters?: readonly Across[];
}

/** On the paper, mm: the gap of a break, the least thread beside it, and the centre line's overhang. */
const BREAK = 2.5;
const STUB = 8;
const OVERHANG = 4;

function dimensioned(parts: readonly Parts[], below: number): Shape[] {
  const lengths = parts.flatMap((part) => part.lengths ?? []);
  return [
    ...parts.flatMap((part) => part.shapes ?? []),
    ...lengthDimensions(lengths, below),
    ...diameterDimensions(parts.flatMap((part) => part.diameters ?? [])),
  ];
}

function halfAt(steps: readonly Step[], along: number): number {
  return Math.max(0, ...steps.filter(({ from, to }) => from <= along && along <= to).map((step) => step.diameter / 2));
}

/** A thread is drawn by convention: thick on its crests, thin on its root. */
function flanks({ from, to, diameter, core }: Step, { x, scale }: Projection): Shape[] {
  const pair = (layer: Layer, size: number): Shape[] =>
    [1, -1].map((side) => line(layer, [x(from), (side * scale * size) / 2], [x(to), (side * scale * size) / 2]));
  return [...pair("outline", diameter), ...(core ? pair("thin", core) : [])];
}

function edge(steps: readonly Step[], along: number, { x, scale }: Projection): Shape {
  const half = scale * halfAt(steps, along);
  return line("outline", [x(along), -half], [x(along), half]);
}

function edges(steps: readonly Step[], projection: Projection): Shape[] {
  return [...new Set(steps.flatMap(({ from, to }) => [from, to]))].map((along) => edge(steps, along, projection));
}

function breakLine(x: number, half: number): Shape {
  const zigzag: Point[] = [
    [x, -1.2],
    [x - 1, -0.5],
    [x + 1, 0.5],
    [x, 1.2],
  ];
  return line("thin", [x, -half - 1.5], ...zigzag, [x, half + 1.5]);
}

function centreLine(a: number, b: number): Shape {
  return line("centre", [Math.min(a, b) - OVERHANG, 0], [Math.max(a, b) + OVERHANG, 0]);
}

/** The symbol of ISO 6411 for a centre hole that stays in the finished part. */
function centreHole({ x }: Projection): Shape {
  const [face, outwards] = [x(0), Math.sign(x(0) - x(1))];
  return line("thin", [face + 2.6 * outwards, 1.5], [face, 0], [face + 2.6 * outwards, -1.5]);
}

function keywayShapes({ keyway }: End, { x, scale }: Projection): Shape[] {
  if (!keyway) return [];
  const radius = (scale * keyway.width) / 2;
  const [left, right] = [x(KEY_MARGIN) + radius, x(KEY_MARGIN + keyway.length) - radius];
  return [
    arc("outline", [left, 0], radius, 90, 270),
    arc("outline", [right, 0], radius, -90, 90),
    ...[radius, -radius].map((y) => line("outline", [left, y], [right, y])),
  ];
}

function measured(lengths: readonly Length[], heightAt: (along: number) => number, { x, scale }: Projection): Along[] {
  const foot = (along: number): Point => [x(along), -scale * heightAt(along)];
  return lengths.map(({ from, to, label, tier }) => ({ from: foot(from), to: foot(to), label, tier }));
}

function endDimensions(end: End, projection: Projection): Parts {
  const { steps, keyway } = end;
  const { x, scale } = projection;
  const clear = (scale * Math.max(...steps.map(({ diameter }) => diameter))) / 2;
  const across = (along: number, size: number, label: string): Across => ({
    x: x(along),
    half: (scale * size) / 2,
    clear,
    label,
  });
  const keyEnds = keyway ? [KEY_MARGIN, KEY_MARGIN + keyway.length] : [];
  const diameters = steps.flatMap(({ from, to, diameter, label }) =>
    label ? [across(from + (to - from) * (keyway && from === 0 ? 0.7 : 0.5), diameter, label)] : [],
  );
  return {
    lengths: measured(end.lengths, (along) => (keyEnds.includes(along) ? 0 : halfAt(steps, along)), projection),
    diameters: keyway
      ? [...diameters, across(KEY_MARGIN + keyway.width / 2, keyway.width, keywayLabel(keyway))]
      : diameters,
  };
}

/** The screw behind an end: by its root alone where that is all that is known. */
export interface Bar {
  readonly diameter: number;
  readonly core?: number;
  readonly label?: string;
}

export function barOf(nut: Nut): Bar {
  return { diameter: nut.d0, core: nut.root, label: rootLabel(nut) };
}

/** An end by itself, with a stub of the screw. The far end has its face on the right. */
export function endView(end: End, bar: Bar, scale: number, isFar = false): Shape[] {
  const projection = { x: (along: number) => (isFar ? -scale : scale) * along, scale };
  const stub = { ...bar, name: "screw", from: end.length, to: end.length + STUB / scale };
  const steps = [...end.steps, stub];
  const [half, cut] = [(scale * bar.diameter) / 2, projection.x(stub.to)];
  const shapes = [
    ...steps.flatMap((step) => flanks(step, projection)),
    ...steps.map(({ from }) => edge(steps, from, projection)),
    ...keywayShapes(end, projection),
    breakLine(cut, half),
    centreLine(0, cut),
    centreHole(projection),
  ];
  const root = { x: projection.x(stub.to - 3.5 / scale), half: (scale * (bar.core ?? bar.diameter)) / 2, clear: half };
  const diameters = bar.label && !isFar ? [{ ...root, label: bar.label }] : [];
  return dimensioned([{ shapes }, endDimensions(end, projection), { diameters }], -half);
}

/** The nut may stand anywhere on the thread. It is drawn near the driven end, which leaves one long piece to break. */
function placedNut({ nut, thread }: Screw, scale: number): Step[] {
  const free = thread.to - thread.from - (nut.length ?? 0);
  const start = thread.from + Math.min(free / 2, Math.round(STUB / scale));
  return free < 0
    ? []
    : (nutSteps(nut) ?? []).map((step) => ({ ...step, from: start + step.from, to: start + step.to }));
}

type Piece = readonly [from: number, to: number];

/** What to leave out of the plain part and of the thread behind the nut, to get the screw into `width` of paper. */
function breaksOf(screw: Screw, nutEnd: number, scale: number, width: number): Piece[] {
  const stub = STUB / scale;
  const pieces: Piece[] = [[nutEnd + stub, screw.thread.to - stub]];
  if (screw.plain) pieces.push([screw.plain.from + stub / 2, screw.plain.to - stub / 2]);
  let excess = screw.length - width / scale;
  return pieces.flatMap(([from, to]): Piece[] => {
    const hidden = Math.min(to - from, excess + BREAK / scale);
    if (excess <= 0 || hidden <= BREAK / scale) return [];
    excess -= hidden - BREAK / scale + 1e-9;
    return [[(from + to - hidden) / 2, (from + to + hidden) / 2]];
  });
}

function without(step: Step, [from, to]: Piece): Step[] {
  if (to <= step.from || from >= step.to) return [step];
  const sides = [
    { ...step, to: from },
    { ...step, from: to },
  ];
  return sides.filter((side) => side.to > side.from);
}

function mainLengths({ request, driven, far, hasEnds, thread, plain, length }: Screw, withEnds: boolean): Length[] {
  const isKnown = request.bearing.width !== undefined || !hasEnds;
  const ours = (size: number): string => (isKnown ? mm(size) + PROPOSED : UNKNOWN);
  const lengths = [
    { from: thread.from, to: thread.to, label: mm(request.order.threadLength), tier: 2 },
    { from: 0, to: length, label: request.order.length === undefined ? UNKNOWN : mm(length), tier: 3 },
  ];
  // One link of the chain stays open: the ends' own views give their lengths.
  if (plain && hasEnds) lengths.push({ from: plain.from, to: plain.to, label: ours(plain.to - plain.from), tier: 1 });
  if (withEnds || !hasEnds) return lengths;
  const reference = (from: number, to: number): Length => ({ from, to, label: `(${ours(to - from)})`, tier: 2 });
  return [...lengths, reference(0, driven.length), ...(far && !plain ? [reference(thread.to, length)] : [])];
}

/** The whole screw with its nut: broken to `width` where one is given, and else with the ends' dimensions too. */
export function screwView(screw: Screw, scale: number, width?: number): Shape[] {
  const { nut, steps, thread, driven, far, hasEnds, length } = screw;
  const housing = placedNut(screw, scale);
  const nutPiece: Piece = [housing[0]?.from ?? thread.from, housing.at(-1)?.to ?? thread.from];
  const breaks = width === undefined ? [] : breaksOf(screw, nutPiece[1], scale, width);
  const skipped = (along: number): number =>
    breaks.reduce((sum, [from, to]) => (along >= to ? sum + scale * (to - from) - BREAK : sum), 0);
  const projection = { x: (along: number) => scale * along - skipped(along), scale };
  const { x } = projection;
  const mirrored = { x: (along: number) => x(length - along), scale };
  const visible = [nutPiece, ...breaks].reduce((left, piece) => left.flatMap((step) => without(step, piece)), steps);
  const half = (scale * nut.d0) / 2;
  const shapes = [
    ...[...visible, ...housing].flatMap((step) => flanks(step, projection)),
    ...edges(steps, projection),
    ...edges(housing, projection),
    ...breaks.flat().map((along) => breakLine(x(along), half)),
    ...(hasEnds ? [...keywayShapes(driven, projection), centreHole(projection), centreHole(mirrored)] : []),
    centreLine(0, x(length)),
  ];

  const [flange] = housing.filter(({ name }) => name === "flange");
  const nutLengths: Length[] = [
    ...(flange ? [{ from: flange.from, to: flange.to, label: mm(flange.to - flange.from), tier: 0 }] : []),
    ...(housing[0] ? [{ from: nutPiece[0], to: nutPiece[1], label: mm(nutPiece[1] - nutPiece[0]), tier: 1 }] : []),
  ];
  const isWhole = width === undefined;
  const lengths = [...nutLengths, ...mainLengths(screw, isWhole)];
  const sign = nut.form === "block" ? "" : "Ø";
  const across = (along: number, size: number, label: string, clear = (scale * size) / 2): Across => ({
    x: x(along),
    half: (scale * size) / 2,
    clear,
    label,
  });
  const behind = Math.min(STUB / scale, thread.to - nutPiece[1]);
  const diameters = [
    ...housing.map(({ from, to, diameter }) => across((from + to) / 2, diameter, sign + mm(diameter))),
    across(nutPiece[1] + 0.6 * behind, nut.d0, `Ø${nut.d0}`),
    ...(isWhole ? [across(thread.to - 0.3 * behind, nut.root, rootLabel(nut), half)] : []),
  ];
  const all = [...steps, ...housing];
  const ends = isWhole && hasEnds ? [endDimensions(driven, projection), far ? endDimensions(far, mirrored) : {}] : [];
  const parts = { shapes, diameters, lengths: measured(lengths, (along) => halfAt(all, along), projection) };
  return dimensioned([parts, ...ends], (-scale * Math.max(...all.map(({ diameter }) => diameter))) / 2);
}

/** The flange's face with its holes; nothing for a nut without a known flange. */
export function flangeView(nut: Nut, scale: number): Shape[] {
  const { flange, boltCircle, holeDiameter, form } = nut;
  if (form !== "flanged" || !flange) return [];
  const centre: Point = [0, 0];
  const radius = (diameter: number): number => (scale * diameter) / 2;
  const flats = acrossFlats(nut);
  const corner = flats === undefined ? 0 : (Math.acos(flats / flange) * 180) / Math.PI;
  const rim = (degrees: number): Point => polar(centre, radius(flange), degrees);
  const [reach, side] = [radius(flange) + 2, radius(flats ?? flange) + 2];
  const shapes: Shape[] = [
    ...[0, 180].map((turn) => arc("outline", centre, radius(flange), turn + corner, turn + 180 - corner)),
    ...(flats ? [0, 180].map((turn) => line("outline", rim(turn - corner), rim(turn + corner))) : []),
    arc("outline", centre, radius(nut.d0)),
    line("centre", [-side, 0], [side, 0]),
    line("centre", [0, -reach], [0, reach]),
  ];
  const lengths: Along[] = flats ? [{ from: rim(180 + corner), to: rim(-corner), label: mm(flats), tier: 0 }] : [];
  if (boltCircle) {
    const circle = radius(boltCircle);
    shapes.push(arc("centre", centre, circle));
    lengths.push({ from: [-circle, 0], to: [circle, 0], label: `Ø${mm(boltCircle)}`, tier: 1 });
    for (const angle of holeDiameter ? holeAngles(nut) : []) {
      shapes.push(arc("outline", polar(centre, circle, angle), radius(holeDiameter ?? 0)));
    }
  }
  return dimensioned([{ shapes, lengths }], -radius(flange));
}
