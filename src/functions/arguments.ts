import { type Cell, type Grid, isBlank, textOf, type Value } from "../cells/values/cell";
import { ANY_SIGN, type Bounds, LARGEST, POSITIVE, readQuantity, SMALLEST } from "../cells/values/quantity";
import { isBlankGrid } from "../cells/tables/table";
import { type Unit, unitLabel } from "../cells/values/units";
import type { Vocabulary } from "../cells/values/words";
import { invalid } from "../core/errors";
import { figure } from "../core/figures";
import type { CellArgument, GridArgument } from "./declaration";

/** How an argument is named and explained. Messages call it `label`, or else by its name. */
export interface Naming {
  readonly name: string;
  readonly label?: string;
  readonly help: string;
  readonly unit?: Unit;
}

function described({ name, label = name, help, unit }: Naming): Omit<CellArgument<never>, "whole" | "read"> {
  return { name, label, help, unit: unit ? unitLabel(unit) : undefined, optional: false };
}

export function cellArgument<T>(naming: Naming, read: (cell: Cell, label: string) => T): CellArgument<T> {
  const base = described(naming);
  return { ...base, whole: false, read: (cell) => read(cell, base.label) };
}

export function gridArgument<T>(naming: Naming, read: (grid: Grid, label: string) => T): GridArgument<T> {
  const base = described(naming);
  return { ...base, whole: true, read: (grid) => read(grid, base.label) };
}

export function numberArgument(naming: Naming, bounds: Bounds = POSITIVE): CellArgument<number> {
  const { unit = "" } = naming;
  const lowest = bounds.above ?? bounds.least ?? -LARGEST;
  return {
    ...cellArgument(naming, (cell, label) => readQuantity(cell, unit, label, bounds)),
    plain: { above: lowest === 0 ? SMALLEST : lowest, below: bounds.most ?? LARGEST },
  };
}

/** Refuses a number above 0 and below `least`, which no screw has. `doubt` asks what was meant. */
export function notTiny(argument: CellArgument<number>, least: number, doubt: string): CellArgument<number> {
  const read = (cell: Cell): number => {
    const value = argument.read(cell);
    if (value === 0 || value >= least) return value;
    throw invalid(`${argument.label} ${figure(value)} ${argument.unit} is too small for a ball screw; ${doubt}`);
  };
  return { ...argument, read, plain: { above: least, below: LARGEST } };
}

/** A load or a speed whose sign, its direction, does not matter. */
export function magnitudeArgument(naming: Naming): CellArgument<number> {
  const signed = numberArgument(naming, ANY_SIGN);
  return { ...signed, read: (cell) => Math.abs(signed.read(cell)), plain: { above: 0, below: LARGEST } };
}

export function wordArgument<Word extends string>(naming: Naming, words: Vocabulary<Word>): CellArgument<Word> {
  return cellArgument(naming, words.read);
}

export function textArgument(naming: Naming): CellArgument<string> {
  return cellArgument(naming, textOf);
}

/** A blank stands for `fallback`. */
export function withDefault<T>(argument: CellArgument<T>, fallback: Value): CellArgument<T> {
  return { ...argument, optional: true, fallback, read: (cell) => argument.read(isBlank(cell) ? fallback : cell) };
}

/** A blank is `undefined`. */
export function optional<T>(argument: CellArgument<T>): CellArgument<T | undefined> {
  return { ...argument, optional: true, read: (cell) => (isBlank(cell) ? undefined : argument.read(cell)) };
}

/** A range with nothing in it is `undefined`. */
export function optionalGrid<T>(argument: GridArgument<T>): GridArgument<T | undefined> {
  return { ...argument, optional: true, read: (grid) => (isBlankGrid(grid) ? undefined : argument.read(grid)) };
}

/** The `[field]` of a look-up. The runner knows it by its name. */
export function fieldArgument(help: string): CellArgument<string | undefined> {
  return optional(textArgument({ name: "field", help }));
}
