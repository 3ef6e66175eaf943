import { GRAVITY, tidy } from "../../core/figures";
import { once, remembered } from "../../core/once";

/** The units that bare numbers are in. "" is a plain number; "mm/rev" is a lead, which may also be given in TPI. */
// prettier-ignore
export type Unit =
  | "" | "%" | "mm" | "µm" | "mm/rev" | "N" | "kg" | "rpm" | "mm/min" | "N·m" | "h" | "s" | "N/µm" | "K" | "m/s²"
  | "kg·m²" | "°" | "HRC" | "Hz";

/** How many of a kind's base unit one of the named unit is. */
type Sizes = (name: string) => number | undefined;

/** Units in words, by how they begin, and the symbols that they stand for. */
const spelledOut = once(() =>
  Object.entries({
    k: "kilo|кило|кіло",
    da: "de[ck]a|дека",
    c: "cent[iy]|санти",
    m: "mill?i|милли|мілі",
    μ: "mi[ck]ro|микро|мікро",
    "": "",
  }).flatMap(([prefix, prefixes]) =>
    Object.entries({ m: "metr|meter|метр", n: "newton|niuton|ньютон", g: "gram|грамм?" }).map(
      ([symbol, names]) =>
        [new RegExp(`^(?:${prefixes})(?:${names})(?:e?s|[aeyаиыу]|ów|ов|ів|ах)?$`, "u"), prefix + symbol] as const,
    ),
  ),
);

const WORD_STEMS: readonly (readonly [RegExp, string])[] = [
  [/^(?:mi[ck]ron|микрон|мікрон)/, "μm"],
  [/^(?:inch|cal[aei]?$|дюйм)/, "in"],
  [/^(?:tonne|ton[ay]?$|тонн)/, "t"],
  [/^(?:seconds?$|sekund|секунд)/, "s"],
  [/^(?:minut|минут|хвилин)/, "min"],
  [/^(?:hour|godz|час(?:а|ов|ы|ах)?$|годин)/, "h"],
  [/^(?:rev(?:olution)?s?$|turns?$|obr(?:$|[oó]t)|оборот|оберт)/, "r"],
  [/^(?:degree|stop[ni]|градус)/, "°"],
  [/^(?:percent|procent|процент|відсот)/, "%"],
];

function symbolOf(word: string): string {
  return [...WORD_STEMS, ...spelledOut()].find(([pattern]) => pattern.test(word))?.[1] ?? word;
}

/** Cyrillic is not folded to Latin here, as it is in words: "Н" is a newton and "h" an hour. */
const foldUnit = remembered((text): string =>
  text
    .normalize("NFKC")
    .replace(/(?<!\p{L})(?:mN|мН)/gu, "‰n")
    .toLowerCase()
    .replace(/^\s*%\s+\p{L}.*/u, "%")
    .replace(/\p{L}{3,}/gu, (word) => (word.length > 14 ? word : symbolOf(word)))
    .replace(/\s(per|na|в|за|на)\s/g, "/")
    .replace(/(min|s|мин|хв|с)\.?\^?\(?[\p{Pd}−]([12])\)?$/u, (_, time: string, power: string) =>
      power === "1" ? `/${time}` : `/${time}2`,
    )
    .replace(/[\s.·⋅•∙*×^()[\]\p{Pd}\p{Cf}]/gu, ""),
);

function named(rows: readonly (readonly [size: number, spellings: string])[]): Sizes {
  const sizes = once(
    () => new Map(rows.flatMap(([size, spellings]) => spellings.split(" ").map((name) => [name, size] as const))),
  );
  return (name) => sizes().get(name);
}

function anyOf(...kinds: Sizes[]): Sizes {
  return (name) => kinds.reduce<number | undefined>((size, kind) => size ?? kind(name), undefined);
}

