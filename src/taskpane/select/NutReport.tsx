import { memo, type ReactElement, useMemo } from "react";
import { attempt, BallScrewError } from "../../core/errors";
import { figure } from "../../core/figures";
import { checkRows, type Judgement } from "../../core/selection/check";
import { evaluate } from "../../functions/registry";
import { DataTable } from "../controls/DataTable";
import { Hint, Notice, Section } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import type { Appraisal } from "./appraise";
import { CheckBars } from "./CheckBars";
import { DiagramPanel } from "../charts/DiagramPanel";
import { dutyDiagram } from "../charts/dutyDiagram";
import { nomogramsOf } from "./nomograms";

interface NutReportProps {
  readonly appraisal: Appraisal;
  readonly judgement: Judgement;
  readonly hasMove: boolean;
}

function Motor({ appraisal, judgement }: NutReportProps): ReactElement {
  const { ownCatalogue } = usePane();
  const table = attempt(() => evaluate("MOTOR", judgement.fitting.nut.name, appraisal.axis.spec, ownCatalogue?.values));
  if (table instanceof BallScrewError) return <Notice intent="error">{table.message}</Notice>;
  const rows = table.flatMap(([quantity, value, unit]) =>
    typeof value === "number" ? [[String(quantity), `${figure(value)} ${String(unit)}`]] : [],
  );
  return (
    <>
      <DataTable label="Motor figures" rows={rows} />
      <Hint>With no margin. The rotor counts once its inertia is given under More inputs.</Hint>
    </>
  );
}

/** The chosen nut in this axis: its checks, its motor and its charts. */
export const NutReport = memo(function NutReport(props: NutReportProps): ReactElement {
  const { appraisal, judgement, hasMove } = props;
  const { fitting } = judgement;
  const diagrams = useMemo(
    () => [...nomogramsOf(fitting), dutyDiagram(appraisal.duty, "Cycle")],
    [fitting, appraisal.duty],
  );
  return (
    <>
      <Section title={`Checks of ${fitting.nut.name}`}>
        <CheckBars rows={checkRows(fitting)} />
        {fitting.nut.note && <Hint>{fitting.nut.note}</Hint>}
      </Section>
      {hasMove && (
        <Section title="Motor">
          <Motor {...props} />
        </Section>
      )}
      <Section title="Charts">
        {diagrams.map((diagram) => (
          <DiagramPanel key={diagram.xTitle} diagram={diagram} />
        ))}
      </Section>
    </>
  );
});
