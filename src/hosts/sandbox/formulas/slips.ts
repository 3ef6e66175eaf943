import { nearest } from "../../../cells/values/words";
import { quoted } from "../../../core/errors";
import { NAMESPACE } from "../../../functions/help";
import { FUNCTIONS } from "../../../functions/registry";

const NAMES = FUNCTIONS.map(({ name }) => name);
const PREFIX = `${NAMESPACE}.`;

/** A slip in how a failing formula is written, which Excel would have caught as it was entered. */
export function slipIn(formula: string, code: string): string | undefined {
  const bare = formula.replace(/"[^"]*"|'[^']*'/g, "").replace(/\{[^{}]*\}/g, "");
  if (bare.includes(";")) {
    return "The sandbox takes commas between arguments, not semicolons, and a point in numbers: =BS.RPM(1500, 2.5).";
  }
  if (code !== "#NAME?") return undefined;
  const called = (bare.toUpperCase().match(/[A-Z][\w.]{0,40}(?=\()/g) ?? []) as string[];
  const unknown = called.find((name) => name.startsWith(PREFIX) && !NAMES.includes(name.slice(PREFIX.length)));
  if (unknown) {
    return `There is no function ${quoted(unknown)}. The nearest is ${PREFIX}${nearest(unknown.slice(PREFIX.length), NAMES).word}.`;
  }
  const unprefixed = called.find((name) => NAMES.includes(name));
  return unprefixed && `Write ${PREFIX}${unprefixed}: the names of BallScrew's functions start with ${PREFIX}`;
}
