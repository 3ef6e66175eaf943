import type { Cell } from "../cells/values/cell";
import { invalid } from "../core/errors";
import type { Declaration, ExampleInput, ResultTable } from "../functions/declaration";
import { resultUnit } from "../functions/explain";
import { exampleFormula } from "../functions/help";
import { evaluate, FUNCTIONS } from "../functions/registry";
import { textHeight } from "./builder";
import type { Block, Content, Format } from "./plan";
import { BODY, HEAD, MIXED, WHOLE } from "./style";

/** A function with literal arguments. */
export interface Call {
  readonly declaration: Declaration;
  readonly args: readonly ExampleInput[];
}

/** Excel's limit. */
const LONGEST_FORMULA = 8192;

const CHARACTER_WIDTH = 7.5;
const NARROWEST = 64;
const WIDEST = 640;

/** A row that the host does not heighten then shows the start of its text, not the end. */
const TABLE_CELL: Format = { ...BODY, verticalAlign: "top" };

export function callFormula({ declaration, args }: Call): string {
  const given = args.slice(0, args.map((input) => input !== null).lastIndexOf(true) + 1);
  return exampleFormula({ ...declaration, example: { ...declaration.example, args: given } });
}

export function callResult({ declaration, args }: Call): ResultTable {
  return evaluate(declaration.name, ...args);
}

/** The same call through BS.EXPLAIN. */
export function workingOf({ declaration, args }: Call): Call {
  const explain = FUNCTIONS.find(({ name }) => name === "EXPLAIN") as Declaration;
  return { declaration: explain, args: [declaration.name, ...args] };
}

/** Five significant digits, without trailing zeros. */
export function numberFormatFor(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e12 || (size < 1e-6 && size > 0)) return "0.0000E+00";
  const decimals = size >= 1e4 ? 0 : (String(Number(value.toPrecision(5))).split(".")[1]?.length ?? 0);
  return decimals === 0 ? WHOLE : `${WHOLE}.${"0".repeat(decimals)}`;
}

function columnFormat(cells: readonly Cell[]): Format {
  const numbers = cells.filter((cell) => typeof cell === "number");
  const [first] = numbers;
  if (first === undefined) return {};
  if (numbers.length === 1) return { numberFormat: numberFormatFor(first) };
  if (numbers.every(Number.isInteger)) return { numberFormat: WHOLE };
  // Printed figures, such as a ball of 3.175 mm, are shown as they are.
  return numbers.every((value) => Number(value.toPrecision(6)) === value) ? {} : { numberFormat: MIXED };
}

function widthFor(cells: readonly Cell[]): number {
  const characters = (cell: Cell): number =>
    typeof cell === "number" ? Math.max(9, Math.abs(cell).toFixed(0).length * 1.4) : String(cell).length;
  const longest = cells.reduce<number>((most, cell) => Math.max(most, characters(cell)), 0);
  return Math.max(NARROWEST, Math.ceil(longest * CHARACTER_WIDTH) + 16);
}

/** Of the rows with a text that wraps. */
function heightsFor(result: ResultTable): Map<number, number> {
  const heights = result.map((line) =>
    Math.max(0, ...line.filter((cell) => widthFor([cell]) > WIDEST).map((cell) => textHeight(String(cell), WIDEST))),
  );
  return new Map([...heights.entries()].filter(([, height]) => height > 0));
}

/** The call's formula, with room for its spill and formats that suit its result. Bad arguments throw their error. */
export function callBlock(call: Call): Block {
  const { returns } = call.declaration;
  const unit = resultUnit(call.declaration, call.args);
  const result = callResult(call);
  const formula = callFormula(call);
  if (formula.length > LONGEST_FORMULA) throw invalid("The formula is too long for a cell; put the lists into cells");
  const columns = (result[0] ?? []).map((_, column) => result.map((row) => row[column]));
  const hasHeads = returns === "table" || result.length > 1;
  const beside: Content[] = unit && !hasHeads ? [unit] : [];
  const whole = { row: 0, column: 0, rows: result.length, columns: columns.length };
  const widths = columns.map(widthFor);
  const formats = columns.map((cells, column) => ({
    area: { ...whole, column, columns: 1 },
    format: { ...(hasHeads && TABLE_CELL), ...columnFormat(cells), ...(widthFor(cells) > WIDEST && { wrap: true }) },
  }));
  return {
    cells: result.map((line, row) => [
      ...line.map((_, column) => (row + column === 0 ? { formula } : null)),
      ...beside,
    ]),
    formats: hasHeads ? [...formats, { area: { ...whole, rows: 1 }, format: HEAD }] : formats,
    columnWidths: [
      ...widths.map((width) => Math.min(width, WIDEST)),
      ...beside.map((text) => widthFor([String(text)])),
    ],
    rowHeights: heightsFor(result),
  };
}
