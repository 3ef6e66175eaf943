import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { checkOrder, codeMaker, type Order, orderCode, orderName, orderNotes } from "../../core/catalogue/order";
import { attempt } from "../../core/errors";
import type { QuotedLine } from "../../core/purchasing/lines";
import { FOR_ANY_LENGTH } from "../../core/purchasing/match";
import { moneyText } from "../../core/purchasing/money";
import { offersFor } from "../../core/purchasing/offers";
import type { EnquiryAxis } from "../../sheets/purchasing/enquiryAxis";
import { Code, Hint, Notice, Row } from "../controls/layout";
import { AxisVerdictNote } from "./AxisVerdictNote";

const useStyles = makeStyles({
  offer: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: "4px",
    paddingTop: "6px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  name: { overflowWrap: "anywhere" },
});

interface OfferProps {
  readonly order: Order;
  readonly quantity: number | undefined;
  readonly axis: EnquiryAxis | undefined;
  /** A field of the form cannot be read, so no code may be shown. */
  readonly hasErrors: boolean;
  readonly lines: readonly QuotedLine[];
  readonly onEnquire: () => void;
}

/** The quotations' prices for this very code and quantity. */
function quotedPrices(order: Order, quantity: number, lines: readonly QuotedLine[]): string[] {
  const offers = offersFor([{ text: "", order, quantity }], lines, new Map()).items[0]?.offers ?? [];
  return offers.flatMap(({ match, line: { supplier, price = 0, currency } }) =>
    match === "exact" ? `${costText(price, currency, quantity)}, quoted by ${supplier} for this code` : [],
  );
}

function costText(price: number, currency: string | undefined, quantity: number): string {
  const each = moneyText(price, currency);
  return quantity > 1 ? `${quantity} × ${each} = ${moneyText(quantity * price, currency)}` : each;
}

/** What to order for one nut, and what it costs. */
export function Offer({ order, quantity = 1, axis, hasErrors, lines, onEnquire }: OfferProps): ReactElement {
  const styles = useStyles();
  const { nut } = order;
  const name = orderName(order);
  const maker = codeMaker(nut);
  const refusal = maker && attempt(() => checkOrder(order));
  const code = hasErrors ? undefined : attempt(() => orderCode(order));
  const notes = typeof code === "string" ? orderNotes(order) : [];
  const prices = typeof code === "string" ? quotedPrices(order, quantity, lines) : [];
  if (nut.price !== undefined) prices.push(`${costText(nut.price, nut.currency, quantity)}: ${FOR_ANY_LENGTH}`);
  return (
    <div className={styles.offer} role="group" aria-label={`Order of ${name}`}>
      <strong className={styles.name}>{name}</strong>
      {typeof code === "string" ? (
        <Code>{code}</Code>
      ) : refusal instanceof Error ? (
        <Notice intent="error">{refusal.message}</Notice>
      ) : (
        <Hint>
          {maker
            ? "The order code needs both lengths and the class, and no error above."
            : "Your own nut has no order code here."}
        </Hint>
      )}
      {notes.length > 0 && <Hint>{notes.join(" ")}</Hint>}
      {prices.map((price, index) => (
        <span key={index}>{price}</span>
      ))}
      {axis && <AxisVerdictNote order={order} axis={axis} />}
      {maker && (
        <Row>
          <Button
            appearance="primary"
            size="small"
            disabled={hasErrors || refusal instanceof Error}
            onClick={onEnquire}
          >
            Enquiry to {maker}
          </Button>
        </Row>
      )}
    </div>
  );
}
