import { printedCatalogue } from "../../cells/catalogue/catalogue";
import { findOrder } from "../../cells/catalogue/orderTerms";
import { readCatalogue } from "../../cells/catalogue/ownCatalogue";
import { readDuty } from "../../cells/duty/duty";
import { readSpec } from "../../cells/selection/spec";
import { readTask } from "../../cells/selection/task";
import { designationOf } from "../../core/drawing/notes";
import { paperDrawing } from "../../core/drawing/pages";
import { axisRequest } from "../../core/drawing/requests";
import { screwOf } from "../../core/drawing/screw";
import { type Axis, axisOf } from "../../core/selection/axis";
import { evaluate } from "../../functions/registry";
import type { AxisContents } from "../../sheets/axis/axisSheet";
import { AXIS_KIND } from "../../sheets/axis/page";
import { DRAWING, DRAWING_WIDTH, stampOf, titleOf } from "../../sheets/standards/annex";
import type { SheetInfo, Workbook } from "../../sheets/workbook";
import { buildAxis } from "../axes/buildAxis";
import { annexesOf } from "../axes/linkedSheets";
import { namedCells, readAxisSheet, tableCells } from "../axes/readAxis";
import { pictureOf } from "./picture";

/** From the sheet's own cells, whatever the pane shows. */
async function readWholeAxis(workbook: Workbook, sheet: SheetInfo): Promise<{ axis: Axis; title: string }> {
  const stored = await readAxisSheet(workbook, sheet);
  const { duty: table, ownCatalogue, problem } = stored;
  if (problem) throw new Error(problem);
  const spec = namedCells(await workbook.readNames(sheet.id), "spec").values;
  const duty = table ? tableCells(table) : evaluate("MOVE", spec);
  const catalogue = ownCatalogue ? readCatalogue((await workbook.read(ownCatalogue)).values) : printedCatalogue();
  const order = findOrder(stored.nutName, catalogue, "nut");
  return { axis: axisOf(order.nut, readTask(readDuty(duty), readSpec(spec)), order), title: titleOf(stored) };
}

/** Draws an axis in its annex. Resolves to what the user is told. */
export async function updateAnnex(workbook: Workbook, sheet: SheetInfo, draw = pictureOf): Promise<string> {
  const annexes = await annexesOf(workbook, sheet.name);
  if (annexes.length === 0) throw new Error(`“${sheet.name}” has no annex. Use “Insert the picture” instead.`);
  const { axis, title } = await readWholeAxis(workbook, sheet);
  const screw = screwOf(axisRequest(axis, title));
  const picture = await draw(paperDrawing(screw, "picture"), DRAWING_WIDTH);
  for (const { id, name } of annexes) {
    if (!(await workbook.replacePicture(id, DRAWING, picture))) {
      throw new Error(`“${name}” no longer has its drawing. Use “Insert the picture” instead.`);
    }
    await workbook.write(id, [{ name: DRAWING, content: stampOf(axis, title) }]);
  }
  return `“${annexes[0]?.name}” now shows ${designationOf(screw)}.`;
}

/** Builds an axis's sheets and draws it. A screw that cannot be drawn yet still gets its sheets. */
export async function buildDrawnAxis(workbook: Workbook, contents: AxisContents): Promise<string> {
  const before = new Set((await workbook.listSheets()).map(({ id }) => id));
  const told = await buildAxis(workbook, contents);
  const added = (await workbook.listSheets()).find(({ id, kind }) => kind === AXIS_KIND && !before.has(id));
  try {
    if (added) await updateAnnex(workbook, added);
    return told;
  } catch (error) {
    return `${told} The annex has no drawing yet: ${error instanceof Error ? error.message : String(error)}`;
  }
}
