import type { Cell, Grid } from "../cells/values/cell";
import type { Declaration, ResultTable } from "./declaration";
import { CATALOGUE_FUNCTIONS } from "./declarations/catalogue";
import { DRIVE_FUNCTIONS } from "./declarations/drive";
import { LIFE_FUNCTIONS } from "./declarations/life";
import { LOAD_FUNCTIONS } from "./declarations/load";
import { OFFER_FUNCTIONS } from "./declarations/offers";
import { PURCHASING_FUNCTIONS } from "./declarations/purchasing";
import { READING_FUNCTIONS } from "./declarations/reading";
import { SELECTION_FUNCTIONS } from "./declarations/selection";
import { SPEED_FUNCTIONS } from "./declarations/speed";
import { STANDARDS_FUNCTIONS } from "./declarations/standards";
import { STIFFNESS_FUNCTIONS } from "./declarations/stiffness";
import { SUPPORT_FUNCTIONS } from "./declarations/support";
import { teachingFunctions } from "./declarations/teaching";
import { run } from "./runner";

const ENGINEERING_FUNCTIONS = [
  ...SPEED_FUNCTIONS,
  ...LIFE_FUNCTIONS,
  ...LOAD_FUNCTIONS,
  ...STIFFNESS_FUNCTIONS,
  ...DRIVE_FUNCTIONS,
  ...SUPPORT_FUNCTIONS,
  ...CATALOGUE_FUNCTIONS,
  ...PURCHASING_FUNCTIONS,
  ...READING_FUNCTIONS,
  ...OFFER_FUNCTIONS,
  ...SELECTION_FUNCTIONS,
  ...STANDARDS_FUNCTIONS,
];

/** Every worksheet function, in the order of the help. */
export const FUNCTIONS: readonly Declaration[] = [
  ...ENGINEERING_FUNCTIONS,
  ...teachingFunctions(ENGINEERING_FUNCTIONS),
];

/** Calls a worksheet function by name, so that the pane shows exactly what a cell would. */
export function evaluate(name: string, ...inputs: (Grid | Cell)[]): ResultTable {
  const declaration = FUNCTIONS.find((candidate) => candidate.name === name);
  if (!declaration) throw new Error(`There is no function ${name}`);
  return run(declaration, inputs);
}