/** Units such as "m/min" or "kgf·cm": two names, with `joint` between them. */
function compound(first: Sizes, joint: string, second: Sizes, combine: (a: number, b: number) => number): Sizes {
  return (name) => {
    for (let cut = 0; cut < name.length; cut++) {
      const a = name.startsWith(joint, cut) ? first(name.slice(0, cut)) : undefined;
      const b = a === undefined ? undefined : second(name.slice(cut + joint.length));
      if (a !== undefined && b !== undefined) return combine(a, b);
    }
    return undefined;
  };
}

function scaled(kind: Sizes, scale: (size: number) => number): Sizes {
  return (name) => {
    const size = kind(name);
    return size === undefined ? undefined : scale(size);
  };
}

function squared(kind: Sizes): Sizes {
  const square = scaled(kind, (size) => size * size);
  return (name) => (name.endsWith("2") ? square(name.slice(0, -1)) : undefined);
}

const POUND = 0.45359237;

const millimetres = named([
  [0.001, "μm um мкм"],
  [1, "mm мм"],
  [10, "cm см"],
  [100, "dm дм"],
  [1000, "m м"],
  [1e6, "km км"],
  [0.0254, "thou"],
  [25.4, `in " '' ′′ ” “`],
  [304.8, "ft foot feet"],
]);

const kilograms = named([
  [0.001, "g г"],
  [1, "kg kgs кг"],
  [1000, "t т"],
  [POUND, "lb lbs lbm pound pounds"],
  [POUND / 16, "oz"],
]);

const newtons = anyOf(
  named([
    [0.001, "‰n"],
    [1, "n н"],
    [10, "dan дан"],
    [1000, "kn кн кn"],
    [1e6, "mn мн"],
    [GRAVITY, "kgf kp кгс"],
    [GRAVITY / 1000, "gf гс"],
    [GRAVITY * 1000, "tf тс"],
    [GRAVITY * POUND, "lbf"],
    [GRAVITY * POUND * 1000, "kip kips klbf"],
    [(GRAVITY * POUND) / 16, "ozf"],
  ]),
  scaled(kilograms, (mass) => mass * GRAVITY),
);

const seconds = named([
  [0.001, "ms мс"],
  [1, "s sec secs sek с сек"],
  [60, "min mins мин хв"],
  [3600, "h hr hrs ч год"],
]);

const turns = named([
  [1, " 1 r u об"],
  [1 / (2 * Math.PI), "rad рад"],
]);

const rpm = anyOf(
  named([
    [1, "rpm"],
    [60, "rps hz гц"],
  ]),
  compound(turns, "/", seconds, (count, time) => (60 * count) / time),
);

const millimetresPerMinute = anyOf(
  named([
    [25.4, "ipm"],
    [25.4 * 60, "ips"],
    [304.8, "fpm"],
  ]),
  compound(millimetres, "/", seconds, (length, time) => (60 * length) / time),
);

const torqueOf = (a: number, b: number): number => (a * b) / 1000;
const percent = named([[0.01, "% pct proc"]]);

const SIZES: Readonly<Record<Unit, Sizes>> = {
  "": percent,
  "%": scaled(percent, () => 1),
  mm: millimetres,
  µm: scaled(millimetres, (length) => length * 1000),
  "mm/rev": anyOf(
    millimetres,
    compound(millimetres, "/", turns, (length, count) => length / count),
  ),
  N: newtons,
  kg: kilograms,
  rpm,
  "mm/min": millimetresPerMinute,
  "N·m": anyOf(compound(newtons, "", millimetres, torqueOf), compound(millimetres, "", newtons, torqueOf)),
  h: scaled(seconds, (time) => time / 3600),
  s: seconds,
  "N/µm": compound(newtons, "/", millimetres, (force, length) => force / (1000 * length)),
  K: named([
    [1, "k kelvin °c oc c ° deg degc к °с с"],
    [5 / 9, "°f degf"],
  ]),
  "m/s²": anyOf(
    named([[GRAVITY, "g"]]),
    compound(millimetres, "/", squared(seconds), (length, time) => length / (1000 * time)),
  ),
  "kg·m²": compound(kilograms, "", squared(millimetres), (mass, area) => (mass * area) / 1e6),
  "°": named([
    [1, "° o deg st град"],
    [180 / Math.PI, "rad рад"],
  ]),
  Hz: named([[1, "hz гц"]]),
  HRC: named([[1, "hrc нrс"]]),
};

