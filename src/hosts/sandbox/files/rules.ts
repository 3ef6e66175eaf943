/** Univer's conditional formats and validations, to and from a file's. */
import { DataValidationRenderMode, DataValidationType, type IRange } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { deserializeListOptions } from "@univerjs/sheets";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { CFRuleType, CFSubRuleType, type IHighlightCell } from "@univerjs/sheets-conditional-formatting";
import type { FileHighlight, FileList, FileSheet } from "../../../files/book";
import { placeIn, sheetPrefix } from "../../../files/formulaText";
import { isStorable } from "../../../files/xlsx/storedFormula";
import { literal } from "../../../functions/help";
import { absolute, address } from "../../../sheets/address";
import type { Area } from "../../../sheets/plan";
import { areaOf, rangeOf } from "../workbook/ranges";
import { fileStyle, univerStyle } from "./styles";

/** Univer's tests by its names for them, as formulas of the cell and one or two values. */
const TESTS: Readonly<Record<string, (cell: string, first: string, second: string) => string>> = {
  equal: (cell, value) => `${cell}=${value}`,
  notEqual: (cell, value) => `${cell}<>${value}`,
  greaterThan: (cell, value) => `${cell}>${value}`,
  greaterThanOrEqual: (cell, value) => `${cell}>=${value}`,
  lessThan: (cell, value) => `${cell}<${value}`,
  lessThanOrEqual: (cell, value) => `${cell}<=${value}`,
  between: (cell, one, other) => `MEDIAN(${cell},${one},${other})=${cell}`,
  notBetween: (cell, one, other) => `MEDIAN(${cell},${one},${other})<>${cell}`,
  containsText: (cell, text) => `ISNUMBER(FIND(${text},${cell}))`,
  notContainsText: (cell, text) => `ISERROR(FIND(${text},${cell}))`,
  beginsWith: (cell, text) => `LEFT(${cell},LEN(${text}))=${text}`,
  endsWith: (cell, text) => `RIGHT(${cell},LEN(${text}))=${text}`,
  containsBlanks: (cell) => `${cell}=""`,
  containsErrors: (cell) => `ISERROR(${cell})`,
  notContainsErrors: (cell) => `NOT(ISERROR(${cell}))`,
};

type Rule = IHighlightCell & { readonly operator?: string; readonly value?: string | number | [number, number] };

/** Univer puts its id of the workbook into some references. */
export function withoutUnit(formula: string, sheet: FWorksheet): string {
  return formula.replaceAll(`[${sheet.getWorkbook().getUnitId()}]`, "");
}

function conditionOf({ subType, operator = "", value = "" }: Rule, cell: string): FileHighlight["when"] | undefined {
  if (subType === CFSubRuleType.formula) return { formula: String(value) };
  if (subType === CFSubRuleType.text && operator === "equal") return { equals: String(value) };
  if (operator === "notContainsBlanks") return {};
  const [first = "", second = ""] = [value].flat().map(literal);
  const test = TESTS[operator]?.(cell, first, second);
  if (test && subType === CFSubRuleType.number) return { formula: `=AND(ISNUMBER(${cell}),${test})` };
  return test && subType === CFSubRuleType.text ? { formula: `=${test}` } : undefined;
}

export function highlightsOn(sheet: FWorksheet, leftOut: Set<string>): FileHighlight[] {
  return sheet.getConditionalFormattingRules().flatMap(({ ranges, rule }) => {
    const areas = ranges.map(areaOf);
    const [first] = areas;
    const isHighlight = first && rule.type === CFRuleType.highlightCell;
    const when = isHighlight && conditionOf(rule as Rule, address({ row: first.row, column: first.column }));
    if (!isHighlight || !when || !isStorable(when.formula ?? literal(when.equals ?? ""))) {
      leftOut.add("colour scales, bars and other such conditional formats");
      return [];
    }
    const { fill, color, bold, italic } = fileStyle(rule.style);
    return { areas, when, style: { fill, color, bold, italic } };
  });
}

/** Univer's own lists name their cells without anchors, and mean the same cells throughout. */
function listSource(source: string, sheet: FWorksheet): string {
  const formula = withoutUnit(source, sheet);
  const place = formula === source ? undefined : placeIn(formula);
  if (!place) return formula;
  const { sheet: holder = sheet.getSheetName() } = place;
  return `=${holder === sheet.getSheetName() ? "" : sheetPrefix(holder)}${absolute(place.area)}`;
}

export function listsOn(sheet: FWorksheet, leftOut: Set<string>): FileList[] {
  return sheet.getDataValidations().flatMap(({ rule: { type, formula1: source, ranges } }) => {
    if (type !== DataValidationType.LIST || !source) {
      leftOut.add("validations other than drop-down lists");
      return [];
    }
    const options = source.startsWith("=") ? listSource(source, sheet) : deserializeListOptions(source);
    return { areas: ranges.map(areaOf), options };
  });
}

/** A rule over whole columns is cut to the sheet, since Univer goes through each of its cells. */
function rangesOn(sheet: FWorksheet, areas: readonly Area[]): IRange[] {
  return areas
    .map(rangeOf)
    .map((range) => ({
      ...range,
      endRow: Math.min(range.endRow, sheet.getMaxRows() - 1),
      endColumn: Math.min(range.endColumn, sheet.getMaxColumns() - 1),
    }))
    .filter((range) => range.startRow <= range.endRow && range.startColumn <= range.endColumn);
}

export function addRules(api: FUniver, sheet: FWorksheet, { lists, highlights }: FileSheet): void {
  for (const { areas, options } of lists) {
    for (const range of rangesOn(sheet, areas)) {
      const builder = api.newDataValidation().requireValueInList(typeof options === "string" ? [] : [...options]);
      const list = builder.setAllowInvalid(true).setOptions({ renderMode: DataValidationRenderMode.ARROW }).build();
      if (typeof options === "string") list.rule.formula1 = options;
      sheet.getRange(range).setDataValidation(list);
    }
  }
  // Univer puts each new rule first.
  for (const { areas, when, style } of [...highlights].reverse()) {
    const ranges = rangesOn(sheet, areas);
    if (ranges.length === 0) continue;
    const blank = sheet.newConditionalFormattingRule();
    const onText = when.equals === undefined ? blank.whenCellNotEmpty() : blank.whenTextEqualTo(when.equals);
    const built = (when.formula ? blank.whenFormulaSatisfied(when.formula) : onText).setRanges(ranges).build();
    (built.rule as IHighlightCell).style = univerStyle(style);
    sheet.addConditionalFormattingRule(built);
  }
}
