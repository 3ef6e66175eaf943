import { Button, makeStyles, Textarea } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { Hint, Notice, Stack } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { checkHost, type Finding, reportOf } from "./checkHost";

const useStyles = makeStyles({ check: { marginBottom: "16px" } });

function Summary({ findings }: { findings: readonly Finding[] }): ReactElement {
  const failed = findings.filter(({ outcome }) => outcome === "fails").length;
  if (failed > 0)
    return <Notice intent="error">{`${failed} of ${findings.length} tests failed. See what each means.`}</Notice>;
  const hasNote = findings.some(({ outcome }) => outcome === "note");
  return (
    <Notice intent="success">
      {hasNote ? "BallScrew works here. One answer is “no”: read what it means." : "All tests passed."}
    </Notice>
  );
}

/** `host` names the Excel's version, platform and locale. */
export function HostCheck({ host }: { host: string }): ReactElement {
  const { workbook, actions } = usePane();
  const [findings, setFindings] = useState<readonly Finding[]>();
  const check = (): Promise<boolean> =>
    actions.perform(async (progress) => {
      setFindings(undefined);
      await progress("Checking this Excel. It can take half a minute…");
      setFindings(await checkHost(workbook));
    });
  return (
    <div className={useStyles().check}>
      <Stack>
        <Button onClick={() => void check()}>Check this Excel</Button>
        <Hint>Tries what BallScrew relies on, on a sheet that it then deletes. That clears Undo. Nothing is sent.</Hint>
        {findings && <Summary findings={findings} />}
        {findings && (
          <Textarea
            readOnly
            aria-label="Report to copy"
            resize="vertical"
            textarea={{ rows: 12 }}
            value={reportOf(host, findings)}
            onFocus={({ target }) => target.select()}
          />
        )}
      </Stack>
    </div>
  );
}
