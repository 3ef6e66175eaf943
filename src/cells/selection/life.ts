import { invalid } from "../../core/errors";
import type { LifeAsked } from "../../core/selection/requirements";
import { describeCell } from "../values/cell";
import { leadingNumber } from "../values/number";
import { POSITIVE, readQuantity } from "../values/quantity";
import { LONGEST_WORD } from "../values/words";
import type { Spec } from "./spec";
import { cellOf, quantityOf } from "./specValues";

/** "2 million cycles", "tys. km". A stroke could be one way or both, so it is no unit. */
const COUNTED =
  /^(?:(million|mio|mln|milion\p{L}*|млн|миллион\p{L}*|мільйон\p{L}*)|(thousand|tys\p{L}*|т[ыи]с\p{L}*))?\.?\s*(?:(km|км|kilomet\p{L}*|к[иі]лометр\p{L}*)|cycles?|cykl\p{L}*|цикл\p{L}*)\.?$/iu;

const CALENDAR = /^(?:y|yrs?|years?|months?|weeks?|days?|lata?|rok\p{L}*|лет|года|рок\p{L}*|рік)\.?$/iu;

/** In hours, km or cycles. */
export function readLife(spec: Spec): LifeAsked {
  const cell = cellOf(spec, "life");
  const typed = typeof cell === "string" && cell.length <= LONGEST_WORD ? leadingNumber(cell, "life") : undefined;
  const written = (typed?.rest || (spec.get("life")?.unit ?? "")).trim();
  if (CALENDAR.test(written)) {
    throw invalid(
      `life must be in h, km or cycles; got ${describeCell(typed?.rest ? cell : written)}. Reckon the running hours: 5 years of 250 days at 16 h are 20000 h`,
    );
  }
  const counted = COUNTED.exec(written);
  if (!counted) return { amount: quantityOf(spec, "life"), unit: "h" };
  const [, millions, thousands, distance] = counted;
  const amount = readQuantity(typed?.value ?? cell, "", "life", POSITIVE) * (millions ? 1e6 : thousands ? 1e3 : 1);
  return { amount, unit: distance ? "km" : "cycles" };
}
