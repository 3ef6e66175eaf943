import { CommandType, ICommandService, type IWorkbookData } from "@univerjs/core";
import type { FWorkbook } from "@univerjs/sheets/facade";
import { asSettings, SETTINGS_VERSION } from "../../../sheets/stored";
import type { Settings } from "../../../sheets/workbook";

export const SET_SETTINGS = "ballscrew.mutation.set-settings";

/** The `custom` data of a snapshot that has these settings. */
export function settingsData(settings: Settings): NonNullable<IWorkbookData["custom"]> {
  return { ballscrew: { version: SETTINGS_VERSION, settings } };
}

export function settingsOf(book: FWorkbook): Settings {
  return asSettings(asSettings(book.getWorkbook().getCustomMetadata()?.ballscrew)?.settings) ?? {};
}

/** Univer has no command for custom data. The empty mutation tells those who save the workbook. */
export function storeSettings(book: FWorkbook, settings: Settings): void {
  const workbook = book.getWorkbook();
  workbook.setCustomMetadata({ ...workbook.getCustomMetadata(), ...settingsData(settings) });
  const commands = book.getActiveSheet().getInject().get(ICommandService);
  if (!commands.hasCommand(SET_SETTINGS)) {
    commands.registerCommand({ id: SET_SETTINGS, type: CommandType.MUTATION, handler: () => true });
  }
  commands.syncExecuteCommand(SET_SETTINGS, {});
}
