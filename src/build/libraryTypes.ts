import type { Argument, Declaration } from "../functions/declaration";
import { argumentHelp } from "../functions/help";
import { docComment, parameterName } from "./source";

const PREAMBLE = `/** Bad input is "#VALUE!", and a thing that is not in the tables "#N/A". The others come from error arguments. */
export declare class BallScrewError extends Error {
  readonly code: "#VALUE!" | "#N/A" | "#DIV/0!" | "#NUM!" | "#NULL!";
  constructor(code: BallScrewError["code"], message: string);
}

/** One value: a number in the argument's unit, or text such as "2.4 m". */
type Single = number | string | boolean;
type Blank = null | undefined;
type Cell = Single | Blank | BallScrewError;
/** One value, a flat array as a column, or an array of rows. */
type Cells = Single | readonly Cell[] | readonly (readonly Cell[])[];
/** Rows of results. A result that failed is an error in its place. */
type Results<T> = (T | BallScrewError)[][];
`;

function parameter(argument: Argument, type: string): string {
  return `${parameterName(argument)}${argument.optional ? `?: ${type} | Blank` : `: ${type}`}`;
}

function singleParameter(argument: Argument): string {
  return parameter(argument, argument.whole ? "Cells" : "Single");
}

/** The parameters and the result of each overload, the narrowest first. */
function overloads({ args, returns, example }: Declaration): [string[], string][] {
  const singles = args.map(singleParameter);
  const ranges = args.map((argument) => parameter(argument, "Cells"));
  const cell = returns === "value" || returns === "row" ? typeof [example.result].flat(2)[0] : "number | string";
  if (returns === "table") return [[singles, `(${cell})[][]`]];

  const spread: [string[], string][] = args.every(({ whole }) => whole) ? [] : [[ranges, `Results<${cell}>`]];
  if (returns !== "lookup") return [[singles, returns === "value" ? cell : `${cell}[][]`], ...spread];

  const field = args.findIndex(({ name }) => name === "field");
  const withField = singles.map((text, index) => {
    if (index === field) return "field: string";
    return index < field ? text.replace("?:", ":") : text;
  });
  const withoutField = singles.map((text, index) => (index === field ? "field?: Blank" : text));
  return [[withField, cell], [withoutField, `(${cell})[][]`], ...spread];
}

function member(declaration: Declaration): string {
  const { name, summary, args, unit } = declaration;
  const parameters = args.map((argument) => `@param ${parameterName(argument)} ${argumentHelp(argument)}`);
  const comment = docComment([summary, ...parameters, ...(unit ? [`@returns In ${unit}.`] : [])], "  ");
  return overloads(declaration)
    .map(([list, result]) => `${comment}\n  ${name}(${list.join(", ")}): ${result};`)
    .join("\n");
}

/** The library's .d.ts. It imports nothing, and its helper types stay private. */
export function libraryTypes(declarations: readonly Declaration[]): string {
  const members = declarations.map(member).join("\n\n");
  const comment = "/** The worksheet functions. A call that fails as a whole throws a BallScrewError. */";
  return `${PREAMBLE}\n${comment}\nexport declare const BS: {\n${members}\n};\n\nexport {};\n`;
}
