import { BallScrewError } from "../../src/core/errors";
import { evaluate } from "../../src/functions/registry";
import type { Cell, Grid } from "../../src/cells/values/cell";

type Input = Grid | Cell;

/** The whole result of a worksheet function. */
export const table = evaluate;

/** Its one value. */
export function value(name: string, ...inputs: Input[]) {
  const result = table(name, ...inputs);
  expect([result.length, result[0].length]).toEqual([1, 1]);
  return result[0][0];
}

export function number(name: string, ...inputs: Input[]) {
  const result = value(name, ...inputs);
  expect(typeof result).toBe("number");
  return result as number;
}

/** The rows under the head row, by head. */
export function records(name: string, ...inputs: Input[]) {
  const [heads, ...rows] = table(name, ...inputs);
  return rows.map((row) => Object.fromEntries(row.map((cell, column) => [String(heads[column]), cell])));
}

/** "#VALUE! length must be …", for a call that must fail. */
export function failure(name: string, ...inputs: Input[]) {
  let result;
  try {
    result = table(name, ...inputs);
  } catch (error) {
    if (error instanceof BallScrewError) return `${error.code} ${error.message}`;
    throw error;
  }
  throw new Error(`${name} gave ${JSON.stringify(result).slice(0, 200)} instead of an error`);
}

/** Holds a result to a printed figure, to the rounding of its four or five digits. */
export function expectNear(actual: unknown, expected: number, tolerance = 2e-4) {
  expect(typeof actual).toBe("number");
  if (Math.abs((actual as number) - expected) > tolerance * Math.abs(expected)) expect(actual).toBe(expected);
}

export function column(...cells: Cell[]) {
  return cells.map((cell) => [cell]);
}
