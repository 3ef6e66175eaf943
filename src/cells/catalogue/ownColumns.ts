import { type FieldName, FIELDS } from "../../core/catalogue/fields";
import { invalid, quoted } from "../../core/errors";
import {
  type Captioned,
  captionUnit,
  type Mention,
  mentionsOfRow,
  refuseMultipliers,
  titleMentions,
} from "../tables/captions";
import { isUnitColumn, unitOfColumn } from "../tables/columnUnits";
import { unitOfHead } from "../tables/heads";
import { type Column, type Layout, layOut, MOST_COLUMNS, type TableKind, wholeHead } from "../tables/layout";
import { filledCells, isFigure, isWords, MOST_TITLE_ROWS, unitInCell } from "../tables/tableRows";
import { type Cell, type Grid, textOf } from "../values/cell";
import { readUnit } from "../values/quantity";
import { type Conversion, conversion, type Unit } from "../values/units";
import type { Field } from "./catalogue";
import { FIELD_WORDS } from "./nutWords";
import { type FieldHead, fieldOfColumn, fieldOfText, preferences } from "./ownHeads";
import { findCurrency } from "./price";
import { refusePriceBasis } from "./priceTerms";

/** A column of the user's range that holds one of our fields. */
export interface KnownColumn {
  readonly index: number;
  readonly head: string;
  readonly field: FieldName;
  /** From its head, or from a title. */
  readonly unit?: string;
  readonly bare?: Conversion;
  readonly currency?: string;
  /** The column that gives its unit row by row. */
  readonly unitIndex?: number;
}

/** The columns of the user's range. */
export interface OwnColumns extends Layout {
  readonly nameIndex: number;
  /** Our fields, the name aside. */
  readonly known: readonly KnownColumn[];
  /** The user's own columns, which are carried along. */
  readonly own: readonly { readonly index: number; readonly field: Field }[];
  /** A column of the highest speeds in rpm, which gives each nut its dn limit. */
  readonly speedIndex?: number;
  /** A column of sizes such as "25x5", where d0 and lead have none of their own. */
  readonly sizeIndex?: number;
}

interface Headed {
  readonly column: Column;
  readonly head: FieldHead;
}

function fieldOfCell(cell: Cell): FieldHead | undefined {
  return typeof cell === "string" ? fieldOfText(cell.trim()) : undefined;
}

const CATALOGUE_TABLE: TableKind = {
  // A row of symbols may stand under the words, but a title such as "Product | Ball screws" is no head row.
  doubtOf: (row) => {
    const fields = row.flatMap((cell) => fieldOfCell(cell)?.name ?? []);
    if (!fields.includes("name") || filledCells(row).length < 2) return undefined;
    return fields.length > 1 ? 0 : 1;
  },
  isHead: (text) => fieldOfText(text) !== undefined,
  mayRunAcross: true,
  isEntry: (row, heads) => {
    const name = row[heads.findIndex((head) => fieldOfCell(head)?.name === "name")];
    return isWords(name) && unitInCell(name) === undefined && !fieldOfText(name);
  },
};

export function layOutCatalogue(table: Grid): Layout {
  const layout = layOut(table, CATALOGUE_TABLE);
  if (!layout) throw invalid('catalogue needs a head row with "name" and the fields that it gives, such as "price"');
  const heads = table[layout.headRow] ?? [];
  const width = filledCells(heads).length;
  if (filledCells(heads.slice(MOST_COLUMNS)).length > 0)
    throw invalid(`catalogue must have at most ${MOST_COLUMNS} columns; got ${Math.max(width, MOST_COLUMNS + 1)}`);
  filledCells(heads).forEach((cell) => textOf(cell, "a head of catalogue"));
  return layout;
}

/** The words by which a title speaks of all the columns in one unit. */
const GROUP_WORDS: Readonly<Partial<Record<Unit, RegExp>>> = {
  N: /rating|load|capacit|force|nośno|sił|грузопод|нагрузк|вантаж/i,
  mm: /dimension|size|wymiar|размер|розмір/i,
};

function priceColumn({ column, head }: Headed): KnownColumn {
  const lines = [...column.above, ...column.below];
  lines.forEach(refusePriceBasis);
  const unit =
    head.unit ?? lines.find(findCurrency)?.replace(/^[[(]|[\])]$/g, "") ?? column.below.map(unitInCell).find(Boolean);
  const currency = unit === undefined ? undefined : findCurrency(unit);
  if (unit !== undefined && !currency)
    throw invalid(`catalogue head ${quoted(column.name)} must name a currency such as PLN or EUR; got ${quoted(unit)}`);
  return { index: column.index, head: column.name, field: "price", unit: currency, currency };
}

