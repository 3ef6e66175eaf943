import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { codeOf } from "../../core/purchasing/lines";
import { swapOf } from "../../core/purchasing/swap";
import { OTHER_SCREW } from "../../sheets/purchasing/cautions";
import { Hint, Notice, Row, Section } from "../controls/layout";
import { type Entry, type Screw, withFirst, without } from "./entries";
import { FitBadge } from "./FitBadge";

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0, display: "grid", gap: "8px" },
  item: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: "3px" },
  head: { display: "flex", alignItems: "center", gap: "6px" },
  name: { flexGrow: 1, minWidth: 0, overflowWrap: "anywhere" },
  button: { flexShrink: 0, minWidth: 0 },
});

interface ChosenNutsProps {
  readonly screws: readonly [Screw, ...Screw[]];
  readonly entries: readonly Entry[];
  readonly onChange: (entries: readonly Entry[]) => void;
}

export function ChosenNuts({ screws, entries, onChange }: ChosenNutsProps): ReactElement {
  const styles = useStyles();
  const [first] = screws;
  const action = (label: string, spoken: string, changed: () => readonly Entry[]): ReactElement => (
    <Button className={styles.button} size="small" aria-label={spoken} onClick={() => onChange(changed())}>
      {label}
    </Button>
  );
  return (
    <Section title="Nuts compared">
      <ol className={styles.list}>
        {screws.map(({ entry, order, hasOwnScrew, mismatches }, index) => (
          <li key={index} className={styles.item}>
            <div className={styles.head}>
              <span className={styles.name}>{entry.name}</span>
              {index > 0 && action("Make first", `Make first: ${entry.name}`, () => withFirst(entries, entry))}
              {action("Remove", `Remove ${entry.name}`, () => without(entries, entry))}
            </div>
            {(index === 0 || hasOwnScrew) && order.length !== undefined && <Hint>{codeOf({ text: "", order })}</Hint>}
            {index > 0 && <FitBadge text={mismatches.length > 0 ? OTHER_SCREW : swapOf(first.order, order).badge} />}
            {mismatches.length > 0 && (
              <>
                <Notice intent="error">Not the first one’s screw: {mismatches.join("; ")}.</Notice>
                <Row>
                  {action("Take the first one’s terms", `Take the first one’s terms for ${entry.name}`, () =>
                    entries.map((other) => (other === entry ? { ...entry, form: {} } : other)),
                  )}
                </Row>
              </>
            )}
          </li>
        ))}
      </ol>
      {screws.length > 1 && (
        <>
          <Hint>
            The others are held against the first. A name follows its hand, lengths and class; a code keeps its own.
          </Hint>
          <Row>{action("Remove all", "Remove all", () => [])}</Row>
        </>
      )}
    </Section>
  );
}
