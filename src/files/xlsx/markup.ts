/** Writing XML. An attribute is escaped here; content is markup already, or went through `text`. */

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
type Markup = string | false | undefined;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Any text as XML holds it, less the characters that XML forbids. */
export function text(plain: string): string {
  return plain
    .replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign)
    .replace(/[^\P{Cc}\t\n\r\x7f-\x9f]|[\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** A cell's text. Excel writes a control character as `_x0007_`, and so must escape text that looks like that. */
export function cellText(plain: string): string {
  const escape = (sign: string): string => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text(plain.replace(/_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]/giu, escape));
}

/** An element. Attributes that are `false` or undefined are left out, and `true` is written as 1. */
export function tag(name: string, attributes: Attributes = {}, ...content: (Markup | readonly Markup[])[]): string {
  let start = name;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined || value === false) continue;
    start += ` ${key}="${typeof value === "string" ? text(value).replaceAll("\n", "&#10;") : Number(value)}"`;
  }
  const inner = content.flat().filter(Boolean).join("");
  return inner === "" ? `<${start}/>` : `<${start}>${inner}</${name}>`;
}

/** An element around a list. The schema allows no empty ones. */
export function listTag(name: string, items: readonly string[], attributes: Attributes = {}): string {
  return items.length === 0 ? "" : tag(name, attributes, items);
}

export function countedTag(name: string, items: readonly string[]): string {
  return listTag(name, items, { count: items.length });
}

/** Distinct texts, each numbered by when it was first added. */
export class Numbered {
  private readonly numbers = new Map<string, number>();

  constructor(...first: string[]) {
    for (const item of first) this.add(item);
  }

  add(item: string): number {
    const number = this.numbers.get(item) ?? this.numbers.size;
    this.numbers.set(item, number);
    return number;
  }

  get items(): string[] {
    return [...this.numbers.keys()];
  }
}
