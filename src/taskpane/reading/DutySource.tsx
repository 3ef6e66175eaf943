import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { describePlace } from "../../sheets/address";
import type { PickedRange } from "../../sheets/workbook";
import type { DutyTable } from "../axes/useAxisInputs";
import { Hint, Row } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { DutyFile } from "./DutyFile";
import { DutyReading } from "./DutyReading";

interface DutySourceProps {
  readonly duty: DutyTable | undefined;
  /** Set where the table that was picked cannot be read, so that there is still a way back to a move. */
  readonly isLost?: boolean;
  /** The table that is shown but not yet used. */
  readonly shown: DutyTable | undefined;
  readonly onShow: (table: DutyTable | undefined) => void;
  readonly onChange: (duty: DutyTable | undefined) => void;
}

/** Chooses between the form's move and a duty table, which is shown as it was understood before it is used. */
export function DutySource({ duty, isLost, shown, onShow, onChange }: DutySourceProps): ReactElement {
  const { actions, workbook } = usePane();
  const [turn, setTurn] = useState(0);
  const show = (table: DutyTable): void => {
    setTurn((before) => before + 1);
    onShow(table);
  };
  const showPicked = ({ place, values }: PickedRange): void => show({ place, values, columns: "" });
  const pick = (): void =>
    void actions.perform(async () => {
      const picked = await workbook.readSelection();
      // One cell is no table, so it stands for all that its sheet holds, as after opening a file.
      const isOneCell = picked.place.rows === 1 && picked.place.columns === 1;
      showPicked(isOneCell ? await workbook.readSheet(picked.place.sheet) : picked);
    });
  const use = (table: DutyTable | undefined): void => {
    onShow(undefined);
    onChange(table);
  };

  return (
    <>
      <Row>
        <Button size="small" onClick={pick}>
          Use the selected duty table
        </Button>
        <DutyFile onOpened={showPicked} />
        {(duty || isLost) && (
          <Button size="small" onClick={() => use(undefined)}>
            Describe a move instead
          </Button>
        )}
      </Row>
      {shown && <DutyReading key={turn} table={shown} onUse={use} onCancel={() => onShow(undefined)} />}
      {duty && !shown && (
        <Row>
          <Hint>
            The duty is the table in {describePlace(duty.place)}
            {duty.columns && `, read as ${duty.columns}`}.
          </Hint>
          <Button size="small" onClick={() => show(duty)}>
            Show how it is read
          </Button>
        </Row>
      )}
    </>
  );
}
