import { type Nut, sizeOf } from "../../core/catalogue/nut";
import { MAKERS } from "../screw/screwWords";
import { foldLetters, LONGEST_WORD } from "../values/words";
import { type Catalogue, nameKey } from "./catalogue";
import type { NutTest } from "./filter";
import { nutsCalled } from "./nutName";
import { FORMS } from "./nutWords";

function wordTest(word: string): NutTest {
  const key = nameKey(word);
  if (/^[\d.]+x/.test(key)) return (nut) => sizeOf(nut).startsWith(key);
  // Inside a name, 40 would also find OMB40 and 4-40x10 alike; alone it is a diameter.
  if (/^[\d.]+$/.test(key)) return (nut) => String(nut.d0).startsWith(key) || (!!nut.isOwn && nut.name.includes(key));
  const [maker, form] = [MAKERS.find(word), FORMS.find(word)];
  if (maker ?? form) return (nut) => nut.maker === maker || (form !== undefined && nut.form === form);
  return (nut) => [nut.name, nut.maker, nut.form ?? ""].some((text) => nameKey(text).includes(key));
}

/** The nuts that a name or an order code stands for, or else those that fit every word typed so far. */
export function searchNuts(query: string, catalogue: Catalogue): readonly Nut[] {
  const named = nutsCalled(query, catalogue);
  if (named.length > 0 || query.length > LONGEST_WORD) return named;
  const words = foldLetters(query)
    .replace(/(\d) *x */g, "$1x")
    .replace(/\b(omb|k|c) +(?=\d+(?![\dx]))/g, "$1")
    .split(" ");
  const tests = words.filter((word) => nameKey(word) !== "").map(wordTest);
  return catalogue.nuts.filter((nut) => tests.every((test) => test(nut)));
}
