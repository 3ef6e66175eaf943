import { AXIS_KIND, SELECTION_KIND } from "../../sheets/axis/page";
import type { SheetInfo, Workbook } from "../../sheets/workbook";
import { readAxisSheet, type StoredAxis } from "./readAxis";
import { readFormat1 } from "./readFormat1";

export function isAxis({ kind }: SheetInfo): boolean {
  return kind === AXIS_KIND || kind === SELECTION_KIND;
}

/** A sheet of either format. Rejects, with what to do, if it has lost a part that it needs. */
export function readAxis(workbook: Workbook, sheet: SheetInfo): Promise<StoredAxis> {
  return (sheet.kind === SELECTION_KIND ? readFormat1 : readAxisSheet)(workbook, sheet);
}
