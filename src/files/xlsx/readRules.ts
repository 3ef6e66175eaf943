/** Drop-down lists and conditional formats. */
import { address } from "../../sheets/address";
import type { Area } from "../../sheets/plan";
import type { FileHighlight, FileList } from "../book";
import { areaIn } from "../formulaText";
import type { Reading } from "./readCells";
import { typedFormula } from "./storedFormula";
import { attribute, child, children, numberIn, textIn, type Xml } from "./xml";

const SIGNS: Readonly<Record<string, string>> = {
  ...{ equal: "=", notEqual: "<>", greaterThan: ">", greaterThanOrEqual: ">=", lessThan: "<", lessThanOrEqual: "<=" },
};

function areasIn(list = ""): Area[] {
  return list.split(" ").flatMap((each) => areaIn(each) ?? []);
}

function quotedText(formula: string): string | undefined {
  return /^"([^"]*(?:""[^"]*)*)"$/.exec(formula)?.[1]?.replaceAll('""', '"');
}

/** Excel keeps the lists that read another sheet in an extension. */
export function readLists(sheet: Xml, { leftOut }: Reading): FileList[] {
  const holders = [sheet, ...children(sheet, "extLst", "ext")];
  return holders
    .flatMap((holder) => children(holder, "dataValidations", "dataValidation"))
    .flatMap((rule) => {
      const type = attribute(rule, "type") ?? "none";
      const source = textIn(child(rule, "formula1", "f") ?? child(rule, "formula1")).trim();
      const areas = areasIn(attribute(rule, "sqref") ?? textIn(child(rule, "sqref")));
      if (type !== "list" && type !== "none") leftOut.add("validations other than drop-down lists");
      if (type !== "list" || source === "" || areas.length === 0) return [];
      const entries = quotedText(source)?.split(",");
      return { areas, options: entries?.map((entry) => entry.trim()) ?? typedFormula(source) };
    });
}

/** A rule on text or on blanks carries the formula that it stands for. */
function conditionOf(rule: Xml, { row, column }: Area): FileHighlight["when"] | undefined {
  const [first, second] = children(rule, "formula").map(textIn);
  if (first === undefined) return undefined;
  if (attribute(rule, "type") !== "cellIs") return { formula: typedFormula(first) };
  const operator = attribute(rule, "operator") ?? "";
  const word = quotedText(first);
  if (operator === "equal" && word) return { equals: word };
  if (operator === "notEqual" && word === "") return {};
  const cell = address({ row, column });
  if (Object.hasOwn(SIGNS, operator)) return { formula: typedFormula(`${cell}${SIGNS[operator]}(${first})`) };
  const between = `AND(${cell}>=MIN(${first},${second}),${cell}<=MAX(${first},${second}))`;
  return { formula: typedFormula(operator === "between" ? between : `NOT(${between})`) };
}

/** The rule that wins comes first. */
export function readHighlights(sheet: Xml, { styles, leftOut }: Reading): FileHighlight[] {
  const other = "colour scales, bars and other such conditional formats";
  if (children(sheet, "extLst", "ext", "conditionalFormattings").length > 0) leftOut.add(other);
  return children(sheet, "conditionalFormatting")
    .flatMap((group) => children(group, "cfRule").map((rule) => ({ rule, areas: areasIn(attribute(group, "sqref")) })))
    .sort((a, b) => (numberIn(a.rule, "priority") ?? 0) - (numberIn(b.rule, "priority") ?? 0))
    .flatMap(({ rule, areas }) => {
      const when = areas[0] && conditionOf(rule, areas[0]);
      if (!when) leftOut.add(other);
      return when ? { areas, when, style: styles.highlights[numberIn(rule, "dxfId") ?? -1] ?? {} } : [];
    });
}
