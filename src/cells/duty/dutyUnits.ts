import { invalid, quoted } from "../../core/errors";
import {
  type Captioned,
  captionUnit,
  type Mention,
  mentionsAbout,
  mentionsOfRow,
  refuseMultipliers,
  titleMentions,
} from "../tables/captions";
import { isUnitColumn, suitsAny, unitOfColumn } from "../tables/columnUnits";
import { type Column, type Layout, placeOfRow, wholeHead } from "../tables/layout";
import { isFigure, isForeignUnit, isWords, openingUnit } from "../tables/tableRows";
import type { Cell, Grid } from "../values/cell";
import { isSameUnit, isUnit, type Unit } from "../values/units";
import { columnsNamedIn } from "./dutyHeads";
import type { Headed, Source } from "./dutyLayout";
import type { Rows } from "./dutyRows";
import { headName } from "./givenColumns";
import { isSymbol, meaningOf, possibleUnit, ROLE_UNITS } from "./headMeaning";

/** A column that is read, with the unit of its bare numbers. */
export interface UnitSource extends Source {
  /** `undefined` where the table names none. */
  readonly unit?: string;
  /** The column whose cells give the unit row by row. */
  readonly unitColumn?: Column;
}

/** Text beside and between the phases is searched for units only this far, which keeps a long trace quick. */
const MOST_REMARKS = 300;

export function unitOfHeads({ column, meaning }: Headed, label: string, kinds: readonly Unit[]): string | undefined {
  const inName = meaning ? meaning.unit : column.name.length > 1 ? possibleUnit(column.name, kinds) : undefined;
  const isUnknown = !meaning && inName !== undefined && !isUnit(inName) && !column.name.endsWith("]");
  return unitOfColumn(column, isUnknown ? undefined : inName, label, kinds, (text) => isSymbol(text, kinds));
}

function captioned({ role, meaning }: Source): Captioned {
  const kinds = meaning?.isLinear ? (["mm/min", "rpm"] as const) : ROLE_UNITS[role];
  const isNamedBy = (subject: string): boolean => {
    const named = columnsNamedIn(subject).map((name) => (name === "feed" ? "speed" : name));
    if (role === "distance") return meaningOf({ name: subject.trim(), above: [], below: [] })?.holds === role;
    return named.some((name) => ROLE_UNITS[name][0] === ROLE_UNITS[role][0]);
  };
  return { label: `duty's ${role}`, kinds, isNamedBy };
}

function topRows({ table }: Layout, { phases }: Rows): Grid {
  return Array.from(phases.subarray(0, MOST_REMARKS), (index) => table[index] ?? []);
}

/** A column of units belongs to the figures on its left, or else to the only ones that it suits. */
function withUnitColumns(sources: readonly Source[], layout: Layout, rows: Rows): UnitSource[] {
  const owners = new Map<Source, Column>();
  for (const column of layout.columns.filter((each) => !sources.some((source) => source.column === each))) {
    const isHeaded = isUnitColumn(column);
    if (!isHeaded && wholeHead(column) !== "") continue;
    const top = topRows(layout, rows);
    const texts = top.map((row) => row[column.index]).filter(isWords);
    const left = sources.find((source) => source.column.index === column.index - 1);
    const unit = texts.map(openingUnit).find(Boolean);
    const suited = sources.filter(({ role }) => unit !== undefined && suitsAny(unit, ROLE_UNITS[role]));
    if (!isHeaded && !(left && (unit !== undefined || texts.some((text) => /^tons?$/i.test(text))))) continue;
    if (texts.length === 0 || (!left && top.some((row) => isFigure(row[column.index - 1])))) continue;
    const owner =
      left && (suited.includes(left) || suited.length === 0) ? left : suited.length === 1 ? suited[0] : undefined;
    if (!owner || owners.has(owner)) {
      throw invalid(
        `duty has ${quoted(texts[0] ?? "")} under ${headName(column)}, but not whose unit it is; write each unit in its column's head`,
      );
    }
    owners.set(owner, column);
  }
  return sources.map((source) => ({ ...source, unitColumn: owners.get(source) }));
}

