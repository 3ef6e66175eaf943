import { Button } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useState } from "react";
import { readStudent } from "../../cells/teaching/classList";
import { attempt, BallScrewError } from "../../core/errors";
import { worksheet } from "../../sheets/teaching/worksheet";
import { TextField } from "../controls/fields";
import { Row, Stack } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { useSetting } from "../shell/useSetting";
import { labOf } from "./labWork";

export interface LabProps {
  /** The topics of the lab, as `labOf` takes them. */
  readonly parts: readonly string[];
  /** Whether a worksheet marks the answers as they are typed. */
  readonly feedback: boolean;
}

export function StudentPanel({ parts, feedback }: LabProps): ReactElement {
  const { workbook, actions } = usePane();
  const [id, setId] = useSetting("lab.student", "");
  const [problem, setProblem] = useState<string>();

  function build(event: FormEvent): void {
    event.preventDefault();
    const student = attempt(() => readStudent(id));
    if (student instanceof BallScrewError) setProblem(student.message);
    else void actions.addSheets(async () => [worksheet(await labOf(workbook, parts, [student.id]), student, feedback)]);
  }

  return (
    <form onSubmit={build}>
      <Stack>
        <TextField
          label="Your ID"
          value={id}
          hint="As on your teacher's list, or any number or name. The same ID always gives the same task."
          error={problem}
          onChange={(text) => {
            setId(text);
            setProblem(undefined);
          }}
        />
        <Row>
          <Button appearance="primary" type="submit">
            Build my worksheet
          </Button>
        </Row>
      </Stack>
    </form>
  );
}
