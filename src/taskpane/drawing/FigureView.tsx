import type { ReactElement } from "react";
import type { Figure } from "../../core/drawing/shapes";
import { imageAddress } from "./picture";

/** At most, so that a small figure's text is no larger than the pane's own. */
const PIXELS_PER_MM = 3.8;

export function FigureView({ figure }: { figure: Figure }): ReactElement {
  const maxWidth = PIXELS_PER_MM * (figure.box.right - figure.box.left);
  return <img src={imageAddress(figure)} alt={figure.description} style={{ width: "100%", maxWidth }} />;
}
