import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Assignment } from "../../cells/teaching/assignment";
import { BallScrewError } from "../../core/errors";
import type { Student } from "../../core/teaching/student";
import type { SheetPlan } from "../../sheets/plan";
import { answerKey } from "../../sheets/teaching/answerKey";
import { handout } from "../../sheets/teaching/handout";
import { worksheet } from "../../sheets/teaching/worksheet";
import { Hint, Notice, Pair, Section, Stack } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import type { Progress } from "../shell/useWorkbookActions";
import { ClassSection } from "./ClassSection";
import { labOf } from "./labWork";
import { MarkSection } from "./MarkSection";
import type { LabProps } from "./StudentPanel";
import { useClassList } from "./useClassList";

type Builder = (lab: readonly Assignment[], students: readonly Student[]) => SheetPlan[];

export function TeacherPanel({ parts, feedback }: LabProps): ReactElement {
  const { workbook, actions } = usePane();
  const chosen = useClassList();
  const hasClass = chosen.list !== undefined && !(chosen.list instanceof BallScrewError);

  async function prepared(progress?: Progress): Promise<Parameters<Builder>> {
    const students = (await chosen.students()) ?? [];
    const ids = students.map(({ id }) => id);
    return [await labOf(workbook, parts, ids, progress), students];
  }

  const handOut = (): Promise<void> =>
    actions.saveFile(async (progress) => {
      const { labFiles } = await import("../../files/teaching/handOut");
      const [lab, students] = await prepared(progress);
      const { length } = students;
      return labFiles(lab, students, feedback, (done) =>
        progress(`Writing files: ${done} of ${length}`, done / length),
      );
    });

  const builder = (label: string, build: Builder): ReactElement => (
    <Button disabled={!hasClass} onClick={() => void actions.addSheets(async () => build(...(await prepared())))}>
      {label}
    </Button>
  );

  return (
    <Stack>
      <ClassSection {...chosen} />
      <Section title="Hand out">
        {!workbook.canSaveFiles && (
          <Notice intent="info">
            This Excel does not let an add-in save files. Worksheets adds a sheet for each student instead.
          </Notice>
        )}
        <Pair>
          <Button appearance="primary" disabled={!hasClass || !workbook.canSaveFiles} onClick={() => void handOut()}>
            Student files
          </Button>
          {builder("Worksheets", (lab, students) => students.map((student) => worksheet(lab, student, feedback)))}
          {builder("Handout", (lab, students) => lab.map((assignment) => handout(assignment, students)))}
          {builder("Answer key", (lab, students) => lab.map((assignment) => answerKey(assignment, students)))}
        </Pair>
        <Hint>
          Student files is a zip with a workbook for each. Worksheets are the same as sheets here. The handout is for
          paper.
        </Hint>
      </Section>
      <MarkSection parts={parts} students={chosen.students} />
    </Stack>
  );
}
