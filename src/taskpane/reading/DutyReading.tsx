import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { Source } from "../../cells/duty/dutyLayout";
import { columnsText } from "../../cells/duty/givenColumns";
import { passedLines } from "../../cells/tables/reading";
import { figure } from "../../core/figures";
import { type Duty, reduceDuty } from "../../core/selection/cycle";
import { describePlace } from "../../sheets/address";
import type { DutyTable } from "../axes/useAxisInputs";
import { DiagramCanvas } from "../charts/DiagramPanel";
import { dutyDiagram } from "../charts/dutyDiagram";
import { Hint, Notice, Row, Section } from "../controls/layout";
import { inspectDutyBy } from "./columnChoices";
import { ColumnRoles } from "./ColumnRoles";
import { NotRead, whereInSheet } from "./NotRead";

interface DutyReadingProps {
  readonly table: DutyTable;
  readonly onUse: (table: DutyTable) => void;
  readonly onCancel: () => void;
}

/** "3 phases in 7.5 s, up to 8000 N and 15 m/min". */
export function summaryOf(duty: Duty): string {
  const { topFeed, topRpm, time, cycleFor } = reduceDuty(duty);
  const count = duty.phases.length;
  const speeds = [
    topFeed > 0 && `${figure(topFeed / 1000)} m/min`,
    (topRpm > 0 || topFeed === 0) && `${figure(topRpm)} rpm`,
  ];
  const lasting = duty.timeUnit === "s" ? ` in ${figure(time)} s` : "";
  return `${figure(count)} ${count === 1 ? "phase" : "phases"}${lasting}, up to ${figure(cycleFor(1).greatestLoad)} N and ${speeds.filter(Boolean).join(" or ")}`;
}

/** A function's message tells how to write `columns`. Here the drop-downs do that. */
function inPaneWords(message: string, { place }: DutyTable): string {
  if (message.startsWith("columns must")) return "Choose a load, a speed, and a column that tells the time.";
  return message
    .replace(/: BS\.DUTY\(range, .*$/, " below.")
    .replace(/^duty ((?:row|column) \d+)/, (_, where: string) => `duty ${whereInSheet(where, place)}`)
    .replace(/^duty/, "The duty");
}

/** Shows a table as it was understood, and lets the user change that before it is used. */
export function DutyReading({ table, onUse, onCancel }: DutyReadingProps): ReactElement {
  const { values, place } = table;
  const [chosen, setChosen] = useState<{ readonly sources: readonly Source[]; readonly columns: string }>();
  const columns = chosen?.columns ?? table.columns;
  const inspection = useMemo(() => inspectDutyBy(values, columns), [values, columns]);
  const { layout, passed, problem } = inspection;
  const duty = chosen?.sources.length === 0 ? undefined : inspection.duty;
  const sources = chosen?.sources ?? inspection.sources;
  const diagram = useMemo(() => duty && dutyDiagram(duty, "Load and speed, as read"), [duty]);
  const choose = (next: readonly Source[]): void =>
    setChosen({ sources: next, columns: columnsText(next, layout?.columns ?? []) });
  const isQuestion =
    columns === "" && /BS\.DUTY/.test(problem?.message ?? "") && !/found none/.test(problem?.message ?? "");

  return (
    <Section title={`How ${describePlace(place)} is read`}>
      <div aria-live="polite">
        {problem ? (
          <Notice intent={isQuestion ? "warning" : "error"}>{inPaneWords(problem.message, table)}</Notice>
        ) : (
          duty && (
            <Hint>
              {summaryOf(duty)}. {duty.remark}
            </Hint>
          )
        )}
      </div>
      <Row>
        {isQuestion ? (
          <Button onClick={() => choose(sources)}>Read it as shown</Button>
        ) : (
          <Button appearance="primary" disabled={!duty} onClick={() => onUse({ ...table, columns })}>
            Use this duty
          </Button>
        )}
        {columns !== "" && (
          <Button size="small" onClick={() => setChosen({ sources: inspectDutyBy(values, "").sources, columns: "" })}>
            Go by the heads
          </Button>
        )}
        <Button size="small" onClick={onCancel}>
          Cancel
        </Button>
      </Row>
      {layout && (
        <ColumnRoles place={place} layout={layout} inspection={inspection} sources={sources} onChange={choose} />
      )}
      {layout && <NotRead lines={passedLines(layout, passed)} place={place} />}
      {diagram && <DiagramCanvas diagram={diagram} />}
    </Section>
  );
}
