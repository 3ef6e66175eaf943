import type { Value } from "../../../src/cells/values/cell";
import { built, readBuilt } from "../built";
import { openExcel } from ".";
import type { TestHost } from "./host";

/** What a formula can pass. `undefined` is an omitted argument; in a range, `null` and "" are empty cells. */
type SheetCell = Value | null | { code: string };
export type SheetArgument = SheetCell | undefined | readonly (readonly SheetCell[])[];

export interface ShownError {
  code: string;
  message?: string;
}

export interface FunctionMetadata {
  id: string;
  name: string;
  description: string;
  helpUrl: string;
  parameters: { name: string; description: string; type: string; dimensionality: string; optional?: boolean }[];
  result: { dimensionality?: string };
}

export function builtMetadata(): { allowErrorForDataTypeAny?: boolean; functions: FunctionMetadata[] } {
  return JSON.parse(readBuilt("functions.json"));
}

const ERRORS_ALLOWED = 4;
const ERROR_BY_NUMBER: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

function encode(argument: SheetArgument, { dimensionality }: FunctionMetadata["parameters"][number]) {
  if (argument === undefined) return null;
  const cell = (value: SheetCell) =>
    typeof value === "object" && value !== null ? { type: "CustomFunctionError", code: value.code } : value;
  const matrix = (Array.isArray(argument) ? argument : [[argument]]).map((row) => row.map(cell));
  return dimensionality === "matrix" ? matrix : matrix[0][0];
}

/** Excel shows a result only if it is a rectangle, and shows `null`, which NaN turns into, as 0. */
function decode([, succeeded, value, errorNumber]: unknown[]): (Value | ShownError)[][] | ShownError {
  if (!succeeded)
    return { code: ERROR_BY_NUMBER[errorNumber as number] ?? `failure ${errorNumber}`, message: String(value) };
  const rows = value as (Value | ShownError | null)[][];
  if (!Array.isArray(rows) || !rows.every((row) => Array.isArray(row) && row.length === rows[0]!.length)) {
    return { code: "#VALUE!", message: "The result does not have the shape that the metadata declares." };
  }
  return rows.map((row) =>
    row.map((cell) => (typeof cell === "object" ? (cell ? { code: cell.code, message: cell.message } : 0) : cell)),
  );
}

/**
 * Calls custom functions as Excel does, by the built metadata. Microsoft's dispatcher holds results back for half a
 * second, so many calls should be made at once.
 */
export function functionCaller(host: TestHost, dispatch: (calls: string[]) => unknown) {
  const { functions, allowErrorForDataTypeAny } = builtMetadata();
  const waiting = new Map<unknown, (result: unknown[]) => void>();
  host.onFunctionResults = (results) => results.forEach((result) => waiting.get(result[0])!(result));
  return async (name: string, ...args: SheetArgument[]) => {
    const { id, parameters } = functions.find((candidate) => candidate.name === name)!;
    const values = parameters.map((parameter, index) => encode(args[index], parameter));
    const invocation = waiting.size + 1;
    const result = new Promise<unknown[]>((resolve) => waiting.set(invocation, resolve));
    await host.functionsReady;
    await dispatch([JSON.stringify([invocation, id, values, null, allowErrorForDataTypeAny ? ERRORS_ALLOWED : 0])]);
    return decode(await result);
  };
}

/** The built dist/functions.js under Microsoft's dispatcher. The protocol is that of Windows on any `platform`. */
export async function openFunctions(platform = "PC") {
  const { host, window } = await openExcel(built("functions.js"));
  const context = Object.create(window.Office.context, { platform: { value: platform } });
  window.Office = Object.create(window.Office, { context: { value: context } });
  return functionCaller(host, window.excelCalculate);
}
