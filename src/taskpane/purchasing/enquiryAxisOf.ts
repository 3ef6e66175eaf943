import { evaluate } from "../../functions/registry";
import { type EnquiryAxis, readEnquiryAxis } from "../../sheets/purchasing/enquiryAxis";
import { specGrid } from "../../sheets/selection/specLines";
import type { AxisInputs } from "../axes/useAxisInputs";

/** A draft's or a sheet's axis, read as its sheet reads it. Throws what that would. */
export function enquiryAxisOf({ texts, duty }: Pick<AxisInputs, "texts" | "duty">): EnquiryAxis {
  const spec = specGrid(texts);
  if (!duty) return readEnquiryAxis({ spec, duty: evaluate("MOVE", spec) });
  return readEnquiryAxis({ spec, duty: duty.columns ? evaluate("DUTY", duty.values, duty.columns) : duty.values });
}
