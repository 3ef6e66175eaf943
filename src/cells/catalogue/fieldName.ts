import { FIELD_NAMES } from "../../core/catalogue/fields";
import { invalid, quoted } from "../../core/errors";
import { type Grid, isBlank, textOf } from "../values/cell";
import { type Head, headText, readHead } from "../tables/heads";
import { lineOf } from "../tables/table";
import { conversionInto } from "../values/units";
import { fold, nearest } from "../values/words";
import type { Catalogue, Field } from "./catalogue";
import { FIELD_WORDS } from "./nutWords";

const MOST_FIELDS = 200;

/** The field that a text names, and the unit written with it. The user's own columns come before our other spellings. */
export function findField(text: string, catalogue: Catalogue): Head<Field> | undefined {
  const { fields } = catalogue;
  const exact = fields.find((field) => field.name === text || field.head === text);
  if (exact) return { name: exact };
  return readHead(text, (name) => {
    const [key, ours] = [fold(name), FIELD_WORDS.find(name)];
    return (
      fields.find((field) => field.isOwn && fold(field.name) === key) ?? fields.find((field) => field.name === ours)
    );
  });
}

export function readFieldHead(text: string, catalogue: Catalogue): Head<Field> {
  const head = findField(text, catalogue);
  if (head) return head;
  const { word } = nearest(text, [
    ...FIELD_NAMES,
    ...catalogue.fields.filter((field) => field.isOwn).map((field) => field.name),
  ]);
  throw invalid(
    `field ${quoted(text)} is not known; the nearest is ${quoted(word)}. The head row of BS.NUTS() lists them all`,
  );
}

/** A field to give out. A head with another unit, such as "C [kN]", gives its figures in that unit. */
export function readField(text: string, catalogue: Catalogue): Field {
  const { name: field, unit } = readFieldHead(text, catalogue);
  if (unit === undefined) return field;
  const convert = field.unit ? conversionInto(unit, field.unit) : undefined;
  if (!convert) throw invalid(`field ${quoted(field.head)} cannot be given in ${quoted(unit)}`);
  const of: Field["of"] = (nut) => {
    const value = field.of(nut);
    return typeof value === "number" ? convert(value) : value;
  };
  return { ...field, head: headText(field.name, unit), of };
}

/** A row or column of field names, or one text such as "name, C, C0". */
export function readFields(grid: Grid, catalogue: Catalogue): Field[] {
  const texts = lineOf(grid, "fields").flatMap((cell) => (isBlank(cell) ? [] : [textOf(cell, "fields")]));
  const refuseMany = (count: number): void => {
    if (count > MOST_FIELDS) throw invalid(`fields must name at most ${MOST_FIELDS} columns; got ${count}`);
  };
  refuseMany(texts.length);
  const names = texts.flatMap((text) =>
    findField(text, catalogue) ? [text] : text.split(/[,;]/).filter((name) => !isBlank(name)),
  );
  refuseMany(names.length);
  if (names.length === 0)
    throw invalid(`fields must name a column, as in "name, C, C0"; got ${quoted(texts.join(""))}`);
  return names.map((name) => readField(name.trim(), catalogue));
}
