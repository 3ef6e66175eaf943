import { makeStyles, ProgressBar, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { CheckRow } from "../../core/selection/check";
import { VERDICTS } from "../../core/selection/criterion";
import { Hint } from "../controls/layout";
import { figuresText, isBeyondFatigue, usedText } from "./wording";

const BAR_COLOURS = { ok: "success", ask: "warning", unknown: "brand", fails: "error" } as const;

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0, display: "grid", gap: "10px" },
  item: { display: "grid", gap: "2px" },
  line: { display: "flex", justifyContent: "space-between", gap: "8px" },
  verdict: { whiteSpace: "nowrap" },
  advice: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground1 },
});

function Bar({ row }: { row: CheckRow }): ReactElement {
  const styles = useStyles();
  // Backlash is there or not: it has no share.
  const used = isBeyondFatigue(row) || row.name === "backlash" ? "" : usedText(row.utilisation);
  return (
    <li className={styles.item}>
      <div className={styles.line}>
        <span>{row.name} </span>
        <span className={styles.verdict}>
          {used && `${used}, `}
          <b>{row.verdict}</b>{" "}
        </span>
      </div>
      <ProgressBar
        aria-label={`Utilisation of ${row.name}`}
        thickness="large"
        color={BAR_COLOURS[row.verdict]}
        value={Math.min(1, row.utilisation ?? Number(row.verdict === "fails"))}
      />
      <Hint>{figuresText(row)}</Hint>
      {row.advice && <p className={styles.advice}>{row.advice}</p>}
    </li>
  );
}

/** The worst verdicts first, and otherwise in the order of CHECK. */
export function CheckBars({ rows }: { rows: readonly CheckRow[] }): ReactElement {
  const sorted = [...rows].sort((a, b) => VERDICTS.indexOf(b.verdict) - VERDICTS.indexOf(a.verdict));
  return (
    <ul className={useStyles().list} aria-label="Checks">
      {sorted.map((row) => (
        <Bar key={row.name} row={row} />
      ))}
    </ul>
  );
}
