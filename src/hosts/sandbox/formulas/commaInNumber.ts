import { tokensOf, type Token } from "../../../files/formulaText";

/** Functions that take any number of numbers, and so never complain of one too many. */
const TAKES_ANY = /^(?:MIN|MAX|SUM|SUMSQ|PRODUCT|AVERAGE|MEDIAN|GEOMEAN)$/i;
const TAKES_ONE = /^(?:SQRT|ABS|LN|LOG10|EXP|SIN|COS|TAN|ATAN|RADIANS|DEGREES|INT)$/i;

const isWhole = (token: Token | undefined): token is Token => token?.kind === "number" && /^\d+$/.test(token.text);
const isOperator = (token: Token | undefined): boolean => token?.kind === "sign" && "*/^+-".includes(token.text);

/** The number in a formula that seems to be written with a decimal comma. A space after a comma rules that out. */
export function commaInNumber(formula: string): string | undefined {
  const tokens = tokensOf(formula);
  const open: string[] = [];
  const suspects: string[] = [];
  tokens.forEach(({ text }, at) => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    if (text === "(" || text === "{") open.push(text === "{" || before?.kind === "call" ? `${before?.text}` : "");
    if (text === ")" || text === "}") open.pop();
    if (text !== "," || !isWhole(before) || !isWhole(after)) return;
    const call = open.at(-1) ?? "";
    const isInSum = isOperator(tokens[at - 2]) || isOperator(tokens[at + 2]);
    const isLikely =
      call === "" ||
      TAKES_ONE.test(call) ||
      /^0\d/.test(after.text) ||
      (TAKES_ANY.test(call) && after.text !== "0" && (before.text === "0" || isInSum));
    if (isLikely) suspects.push(`${before.text},${after.text}`);
  });
  return suspects.find((number) => number.startsWith("0,")) ?? suspects[0];
}
