import { readFileSync } from "node:fs";
import path from "node:path";
import type { Metafile } from "esbuild";

/** The files that an entry needs before it can run, by their names in its folder. */
export interface EntryFiles {
  /** The entry itself comes first. */
  readonly scripts: readonly string[];
  readonly styles: readonly string[];
}

export function filesOf({ outputs }: Metafile, entry: string): EntryFiles {
  const [main, output] = Object.entries(outputs).find(([, { entryPoint }]) => entryPoint === entry) ?? [];
  if (main === undefined) throw new Error(`Nothing was built from ${entry}.`);
  const scripts = new Set([main]);
  for (const script of scripts) {
    for (const imported of outputs[script]?.imports ?? []) {
      if (imported.kind === "import-statement") scripts.add(imported.path);
    }
  }
  return {
    scripts: [...scripts].map((file) => path.basename(file)),
    styles: output?.cssBundle === undefined ? [] : [path.basename(output.cssBundle)],
  };
}

/** The template with tags for the files. Naming every script lets the browser fetch them side by side. */
export function pageWith(template: string, { scripts, styles }: EntryFiles): string {
  const tags = [
    ...styles.map((file) => `<link rel="stylesheet" href="${file}" />`),
    ...scripts.map((file, index) =>
      index === 0 ? `<script type="module" src="${file}"></script>` : `<link rel="modulepreload" href="${file}" />`,
    ),
  ];
  return readFileSync(template, "utf8").replace("</head>", `  ${tags.join("\n    ")}\n  </head>`);
}
