/** Reading XML. Prefixes are dropped from tags and attributes, since programs choose their own. */
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { invalid } from "../../core/errors";
import { checkElements } from "../limits";

export const DAMAGED = "it is damaged, or is not an .xlsx workbook. Save it again as .xlsx or .csv.";

export interface Xml {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Xml[];
  text: string;
}

/** Is given each finished element of some tag, which is then not kept. */
type Takers = Readonly<Record<string, (element: Xml, parent: Xml) => void>>;

function local(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** The root element, or undefined for no text. Memory grows with what is kept, not with the size of the part. */
export function parseXml(source: string, takers: Takers = {}): Xml | undefined {
  if (source === "") return undefined;
  const top: Xml = { tag: "", attributes: {}, children: [], text: "" };
  const open = [{ element: top, keptBefore: 0 }];
  let kept = 0;
  const addText = (text: string): void => void ((open.at(-1)?.element ?? top).text += text);
  const parser = new SaxesParser({ position: false });
  parser.on("error", () => {
    throw invalid(DAMAGED);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", (opened) => {
    const { name, attributes } = opened as SaxesTagPlain;
    for (const key in attributes) if (key.includes(":")) attributes[local(key)] ??= attributes[key] ?? "";
    open.push({ element: { tag: local(name), attributes, children: [], text: "" }, keptBefore: kept });
    checkElements(++kept);
  });
  parser.on("closetag", () => {
    const { element = top, keptBefore = 0 } = open.pop() ?? {};
    const parent = open.at(-1)?.element ?? top;
    if (!Object.hasOwn(takers, element.tag)) return void parent.children.push(element);
    takers[element.tag]?.(element, parent);
    kept = keptBefore;
  });
  parser.write(source.trimStart()).close();
  return top.children[0];
}

/** The elements at the end of a path of tags. */
export function children(parent: Xml | undefined, ...path: string[]): Xml[] {
  let level = parent ? [parent] : [];
  for (const tag of path) level = level.flatMap((each) => each.children.filter((element) => element.tag === tag));
  return level;
}

export function child(parent: Xml | undefined, ...path: string[]): Xml | undefined {
  return path.reduce((each, tag) => each?.children.find((element) => element.tag === tag), parent);
}

/** Excel writes a control character as `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function attribute(element: Xml | undefined, name: string): string | undefined {
  const value = element?.attributes[name];
  return value && unescaped(value);
}

/** Undefined unless it is a number from 0 up. */
export function numberIn(element: Xml | undefined, name: string): number | undefined {
  const value = Number(element?.attributes[name] || NaN);
  return Number.isFinite(value) && value >= 0 ? value : undefined;
}

export function isSet(element: Xml | undefined, name: string, byDefault = false): boolean {
  const value = element?.attributes[name];
  return value === undefined ? byDefault : value === "1" || value === "true";
}

export function textIn(element: Xml | undefined): string {
  return unescaped(element?.text ?? "");
}
