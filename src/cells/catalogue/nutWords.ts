import type { FieldName } from "../../core/catalogue/fields";
import type { Form, Preload } from "../../core/catalogue/nut";
import { vocabulary } from "../values/words";

/** The makers' letters D, D1 and B are left out on purpose: each means another dimension to each maker. */
export const FIELD_WORDS = vocabulary<FieldName>({
  name:
    "nut, nut name, designation, code, order code, part, part number, part no, model, item, product, article, type, typ, nazwa towaru, towar, артикул, товар, тип, nazwa, oznaczenie, nakrętka, kod, symbol, " +
    "наименование, название, обозначение, гайка, модель, назва, найменування, позначення",
  maker: "manufacturer, brand, make, producent, производитель, изготовитель, виробник",
  series: "nut type, seria, typ nakrętki, серия, серія",
  d0: "diameter, nominal diameter, Ø, średnica, średnica nominalna, średnica podziałowa, диаметр, номинальный диаметр, діаметр, номінальний діаметр",
  lead: "pitch, P, Ph, skok, skok gwintu, шаг, шаг резьбы, крок",
  starts: "thread starts, krotność, заходы, число заходов, заходи",
  circuits:
    "i, obiegi, liczba obiegów, ilość obiegów, контуры, число контуров, число витков, кількість витків, контури",
  ball: "ball diameter, Dk, Dw, kulka, średnica kulki, шарик, диаметр шарика, кулька, діаметр кульки",
  root: "root diameter, dr, rdzeń, średnica rdzenia, внутренний диаметр, внутрішній діаметр",
  C: "Ca, Cdyn, dynamic rating, dynamic load rating, dynamic load, nośność dynamiczna, nośność dyn., nośność ruchowa, динамическая грузоподъёмность, динамічна вантажопідйомність",
  C0: "Co, C0a, Coa, Cstat, static rating, static load rating, static load, nośność statyczna, nośność stat., nośność spoczynkowa, статическая грузоподъёмность, статична вантажопідйомність",
  stiffness: "R, rigidity, sztywność, жёсткость, жорсткість",
  backlash: "axial play, play, luz, luz osiowy, зазор, люфт",
  preload: "napięcie wstępne, натяг, преднатяг",
  form: "shape, kształt, forma, форма, исполнение",
  body: "body diameter, korpus, średnica korpusu, корпус, диаметр корпуса, діаметр корпусу",
  length: "L, nut length, długość, długość nakrętki, длина, длина гайки, довжина, довжина гайки",
  flange: "flange diameter, kołnierz, średnica kołnierza, фланец, диаметр фланца, фланець, діаметр фланця",
  boltCircle: "PCD, BCD, bolt circle diameter, rozstaw otworów, окружность отверстий, коло отворів",
  holes:
    "number of holes, otwory, liczba otworów, отверстия, число отверстий, количество отверстий, кількість отворів, отвори",
  holeDiameter: "hole, średnica otworu, диаметр отверстия, діаметр отвору",
  flangeThickness: "grubość kołnierza, толщина фланца, товщина фланця",
  flats: "across flats",
  price:
    "unit price, net price, list price, price each, cost, cena, cena netto, cena jednostkowa, cena jedn., koszt, цена, стоимость, цена за шт, ціна, вартість, ціна за шт",
  note: "notes, remark, remarks, comment, comments, uwaga, uwagi, примечание, примечания, примітка, примітки",
  currency: "waluta, валюта",
  estimated: "",
  oneFlat: "",
  flangeForm: "",
  centringLength: "centering length",
  counterbore: "",
  counterboreDepth: "",
  lubeThread: "",
  lubeHole: "",
  keyWidth: "",
  keyDepth: "",
  keyLength: "",
  nutThread: "",
  nutThreadLength: "",
  width: "szerokość, ширина",
  height: "wysokość, высота, висота",
  otherDimensions: "",
  dnLimit: "dn, max dn, dn max, dn value",
});

export const FORMS = vocabulary<Form>({
  flanged: "flange, kołnierzowa, z kołnierzem, фланцевая, с фланцем, фланцева, з фланцем",
  cylindrical: "cylinder, cylindryczna, walcowa, цилиндрическая, циліндрична",
  threaded: "thread, gwintowana, z gwintem, резьбовая, різьбова",
  block: "housing, blokowa, w obudowie, призматическая, корпусная, призматична, корпусна",
});

export const PRELOADS = vocabulary<Preload>({
  none: "no, false, no preload, without preload, backlash, with backlash, play, axial play, clearance, z luzem, brak, nie, нет, без натяга, немає, ні",
  optional: "option, opcjonalne, opcjonalnie, opcja, по выбору, опционально, за вибором, опційно",
  always: "yes, true, light, medium, heavy, double nut, preloaded, zawsze, tak, всегда, да, завжди, так",
});
