import { absolute, reference } from "../address";
import { bs, keepBlanks, literal } from "../formulas";
import type { Area } from "../plan";
import type { Place } from "../workbook";

/** A duty table in the workbook, and the `columns` of BS.DUTY that it is read by. */
export interface DutyChoice {
  readonly place: Place;
  readonly columns: string;
}

/**
 * The named parts of an axis sheet. `spec` holds keys and values; `duty` is the printed table, whose last rows are the
 * further `phases`; `dutySource` is the heading over it; `figures` is BS.AXIS.
 */
// prettier-ignore
export const AXIS_PARTS = [
  "axis", "project", "verdict", "nut", "spec", "checks", "duty", "phases", "dutySource", "dutyCaution", "shortlist", "figures",
] as const;

export type AxisCells = Readonly<Record<(typeof AXIS_PARTS)[number], Area>>;

/** Formula text that points into an axis sheet. `duty`, `spec` and `catalogue` are whole arguments of BS functions. */
export interface AxisReferences {
  readonly project: string;
  readonly axis: string;
  readonly verdict: string;
  readonly nut: string;
  readonly duty: string;
  readonly spec: string;
  readonly catalogue?: string;
  /** A row of BS.AXIS: "" where it is unknown. */
  readonly figure: (quantity: string, column?: "value" | "unit" | "remark") => string;
}

export interface Sources {
  /** Without one, the duty is the move in the inputs. */
  readonly duty?: DutyChoice;
  readonly ownCatalogue?: Place;
}

export function rangeArgument(place: Place): string {
  return keepBlanks(reference(place));
}

/** A table goes in as it stands where it can: BS.DUTY would supply the units whose lack deserves a caution. */
export function tableArgument({ place, columns }: DutyChoice): string {
  return columns ? bs("DUTY", rangeArgument(place), literal(columns)) : rangeArgument(place);
}

/** With `sheet`, for formulas on another sheet. */
export function axisReferences(cells: AxisCells, { duty, ownCatalogue }: Sources, sheet?: string): AxisReferences {
  const at = (area: Area): string => (sheet === undefined ? absolute(area) : reference({ ...area, sheet }));
  const columns = { value: 2, unit: 3, remark: 4 };
  const head = at({ ...cells.figures, rows: 1, columns: 1 });
  return {
    project: `${at(cells.project)}&""`,
    axis: `${at(cells.axis)}&""`,
    verdict: at(cells.verdict),
    nut: `${at(cells.nut)}&""`,
    duty: duty ? tableArgument(duty) : keepBlanks(at(cells.duty)),
    spec: keepBlanks(at(cells.spec)),
    catalogue: ownCatalogue && rangeArgument(ownCatalogue),
    figure: (quantity, column = "value") =>
      `IF(ISERROR(${head}),"",VLOOKUP(${literal(quantity)},${at(cells.figures)},${columns[column]},FALSE))`,
  };
}

/** The last argument of a call, where there is one. */
export function catalogueOf({ catalogue }: AxisReferences): string[] {
  return catalogue === undefined ? [] : [catalogue];
}
