import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { ADDRESSED_FILES, HOSTED_PAGE, readdressed } from "./addresses";

/** Lists what was written into a site's folder, so that an update can tell those files from all others. */
const RECORD = "ballscrew-site.json";
const RECORD_VERSION = 1;

/** Built, but no part of a site: the library, the command, and the files that only our own server sends. */
const NOT_HOSTED = /^node\/|\.br$/;

/** SHA-256 by file name. */
type Digests = ReadonlyMap<string, unknown>;

function digest(content: Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Names use forward slashes on every system. */
function filesUnder(folder: string, prefix = ""): string[] {
  return fs
    .readdirSync(path.join(folder, prefix), { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(folder, `${prefix}${entry.name}/`) : prefix + entry.name));
}

function siteFiles(built: string, url: string): Map<string, Buffer> {
  const names = filesUnder(built).filter((name) => !NOT_HOSTED.test(name) && name !== HOSTED_PAGE);
  return new Map(
    names.map((name) => {
      const content = fs.readFileSync(path.join(built, name === "sandbox/index.html" ? HOSTED_PAGE : name));
      return [name, ADDRESSED_FILES.includes(name) ? Buffer.from(readdressed(content.toString(), url)) : content];
    }),
  );
}

function readRecord(folder: string): Digests {
  const file = path.join(folder, RECORD);
  if (!fs.existsSync(file)) return new Map();
  try {
    const record = JSON.parse(fs.readFileSync(file, "utf8")) as { formatVersion: unknown; files: object };
    if (record.formatVersion === RECORD_VERSION) return new Map(Object.entries(record.files));
  } catch {
    // Reported below, like a record of another version.
  }
  throw new Error(`${file} is not one that this version wrote. Nothing was written: choose another folder.`);
}

/** What stands at a name: nothing, a plain file by its digest, or anything else, such as a link on the way to it. */
function standing(folder: string, name: string): string | undefined {
  let reached = folder;
  for (const part of name.split("/")) {
    if (part === ".." || part.includes("\\") || !fs.statSync(reached).isDirectory()) return "other";
    reached = path.join(reached, part);
    const found = fs.lstatSync(reached, { throwIfNoEntry: false });
    if (found === undefined) return undefined;
    if (found.isSymbolicLink()) return "other";
  }
  return fs.statSync(reached).isFile() ? digest(fs.readFileSync(reached)) : "other";
}

/** Writes or updates the static site. It replaces and removes only files that it wrote and that nobody has changed. */
export function writeSite(built: string, url: string, folder: string): void {
  if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new Error(`${folder} is a file; give a folder.`);
  }
  if (`${path.resolve(folder)}${path.sep}`.startsWith(built + path.sep)) {
    throw new Error(`${folder} is inside BallScrew's own build; give another folder.`);
  }
  const files = siteFiles(built, url);
  const digests = new Map([...files].map(([name, content]) => [name, digest(content)]));
  fs.mkdirSync(folder, { recursive: true });
  const recorded = readRecord(folder);

  const foreign = [...files.keys()].filter(
    (name) => ![undefined, recorded.get(name), digests.get(name)].includes(standing(folder, name)),
  );
  if (foreign.length > 0) {
    throw new Error(
      `These files in ${folder} were not written by ballscrew, or were changed since: ${foreign.join(", ")}. ` +
        "Nothing was written: move them away, or choose another folder.",
    );
  }

  for (const [name, content] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  for (const [name, written] of recorded) {
    const found = files.has(name) ? undefined : standing(folder, name);
    if (found !== "other" && found === written) fs.rmSync(path.join(folder, name));
  }
  const record = { formatVersion: RECORD_VERSION, files: Object.fromEntries(digests) };
  fs.writeFileSync(path.join(folder, RECORD), `${JSON.stringify(record, null, 2)}\n`);
}
