import { WorkbookError } from "../../../sheets/workbook";
import type { Spreadsheet } from "../spreadsheet";
import type { Autosave } from "./autosave";
import { byId } from "./elements";
import { handIn, offerHandIn } from "./handIn";
import { ask, messageOf, notify, withdraw } from "./notices";
import { openFile } from "./openFile";
import { downloadValues, saveWorkbook } from "./saveFile";

const BACK_UP_FIRST = "Download a backup first";

async function newWorkbook(autosave: Autosave): Promise<void> {
  const text = "All the sheets of this one will be deleted. A backup keeps them, formulas included, for Open file.";
  const answer = await ask("Start a new workbook?", text, ["Delete and start anew", BACK_UP_FIRST]);
  if (answer === undefined) return;
  if (answer !== BACK_UP_FIRST) return autosave.startAnew();
  autosave.downloadBackup();
  return newWorkbook(autosave);
}

/** Makes the header's buttons work. */
export function wireHeader(spreadsheet: Spreadsheet, autosave: Autosave): void {
  const buttons = ["hand-in", "open", "save", "download", "new"].map((id) => byId<HTMLButtonElement>(id));
  const enable = (enabled: boolean): void => buttons.forEach((button) => (button.disabled = !enabled));

  const attempt = async (failure: string, action: () => Promise<void>): Promise<void> => {
    const focused = document.activeElement;
    withdraw("file");
    enable(false);
    try {
      if (spreadsheet.book.isCellEditing()) throw new WorkbookError("editing");
      await action();
    } catch (error) {
      notify("file", { text: `${failure}: ${messageOf(error)}`, warning: true });
    } finally {
      enable(true);
      if (document.activeElement === document.body && focused instanceof HTMLElement) focused.focus();
    }
  };

  const picker = byId<HTMLInputElement>("file");
  picker.onchange = () => {
    const [file] = picker.files ?? [];
    picker.value = "";
    if (!file) return;
    const guarded = (action: () => Promise<void>): Promise<void> => attempt(`${file.name} was not opened`, action);
    void guarded(() => openFile(file, { spreadsheet, autosave, guarded }));
  };
  byId("open").onclick = () => {
    withdraw("file");
    picker.click();
  };
  offerHandIn(spreadsheet, byId("hand-in"));
  byId("hand-in").onclick = () => attempt("Nothing was saved", () => handIn(spreadsheet));
  byId("save").onclick = () => attempt("Nothing was saved", () => saveWorkbook(spreadsheet, autosave));
  byId("download").onclick = () => attempt("Nothing was downloaded", () => downloadValues(spreadsheet));
  byId("new").onclick = () => attempt("No new workbook was started", () => newWorkbook(autosave));
  enable(true);
}
