import { XLSX_TYPE } from "../../../files/fileName";
import { LAB_KINDS } from "../../../sheets/teaching/lab";
import type { SheetInfo } from "../../../sheets/workbook";
import { download } from "../../download";
import type { SavedFile } from "../files/saving";
import type { Spreadsheet } from "../spreadsheet";
import type { Autosave } from "./autosave";
import { element } from "./elements";
import { ask, notify, type Notice } from "./notices";

const TICKED = "Download the ticked sheets";
const SHOWN = "Only the sheet shown";
/** The kinds of sheet that students must not get by an oversight. */
const KEYS: readonly string[] = [LAB_KINDS.key, LAB_KINDS.template, LAB_KINDS.gradebook];

function hand({ name, bytes, warnings }: SavedFile, about: string, actions?: Notice["actions"]): void {
  download({ name, type: XLSX_TYPE, content: bytes });
  notify("file", { text: [`${name} ${about}`, ...warnings].join(" "), warning: warnings.length > 0, actions });
}

export async function saveWorkbook(spreadsheet: Spreadsheet, autosave: Autosave): Promise<void> {
  const { liveFile } = await import("../files/saving");
  const file = await liveFile(spreadsheet);
  const about =
    "holds the whole workbook with its formulas, for Open file. It is written for Excel with the add-in too, but we have not tried such a file in Excel.";
  hand(file, about, file.warnings.length > 0 ? { "Download a backup": () => autosave.downloadBackup() } : {});
}

/** Undefined on Cancel. */
async function chooseSheets(spreadsheet: Spreadsheet): Promise<string[] | undefined> {
  const shown = [spreadsheet.sheet().getSheetName()];
  const sheets = await spreadsheet.workbook.listSheets();
  if (sheets.length === 1) return shown;
  const holdsKey = ({ kind }: SheetInfo): boolean => KEYS.includes(kind ?? "");
  const boxes = sheets.map((sheet) => {
    const checked = sheet.shown || !(holdsKey(sheet) || spreadsheet.sheet(sheet.name).isSheetHidden());
    return element("input", { type: "checkbox", value: sheet.name, checked });
  });
  const labels = sheets.map((sheet, at) =>
    element("label", {}, boxes[at] ?? "", sheet.name + (holdsKey(sheet) ? " (for the teacher)" : "")),
  );
  const text = "A frozen copy opens without the add-in. It holds values, and follows no change.";
  const list = element("fieldset", {}, element("legend", {}, "Sheets"), ...labels);
  const answer = await ask("Download a frozen copy", text, [TICKED, SHOWN], [list]);
  if (answer !== TICKED) return answer === SHOWN ? shown : undefined;
  return boxes.filter((box) => box.checked).map((box) => box.value);
}

export async function downloadValues(spreadsheet: Spreadsheet): Promise<void> {
  const chosen = await chooseSheets(spreadsheet);
  if (!chosen) return;
  if (chosen.length === 0) throw new Error("no sheet was ticked.");
  const { frozenFile } = await import("../files/saving");
  hand(await frozenFile(spreadsheet, chosen), "is a frozen copy, with values only. Save workbook keeps the formulas.");
}
