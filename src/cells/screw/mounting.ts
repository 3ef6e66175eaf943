import { invalid } from "../../core/errors";
import { once } from "../../core/once";
import { type Mounting, MOUNTINGS } from "../../core/screw/mounting";
import { type Cell, describeCell, valueOf } from "../values/cell";
import { fold, foldLetters, LONGEST_WORD, vocabulary } from "../values/words";

/** By the digit of the code. A "+" stands for any Slavic ending, a "#" for the size of a bearing block. */
const END_WORDS = [
  "free none unsupported nobearing nosupport withoutbearing bezłożysk+ bezpodpar+ brakłożysk+ brakpodpar+ безопор+ swobodn+ woln+ brak свободн+ вільн+",
  "supported support simple simplysupported simplesupport pinned hinged floating loose nonlocating bf# ff# ef# af# podpar+ swobodniepodpar+ " +
    "podpor+ przegub+ pływaj+ przesuw+ шарнир+ опор+ оперт+ свободнооперт+ плавающ+ подвижн+ шарнір+ плаваюч+ обперт+ рухом+",
  "fixed fix locating clamped rigid bk# fk# ek# ak# wbk# utwierdz+ sztywn+ stał+ zamocowan+ ustalaj+ жестк+ заделк+ заделан+ " +
    "защемлен+ закреплен+ фиксирован+ неподвижн+ жорстк+ закріплен+ фіксован+ затиснен+ нерухом+",
];

/** What may follow the word for an end, as in "жесткая заделка" and "шарнирная опора". */
const END_NOUNS = "опор+ заделк+ заделан+ закреплен+ закріплен+ защемлен+ конец кінець koniec bearing support łożysko";

function choiceOf(words: string): string {
  return fold(words.replaceAll(" ", "|")).replaceAll("+", "\\p{L}{0,5}?").replaceAll("#", "\\d{0,2}");
}

const endPatterns = once(() =>
  END_WORDS.map((words) => new RegExp(`^(?:${choiceOf(words)})(?:${choiceOf(END_NOUNS)})?$`, "u")),
);

const WHOLE_NAMES = vocabulary({
  "2-0": "cantilever, wspornik, wspornikowe, консоль, консольное",
  "1-1": "simply supported",
});

const BOTH_ENDS = /\b(?:at |on )?both\b|obustronn\S*|с обоих концов|з обох кінців|двусторонн\S*/i;

/** Of a bearing, "swobodne" means floating; of a shaft's end, free. */
const BEARING_PAIR = /^(?=.*(?:ustalaj|stał))(?=.*swobodn[eya])/is;

function ofEnds(first: number, second: number): Mounting | undefined {
  const code = `${Math.max(first, second)}-${Math.min(first, second)}`;
  return MOUNTINGS.find((mounting) => mounting === code);
}

function fromWords(text: string): Mounting | undefined {
  if (BEARING_PAIR.test(text)) return undefined;
  const words = fold(text.replace(BOTH_ENDS, "").replace(/\b(ends?|and|to)\b|[+&|\\]/gi, ""));
  const endOf = (word: string): number => endPatterns().findIndex((pattern) => pattern.test(word));
  if (BOTH_ENDS.test(text)) return ofEnds(endOf(words), endOf(words));
  // "Жесткая опора" is one fixed end, though its two words would also make a pair.
  if (endOf(words) >= 0 && !/[\p{Pd}/]/u.test(text)) return WHOLE_NAMES.find(text);
  const readings = new Set(
    [...words].flatMap((_, cut) => ofEnds(endOf(words.slice(0, cut)), endOf(words.slice(cut))) ?? []),
  );
  return readings.size === 1 ? [...readings][0] : WHOLE_NAMES.find(text);
}

const SERIAL_OF_1970 = 25_569;
const SERIAL_OF_2010 = 40_179;
const SERIAL_OF_FEBRUARY_2000 = 36_557;

/** Excel turns a typed code into a date: day and month, in either order, are its two digits. */
function fromDateSerial(serial: number): Mounting | undefined {
  if (serial === SERIAL_OF_FEBRUARY_2000) return "2-0";
  if (!Number.isInteger(serial) || serial < SERIAL_OF_2010) return undefined;
  const date = new Date((serial - SERIAL_OF_1970) * 86_400_000);
  return ofEnds(date.getUTCMonth() + 1, date.getUTCDate());
}

function fromText(text: string): Mounting | undefined {
  if (text.length > LONGEST_WORD) return undefined;
  const plain = foldLetters(text)
    .replace(/[\s"'“”]/g, "")
    .replace(/^(\D+)\((\d-\d)\)$/, "$2($1)");
  if (/^\d{5}$/.test(plain)) return fromDateSerial(Number(plain));
  const [, first, second, name] = /^([012])[-/:]([012])(?:[(:,]?(\p{L}.*))?$/u.exec(plain) ?? [];
  if (first === undefined) return fromWords(text);
  // "2-1 (fixed-supported)" is taken only when both halves agree.
  const mounting = ofEnds(Number(first), Number(second));
  return name === undefined || fromWords(name) === mounting ? mounting : undefined;
}

/** A mounting by its code, in words, by its bearing blocks, or as the date that Excel made of the code. */
export function readMounting(cell: Cell, label: string): Mounting {
  if (cell === "2-1" || cell === "2-2" || cell === "1-1" || cell === "2-0") return cell;
  const value = valueOf(cell, label);
  const mounting = typeof value === "number" ? fromDateSerial(value) : fromText(String(value));
  if (mounting) return mounting;
  const choices = `"2-0" (fixed-free), "1-1" (supported-supported), "2-1" (fixed-supported) or "2-2" (fixed-fixed)`;
  const hint = typeof value === "number" ? `. Put the code in quotes: "2-1"; without them it is a subtraction` : "";
  throw invalid(`${label} must be ${choices}; got ${describeCell(cell)}${hint}`);
}
