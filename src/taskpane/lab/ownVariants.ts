import type { Assignment } from "../../cells/teaching/assignment";
import { ownAssignment, type OwnVariant, readOwnVariant, type TemplateCells } from "../../cells/teaching/ownExercise";
import { variantKey } from "../../cells/teaching/variant";
import { isErrorCell } from "../../cells/values/cell";
import { attempt, BallScrewError, quoted } from "../../core/errors";
import type { Content } from "../../sheets/plan";
import { checkNumber, PREVIEW_CHECK, PREVIEW_ID, TEMPLATE_PARTS } from "../../sheets/teaching/template";
import type { Cells, Workbook } from "../../sheets/workbook";
import type { Progress } from "../shell/useWorkbookActions";

type Named = ReadonlyMap<string, Cells>;

const WAIT = { everyMs: 50, mostMs: 20_000 };
/** What Excel shows until an add-in has answered. */
const BUSY = /^#(?:BUSY|GETTING_DATA)/;
const RANDOM = /\bRAND(?:BETWEEN|ARRAY)?\(/i;

function problem(sheet: string, text: string): Error {
  return new Error(`The sheet “${sheet}” cannot be used: ${text}.`);
}

function variantIn(named: Named, sheet: string, id?: string): OwnVariant {
  const part = (key: keyof TemplateCells): Cells["values"] => named.get(key)?.values ?? [];
  const [givens, questions, slips] = [part("givens").slice(1), part("questions").slice(1), part("slips").slice(1)];
  const variant = attempt(() => readOwnVariant({ title: part("title"), task: part("task"), givens, questions, slips }));
  if (!(variant instanceof BallScrewError)) return variant;
  throw problem(sheet, `${id === undefined ? "" : `for the ID ${quoted(id)}, `}${variant.message}`);
}

/** Excel calculates an add-in's functions after a write has returned, so the cells are read until they stand still. */
async function calculatedFor(workbook: Workbook, sheet: string, id: string): Promise<Named> {
  await workbook.write(sheet, [{ name: PREVIEW_ID, content: id }]);
  const start = Date.now();
  let before = "";
  while (Date.now() - start < WAIT.mostMs) {
    const named = await workbook.readNames(sheet);
    const cells = [...named.values()].flatMap(({ values }) => values.flat());
    const isReady =
      named.get(PREVIEW_CHECK)?.values[0]?.[0] === checkNumber(variantKey(id)) &&
      !cells.some((cell) => isErrorCell(cell) && BUSY.test(cell.code));
    const now = isReady ? JSON.stringify(cells) : "";
    if (isReady && now === before) return named;
    before = now;
    if (!isReady) await new Promise((resolve) => setTimeout(resolve, WAIT.everyMs));
  }
  throw problem(
    sheet,
    "its check number does not follow the preview ID. Set calculation to automatic, and leave that cell as it was",
  );
}

/** The exercise on a template. Each ID is put into its preview cell in turn, and what was there is put back. */
export async function assignmentOn(
  workbook: Workbook,
  sheet: string,
  ids: readonly string[],
  progress?: Progress,
): Promise<Assignment> {
  const named = await workbook.readNames(sheet);
  const lost = [...TEMPLATE_PARTS, PREVIEW_ID, PREVIEW_CHECK].find((key) => !named.has(key));
  if (lost) throw problem(sheet, `its cells for the ${lost} have been deleted`);
  if ([...named.values()].some(({ formulas }) => RANDOM.test(formulas.join()))) {
    throw problem(sheet, "RAND would give other numbers at marking than at handing out. Use BS.DRAW");
  }
  const preview = variantIn(named, sheet);
  const [formula, value] = [named.get(PREVIEW_ID)?.formulas[0]?.[0], named.get(PREVIEW_ID)?.values[0]?.[0] ?? null];
  const content: Content = formula ? { formula } : isErrorCell(value) ? null : value;
  const variants = new Map<string, OwnVariant>();
  if (ids.length === 0) return ownAssignment(preview, variants);
  await workbook.asOneStep(async () => {
    try {
      for (const [place, id] of ids.entries()) {
        await progress?.(`Working out “${preview.title}”: ${place + 1} of ${ids.length}`, place / ids.length);
        variants.set(variantKey(id), variantIn(await calculatedFor(workbook, sheet, id), sheet, id));
      }
    } finally {
      await workbook.write(sheet, [{ name: PREVIEW_ID, content }]);
    }
  });
  return ownAssignment(preview, variants);
}
