import type { Cell, Grid } from "../../src/cells/values/cell";
import { records } from "../support/functions";

export const NUT = "4VNBK1 40x10";
export const DUTY = [
  [8000, 100, 20],
  [4000, 500, 50],
  [-1000, 1500, 30],
];
export const SPEC = "length=1200; mounting=2-1; life=20000";

/** CHECK's rows by their names. */
export function checks(name: string, duty: Grid, spec: Grid | Cell, catalogue?: Grid) {
  return Object.fromEntries(records("CHECK", name, duty, spec, catalogue).map((row) => [row.check, row]));
}
