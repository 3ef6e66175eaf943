import { Button } from "@fluentui/react-components";
import { type ReactElement, useDeferredValue, useEffect, useMemo, useState } from "react";
import { nameKey } from "../../cells/catalogue/catalogue";
import { attempt, BallScrewError } from "../../core/errors";
import { judge, type Judgement } from "../../core/selection/check";
import { fit } from "../../core/selection/fitting";
import { STARTING_POINTS, type StartingPoint } from "../../sheets/selection/startingPoints";
import { AxisBar } from "../axes/AxisBar";
import { useAxisInputs } from "../axes/useAxisInputs";
import { ChoiceField } from "../controls/fields";
import { Footer, Hint, Notice, Row, Section, Stack } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { useArrival } from "../shell/useArrival";
import { useCatalogue } from "../shell/useCatalogue";
import { appraise } from "./appraise";
import { AxisForm } from "./AxisForm";
import { percent } from "./CheckBars";
import { NutReport } from "./NutReport";
import { ShortlistPanel } from "./ShortlistPanel";

function verdictLine({ fitting, verdict, governing, utilisation }: Judgement): string {
  return `${fitting.nut.name}: ${verdict}, ${governing.name} ${percent(utilisation)}`.trim();
}

export function SelectView(): ReactElement {
  const { actions, setAxis } = usePane();
  const catalogue = useCatalogue();
  const arrival = useArrival("Select");
  const inputs = useAxisInputs();
  const { texts, duty: dutyRange, nutName, chooseNut } = inputs;
  const [start, setStart] = useState<StartingPoint>("Milling table");

  const outcome = useMemo(
    () => attempt(() => appraise(texts, dutyRange?.values, catalogue)),
    [texts, dutyRange, catalogue],
  );
  const [appraisal, problem] = outcome instanceof BallScrewError ? [undefined, outcome.message] : [outcome, undefined];
  // An example that was only looked at must not find its way into an enquiry.
  const isUsers = !inputs.isExample || dutyRange !== undefined;
  useEffect(() => setAxis(isUsers ? appraisal?.axis : undefined), [isUsers, appraisal, setAxis]);

  const chosen = nutName === undefined ? undefined : catalogue.named(nameKey(nutName));
  const report = useMemo(() => {
    const nut = chosen ?? appraisal?.passing[0]?.fitting.nut ?? appraisal?.miss?.nut;
    if (!appraisal || !nut) return undefined;
    return { appraisal, judgement: judge(fit(nut, appraisal.task)), hasMove: !dutyRange };
  }, [appraisal, chosen, dutyRange]);
  // The charts follow a moment later, so that typing stays quick.
  const drawnReport = useDeferredValue(report);

  const pickDuty = async (): Promise<void> => {
    const picked = await actions.pickRange();
    if (picked) inputs.setDuty({ ...picked, columns: "" });
  };

  return (
    <Stack>
      <AxisBar />
      <ChoiceField
        label="Start from"
        value={start}
        choices={Object.keys(STARTING_POINTS) as StartingPoint[]}
        onChange={(name) => {
          setStart(name);
          inputs.startFrom(STARTING_POINTS[name]);
        }}
      />
      <Button onClick={() => void pickDuty()}>Use the selected duty table</Button>
      <AxisForm inputs={inputs} problem={problem}>
        {null}
      </AxisForm>
      {appraisal && (
        <Section title="Shortlist">
          {appraisal.miss && <Notice intent="warning">{appraisal.miss.message.replace(/^no /, "No ")}</Notice>}
          {chosen && (
            <Row>
              <Hint>Chosen: {chosen.name}</Hint>
              <Button size="small" onClick={() => chooseNut(undefined)}>
                Follow the first
              </Button>
            </Row>
          )}
          <ShortlistPanel
            alternatives={appraisal.alternatives}
            chosen={report?.judgement.fitting.nut.name}
            onChoose={chooseNut}
          />
        </Section>
      )}
      <div {...arrival}>
        <Stack>
          {drawnReport && !isUsers && <Hint>This is the example “{start}”. Describe your own axis at the top.</Hint>}
          {drawnReport && <NutReport {...drawnReport} />}
        </Stack>
      </div>
      <Footer>
        <div aria-live="polite">
          {appraisal ? (
            <Hint>
              {appraisal.passing.length > 1
                ? `${appraisal.passing.length} nuts pass.`
                : `${appraisal.passing.length || "No"} nut passes.`}{" "}
              {report && <b>{verdictLine(report.judgement)}</b>}
            </Hint>
          ) : (
            <Notice intent="error">{problem}</Notice>
          )}
        </div>
        <Button
          appearance="primary"
          disabled={!appraisal}
          onClick={() => report && inputs.build(report.judgement.fitting.nut.name)}
        >
          Build axis sheet
        </Button>
      </Footer>
    </Stack>
  );
}
