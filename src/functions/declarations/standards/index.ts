import type { Declaration } from "../../declaration";
import { ACCURACY_FUNCTIONS } from "./accuracy";
import { DRAWING_FUNCTIONS } from "./drawing";
import { FIT_FUNCTIONS } from "./fits";
import { PART_FUNCTIONS } from "./parts";
import { SHAFT_FUNCTIONS } from "./shafts";
import { SOURCE_TABLE } from "./sourceTable";

export const STANDARDS_FUNCTIONS: readonly Declaration[] = [
  ...ACCURACY_FUNCTIONS,
  ...SHAFT_FUNCTIONS,
  ...PART_FUNCTIONS,
  ...FIT_FUNCTIONS,
  ...DRAWING_FUNCTIONS,
  SOURCE_TABLE,
];
