import type { Order } from "../../core/catalogue/order";
import { attempt } from "../../core/errors";
import { figure, listed } from "../../core/figures";
import { checkRows, judge } from "../../core/selection/check";
import { type EnquiryAxis, fittingOf } from "../../sheets/purchasing/enquiryAxis";

export interface AxisVerdict {
  readonly intent: "success" | "warning" | "error";
  readonly text: string;
}

const LEADS = { fails: "Fails in your axis", ask: "The maker must confirm", unknown: "Cannot be checked in your axis" };

/** How a screw, as it is ordered, does in the user's axis. */
export function verdictIn(axis: EnquiryAxis, order: Order): AxisVerdict {
  const judgement = attempt(() => judge(fittingOf(order, axis)));
  if (judgement instanceof Error) return { intent: "warning", text: `Not checked: ${judgement.message}` };
  const { verdict, fitting, life } = judgement;
  const travel = (axis.needs.stroke ?? 0) + (order.nut.length ?? 0);
  if (verdict !== "fails" && travel > (order.threadLength ?? Infinity)) {
    return { intent: "error", text: `The stroke of your axis and this nut need ${figure(travel, 6)} mm of thread.` };
  }
  if (verdict !== "fails" && axis.needs.length > (order.length ?? Infinity)) {
    return { intent: "error", text: "This screw is shorter than the span of your axis." };
  }
  if (verdict === "ok") {
    const hours = life && life < Infinity ? `: life ${figure(life, 3)} h` : "";
    return { intent: "success", text: `Passes in your axis, by its printed ratings${hours}.` };
  }
  const checks = checkRows(fitting).filter((row) => row.verdict === verdict);
  const text = `${LEADS[verdict]}: ${listed(
    checks.map(({ name }) => name),
    "and",
  )}.`;
  return { intent: verdict === "fails" ? "error" : "warning", text };
}
