import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { TOPIC_KEYS, TOPICS } from "../../core/teaching/topics";
import { LAB_KINDS } from "../../sheets/teaching/lab";
import { exerciseTemplate } from "../../sheets/teaching/template";
import type { Workbook } from "../../sheets/workbook";
import { ChoiceField } from "../controls/fields";
import { Row, Stack } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { useWorkbookRead } from "../shell/useWorkbookRead";
import { OWN } from "./labWork";

const TOPIC_CHOICES = TOPIC_KEYS.map((value, index) => ({ value, label: `${index + 1}. ${TOPICS[value].title}` }));

async function templatesIn(workbook: Workbook): Promise<string[]> {
  return (await workbook.listSheets()).flatMap(({ kind, name }) => (kind === LAB_KINDS.template ? OWN + name : []));
}

interface TopicFieldsProps {
  readonly parts: readonly string[];
  readonly onChange: (parts: readonly string[]) => void;
  /** Whether to offer the template for an exercise of one's own. */
  readonly mayWrite: boolean;
}

/** A list for each part of the lab. */
export function TopicFields({ parts, onChange, mayWrite }: TopicFieldsProps): ReactElement {
  const { workbook, actions } = usePane();
  const { value: templates } = useWorkbookRead(templatesIn);
  const own = new Set([...(templates ?? []), ...parts.filter((part) => part.startsWith(OWN))]);
  const choices = [
    ...TOPIC_CHOICES,
    ...[...own].map((value) => ({ value, label: `Sheet “${value.slice(OWN.length)}”` })),
  ];
  const unused = choices.filter(({ value }) => !parts.includes(value));
  const taskOf = (part: string): string | undefined =>
    TOPIC_KEYS.flatMap((key) => (key === part ? TOPICS[key].task : []))[0];
  const isGone = (part: string): boolean => own.has(part) && templates?.includes(part) === false;

  const addTemplate = (): Promise<boolean> =>
    actions.perform(async () => {
      const [name = ""] = await workbook.addSheets([exerciseTemplate()]);
      onChange([...parts.slice(0, parts.length === 1 && !own.has(parts[0] ?? "") ? 0 : undefined), OWN + name]);
      return `Added the sheet “${name}”, and chose it as a topic. Write your exercise over its example.`;
    });

  return (
    <Stack>
      {parts.map((part, place) => (
        <ChoiceField
          key={place}
          label={place === 0 ? "Topic" : `Topic ${place + 1}`}
          value={part}
          choices={choices.filter(({ value }) => value === part || !parts.includes(value))}
          hint={parts.length === 1 ? taskOf(part) : undefined}
          error={isGone(part) ? "This sheet has been renamed or deleted. Choose again." : undefined}
          onChange={(value) => onChange(parts.map((each) => (each === part ? value : each)))}
        />
      ))}
      <Row>
        <Button size="small" disabled={!unused[0]} onClick={() => onChange([...parts, unused[0]?.value ?? ""])}>
          Add a topic
        </Button>
        {parts.length > 1 && (
          <Button size="small" onClick={() => onChange(parts.slice(0, -1))}>
            Remove the last
          </Button>
        )}
        {mayWrite && (
          <Button size="small" onClick={() => void addTemplate()}>
            Write your own
          </Button>
        )}
      </Row>
    </Stack>
  );
}
