import { attribute, child, children, numberIn, type Xml } from "./xml";

/** A theme's colours by the numbers that styles use, in which the first two pairs are swapped. */
const THEME_ORDER = ["lt1", "dk1", "lt2", "dk2", ...[1, 2, 3, 4, 5, 6].map((n) => `accent${n}`), "hlink", "folHlink"];

/** The palette of older files (ECMA-376, part 1, 18.8.27), from number 8. The first eight repeat it. */
const PALETTE = `000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080
  C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000
  008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600
  666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);

export type ColourReader = (element: Xml | undefined) => string | undefined;

/** Lighter above 0 and darker below, with the same hue and saturation (18.8.19). */
function tinted(hex: string, tint: number): string {
  const channels = [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  const before = (Math.max(...channels) + Math.min(...channels)) / 2;
  const after = tint < 0 ? before * (1 + tint) : before * (1 - tint) + tint;
  const room = (lightness: number): number => 1 - Math.abs(2 * lightness - 1);
  const stretch = room(before) === 0 ? 0 : room(after) / room(before);
  const bytes = channels.map((channel) => Math.round(255 * (after + (channel - before) * stretch)));
  return bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Reads a colour as `#RRGGBB`, whether it is given outright, by the theme or by the palette. */
export function colourReader(theme: Xml | undefined, styles: Xml | undefined): ColourReader {
  const scheme = child(theme, "themeElements", "clrScheme");
  const themed = THEME_ORDER.map(
    (name) => attribute(child(scheme, name, "srgbClr"), "val") ?? attribute(child(scheme, name, "sysClr"), "lastClr"),
  );
  const own = children(styles, "colors", "indexedColors", "rgbColor").map((each) => attribute(each, "rgb"));
  const palette = own.length > 0 ? own : [...PALETTE.slice(0, 8), ...PALETTE];
  return (element) => {
    const given =
      attribute(element, "rgb") ??
      themed[numberIn(element, "theme") ?? -1] ??
      palette[numberIn(element, "indexed") ?? -1];
    const hex = /[\da-f]{6}$/i.exec(given ?? "")?.[0];
    const tint = Number(attribute(element, "tint"));
    return hex && `#${(tint !== 0 && Math.abs(tint) <= 1 ? tinted(hex, tint) : hex).toUpperCase()}`;
  };
}
