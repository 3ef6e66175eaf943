import { Button } from "@fluentui/react-components";
import { Chart } from "chart.js";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { figure } from "../../core/figures";
import { Row } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import type { Curve, Diagram } from "./diagram";
import { chartOf, pictureOf } from "./drawDiagram";

function reachOf({ label, points }: Curve): string {
  const values = points.map(({ y }) => y);
  const [least, most] = [figure(Math.min(...values)), figure(Math.max(...values))];
  return least === most ? `${label} ${most}` : `${label} from ${least} to ${most}`;
}

function describe({ title, xTitle, yTitle, curves, mark }: Diagram): string {
  const place = mark ? `; ${mark.label} at ${figure(mark.x)} and ${figure(mark.y)}` : "";
  return `${title}: ${yTitle} against ${xTitle}; ${curves.map(reachOf).join("; ")}${place}.`;
}

/** Drawn only while it is in sight, so that typing elsewhere in the view stays quick. */
export function DiagramCanvas({ diagram }: { diagram: Diagram }): ReactElement {
  const { dark } = usePane();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [isInSight, setInSight] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInSight(entries.at(-1)?.isIntersecting ?? false));
    if (canvas.current?.parentElement) observer.observe(canvas.current.parentElement);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (!canvas.current || !isInSight) return undefined;
    const chart = new Chart(canvas.current, chartOf(diagram, dark));
    return () => chart.destroy();
  }, [diagram, dark, isInSight]);

  return (
    <div style={{ position: "relative", height: 260, flexShrink: 0, overflow: "hidden" }}>
      <canvas ref={canvas} role="img" aria-label={describe(diagram)} />
    </div>
  );
}

export function DiagramPanel({ diagram }: { diagram: Diagram }): ReactElement {
  const { actions } = usePane();
  return (
    <>
      <DiagramCanvas diagram={diagram} />
      <Row>
        <Button
          size="small"
          aria-label={`Insert as a picture: ${diagram.title}`}
          onClick={() => void actions.insertPicture(() => pictureOf(diagram))}
        >
          Insert as a picture
        </Button>
      </Row>
    </>
  );
}
