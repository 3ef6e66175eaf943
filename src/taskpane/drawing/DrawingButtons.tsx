import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { paperDrawing } from "../../core/drawing/pages";
import type { Screw } from "../../core/drawing/screw";
import { DRAWING_FORMATS, drawingFile } from "../../files/drawing/drawingFile";
import { AXIS_KIND } from "../../sheets/axis/page";
import { DRAWING_WIDTH } from "../../sheets/standards/annex";
import { useAxes } from "../axes/AxesProvider";
import { Hint, Row } from "../controls/layout";
import { usePane } from "../shell/PaneContext";
import { updateAnnex } from "./annexDrawing";
import { pictureOf } from "./picture";

export function DrawingButtons({ screw }: { screw: Screw }): ReactElement {
  const { actions, workbook } = usePane();
  const { sheet } = useAxes();
  const openInBrowser = (): void =>
    void actions.perform(async () => {
      workbook.openInBrowser?.(`drawing.html#${encodeURIComponent(JSON.stringify(screw.request))}`);
      return "The drawing opens in your browser: save it there.";
    });
  const savesInBrowser = !workbook.canSaveFiles && workbook.openInBrowser !== undefined;
  return (
    <>
      <Row>
        {savesInBrowser ? (
          <Button appearance="primary" size="small" onClick={openInBrowser}>
            Save from your browser
          </Button>
        ) : (
          DRAWING_FORMATS.map((format) => (
            <Button
              key={format}
              appearance={format === "DXF" ? "primary" : undefined}
              size="small"
              onClick={() => void actions.saveFile(() => drawingFile(screw, format))}
            >
              Save {format}
            </Button>
          ))
        )}
        <Button
          size="small"
          onClick={() => void actions.insertPicture(() => pictureOf(paperDrawing(screw, "picture"), DRAWING_WIDTH))}
        >
          Insert the picture
        </Button>
        {screw.request.axis && sheet?.kind === AXIS_KIND && (
          <Button size="small" onClick={() => void actions.perform(() => updateAnnex(workbook, sheet))}>
            Update the annex
          </Button>
        )}
      </Row>
      {savesInBrowser && (
        <Hint>
          This Excel cannot save a file from a pane. If no browser opens, use the command “ballscrew drawing”.
        </Hint>
      )}
    </>
  );
}