function knownColumn(headed: Headed, mentions: readonly Mention[]): KnownColumn {
  const { column, head } = headed;
  const base = { index: column.index, head: column.name, field: head.name };
  const wanted = FIELDS[head.name].unit;
  if (head.name === "price") return priceColumn(headed);
  if (!wanted) return base;
  const group = GROUP_WORDS[wanted === "mm/rev" ? "mm" : wanted];
  const captioned: Captioned = {
    label: `catalogue column ${quoted(column.name)}`,
    kinds: [wanted],
    isNamedBy: (words) => group?.test(words) || FIELD_WORDS.find(words.replace(/\s(?:in|w|в|у)\s*$/, "")) === head.name,
  };
  refuseMultipliers(mentions, captioned);
  // Under the words stands the maker's symbol, such as "L" or "Dw".
  const isSymbol = (text: string): boolean =>
    /^\p{L}[\p{L}\d]{0,4}$/u.test(text) && !conversion(text, wanted) && (!unitInCell(text) || text.length === 1);
  const unit = unitOfColumn(column, head.unit, captioned.label, [wanted], isSymbol) ?? captionUnit(mentions, captioned);
  return { ...base, unit, bare: unit === undefined ? undefined : readUnit(unit, wanted, captioned.label) };
}

function ownField(head: string, position: number): Field {
  const name = unitOfHead(head) === undefined ? head : head.replace(/ ?[[(][^[(]*$/, "") || head;
  // A line's total headed "price" must not pass for the field of that name.
  if (Object.hasOwn(FIELDS, head)) return ownField(`other ${head}`, position);
  return { name, head, isOwn: true, of: (nut) => nut.ownCells?.[position] };
}

/** Of the columns that name a field, the one that holds it. Two that are as good are refused. */
function holderOf(field: FieldName, all: readonly Headed[]): Headed | undefined {
  const sure = all.filter(({ head }) => !head.isGuess);
  const [winner, second] = preferences(field).reduce(
    (left, prefers) => {
      const kept = left.filter(({ column }) => prefers(column.name));
      return kept.length > 0 ? kept : left;
    },
    sure.length > 0 ? sure : all,
  );
  // A second column of notes or of a shop's numbers can mislead nobody, and is carried along.
  if (!winner || !second || field === "note" || (field === "name" && winner.head.isGuess)) return winner;
  throw invalid(
    `catalogue has two columns for ${field}: ${quoted(wholeHead(winner.column))} and ${quoted(wholeHead(second.column))}; rename one`,
  );
}

/** Titles, and the rows of words under the table. */
function captionMentions(layout: Layout): Mention[] {
  const body = layout.table.slice(layout.firstRow);
  const ends = [...body.slice(0, MOST_TITLE_ROWS), ...body.slice(MOST_TITLE_ROWS).slice(-MOST_TITLE_ROWS)];
  const captions = ends.filter((row) => new Set(filledCells(row)).size === 1 && !row.some(isFigure));
  return [...titleMentions(layout), ...captions.flatMap(mentionsOfRow)];
}

const SIZE = /^(?:size|wielkość|rozmiar|размер|розмір)(?!\p{L})|^d0? ?[x×х] ?P/iu;

const TOP_SPEED =
  /(?:max|limit|permi|allow).*(?:speed|rpm)|speed.*(?:max|limit)|^n[ _]?max|obroty (?:maks|dop)|макс.*(?:частот|оборот|оберт)/i;

export function readColumns(layout: Layout): OwnColumns {
  const { columns, table, firstRow } = layout;
  const top = table.slice(firstRow, firstRow + MOST_TITLE_ROWS);
  const headed = columns.flatMap((column): Headed[] => {
    // Beside the nut's length L, some makers write l for the lead.
    const isLead = column.name === "l" && columns.some(({ name }) => name === "L");
    const head: FieldHead | undefined = isLead ? { name: "lead", isGuess: true } : fieldOfColumn(column);
    const needsFigures = head?.isGuess && FIELDS[head.name].unit !== undefined;
    return head && !(needsFigures && !top.some((row) => isFigure(row[column.index]))) ? [{ column, head }] : [];
  });
  const ours = [...new Set(headed.map(({ head }) => head.name))].flatMap(
    (field) =>
      holderOf(
        field,
        headed.filter(({ head }) => head.name === field),
      ) ?? [],
  );
  const mentions = captionMentions(layout);
  const known = ours.map((each): KnownColumn => {
    const next = columns[each.column.index + 1];
    const holdsUnits =
      next && (isUnitColumn(next) || (wholeHead(next) === "" && top.some((row) => unitInCell(row[next.index]))));
    return {
      ...knownColumn(each, mentions),
      unitIndex: holdsUnits && FIELDS[each.head.name].unit ? next.index : undefined,
    };
  });
  const isCarried = (column: Column): boolean => {
    const head = ours.find((each) => each.column === column)?.head;
    return column.name !== "" && (!head || (head.isGuess === true && !["name", "d0", "lead"].includes(head.name)));
  };
  const isTopSpeed = (column: Column): boolean =>
    TOP_SPEED.test(wholeHead(column)) && conversion(unitOfHead(wholeHead(column)) ?? "rpm", "rpm")?.(1) === 1;
  return {
    ...layout,
    nameIndex: known.find(({ field }) => field === "name")?.index ?? 0,
    known: known.filter(({ field }) => field !== "name").sort((a, b) => a.index - b.index),
    own: columns.filter(isCarried).map(({ index, name }, position) => ({ index, field: ownField(name, position) })),
    sizeIndex: known.some(({ field }) => field === "d0")
      ? undefined
      : columns.find(({ name }) => SIZE.test(name))?.index,
    speedIndex: columns.find((column) => isTopSpeed(column) && !known.some(({ index }) => index === column.index))
      ?.index,
  };
}
