import type { Terms } from "../../core/catalogue/order";
import { invalid, quoted } from "../../core/errors";
import { foldLetters } from "../values/words";
import { type Designation, readDesignation } from "./designation";

const LONGEST_DESCRIPTION = 1000;

/** A code with a space around each of its parts has no more words than this, and two of them stand before its mark. */
const MOST_WORDS = 20;

const PIECES = /^(?:szt|pcs?\b|pieces|шт|kpl)/i;
const LEFT = /(?<!\p{L})(?:(?:left|lh|l(?!\s*[=:\d])|lew[aoy]|лев[аоы]\p{L}|лів[аио]й?)(?!\p{L})|lewo(?:sk|zw))/iu;
const RIGHT = /(?<!\p{L})(?:(?:right|rh|praw[aoy]|прав[аоыи]\p{L}?)(?!\p{L})|prawo(?:sk|zw))/iu;
const CLASS = /(?<!\p{L})(?:class|kl\.?|klasa|кл\.?|класс?|[pct]|it) ?(\d)(?![\dx]|[.,]\d)/iu;
const LENGTH = /(?<!\p{L})(?:l|length|dł\.?|długość|длина|довжина) ?[=:]? ?(\d{3,})/iu;

/** What every code of the two makers holds. */
export function hasCodeMark(text: string): boolean {
  return /vnb|(?<![a-z])[o0]mb(?![a-np-z])/.test(foldLetters(text.slice(0, LONGEST_DESCRIPTION)));
}

/** Words beside a code may say more of the screw, and are then never passed over. */
export function refuseContradiction(rest: string, { hand, accuracy, length, threadLength }: Terms): void {
  const [grade, long] = [CLASS.exec(rest), LENGTH.exec(rest)];
  const other =
    (hand === "left" ? RIGHT : LEFT).exec(rest) ||
    (grade && accuracy !== undefined && grade[1] !== accuracy.slice(1) && grade) ||
    (long && ![length, threadLength].includes(Number(long[1])) && long);
  if (other) throw invalid(`the text says ${quoted(other[0])}, and its code does not; mend one of the two`);
}

/** Whether the words beside a code only name its nut once more. */
function isNameOf(rest: string, { series, size, terms }: Designation): boolean {
  const other = readDesignation(rest.replace(/[|,;()]/g, " "));
  return (
    other?.series === series && other?.size === size && other.terms.circuits === terms.circuits && !other.terms.length
  );
}

/** The order code or name in a description, such as "Śruba kulowa 4VNBK2-50x10x1500x1300x3, oś X". */
export function codeInText(text: string): string | undefined {
  if (text.length > LONGEST_DESCRIPTION) return undefined;
  const words = text
    .replace(/[;:()[\]/|]|,(?!\d)/g, " $& ")
    .trim()
    .split(/\s+/);
  const mark = words.findIndex(hasCodeMark);
  if (mark < 0) return undefined;
  for (let start = Math.max(0, mark - 2); start <= mark; start++) {
    for (let end = Math.min(words.length, start + MOST_WORDS); end > mark; end--) {
      const next = words[end] ?? "";
      const code = words.slice(start, end).join(" ");
      // In "… x 800 3 pcs" the 3 is no class.
      if (PIECES.test(next) && /(?:^| )\d+$/.test(code) && !/[x×х*] \d+$/i.test(code)) continue;
      const designation = readDesignation(code);
      if (!designation) continue;
      const { terms } = designation;
      const mayGoOn = terms.accuracy === undefined && /^[x×х*]$|\d/i.test(next);
      if (mayGoOn && !PIECES.test(words[end + 1] ?? "")) return undefined;
      const rest = [...words.slice(0, start), "|", ...words.slice(end)].join(" ").replace(code, "");
      if (hasCodeMark(rest) && !isNameOf(rest, designation))
        throw invalid(`the text names another screw beside ${quoted(code)}; keep one`);
      refuseContradiction(rest, terms);
      return code;
    }
  }
  return undefined;
}

/** Whether a line is meant as a ball screw, of any maker and however badly its code is written. */
export function looksLikeScrew(text: string): boolean {
  const start = text.slice(0, LONGEST_DESCRIPTION);
  const named =
    /ball.?(?:screw|nut)|[śs]rub\S* (?:kul|tocz)|швп|кгп|шарико.?винт|\b(?:[sd]f[a-z]{1,2}|fs[a-z]{1,2}|bn[a-z]{1,2}) ?\d{4}|\bR\d\d-\d/i;
  // "M12x40" is a bolt, and "30x62x16" a bearing.
  const sized = /(?<![\dmм.,x×х*])(?:1[026]|2[05]|32|[458]0|63|100) ?[x×х*] ?(?:[2-68]|1[026]|2[05]|32|[45]0)(?![\d])/i;
  return hasCodeMark(start) || named.test(start) || sized.test(start);
}
