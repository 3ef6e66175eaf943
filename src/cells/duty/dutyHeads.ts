import { vocabulary } from "../values/words";

/** "speed" is in rpm and "feed" in mm/min, unless a unit says otherwise. */
export type DutyColumn = "load" | "speed" | "feed" | "peak speed" | "time";

const WORDS = vocabulary<DutyColumn>({
  load:
    "loads, Kraft, Axialkraft, force, forces, thrust, axial load, axial force, siła, siła osiowa, obciążenie, obciążenie osiowe, нагрузка, сила, усилие, " +
    "осевая нагрузка, осевая сила, осевое усилие, навантаження, зусилля, осьове навантаження, осьова сила",
  speed:
    "speeds, Drehzahl, rpm, revs, rotational speed, rotation speed, screw speed, mean speed, obroty, prędkość, prędkość obrotowa, prędk. obr., " +
    "скорость, обороты, частота, частота вращения, скорость вращения, число оборотов, швидкість, оберти, частота обертання, швидкість обертання",
  feed:
    "feeds, Vorschub, Geschwindigkeit, velo, vel, feed rate, velocity, linear speed, travel speed, posuw, prędkość posuwu, prędkość liniowa, " +
    "подача, скорость подачи, линейная скорость, швидкість подачі, лінійна швидкість",
  "peak speed":
    "peak feed, top speed, max speed, maximum speed, peak rpm, max rpm, nmax, vmax, prędkość maksymalna, prędkość szczytowa, obroty maksymalne, " +
    "максимальная скорость, пиковая скорость, максимальна швидкість, пікова швидкість",
  time:
    "times, Zeit, Dauer, Zeitanteil, time ratio, duration, share, time share, fraction, time fraction, duty, duty cycle, percent, %, czas, czas trwania, czas pracy, udział, udział czasu, " +
    "udział czasowy, время, длительность, продолжительность, доля, доля времени, час, тривалість, частка, частка часу",
});

/** Letter case tells some symbols apart: n is a speed and N a newton or a count; t is a time and T a torque. */
const SYMBOLS: readonly (readonly [RegExp, DutyColumn])[] = [
  [/^(F|P|f)_?(ax|[aimxzᵢ])?$/, "load"],
  [/^n_?[iᵢ]?$/, "speed"],
  [/^[vV]_?[fiᵢ]?$/, "feed"],
  [/^(t|q|τ|Δt|dt)_?[iᵢ]?$/, "time"],
];

function findSymbol(text: string): DutyColumn | undefined {
  return SYMBOLS.find(([pattern]) => pattern.test(text))?.[1];
}

/** The column that a head names: by a word, a symbol, or both, as in "Load F" or "Prędkość v". */
export function findDutyColumn(text: string): DutyColumn | undefined {
  const head = text.trim();
  const named = findSymbol(head) ?? WORDS.find(head);
  if (named) return named;
  const [, words = "", symbol = ""] = /^(.+?),? \(?(\S{1,3}?)\)?$/.exec(head) ?? [];
  const [byWord, bySymbol] = [WORDS.find(words), findSymbol(symbol)];
  return byWord === bySymbol || (byWord === "speed" && bySymbol === "feed") ? bySymbol : undefined;
}

/** The columns that single words of a longer head name, the one that the head is about first: "feed force", "siła posuwu". */
export function columnsNamedIn(head: string): DutyColumn[] {
  const [main = "", ...rest] = head.split(/\s(?:of|at|on|under|in|per|for|during)\s/i);
  const wordsOf = (text: string): string[] => text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").split(/[^\p{L}%]+/u);
  const words = wordsOf(main).slice(0, 8);
  const inOrder = words.some((word) => ENGLISH.test(word)) ? words.reverse() : words;
  return [...inOrder, ...wordsOf(rest.join(" ")).slice(0, 8)].flatMap((word) => WORDS.find(word) ?? []);
}

const ENGLISH = /^(?:load|force|thrust|speed|feed|velocity|time|duration|share)s?$/i;

