import { type Cell, type Grid, isBlank } from "../cells/values/cell";
import { isBlankGrid } from "../cells/tables/table";
import { invalid, notAvailable, shorten } from "../core/errors";
import { figure } from "../core/figures";
import { amount, numbersLine } from "../core/teaching/numbersLine";
import type { Declaration, Factor, ResultTable } from "./declaration";
import { readArguments, run } from "./runner";

/** More terms could not be read, and would soon pass the length of a cell. */
const MOST_TERMS = 100;

/** A formula, or a single number read from a table. A number that is drawn for a student is neither. */
export function isExplainable({ group, formula, returns, example }: Declaration): boolean {
  if (group === "Teaching") return false;
  return formula !== undefined || (returns !== "table" && typeof example.result === "number");
}

/** A look-up's field may ask for another unit, as "upper [µm]" does, so only the example's field is sure of it. */
export function resultUnit(
  { returns, args, example, unit }: Declaration,
  inputs: readonly (Grid | Cell)[],
): string | undefined {
  const place = args.findIndex(({ name }) => name === "field");
  return returns !== "lookup" || [inputs[place]].flat(2)[0] === example.args[place] ? unit : undefined;
}

function factorRow({ symbol, value, origin }: Factor): string[] {
  const values = [value].flat();
  if (values.length > MOST_TERMS) {
    throw invalid(`EXPLAIN writes out at most ${MOST_TERMS} terms; got ${figure(values.length)} in ${origin}`);
  }
  return ["factor", `${symbol} = ${values.map((one) => figure(one, 6)).join("; ")} (${origin})`];
}

function formulaSteps(declaration: Declaration, values: unknown[]): string[][] {
  const { formula = declaration.formula ?? "", factors = [] } = declaration.working?.(...values) ?? {};
  const factorRows = factors.map(factorRow);
  const symbols = Object.fromEntries([
    ...declaration.args.map(({ name }, index) => [name, values[index]]),
    ...factors.map(({ symbol, value }) => [symbol, value]),
  ]);
  return [
    ["formula", `${declaration.symbol} = ${formula}`],
    ...factorRows,
    ["numbers", `${declaration.symbol} = ${numbersLine(formula, symbols)}`],
  ];
}

function lookUpSteps({ args }: Declaration, values: unknown[], inputs: readonly Grid[]): string[][] {
  const entries = args.flatMap(({ name, unit, fallback, whole }, index) => {
    if (whole) return [];
    const [value, typed] = [values[index], inputs[index]?.[0]?.[0]];
    if (typeof value === "number") return `${name} = ${amount(value, unit)}`;
    const word = typeof value === "string" ? value : isBlank(typed) ? fallback : typed;
    return word === undefined ? [] : `${name} = ${shorten(String(word), 40)}`;
  });
  return [
    ["formula", "none: the figure is read from a table"],
    ["numbers", entries.join("; ")],
  ];
}

/** How one call is worked out. The result is the function's own, and the text is its declaration's. */
export function explain(declaration: Declaration, inputs: readonly Grid[]): ResultTable {
  const { name, args, symbol = name, source } = declaration;
  if (!isExplainable(declaration)) {
    throw notAvailable(`${name} does not calculate one number, so it has no working to show. Its source: ${source}`);
  }
  if (inputs.slice(args.length).some((input) => !isBlankGrid(input))) {
    throw invalid(`${name} takes only ${args.map((argument) => argument.name).join(", ")}; got more arguments`);
  }
  const values = readArguments(declaration, inputs);
  const [[result] = [], ...otherRows] = run(declaration, inputs);
  if (otherRows.length > 0) throw invalid(`${name} gives a table here; name the field whose working is to be shown`);
  return [
    ["step", "text"],
    ...(declaration.formula ? formulaSteps(declaration, values) : lookUpSteps(declaration, values, inputs)),
    [
      "result",
      `${symbol} = ${typeof result === "number" ? amount(result, resultUnit(declaration, inputs)) : String(result)}`,
    ],
    ["source", source],
  ];
}
