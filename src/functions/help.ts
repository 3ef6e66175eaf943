import type { Value } from "../cells/values/cell";
import { figure } from "../core/figures";
import type { Argument, Declaration, ExampleInput } from "./declaration";

export const NAMESPACE = "BS";

/** A value as a formula writes it. Quotes in text are doubled, so that it stays text. */
export function literal(value: Value): string {
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  return String(value).toUpperCase();
}

function exampleArgument(input: ExampleInput): string {
  if (input === null) return "";
  return typeof input === "object" ? `{${input.map((row) => row.map(literal).join(",")).join(";")}}` : literal(input);
}

/** `BS.CRITSPEED(d, l, mounting, [method])`. */
export function signature({ name, args }: Declaration): string {
  return `${NAMESPACE}.${name}(${args.map((argument) => (argument.optional ? `[${argument.name}]` : argument.name)).join(", ")})`;
}

/** An argument's help with its unit and its default. */
export function argumentHelp({ help, unit, fallback }: Argument): string {
  return `${help}${unit ? `, in ${unit}` : ""}.${fallback === undefined ? "" : ` Default ${literal(fallback)}.`}`;
}

export function exampleFormula({ name, example }: Declaration): string {
  return `=${NAMESPACE}.${name}(${example.args.map(exampleArgument).join(", ")})`;
}

/** "1870.3 rpm", or for a table the cells that it starts with. */
export function exampleResult({ example: { result }, unit, returns }: Declaration): string {
  const show = (value: Value): string => (typeof value === "number" ? figure(value, 5) : String(value));
  if (typeof result !== "object") return `${show(result)} ${unit ?? ""}`.trim();
  const cells = result.map((row) => row.map(show).join(", ")).join("; ");
  return returns === "row" ? `${cells} ${unit ?? ""}`.trim() : `a table that starts ${cells}`;
}
