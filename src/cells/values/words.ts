import { closest, distance } from "fastest-levenshtein";
import { invalid } from "../../core/errors";
import { listed } from "../../core/figures";
import { once, remembered } from "../../core/once";
import { type Cell, describeCell, textOf } from "./cell";

/** No word, name or head is longer. Longer text is not searched, which keeps every reader linear in time. */
export const LONGEST_WORD = 200;

/** Letters that look alike in capitals, and the signs that stand for x. */
const LOOK_ALIKES: Readonly<Record<string, string>> = Object.fromEntries(
  "аa вb еe іi кk мm нh оo рp сc тt уy хx łl ×x *x ∗x ✕x".split(" ").map((pair) => [...pair]),
);

/** Lower case in Latin look-alikes, without accents or invisible characters, and with one kind of dash and space. */
export function foldLetters(text: string): string {
  const lower = text.toLowerCase();
  if (/^[ -)+-~]*$/.test(lower)) return lower;
  return lower
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/\s/g, " ")
    .replace(/[^ -)+-~]/g, (letter) => LOOK_ALIKES[letter] ?? letter);
}

/** The form in which words are compared: also without spaces, dashes, quotes or the punctuation around a key. */
export function fold(text: string): string {
  return foldLetters(text).replace(/[\s\-_:;.,/()"'“”„«»’ʼ]+/g, "");
}

/** The candidate that `text` most likely misspells, and whether it is near enough to be a slip of the hand. */
export function nearest(text: string, candidates: readonly string[]): { word: string; close: boolean } {
  const typed = fold(text.slice(0, 40));
  const folded = candidates.map(fold);
  const best = closest(typed, folded);
  return {
    word: candidates[folded.indexOf(best)] ?? "",
    close: distance(typed, best) <= Math.max(best.length > 4 ? 2 : 1, best.length / 4),
  };
}

/** The endings of Polish, Russian and Ukrainian nouns and adjectives, after a stem of three letters or more. */
const endingPattern = once(() => {
  const endings = "ego|ych|ów|em|ej|ym|ie|[aeiouy]|ого|ому|[ыи][йехм]|[ая]я|[ое][ейвмї]|ів|[ыиюяь]";
  return new RegExp(String.raw`(?<=\p{L}{3})(?:${foldLetters(endings)})$`, "u");
});

/** A phrase without its inflections and its word order, so that "obrotów śruby" and "śruba, obroty" agree. */
function gist(text: string): string {
  const words = foldLetters(text)
    .replace(/['’ʼ]/g, "")
    .split(/[\s\-_:;.,/()"]+/);
  return words
    .flatMap((word) => (word === "" || word === "of" ? [] : [word.replace(endingPattern(), "")]))
    .sort()
    .join(" ");
}

/** A closed set of words, each with its other spellings and translations. */
export interface Vocabulary<Word extends string> {
  readonly words: readonly Word[];
  readonly find: (text: string) => Word | undefined;
  /** The word with a spelling that the text is a slip or two away from, or that it opens with. */
  readonly nearest: (text: string) => Word | undefined;
  /** The word in a cell, or an error that lists the words. */
  readonly read: (cell: Cell, label: string) => Word;
}

/** Each word's other spellings are one text, separated by commas. One inflection of each is enough. */
export function vocabulary<Word extends string>(spellings: Readonly<Record<Word, string>>): Vocabulary<Word> {
  const words = Object.keys(spellings) as Word[];
  const others = (): (readonly [string, Word])[] =>
    words.flatMap((word) => spellings[word].split(",").map((text) => [text, word] as const));
  const exact = once(() => {
    const spelled = [...others(), ...words.map((word) => [word, word] as const)];
    return new Map(spelled.flatMap(([text, word]) => (fold(text) === "" ? [] : [[fold(text), word] as const])));
  });
  const inflected = once(() => {
    const gists = new Map<string, Word | undefined>();
    // Our own single words have no inflections: a near miss of one is a slip, and is reported.
    for (const [text, word] of [
      ...others(),
      ...words.flatMap((word) => (word.includes(" ") ? [[word, word] as const] : [])),
    ]) {
      const key = gist(text);
      if (key !== "") gists.set(key, gists.has(key) && gists.get(key) !== word ? undefined : word);
    }
    return gists;
  });
  const find = remembered((text): Word | undefined =>
    text.length > LONGEST_WORD ? undefined : (exact().get(fold(text)) ?? inflected().get(gist(text))),
  );
  const read = (cell: Cell, label: string): Word => {
    const word = find(textOf(cell, label));
    if (word !== undefined) return word;
    throw invalid(`${label} must be ${listed(words.map((known) => `"${known}"`))}; got ${describeCell(cell)}`);
  };
  const nearestWord = (text: string): Word | undefined => {
    const { word, close } = nearest(text, [...words.map(fold), ...exact().keys()]);
    return close ? exact().get(word) : find(text.replace(/[\s_]+[^\s_]+$/, ""));
  };
  return { words, find, read, nearest: nearestWord };
}
