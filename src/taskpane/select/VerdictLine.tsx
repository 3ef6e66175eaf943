import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Axis } from "../../core/selection/axis";
import { Hint } from "../controls/layout";
import { standingText } from "./wording";

const useStyles = makeStyles({
  caution: {
    ...typographyStyles.caption1,
    margin: "4px 0 0",
    paddingLeft: "6px",
    borderLeft: `3px solid ${tokens.colorStatusWarningBorderActive}`,
    display: "-webkit-box",
    WebkitBoxOrient: "vertical",
    WebkitLineClamp: 3,
    overflow: "hidden",
  },
});

/** The verdict and its cautions, short enough to stay in sight. The report has them in full. */
export function VerdictLine({ axis, passingCount }: { axis: Axis | undefined; passingCount: number }): ReactElement {
  const styles = useStyles();
  const cautions = axis?.cautions ?? [];
  return (
    <>
      <Hint>
        {passingCount > 1 ? `${passingCount} nuts pass.` : `${passingCount || "No"} nut passes.`}{" "}
        {axis && (
          <>
            <b>
              {axis.nut.name}: {axis.verdict}
            </b>
            , {standingText(axis)}
          </>
        )}
      </Hint>
      {cautions.length > 0 && (
        <p className={styles.caution}>
          <b>{cautions.length > 1 ? `${cautions.length} cautions` : "Caution"}:</b> {cautions.join(" ")}
        </p>
      )}
    </>
  );
}
