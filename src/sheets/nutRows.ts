import type { Field } from "../cells/catalogue/catalogue";
import { isEstimated, type Nut } from "../core/catalogue/nut";
import { columnLetters, reference } from "./address";
import { bs, keepBlanks, literal } from "./formulas";
import type { Block, Content, Format, Formula, Position } from "./plan";
import { BODY, HEAD, TWO_DECIMALS, WHOLE } from "./style";
import type { Place } from "./workbook";

export interface NutRows {
  readonly nuts: readonly Nut[];
  /** Every field of the catalogue, in its order. */
  readonly fields: readonly Field[];
  readonly wanted: ReadonlySet<string>;
  /** Formulas that look each figure up by the name in the first column, instead of values. */
  readonly live: boolean;
  readonly ownCatalogue?: Place;
}

/** Fields where nothing means that there is nothing to say, not that a figure is unknown. */
const REMARKS = ["note", "estimated", "currency", "otherDimensions"];

const CHARACTER_WIDTH = 7.5;
const WIDEST = 420;

/** The name always leads. An estimate never comes without its mark, nor a price without its currency. */
function columnsOf({ nuts, fields, wanted }: NutRows): Field[] {
  const implied: Record<string, boolean> = {
    name: true,
    estimated: nuts.some((nut) => [...wanted].some((field) => isEstimated(nut, field))),
    currency: wanted.has("price") && nuts.some((nut) => nut.currency !== undefined),
  };
  return fields.filter((field) => wanted.has(field.name) || implied[field.name] === true);
}

function lookUp(field: Field, row: number, ownCatalogue: Place | undefined): Formula {
  const movedTo = (origin: Position): string => {
    const name = `$${columnLetters(origin.column)}${origin.row + row + 1}`;
    const call = bs("NUT", name, literal(field.name), ...(ownCatalogue ? [keepBlanks(reference(ownCatalogue))] : []));
    return REMARKS.includes(field.name) ? `=IFNA(${call},"")` : `=${call}`;
  };
  return { formula: movedTo({ row: 0, column: 0 }), movedTo };
}

function formatOf({ name, unit }: Field): Format {
  if (name === "price") return { numberFormat: TWO_DECIMALS };
  return unit === "N" || unit === "N/µm" ? { numberFormat: WHOLE } : {};
}

function widthOf(field: Field, nuts: readonly Nut[]): number {
  const longest = nuts.reduce((most, nut) => Math.max(most, String(field.of(nut) ?? "").length + 1), field.head.length);
  return Math.min(WIDEST, Math.ceil(longest * CHARACTER_WIDTH) + 14);
}

/** Catalogue rows under a head row. */
export function nutRowsBlock(rows: NutRows): Block {
  const { nuts, live, ownCatalogue } = rows;
  const columns = columnsOf(rows);
  const cellsOf = (nut: Nut, index: number): Content[] =>
    columns.map((field) =>
      live && field.name !== "name" ? lookUp(field, index + 1, ownCatalogue) : (field.of(nut) ?? null),
    );
  return {
    cells: [columns.map((field) => field.head), ...nuts.map(cellsOf)],
    formats: columns.flatMap((field, column) => [
      {
        area: { row: 0, column, rows: 1, columns: 1 },
        format: { ...HEAD, wrap: false, align: field.unit === undefined ? "left" : "right" } as const,
      },
      { area: { row: 1, column, rows: nuts.length, columns: 1 }, format: { ...BODY, ...formatOf(field) } },
    ]),
    columnWidths: columns.map((field) => widthOf(field, nuts)),
  };
}