/** The unit in a cell of a column of units. Other words are refused there, unless the column has no head. */
export function unitBeside(cell: Cell, column: Column): string | undefined {
  if (!isWords(cell)) return undefined;
  const isDue = isUnitColumn(column) || (isForeignUnit(cell) && !cell.trim().includes(" "));
  return openingUnit(cell) ?? (isDue ? cell.trim() : undefined);
}

/** Titles and footnotes speak of the whole table. A remark among the phases may hold for some of them only. */
function mentionsIn(layout: Layout, rows: Rows, used: readonly UnitSource[]): Record<"around" | "among", Mention[]> {
  const [first = 0, last = 0] = [rows.phases[0], rows.phases.at(-1)];
  const passed = [...rows.passed.slice(0, MOST_REMARKS), ...rows.passed.slice(MOST_REMARKS).slice(-MOST_REMARKS)];
  const ofPassed = (isAmong: boolean): Mention[] =>
    passed.flatMap(({ index }) =>
      (index > first && index < last) === isAmong ? mentionsOfRow(layout.table[index] ?? []) : [],
    );
  const isUsed = (index: number): boolean =>
    used.some(({ column, unitColumn }) => column.index === index || unitColumn?.index === index);
  const unused = layout.columns.filter(({ index }) => !isUsed(index));
  const remarks = (unused.length > 0 ? topRows(layout, rows) : []).flatMap((row) =>
    unused.some(({ index }) => isWords(row[index]))
      ? mentionsOfRow(row.map((cell, column) => (isUsed(column) ? undefined : cell)))
      : [],
  );
  // A note beside the heads, over a column that holds no figures.
  const besideHeads = unused
    .filter(({ index }) => !layout.table.slice(first, first + 9).some((row) => isFigure(row[index])))
    .flatMap((column) => mentionsOfRow([wholeHead(column)]));
  return {
    around: [...titleMentions(layout), ...besideHeads, ...ofPassed(false)],
    among: [...ofPassed(true), ...remarks.filter(({ unit }) => unit.length > 1)],
  };
}

/** Gives each column its unit: from `columns`, else from its head, else from a title or a footnote. */
export function withUnits(sources: readonly Source[], layout: Layout, rows: Rows): UnitSource[] {
  const used = withUnitColumns(sources, layout, rows);
  const { around, among } = mentionsIn(layout, rows, used);
  // Without a dwell, only the times' proportions count.
  const needsSeconds = sources.some(({ role }) => role === "dwell");
  return used.map((source) => {
    if (source.givenUnit !== undefined) return { ...source, unit: source.givenUnit };
    if (source.role === "direction") return source;
    const column = captioned(source);
    const own = unitOfHeads(source, column.label, ROLE_UNITS[source.role]);
    const isCaptioned = around.length + among.length > 0;
    if (!isCaptioned || source.role === "repeats" || source.role === "travel share") return { ...source, unit: own };
    const isLoose = ROLE_UNITS[source.role][0] === "s" ? !needsSeconds : source.role === "distance";
    const heeded = (mentions: Mention[]): Mention[] =>
      mentions.filter(({ subject }) => !isLoose || column.isNamedBy(subject));
    refuseMultipliers([...around, ...among], column);
    const unit = own ?? captionUnit(heeded(around), column);
    const other = mentionsAbout(heeded(among), column).find(
      (mention) =>
        !isSameUnit(mention.unit, unit ?? column.kinds[0]) &&
        (column.isNamedBy(mention.subject) || mention.caption.trim().length <= mention.unit.length + 5 || !own),
    );
    if (!other) return { ...source, unit };
    const at = layout.table.findIndex((row, index) => index >= layout.firstRow && row.includes(other.caption));
    throw invalid(
      `duty ${placeOfRow(layout, at)} says ${quoted(other.caption)}, but the ${source.role} is read in ${unit ?? column.kinds[0]}; write the unit in the column's head, or with each figure`,
    );
  });
}
