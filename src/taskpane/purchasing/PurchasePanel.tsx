import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { readPartsList } from "../../cells/purchasing/items";
import { readCurrency, readRates } from "../../cells/purchasing/rates";
import { attempt } from "../../core/errors";
import { isScrew } from "../../core/purchasing/lines";
import type { Rates } from "../../core/purchasing/money";
import { describePlace } from "../../sheets/address";
import { DECISION_KIND, DECISION_SHEETS, decisionSheets, RATES } from "../../sheets/purchasing/decision";
import { type Maker, MAKERS } from "../../sheets/purchasing/enquiry";
import { partsListSheet } from "../../sheets/purchasing/partsList";
import type { KeptRange, PickedRange, Workbook } from "../../sheets/workbook";
import { TextField } from "../controls/fields";
import { Hint, Notice, Row, Section, Stack } from "../controls/layout";
import { addEnquiry } from "../drawing/addEnquiry";
import { usePane } from "../shell/PaneContext";
import { useKeptRange } from "../shell/useKeptRange";
import { useSetting } from "../shell/useSetting";
import { useWorkbookRead } from "../shell/useWorkbookRead";
import { LetterheadFields, SEND_ALONE, useLetterhead } from "./Letterhead";
import { machinePlace, wantedOf } from "./machine";
import { pickedTable } from "./picking";
import { ProblemList } from "./ProblemList";
import { QuotationsSection } from "./QuotationsSection";
import { useQuotations } from "./useQuotations";

function ListSummary({ range: { place, values, continues } }: { range: KeptRange }): ReactElement {
  const parts = useMemo(() => attempt(() => readPartsList(values)), [values]);
  if (parts instanceof Error) return <Notice intent="error">{`${describePlace(place)}: ${parts.message}`}</Notice>;
  const { items, list } = parts;
  const screws = items.filter(({ order, problem }) => order && !problem);
  const pieces = screws.reduce((sum, { quantity = 1 }) => sum + quantity, 0);
  const others = items.filter((item) => !isScrew(item)).length;
  const uncounted = screws.filter(({ quantity }) => quantity === undefined).length;
  const failing = items.filter(({ row }) => list.table[row]?.includes("fails")).length;
  const where = (row: number): string => (list.line === "row" ? `Row ${place.row + row + 1}` : `Code ${row + 1}`);
  return (
    <>
      <Hint>{`${describePlace(place)}. Lines with a screw: ${screws.length}. Pieces: ${pieces}.${others > 0 ? ` Other lines: ${others}.` : ""}`}</Hint>
      {continues && (
        <Notice intent="warning">
          The filled cells right under it are not read. If they belong to it, pick it again.
        </Notice>
      )}
      {failing > 0 && (
        <Notice intent="error">{`Lines whose verdict is “fails”: ${failing}. Mend those axes before you order.`}</Notice>
      )}
      {uncounted > 0 && (
        <Notice intent="info">{`Lines without a quantity, counted as 1: ${uncounted}. It is read from a column headed “quantity”.`}</Notice>
      )}
      <ProblemList
        title="Left out of the enquiries and the sums"
        problems={items.flatMap(({ row, problem }) => (problem ? `${where(row)}: ${problem}` : []))}
      />
    </>
  );
}

/** The rates on the last decision, so that a new one need not have them typed again. */
async function lastRates(workbook: Workbook, home: string): Promise<Rates | undefined> {
  const sheet = (await workbook.listSheets()).filter(({ kind }) => kind === DECISION_KIND).at(-1);
  const cells = sheet && (await workbook.readNames(sheet.id)).get(RATES);
  const rates = cells && attempt(() => readRates(cells.values));
  return rates instanceof Error || rates?.get(home) !== 1 ? undefined : rates;
}

/** From a parts list, by way of enquiries and quotations, to a decision. */
export function PurchasePanel(): ReactElement {
  const { workbook, actions, ownCatalogue } = usePane();
  const list = useKeptRange("partsList");
  const machine = useWorkbookRead(machinePlace).value;
  const { letter } = useLetterhead();
  const quotations = useQuotations();
  const [typedHome, setHome] = useSetting("purchasing.home", "");
  const likelyHome =
    quotations.quotations.flatMap(({ lines }) => lines).find(({ currency }) => currency)?.currency ?? "PLN";
  const home = attempt(() => readCurrency(typedHome.trim() || likelyHome, "It"));

  const items = async (): Promise<PickedRange> => {
    const range = await list.reread();
    if (!range) throw new Error("Pick a parts list first.");
    return range;
  };
  const enquire = (maker: Maker): void =>
    void actions.perform(async () =>
      addEnquiry(workbook, { ...letter(), maker, wanted: await wantedOf(workbook, await items()) }),
    );
  const decide = (currency: string): void =>
    void actions.addSheets(async (freeNames) =>
      decisionSheets({
        items: await items(),
        quotations: await quotations.reread(),
        home: currency,
        rates: await lastRates(workbook, currency),
        names: await freeNames(DECISION_SHEETS),
      }),
    );

  return (
    <Stack>
      <Section title="1. Parts list">
        {!list.range && (
          <Hint>
            Select your list with its heads, or just one cell of its sheet. It needs order codes and quantities.
          </Hint>
        )}
        <Row>
          <Button
            appearance={list.range ? "secondary" : "primary"}
            onClick={() => void actions.perform(async () => list.keep(await pickedTable(workbook)))}
          >
            Use the selected list
          </Button>
          {machine && <Button onClick={() => void list.keep(machine)}>Use the Machine sheet</Button>}
        </Row>
        {list.problem && <Notice intent="error">{list.problem}</Notice>}
        {list.range && <ListSummary range={list.range} />}
        <Row>
          <Button
            disabled={!list.range}
            onClick={() => void actions.addSheets(async () => [partsListSheet(await items(), ownCatalogue?.place)])}
          >
            Check the list
          </Button>
        </Row>
      </Section>
      <Section title="2. Enquiries">
        <Hint>Each maker is asked for the whole list, in its own codes.</Hint>
        <LetterheadFields />
        <Row>
          {MAKERS.map((maker) => (
            <Button key={maker} disabled={!list.range} onClick={() => enquire(maker)}>
              Enquiry to {maker}
            </Button>
          ))}
        </Row>
        <Hint>{SEND_ALONE}</Hint>
      </Section>
      <QuotationsSection {...quotations} />
      <Section title="4. Decision">
        <TextField
          label="Home currency"
          value={typedHome}
          placeholder={likelyHome}
          error={home instanceof Error ? home.message : undefined}
          onChange={setHome}
        />
        <Row>
          <Button
            appearance="primary"
            disabled={!list.range || quotations.quotations.length === 0 || home instanceof Error}
            onClick={() => decide(String(home))}
          >
            Add the decision
          </Button>
        </Row>
        <Hint>
          Type the exchange rates on its sheet. It follows the list, the quotations and the rates; for a further
          quotation, add it again.
        </Hint>
      </Section>
    </Stack>
  );
}
