import { vocabulary } from "../values/words";
import type { Spec } from "./spec";
import { AXIS_KEYS } from "./specKeys";
import { cellOf } from "./specValues";

const SCOPES = vocabulary({
  screw: "nut, śruba, винт, гвинт",
  axis: "whole axis, oś, cała oś, ось, вся ось, вісь, уся вісь",
});

/** A key of the whole axis asks for it too, so that none is ever ignored. */
export function asksForAxis(spec: Spec): boolean {
  return SCOPES.read(cellOf(spec, "scope"), "scope") === "axis" || AXIS_KEYS.some((key) => spec.has(key));
}
