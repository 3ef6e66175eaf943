import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { FUNCTIONS } from "../functions/registry";
import { frontPage, helpPage } from "./helpPage";
import { libraryTypes } from "./libraryTypes";
import { markdownReference } from "./markdownReference";
import { functionMetadata } from "./metadata";

const REFERENCE = "docs/functions.md";

/** Writes what is generated from the declarations. */
export async function completeDist(): Promise<void> {
  mkdirSync("dist/node", { recursive: true });
  cpSync("assets", "dist/assets", { recursive: true });
  cpSync("manifest.xml", "dist/manifest.xml");
  writeFileSync("dist/functions.json", await functionMetadata(FUNCTIONS, ".cache/wrappers.ts"));
  writeFileSync("dist/help.html", helpPage(FUNCTIONS));
  writeFileSync("dist/index.html", frontPage());
  writeFileSync("dist/node/library.d.ts", libraryTypes(FUNCTIONS));
  // `import` reaches the same module as `require`, so that `instanceof BallScrewError` holds across the two.
  const exports = 'export { BS, BallScrewError } from "./library.js";\n';
  writeFileSync("dist/node/library.mjs", exports);
  writeFileSync("dist/node/library.d.mts", exports);
}

export function writeReference(): void {
  writeFileSync(REFERENCE, markdownReference(FUNCTIONS));
}

export function checkReference(): void {
  if (!existsSync(REFERENCE) || readFileSync(REFERENCE, "utf8") !== markdownReference(FUNCTIONS)) {
    throw new Error(`${REFERENCE} is stale. Run: npm run docs`);
  }
}
