import { invalid } from "../../core/errors";

/** No filter or spec needs more, and the limit keeps a hostile one quick. */
export const MOST_ENTRIES = 200;

/** The parts of "a=1; b=2". A comma also parts them, where it stands between two signs: "lead=2,5, d0=16". */
export function splitEntries(text: string, label: string): string[] {
  const entries = text
    .split(/[;\r\n]|,(?<=[=<>:≤≥≠~][^;\r\n=<>:≤≥≠~]{0,200})(?=\s*\p{L}[^,;=<>:≤≥≠~\r\n]*[=<>:≤≥≠~])/u)
    .map((entry) => entry.trim().replace(/,$/, ""))
    .filter((entry) => entry !== "");
  refuseManyEntries(entries.length, label);
  return entries;
}

export function refuseManyEntries(count: number, label: string): void {
  if (count > MOST_ENTRIES) throw invalid(`${label} must have at most ${MOST_ENTRIES} entries; got ${count}`);
}