/** Turns a number in some unit into the wanted one. */
export type Conversion = (value: number) => number;

const LONGEST_UNIT = 40;

/** Heads mark a plain number with a dash or a 1 in brackets. */
function isNoUnit(name: string): boolean {
  return name === "" || name === "1";
}

const THOUSANDS = /^(?:thousands?|tys|тыс(?:яч)?|тис(?:яч)?|x?1000|x?103)(?=\D)/;

const LATIN_TWINS = "HcCoOmMkKpaex";
const CYRILLIC_TWINS = "НсСоОмМкКраех";

/** On a Cyrillic keyboard the newton is often typed with a Latin H, and the second with a Latin c. */
function inCyrillic(text: string): string {
  return text.replace(/[a-z]/gi, (letter) => CYRILLIC_TWINS[LATIN_TWINS.indexOf(letter)] ?? letter);
}

function sizeOf(name: string, unit: Unit): number | undefined {
  const size = SIZES[unit](name.replace(THOUSANDS, ""));
  return size && (THOUSANDS.test(name) ? 1000 * size : size);
}

/** The conversion from the unit that `text` names, or `undefined` when it is unknown or of another kind. */
export function conversion(text: string, unit: Unit): Conversion | undefined {
  if (text === unit) return (value) => value;
  if (text.length > LONGEST_UNIT) return undefined;
  const name = foldUnit(text);
  if (unit === "" && isNoUnit(name)) return (value) => value;
  if (unit === "mm/rev" && name === "tpi") return (threads) => tidy(25.4 / threads);
  const size = sizeOf(name, unit) ?? sizeOf(foldUnit(inCyrillic(text)), unit);
  if (size === undefined) return undefined;
  return size === 1 ? (value) => value : (value) => tidy(value * size);
}

/** The way back: from `unit` into the unit that `text` names. */
export function conversionInto(text: string, unit: Unit): Conversion | undefined {
  const from = conversion(text, unit);
  // Threads per inch is a reciprocal, and so its own inverse.
  return from && (foldUnit(text) === "tpi" ? from : (value) => tidy(value / from(1)));
}

const UNITS = (Object.keys(SIZES) as Unit[]).filter((unit) => unit !== "");

export const isUnit = remembered((text): boolean => {
  if (text.length > LONGEST_UNIT) return false;
  const names = [foldUnit(text), foldUnit(inCyrillic(text))];
  return names.some((name) => name === "tpi" || UNITS.some((unit) => sizeOf(name, unit) !== undefined));
});

export function isSameUnit(first: string, second: string): boolean {
  const agree = (unit: Unit): boolean => (conversion(first, unit)?.(1) ?? NaN) === conversion(second, unit)?.(1);
  return first === second || UNITS.some(agree);
}

/** The unit as heads and messages write it. */
export function unitLabel(unit: Unit): string {
  return unit === "mm/rev" ? "mm" : unit;
}

/** Units of the same kind, for messages. */
export const UNIT_EXAMPLES: Readonly<Partial<Record<Unit, string>>> = {
  mm: "mm, m or in",
  µm: "µm or mm",
  "mm/rev": "mm, in or TPI",
  N: "N, daN, kN, kgf or lbf",
  kg: "kg, t or lb",
  "mm/min": "mm/min, m/min, m/s or ipm",
  "N·m": "N·m, N·cm or lbf·in",
  h: "h, min or s",
  s: "s, min or h",
  "N/µm": "N/µm or daN/µm",
  "m/s²": "m/s² or g",
};
