import { writeFileSync } from "node:fs";
import path from "node:path";
import { printedCatalogue } from "../cells/catalogue/catalogue";
import { readOrderCode } from "../cells/catalogue/orderTerms";
import { readMounting } from "../cells/screw/mounting";
import { readSupportBearing } from "../cells/selection/bearingName";
import { designationOf } from "../core/drawing/notes";
import { cadDrawing, NOT_READY, type Paper, paperDrawing } from "../core/drawing/pages";
import { orderRequest } from "../core/drawing/requests";
import { type Screw, screwOf } from "../core/drawing/screw";
import { listed } from "../core/figures";
import { svgOf } from "../files/drawing/svg";

export interface DrawingOptions {
  readonly bearing?: string;
  readonly mounting?: string;
  readonly paper?: string;
  readonly force?: boolean;
}

function readPaper(text = "A4"): Paper {
  const paper = text.toUpperCase();
  if (paper === "A4" || paper === "A3") return paper;
  throw new Error(`The paper must be A4 or A3; got "${text}".`);
}

async function contentOf(screw: Screw, file: string, paper: string | undefined): Promise<string> {
  const extension = path.extname(file).toLowerCase();
  if (extension === ".svg") return svgOf(paperDrawing(screw, readPaper(paper)));
  if (extension !== ".dxf") throw new Error(`The file's name must end in .dxf or .svg; got "${file}".`);
  if (paper !== undefined) throw new Error("A DXF is drawn at 1:1 and has no paper: leave out --paper.");
  return (await import("../files/drawing/dxf")).dxfOf(cadDrawing(screw));
}

function write(file: string, content: string, force: boolean): void {
  try {
    writeFileSync(file, content, { flag: force ? "w" : "wx" });
  } catch (error) {
    const reasons: Readonly<Record<string, string>> = {
      EEXIST: `${file} exists already. Add --force to overwrite it.`,
      ENOENT: `There is no folder ${path.dirname(file)}.`,
      EISDIR: `${file} is a folder.`,
      EACCES: `You may not write ${file}.`,
    };
    const reason = reasons[(error as NodeJS.ErrnoException).code ?? ""];
    throw reason ? new Error(reason) : error;
  }
}

/** Writes the drawing, and returns the lines that say how the code was read. */
export async function writeDrawing(code: string, file: string, options: DrawingOptions): Promise<string[]> {
  const request = orderRequest(
    readOrderCode(code, printedCatalogue()),
    options.bearing === undefined ? undefined : readSupportBearing(options.bearing, "--bearing"),
    options.mounting === undefined ? undefined : readMounting(options.mounting, "--mounting"),
  );
  const screw = screwOf(request);
  write(file, await contentOf(screw, file, options.paper), options.force ?? false);
  return [
    `Wrote ${path.resolve(file)}: ${designationOf(screw)}, mounting ${request.mounting}, for ${request.bearing.name}. No load was checked.`,
    ...(screw.changes.length > 0 ? [`Shortened to fit the code's lengths: ${listed(screw.changes, "and")}.`] : []),
    ...screw.faults.map((fault) => `${NOT_READY}. ${fault}`),
  ];
}
