import { readLines } from "../../../cells/teaching/handInLine";
import { readWorksheets } from "../../../cells/teaching/handIns";
import { isBlank } from "../../../cells/values/cell";
import { XLSX_TYPE } from "../../../files/fileName";
import { LAB_KINDS } from "../../../sheets/teaching/lab";
import { download } from "../../download";
import type { Spreadsheet } from "../spreadsheet";
import { notify } from "./notices";

/** Shows the button only while a worksheet is shown. */
export function offerHandIn({ workbook }: Spreadsheet, button: HTMLElement): void {
  const update = async (): Promise<void> => {
    button.hidden = (await workbook.listSheets()).find(({ shown }) => shown)?.kind !== LAB_KINDS.worksheet;
  };
  workbook.onChange((change) => change !== "cells" && void update());
  void update();
}

/** Saves the worksheet that is shown under its ID, with the sheets that its formulas read. */
export async function handIn(spreadsheet: Spreadsheet): Promise<void> {
  const { values } = await spreadsheet.workbook.readSheet(spreadsheet.sheet().getSheetId());
  const { works } = readWorksheets(values);
  const id = works[0]?.id;
  if (id === undefined) throw new Error("this worksheet has lost its ID or its title. Undo that, or build it anew.");
  const { handInFile } = await import("../files/saving");
  const { name, bytes, warnings } = await handInFile(spreadsheet, id);
  download({ name, type: XLSX_TYPE, content: bytes });

  const answers = works.flatMap((work) => [...work.answers.values()]);
  const count = `${answers.filter((answer) => !isBlank(answer)).length} of ${answers.length} answers`;
  const line = values.map(([first]) => String(first)).find((text) => readLines(text).works.length > 0);
  const text = [
    `${name} is in your downloads, with ${count}. Send it to your teacher${line ? `, or send this line:\n${line}` : "."}`,
    ...warnings,
  ];
  notify("file", { text: text.join("\n"), warning: answers.some(isBlank) || warnings.length > 0 });
}
