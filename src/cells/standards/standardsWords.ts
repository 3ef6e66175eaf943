import { invalid } from "../../core/errors";
import { listed } from "../../core/figures";
import { BOLT_GRADES, type BoltGrade, type BoltLoad, LOAD_STEPS, type Tightening } from "../../core/standards/bolts";
import { once } from "../../core/once";
import type { LockSize } from "../../core/standards/lockNuts";
import type { RunoutSymbol } from "../../core/standards/runouts";
import type { TorqueCase } from "../../core/standards/shaftEnds";
import type { Rounding } from "../../core/standards/turning";
import { type Cell, describeCell, textOf, valueOf } from "../values/cell";
import { POSITIVE, readQuantity } from "../values/quantity";
import { MAKERS } from "../screw/screwWords";
import { fold, foldLetters, LONGEST_WORD, vocabulary } from "../values/words";

export const TORQUE_CASES = vocabulary<TorqueCase>({
  T1: "1, negligible, zaniedbywalny, pomijalny, пренебрежимый, незначительный, незначний",
  T2: "2, known, określony, znany, известный, известен, відомий",
  T3: "3, unknown, nieokreślony, nieznany, неизвестный, неизвестен, невідомий",
});

export const ROUNDINGS = vocabulary<Rounding>({
  down: "floor, lower, w dół, dół, вниз, донизу",
  up: "ceiling, higher, w górę, góra, вверх, вгору, угору",
  nearest: "near, closest, najbliższy, ближайший, найближчий",
});

export const JOURNAL_LENGTHS = vocabulary<"long" | "short">({
  long: "długi, длинный, довгий",
  short: "krótki, короткий",
});

export const TIGHTENINGS = vocabulary<Tightening>({
  yield: "yield point, yield controlled, granica plastyczności, предел текучести, границя текучості, межа текучості",
  "torque wrench":
    "torque, precision driver, klucz dynamometryczny, wkrętarka precyzyjna, динамометрический ключ, динамометричний ключ",
  "power driver": "driver, impact wrench, wkrętarka, wkrętarka prosta, гайковёрт, шуруповёрт, гайкокрут, шурупокрут",
});

/** What is typed, folded, or nothing where it is too long to be a word. */
function folded(cell: Cell, label: string, folding = fold): string {
  const text = textOf(cell, label);
  return text.length > LONGEST_WORD ? "" : folding(text);
}

function notOneOf(choices: readonly string[], cell: Cell, label: string): Error {
  return invalid(`${label} must be ${listed(choices)}; got ${describeCell(cell)}`);
}

/** How the words for a bolt's load begin, in the order in which our names put them. */
const loadStems = once(() =>
  Object.entries({
    static: "stat стат",
    dynamic: "dyn динам",
    centric: "cent concent центр",
    eccentric: "eccent excent mimośr ekscent эксцент внецент ексцент позацент",
    transverse: "transv shear lateral poprzecz попереч",
    axial: "axial osiow осев осьов",
  }).map(([kind, stems]) => ({ kind, stems: foldLetters(stems).split(" ") })),
);

/** The words come in any order and with any ending: "mimośrodowa, dynamiczna". */
export function readBoltLoad(cell: Cell, label: string): BoltLoad {
  const text = folded(cell, label, foldLetters).replace(/^(static|dynamic)(?=centric|eccentric)/, "$1 ");
  const filler = new RegExp(foldLetters("^(and|load|i|и|та|obciążenie|siła|нагрузка|навантаження|сила)$"));
  const words = (text.match(/[\p{L}\d]+/gu) ?? []).filter((word) => !filler.test(word));
  const kindOf = (word: string): string | undefined =>
    loadStems().find(({ stems }) => stems.some((stem) => word.startsWith(stem)))?.kind;
  const kinds = words.map(kindOf);
  const meant = loadStems()
    .flatMap(({ kind }) => (kinds.includes(kind) ? [kind] : []))
    .join(" ")
    .replace(/^(static |dynamic )?transverse$/, "transverse")
    .replace(/(?<=centric) axial$/, "");
  const loads = Object.keys(LOAD_STEPS) as BoltLoad[];
  const load = kinds.includes(undefined) ? undefined : loads.find((each) => each === meant);
  if (load) return load;
  throw notOneOf(
    loads.map((each) => `"${each}"`),
    cell,
    label,
  );
}

