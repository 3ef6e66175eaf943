import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type CatalogueReport, inspectCatalogue } from "../../cells/catalogue/ownCatalogue";
import { columnLines } from "../../cells/catalogue/ownReading";
import { headText } from "../../cells/tables/heads";
import { passedLines } from "../../cells/tables/reading";
import { currenciesOf } from "../../core/catalogue/prices";
import { attempt, type BallScrewError } from "../../core/errors";
import { figure, listed } from "../../core/figures";
import { describePlace } from "../../sheets/address";
import { ownCatalogueTemplate, priceListTemplate } from "../../sheets/purchasing/templates";
import type { Place } from "../../sheets/workbook";
import { DataTable } from "../controls/DataTable";
import { Hint, Notice, Row, Section, Stack } from "../controls/layout";
import { NotRead, whereInSheet } from "../reading/NotRead";
import { usePane } from "../shell/PaneContext";

const MOST_PROBLEMS = 20;

interface Reading {
  readonly place: Place;
  readonly report: CatalogueReport | BallScrewError;
}

/** A function counts rows from the top of its range. Here the sheet's own numbers are known. */
function withSheetRows(message: string, { row }: Place): string {
  return message
    .replace(/^catalogue row (\d+)/, (_, number) => `Row ${Number(number) + row}`)
    .replace(/(?<=is already in row )\d+(?=; keep one of the two$)/, (number) => String(Number(number) + row));
}

function Understood({ report, place }: { report: CatalogueReport; place: Place }): ReactElement {
  const { catalogue, layout, changed, added, passed } = report;
  const currencies = currenciesOf(catalogue.nuts);
  const priced = catalogue.nuts.filter(({ price }) => price !== undefined).length;
  const inCurrencies = currencies.length > 0 ? `, in ${listed(currencies.slice(0, 5), "and")}` : "";
  return (
    <>
      <DataTable
        label="What was understood"
        rows={[
          ["Rows for the makers’ nuts", changed],
          ["Nuts of your own", added],
          ["Prices", `${figure(priced)}${inCurrencies}${priced > 0 ? "; each for the nut, whatever the length" : ""}`],
          ...columnLines(report).map(({ where, text, readAs, unit, note }) => [
            text ? `Column “${text}”` : whereInSheet(where, place),
            [headText(readAs, unit), note].filter(Boolean).join("; "),
          ]),
        ]}
      />
      <NotRead lines={passedLines(layout, passed)} place={place} />
      {!layout.known.some(({ field }) => field === "price") && (
        <Hint>No column was taken for the price. If there is one, head it “price”.</Hint>
      )}
      {currencies.length > 1 && <Notice intent="warning">Prices in different currencies are never compared.</Notice>}
    </>
  );
}

/** Picks the price list or own catalogue that all views use. One with a bad row is shown, but not used. */
export function OwnRange(): ReactElement {
  const { actions, ownCatalogue, setOwnCatalogue } = usePane();
  const [reading, setReading] = useState<Reading>();

  const pick = async (): Promise<void> => {
    const picked = await actions.pickRange();
    if (!picked) return;
    const report = attempt(() => inspectCatalogue(picked.values, MOST_PROBLEMS));
    setReading({ place: picked.place, report });
    if (!(report instanceof Error) && report.problems.length === 0) setOwnCatalogue(picked);
  };
  const forget = (): void => {
    setOwnCatalogue(undefined);
    setReading(undefined);
  };
  const report = reading?.report;
  const problems = report instanceof Error ? [report] : (report?.problems ?? []);

  return (
    <Section title="Your prices and nuts">
      <Hint>
        {ownCatalogue
          ? `In use: ${describePlace(ownCatalogue.place)}. Changes to its cells count at once.`
          : "Select your price list or own catalogue in the sheet, with its heads, such as name and price."}
      </Hint>
      <Row>
        <Button onClick={() => void pick()}>Use the selected range</Button>
        {ownCatalogue && <Button onClick={forget}>Stop using it</Button>}
      </Row>
      <div aria-live="polite">
        <Stack>
          {reading && problems.length > 0 && (
            <Notice intent="error">
              {describePlace(reading.place)} is not used. Mend this, then pick it again:
              {problems.map(({ message }) => (
                <div key={message}>{withSheetRows(message, reading.place)}</div>
              ))}
              {problems.length === MOST_PROBLEMS && <div>The rows below these were not read.</div>}
            </Notice>
          )}
          {reading && report && !(report instanceof Error) && <Understood report={report} place={reading.place} />}
        </Stack>
      </div>
      <Row>
        <Button size="small" onClick={() => void actions.addSheets(() => [priceListTemplate()])}>
          Price list template
        </Button>
        <Button size="small" onClick={() => void actions.addSheets(() => [ownCatalogueTemplate()])}>
          Own catalogue template
        </Button>
      </Row>
    </Section>
  );
}
