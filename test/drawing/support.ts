import { printedCatalogue } from "../../src/cells/catalogue/catalogue";
import { readOrderCode } from "../../src/cells/catalogue/orderTerms";
import { readSupportBearing } from "../../src/cells/selection/bearingName";
import { orderRequest } from "../../src/core/drawing/requests";
import { screwOf } from "../../src/core/drawing/screw";
import type { Figure, Text } from "../../src/core/drawing/shapes";
import type { Mounting } from "../../src/core/screw/mounting";

export function screwFor(code: string, mounting?: Mounting, bearing?: string) {
  const order = readOrderCode(code, printedCatalogue());
  return screwOf(orderRequest(order, bearing ? readSupportBearing(bearing, "bearing") : undefined, mounting));
}

export function textsOf({ shapes }: Figure): Text[] {
  return shapes.flatMap((shape) => (shape.kind === "text" ? [shape] : shape.kind === "dimension" ? [shape.label] : []));
}

export function wordsOf(figure: Figure): string {
  return textsOf(figure)
    .map(({ text }) => text)
    .join(" ");
}

export function labelsOf({ shapes }: Figure): string[] {
  return shapes.flatMap((shape) => (shape.kind === "dimension" ? [shape.label.text] : []));
}
