import type { ReactElement } from "react";
import { Hint } from "../controls/layout";

/** Says which axis Select shows. */
export function AxisBar(): ReactElement {
  return <Hint>A draft: it has no sheet yet.</Hint>;
}
