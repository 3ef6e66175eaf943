import { remembered } from "../../core/once";
import { DN_LIMIT } from "../../core/screw/speed";
import type { Value } from "../values/cell";
import { type Head, readHead } from "../tables/heads";
import type { Unit } from "../values/units";
import { vocabulary } from "../values/words";

export interface KeyDefinition {
  /** The unit of a bare number: "" for a plain one, none for a word. */
  readonly unit?: Unit;
  /** What a blank stands for. */
  readonly fallback?: Value;
  /** Other spellings and translations. */
  readonly aliases: string;
}

/** Any of these asks for the checks of the whole axis, so that none is ever ignored. */
const AXIS_DEFINITIONS = {
  "max sag": { unit: "mm", aliases: "sag, maks. ugięcie, ugięcie, макс. прогиб, прогиб, макс. прогин, прогин" },
  bearing: {
    aliases: "support bearing, thrust bearing, łożysko, łożysko oporowe, подшипник, опорный подшипник, підшипник",
  },
  "bearing rating": {
    unit: "N",
    aliases: "bearing Ca, nośność łożyska, грузоподъёмность подшипника, вантажність підшипника",
  },
  "bearing load": {
    unit: "N",
    aliases:
      "permitted bearing load, dopuszczalne obciążenie łożyska, допустимая нагрузка подшипника, допустиме навантаження підшипника",
  },
  "drive journal": { unit: "mm", aliases: "czop napędowy, приводная шейка, приводна шийка" },
  "motor speed": {
    unit: "rpm",
    aliases:
      "max motor speed, obroty silnika, prędkość silnika, обороты двигателя, скорость двигателя, оберти двигуна, швидкість двигуна",
  },
  "motor peak torque": {
    unit: "N·m",
    aliases: "max motor torque, moment szczytowy silnika, пиковый момент двигателя, піковий момент двигуна",
  },
  "motor torque": {
    unit: "N·m",
    aliases:
      "rated torque, motor rated torque, moment silnika, moment znamionowy, момент двигателя, номинальный момент, момент двигуна, номінальний момент",
  },
  "max inertia ratio": {
    unit: "",
    aliases: "inertia ratio, maks. stosunek bezwładności, макс. отношение инерций, макс. відношення інерцій",
  },
  "brake torque": { unit: "N·m", aliases: "moment hamulca, момент тормоза, тормозной момент, момент гальма" },
  "brake factor": { unit: "", fallback: 2, aliases: "zapas hamulca, запас тормоза, запас гальма" },
  frequency: {
    unit: "Hz",
    aliases: "natural frequency, częstotliwość własna, częstotliwość drgań, собственная частота, власна частота",
  },
} as const;

