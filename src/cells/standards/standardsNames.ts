import { invalid, notAvailable } from "../../core/errors";
import { listed } from "../../core/figures";
import { once } from "../../core/once";
import { SOURCE_TABLES } from "../../core/standards/sourceTables";
import type { Columns, Table } from "../../core/standards/table";
import { type Cell, describeCell, textOf } from "../values/cell";
import { readHead } from "../tables/heads";
import { readUnit } from "../values/quantity";
import type { Unit } from "../values/units";
import { nearest, vocabulary } from "../values/words";

/** Other names for the fields of the look-ups. Each look-up takes those of its own fields only. */
const FIELD_SPELLINGS: Readonly<Record<string, string>> = {
  V300: "V300p",
  V2pi: "V2π, V2πp, V2pip",
  name: "designation, nazwa, oznaczenie, название, обозначение, назва, позначення",
  note: "notes, remark, uwaga, uwagi, примечание, примітка",
  maker: "producent, производитель, виробник",
  journal: "bearing seat, seat, czop łożyskowy, шейка, шийка",
  drive: "drive journal, czop napędowy, приводная шейка, приводна шийка",
  thread: "gwint, резьба, різьба, різь",
  pitch: "skok, шаг, крок",
  groove: "circlip groove, rowek, канавка",
  long: "długi, длинный, довгий",
  short: "krótki, короткий",
  fit: "tolerance, pasowanie, tolerancja, посадка, допуск",
  b: "width, szerokość, ширина",
  h: "height, wysokość, высота, висота",
  t: "depth, głębokość, глубина, глибина",
  a: "depth, głębokość, глубина, глибина",
  r: "radius, promień, радиус, радіус",
  minLength: "długość min, мин длина, мін довжина",
  maxLength: "długość maks, макс длина, макс довжина",
  outer: "outer diameter, OD, średnica zewnętrzna, наружный диаметр, зовнішній діаметр",
  width: "thickness, szerokość, grubość, ширина, толщина, товщина",
  contact: "d1, średnica kontaktu",
  washer: "podkładka, шайба",
  bore: "średnica wewnętrzna, внутренний диаметр, внутрішній діаметр",
  shoulder: "da, odsadzenie, заплечик, заплічник",
  fillet: "ra, promień przejściowy, галтель",
  size: "rozmiar, wielkość, размер, розмір",
  face: "czoło, торец, торець",
  upper: "upper deviation, es, górna, odchyłka górna, верхнее, верхнее отклонение, верхнє, верхнє відхилення",
  lower: "lower deviation, ei, dolna, odchyłka dolna, нижнее, нижнее отклонение, нижнє, нижнє відхилення",
  max: "maximum, maks, макс",
  min: "minimum, мин, мін",
  minPreload: "FM min, napięcie min, мин затяжка, мін затяжка",
  maxPreload: "FM max, napięcie maks, макс затяжка",
};

const MOST_FIELDS_LISTED = 12;

/** A look-up's field. `unitSize` is the unit that was asked for, in the field's own: 0.001 for "upper [µm]". */
export interface AskedField {
  readonly name: string;
  readonly unitSize: number;
}

/** Reads a look-up's field by its name or its head. */
export function fieldReader(columns: Columns): (cell: Cell, label: string) => AskedField {
  const names = Object.keys(columns);
  const fields = vocabulary(Object.fromEntries(names.map((name) => [name, FIELD_SPELLINGS[name] ?? ""])));
  return (cell, label) => {
    const head = readHead(textOf(cell, label), fields.find);
    if (!head) {
      const shown = names.length > MOST_FIELDS_LISTED ? [...names.slice(0, MOST_FIELDS_LISTED), "the like"] : names;
      throw invalid(`${label} must be ${listed(shown)}; got ${describeCell(cell)}`);
    }
    const { name, unit: asked } = head;
    const unit = columns[name]?.unit as Unit | undefined;
    if (asked === undefined) return { name, unitSize: 1 };
    if (unit) return { name, unitSize: readUnit(asked, unit, `${label} ${name}`)(1) };
    throw invalid(`${label} ${name} has no unit; got ${describeCell(cell)}`);
  };
}

/** The tables by their printed numbers and in other languages. */
const TABLE_SPELLINGS: Readonly<Record<string, string>> = {
  "lead tolerances": "AVIA 2.3, lead tolerance, odchyłki skoku, допуски шага, допуски кроку",
  "lead variation": "AVIA 2.1",
  "accuracy classes": "AVIA 2.2, classes, klasy dokładności, классы точности, класи точності",
  "greatest lengths": "AVIA 2.10, max length, długości, длины, довжини",
  "AVIA runouts": "AVIA 2.4, AVIA 2.5, AVIA 2.6, AVIA 2.7, AVIA 2.8, AVIA 2.9, runouts, bicia, биения, биття",
  "AVIA drag torque": "AVIA 3.8, drag torque, moment oporowy",
  "MICRON drag torque": "момент холостого хода, момент холостого ходу",
  "AVIA screw ends": "AVIA 4.1, screw ends, końcówki śrub, концы винтов, кінці гвинтів",
  "shaft ends": "PN-M-85000, czopy, концы валов, кінці валів",
  keyways: "PN-M-85005, keys, wpusty, шпонки",
  "lock nuts": "KM, nakrętki łożyskowe, гайки",
  "lock washers": "MB, washers, podkładki zębate, шайбы, шайби",
  bearings: "SKF, łożyska, подшипники, підшипники",
  "support bearings": "łożyska oporowe, опорные подшипники, опорні підшипники",
  "felt seals": "PN-M-86488, seals, uszczelnienia, уплотнения, ущільнення",
  "centre holes": "ISO 6411, center holes, nakiełki, центровые отверстия, центрові отвори",
  radii: "PN-M-02045, promienie, радиусы, радіуси",
  undercuts: "PN-M-02043, podcięcia, канавки",
  "hole limits": "odchyłki otworów, допуски отверстий, допуски отворів",
  "shaft limits": "odchyłki wałków, допуски валов, допуски валів",
  bolts: "VDI 2230, śruby, болты, болти",
  materials: "AVIA 2.11, materiały, материалы, матеріали",
  oils: "oleje, масла, оливи",
  mountings: "AVIA 3.1, AVIA 3.2, łożyskowanie",
  "hardness factors": "AVIA 3.3, AVIA 3.5, hardness, twardość, твёрдость, твердість",
  "load factors": "AVIA 3.4, AVIA 3.7",
  "stroke factors": "AVIA 3.6",
};

const tableNames = once(() =>
  vocabulary(Object.fromEntries(SOURCE_TABLES.map(({ name }) => [name, TABLE_SPELLINGS[name] ?? ""]))),
);

export function readSourceTable(cell: Cell, label: string): Table {
  const text = textOf(cell, label);
  const name = tableNames().find(text.replace(/\btab(le|ela|\.)?(?= )/i, ""));
  const found = SOURCE_TABLES.find((each) => each.name === name);
  if (found) return found;
  const { word, close } = nearest(text, tableNames().words);
  const hint = close ? `was "${word}" meant?` : "BS.SOURCETABLE() lists them";
  throw notAvailable(`${label} ${describeCell(cell)} is not one of the tables; ${hint}`);
}
