import { Checkbox, Tab, TabList } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { Hint, Stack } from "../controls/layout";
import { useSetting } from "../shell/useSetting";
import { StudentPanel } from "./StudentPanel";
import { TeacherPanel } from "./TeacherPanel";
import { TopicFields } from "./TopicFields";

const PANELS = { Student: StudentPanel, Teacher: TeacherPanel };

const isLab = (stored: unknown): boolean =>
  Array.isArray(stored) && stored.length > 0 && stored.every((part) => typeof part === "string");

export function LabView(): ReactElement {
  const [role, setRole] = useState("Student");
  const [parts, setParts] = useSetting<readonly string[]>("lab.topics", ["critical speed"], isLab);
  const [feedback, setFeedback] = useSetting("lab.feedback", true);
  return (
    <Stack>
      <TabList
        size="small"
        appearance="subtle-circular"
        aria-label="Lab"
        selectedValue={role}
        onTabSelect={(_, { value }) => setRole(value as string)}
      >
        {Object.keys(PANELS).map((name) => (
          <Tab key={name} value={name}>
            {name}
          </Tab>
        ))}
      </TabList>
      <TopicFields parts={parts} onChange={setParts} mayWrite={role === "Teacher"} />
      <Checkbox
        label="Live feedback on worksheets"
        checked={feedback}
        onChange={(_, { checked }) => setFeedback(checked === true)}
      />
      {/* Both stay mounted, so that nothing typed in them is lost. */}
      {Object.entries(PANELS).map(([name, Panel]) => (
        <div key={name} role="tabpanel" aria-label={name} hidden={name !== role}>
          <Panel parts={parts} feedback={feedback} />
        </div>
      ))}
      <Hint>
        Anyone can get a built-in topic's answers from BS.SOLUTION. They are for practice and labs, not for secure
        exams.
      </Hint>
    </Stack>
  );
}
