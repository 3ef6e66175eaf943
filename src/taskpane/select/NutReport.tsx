import { memo, type ReactElement, useMemo } from "react";
import type { Axis } from "../../core/selection/axis";
import { type AxisFigure, axisFigures, type AxisQuantity } from "../../core/selection/axisRows";
import { DiagramPanel } from "../charts/DiagramPanel";
import { dutyDiagram } from "../charts/dutyDiagram";
import { DataTable } from "../controls/DataTable";
import { Disclosure, Hint, Notice, Section } from "../controls/layout";
import { CheckBars } from "./CheckBars";
import { motorDiagram } from "./motorDiagram";
import { nomogramsOf } from "./nomograms";
import { capitalised, kindText, rounded, standingText } from "./wording";

const INTENTS = { ok: "success", ask: "warning", unknown: "warning", fails: "error" } as const;

const BEARING_ROWS = ["bearing", "bearing seat", "drive journal"] as const;
// prettier-ignore
const MOTOR_ROWS = [
  "motor speed", "steady torque", "peak torque", "rms torque", "holding torque", "back-driving torque", "load inertia",
  "inertia ratio", "peak power",
] as const;
// prettier-ignore
const FURTHER_ROWS = [
  "mean load", "mean speed", "preload", "life in km", "life in cycles", "axial stiffness", "natural frequency",
  "position error", "friction power", "viscosity", "regrease", "screw length", "order code",
] as const;

interface FiguresProps {
  readonly label: string;
  readonly rows: readonly AxisQuantity[];
  readonly figures: Readonly<Record<AxisQuantity, AxisFigure>>;
}

/** Rows of BS.AXIS, each with its remark under the value. */
function Figures({ label, rows, figures }: FiguresProps): ReactElement {
  const cells = rows.map((quantity) => {
    const [value = "–", unit, remark] = figures[quantity];
    // A length is made to the millimetre.
    const text = typeof value === "string" ? value : unit === "mm" ? `${value} mm` : rounded(value, unit);
    return [
      quantity,
      <>
        <b>{text}</b> {remark && <Hint>{remark}</Hint>}
      </>,
    ];
  });
  return <DataTable label={label} rows={cells} />;
}

/** The chosen nut in this axis: its verdict and checks, its bearing, its motor and its charts. */
export const NutReport = memo(function NutReport({ axis }: { axis: Axis }): ReactElement {
  const { nut, verdict, cautions, remedy, checks } = axis;
  const figures = useMemo(() => axisFigures(axis), [axis]);
  const motor = useMemo(() => motorDiagram(axis), [axis]);
  const diagrams = useMemo(() => [...nomogramsOf(axis.fitting), dutyDiagram(axis.task.duty, "Cycle")], [axis]);
  return (
    <>
      <Section title={`Checks of ${nut.name}`}>
        <Notice intent={INTENTS[verdict]}>
          <b>{verdict}</b>: {standingText(axis)}. {remedy}
        </Notice>
        {cautions.map((caution) => (
          <Notice key={caution} intent="warning">
            {caution}
          </Notice>
        ))}
        <Hint>
          {capitalised(kindText(nut))}. {nut.note?.replace("Double nut.", "")}
        </Hint>
        <CheckBars rows={checks} />
      </Section>
      <Section title="Bearing">
        <Figures label="Bearing figures" rows={BEARING_ROWS} figures={figures} />
      </Section>
      <Section title="Motor">
        <Figures label="Motor figures" rows={MOTOR_ROWS} figures={figures} />
        <Hint>With no margin. Give your motor under “Motor and brake” to have it checked.</Hint>
        <DiagramPanel diagram={motor} />
      </Section>
      <Disclosure title="Stiffness, lubrication and order code">
        <Figures label="Further figures" rows={FURTHER_ROWS} figures={figures} />
      </Disclosure>
      <Section title="Charts">
        {diagrams.map((diagram) => (
          <DiagramPanel key={diagram.xTitle} diagram={diagram} />
        ))}
      </Section>
    </>
  );
});
