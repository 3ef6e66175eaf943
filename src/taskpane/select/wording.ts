import type { Nut } from "../../core/catalogue/nut";
import { figure } from "../../core/figures";
import type { Judgement } from "../../core/selection/check";
import type { Finding } from "../../core/selection/criterion";
import { HUNDRED_YEARS } from "../../core/selection/picks";

/** The checks whose value must reach the limit. The others must stay below it. */
const DEMANDS = ["life", "bearing life", "stiffness", "natural frequency"];

/** What AVIA's types mean. */
export const AVIA_TYPES =
  "In AVIA’s names, K is a flanged nut and C a cylindrical one, held by a key. 1 is a single nut with play, 2 a single preloaded nut, and 3 and 4 are preloaded double nuts. The first figure counts the ball circuits.";

type Check = Omit<Finding, "limit"> & { readonly name: string };

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Three digits, since no life or torque is known better: "22 700 h". */
export function rounded(value: number, unit: string): string {
  return `${figure(Number(value.toPrecision(3)))} ${unit}`.trim();
}

/** "88 % used". A check that fails never reads 100 %, and one that carries anything never 0 %. */
export function usedText(utilisation: number | undefined): string {
  if (utilisation === undefined || utilisation === Infinity) return "";
  if (utilisation > 0 && utilisation < 0.005) return "under 1 % used";
  return `${figure(Math.round(100 * (utilisation > 1 + 1e-9 ? Math.max(1.01, utilisation) : utilisation)))} % used`;
}

/** Whether this is a life so long that its figure means nothing. */
export function isBeyondFatigue({ name, value = 0, utilisation = 0 }: Check): boolean {
  return name.endsWith("life") && value > HUNDRED_YEARS && utilisation <= 1;
}

/** "life 22 700 h, 88 % used", or "critical speed, 46 % used". */
export function checkText(check: Check): string {
  const { name, value, utilisation, verdict } = check;
  if (isBeyondFatigue(check)) return `${name} over 100 years: fatigue does not govern`;
  if (verdict === "unknown") return `${name} not known`;
  const subject = name.endsWith("life") && value !== undefined ? `${name} ${rounded(value, "h")}` : name;
  return [subject, usedText(utilisation)].filter(Boolean).join(", ");
}

/** The life, and the check that governs if that is another. */
export function standingText({ fitting, life, governing, utilisation, verdict }: Judgement): string {
  const used = life === undefined ? undefined : fitting.life / life;
  const ofLife = checkText({
    name: "life",
    value: life,
    utilisation: used,
    verdict: life === undefined ? "unknown" : "ok",
  });
  if (governing.name === "life") return ofLife;
  const ofGoverning = checkText({ name: governing.name, value: undefined, utilisation, verdict });
  return verdict === "ok" || verdict === "ask" ? `${ofLife}; ${ofGoverning}` : ofGoverning;
}

/** "1500 rpm; limit 3249 rpm". */
export function figuresText(check: Check & Finding & { readonly unit: string }): string {
  const { name, value, limit, unit } = check;
  const shown = (number: number | undefined): string =>
    number === undefined ? "not known" : number === Infinity ? "none" : `${figure(number)} ${unit}`.trim();
  const bound = `${DEMANDS.includes(name) ? "needed" : "limit"} ${shown(limit)}`;
  if (isBeyondFatigue(check)) return `Over 100 years, so fatigue does not govern; ${bound}`;
  if (name.endsWith("life") && value !== undefined) return `${rounded(value, unit)}; ${bound}`;
  return `${shown(value)}${name === "static load" ? " with the static factor" : ""}; ${bound}`;
}

/** "flanged double nut, preloaded". */
export function kindText({ form, preload, note }: Nut): string {
  const kind = [form, note?.startsWith("Double nut") && "double", "nut"].filter(Boolean).join(" ");
  return { none: `${kind} with play`, optional: `${kind}, preload optional`, always: `${kind}, preloaded` }[preload];
}

export function priceText({ price, currency = "" }: Nut): string {
  return price === undefined ? "" : `${figure(price, 7)} ${currency}`.trim();
}
