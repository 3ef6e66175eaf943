import { analyse } from "chardet";
import { invalid } from "../core/errors";
import type { Encoding } from "./csvChoices";

const SAMPLE_BYTES = 50_000;
const UTF8_LETTERS_PER_STRAY_BYTE = 3;

/** A word of plain Latin letters and these others, with at least one plain one. */
function latin(letters: string): RegExp {
  return new RegExp(`^(?=.*[a-z])[a-z${letters}]+$`, "i");
}

const POLISH = latin("ąćęłńóśźż");
const CZECH = latin("áäčďéěíĺľňóôřšťúůýž");
const GERMAN = latin("äöüß");
const FRENCH = latin("àâçéèêëîïôœùû");
/** KOI8 and Windows-1251 swap the cases, so the case of a word's letters matters. */
const CYRILLIC = /^(?:[А-ЯЁЄІЇҐЎ]?[а-яёєіїґў]*|[км]Н|даН|кВт|МПа)$/;

/** The words that a code page is likely to hold, by language. */
const SPELLINGS: readonly (readonly [Encoding, RegExp])[] = [
  ["windows-1252", GERMAN],
  ["windows-1252", FRENCH],
  ["windows-1252", latin("áãàçéèêíìñóòõúù")],
  ["windows-1252", latin("åäæöø")],
  ["windows-1250", POLISH],
  ["windows-1250", CZECH],
  ["windows-1250", latin("áéíóöőúüű")],
  ["windows-1251", new RegExp(`${CYRILLIC.source}|^[А-ЯЁЄІЇҐЎ]+$`)],
  ["iso-8859-2", POLISH],
  ["iso-8859-2", CZECH],
  ["macintosh", GERMAN],
  ["macintosh", FRENCH],
  ["x-mac-cyrillic", CYRILLIC],
  ["ibm866", CYRILLIC],
  ["koi8-u", CYRILLIC],
];

/** Signs that stand beside words and numbers in any language. */
const SIGNS = /[\u00a0°µ×·€№–—„“”’«»…]|(?<!\p{L})[±£§]|(?<!\p{L})Ø(?!\p{Ll})|(?<=m)[²³]/gu;

/** How many of the bytes past ASCII make sense in this reading. */
function sense(text: string, spelling: RegExp): number {
  const words = text.replace(SIGNS, " ").match(/[a-z\P{ASCII}]+/giu) ?? [];
  const spelt = words.filter((word) => word.length < 50 && spelling.test(word)).join("");
  return (text.match(SIGNS)?.length ?? 0) + (spelt.match(/\P{ASCII}/gu)?.length ?? 0);
}

/** A table has too few words for chardet's statistics alone, so spelling decides, and chardet breaks a tie. */
function codePage(bytes: Uint8Array): Encoding {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 100);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const guesses = analyse(sample);
  const scored = SPELLINGS.map(([encoding, spelling]) => {
    const name = new RegExp(
      `^${encoding}$|^iso-8859-${{ "windows-1250": 2, "windows-1252": 1 }[encoding as string]}$`,
      "i",
    );
    const confidence = guesses.find((guess) => name.test(guess.name))?.confidence ?? 0;
    return { encoding, confidence, sense: sense(new TextDecoder(encoding).decode(sample), spelling) };
  });
  return scored.sort((a, b) => b.sense - a.sense || b.confidence - a.confidence)[0]?.encoding ?? "windows-1252";
}

/** Text in a code page is hardly ever valid UTF-8 by chance, so a few stray bytes do not outweigh the rest. */
function isUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, "").length;
  return count(/[^\p{ASCII}\ufffd]/gu) >= UTF8_LETTERS_PER_STRAY_BYTE * count(/\ufffd/g);
}

function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  // Without a mark, UTF-16 shows in the zero half of each digit and separator.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(0) + zeros(1) > sample.length / 20) return zeros(1) > zeros(0) ? "utf-16le" : "utf-16be";
  return isUtf8(bytes) ? "utf-8" : codePage(bytes);
}

/** A text file's text, with "\n" for every line end. */
export function decodeText(bytes: Uint8Array, encoding = encodingOf(bytes)): { text: string; encoding: Encoding } {
  const decoded = new TextDecoder(encoding).decode(bytes);
  // DOS programs end a file with Ctrl-Z, joined files have marks in the middle, and databases pad with zeros.
  const text = (decoded.endsWith("\x1a") ? decoded.slice(0, -1) : decoded)
    .replaceAll("\ufeff", "")
    .replace(/\r\n?/g, "\n")
    .replace(/(?<=\P{Cc})\0+(?=[\t\n;|,"])/gu, "");
  if (/[^\P{Cc}\t\n\v\f\x80-\x9f]/u.test(text)) {
    throw invalid("it is neither an .xlsx workbook nor text in UTF-8, UTF-16 or a Windows code page.");
  }
  return { text, encoding };
}
