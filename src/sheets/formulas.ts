import { NAMESPACE } from "../functions/help";
import type { Formula } from "./plan";

export { literal } from "../functions/help";

/** `BS.NUT(A1,"C")`. The arguments are formula text: pass users' text through `literal`. */
export function bs(name: string, ...args: (string | number)[]): string {
  return `${NAMESPACE}.${name}(${args.join(",")})`;
}

/**
 * A reference as an argument of a BS function, wherever one of its cells may be empty. Desktop Excel from before
 * mid-2024 hands an empty cell to an add-in as 0, and empty text as it is.
 */
export function keepBlanks(reference: string): string {
  return `IF(ISBLANK(${reference}),"",${reference})`;
}

export function formula(expression: string): Formula {
  return { formula: `=${expression}` };
}
