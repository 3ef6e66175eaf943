import { SPEC_KEYS, type SpecKey } from "../../cells/selection/specKeys";
import { address } from "../address";
import { cellAt, type SheetBuilder } from "../builder";
import { formula, literal } from "../formulas";
import type { Area, Content } from "../plan";
import { defaultOf, labelOf, SPEC_GROUPS, type SpecGroup, STAND_INS, unitOf } from "../selection/specLines";
import { INPUT, TEXT } from "../style";
import { across, GREY, RESULTS_COLUMN, TABLE_HEAD } from "./page";

export type InputContents = Readonly<Partial<Record<SpecKey, Content>>>;

/** What is typed into these would otherwise turn into a date. */
const CODE_KEYS: readonly SpecKey[] = ["mounting", "buckling mounting", "d0", "lead"];

/** "5%" in a cell is the number 0.05, which shows its own unit. */
const SHARE_KEYS: readonly SpecKey[] = ["preload", "reliability"];

const GROUPS: readonly SpecGroup[] = [
  { title: "Main inputs", lines: SPEC_GROUPS.flatMap(({ lines }) => lines.filter(({ isMain }) => isMain)) },
  ...SPEC_GROUPS.map(({ title, lines }) => ({ title, lines: lines.filter(({ isMain }) => !isMain) })),
];

/** The sheet's rows, counted from the first of the inputs: a group's title, a key, or the sheet's own `scope`. */
const ROWS = GROUPS.flatMap(({ title, lines }, index) => [
  ...(index === GROUPS.length - 1 ? ["scope" as const] : []),
  { title },
  ...lines,
]);

export const INPUT_ROWS = ROWS.length;

/** The keys that only narrow the shortlist decide no verdict, so they go to the second page. */
export const FIRST_PAGE_INPUTS = ROWS.indexOf("scope") + 1;

export function inputCell(spec: Area, key: SpecKey): string {
  const offset = ROWS.findIndex((line) => line !== "scope" && "key" in line && line.key === key);
  return address({ row: spec.row + offset, column: 1 });
}

/** The unit of a bare number, nothing beside a value that has its own, and the default beside a blank. */
function unitFormula(spec: Area, key: SpecKey): Content {
  const cell = inputCell(spec, key);
  const unit = unitOf(key) || SPEC_KEYS[key].unit;
  const fallback = defaultOf(key);
  if (!unit && fallback === undefined) return null;
  const defaultText = literal(`blank: ${fallback} ${typeof fallback === "number" ? unitOf(key) : ""}`.trim());
  const standIns = (STAND_INS[key] ?? []).map((other) => inputCell(spec, other)).join("&");
  const ifDefault = standIns ? `IF(${standIns}="",${defaultText},"")` : defaultText;
  const ifBlank = fallback === undefined ? literal(unitOf(key)) : ifDefault;
  const isBare = `IF(ISNUMBER(${cell}),${SHARE_KEYS.includes(key) ? `${cell}>1` : "TRUE"},AND(EXACT(UPPER(${cell}),LOWER(${cell})),ISNUMBER(-RIGHT(${cell},1))))`;
  return formula(`IF(${cell}="",${ifBlank},${unit ? `IF(${isBare},${literal(unit)},"")` : '""'})`);
}

/** Fills `spec`, the two columns of keys and values. A default is left blank, and shown in grey beside its cell. */
export function putInputs(sheet: SheetBuilder, spec: Area, contents: InputContents): void {
  ROWS.forEach((line, offset) => {
    const row = spec.row + offset;
    const cell = { row, column: 1 };
    if (line === "scope") {
      sheet.put({ row, column: 0 }, labelOf(line), GREY);
      sheet.put(cell, "axis", { ...GREY, align: "right" });
    } else if ("title" in line) {
      sheet.put({ row, column: 0 }, line.title);
      sheet.format(across(row, 0, RESULTS_COLUMN), TABLE_HEAD);
    } else {
      const { key, options } = line;
      sheet.put({ row, column: 0 }, labelOf(key));
      sheet.put(cell, contents[key] ?? null, {
        ...INPUT,
        align: "right",
        ...(CODE_KEYS.includes(key) && { numberFormat: TEXT }),
      });
      sheet.put({ row, column: 2 }, unitFormula(spec, key), GREY);
      if (options) sheet.dropDown(cellAt(cell), options);
    }
  });
}
