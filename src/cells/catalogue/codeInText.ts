import { invalid, quoted } from "../../core/errors";
import { foldLetters } from "../values/words";
import { type Designation, readDesignation } from "./designation";

const LONGEST_DESCRIPTION = 1000;

/** A code with a space around each of its parts has no more words than this, and two of them stand before its mark. */
const MOST_WORDS = 20;

/** What every code of the two makers holds, in folded letters. */
export const CODE_MARK = /vnb|(?<![a-z])[o0]mb(?![a-np-z])/;

const PIECES = /^(?:szt|pcs?\b|pieces|шт|kpl)/i;
const CONTINUES = /^[x×х*\d]/i;
const LEFT = /(?<!\p{L})(?:left|lh|l(?!\s*[=:\d])|lew[aoy]|лев[аоы]\p{L}|лів[аио]|lewo(?:sk|zw))(?![a-df-km-qs-z])/iu;
const CLASS = /(?<!\p{L})(?:class|kl\.?|klasa|кл\.?|класс?|[pct]|it) ?(\d)(?![\d.,x])/iu;

/** Words beside a code may say more of the screw, and are then never passed over. */
function refuseContradiction(code: string, rest: string, { terms }: Designation): void {
  const grade = CLASS.exec(rest);
  const other =
    (terms.hand !== "left" && LEFT.exec(rest)) ||
    (grade && terms.accuracy !== undefined && grade[1] !== terms.accuracy.slice(1) && grade);
  if (other)
    throw invalid(`the text says ${quoted(other[0])} beside the code ${quoted(code)}, which does not; mend one`);
  if (CODE_MARK.test(foldLetters(rest))) throw invalid(`the text names another screw beside ${quoted(code)}; keep one`);
}

/** The order code or name in a description, such as "Śruba kulowa 4VNBK2-50x10x1500x1300x3, oś X". */
export function codeInText(text: string): string | undefined {
  if (text.length > LONGEST_DESCRIPTION) return undefined;
  const words = text
    .replace(/[;:()[\]/|]|,(?!\d)/g, " $& ")
    .trim()
    .split(/\s+/);
  const mark = words.findIndex((word) => CODE_MARK.test(foldLetters(word)));
  if (mark < 0) return undefined;
  for (let start = Math.max(0, mark - 2); start <= mark; start++) {
    for (let end = Math.min(words.length, start + MOST_WORDS); end > mark; end--) {
      const next = words[end] ?? "";
      const code = words.slice(start, end).join(" ");
      // In "… x 800 3 pcs" the 3 is no class.
      if (PIECES.test(next) && /(?:^| )\d+$/.test(code) && !/[x×х*] \d+$/i.test(code)) continue;
      const designation = readDesignation(code);
      if (!designation) continue;
      const isCutShort =
        designation.terms.accuracy === undefined && CONTINUES.test(next) && !PIECES.test(words[end + 1] ?? "");
      if (isCutShort) return undefined;
      refuseContradiction(code, [...words.slice(0, start), "|", ...words.slice(end)].join(" "), designation);
      return code;
    }
  }
  return undefined;
}
