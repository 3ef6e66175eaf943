// The baseline for the sandbox's start: Univer with the same presets and an empty workbook, and nothing of ours.
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import highlightWords from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import listWords from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import pictureWords from "@univerjs/preset-sheets-drawing/locales/en-US";
import { createUniver, mergeLocales } from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";

const { univerAPI } = createUniver({
  locale: "enUS",
  locales: { enUS: mergeLocales(coreWords, highlightWords, listWords, pictureWords) },
  presets: [
    UniverSheetsCorePreset({ container: "grid", ribbonType: "simple" }),
    UniverSheetsDataValidationPreset(),
    UniverSheetsConditionalFormattingPreset(),
    UniverSheetsDrawingPreset(),
  ],
});
globalThis.sandbox = { book: univerAPI.createWorkbook({}) };
