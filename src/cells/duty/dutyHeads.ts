import { vocabulary } from "../values/words";

/** "speed" is in rpm and "feed" in mm/min, unless a unit says otherwise. */
export type DutyColumn = "load" | "speed" | "feed" | "peak speed" | "time";

const WORDS = vocabulary<DutyColumn>({
  load:
    "loads, force, forces, thrust, axial load, axial force, siła, siła osiowa, obciążenie, obciążenie osiowe, нагрузка, сила, усилие, " +
    "осевая нагрузка, осевая сила, осевое усилие, навантаження, зусилля, осьове навантаження, осьова сила",
  speed:
    "speeds, rpm, revs, rotational speed, rotation speed, screw speed, mean speed, obroty, prędkość, prędkość obrotowa, prędk. obr., " +
    "скорость, обороты, частота, частота вращения, скорость вращения, число оборотов, швидкість, оберти, частота обертання, швидкість обертання",
  feed:
    "feeds, feed rate, velocity, linear speed, travel speed, posuw, prędkość posuwu, prędkość liniowa, " +
    "подача, скорость подачи, линейная скорость, швидкість подачі, лінійна швидкість",
  "peak speed":
    "peak feed, top speed, max speed, maximum speed, peak rpm, max rpm, nmax, vmax, prędkość maksymalna, prędkość szczytowa, obroty maksymalne, " +
    "максимальная скорость, пиковая скорость, максимальна швидкість, пікова швидкість",
  time:
    "times, duration, share, time share, fraction, time fraction, duty, duty cycle, percent, %, czas, czas trwania, czas pracy, udział, udział czasu, " +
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

/** Words of the columns that often stand in a duty and are none of ours, though they may share a word or a unit. */
const SOMETHING_ELSE =
  /^\s*(?:[#№]|(?:no|nr|lp|l\.p|i)\.?\s*$)|\b(?:motor|spindle|radial|side|lateral|start|end|cumul|total|factor|ratio|effic|mass|weight|torque|power|accel|dist|stroke|phase\s*$|step\s*$)|silnik|wrzecion|promieni|począt|współcz|sprawn|mas[ay]|moment|droga|faza\s*$|двиг|шпиндел|радиал|радіал|начал|почат|коэф|коеф|кпд|ккд|масс?а|момент|путь|шлях|(?:фаза|режим)\s*$/i;

export function isAboutSomethingElse(head: string): boolean {
  return SOMETHING_ELSE.test(head);
}

/** The column that some words of a longer head name, as in "Siła na śrubie" or "% of time". */
export function guessDutyColumn(head: string): DutyColumn | undefined {
  const words = head.split(/[^\p{L}%]+/u).slice(0, 8);
  const named = words.flatMap((word) => WORDS.find(word) ?? []);
  // "Speed" alone means rpm, so a sign of travel outweighs it.
  const isLinear =
    named.includes("feed") || /linea|lini|travel|table|лине|ліні|перемещ|переміщ|стол|stoł|przesuw/i.test(head);
  return named[0] === "speed" && isLinear ? "feed" : named[0];
}