const DEFINITIONS = {
  length: {
    unit: "mm",
    aliases:
      "l, span, bearing span, rozstaw podpór, rozstaw łożysk, расстояние между опорами, відстань між опорами, unsupported length, długość, długość swobodna, długość obliczeniowa, длина, пролёт, неопорная длина, довжина, проліт",
  },
  mounting: {
    aliases:
      "опоры, опори, mount, end fixity, bearings, łożyskowanie, sposób łożyskowania, mocowanie, sposób mocowania, podparcie, схема закрепления, спосіб закріплення, закрепление, крепление, способ закрепления, закріплення, кріплення",
  },
  life: {
    unit: "h",
    aliases:
      "Lh, L10h, термін служби, hours, lifetime, required life, service life, trwałość, żywotność, долговечность, ресурс, срок службы, довговічність, строк служби",
  },
  "buckling length": { unit: "mm", aliases: "długość wyboczeniowa, длина на устойчивость, довжина на стійкість" },
  "buckling mounting": { aliases: "łożyskowanie na wyboczenie, закрепление на устойчивость, закріплення на стійкість" },
  "load factor": {
    unit: "",
    fallback: 1.2,
    aliases: "fd, fw, współczynnik obciążenia, коэффициент нагрузки, коефіцієнт навантаження",
  },
  "static factor": {
    unit: "",
    fallback: 2,
    aliases: "static safety factor, współczynnik statyczny, статический коэффициент, статичний коефіцієнт",
  },
  hardness: { unit: "HRC", fallback: 58, aliases: "HRC, twardość, твёрдость, твердість" },
  reliability: { unit: "%", fallback: 90, aliases: "niezawodność, надёжность, надійність" },
  stroke: {
    unit: "mm",
    aliases:
      "travel, stroke length, рабочий ход, длина хода, робочий хід, довжина ходу, przesuw, skok roboczy, ход, хід",
  },
  "speed safety": { unit: "", fallback: 0.8, aliases: "zapas prędkości, запас по скорости, запас за швидкістю" },
  "buckling safety": { unit: "", fallback: 0.5, aliases: "zapas na wyboczenie, запас устойчивости, запас стійкості" },
  method: { fallback: "AVIA", aliases: "metoda, метод" },
  "dn limit": { unit: "", fallback: DN_LIMIT, aliases: "dn, max dn, limit dn, предел dn, межа dn" },
  backlash: { fallback: "allowed", aliases: "luz, luz osiowy, люфт, зазор, осевой зазор, осьовий зазор" },
  preload: { unit: "N", aliases: "napięcie wstępne, натяг, преднатяг, предварительный натяг, попередній натяг" },
  stiffness: { unit: "N/µm", aliases: "rigidity, sztywność, жёсткость, жорсткість" },
  "support stiffness": {
    unit: "N/µm",
    aliases: "bearing stiffness, sztywność podpór, жёсткость опор, жорсткість опор",
  },
  class: {
    fallback: 5,
    aliases: "accuracy class, klasa, klasa dokładności, класс, класс точности, клас, клас точності",
  },
  "lead error": { unit: "µm", aliases: "błąd skoku, odchyłka skoku, погрешность шага, похибка кроку" },
  "screw length": { unit: "mm", aliases: "overall length, total length, długość śruby, длина винта, довжина гвинта" },
  maker: { aliases: "manufacturer, producent, производитель, виробник" },
  series: { aliases: "seria, серия, серія" },
  form: { aliases: "kształt, forma, форма" },
  d0: { unit: "mm", aliases: "diameter, nominal diameter, średnica, диаметр, діаметр" },
  lead: {
    unit: "mm/rev",
    aliases: "pitch, screw lead, skok, skok śruby, skok gwintu, шаг, шаг винта, шаг резьбы, крок, крок гвинта",
  },
  "max body": { unit: "mm", aliases: "max body diameter, maks. korpus, макс. корпус" },
  "max nut length": { unit: "mm", aliases: "maks. długość nakrętki, макс. длина гайки, макс. довжина гайки" },
  sort: { fallback: "size", aliases: "sort by, order, sortowanie, sortuj, сортировка, сортування" },
  rows: { fallback: 20, aliases: "wiersze, строки, рядки" },
  mass: {
    unit: "kg",
    aliases:
      "m, weight, moving mass, moved mass, masa ruchoma, перемещаемая масса, рухома маса, masa, ciężar, масса, вес, маса, вага",
  },
  feed: {
    unit: "mm/min",
    aliases:
      "v, speed, velocity, feed rate, posuw, prędkość, prędkość posuwu, скорость подачи, швидкість подачі, подача, скорость, швидкість",
  },
  acceleration: { unit: "m/s²", aliases: "a, przyspieszenie, ускорение, прискорення" },
  orientation: {
    unit: "°",
    fallback: "horizontal",
    aliases: "incline, angle, orientacja, położenie, kąt, ориентация, положение, угол, орієнтація, положення, кут",
  },
  "guide friction": {
    unit: "",
    fallback: 0.005,
    aliases:
      "friction, friction coefficient, współczynnik tarcia, коэффициент трения, коефіцієнт тертя, tarcie, tarcie prowadnic, трение, трение направляющих, тертя, тертя напрямних",
  },
  "guide drag": { unit: "N", fallback: 0, aliases: "opór prowadnic, сопротивление направляющих, опір напрямних" },
  "work force": {
    unit: "N",
    fallback: 0,
    aliases:
      "cutting force, siła robocza, siła skrawania, рабочая сила, рабочее усилие, сила резания, робоче зусилля, сила різання",
  },
  dwell: { unit: "s", fallback: 0, aliases: "pause, postój, przerwa, пауза, выдержка, витримка" },
  "work feed": { unit: "mm/min", aliases: "cutting feed, posuw roboczy, рабочая подача, робоча подача" },
  efficiency: { unit: "", fallback: 0.9, aliases: "η, sprawność, КПД, ККД" },
  "motor inertia": {
    unit: "kg·m²",
    fallback: 0,
    aliases: "rotor inertia, bezwładność silnika, инерция двигателя, інерція двигуна",
  },
  ratio: {
    unit: "",
    fallback: 1,
    aliases: "gear ratio, przełożenie, передаточное число, передаточное отношение, передавальне число",
  },
  "work stroke": {
    unit: "mm",
    aliases:
      "pressing stroke, loaded stroke, droga robocza, droga prasowania, рабочий участок, ход под нагрузкой, робоча ділянка, хід під навантаженням",
  },
  hold: {
    unit: "s",
    fallback: 0,
    aliases: "hold time, holding time, czas docisku, время удержания, выдержка под нагрузкой, час утримання",
  },
  counterweight: {
    unit: "kg",
    fallback: 0,
    aliases: "counterbalance, przeciwwaga, przeciwciężar, противовес, противага",
  },
  "acceleration time": {
    unit: "s",
    aliases: "ramp time, accel time, czas rozpędzania, czas przyspieszania, czas rozruchu, время разгона, час розгону",
  },
  "cycle time": { unit: "s", aliases: "czas cyklu, время цикла, час циклу" },
  "motor teeth": { unit: "", aliases: "zęby silnika, zęby koła silnika, зубья двигателя, зубці двигуна" },
  "screw teeth": { unit: "", aliases: "zęby śruby, zęby koła śruby, зубья винта, зубці гвинта" },
  "drive inertia": {
    unit: "kg·m²",
    fallback: 0,
    aliases:
      "coupling inertia, bezwładność napędu, bezwładność sprzęgła, инерция привода, инерция муфты, інерція приводу",
  },
  "gear efficiency": {
    unit: "",
    fallback: 1,
    aliases: "belt efficiency, gearbox efficiency, sprawność przekładni, КПД редуктора, ККД редуктора",
  },
  "temperature rise": { unit: "K", fallback: 3, aliases: "warming, przyrost temperatury, нагрев, нагрів" },
  scope: { fallback: "screw", aliases: "zakres, объём проверки, обсяг перевірки" },
  ...AXIS_DEFINITIONS,
} as const;

export type SpecKey = keyof typeof DEFINITIONS;

export const SPEC_KEYS: Readonly<Record<SpecKey, KeyDefinition>> = DEFINITIONS;

export const AXIS_KEYS = Object.keys(AXIS_DEFINITIONS) as SpecKey[];

export const KEY_WORDS = vocabulary(
  Object.fromEntries(Object.entries(DEFINITIONS).map(([key, { aliases }]) => [key, aliases])) as Record<
    SpecKey,
    string
  >,
);

/** Words and symbols that a key's label may carry without changing its meaning, as in "Wymagana trwałość Lh". */
const TRIMMINGS =
  /^(?:required|wymagan|требуем|необходим|потрібн|необхідн)\p{L}*\s+|,?\s(?:[Ll][0hu]?|L10h?|Ph?|f[dw]|d0|[mvasFiηµμ])$/giu;

export const findKey = remembered((text): Head<SpecKey> | undefined => {
  return readHead(text, KEY_WORDS.find) ?? readHead(text, (name) => KEY_WORDS.find(name.replace(TRIMMINGS, "")));
});
