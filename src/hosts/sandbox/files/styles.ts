/** Between Univer's styles and a file's. */
import {
  BooleanNumber,
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { IColorStyle, IStyleData, Nullable } from "@univerjs/core";
import { SIDES, type CellStyle, type Line } from "../../../files/book";
import { styleOf } from "../workbook/cellData";

const ALIGN = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const VERTICAL_ALIGN = { top: VerticalAlign.TOP, middle: VerticalAlign.MIDDLE };
const SIDE_KEYS = { left: "l", right: "r", top: "t", bottom: "b" } as const;
const LINES: Readonly<Record<Line["style"], BorderStyleTypes>> = {
  thin: BorderStyleTypes.THIN,
  hair: BorderStyleTypes.HAIR,
  dotted: BorderStyleTypes.DOTTED,
  dashed: BorderStyleTypes.DASHED,
  double: BorderStyleTypes.DOUBLE,
  medium: BorderStyleTypes.MEDIUM,
  thick: BorderStyleTypes.THICK,
};

function keyOf<Key extends string>(table: Readonly<Record<Key, number>>, value: Nullable<number>): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

function colourOf(colour: Nullable<IColorStyle>): string | undefined {
  const parsed = colour?.rgb ? new ColorKit(colour.rgb) : undefined;
  return parsed?.isValid ? parsed.toHexString().slice(0, 7).toUpperCase() : undefined;
}

export function fileStyle(style: IStyleData): CellStyle {
  const lines = SIDES.flatMap((side) => {
    const line = style.bd?.[SIDE_KEYS[side]];
    return line?.s ? [[side, { style: keyOf(LINES, line.s) ?? "thin", color: colourOf(line.cl) }] as const] : [];
  });
  return {
    numberFormat: style.n?.pattern,
    font: style.ff || undefined,
    fontSize: style.fs ?? undefined,
    bold: Boolean(style.bl),
    italic: Boolean(style.it),
    underline: Boolean(style.ul?.s),
    strike: Boolean(style.st?.s),
    color: colourOf(style.cl),
    fill: colourOf(style.bg),
    align: keyOf(ALIGN, style.ht),
    verticalAlign: keyOf(VERTICAL_ALIGN, style.vt),
    wrap: style.tb === WrapStrategy.WRAP,
    lines: Object.fromEntries(lines),
  };
}

export function univerStyle({ font, underline, strike, lines, ...format }: CellStyle): IStyleData {
  const borders = SIDES.flatMap((side) => {
    const line = lines?.[side];
    return line ? [[SIDE_KEYS[side], { s: LINES[line.style], cl: { rgb: line.color ?? "#000000" } }] as const] : [];
  });
  return {
    ...styleOf(format),
    ...(font && { ff: font }),
    ...(underline && { ul: { s: BooleanNumber.TRUE } }),
    ...(strike && { st: { s: BooleanNumber.TRUE } }),
    ...(borders.length > 0 && { bd: Object.fromEntries(borders) }),
  };
}
