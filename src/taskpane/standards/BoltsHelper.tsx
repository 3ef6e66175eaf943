import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Value } from "../../cells/values/cell";
import { readTypedValue } from "../../cells/values/typedArgument";
import { attempt, BallScrewError } from "../../core/errors";
import { figure } from "../../core/figures";
import {
  BOLT_GRADES,
  BOLT_SIZES,
  type BoltGrade,
  FIRST_ESTIMATE,
  LOAD_STEPS,
  TIGHTENING_STEPS,
} from "../../core/standards/bolts";
import { BOLT_STEPS } from "../../core/standards/boltSteps";
import { evaluate } from "../../functions/registry";
import { type BoltInputs, boltSheet, USUAL_JOINT } from "../../sheets/standards/boltSheet";
import { DataTable } from "../controls/DataTable";
import { ChoiceField, TextField } from "../controls/fields";
import { Hint, Notice, Pair, Row, Section, Stack } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { fieldText, useAxisFor, useTypedNut } from "./startingValues";

const EXAMPLE_FORCE = "20000";

const SCOPES = [
  { value: "flange", label: "a nut's flange" },
  { value: "bolt", label: "one bolt" },
] as const;

/** The rows of BS.BOLTSTEPS under its heads. */
type Steps = readonly (readonly Value[])[];

function stepOf(steps: Steps, name: (typeof BOLT_STEPS)[number]): { value?: Value; remark?: Value } {
  const [, value, , remark] = steps[BOLT_STEPS.indexOf(name)] ?? [];
  return { value, remark };
}

function Outcome({ steps, grade }: { steps: Steps; grade: BoltGrade }): ReactElement {
  const size = stepOf(steps, "D: size");
  const fit = stepOf(steps, "fit");
  const intent = size.value === "none" || fit.value === "fails" ? "warning" : "success";
  return (
    <Notice intent={intent}>
      <strong>{size.value === "none" ? size.remark : `At least ${size.value} in class ${grade}.`}</strong> {fit.remark}
    </Notice>
  );
}

function MarkedTable({ steps, grade }: { steps: Steps; grade: BoltGrade }): ReactElement {
  const reached = (["A: next force", "B: least preload", "C: greatest preload"] as const).map((name) => ({
    letter: name.charAt(0),
    force: stepOf(steps, name).value,
  }));
  const rows = BOLT_SIZES.rows().map((row) => {
    const letters = reached.filter(({ force }) => force === row.force).map(({ letter }) => letter);
    const sizes = BOLT_GRADES.map((each) => {
      const size = row[`grade ${each}`] ?? "–";
      return each === grade && letters.includes("C") ? `D: ${stepOf(steps, "D: size").value}` : size;
    });
    return [letters.join(", "), row.force, ...sizes];
  });
  return (
    <DataTable
      label="The steps on the table"
      heads={["step", "force [N]", ...BOLT_GRADES]}
      rows={rows}
      isMarked={(row, column) => (column < 2 ? rows[row]?.[0] !== "" : String(rows[row]?.[column]).startsWith("D"))}
    />
  );
}

export function BoltsHelper(): ReactElement {
  const { actions, ownCatalogue } = usePane();
  const nut = useTypedNut();
  const [scope, setScope] = useState<"flange" | "bolt">("flange");
  const [typedForce, setForce] = useState<string>();
  const [load, setLoad] = useState<string>(USUAL_JOINT.load);
  const [tightening, setTightening] = useState<string>(USUAL_JOINT.tightening);
  const [grade, setGrade] = useState<BoltGrade>(USUAL_JOINT.grade);
  const axis = useAxisFor(nut.found instanceof BallScrewError ? undefined : nut.found);
  const axisForce = scope === "flange" ? fieldText(axis?.fitting.cycle.greatestLoad) : undefined;
  const force = typedForce ?? axisForce ?? EXAMPLE_FORCE;

  const tried = attempt(() => {
    const found = scope === "flange" ? nut.found : undefined;
    if (found instanceof BallScrewError) throw found;
    const inputs: BoltInputs = {
      force: readTypedValue(force, "force"),
      load,
      tightening,
      grade,
      nutName: found?.name ?? null,
      catalogue: ownCatalogue?.place,
    };
    const table = evaluate("BOLTSTEPS", inputs.force, load, tightening, grade, inputs.nutName, ownCatalogue?.values);
    return { inputs, steps: table.slice(1) as Steps };
  });
  const failed = tried instanceof BallScrewError;

  return (
    <Stack>
      <Pair>
        <ChoiceField label="Bolts for" value={scope} choices={SCOPES} onChange={setScope} />
        {scope === "flange" ? <TextField label="Nut" value={nut.text} onChange={nut.setText} /> : <span />}
        <TextField
          label={scope === "flange" ? "Force on the flange" : "Force on the bolt"}
          unit="N"
          value={force}
          hint={axisForce && `Axis in Select: ${axisForce} N`}
          onChange={setForce}
        />
        <ChoiceField label="Load" value={load} choices={Object.keys(LOAD_STEPS)} onChange={setLoad} />
        <ChoiceField
          label="Tightening"
          value={tightening}
          choices={Object.keys(TIGHTENING_STEPS)}
          onChange={setTightening}
        />
        <ChoiceField label="Property class" value={grade} choices={BOLT_GRADES} onChange={setGrade} />
      </Pair>
      <div aria-live="polite">
        {failed ? <Notice intent="warning">{tried.message}</Notice> : <Outcome steps={tried.steps} grade={grade} />}
      </div>
      <Hint>{FIRST_ESTIMATE}</Hint>
      <Row>
        <Button
          appearance="primary"
          size="small"
          disabled={failed}
          onClick={() => void (failed || actions.addSheets(() => [boltSheet(tried.inputs)]))}
        >
          Build bolt sheet
        </Button>
      </Row>
      {!failed && (
        <Section title="Steps">
          <DataTable
            label="Steps"
            rows={tried.steps.map(([step, value, unit, remark]) => [
              step,
              <strong key="value" style={{ whiteSpace: "nowrap" }}>
                {typeof value === "number" ? figure(value) : value} {unit}
              </strong>,
              remark,
            ])}
          />
          <MarkedTable steps={tried.steps} grade={grade} />
        </Section>
      )}
    </Stack>
  );
}
