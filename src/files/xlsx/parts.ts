import JSZip from "jszip";
import { BallScrewError, invalid } from "../../core/errors";
import { checkFileSize } from "../limits";
import { unpack } from "../zip";
import { attribute, children, DAMAGED, parseXml } from "./xml";

export interface Relation {
  readonly id?: string;
  /** The last word of its type. */
  readonly kind?: string;
  readonly path: string;
}

/** A part is in UTF-8 or UTF-16. Without a mark, the second shows in the zero half of its first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

function resolved(from: string, target: string): string {
  const steps = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** The parts of an .xlsx that is being read. */
export class XlsxParts {
  private unpacked = 0;
  private readonly entries = new Map<string, JSZip.JSZipObject>();

  private constructor(zip: JSZip) {
    zip.forEach((name, entry) => this.entries.set(name.replaceAll("\\", "/").toLowerCase(), entry));
  }

  static async open(bytes: Uint8Array): Promise<XlsxParts> {
    try {
      return new XlsxParts(await JSZip.loadAsync(bytes));
    } catch {
      throw invalid(DAMAGED);
    }
  }

  /** None if there is no such part. */
  async bytes(path = ""): Promise<Uint8Array> {
    const entry = this.entries.get(path.toLowerCase());
    try {
      return entry ? await unpack(entry, (more) => checkFileSize((this.unpacked += more), true)) : new Uint8Array();
    } catch (error) {
      throw error instanceof BallScrewError ? error : invalid(DAMAGED);
    }
  }

  async text(path: string | undefined): Promise<string> {
    const bytes = await this.bytes(path);
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
  }

  /** The parts that a part points to; those of the package itself for "". Nothing outside the file is followed. */
  async relations(path: string): Promise<Relation[]> {
    const listing = parseXml(await this.text(path.replace(/[^/]*$/, "_rels/$&.rels")));
    return children(listing, "Relationship").map((relation) => ({
      id: attribute(relation, "Id"),
      kind: attribute(relation, "Type")?.split("/").at(-1),
      path: resolved(path, attribute(relation, "Target") ?? ""),
    }));
  }
}
