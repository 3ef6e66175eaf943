import { findKey, type SpecKey } from "../../cells/selection/specKeys";
import { isBlankGrid } from "../../cells/tables/table";
import { type Cell, type Grid, isBlank, isErrorCell } from "../../cells/values/cell";
import { evaluate } from "../../functions/registry";
import { AXIS_FORMAT, AXIS_KIND } from "../../sheets/axis/page";
import type { DutyChoice } from "../../sheets/axis/references";
import type { SpecTexts } from "../../sheets/selection/specLines";
import type { Cells, Place, SheetInfo, Workbook } from "../../sheets/workbook";
import { callIn, placeOf, tableOf } from "./calls";

export interface DutyTable extends DutyChoice {
  /** What its cells hold now. */
  readonly values: Grid;
}

/** The table as the sheet's formulas get it. */
export function tableCells({ values, columns }: DutyTable): Grid {
  return columns ? evaluate("DUTY", values, columns) : values;
}

/** An axis as its sheet has it now. */
export interface StoredAxis {
  readonly name: string;
  readonly project: string;
  readonly nutName: string;
  readonly texts: SpecTexts;
  /** What the pane must leave alone: a key's formula, or its label where the user wrote a unit into that. */
  readonly formulas: SpecTexts;
  /** The cell of each key's value. */
  readonly cells: Readonly<Partial<Record<SpecKey, Place>>>;
  /** The user's table; or the move's own rows, where further phases were added to them. */
  readonly duty: DutyTable | undefined;
  readonly furtherPhases: Grid;
  readonly ownCatalogue: Place | undefined;
  /** Why the pane cannot give the sheet's result. */
  readonly problem: string | undefined;
  /** What the user wrote and the duty leaves out. */
  readonly notice?: string;
}

export function cellText(cell: Cell): string {
  if (isErrorCell(cell)) return cell.code;
  return isBlank(cell) ? "" : String(cell);
}

export function isSamePlace(one: Place | undefined, other: Place | undefined): boolean {
  const parts = (place?: Place): string =>
    [place?.sheet, place?.row, place?.column, place?.rows, place?.columns].join();
  return parts(one).toLowerCase() === parts(other).toLowerCase();
}

/** Keys are found by their labels, as the sheet's formulas find them, so rows may be moved or added. */
export function readInputs(spec: Cells): Pick<StoredAxis, "texts" | "formulas" | "cells" | "problem"> {
  const texts: Partial<Record<SpecKey, string>> = {};
  const formulas: Partial<Record<SpecKey, string>> = {};
  const cells: Partial<Record<SpecKey, Place>> = {};
  let problem: string | undefined;
  spec.values.forEach(([label, value], offset) => {
    const row = spec.place.row + offset;
    const text = cellText(value);
    const key = findKey(cellText(label));
    if (!key) {
      const setsKey = text !== "" || cellText(label).includes("=");
      if (setsKey) problem ??= `The pane cannot read row ${row + 1} of the sheet. Put one key in A and its value in B.`;
      return;
    }
    if (texts[key.name] && text) problem ??= `The sheet gives “${key.name}” twice, again in row ${row + 1}. Keep one.`;
    if (texts[key.name]) return;
    const own = spec.formulas[offset]?.[1] ?? (key.unit && cellText(label));
    if (own) formulas[key.name] = own;
    texts[key.name] = text && key.unit ? `${text} ${key.unit}` : text;
    cells[key.name] = { ...spec.place, row, column: spec.place.column + 1, rows: 1, columns: 1 };
  });
  return { texts, formulas, cells, problem };
}

/** What a sheet's BS.CHECK is given. Its formula is the one record of that, so the pane cannot differ from it. */
export async function readSources(
  workbook: Workbook,
  sheet: string,
  check: string | null | undefined,
): Promise<Pick<StoredAxis, "duty" | "ownCatalogue" | "problem">> {
  const call = callIn(check, "CHECK");
  const choice = tableOf(call?.duty, sheet);
  const ownCatalogue = placeOf(call?.catalogue, sheet);
  const duty = choice && { ...choice, values: (await workbook.read(choice.place)).values };
  const problems = [
    !call && "The formula under Checks has been removed. Undo that, or build the axis again.",
    !choice && "The sheet's duty table has been deleted, or its formula was changed. Pick the table again.",
    call?.catalogue && !ownCatalogue && "The sheet's price list has been deleted, or its formula was changed.",
  ];
  return { duty, ownCatalogue, problem: problems.find((text): text is string => Boolean(text)) };
}

export function namedCells(names: ReadonlyMap<string, Cells>, name: string): Cells {
  const cells = names.get(name);
  if (!cells) throw new Error(`The sheet's cells for “${name}” have been deleted. Undo that, or build the axis again.`);
  return cells;
}

export async function readAxisSheet(workbook: Workbook, sheet: SheetInfo): Promise<StoredAxis> {
  if (sheet.kind !== AXIS_KIND || sheet.formatVersion !== AXIS_FORMAT) {
    throw new Error(
      "A later version of BallScrew built this sheet. It keeps calculating, but this pane cannot read it.",
    );
  }
  const names = await workbook.readNames(sheet.id);
  const text = (name: string): string => cellText(names.get(name)?.values[0]?.[0]);
  const inputs = readInputs(namedCells(names, "spec"));
  const sources = await readSources(workbook, sheet.name, namedCells(names, "checks").formulas[0]?.[0]);
  const isMove = isSamePlace(sources.duty?.place, namedCells(names, "duty").place);
  const phases = names.get("phases")?.values ?? [];
  const furtherPhases = isMove && !isBlankGrid(phases) ? phases : [];
  const { scope, ...texts } = inputs.texts;
  const narrowed = scope?.trim().toLowerCase() !== "axis" && "The sheet's Scope must be “axis”, or parts go unchecked.";
  return {
    ...inputs,
    texts,
    name: text("axis"),
    project: text("project"),
    nutName: text("nut"),
    duty: isMove && furtherPhases.length === 0 ? undefined : sources.duty,
    furtherPhases,
    notice: text("dutyCaution").trim() || undefined,
    ownCatalogue: sources.ownCatalogue,
    problem: inputs.problem ?? sources.problem ?? (narrowed || undefined),
  };
}
