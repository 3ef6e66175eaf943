import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Nut } from "../../core/catalogue/nut";
import { nutSteps, silhouette } from "../../core/drawing/nutOutline";
import { listed } from "../../core/figures";
import { Hint } from "../controls/layout";
import { lineStyle } from "./lineStyles";

/** In the drawing's own pixels. */
const WIDTH = 290;
const TALLEST = 150;
const MARGIN = 14;
const SCALE_BAR = 18;

const useStyles = makeStyles({
  drawing: { width: "100%", maxWidth: "420px", flexShrink: 0 },
  legend: {
    ...typographyStyles.caption1,
    display: "flex",
    flexWrap: "wrap",
    gap: "2px 12px",
    overflowWrap: "anywhere",
  },
});

/** The nuts from the side, over each other and to one scale. */
export function Outlines({ nuts }: { nuts: readonly Nut[] }): ReactElement {
  const styles = useStyles();
  const drawn = nuts.flatMap((nut, index) => {
    const steps = nutSteps(nut);
    return steps ? [{ nut, steps, line: lineStyle(index) }] : [];
  });
  const left = nuts.filter((nut) => !nutSteps(nut)).map((nut) => nut.name);
  const notDrawn = left.length > 0 && `Not drawn, for lack of its form or dimensions: ${listed(left, "and")}.`;
  if (drawn.length === 0) return <Hint>{notDrawn}</Hint>;

  const steps = drawn.flatMap((each) => each.steps);
  const [longest, widest] = [
    Math.max(...steps.map(({ to }) => to)),
    Math.max(...steps.map(({ diameter }) => diameter)),
  ];
  const scale = Math.min((WIDTH - 2 * MARGIN) / longest, TALLEST / widest);
  const half = (scale * widest) / 2 + 3;
  const bar = longest > 80 ? 50 : 20;
  const description = drawn.map(
    ({ nut, steps }) => `${nut.name}, ${nut.length} mm long and ${steps[0]?.diameter} mm across`,
  );
  return (
    <>
      <svg
        className={styles.drawing}
        viewBox={`${-MARGIN} ${-half} ${WIDTH} ${2 * half + SCALE_BAR}`}
        role="img"
        aria-label={`Outlines to scale: ${description.join("; ")}`}
      >
        <path
          d={`M${-MARGIN} 0h${scale * longest + 2 * MARGIN}`}
          stroke={tokens.colorNeutralStroke1}
          strokeDasharray="14 3 2 3"
        />
        {drawn.map(({ nut, steps, line }) => (
          <polygon
            key={nut.name}
            points={silhouette(steps, scale).join(" ")}
            fill={line.stroke}
            fillOpacity={0.06}
            {...line}
          />
        ))}
        <path d={`M0 ${half + 6}v5h${scale * bar}v-5`} fill="none" stroke="currentColor" />
        <text x={scale * bar + 6} y={half + 13} fontSize={11} fill="currentColor">
          {bar} mm
        </text>
      </svg>
      <div className={styles.legend}>
        {drawn.map(({ nut, line }) => (
          <span key={nut.name}>
            <svg width={26} height={8} aria-hidden>
              <path d="M0 4h26" {...line} />
            </svg>{" "}
            {nut.name}
          </span>
        ))}
      </div>
      <Hint>Envelopes only, with the flange drawn at one end. {notDrawn}</Hint>
    </>
  );
}
