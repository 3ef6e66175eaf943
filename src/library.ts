import type { Cell, Grid, Value } from "./cells/values/cell";
import { invalid } from "./core/errors";
import type { Argument, Declaration, ResultTable } from "./functions/declaration";
import { FUNCTIONS } from "./functions/registry";
import { run } from "./functions/runner";

export { BallScrewError } from "./core/errors";

const CELL_TYPES = new Set(["number", "string", "boolean", "undefined"]);

/** A sheet can hand over nothing but cells, a program anything. */
function checkCell(cell: unknown, label: string): asserts cell is Cell {
  if (CELL_TYPES.has(typeof cell) || cell === null || (typeof cell === "object" && "code" in cell)) return;
  const kind = Object.prototype.toString.call(cell).slice("[object ".length, -1);
  throw invalid(`${label} takes numbers, text, or arrays of them; got a value of type ${kind}`);
}

/** A flat array is a column. */
function asInput(input: unknown, { label }: Argument): Grid | Cell {
  if (!Array.isArray(input)) {
    checkCell(input, label);
    return input;
  }
  const rows: unknown[] = Array.isArray(input[0]) ? input : Array.from(input, (cell) => [cell]);
  const width = (rows[0] as unknown[] | undefined)?.length;
  if (!width) throw invalid(`${label} is an empty array; give at least one value`);
  for (const row of rows) {
    if (!Array.isArray(row) || row.length !== width) throw invalid(`the rows of ${label} must be arrays of one length`);
    for (const cell of row) checkCell(cell, label);
  }
  return rows as Grid;
}

function libraryFunction(declaration: Declaration): (...inputs: unknown[]) => Value | ResultTable {
  const { name, args, returns } = declaration;
  return (...inputs) => {
    if (inputs.length > args.length)
      throw invalid(`${name} takes ${args.length} arguments at most; got ${inputs.length}`);
    const result = run(
      declaration,
      args.map((argument, index) => asInput(inputs[index], argument)),
    );
    const spread = args.some((argument, index) => !argument.whole && Array.isArray(inputs[index]));
    // A look-up without a field has a head row, and so more than one row.
    const single = !spread && (returns === "value" || returns === "lookup") && result.length === 1;
    return single ? (result[0]?.[0] as Value) : result;
  };
}

/** The worksheet functions by name. The build writes their types, in src/build/libraryTypes.ts. */
export const BS = Object.freeze(
  Object.fromEntries(FUNCTIONS.map((declaration) => [declaration.name, libraryFunction(declaration)])),
);
