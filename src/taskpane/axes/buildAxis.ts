import type { SpecKey } from "../../cells/selection/specKeys";
import { readTypedValue } from "../../cells/values/typedArgument";
import { reference } from "../../sheets/address";
import { AXIS_CELLS, type AxisContents, axisSheet } from "../../sheets/axis/axisSheet";
import type { InputContents } from "../../sheets/axis/inputs";
import { machineSheet } from "../../sheets/axis/machineSheet";
import { axisReferences } from "../../sheets/axis/references";
import { formula } from "../../sheets/formulas";
import type { SpecTexts } from "../../sheets/selection/specLines";
import { freeSheetNames } from "../../sheets/sheetNames";
import { annexSheet } from "../../sheets/standards/annex";
import type { SheetInfo, Workbook } from "../../sheets/workbook";
import { addLine, findMachine, referencesTo } from "./linkedSheets";
import { cellText, type StoredAxis } from "./readAxis";

const ANNEX = " annex";
const LONGEST_STEM = 31 - ANNEX.length;

export function inputsOf(texts: SpecTexts): InputContents {
  return Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, readTypedValue(text, key)]));
}

/** A format 1 sheet's axis. Where the user had put a formula, the new sheet refers to that cell. */
export function carriedOver(old: StoredAxis, sheet: SheetInfo): AxisContents {
  const linked = Object.entries(old.formulas).flatMap(([key, text]) => {
    const cell = old.cells[key as SpecKey];
    return cell && text.startsWith("=") ? [[key, formula(`IF(${reference(cell)}="","",${reference(cell)})`)]] : [];
  });
  return {
    name: old.name || sheet.name,
    project: old.project,
    nutName: old.nutName,
    inputs: { ...inputsOf(old.texts), ...Object.fromEntries(linked) },
    duty: old.furtherPhases.length > 0 ? undefined : old.duty,
    furtherPhases: old.furtherPhases.map((row) =>
      row.map((cell) => (typeof cell === "number" ? cell : cellText(cell) || null)),
    ),
    ownCatalogue: old.ownCatalogue,
  };
}

/** Adds the axis's sheet, its annex and its line on the Machine sheet. Resolves to what the user is told. */
export async function buildAxis(workbook: Workbook, contents: AxisContents): Promise<string> {
  const machine = await findMachine(workbook);
  const stem = contents.name.slice(0, LONGEST_STEM);
  const [name = "", annexName = "", machineName = ""] = await freeSheetNames(workbook, [
    contents.name,
    stem + ANNEX,
    "Machine",
  ]);
  const refs = axisReferences(AXIS_CELLS, contents, name);
  const plans = [axisSheet(name, contents), annexSheet(annexName, refs)];
  await workbook.addSheets(machine ? plans : [...plans, machineSheet(machineName, refs)]);
  const added = `Added the sheet “${name}” and its annex`;
  try {
    if (machine) await addLine(workbook, machine, refs);
  } catch (error) {
    throw new Error(`${added}. ${error instanceof Error ? error.message : ""}`, { cause: error });
  }
  return `${added}, with a line on “${machine?.sheet.name ?? machineName}”.`;
}

/** For an axis that has no line, such as a copied sheet. */
export async function listOnMachine(workbook: Workbook, sheet: SheetInfo): Promise<string> {
  const [machine, refs] = await Promise.all([findMachine(workbook), referencesTo(workbook, sheet)]);
  if (machine) await addLine(workbook, machine, refs);
  const [name] = machine ? [machine.sheet.name] : await workbook.addSheets([machineSheet("Machine", refs)]);
  return `“${sheet.name}” has a line on “${name}”.`;
}
