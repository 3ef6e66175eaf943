import type { SheetPlan } from "./plan";
import { type Workbook, WorkbookError } from "./workbook";

const LONGEST_NAME = 31;

/** Excel keeps this name for itself. */
const RESERVED = "history";

function fitted(name: string, suffix: string): string {
  const cut = name.slice(0, LONGEST_NAME - suffix.length).replace(/[\ud800-\udbff]$/, "");
  return (cut.replace(/[\s']+$/, "") || "Sheet") + suffix;
}

/** Valid sheet names for the wanted ones, distinct from each other and from those taken, whatever the letter case. */
export function sheetNames(wanted: readonly string[], taken: readonly string[]): string[] {
  const used = new Set([RESERVED, ...taken.map((name) => name.toLowerCase())]);
  return wanted.map((text) => {
    const clean = text.replace(/[:\\/?*[\]\p{Cc}\s]+/gu, " ").replace(/^[\s']+/, "");
    let name = fitted(clean, "");
    for (let copy = 2; used.has(name.toLowerCase()); copy++) name = fitted(clean, ` (${copy})`);
    used.add(name.toLowerCase());
    return name;
  });
}

/** The names that new sheets will get, for formulas that refer to them. Set `exactName` in their plans. */
export async function freeSheetNames(workbook: Workbook, wanted: readonly string[]): Promise<string[]> {
  const taken = (await workbook.listSheets()).map(({ name }) => name);
  return sheetNames(wanted, taken);
}

/** The names that a host gives to the plans' sheets. */
export function namesForPlans(plans: readonly SheetPlan[], taken: readonly string[]): string[] {
  const exact = plans.filter((plan) => plan.exactName).map((plan) => plan.name);
  const refused = sheetNames(exact, taken).findIndex((name, index) => name !== exact[index]);
  if (refused >= 0) throw new WorkbookError("failed", `The sheet name "${exact[refused]}" is not free. Try again.`);
  const loose = plans.filter((plan) => !plan.exactName).map((plan) => plan.name);
  const others = sheetNames(loose, [...taken, ...exact]).values();
  return plans.map((plan) => (plan.exactName ? plan.name : (others.next().value as string)));
}
