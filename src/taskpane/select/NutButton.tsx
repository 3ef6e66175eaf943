import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { listed } from "../../core/figures";
import type { Judgement } from "../../core/selection/check";
import { topMotorSpeed } from "../../core/selection/motor";
import { kindText, priceText, rounded, standingText } from "./wording";

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  item: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, borderLeft: "3px solid transparent" },
  chosen: { borderLeftColor: tokens.colorBrandStroke1, backgroundColor: tokens.colorNeutralBackground2 },
  button: { display: "block", width: "100%", textAlign: "left", padding: "4px 6px", overflowWrap: "anywhere" },
  reason: { ...typographyStyles.caption1Strong, display: "block", color: tokens.colorBrandForeground2 },
  title: { ...typographyStyles.body1Strong, color: tokens.colorNeutralForeground1 },
  kind: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
  line: { display: "block" },
});

function driveText({ fitting: { nut, train, torques } }: Judgement): string {
  const torque = torques && `${rounded(torques.peak, "N·m")} ${torques.accelerates ? "peak" : "for the loads"}`;
  const motor = train && `motor ${torque}, ${rounded(topMotorSpeed(train), "rpm")}`;
  return [motor, priceText(nut)].filter(Boolean).join(" · ");
}

export function NutList({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <ul className={useStyles().list} aria-label={label}>
      {children}
    </ul>
  );
}

interface NutButtonProps {
  readonly judgement: Judgement;
  /** Why it is a pick. */
  readonly reason?: string;
  readonly isChosen: boolean;
  readonly onChoose: (name: string) => void;
  readonly children?: ReactNode;
}

/** One nut that passes, as an item of a `NutList`. */
export function NutButton({ judgement, reason, isChosen, onChoose, children }: NutButtonProps): ReactElement {
  const styles = useStyles();
  const { fitting, asked } = judgement;
  const line = mergeClasses(styles.kind, styles.line);
  return (
    <li className={mergeClasses(styles.item, isChosen && styles.chosen)}>
      <Button
        appearance="subtle"
        className={styles.button}
        aria-pressed={isChosen}
        onClick={() => onChoose(fitting.nut.name)}
      >
        {reason && <span className={styles.reason}>{reason} </span>}
        <span className={styles.title}>{fitting.nut.name} </span>
        <span className={styles.kind}>{kindText(fitting.nut)} </span>
        <span className={line}>{standingText(judgement)} </span>
        <span className={line}>{driveText(judgement)} </span>
        <span className={line}>
          {fitting.support?.bearing?.name}
          {fitting.support?.isStandardSeat === false && ", end to drawing"}{" "}
        </span>
        {fitting.nut.doubt && <span className={line}>{fitting.nut.doubt} </span>}
        {asked.length > 0 && <b className={styles.reason}>Ask about {listed(asked, "and")}</b>}
      </Button>
      {children}
    </li>
  );
}
