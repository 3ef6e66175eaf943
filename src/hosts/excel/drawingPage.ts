import { paperDrawing } from "../../core/drawing/pages";
import { type DrawingRequest, screwOf } from "../../core/drawing/screw";
import { DRAWING_FORMATS, drawingFile } from "../../files/drawing/drawingFile";
import { imageAddress } from "../../taskpane/drawing/picture";
import { download } from "../download";

// For a pane that cannot save a file. The request comes after the "#", which a browser never sends to the server.
const main = document.querySelector("main") as HTMLElement;
try {
  const screw = screwOf(JSON.parse(decodeURIComponent(location.hash.slice(1))) as DrawingRequest);
  const sheet = paperDrawing(screw, "A4");
  const buttons = DRAWING_FORMATS.map((format) =>
    Object.assign(document.createElement("button"), {
      textContent: `Save ${format}`,
      onclick: async () => download(await drawingFile(screw, format)),
    }),
  );
  main.replaceChildren(...buttons, Object.assign(new Image(), { src: imageAddress(sheet), alt: sheet.description }));
} catch {
  main.append("Its address holds no drawing that can be read.");
}
