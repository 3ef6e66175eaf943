import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { describePlace } from "../../sheets/address";
import type { DutyTable } from "../axes/useAxisInputs";
import { Hint, Row } from "../controls/layout";
import { usePane } from "../shell/PaneContext";

interface DutySourceProps {
  readonly duty: DutyTable | undefined;
  readonly onChange: (duty: DutyTable | undefined) => void;
}

/** Chooses between the form's move and a duty table in the workbook. */
export function DutySource({ duty, onChange }: DutySourceProps): ReactElement {
  const { actions } = usePane();
  const pick = async (): Promise<void> => {
    const picked = await actions.pickRange();
    if (picked) onChange({ ...picked, columns: "" });
  };
  return (
    <>
      <Row>
        <Button size="small" onClick={() => void pick()}>
          Use the selected duty table
        </Button>
        {duty && (
          <Button size="small" onClick={() => onChange(undefined)}>
            Describe a move instead
          </Button>
        )}
      </Row>
      {duty && <Hint>The duty is the table in {describePlace(duty.place)}.</Hint>}
    </>
  );
}
