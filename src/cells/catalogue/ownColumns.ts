import { type FieldName, FIELDS } from "../../core/catalogue/fields";
import { invalid, quoted } from "../../core/errors";
import { captionMentions, captionUnit, type Mention } from "../tables/captions";
import { type Cell, type Grid, isBlank, textOf } from "../values/cell";
import { type Head, readHead, unitOfHead } from "../tables/heads";
import { bareHead, findCurrency, isGrossHead } from "./price";
import { readUnit } from "../values/quantity";
import {
  isColumnNumbers,
  isEmptyMark,
  isUnitsRow,
  MOST_TITLE_ROWS,
  oneUnit,
  possibleUnitIn,
  unitInCell,
} from "../tables/tableRows";
import type { Conversion, Unit } from "../values/units";
import { fold, LONGEST_WORD } from "../values/words";
import type { Field } from "./catalogue";
import { FIELD_WORDS } from "./nutWords";

const MOST_COLUMNS = 200;

/** A column of the user's range that holds one of our fields. */
export interface KnownColumn {
  readonly index: number;
  readonly head: string;
  readonly field: FieldName;
  /** From the unit in its head or under it. */
  readonly bare?: Conversion;
  readonly currency?: string;
}

/** How the user's range is laid out. */
export interface Layout {
  readonly firstRow: number;
  readonly nameIndex: number;
  /** Our fields, the name aside. */
  readonly known: readonly KnownColumn[];
  /** The user's own columns, which are carried along. */
  readonly own: readonly { readonly index: number; readonly field: Field }[];
}

/** "Cena netto [zł]", "Price, €" and "Price EUR" name the price and its currency. */
function priceHead(text: string): Head<FieldName> | undefined {
  const head = bareHead(text);
  if (FIELD_WORDS.find(head) === "price") return { name: "price" };
  for (const joint of head.matchAll(/ (?:(?:in|w|в|у) )?/g)) {
    const mark = head.slice(joint.index + joint[0].length);
    const isPrice = FIELD_WORDS.find(head.slice(0, joint.index)) === "price";
    if (isPrice && findCurrency(mark)) return { name: "price", unit: mark };
  }
  return undefined;
}

function headOf(cell: Cell): Head<FieldName> | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_WORD) return undefined;
  return priceHead(cell) ?? readHead(cell, FIELD_WORDS.find);
}

function knownColumn(index: number, head: string, field: FieldName, unit: string | undefined): KnownColumn {
  const wanted = FIELDS[field].unit;
  if (unit === undefined || !wanted) {
    const currency = field === "price" && unit !== undefined ? findCurrency(unit) : undefined;
    if (field === "price" && unit !== undefined && !currency) {
      throw invalid(`catalogue head ${quoted(head)} must name a currency such as PLN or EUR; got ${quoted(unit)}`);
    }
    return { index, head, field, currency };
  }
  return { index, head, field, bare: readUnit(unit, wanted, `catalogue column ${quoted(head)}`) };
}

/** The words by which a title speaks of all the columns in one unit. */
const GROUP_WORDS: Readonly<Partial<Record<Unit, RegExp>>> = {
  N: /rating|load|capacit|nośno|грузопод|нагрузк|вантаж/i,
  mm: /dimension|wymiar|размер|розмір/i,
};

function unitFromCaption(mentions: readonly Mention[], head: string, field: FieldName): string | undefined {
  const { unit } = FIELDS[field];
  if (!unit) return undefined;
  const group = GROUP_WORDS[unit === "mm/rev" ? "mm" : unit];
  const namesColumn = (words: string): boolean => group?.test(words) || FIELD_WORDS.find(words) === field;
  return captionUnit(mentions, `catalogue column ${quoted(head)}`, [unit], namesColumn);
}

function ownField(head: string, position: number): Field {
  const name = unitOfHead(head) === undefined ? head : head.replace(/ ?[[(][^[(]*$/, "") || head;
  return { name, head, isOwn: true, of: (nut) => nut.ownCells?.[position] };
}

/** Heads that often mean something else beside a better one: a line's total, a shop's own code, a kind of nut. */
const SECOND_CHOICES =
  /^\s*(?:cost|koszt|стоимость|вартість|code|kod|item|product|article|part|typ|towar|артикул|товар|тип)/i;

/** Where two heads name one field, a net price wins, then the one in our own spelling, then the more exact word. */
function preferences(field: FieldName): ((head: string) => boolean)[] {
  return [
    (head) => !isGrossHead(head),
    (head) => fold(head).startsWith(fold(field)),
    (head) => !SECOND_CHOICES.test(head),
  ];
}

/** Finds the head row, under any titles, and what each column holds. */
export function readLayout(table: Grid): Layout {
  const headRow = table
    .slice(0, MOST_TITLE_ROWS)
    .findIndex(
      (row) => row.some((cell) => headOf(cell)?.name === "name") && row.filter((cell) => !isBlank(cell)).length > 1,
    );
  const cells = table[headRow];
  if (!cells) throw invalid('catalogue needs a head row with "name" and the fields that it gives, such as "price"');
  const columns = cells.flatMap((cell, index) =>
    isBlank(cell) ? [] : [{ index, text: textOf(cell, "a head of catalogue"), head: headOf(cell) }],
  );
  if (columns.length > MOST_COLUMNS)
    throw invalid(`catalogue must have at most ${MOST_COLUMNS} columns; got ${columns.length}`);

  const ours = columns.flatMap(({ head, ...column }) => {
    if (!head) return [];
    const [winner, second] = preferences(head.name).reduce(
      (left, prefers) => (left.some(({ text }) => prefers(text)) ? left.filter(({ text }) => prefers(text)) : left),
      columns.filter((other) => other.head?.name === head.name),
    );
    // A second column of notes can mislead nobody, and is carried along.
    if (winner && second && head.name !== "note") {
      throw invalid(
        `catalogue has two columns for ${head.name}: ${quoted(winner.text)} and ${quoted(second.text)}; rename one`,
      );
    }
    return winner?.index === column.index ? [{ ...column, head }] : [];
  });

  const next = table[headRow + 1] ?? [];
  const nameCell = next[ours.find(({ head }) => head.name === "name")?.index ?? 0];
  const hasUnits =
    (isEmptyMark(nameCell) || unitInCell(nameCell) !== undefined) && isUnitsRow(ours.map(({ index }) => next[index]));
  const below = (index: number): string | undefined => (hasUnits ? possibleUnitIn(next[index]) : undefined);
  const mentions = captionMentions(table);
  const known = ours.map(({ index, text, head }) =>
    knownColumn(
      index,
      text,
      head.name,
      head.name === "price"
        ? (head.unit ?? below(index))
        : (oneUnit(head.unit, below(index), `catalogue column ${quoted(text)}`) ??
            unitFromCaption(mentions, text, head.name)),
    ),
  );
  return {
    firstRow: headRow + (hasUnits || isColumnNumbers(next) ? 2 : 1),
    nameIndex: known.find((column) => column.field === "name")?.index ?? 0,
    known: known.filter((column) => column.field !== "name"),
    own: columns
      .filter((column) => !ours.some(({ index }) => index === column.index))
      .map(({ index, text }, position) => ({ index, field: ownField(text, position) })),
  };
}
