import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ClassList } from "../../cells/teaching/classList";
import { BallScrewError, quoted } from "../../core/errors";
import { listed } from "../../core/figures";
import { describePlace } from "../../sheets/address";
import { DataTable } from "../controls/DataTable";
import { TextField } from "../controls/fields";
import { Disclosure, Hint, Notice, Row, Section, Stack } from "../controls/layout";
import type { ClassChoice } from "./useClassList";

const MOST_REPEATS_NAMED = 3;

function ClassPreview({ list: { students, repeated }, origin }: { list: ClassList; origin: string }): ReactElement {
  const named = repeated.slice(0, MOST_REPEATS_NAMED).map(quoted);
  const repeats = repeated.length > named.length ? [...named, "others"] : named;
  return (
    <Stack>
      <Disclosure title={`${students.length} ${students.length === 1 ? "student" : "students"}, ${origin}`}>
        <DataTable label="Class" heads={["name", "ID"]} rows={students.map(({ name, id }) => [name, id])} />
      </Disclosure>
      <Hint>{`Each task is drawn from the student's ID. The first is ${quoted(students[0]?.id ?? "")}.`}</Hint>
      {repeats.length > 0 && (
        <Notice intent="warning">
          {`The list repeats ${listed(repeats, "and")}. A repeat gets (2), (3) and so on after its ID, and so a task of its own.`}
        </Notice>
      )}
    </Stack>
  );
}

export function ClassSection({ kept, size, setSize, list }: ClassChoice): ReactElement {
  const isNumbered = size.trim() !== "";
  const range = isNumbered ? undefined : kept.range;
  const error = list instanceof BallScrewError ? list.message : undefined;
  const problem = isNumbered ? undefined : (kept.problem ?? (error && `${error}.`));
  return (
    <Section title="Class">
      {!list && <Hint>Select the list in the sheet: a row for each student, with a name, an ID or both.</Hint>}
      <Row>
        <Button
          appearance={list ? "secondary" : "primary"}
          onClick={() => void kept.pick().then((picked) => picked && setSize(""))}
        >
          Use the selected class list
        </Button>
      </Row>
      <TextField
        label="Or, without a list, the number of students"
        value={size}
        error={isNumbered ? error : undefined}
        onChange={setSize}
      />
      <div aria-live="polite">
        <Stack>
          {problem && <Notice intent="error">{problem}</Notice>}
          {list && !(list instanceof BallScrewError) && (
            <ClassPreview list={list} origin={range ? `from ${describePlace(range.place)}` : "numbered"} />
          )}
          {range?.continues && (
            <Notice intent="warning">
              The row below the list is filled. If it is a student, select the list again.
            </Notice>
          )}
        </Stack>
      </div>
    </Section>
  );
}
