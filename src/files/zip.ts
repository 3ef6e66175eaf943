import JSZip from "jszip";
import { BallScrewError, invalid } from "../core/errors";
import { checkArchive } from "./limits";

export interface NamedFile {
  readonly name: string;
  /** Text is written as UTF-8. */
  readonly content: Uint8Array | string;
}

/** What is packed already gains nothing from being packed again. */
const PACKED = /\.(?:xlsx|zip|png|jpeg|gif)$/i;

/** One .zip of the files. A name that occurs twice gets a number, so that no file is lost. */
export async function zip(files: readonly NamedFile[]): Promise<Uint8Array<ArrayBuffer>> {
  const archive = new JSZip();
  const used = new Set<string>();
  for (const { name: wanted, content } of files) {
    let name = wanted;
    for (let copy = 2; used.has(name.toLowerCase()); copy++) name = wanted.replace(/(?:\.\w+)?$/, ` (${copy})$&`);
    used.add(name.toLowerCase());
    archive.file(name, content, { createFolders: false, compression: PACKED.test(name) ? "STORE" : "DEFLATE" });
  }
  return (await archive.generateAsync({ type: "uint8array" })) as Uint8Array<ArrayBuffer>;
}

interface Streamed {
  internalStream(type: "uint8array"): JSZip.JSZipStreamHelper<Uint8Array>;
}

/** Bytes are counted as they are unpacked, since the sizes that a zip declares can be false. `count` may throw. */
export function unpack(entry: JSZip.JSZipObject, count: (bytes: number) => void): Promise<Uint8Array<ArrayBuffer>> {
  const stream = (entry as unknown as Streamed).internalStream("uint8array");
  const chunks: Uint8Array[] = [];
  let length = 0;
  return new Promise((resolve, reject) => {
    stream.on("error", reject);
    stream.on("end", () => {
      const bytes = new Uint8Array(length);
      chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
      resolve(bytes);
    });
    stream.on("data", (chunk) => {
      try {
        count(chunk.length);
        chunks.push(chunk);
        length += chunk.length;
      } catch (error) {
        stream.pause();
        reject(error);
      }
    });
    stream.resume();
  });
}

export interface UnpackedFile {
  /** With its folders. */
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly modified: Date;
}

/** What macOS, Windows and an open Excel leave beside the user's files. */
const LITTER = /(?:^|\/)(?:__MACOSX\/|\.DS_Store$|\._|~\$|Thumbs\.db$)/;

/** The files in a .zip. An error's message starts with "it". */
export async function unzip(packed: Uint8Array): Promise<UnpackedFile[]> {
  try {
    checkArchive(packed.length, 0);
    const entries = (await JSZip.loadAsync(packed)).filter((name, { dir }) => !dir && !LITTER.test(name));
    const files: UnpackedFile[] = [];
    let total = 0;
    checkArchive(0, entries.length);
    for (const entry of entries) {
      const bytes = await unpack(entry, (more) => checkArchive((total += more), 0));
      files.push({ name: entry.name, bytes, modified: entry.date });
    }
    return files;
  } catch (error) {
    throw error instanceof BallScrewError ? error : invalid("it is damaged, has a password, or is not a .zip.");
  }
}
