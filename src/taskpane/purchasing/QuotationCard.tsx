import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { layOutQuotes, unreadHeads } from "../../cells/purchasing/quoteColumns";
import { listed } from "../../core/figures";
import { codeOf, isScrew } from "../../core/purchasing/lines";
import { moneyText } from "../../core/purchasing/money";
import { describePlace } from "../../sheets/address";
import { DataTable } from "../controls/DataTable";
import { TextField } from "../controls/fields";
import { Disclosure, Hint, Notice, Pair, Row } from "../controls/layout";
import { ProblemList } from "./ProblemList";
import type { Quotations, ReadQuotation } from "./useQuotations";

const MOST_LINES_SHOWN = 100;

const useStyles = makeStyles({
  card: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: "4px",
    paddingTop: "6px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

interface QuotationCardProps extends Pick<Quotations, "change" | "remove"> {
  readonly quotation: ReadQuotation;
}

export function QuotationCard({ quotation, change, remove }: QuotationCardProps): ReactElement {
  const { source, range, lines, problem } = quotation;
  const where = range ? describePlace(range.place) : "A quotation";
  const priced = lines.filter((line) => line.price !== undefined && !line.problem);
  const screws = priced.filter(isScrew).length;
  const suppliers = listed([...new Set(lines.map(({ supplier }) => supplier))].slice(0, 5), "and");
  const currencies = listed([...new Set(priced.flatMap(({ currency }) => currency ?? []))], "and");
  const unread = range && !problem ? unreadHeads(layOutQuotes(range.values, "")) : [];
  return (
    <div
      className={useStyles().card}
      role="group"
      aria-label={`Quotation on ${range?.place.sheet ?? "a deleted sheet"}`}
    >
      <strong>{where}</strong>
      {problem ? (
        <Notice intent="error">{problem}</Notice>
      ) : (
        <Hint>{`${suppliers || "No line"}. Prices of screws: ${screws}. Extras: ${priced.length - screws}.`}</Hint>
      )}
      {range?.continues && (
        <Notice intent="warning">
          The filled cells right under it are not read. If they belong to it, add it again.
        </Notice>
      )}
      {priced.some(({ currency }) => !currency) && (
        <Notice intent="warning">It states no currency. Type one here.</Notice>
      )}
      <ProblemList
        title="Not read, and so left out"
        problems={lines.flatMap((line) => (line.problem ? `${line.text}: ${line.problem}` : []))}
      />
      <Pair>
        <TextField
          label="Supplier"
          value={source.supplier}
          placeholder={suppliers}
          onChange={(supplier) => change({ ...source, supplier })}
        />
        <TextField
          label="Currency, if not stated"
          value={source.currency}
          placeholder={currencies}
          onChange={(currency) => change({ ...source, currency })}
        />
      </Pair>
      {priced.length > 0 && (
        <Disclosure title="How it was read">
          <DataTable
            label={`Lines of ${where}`}
            heads={["Line", "From", "Price"]}
            rows={priced
              .slice(0, MOST_LINES_SHOWN)
              .map((line) => [
                codeOf(line),
                isScrew(line) ? `${line.least ?? 1}\u00a0pcs` : "extra",
                moneyText(line.price ?? 0, line.currency),
              ])}
          />
          {unread.length > 0 && <Hint>Columns that are not read: {unread.join(", ")}.</Hint>}
          {priced.length > MOST_LINES_SHOWN && <Hint>The rest is on the decision’s sheet of quotations.</Hint>}
        </Disclosure>
      )}
      <Row>
        <Button size="small" aria-label={`Remove ${where}`} onClick={() => remove(source)}>
          Remove
        </Button>
      </Row>
    </div>
  );
}
