import { tokensOf, sheetIn } from "../../files/formulaText";
import { dutyFormulas } from "../../sheets/axis/duty";
import { machineLine, MACHINE_KIND, PARTS } from "../../sheets/axis/machineSheet";
import {
  AXIS_PARTS,
  type AxisCells,
  axisReferences,
  type AxisReferences,
  type Sources,
} from "../../sheets/axis/references";
import { ANNEX_KIND } from "../../sheets/standards/annex";
import type { CellChange, Cells, Place, SheetInfo, Workbook } from "../../sheets/workbook";
import { isBlankGrid } from "../../cells/tables/table";
import { type CallArguments, callIn, placeOf, withArguments } from "./calls";
import { isSamePlace, namedCells } from "./readAxis";

// The formulas that tie an axis to its duty table, its price list, its annex and the Machine sheet.

function axisIn({ formulas }: Cells): string | undefined {
  const spec = formulas.flat().map((formula) => callIn(formula, "FIXEDEND")?.spec);
  return placeOf(spec.find(Boolean), "")?.sheet;
}

/** The name of the axis sheet that an annex follows. */
export async function axisOfAnnex(workbook: Workbook, sheet: SheetInfo): Promise<string | undefined> {
  return sheet.kind === ANNEX_KIND ? axisIn(await workbook.readSheet(sheet.id)) : undefined;
}

export async function annexesOf(workbook: Workbook, axisSheet: string): Promise<SheetInfo[]> {
  const sheets = await workbook.listSheets();
  const axes = await Promise.all(sheets.map((sheet) => axisOfAnnex(workbook, sheet)));
  return sheets.filter((_, index) => axes[index] === axisSheet);
}

/** Where the parts of an axis sheet lie now. */
async function axisCells(workbook: Workbook, sheet: SheetInfo): Promise<Record<keyof AxisCells, Place>> {
  const names = await workbook.readNames(sheet.id);
  return Object.fromEntries(AXIS_PARTS.map((name) => [name, namedCells(names, name).place])) as Record<
    keyof AxisCells,
    Place
  >;
}

type Change = (given: CallArguments) => CallArguments;

function rewrite({ formulas }: Cells, change: Change): CellChange[] {
  return formulas.flatMap((line, row) =>
    line.flatMap((before, column) => {
      const formula = before && withArguments(before, change);
      return formula && formula !== before ? [{ row, column, content: { formula } }] : [];
    }),
  );
}

/** Points the axis's formulas, and its annex's, at another duty or price list. What `sources` leaves out stays. */
export async function setSources(workbook: Workbook, sheet: SheetInfo, sources: Sources): Promise<void> {
  const cells = await axisCells(workbook, sheet);
  // A call of the user's own, about something else, is left alone.
  const change =
    (on: string): Change =>
    (given) => {
      const points = (argument: string | undefined, place: Place): boolean =>
        isSamePlace(placeOf(argument?.replace(/&""$/, ""), on), place);
      const hasSpec = points(given.spec, cells.spec);
      if (!hasSpec && !Object.values(given).some((argument) => points(argument, cells.nut))) return {};
      const { duty, catalogue } = axisReferences(cells, sources, on === sheet.name ? undefined : sheet.name);
      return { ...("duty" in sources && hasSpec && { duty }), ...("ownCatalogue" in sources && { catalogue }) };
    };
  const own = rewrite(await workbook.readSheet(sheet.id), change(sheet.name));
  const shown = Object.entries("duty" in sources ? dutyFormulas(cells, sources.duty) : {});
  await workbook.write(sheet.id, [...own, ...shown.map(([name, content]) => ({ name, content }))]);
  for (const annex of await annexesOf(workbook, sheet.name)) {
    await workbook.write(annex.id, rewrite(await workbook.readSheet(annex.id), change(annex.name)));
  }
}

export async function findMachine(workbook: Workbook): Promise<{ sheet: SheetInfo; parts: Cells } | undefined> {
  for (const sheet of (await workbook.listSheets()).filter(({ kind }) => kind === MACHINE_KIND)) {
    const parts = (await workbook.readNames(sheet.id)).get(PARTS);
    if (parts) return { sheet, parts };
  }
  return undefined;
}

export function isListed({ formulas }: Cells, axisSheet: string): boolean {
  const tokens = formulas.flat().flatMap((formula) => tokensOf(formula ?? ""));
  return tokens.some((token) => token.kind === "sheet" && sheetIn(token) === axisSheet);
}

export async function referencesTo(workbook: Workbook, sheet: SheetInfo): Promise<AxisReferences> {
  return axisReferences(await axisCells(workbook, sheet), {}, sheet.name);
}

/** Writes a line into the first empty row of the Machine sheet. */
export async function addLine(
  workbook: Workbook,
  { sheet, parts }: { sheet: SheetInfo; parts: Cells },
  axis: AxisReferences,
): Promise<void> {
  const row = parts.values.findIndex((line, at) => isBlankGrid([line]) && !parts.formulas[at]?.some(Boolean));
  if (row < 0) throw new Error(`“${sheet.name}” has no empty line for this axis. Insert a row inside its table.`);
  const line = machineLine(axis);
  if (parts.place.columns !== line.length) {
    throw new Error(
      `The columns of “${sheet.name}” have changed, so the axis has no line there. Put your own beside the table.`,
    );
  }
  await workbook.write(
    sheet.id,
    line.map((content, column) => ({ name: PARTS, row, column, content })),
  );
}
