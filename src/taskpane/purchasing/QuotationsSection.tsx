import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { readQuotes } from "../../cells/purchasing/quotes";
import { attempt } from "../../core/errors";
import type { DecimalMark } from "../../files/csvChoices";
import { checkFileSize } from "../../files/limits";
import type { FileSheets, Question } from "../../files/reading";
import type { Place, Workbook } from "../../sheets/workbook";
import { FilePicker } from "../controls/FilePicker";
import { Hint, Notice, Row, Section } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { pickedTable, wholeSheet } from "./picking";
import { ProblemList } from "./ProblemList";
import { QuotationCard } from "./QuotationCard";
import type { Quotations } from "./useQuotations";

/** A file whose numbers have two readings. */
interface Asked extends Question {
  readonly file: File;
}

async function readQuotationFile(file: File, decimalMark?: DecimalMark): Promise<FileSheets | Question> {
  try {
    checkFileSize(file.size);
    const { readFile } = await import("../../files/readFile");
    return await readFile(file.name, new Uint8Array(await file.arrayBuffer()), { decimalMark });
  } catch (error) {
    throw new Error(`${file.name} was not opened: ${error instanceof Error ? error.message : String(error)}`, {
      cause: error,
    });
  }
}

/** Adds a file's sheets, and finds those with prices. Where none has any, the first is kept, to show why. */
async function placesIn(workbook: Workbook, { plans }: FileSheets): Promise<Place[]> {
  const tables = await Promise.all((await workbook.addSheets(plans)).map((name) => wholeSheet(workbook, name)));
  const priced = tables.filter(({ values }) => {
    const lines = attempt(() => readQuotes(values, "quotation"));
    return !(lines instanceof Error) && lines.some(({ price }) => price !== undefined);
  });
  return (priced.length > 0 ? priced : tables.slice(0, 1)).map(({ place }) => place);
}

export function QuotationsSection({ quotations, add, change, remove }: Quotations): ReactElement {
  const { workbook, actions } = usePane();
  const [asked, setAsked] = useState<readonly Asked[]>([]);
  const [warnings, setWarnings] = useState<readonly string[]>([]);

  const open = (files: readonly File[], decimalMark?: DecimalMark): void =>
    void actions.perform(async () => {
      const readings = await Promise.all(
        files.map(async (file) => ({ file, ...(await readQuotationFile(file, decimalMark)) })),
      );
      const opened = readings.filter((reading) => "plans" in reading);
      setAsked((before) => [
        ...before.filter(({ file }) => !files.includes(file)),
        ...readings.filter((reading) => "question" in reading),
      ]);
      setWarnings(opened.flatMap(({ file, warnings: ofFile }) => ofFile.map((warning) => `${file.name}: ${warning}`)));
      const places: Place[] = [];
      for (const reading of opened) places.push(...(await placesIn(workbook, reading)));
      await add(places);
      return opened.map(({ file, notes }) => [`Opened ${file.name}.`, ...notes].join(" ")).join(" ") || undefined;
    });

  return (
    <Section title="3. Quotations">
      <Hint>
        An enquiry that came back, or a supplier’s own table. Select it with its heads, or just one cell of its sheet.
      </Hint>
      <Row>
        <Button onClick={() => void actions.perform(async () => add([await pickedTable(workbook)]))}>
          Add the selected quotation
        </Button>
        <FilePicker label="Add quotation files" accept=".xlsx,.csv,.tsv,.txt" multiple onFiles={open} />
      </Row>
      {asked.map(({ file, question, answers }, index) => (
        <Notice key={index} intent="warning">
          {`${file.name}: ${question}`}
          <Row>
            {[...answers].map(([answer, mark]) => (
              <Button key={answer} size="small" onClick={() => open([file], mark)}>
                {answer}
              </Button>
            ))}
          </Row>
        </Notice>
      ))}
      <ProblemList title="Check how this was read" problems={warnings} />
      {quotations.map((quotation) => (
        <QuotationCard key={quotation.source.key} quotation={quotation} change={change} remove={remove} />
      ))}
    </Section>
  );
}
