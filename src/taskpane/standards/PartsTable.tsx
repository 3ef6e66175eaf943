import type { ReactElement } from "react";
import type { EndRow } from "../../core/standards/endRows";
import { DataTable } from "../controls/DataTable";
import { Hint } from "../controls/layout";

function partRow({ item, result, length, min, max, remark }: EndRow): ReactElement[] {
  const limits = min !== undefined && max !== undefined && `${min.toFixed(3)} to ${max.toFixed(3)}`;
  const sizes = [limits, length !== undefined && result !== `${length} mm` && `length ${length}`]
    .filter(Boolean)
    .join(", ");
  return [
    <>{item}</>,
    <>
      <strong>{result}</strong>
      {sizes && `, ${sizes}`}
      {remark && <Hint>{remark}</Hint>}
    </>,
  ];
}

export function PartsTable({ rows }: { rows: readonly EndRow[] }): ReactElement {
  return <DataTable label="Parts and limits" rows={rows.map(partRow)} />;
}
