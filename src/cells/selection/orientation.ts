import { invalid } from "../../core/errors";
import { describeCell } from "../values/cell";
import { looksNumeric } from "../values/number";
import { vocabulary } from "../values/words";
import type { Spec } from "./spec";
import { cellOf, quantityOf, wordOf } from "./specValues";

const ORIENTATIONS = vocabulary({
  horizontal: "level, poziomo, горизонтально",
  vertical: "pionowo, вертикально",
  up: "upward, upwards, vertical up, w górę, do góry, вверх, вгору, угору",
  down: "downward, downwards, vertical down, w dół, do dołu, вниз, донизу",
});

const INCLINES = { horizontal: 0, vertical: 90, up: 90, down: -90 };

/** Degrees above the horizontal, on the way out. */
export function readIncline(spec: Spec): number {
  const word = wordOf(spec, "orientation", ORIENTATIONS.find);
  if (word) return INCLINES[word];
  const cell = cellOf(spec, "orientation");
  if (typeof cell === "string" && !looksNumeric(cell)) {
    throw invalid(
      `orientation must be "horizontal", "vertical", "up", "down" or an angle in degrees; got ${describeCell(cell)}`,
    );
  }
  return quantityOf(spec, "orientation", { least: -90, most: 90 });
}
