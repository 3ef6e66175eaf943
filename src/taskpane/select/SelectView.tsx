import { Button } from "@fluentui/react-components";
import { type ReactElement, useDeferredValue, useEffect, useMemo, useState } from "react";
import { findOrder } from "../../cells/catalogue/orderTerms";
import { readDuty } from "../../cells/duty/duty";
import { attempt, BallScrewError } from "../../core/errors";
import { figure, listed } from "../../core/figures";
import { axisOf } from "../../core/selection/axis";
import { STARTING_POINTS, type StartingPoint, withoutExampleMove } from "../../sheets/selection/startingPoints";
import { AxisBar } from "../axes/AxisBar";
import { tableCells } from "../axes/readAxis";
import { type DutyTable, useAxisInputs } from "../axes/useAxisInputs";
import { ChoiceField } from "../controls/fields";
import { Footer, Hint, Notice, Row, Stack } from "../controls/layout";
import { DutySource } from "../reading/DutySource";
import { useArrival } from "../shell/useArrival";
import { useCatalogue } from "../shell/useCatalogue";
import { appraise } from "./appraise";
import { AxisForm, keysNeeded } from "./AxisForm";
import { NutReport } from "./NutReport";
import { ShortlistPanel } from "./ShortlistPanel";
import { fieldLabelOf } from "./SpecField";
import { VerdictLine } from "./VerdictLine";

const BLANK = "Blank form";

function split<T>(outcome: T | BallScrewError): [T | undefined, string | undefined] {
  return outcome instanceof BallScrewError ? [undefined, outcome.message] : [outcome, undefined];
}

export function SelectView(): ReactElement {
  const catalogue = useCatalogue();
  const arrival = useArrival("Select");
  const inputs = useAxisInputs();
  const { texts, duty, nutName, chooseNut } = inputs;
  const [start, setStart] = useState<StartingPoint | typeof BLANK>("Milling table");

  const [shownTable, setShownTable] = useState<DutyTable>();

  // A long trace is read once, not at each key that is typed.
  const [table, tableProblem] = useMemo(() => split(duty && attempt(() => readDuty(tableCells(duty)))), [duty]);
  const needed = keysNeeded(texts, duty === undefined);
  const blocked = inputs.problem ?? tableProblem;
  // While a table waits to be used, a verdict would seem to be its own.
  const isReady = !shownTable && needed.length === 0 && blocked === undefined;
  const [appraisal, specProblem] = useMemo(
    () => split(isReady ? attempt(() => appraise(texts, table, catalogue)) : undefined),
    [isReady, texts, table, catalogue],
  );
  const [axis, nutProblem] = useMemo(() => {
    const suggested = appraisal?.picks[0]?.judgement.fitting.nut ?? appraisal?.miss?.nut;
    const order =
      nutName === undefined ? suggested && { nut: suggested } : attempt(() => findOrder(nutName, catalogue));
    return split(
      order instanceof BallScrewError ? order : appraisal && order && axisOf(order.nut, appraisal.task, order),
    );
  }, [appraisal, nutName, catalogue]);
  // The report and its charts follow a moment later, so that the form starts and takes keys quickly.
  const [isFormShown, setFormShown] = useState(false);
  useEffect(() => setFormShown(true), []);
  const drawnAxis = useDeferredValue(isFormShown ? axis : undefined);
  const problem = blocked ?? specProblem ?? nutProblem;

  const isUsers = !inputs.isExample || duty !== undefined;
  const cycleTime = appraisal?.task.cycleTime;
  return (
    <Stack>
      <AxisBar />
      {inputs.sheet === undefined && (
        <ChoiceField
          label="Start from"
          value={start}
          choices={[BLANK, ...(Object.keys(STARTING_POINTS) as StartingPoint[])]}
          onChange={(name) => {
            setStart(name);
            inputs.startFrom(name === BLANK ? {} : STARTING_POINTS[name]);
          }}
        />
      )}
      <DutySource
        duty={duty}
        shown={shownTable}
        onShow={setShownTable}
        isLost={duty === undefined && inputs.problem !== undefined}
        onChange={(picked) => {
          const cleared = picked && inputs.sheet === undefined && withoutExampleMove(texts);
          if (cleared) inputs.setTexts(cleared);
          inputs.setDuty(picked);
        }}
      />
      <AxisForm inputs={inputs} problem={specProblem}>
        {cycleTime !== undefined && (
          <Hint>
            One cycle takes <b>{figure(cycleTime, 3)} s</b>: {figure(3600 / cycleTime, 3)} an hour.
          </Hint>
        )}
      </AxisForm>
      {appraisal && <ShortlistPanel appraisal={appraisal} chosen={axis?.nut.name} onChoose={chooseNut} />}
      {nutName !== undefined && inputs.sheet === undefined && (
        <Row>
          <Hint>Chosen: {nutName}</Hint>
          <Button size="small" onClick={() => chooseNut(undefined)}>
            Follow the first pick
          </Button>
        </Row>
      )}
      <div {...arrival}>
        <Stack>
          {drawnAxis && !isUsers && <Hint>This is an example. Describe your own axis at the top.</Hint>}
          {drawnAxis && <NutReport axis={drawnAxis} />}
        </Stack>
      </div>
      <Footer>
        <div aria-live="polite">
          {shownTable ? (
            <Hint>Check how the table is read, then use it or cancel.</Hint>
          ) : problem !== undefined ? (
            <Notice intent="error">{problem}</Notice>
          ) : appraisal ? (
            <VerdictLine axis={axis} passingCount={appraisal.passingCount} />
          ) : (
            <Hint>
              Still needed:{" "}
              {listed(
                needed.map((key) => fieldLabelOf(key).toLowerCase()),
                "and",
              )}
              .
            </Hint>
          )}
        </div>
        {inputs.sheet === undefined && (
          <Button appearance="primary" disabled={!axis} onClick={() => axis && inputs.build(axis.nut.name)}>
            Build axis sheet
          </Button>
        )}
      </Footer>
    </Stack>
  );
}
