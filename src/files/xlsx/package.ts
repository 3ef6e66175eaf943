import { zip, type NamedFile } from "../zip";
import { tag } from "./markup";
import { RELATIONS } from "./vocabulary";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";

export interface NewPart {
  readonly path: string;
  /** The last word of the type of its relationship. */
  readonly kind: string;
  /** Its content type. */
  readonly type: string;
  /** Text is XML, without its declaration. */
  readonly content: string | Uint8Array;
}

export function officeType(name: string): string {
  return `application/vnd.openxmlformats-officedocument.${name}`;
}

function relativePath(from: string, to: string): string {
  const [folders, steps] = [from.split("/").slice(0, -1), to.split("/")];
  while (folders.length > 0 && folders[0] === steps[0]) [folders, steps].forEach((list) => list.shift());
  return [...folders.map(() => ".."), ...steps].join("/");
}

/** The parts of an .xlsx that is being written, with their content types and relationships (ECMA-376, part 2). */
export class NewPackage {
  private readonly parts: NewPart[] = [];
  private readonly relations = new Map<string, string[]>();

  /** A number that no part of this kind has yet. */
  next(kind: string): number {
    return this.parts.filter((part) => part.kind === kind).length + 1;
  }

  /** Adds a part that `owner` points to, and returns the id by which it does. The package itself is "". */
  add(owner: string, part: NewPart): string {
    this.parts.push(part);
    const siblings = this.relations.get(owner) ?? [];
    const Id = `rId${siblings.length + 1}`;
    siblings.push(
      tag("Relationship", { Id, Type: `${RELATIONS}/${part.kind}`, Target: relativePath(owner, part.path) }),
    );
    this.relations.set(owner, siblings);
    return Id;
  }

  bytes(): Promise<Uint8Array<ArrayBuffer>> {
    const types = tag(
      "Types",
      { xmlns: `${PACKAGE}/content-types` },
      tag("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
      tag("Default", { Extension: "xml", ContentType: "application/xml" }),
      this.parts.map(({ path, type }) => tag("Override", { PartName: `/${path}`, ContentType: type })),
    );
    const file = (name: string, content: NewPart["content"]): NamedFile => ({
      name,
      content: typeof content === "string" ? DECLARATION + content : content,
    });
    return zip([
      file("[Content_Types].xml", types),
      ...[...this.relations].map(([owner, relations]) =>
        file(
          owner.replace(/[^/]*$/, "_rels/$&.rels"),
          tag("Relationships", { xmlns: `${PACKAGE}/relationships` }, relations),
        ),
      ),
      ...this.parts.map(({ path, content }) => file(path, content)),
    ]);
  }
}
