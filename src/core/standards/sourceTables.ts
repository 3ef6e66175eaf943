import {
  CLASSES_ACROSS_STANDARDS,
  GREATEST_LENGTHS,
  LEAD_TOLERANCES,
  LEAD_VARIATIONS,
  UNINSPECTED_ENDS,
} from "./accuracy";
import { BEARINGS } from "./bearings";
import { BOLT_SIZES } from "./bolts";
import { AVIA_DRAG_TOLERANCES, MICRON_DRAG_TOLERANCES } from "./dragTolerance";
import { FACTOR_TABLES } from "./factorTables";
import { FELT_SEALS } from "./feltSeals";
import { KEY_LENGTHS, KEYWAYS } from "./keys";
import { HOLE_LIMITS, NUT_LIMITS, SHAFT_LIMITS } from "./limits";
import { LOCK_NUTS, LOCK_WASHERS } from "./lockNuts";
import { MATERIALS, OILS } from "./materials";
import { AVIA_RUNOUTS, MICRON_RUNOUTS } from "./runouts";
import { AVIA_SCREW_ENDS, MICRON_SCREW_ENDS } from "./screwEnds";
import { SHAFT_ENDS } from "./shaftEnds";
import { SUPPORT_BEARINGS } from "./supportBearings";
import type { Table } from "./table";
import { CENTRE_HOLES, RADII, UNDERCUTS } from "./turning";

/** Every table of the sources but the nuts, in the order of a drawing: the screw, its ends, its fits and bolts. */
export const SOURCE_TABLES: readonly Table[] = [
  LEAD_TOLERANCES,
  LEAD_VARIATIONS,
  CLASSES_ACROSS_STANDARDS,
  UNINSPECTED_ENDS,
  GREATEST_LENGTHS,
  AVIA_RUNOUTS,
  MICRON_RUNOUTS,
  AVIA_DRAG_TOLERANCES,
  MICRON_DRAG_TOLERANCES,
  AVIA_SCREW_ENDS,
  MICRON_SCREW_ENDS,
  SHAFT_ENDS,
  KEYWAYS,
  KEY_LENGTHS,
  LOCK_NUTS,
  LOCK_WASHERS,
  BEARINGS,
  SUPPORT_BEARINGS,
  FELT_SEALS,
  CENTRE_HOLES,
  RADII,
  UNDERCUTS,
  HOLE_LIMITS,
  SHAFT_LIMITS,
  NUT_LIMITS,
  BOLT_SIZES,
  MATERIALS,
  OILS,
  ...FACTOR_TABLES,
];
