import type { ReactElement } from "react";
import type { Order } from "../../core/catalogue/order";
import type { EnquiryAxis } from "../../sheets/purchasing/enquiryAxis";
import { Hint, Notice } from "../controls/layout";
import { verdictIn } from "./verdict";

export function AxisVerdictNote({ order, axis }: { order: Order; axis: EnquiryAxis }): ReactElement {
  const { intent, text } = verdictIn(axis, order);
  return intent === "success" ? <Hint>{text}</Hint> : <Notice intent={intent}>{text}</Notice>;
}