const SERIAL_OF_1970 = 25_569;
const SERIAL_OF_2010 = 40_179;

/** Where dates are written with points, Excel makes 8 August of a typed 8.8 and 10 September of 10.9. */
function dayAndMonth(serial: number): string {
  const date = new Date((serial - SERIAL_OF_1970) * 86_400_000);
  return `${date.getUTCDate()}.${date.getUTCMonth() + 1}`;
}

/** 8.8, "10,9", "class 12.9", or the date that Excel made of one of them. */
export function readBoltGrade(cell: Cell, label: string): BoltGrade {
  const [, written] =
    /^(?:(?:class|grade|kl|kл)\p{L}*\.? ?)?(\d+(?:[.,]\d)?)0*$/u.exec(folded(cell, label, foldLetters)) ?? [];
  const isDate = /^\d{5}$/.test(written ?? "") && Number(written) >= SERIAL_OF_2010;
  const meant = isDate ? dayAndMonth(Number(written)) : written?.replace(",", ".");
  const grade = BOLT_GRADES.find((each) => each === meant);
  if (grade) return grade;
  throw notOneOf(BOLT_GRADES, cell, label);
}

/** T1 to T6 are AVIA's. MICRON has a t5 and a t6 too, so those need its name. */
export function readRunoutSymbol(cell: Cell, label: string): RunoutSymbol {
  const [, name = "", index = ""] = /^(\D*)t(5max|[1-9]|1[01])p?$/.exec(folded(cell, label)) ?? [];
  const maker = name === "" ? (/^[1-6]$/.test(index) ? "AVIA" : "MICRON") : MAKERS.find(name);
  if (maker === "AVIA" && /^[1-6]$/.test(index)) return `T${index}` as RunoutSymbol;
  if (maker === "MICRON" && parseInt(index) >= 5) return `t${index}` as RunoutSymbol;
  throw notOneOf([`AVIA's "T1" to "T6"`, `"MICRON t5" to "MICRON t11"`, `"MICRON t5max"`], cell, label);
}

/** A tolerance zone such as H7 or k6. The case of its first letter tells a hole from a shaft, in any alphabet. */
export function readZone(cell: Cell, label: string): string {
  const zone = folded(cell, label);
  if (/^[a-z]{1,2}\d{1,2}$/.test(zone)) return /^\P{L}*\p{Lu}/u.test(textOf(cell, label)) ? zone.toUpperCase() : zone;
  throw notOneOf(['one tolerance zone, such as "H7" for a hole', '"k6" for a shaft'], cell, label);
}

/** A diameter, a thread ("M30x1.5") or the name of a lock nut or its washer ("KM 6", "MB 6"). */
export function readLockSize(cell: Cell, label: string): LockSize {
  const text = typeof valueOf(cell, label) === "string" ? folded(cell, label, foldLetters).replace(/\s/g, "") : "";
  if (!/^(km|m)/.test(text)) return { d: readQuantity(cell, "mm", label, POSITIVE) };
  const [, number] = /^(?:km|mb)-?(\d{1,3})$/.exec(text) ?? [];
  if (number !== undefined) return { number: Number(number) };
  const [, d, pitch] = /^m(\d{1,3})(?:x(\d(?:[.,]\d{1,2})?))?(?:-6[gh])?$/.exec(text) ?? [];
  if (d !== undefined)
    return { d: Number(d), pitch: pitch === undefined ? undefined : Number(pitch.replace(",", ".")) };
  throw notOneOf(["a diameter", 'a thread such as "M30x1.5"', 'a name such as "KM 6"'], cell, label);
}

/** In mm, also as a drawing writes it: "R2,5". */
export function readRadius(cell: Cell, label: string): number {
  return readQuantity(typeof cell === "string" ? cell.replace(/^\s?r ?(?=\d)/i, "") : cell, "mm", label, POSITIVE);
}

/** One of a few numbers that name things, such as a series. */
export function readNumbered<N extends number>(cell: Cell, label: string, numbers: readonly N[]): N {
  const read = readQuantity(cell, "", label);
  const number = numbers.find((each) => each === read);
  if (number !== undefined) return number;
  throw notOneOf(numbers.map(String), cell, label);
}
