import { foldLetters } from "../../cells/values/words";
import type { Declaration } from "../../functions/declaration";
import { FUNCTIONS } from "../../functions/registry";

/** From the part that says most about a function to the part that says least. */
function searchedTexts({ name, summary, group, args, remarks = [], source }: Declaration): string[] {
  const details = [group, source, ...remarks, ...args.flatMap((argument) => [argument.name, argument.help])];
  return [name, summary, details.join(" ")].map(foldLetters);
}

function hasWordStarting(text: string, start: string): boolean {
  return ` ${text.replace(/["(]/g, " ")}`.includes(` ${start}`) || text.includes(`-${start}`);
}

/** The functions whose help has every word of the query: those with the words in their name or summary first. */
export function searchFunctions(query: string): Declaration[] {
  const words = foldLetters(query.slice(0, 200))
    .replace(/^\s*=?\s*bs\./, "")
    .split(/[\s(),"]+/)
    .filter((word) => word !== "");
  return FUNCTIONS.flatMap((declaration) => {
    const texts = searchedTexts(declaration);
    if (texts[0] === words.join("")) return [{ declaration, rank: -1 }];
    const places = words.map((word) =>
      texts.findIndex((text, place) => (place === 0 ? text.includes(word) : hasWordStarting(text, word))),
    );
    return places.includes(-1) ? [] : [{ declaration, rank: places.reduce((sum, place) => sum + place, 0) }];
  })
    .sort((a, b) => a.rank - b.rank)
    .map(({ declaration }) => declaration);
}
