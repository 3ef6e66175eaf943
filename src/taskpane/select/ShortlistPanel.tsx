import { Button, makeStyles, ToggleButton } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { listed } from "../../core/figures";
import type { Judgement } from "../../core/selection/check";
import type { Entry } from "../../core/selection/shortlist";
import { Disclosure, Hint, Notice, Row, Section } from "../controls/layout";
import type { Appraisal } from "./appraise";
import { NutButton, NutList } from "./NutButton";
import { AVIA_TYPES, capitalised, priceText } from "./wording";

const PAGE = 12;

const useStyles = makeStyles({
  types: { padding: "0 6px 6px" },
  type: { minWidth: "34px" },
  ways: { margin: 0, paddingLeft: "18px", display: "grid", gap: "4px" },
});

interface Choosing {
  readonly chosen: string | undefined;
  readonly onChoose: (name: string) => void;
}

/** The types that an entry stands for, once one of them is chosen. */
function Types({ entry, chosen, onChoose }: Choosing & { entry: Entry }): ReactElement | null {
  const styles = useStyles();
  const nuts = [entry, ...entry.alike].map(({ fitting }) => fitting.nut);
  if (nuts.length < 2 || !nuts.some(({ name }) => name === chosen)) return null;
  return (
    <div className={styles.types}>
      <Row>
        {nuts.map((nut) => (
          <ToggleButton
            key={nut.name}
            size="small"
            className={styles.type}
            aria-label={`${nut.series}: ${nut.name} ${priceText(nut)}`.trim()}
            appearance={nut.name === chosen ? "primary" : "secondary"}
            checked={nut.name === chosen}
            onClick={() => onChoose(nut.name)}
          >
            {nut.series} {priceText(nut)}
          </ToggleButton>
        ))}
      </Row>
    </div>
  );
}

/** An entry shows the type that is chosen, or else `shown`. */
function Item(props: Choosing & { entry: Entry; shown?: Judgement; reason?: string }): ReactElement {
  const { entry, shown = entry, reason, chosen, onChoose } = props;
  const current = [entry, ...entry.alike].find(({ fitting }) => fitting.nut.name === chosen);
  return (
    <NutButton
      judgement={reason ? shown : (current ?? shown)}
      reason={reason}
      isChosen={reason ? current === shown : current !== undefined}
      onChoose={onChoose}
    >
      <Types entry={entry} chosen={chosen} onChoose={onChoose} />
    </NutButton>
  );
}

function NonePasses({ text, ways }: NonNullable<Appraisal["miss"]>): ReactElement {
  const styles = useStyles();
  return (
    <Section title="No nut passes">
      <Notice intent="warning">{capitalised(text.replace("no nut passes; ", ""))}</Notice>
      {ways.length > 0 && (
        <ul className={styles.ways} aria-label="What would pass">
          {ways.map((way) => (
            <li key={way}>{way}</li>
          ))}
        </ul>
      )}
    </Section>
  );
}

/** The picks, and under them the whole list. */
export function ShortlistPanel({ appraisal, ...choosing }: Choosing & { appraisal: Appraisal }): ReactElement {
  const { entries, picks, passingCount, miss } = appraisal;
  const [shown, setShown] = useState(PAGE);
  if (miss) return <NonePasses {...miss} />;
  const isAvia = ({ fitting }: Judgement): boolean => fitting.nut.maker === "AVIA";
  const picksAvia = picks.some(({ judgement }) => isAvia(judgement));
  return (
    <Section title="Shortlist">
      <NutList label="Picks">
        {picks.map(({ judgement, reasons }) => {
          const entry = entries.find((each) => each === judgement || each.alike.includes(judgement));
          const reason = capitalised(listed(reasons, "and"));
          return entry && <Item key={reason} entry={entry} shown={judgement} reason={reason} {...choosing} />;
        })}
      </NutList>
      {picksAvia && <Hint>{AVIA_TYPES}</Hint>}
      <Disclosure title={passingCount > 1 ? `All ${passingCount} nuts that pass` : "The one nut that passes"}>
        {!picksAvia && entries.some(isAvia) && <Hint>{AVIA_TYPES}</Hint>}
        <NutList label="Nuts that pass">
          {entries.slice(0, shown).map((entry) => (
            <Item key={entry.fitting.nut.name} entry={entry} {...choosing} />
          ))}
        </NutList>
        {entries.length > shown && (
          <Button size="small" onClick={() => setShown(shown + 2 * PAGE)}>
            Show more
          </Button>
        )}
      </Disclosure>
    </Section>
  );
}
