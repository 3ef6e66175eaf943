import { numfmt } from "@univerjs/core";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import highlightWords from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import listWords from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import pictureWords from "@univerjs/preset-sheets-drawing/locales/en-US";
import { createUniver, LocaleType, mergeLocales } from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import { FUNCTIONS } from "../../../functions/registry";
import { descriptions, executors } from "../formulas/functions";
import { Spreadsheet } from "../spreadsheet";
import { roundNarrowNumbers } from "./narrowNumbers";

/** Starts Univer in the element, with every function, and in the system's colour scheme. */
export function mountGrid(container: HTMLElement): Spreadsheet {
  // Shown as 1,870 rpm, a speed would to many users be less than 2 rpm.
  numfmt.addLocale({ ...numfmt.getLocale("en"), group: "\u00a0" }, "en");
  roundNarrowNumbers();
  const dark = window.matchMedia("(prefers-color-scheme: dark)");
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreWords, highlightWords, listWords, pictureWords) },
    darkMode: dark.matches,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        // Codes such as 2-1 and 007 are text on purpose.
        disableTextFormatAlert: true,
        disableTextFormatMark: true,
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        formula: {
          function: executors(FUNCTIONS),
          description: descriptions(FUNCTIONS),
          initialFormulaComputing: CalculationMode.NO_CALCULATION,
        },
      }),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDrawingPreset(),
    ],
  });
  dark.addEventListener("change", () => api.toggleDarkMode(dark.matches));
  return new Spreadsheet(univer, api, () => api.getActiveWorkbook()?.isCellEditing() ?? false);
}
