/** By the labels that `TextDecoder` knows. */
export const ENCODINGS = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16 big-endian",
  "windows-1250": "Windows-1250 (Central European)",
  "windows-1251": "Windows-1251 (Cyrillic)",
  "windows-1252": "Windows-1252 (Western)",
  "iso-8859-2": "ISO 8859-2 (Central European)",
  macintosh: "Mac Roman (Western)",
  "x-mac-cyrillic": "Mac Cyrillic",
  ibm866: "DOS 866 (Cyrillic)",
  "koi8-u": "KOI8 (Cyrillic)",
} as const;
export type Encoding = keyof typeof ENCODINGS;

export const SEPARATORS = { "\t": "tabs", ";": "semicolons", "|": "vertical bars", ",": "commas" } as const;
export type Separator = keyof typeof SEPARATORS;

export type DecimalMark = "." | ",";

/** How to read a text file. What is not given is worked out from the file. */
export interface CsvChoices {
  readonly encoding?: Encoding;
  readonly separator?: Separator;
  /** Settles numbers such as 1.500 and 1,500. */
  readonly decimalMark?: DecimalMark;
}
