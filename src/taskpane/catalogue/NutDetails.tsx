import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Field } from "../../cells/catalogue/catalogue";
import { unitLabel } from "../../cells/values/units";
import { isEstimated, type Nut } from "../../core/catalogue/nut";
import { figure } from "../../core/figures";
import { DataTable } from "../controls/DataTable";
import { Notice, Row, Stack } from "../controls/layout";
import { usePane, type View } from "../shell/PaneContext";
import { fieldLabel } from "./fieldLabel";
import { Ratings } from "./Ratings";

const SHOWN_ELSEWHERE = ["name", "note", "estimated"];

/** An engineer looks for these, so their absence is said. */
const ALWAYS_SHOWN = ["C", "C0", "stiffness", "length"];

function valueText(nut: Nut, field: Field): string {
  const value = field.of(nut);
  if (value === undefined) return nut.isOwn ? "not given" : "not published";
  const text = typeof value === "number" ? `${figure(value, 6)} ${unitLabel(field.unit ?? "")}` : String(value);
  if (field.name === "price") return `${text} for the nut, whatever the length`;
  return isEstimated(nut, field.name) ? `${text} (estimated)` : text;
}

export function NutDetails({ nut, fields }: { nut: Nut; fields: readonly Field[] }): ReactElement {
  const { handOver } = usePane();
  const shown = fields.filter(
    (field) =>
      !SHOWN_ELSEWHERE.includes(field.name) && (field.of(nut) !== undefined || ALWAYS_SHOWN.includes(field.name)),
  );
  const openIn = (view: View): void => handOver({ view, nutName: nut.name });
  return (
    <Stack>
      {nut.note && <Notice intent="info">{nut.note}</Notice>}
      <DataTable
        label={`Figures of ${nut.name}`}
        rows={shown.map((field) => [fieldLabel(field), valueText(nut, field)])}
      />
      <Ratings nuts={[nut]} />
      <Row>
        <Button size="small" onClick={() => openIn("Select")}>
          Check in my axis
        </Button>
        <Button size="small" onClick={() => openIn("Compare")}>
          Compare
        </Button>
      </Row>
    </Stack>
  );
}
