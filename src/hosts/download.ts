import type { FileToSave } from "../sheets/workbook";

/** Long enough for a browser that asks where to save. */
const LIFETIME_MS = 60_000;

/** Starts the browser's download. A page cannot learn whether it succeeded. */
export function download({ name, type, content }: FileToSave): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LIFETIME_MS);
}
