import { placeIn, type Token, tokensOf } from "../../files/formulaText";
import { NAMESPACE } from "../../functions/help";
import { FUNCTIONS } from "../../functions/registry";
import type { DutyChoice } from "../../sheets/axis/references";
import type { Place } from "../../sheets/workbook";

/** A call of one of our functions: the text of its arguments, by their declared names. */
export type CallArguments = Readonly<Record<string, string | undefined>>;

const PREFIX = `${NAMESPACE}.`;

function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join("");
}

/** The arguments of the call whose name is at `start`, and the place of its closing bracket. */
function argumentsAt(tokens: readonly Token[], start: number): { parts: string[]; end: number } {
  const parts: string[] = [];
  let depth = 0;
  let from = start + 2;
  for (let at = from; at < tokens.length; at++) {
    const sign = tokens[at]?.kind === "sign" ? tokens[at]?.text : undefined;
    if (sign === "(" || sign === "{") depth++;
    else if (depth === 0 && (sign === "," || sign === ")")) {
      parts.push(textOf(tokens.slice(from, at)).trim());
      if (sign === ")") return { parts, end: at };
      from = at + 1;
    } else if (sign === ")" || sign === "}") depth--;
  }
  return { parts, end: tokens.length };
}

/** The formula, with the arguments that `change` gives for each of our outermost calls in the place of its own. */
export function withArguments(formula: string, change: (given: CallArguments, name: string) => CallArguments): string {
  const tokens = tokensOf(formula);
  let result = "";
  for (let at = 0; at < tokens.length; at++) {
    const { kind, text } = tokens[at] as Token;
    const declaration = kind === "call" && FUNCTIONS.find(({ name }) => PREFIX + name === text.toUpperCase());
    if (!declaration) {
      result += text;
      continue;
    }
    const { parts, end } = argumentsAt(tokens, at);
    const given = Object.fromEntries(declaration.args.map(({ name }, index) => [name, parts[index]]));
    const changed = { ...given, ...change(given, declaration.name) };
    const texts = declaration.args.map(({ name }) => changed[name] ?? "");
    while (texts.at(-1) === "") texts.pop();
    result += `${text}(${texts.join(",")})`;
    at = end;
  }
  return result;
}

/** The first call of that function in the formula. */
export function callIn(formula: string | null | undefined, wanted: string): CallArguments | undefined {
  let found: CallArguments | undefined;
  withArguments(formula ?? "", (given, name) => {
    if (name === wanted) found ??= given;
    return given;
  });
  return found;
}

/** The cells of an argument that is a reference, bare or in `keepBlanks`. `sheet` is the formula's own. */
export function placeOf(argument: string | undefined, sheet: string): Place | undefined {
  const [, kept] = /^IF\(ISBLANK\((.+)\), ?"", ?\1\)$/is.exec(argument ?? "") ?? [];
  const found = placeIn(kept ?? argument ?? "");
  return found && { sheet: found.sheet ?? sheet, ...found.area };
}

/** The inverse of `tableArgument`. Undefined for anything else, such as a reference to deleted cells. */
export function tableOf(argument: string | undefined, sheet: string): DutyChoice | undefined {
  const bare = placeOf(argument, sheet);
  if (bare) return { place: bare, columns: "" };
  const read = argument?.toUpperCase().startsWith(`${PREFIX}DUTY(`) ? callIn(argument, "DUTY") : undefined;
  const place = placeOf(read?.duty, sheet);
  const [, columns] = /^"((?:[^"]|"")*)"$/s.exec(read?.columns ?? '""') ?? [];
  return place && columns !== undefined ? { place, columns: columns.replaceAll('""', '"') } : undefined;
}
