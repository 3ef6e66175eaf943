import { SPEC_KEYS, type SpecKey } from "../../cells/selection/specKeys";
import { isBlankGrid } from "../../cells/tables/table";
import type { SheetInfo, Workbook } from "../../sheets/workbook";
import { callIn, placeOf } from "./calls";
import { cellText, readInputs, readSources, type StoredAxis } from "./readAxis";

/** Under the move, format 1 has this many rows for further phases. */
const SPARE_PHASES = 4;

/** A sheet of version 1.0 has no names: its BS.CHECK says where the inputs are, and labels mark the rest. */
export async function readFormat1(workbook: Workbook, sheet: SheetInfo): Promise<StoredAxis> {
  const { values, formulas } = await workbook.readSheet(sheet.id);
  const check = formulas.flat().find((formula) => callIn(formula, "CHECK"));
  const spec = placeOf(callIn(check, "CHECK")?.spec, sheet.name);
  if (!spec) throw new Error("The pane cannot find this sheet's inputs: the formula under Checks was changed.");
  const beside = (label: string): string => cellText(values.find(([first]) => first === label)?.[1]);

  const inputs = readInputs(await workbook.read(spec));
  // It wrote each default out. Left in, a dwell of 0 would clash with a cycle time.
  const texts = Object.entries(inputs.texts).filter(
    ([key, text]) => key in inputs.formulas || text !== String(SPEC_KEYS[key as SpecKey].fallback),
  );
  const { duty, ownCatalogue, problem } = await readSources(workbook, sheet.name, check);
  const isMove = duty?.place.sheet === sheet.name && callIn(formulas[duty.place.row]?.[duty.place.column], "MOVE");
  const phases = isMove ? duty.values.slice(-SPARE_PHASES).filter((row) => !isBlankGrid([row])) : [];
  const checked = beside("Nut checked");
  return {
    ...inputs,
    texts: Object.fromEntries(texts),
    name: beside("Axis"),
    project: beside("Project"),
    nutName: checked.startsWith("#") ? "" : checked,
    duty: isMove && phases.length === 0 ? undefined : duty,
    furtherPhases: phases,
    ownCatalogue,
    problem: inputs.problem ?? problem,
  };
}
