import { readPartsList } from "../../cells/purchasing/items";
import type { Wanted } from "../../sheets/purchasing/enquiry";
import type { EnquiryAxis } from "../../sheets/purchasing/enquiryAxis";
import type { PickedRange, Place, SheetInfo, Workbook } from "../../sheets/workbook";
import { findMachine, isListed } from "../axes/linkedSheets";
import { isAxis, readAxis } from "../axes/readAxes";
import { enquiryAxisOf } from "./enquiryAxisOf";

/** The Machine sheet's table of axes, if the file has one. */
export async function machinePlace(workbook: Workbook): Promise<Place | undefined> {
  return (await findMachine(workbook))?.parts.place;
}

async function axisOn(workbook: Workbook, sheet: SheetInfo): Promise<EnquiryAxis> {
  try {
    const stored = await readAxis(workbook, sheet);
    if (stored.problem) throw new Error(stored.problem);
    return enquiryAxisOf(stored);
  } catch (error) {
    throw new Error(`The axis “${sheet.name}”: ${error instanceof Error ? error.message : String(error)}`, {
      cause: error,
    });
  }
}

/** The screws of a list. A line that refers to an axis's sheet, as the Machine sheet's do, comes with that axis. */
export async function wantedOf(workbook: Workbook, { place, values }: PickedRange): Promise<Wanted[]> {
  const axes = (await workbook.listSheets()).filter(isAxis);
  const cells = axes.length > 0 ? await workbook.read(place) : undefined;
  const wanted: Wanted[] = [];
  for (const { order, quantity, problem, row } of readPartsList(values).items) {
    if (!order || problem) continue;
    const line = cells && { ...cells, formulas: cells.formulas.slice(row, row + 1) };
    const sheet = line && axes.find(({ name }) => isListed(line, name));
    wanted.push({ order, quantity, axis: sheet && (await axisOn(workbook, sheet)) });
  }
  return wanted;
}
