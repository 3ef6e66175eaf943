import fc from "fast-check";
import { printedNuts } from "../../src/core/catalogue/makers";
import type { Nut } from "../../src/core/catalogue/nut";
import { checkOrder } from "../../src/core/catalogue/order";
import { cadDrawing, PAPERS, paperDrawing } from "../../src/core/drawing/pages";
import { orderRequest } from "../../src/core/drawing/requests";
import { type Screw, screwOf } from "../../src/core/drawing/screw";
import { boundsOf, type Figure, grown, overlap } from "../../src/core/drawing/shapes";
import { type Mounting, MOUNTINGS } from "../../src/core/screw/mounting";
import { SUPPORT_BEARINGS } from "../../src/core/standards/supportBearings";
import { textsOf } from "./support";

const NUTS = printedNuts();

function ordered(nut: Nut, travel: number, forEnds: number) {
  const threadLength = Math.ceil(nut.length ?? nut.d0) + travel;
  return checkOrder({ nut, hand: "right", accuracy: "P3", threadLength, length: threadLength + forEnds });
}

function modelFlaws({ steps, length, thread, driven, hasEnds, request: { order } }: Screw): string[] {
  const flaws = steps.flatMap(({ name, from, to, diameter }, index) => [
    Math.abs(from - (steps[index - 1]?.to ?? 0)) > 0.002 && `${name} does not begin where the last step ends`,
    !(to > from && diameter > 0) && `${name} has no size`,
    diameter > order.nut.d0 && `${name} is thicker than the screw`,
  ]);
  const journal = driven.steps[0];
  return [
    ...flaws,
    (steps.at(-1)!.to !== order.length || length !== order.length) && "the steps miss the overall length",
    Math.abs(thread.to - thread.from - order.threadLength) > 0.002 && "the thread misses its length",
    hasEnds && driven.keyway !== undefined && 2 + driven.keyway.length > journal.to && "the keyway leaves its journal",
  ].filter((flaw) => flaw !== false);
}

function figureFlaws(figure: Figure, margin: number): string[] {
  const texts = textsOf(figure);
  const boxes = texts.map((text) => boundsOf([text]));
  const [all, frame] = [boundsOf(figure.shapes), grown(figure.box, 0.001 - margin)];
  const isInside =
    all.left >= frame.left && all.right <= frame.right && all.bottom >= frame.bottom && all.top <= frame.top;
  return [
    ...(isInside ? [] : ["it leaves the frame"]),
    ...texts.flatMap(({ text }, index) => [
      ...(/undefined|NaN|Infinity|\d{8}/.test(text) ? [`"${text}" is no figure`] : []),
      ...texts
        .slice(0, index)
        .flatMap((other, at) => (overlap(boxes[index], boxes[at]) ? [`"${text}" on "${other.text}"`] : [])),
    ]),
  ];
}

/** At 1:1, a dimension's figure is the distance between its points. */
function untrueDimensions({ shapes }: Figure): string[] {
  return shapes.flatMap((shape) => {
    if (shape.kind !== "dimension" || shape.label.text.includes("?")) return [];
    const along = shape.label.isUpright ? 1 : 0;
    const measured = Math.abs(shape.to[along] - shape.from[along]);
    const written = Number(/[\d.]+/.exec(shape.label.text)![0]);
    return Math.abs(measured - written) < 0.002 ? [] : [`"${shape.label.text}" measures ${measured}`];
  });
}

function flawsOf(screw: Screw, paper: (typeof PAPERS)[number]): string[] {
  const cad = cadDrawing(screw);
  const flaws = [
    modelFlaws(screw),
    figureFlaws(paperDrawing(screw, paper), 10),
    figureFlaws(cad, 0),
    untrueDimensions(cad),
  ];
  return flaws.flat().map((flaw) => `${screw.nut.name}, ${screw.length} long, ${paper}: ${flaw}`);
}

test.each([
  ["short", (nut: Nut) => ordered(nut, 0, 3 * nut.d0 + 20)],
  ["long", (nut: Nut) => ordered(nut, 60 * nut.d0, 6 * nut.d0)],
])("every printed nut is drawn on a %s screw", (_, orderOf) => {
  expect(NUTS).toHaveLength(551);
  const screws = NUTS.map((nut, index) => screwOf(orderRequest(orderOf(nut), undefined, MOUNTINGS[index % 4])));
  expect(screws.filter(({ hasEnds }) => hasEnds).length).toBeGreaterThan(400);
  expect(screws.flatMap((screw, index) => flawsOf(screw, PAPERS[index % 3]))).toEqual([]);
});

test("any lengths, bearing, mounting and title give a sound drawing", () => {
  const bearingsFor = (nut: Nut) =>
    SUPPORT_BEARINGS.rows().filter(({ bore }) => bore >= 0.8 * Math.min(nut.d0, 100) - 4 && bore <= nut.root - 1);
  const drawings = fc.record({
    nut: fc.constantFrom(...NUTS),
    travel: fc.oneof(fc.nat(60), fc.nat(12_000)),
    forEnds: fc.oneof(fc.nat(400), fc.nat(3000)),
    mounting: fc.constantFrom<Mounting>(...MOUNTINGS),
    paper: fc.constantFrom(...PAPERS),
    pick: fc.nat(),
    title: fc.string({ unit: "grapheme", maxLength: 200, size: "max" }),
  });
  fc.assert(
    fc.property(drawings, ({ nut, travel, forEnds, mounting, paper, pick, title }) => {
      const bearings = bearingsFor(nut);
      const bearing = bearings[pick % (bearings.length + 1)];
      const request = orderRequest(ordered(nut, travel, forEnds), bearing, mounting);
      const drive = bearing && Math.floor(0.7 * bearing.bore);
      expect(flawsOf(screwOf({ ...request, drive, title }), paper)).toEqual([]);
    }),
    { seed: 15, numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
  );
});
