import { type Catalogue, type Field, printedCatalogue } from "../../cells/catalogue/catalogue";
import { readField, readFields } from "../../cells/catalogue/fieldName";
import { filterNuts } from "../../cells/catalogue/filter";
import { findNutAsOrdered } from "../../cells/catalogue/nutName";
import { readCatalogue } from "../../cells/catalogue/ownCatalogue";
import { isBlankGrid } from "../../cells/tables/table";
import { FIELD_NAMES } from "../../core/catalogue/fields";
import type { Nut } from "../../core/catalogue/nut";
import { notAvailable } from "../../core/errors";
import { fieldArgument, gridArgument, optionalGrid, textArgument } from "../arguments";
import { declare, type GridArgument, type ResultTable } from "../declaration";
import { refuseAbove } from "../runner";

const group = "Catalogue";

export const nutName = textArgument({
  name: "name",
  help: 'Name of the nut, such as "3VNBK3 40x10", or an order code',
});

/** The user's range over the printed rows; the printed rows alone when it is left out. */
export const catalogue: GridArgument<Catalogue> = {
  ...gridArgument({ name: "catalogue", help: "Your price list or own nuts, with a head row of field names" }, (grid) =>
    isBlankGrid(grid) ? printedCatalogue() : readCatalogue(grid),
  ),
  optional: true,
};

function nutTable(nuts: readonly Nut[], fields: readonly Field[]): ResultTable {
  refuseAbove(nuts.length * fields.length);
  return [fields.map((field) => field.head), ...nuts.map((nut) => fields.map((field) => field.of(nut) ?? ""))];
}

const ESTIMATES =
  'MICRON prints no ball diameter, so its ball and root are estimates on the safe side; the fields "estimated" and "note" say so.';

export const CATALOGUE_FUNCTIONS = [
  declare({
    name: "NUT",
    group,
    summary: "One figure of a nut, or its whole catalogue row.",
    remarks: [
      `Fields: ${FIELD_NAMES.join(", ")}. A field with a unit, such as "C [kN]", gives its figure in that unit.`,
      "A figure that the maker does not publish is #N/A, and empty in a whole row.",
      ESTIMATES,
    ],
    args: [nutName, fieldArgument('Which figure, such as "C" or "root"; leave it out for the whole row'), catalogue],
    returns: "lookup",
    source: "AVIA chapter 5; MICRON, series tables",
    example: { args: ["3VNBK3 40x10", "C"], result: 31_000 },
    compute: (name, fieldName, known) => {
      const nut = findNutAsOrdered(name, known);
      if (fieldName === undefined) return nutTable([nut], known.fields);
      const field = readField(fieldName, known);
      const value = field.of(nut);
      if (value !== undefined) return value;
      const isUsers = field.isOwn || nut.isOwn || field.name === "price" || field.name === "currency";
      throw notAvailable(
        `${nut.name} has no ${field.name}: ${isUsers ? "the catalogue range gives none" : "none is published"}`,
      );
    },
  }),
  declare({
    name: "NUTS",
    group,
    summary: "The nuts that meet a filter, with the columns that you name.",
    remarks: [
      'Conditions take =, <>, <, <=, >, >= and ~ (contains). "d0=32|40" gives choices and "d0=32..50" a range. A nut whose figure is not published never meets a condition on it.',
      ESTIMATES,
    ],
    args: [
      optionalGrid(
        gridArgument(
          { name: "filter", help: 'Text such as "maker=MICRON; C>=50 kN", or two columns: field and condition' },
          (grid) => grid,
        ),
      ),
      optionalGrid(
        gridArgument(
          { name: "fields", help: 'The columns wanted: a range, or text such as "name, C, C0"' },
          (grid) => grid,
        ),
      ),
      catalogue,
    ],
    returns: "table",
    source: "AVIA chapter 5; MICRON, series tables",
    example: {
      args: ["maker=MICRON; d0=40; C>=50 kN", "name, C, C0"],
      result: [
        ["name", "C [N]", "C0 [N]"],
        ["OMB22 5-40x10", 78_600, 136_200],
      ],
    },
    compute: (filter, fieldNames, known) => {
      const fields = fieldNames ? readFields(fieldNames, known) : known.fields;
      const nuts = filter ? filterNuts(filter, known) : known.nuts;
      if (nuts.length === 0)
        throw notAvailable("no nut meets every condition of filter; check its spelling and units, or loosen one");
      return nutTable(nuts, fields);
    },
  }),
];
