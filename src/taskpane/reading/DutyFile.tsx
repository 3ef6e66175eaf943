import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { BallScrewError, invalid } from "../../core/errors";
import type { DecimalMark } from "../../files/csvChoices";
import { checkFileSize } from "../../files/limits";
import type { Question } from "../../files/reading";
import type { PickedRange } from "../../sheets/workbook";
import { FilePicker } from "../controls/FilePicker";
import { Notice, Row } from "../controls/layout";
import { usePane } from "../shell/PaneContext";

/** Puts a file's first sheet into the workbook, since a duty is a reference to cells, and hands on those cells. */
export function DutyFile({ onOpened }: { onOpened: (table: PickedRange) => void }): ReactElement {
  const { actions, workbook } = usePane();
  const [asked, setAsked] = useState<Question & { readonly file: File }>();

  const read = async (file: File, decimalMark?: DecimalMark): Promise<string | undefined> => {
    checkFileSize(file.size);
    const { readFile } = await import("../../files/readFile");
    const reading = await readFile(file.name, new Uint8Array(await file.arrayBuffer()), { decimalMark });
    setAsked("question" in reading ? { ...reading, file } : undefined);
    if ("question" in reading) return undefined;
    const [sheet = ""] = await workbook.addSheets(reading.plans);
    onOpened(await workbook.readSheet(sheet));
    const others = reading.plans.length > 1 ? ["For a table on another of its sheets, select it there."] : [];
    return [`Opened ${file.name} as “${sheet}”.`, ...reading.notes, ...reading.warnings, ...others].join(" ");
  };
  const open = (file: File, decimalMark?: DecimalMark): void =>
    void actions.perform(() =>
      read(file, decimalMark).catch((error: unknown) => {
        throw error instanceof BallScrewError ? invalid(`${file.name} was not opened: ${error.message}`) : error;
      }),
    );

  return (
    <>
      <FilePicker
        label="Open a duty file"
        size="small"
        accept=".csv,.tsv,.txt,.xlsx"
        onFiles={([file]) => open(file)}
      />
      {asked && (
        <Notice intent="warning">
          {asked.question}
          <Row>
            {[...asked.answers].map(([label, mark]) => (
              <Button key={label} size="small" onClick={() => open(asked.file, mark)}>
                {label}
              </Button>
            ))}
          </Row>
        </Notice>
      )}
    </>
  );
}
