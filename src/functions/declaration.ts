import type { Cell, ErrorCell, Grid, Value } from "../cells/values/cell";

export const GROUPS = [
  "Speed and buckling",
  "Load and life",
  "Stiffness, heat, drive",
  "Catalogue",
  "Selection",
  "Accuracy, shaft ends, bolts",
  "Teaching",
] as const;
export type Group = (typeof GROUPS)[number];

interface ArgumentBase {
  /** The name in the signature and in the formula text, such as `d`. */
  readonly name: string;
  /** What messages call it, such as "root diameter". */
  readonly label: string;
  /** One line for autocomplete and help, without the unit and the default. */
  readonly help: string;
  /** The unit of a bare number. */
  readonly unit?: string;
  readonly optional: boolean;
  /** What a blank stands for, where that is a value. */
  readonly fallback?: Value;
}

/** One value. A range here gives a range of results. */
export interface CellArgument<T> extends ArgumentBase {
  readonly whole: false;
  readonly read: (cell: Cell) => T;
  /** Numbers between these bounds, both excluded, need no reading: the runner takes them as they are. */
  readonly plain?: { readonly above: number; readonly below: number };
}

/** A list or a table, read whole and once. */
export interface GridArgument<T> extends ArgumentBase {
  readonly whole: true;
  readonly read: (grid: Grid) => T;
}

export type Argument<T = unknown> = CellArgument<T> | GridArgument<T>;

type ValuesOf<Args extends readonly Argument[]> = {
  -readonly [Index in keyof Args]: ReturnType<Args[Index]["read"]>;
};

/** A rectangular result. An unknown figure in it is "". */
export type ResultTable = (Value | ErrorCell)[][];

/**
 * - `value`: one value; spreads over ranges.
 * - `row`: one row without heads; a range gives a row each.
 * - `lookup`: one value when the argument named `field` is given, else a head row and the matching rows.
 * - `table`: a head row and rows; its one-value arguments take no ranges.
 */
export type ResultKind = "value" | "row" | "lookup" | "table";

/** A symbol of the formula that is not an argument: a constant, a table value or a step on the way. */
export interface Factor {
  readonly symbol: string;
  readonly value: number | readonly number[];
  /** Where the value comes from, such as "AVIA table 3.2, mounting 2-1". */
  readonly origin: string;
}

/** How one call was worked out, for EXPLAIN. */
export interface Working {
  /** Takes the place of the declared formula, where the arguments choose between formulas. */
  readonly formula?: string;
  readonly factors?: readonly Factor[];
}

export type ExampleInput = Value | null | readonly (readonly Value[])[];

export interface Example {
  readonly args: readonly ExampleInput[];
  /** The result, from a source or a hand calculation. For a table, its top left corner. */
  readonly result: Value | readonly (readonly Value[])[];
}

interface Description {
  readonly name: string;
  readonly group: Group;
  /** One sentence, for Excel's autocomplete. */
  readonly summary: string;
  /** More help, a paragraph each: assumptions, common slips, corrections to the source. */
  readonly remarks?: readonly string[];
  readonly returns: ResultKind;
  /** The result's symbol, such as `ncr`, where there is a formula. */
  readonly symbol?: string;
  readonly unit?: string;
  /**
   * The right-hand side, in argument names and factors, written with `+ − · / ^ ( )`, `π`, `√()`, `∛()`, `abs()`,
   * `min(,)`, `tan()`, `atan()` and `Σ()`, which sums over the list symbols inside it.
   */
  readonly formula?: string;
  readonly source: string;
  readonly example: Example;
}

/** Everything about one worksheet function. Validation, metadata, help and EXPLAIN all come from it. */
export interface Declaration<Args extends readonly Argument[] = readonly Argument[]> extends Description {
  readonly args: Args;
  compute(...values: ValuesOf<Args>): Value | ResultTable;
  working?(...values: ValuesOf<Args>): Working;
}

/** Ties the types of `compute` and `working` to the declared arguments. */
export function declare<const Args extends readonly Argument[]>(declaration: Declaration<Args>): Declaration {
  return declaration as unknown as Declaration;
}
