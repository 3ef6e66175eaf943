import { SIDES, type CellStyle, type FileHighlight, type Line } from "../book";
import { colourReader, type ColourReader } from "./readColours";
import { DEFAULT_FONT } from "./units";
import { attribute, child, children, isSet, numberIn, type Xml } from "./xml";

/** The number formats that a file names by number alone (ECMA-376, part 1, 18.8.30), with dates in ISO order. */
const BUILT_IN_FORMATS: Readonly<Record<string, string>> = {
  ...{ 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 12: "# ?/?", 13: "# ??/??" },
  ...{ 14: "yyyy-mm-dd", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM" },
  ...{ 20: "h:mm", 21: "h:mm:ss", 22: "yyyy-mm-dd h:mm", 37: "#,##0", 38: "#,##0", 39: "#,##0.00", 40: "#,##0.00" },
  ...{ 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0", 48: "##0.0E+0", 49: "@" },
};

const LINE_STYLES: readonly Line["style"][] = ["hair", "dotted", "dashed", "double", "medium", "thick"];
const ALIGNMENTS = ["left", "center", "right"] as const;

export interface Styles {
  /** By a cell's number for it; undefined for the plain style. */
  readonly cells: readonly (CellStyle | undefined)[];
  readonly highlights: readonly FileHighlight["style"][];
}

/** Without what is not set, or undefined if nothing is. */
function pruned<T extends object>(all: T): T | undefined {
  const entries = Object.entries(all).filter(([, value]) => value);
  return entries.length > 0 ? (Object.fromEntries(entries) as T) : undefined;
}

function isOn(font: Xml | undefined, name: string): boolean {
  const flag = child(font, name);
  return flag !== undefined && !["0", "false", "none"].includes(attribute(flag, "val") ?? "");
}

function letters(font: Xml | undefined, colour: ColourReader): FileHighlight["style"] {
  return { bold: isOn(font, "b"), italic: isOn(font, "i"), color: colour(child(font, "color")) };
}

function linesOf(border: Xml | undefined, colour: ColourReader): CellStyle["lines"] {
  const sides = SIDES.map((side) => {
    const name = attribute(child(border, side), "style") ?? "none";
    const style = LINE_STYLES.find((each) => each === name) ?? "thin";
    return [side, name !== "none" && pruned({ style, color: colour(child(border, side, "color")) })];
  });
  return pruned(Object.fromEntries(sides) as NonNullable<CellStyle["lines"]>);
}

export function readStyles(styles: Xml | undefined, theme: Xml | undefined): Styles {
  const colour = colourReader(theme, styles);
  const own = new Map(
    children(styles, "numFmts", "numFmt").map((each) => [attribute(each, "numFmtId"), attribute(each, "formatCode")]),
  );
  const fonts = children(styles, "fonts", "font");
  const fills = children(styles, "fills", "fill");
  const borders = children(styles, "borders", "border");
  const nameOf = (font: Xml | undefined): string | undefined => attribute(child(font, "name"), "val");

  const cellStyle = (format: Xml): CellStyle | undefined => {
    const id = attribute(format, "numFmtId") ?? "0";
    const numberFormat = own.get(id) ?? BUILT_IN_FORMATS[id];
    const font = fonts[numberIn(format, "fontId") ?? 0];
    const fontSize = numberIn(child(font, "sz"), "val");
    const { color, ...emphasis } = letters(font, colour);
    const pattern = child(fills[numberIn(format, "fillId") ?? 0], "patternFill");
    const alignment = child(format, "alignment");
    const vertical = attribute(alignment, "vertical");
    return pruned<CellStyle>({
      numberFormat: /^general$/i.test(numberFormat ?? "") ? undefined : numberFormat,
      ...emphasis,
      underline: isOn(font, "u"),
      strike: isOn(font, "strike"),
      // The file's usual font and black are left to the host.
      font: nameOf(font) === nameOf(fonts[0]) ? undefined : nameOf(font),
      fontSize: fontSize === DEFAULT_FONT.fontSize ? undefined : fontSize,
      color: color === "#000000" ? undefined : color,
      fill: attribute(pattern, "patternType") === "solid" ? colour(child(pattern, "fgColor")) : undefined,
      align: ALIGNMENTS.find((each) => each === attribute(alignment, "horizontal")),
      verticalAlign: vertical === "top" ? "top" : vertical === "center" ? "middle" : undefined,
      wrap: isSet(alignment, "wrapText"),
      lines: linesOf(borders[numberIn(format, "borderId") ?? 0], colour),
    });
  };
  const highlightStyle = (format: Xml): FileHighlight["style"] => {
    const fill = colour(child(format, "fill", "patternFill", "bgColor"));
    return pruned({ ...letters(child(format, "font"), colour), fill }) ?? {};
  };
  return {
    cells: children(styles, "cellXfs", "xf").map(cellStyle),
    highlights: children(styles, "dxfs", "dxf").map(highlightStyle),
  };
}
