import { SIDES, type CellStyle, type FileHighlight } from "../book";
import { countedTag, Numbered, tag } from "./markup";
import { DEFAULT_FONT } from "./units";
import { MAIN } from "./vocabulary";

/** Lower numbers stand for the built-in formats. */
const FIRST_OWN_FORMAT = 164;
const TEXT_FORMAT = 49;

function colour(name: string, value: string | undefined): string {
  return value === undefined ? "" : tag(name, { rgb: `FF${value.slice(1).toUpperCase()}` });
}

function font({ bold, italic, strike, underline, color, fontSize, font: name }: CellStyle): string {
  return tag(
    "font",
    {},
    [bold && "<b/>", italic && "<i/>", strike && "<strike/>", underline && "<u/>"],
    tag("sz", { val: fontSize ?? DEFAULT_FONT.fontSize }),
    colour("color", color),
    tag("name", { val: name ?? DEFAULT_FONT.font }),
  );
}

function fill(patternType: string, colours = ""): string {
  return tag("fill", {}, tag("patternFill", { patternType }, colours));
}

function border({ lines = {} }: CellStyle): string {
  const sides = SIDES.map((side) => tag(side, { style: lines[side]?.style }, colour("color", lines[side]?.color)));
  return tag("border", {}, sides, "<diagonal/>");
}

/** The styles of one file, each written once. */
export class NewStyles {
  private readonly numberFormats = new Numbered();
  private readonly fonts = new Numbered(font({}));
  /** Excel takes the first two for these, whatever they say. */
  private readonly fills = new Numbered(fill("none"), fill("gray125"));
  private readonly borders = new Numbered(border({}));
  private readonly cells = new Numbered();
  private readonly highlights = new Numbered();
  private readonly known = new Map<CellStyle | undefined, number>();

  constructor() {
    this.ofCell(undefined);
  }

  /** `staysText` is the apostrophe that keeps `2-1` or `=x` text when someone edits the cell. */
  ofCell(style: CellStyle | undefined, staysText = false): number {
    if (staysText) return this.cells.add(this.cellFormat(style ?? {}, true));
    const number = this.known.get(style) ?? this.cells.add(this.cellFormat(style ?? {}, false));
    this.known.set(style, number);
    return number;
  }

  ofHighlight({ bold, italic, color, fill: background }: FileHighlight["style"]): number {
    const letters = tag("font", {}, bold && "<b/>", italic && "<i/>", colour("color", color));
    return this.highlights.add(tag("dxf", {}, letters, background && fill("solid", colour("bgColor", background))));
  }

  xml(): string {
    const formats = this.numberFormats.items.map((formatCode, index) =>
      tag("numFmt", { numFmtId: FIRST_OWN_FORMAT + index, formatCode }),
    );
    return tag(
      "styleSheet",
      { xmlns: MAIN },
      countedTag("numFmts", formats),
      countedTag("fonts", this.fonts.items),
      countedTag("fills", this.fills.items),
      countedTag("borders", this.borders.items),
      countedTag("cellStyleXfs", [tag("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      countedTag("cellXfs", this.cells.items),
      countedTag("cellStyles", [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      countedTag("dxfs", this.highlights.items),
    );
  }

  private numberFormat(code = "General"): number {
    if (code === "General" || code === "") return 0;
    return code === "@" ? TEXT_FORMAT : FIRST_OWN_FORMAT + this.numberFormats.add(code);
  }

  private cellFormat(style: CellStyle, quotePrefix: boolean): string {
    const { align: horizontal, verticalAlign, wrap: wrapText } = style;
    const vertical = verticalAlign === "middle" ? "center" : verticalAlign;
    const alignment = (horizontal ?? vertical ?? wrapText) && tag("alignment", { horizontal, vertical, wrapText });
    const ids = {
      numFmtId: this.numberFormat(style.numberFormat),
      fontId: this.fonts.add(font(style)),
      fillId: style.fill === undefined ? 0 : this.fills.add(fill("solid", colour("fgColor", style.fill))),
      borderId: this.borders.add(border(style)),
    };
    const applied = {
      applyNumberFormat: ids.numFmtId > 0,
      applyFont: ids.fontId > 0,
      applyFill: ids.fillId > 0,
      applyBorder: ids.borderId > 0,
      applyAlignment: Boolean(alignment),
    };
    return tag("xf", { ...ids, xfId: 0, quotePrefix, ...applied }, alignment);
  }
}
