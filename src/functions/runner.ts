import { type Cell, type ErrorCell, type Grid, isBlank, type Value } from "../cells/values/cell";
import { attempt, BallScrewError, invalid, notAvailable } from "../core/errors";
import { figure } from "../core/figures";
import type { Argument, CellArgument, Declaration, ResultTable } from "./declaration";
import { matrixOf } from "./matrix";

export const MOST_RESULTS = 1_048_576;

/** As many as `resultAt` hands on. */
export const MOST_ARGUMENTS = 8;

type Outcome = Value | ResultTable | BallScrewError;
type CellErrorMaker = (error: BallScrewError) => ErrorCell;

/** A one-value argument that was given a range. */
interface Spread {
  readonly index: number;
  readonly argument: CellArgument<unknown>;
  readonly grid: Grid;
  /** 0 where a single row or column repeats, else 1. */
  readonly rowStep: number;
  readonly columnStep: number;
  readonly above: number;
  readonly below: number;
  /** The last cell read and its reading: neighbours often hold the same word, or are all blank. */
  lastCell: Cell | symbol;
  lastReading: unknown;
}

function asGrid(input: Grid | Cell): Grid {
  if (!Array.isArray(input)) return [[input as Cell]];
  return (input as Grid)[0]?.length ? (input as Grid) : [[null]];
}

function widthOf(grid: Grid): number {
  return grid[0]?.length ?? 0;
}

function isRange(grid: Grid): boolean {
  return grid.length > 1 || widthOf(grid) > 1;
}

function readOnce(argument: Argument, grid: Grid): unknown {
  return argument.whole ? argument.read(grid) : argument.read(grid[0]?.[0]);
}

/** Reads each argument as one value or one table. */
export function readArguments(declaration: Declaration, inputs: readonly (Grid | Cell)[]): unknown[] {
  return declaration.args.map((argument, index) => {
    const grid = asGrid(inputs[index]);
    if (argument.whole || !isRange(grid)) return readOnce(argument, grid);
    throw invalid(`${argument.label} must be one cell here, because the result is a table; got a range`);
  });
}

function outOfRange(): BallScrewError {
  return invalid("the result is too large for a number; check the arguments and their units");
}

function isUnfit(value: unknown): boolean {
  return typeof value === "number" && !Number.isFinite(value);
}

function finite(result: Value | ResultTable): Value | ResultTable {
  if (typeof result === "object" ? result.some((row) => row.some(isUnfit)) : isUnfit(result)) throw outOfRange();
  return result;
}

export function refuseAbove(results: number): void {
  if (results <= MOST_RESULTS) return;
  throw invalid(`one call gives at most ${figure(MOST_RESULTS)} results; these ranges ask for ${figure(results)}`);
}

const UNREAD = Symbol("unread");

function spreadOf(argument: CellArgument<unknown>, grid: Grid, index: number): Spread {
  const { above = Infinity, below = -Infinity } = argument.plain ?? {};
  const [rowStep, columnStep] = [Number(grid.length > 1), Number(widthOf(grid) > 1)];
  return { index, argument, grid, rowStep, columnStep, above, below, lastCell: UNREAD, lastReading: undefined };
}

function readCell(spread: Spread, cell: Cell): unknown {
  if (cell !== spread.lastCell) {
    spread.lastCell = cell;
    spread.lastReading = attempt(() => spread.argument.read(cell));
  }
  return spread.lastReading;
}

/** The result at one place of the ranges. `values` already holds the arguments that are the same everywhere. */
function resultAt(
  declaration: Declaration,
  values: unknown[],
  spreads: Spread[],
  row: number,
  column: number,
): Outcome {
  for (let each = 0; each < spreads.length; each++) {
    const spread = spreads[each] as Spread;
    const line = spread.grid[row * spread.rowStep];
    const place = column * spread.columnStep;
    if (line === undefined || place >= line.length) {
      return notAvailable(`the range of ${spread.argument.label} ends before the others; give ranges of one size`);
    }
    const cell = line[place];
    if (typeof cell === "number" && cell > spread.above && cell < spread.below) {
      values[spread.index] = cell;
    } else {
      const reading = readCell(spread, cell);
      if (reading instanceof BallScrewError) return reading;
      values[spread.index] = reading;
    }
  }
  try {
    // Spreading `values` would cost more than most formulas do.
    const result = declaration.compute(
      values[0],
      values[1],
      values[2],
      values[3],
      values[4],
      values[5],
      values[6],
      values[7],
    );
    return typeof result === "number" && Number.isFinite(result) ? result : finite(result);
  } catch (error) {
    if (error instanceof BallScrewError) return error;
    throw error;
  }
}