/** Stems that say more of a head than its main word does, in the four languages. */
export const SIGNS = {
  /** Columns that often stand in a duty and are none of ours, though they may share a word or a unit with one. */
  label:
    /^\s*(?:[#№]|(?:no|nr|lp|l\.p|i|id)\.?\s*$)|(?:\b(?:phase|step|case|type|class|name|index|cycle no|sample|no|nr)|faza|фаза|режим|[#№])\.?\s*$|przypad|случай|випадок/i,
  otherThing:
    /\b(?:(?<!time )ratio|remark|comment|effic|torque|power|current|temp|accel|decel|ramp|jerk|coeff|limit|rat(?:ed|ing)|permi|allow|overr|error)|współcz\S* tarc|sprawn|moment|przysp|dopuszcz|кпд|ккд|момент|мощн|потужн|ускор|прискор|допуст|[³^]/i,
  otherPart: /\b(?:motor|spindle|tool|cutting speed)|silnik|wrzecion|двиг|шпиндел/i,
  sideways:
    /\b(?:radial|side|lateral|normal|transverse|F_?[ryq]\b)|promieni|poprzeczn|boczn|радиал|радіал|попереч|боков/i,
  mass: /\b(?:mass|weight|payload|mas[ay]\b)|ciężar|масс?а|вес|вага/i,
  factor:
    /\b(?:(?:load|service|shock|safety|operating|application) factor|factor\W*$|f[wd]\b)|współcz\S* (?:obcią|prac|bezp)|коэф\S* (?:нагр|запас|режим)|коеф\S* (?:навант|запас)/i,
  peak: /\b(?:peak|max|top|shock|impact|crash|emergency|static)|[FnvP]_?max|szczyt|maks|udar|statycz|пик|пік|макс|удар|статич/i,
  total:
    /\b(?:total|sum|resultant|overall|combined|net\b)|całkow|wypadk|sumar|łączn|razem|сумм|сумар|общ|полн|повн|загальн|итог|результ|[Σ∑]/i,
  /** The second line of a head that is merged over several columns. */
  level: /^(?:nom|max|min|avg|mean|peak|rms|maks|śr|ном|макс|мин|мін|ср|сер)\p{L}{0,8}\.?$/iu,
  onScrew: /axial|screw|\bnut\b|osiow|śrub|nakręt|осев|осьов|винт|гайк/i,
  process: /cut|process|work|press|machining|skraw|robocz|proces|резан|різан|рабоч|робоч|технолог/i,
  otherForce: /frict|inerti|gravit|seal|drag|tarci|bezwład|трени|терт|инерц|інерц/i,
  linear: /linea|lini|travel|table|лине|ліні|перемещ|переміщ|стол|stoł|przesuw/i,
  stamp: /stamp|\bclock|time of day|\bdate|znacznik|\bdata\b|метка|отметка|мітка|дата/i,
  start: /\b(?:start|begin|from\b)|^(?:od|от|від)$|począt|rozpocz|начал|почат/i,
  end: /\b(?:end|finish|until\b|to$|do$)|(?:^| )до$|ko[nń]i?e?c|zakończ|кон[ец]|оконч|кін[ец]|закінч/i,
  running: /cumul|running total|narast|skumul|накоп|нараст|нарост/i,
  elapsed: /elapsed|since|from (?:the )?(?:cycle )?start|od począt|от начал|від почат|upływ|прошед/i,
  hours: /\b(?:hours|minutes|seconds)\b|godzin|часов|годин/i,
  duration: /durat|dauer|\b[Δd]t\b|Δt|trwan|длит|продолж|тривал/i,
  share: /share|fraction|percent|duty|%|udział|дол[яи]|частк/i,
  dwell:
    /dwell|pause|\bwait|\bidle|standstill|\brest\b|\bhold|\bstop|post[oó]j|przerw|pauz|пауз|прост[оі][йяю]|выдерж|витрим|зупин|останов|стоянк/i,
  way: /\b(?:dist|travel|stroke|path|way\b|length|displace)|drog[aięo]|przemieszcz|długoś|dystans|odległ|пут[ьи]|ход|перемещ|рассто|длин|шлях|хід|переміщ|відстан|довжин/i,
  turns: /revolution|\b(?:revs|turns)\b|obrot[óo]w|оборотов|обертів/i,
  repeats: /repe[at]|\breps\b|occurrenc|powtórz|krotno|повтор|кратн|^[x×]$/i,
  count:
    /\b(?:counts?|cycles|strokes|moves|qty|quantity|pcs|number of|no\.? of|frequency)\b|cykli|ilość|liczba|szt\b|частота цикл|цикл(?:ов|ів|ы|и)|кол-во|количеств|кількіст|число/i,
  /** Words that may head a count, but do not say so for sure. */
  mayCount:
    /how often|multipl|^number$|\b(?:passes|holes|parts|pieces|events|anzahl)|\b(?:per|na|za) (?:cycle|part|hour|day|shift|year|cykl|godz|dob|zmian)|mnożnik|przejś|множ|проход|(?:в|за) (?:цикл|час|смен|сутки|змін)/i,
  /** Columns of bare numbers that bear on nothing here. */
  harmless:
    /tool|pos|depth|diam|width|mode|stat|valid|alarm|line|row|block|program|[Ø⌀µμη]|narzędz|pozyc|położ|głębok|średnic|инструм|інструм|позиц|полож|глуб|глиб|диам|діам/i,
  rate: /\/|\bper\b|\bna\s|\s[вз]а?\s|\sна\s|hz|⁻¹/i,
  direction: /^(?:dir\b|sign\b|sense\b|znak\b|знак)|direction|kierun|zwrot|направл|напрям|tension.{1,3}compr/i,
} as const;
