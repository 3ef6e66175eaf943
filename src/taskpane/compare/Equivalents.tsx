import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { Catalogue } from "../../cells/catalogue/catalogue";
import { equivalentsOf } from "../../core/catalogue/equivalents";
import { type Nut, sizeOf } from "../../core/catalogue/nut";
import { nutAsOrdered, type Order, withNut } from "../../core/catalogue/order";
import { redesignsOf } from "../../core/purchasing/redesign";
import { swapOf } from "../../core/purchasing/swap";
import type { EnquiryAxis } from "../../sheets/purchasing/enquiryAxis";
import { Hint, Row, Section } from "../controls/layout";
import { AxisVerdictNote } from "./AxisVerdictNote";
import { MOST_NUTS } from "./entries";
import { FitBadge } from "./FitBadge";

const FIRST_SHOWN = 3;
const PAGE = 30;

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  item: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: "3px",
    padding: "4px 0",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  head: { display: "flex", alignItems: "center", gap: "6px" },
  name: { flexGrow: 1, minWidth: 0, overflowWrap: "anywhere", fontWeight: tokens.fontWeightSemibold },
  fixed: { flexShrink: 0, minWidth: "auto" },
});

interface EquivalentsProps {
  readonly order: Order;
  readonly catalogue: Catalogue;
  readonly axis: EnquiryAxis | undefined;
  readonly shown: readonly string[];
  readonly onAdd: (nut: Nut) => void;
}

export function Equivalents({ order, catalogue, axis, shown, onAdd }: EquivalentsProps): ReactElement {
  const styles = useStyles();
  const [count, setCount] = useState(FIRST_SHOWN);
  const { nuts, isRedesign } = useMemo(() => {
    const original = nutAsOrdered(order);
    const sameSize = equivalentsOf(original, catalogue.sized(sizeOf(original)), order.threadLength).map(
      ({ nut }) => nut,
    );
    return {
      nuts: sameSize.length > 0 ? sameSize : redesignsOf(original, catalogue.nuts),
      isRedesign: sameSize.length === 0,
    };
  }, [order, catalogue]);
  return (
    <Section title={`Equivalents of ${order.nut.name}`}>
      {isRedesign && (
        <Hint>No other maker lists {sizeOf(order.nut)}. These nearest sizes need a redesign of the axis.</Hint>
      )}
      <ol className={styles.list}>
        {nuts.slice(0, count).map((nut) => {
          const { badge, differences } = swapOf(order, { nut });
          const label = shown.includes(nut.name) ? "Added" : "Add";
          return (
            <li key={nut.name} className={styles.item}>
              <div className={styles.head}>
                <span className={styles.name}>{nut.name}</span>
                <Button
                  className={styles.fixed}
                  size="small"
                  aria-label={`${label} equivalent ${nut.name}`}
                  disabledFocusable={label === "Added" || shown.length >= MOST_NUTS}
                  onClick={() => onAdd(nut)}
                >
                  {label}
                </Button>
              </div>
              <FitBadge text={badge} />
              <Hint>{differences}</Hint>
              {isRedesign && axis && <AxisVerdictNote order={withNut(order, nut)} axis={axis} />}
            </li>
          );
        })}
      </ol>
      {nuts.length > FIRST_SHOWN && (
        <Row>
          <Button size="small" onClick={() => setCount(nuts.length > count ? count + PAGE : FIRST_SHOWN)}>
            {nuts.length > count ? `Show ${Math.min(PAGE, nuts.length - count)} more` : "Show fewer"}
          </Button>
        </Row>
      )}
    </Section>
  );
}