function asCell(outcome: Outcome, cellError: CellErrorMaker): Value | ErrorCell {
  if (typeof outcome !== "object") return outcome;
  // A look-up gives a table only where its field is blank.
  return cellError(outcome instanceof BallScrewError ? outcome : invalid("field is needed; got a blank"));
}

/** Fills `numbers` with the results, row by row, and returns those that are no numbers by their places. */
function workOut(
  declaration: Declaration,
  values: unknown[],
  spreads: Spread[],
  numbers: Float64Array,
  columns: number,
  cellError: CellErrorMaker,
): (Value | ErrorCell)[] | undefined {
  let others: (Value | ErrorCell)[] | undefined;
  for (let row = 0, place = 0; place < numbers.length; row++) {
    for (let column = 0; column < columns; column++, place++) {
      const outcome = resultAt(declaration, values, spreads, row, column);
      if (typeof outcome === "number") numbers[place] = outcome;
      else (others ??= new Array(numbers.length))[place] = asCell(outcome, cellError);
    }
  }
  return others;
}

/** Puts the tables of several calls under each other, below one head row. A failed call takes one row. */
function stack(count: number, at: (index: number) => Outcome, heads: number, cellError: CellErrorMaker): ResultTable {
  const outcomes: (ResultTable | BallScrewError)[] = [];
  let first: ResultTable | undefined;
  for (let index = 0; index < count; index++) {
    const outcome = at(index) as ResultTable | BallScrewError;
    if (!first && Array.isArray(outcome)) {
      first = outcome;
      refuseAbove(count * widthOf(first) * Math.max(1, first.length - heads));
    }
    outcomes.push(outcome);
  }
  if (!first) throw outcomes[0];
  const blanks = Array<string>(widthOf(first) - 1).fill("");
  const rows = outcomes.flatMap((table) =>
    Array.isArray(table) ? table.slice(heads) : [[cellError(table), ...blanks]],
  );
  return [...first.slice(0, heads), ...rows];
}

function givesRows(declaration: Declaration, grids: readonly Grid[]): boolean {
  if (declaration.returns !== "lookup") return declaration.returns === "row";
  const field = grids[declaration.args.findIndex((argument) => argument.name === "field")];
  return field === undefined || (!isRange(field) && isBlank(field[0]?.[0]));
}

/**
 * Calls a function as a worksheet does: reads its arguments, and spreads it over the ranges among them by Excel's
 * rules. A result that is one error is thrown; errors inside a larger result go through `cellError`.
 */
export function run(
  declaration: Declaration,
  inputs: readonly (Grid | Cell)[],
  cellError: CellErrorMaker = (error) => error,
): ResultTable {
  const grids = declaration.args.map((_, index) => asGrid(inputs[index]));
  const spreads = declaration.args.flatMap((argument, index) => {
    const grid = grids[index] as Grid;
    return !argument.whole && isRange(grid) ? [spreadOf(argument, grid, index)] : [];
  });
  if (spreads.length === 0 || declaration.returns === "table") {
    const result = finite(declaration.compute(...readArguments(declaration, grids)));
    return typeof result === "object" ? result : [[result]];
  }

  const rows = Math.max(...spreads.map((spread) => spread.grid.length));
  const columns = Math.max(...spreads.map((spread) => widthOf(spread.grid)));
  refuseAbove(rows * columns);
  const values = Array<unknown>(MOST_ARGUMENTS).fill(undefined);
  declaration.args.forEach((argument, index) => {
    if (!spreads.some((spread) => spread.index === index)) values[index] = readOnce(argument, grids[index] as Grid);
  });
  if (givesRows(declaration, grids)) {
    const at = (index: number): Outcome =>
      resultAt(declaration, values, spreads, Math.floor(index / columns), index % columns);
    return stack(rows * columns, at, declaration.returns === "lookup" ? 1 : 0, cellError);
  }

  const numbers = new Float64Array(rows * columns);
  return matrixOf(numbers, workOut(declaration, values, spreads, numbers, columns, cellError), columns);
}
