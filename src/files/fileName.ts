const LONGEST_STEM = 80;
/** Windows keeps these names for its devices. */
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=$|\.)/i;

/** A name that every system allows, from any text: `fileName("Mill X/Y", "xlsx")` is `Mill X-Y.xlsx`. */
export function fileName(stem: string, extension: string): string {
  const plain = stem
    .replace(/[/\\:|]/g, "-")
    .replace(/[<>"?*\p{C}\s]+/gu, " ")
    .replace(/^[\s.-]+/, "");
  const cut = [...plain].slice(0, LONGEST_STEM).join("");
  return `${cut.replace(/[\s.]+$/, "").replace(DEVICE, "$&_") || "BallScrew"}.${extension}`;
}

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
export const ZIP_TYPE = "application/zip";
