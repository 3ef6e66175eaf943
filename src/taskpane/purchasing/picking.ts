import type { PickedRange, Place, Workbook } from "../../sheets/workbook";

/** Lines that are typed under a whole sheet's last one are read too. */
const SPARE_ROWS = 20;

export async function wholeSheet(workbook: Workbook, sheet: string): Promise<PickedRange> {
  const { place } = await workbook.readSheet(sheet);
  return workbook.read({ ...place, rows: place.rows + SPARE_ROWS });
}

/** The selection; or the sheet shown, where only one cell of it is selected. */
export async function pickedTable(workbook: Workbook): Promise<Place> {
  const { place } = await workbook.readSelection();
  return place.rows * place.columns > 1 ? place : (await wholeSheet(workbook, place.sheet)).place;
}
