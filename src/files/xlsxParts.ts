import { XMLParser } from "fast-xml-parser";
import JSZip from "jszip";
import { invalid } from "../core/errors";
import { checkFileSize } from "./limits";

/** An XML element: its children by tag, its attributes by "@" and name, its text under "#text". */
export type Xml = { readonly [key: string]: unknown };

export const DAMAGED = "it is damaged, or is not an .xlsx workbook. Save it again as .xlsx or .csv.";

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  removeNSPrefix: true,
  parseTagValue: false,
  trimValues: false,
  alwaysCreateTextNode: true,
  processEntities: false,
});

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** XML's own entities, and Excel's `_x000D_`. A file may define no others. */
function unescaped(value: unknown): string {
  return String(value)
    .replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-f]{1,6}));/gi, (whole, name?: string, code?: string) => {
      const point = Number(`0${code}`);
      return name ? (ENTITIES[name] ?? whole) : point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    })
    .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function parseXml(source: string): Xml {
  try {
    return parser.parse(source) as Xml;
  } catch {
    throw invalid(DAMAGED);
  }
}

/** The elements at the end of a path of tags. */
export function children(parent: Xml | undefined, ...path: string[]): Xml[] {
  let level = parent ? [parent] : [];
  for (const tag of path) level = level.flatMap((each) => (each[tag] ?? []) as Xml[]);
  return level;
}

export function attribute(element: Xml | undefined, name: string): string | undefined {
  const value = element?.[`@${name}`];
  return value === undefined ? undefined : unescaped(value);
}

export function isSet(element: Xml | undefined, name: string): boolean {
  return ["1", "true"].includes(attribute(element, name) ?? "");
}

export function textIn(element: Xml | undefined): string {
  return unescaped(element?.["#text"] ?? "");
}

interface Streamed {
  internalStream(type: "uint8array"): JSZip.JSZipStreamHelper<Uint8Array>;
}

/** The parts of an .xlsx. Bytes are counted as they are unpacked, since the sizes that a zip declares can be false. */
export class XlsxParts {
  private unpacked = 0;

  private constructor(private readonly zip: JSZip) {}

  static async open(bytes: Uint8Array): Promise<XlsxParts> {
    try {
      return new XlsxParts(await JSZip.loadAsync(bytes));
    } catch {
      throw invalid(DAMAGED);
    }
  }

  /** A part's text, or "" if there is no such part. */
  text(path: string | undefined): Promise<string> {
    const [file] = this.zip.filter((name) => name.replaceAll("\\", "/").toLowerCase() === path?.toLowerCase());
    if (!file) return Promise.resolve("");
    const stream = (file as unknown as Streamed).internalStream("uint8array");
    const decoder = new TextDecoder();
    let text = "";
    return new Promise((resolve, reject) => {
      stream.on("error", () => reject(invalid(DAMAGED)));
      stream.on("end", () => resolve(text));
      stream.on("data", (chunk) => {
        try {
          checkFileSize((this.unpacked += chunk.length), true);
          text += decoder.decode(chunk, { stream: true });
        } catch (error) {
          stream.pause();
          reject(error);
        }
      });
      stream.resume();
    });
  }

  /** The parts that a part points to; those of the package itself for "". */
  async relations(path: string): Promise<{ id?: string; kind?: string; path: string }[]> {
    const listing = parseXml(await this.text(path.replace(/[^/]*$/, "_rels/$&.rels")));
    return children(listing, "Relationships", "Relationship").map((relation) => {
      const target = attribute(relation, "Target") ?? "";
      return {
        id: attribute(relation, "Id"),
        kind: attribute(relation, "Type")?.split("/").at(-1),
        path: target.startsWith("/") ? target.slice(1) : path.replace(/[^/]*$/, "") + target,
      };
    });
  }
}
