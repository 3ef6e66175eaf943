import { Button, makeStyles, MessageBar, MessageBarActions, MessageBarBody } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { usePane } from "./PaneContext";

const useStyles = makeStyles({
  bar: { flexShrink: 0 },
  text: { overflowWrap: "anywhere" },
});

/** Stands over every view, since they all use the price list. Only a list that is in use lets it be put away. */
export function OwnCatalogueNotice({ trouble }: { trouble: string }): ReactElement | null {
  const styles = useStyles();
  const { ownCatalogue, setOwnCatalogue } = usePane();
  const [dismissed, setDismissed] = useState<string>();
  if (dismissed === trouble) return null;
  return (
    <MessageBar intent="warning" layout="multiline" shape="square" className={styles.bar}>
      <MessageBarBody className={styles.text}>{trouble}</MessageBarBody>
      <MessageBarActions>
        <Button size="small" onClick={() => (ownCatalogue ? setDismissed(trouble) : setOwnCatalogue(undefined))}>
          {ownCatalogue ? "They do not" : "Do without it"}
        </Button>
      </MessageBarActions>
    </MessageBar>
  );
}
