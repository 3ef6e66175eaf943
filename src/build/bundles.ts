import { cpSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions, context, type Metafile, type Plugin } from "esbuild";
import { HOSTED_PAGE, SANDBOX_PORT } from "../cli/addresses";
import { folderListener, listenOnLoopback } from "../cli/server";
import { filesOf, pageWith } from "./page";
import { withoutHelp } from "./withoutHelp";

const BROWSER = {
  bundle: true,
  minify: true,
  target: ["es2022", "safari16.4"],
  legalComments: "none",
  logLevel: "warning",
  define: { "process.env.NODE_ENV": '"production"' },
} satisfies BuildOptions;

/** A file's name changes with its content, so browsers may keep it for good. */
const PAGE = {
  ...BROWSER,
  format: "esm",
  splitting: true,
  metafile: true,
  charset: "utf8",
  entryNames: "[name].[hash]",
  chunkNames: "[name].[hash]",
} satisfies BuildOptions;

/** Unminified, so that stack traces can be read. */
const NODE = { bundle: true, platform: "node", target: "node20", logLevel: "warning" } satisfies BuildOptions;

function empty(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}

export async function buildFunctions(): Promise<void> {
  await build({
    ...BROWSER,
    target: "es2020",
    charset: "utf8",
    entryPoints: ["src/hosts/excel/functions.ts"],
    outfile: "dist/functions.js",
    plugins: [withoutHelp],
  });
}

async function buildPane(): Promise<void> {
  const [outdir, pane, loader] = ["dist/taskpane", "src/hosts/excel/pane.ts", "src/hosts/excel/taskpane.ts"];
  empty(outdir);
  const { scripts } = filesOf((await build({ ...PAGE, entryPoints: [pane], outdir })).metafile, pane);
  const define = { PANE_SCRIPTS: JSON.stringify(scripts) };
  const { metafile } = await build({ ...PAGE, splitting: false, entryPoints: [loader], outdir, define });
  writeFileSync(`${outdir}/index.html`, pageWith("src/hosts/excel/taskpane.html", filesOf(metafile, loader)));
  const drawing = "src/hosts/excel/drawingPage.ts";
  const page = filesOf((await build({ ...PAGE, entryPoints: [drawing], outdir })).metafile, drawing);
  writeFileSync(`${outdir}/drawing.html`, pageWith("src/hosts/excel/drawing.html", page));
}

export async function buildExcel(): Promise<void> {
  await Promise.all([buildFunctions(), buildPane()]);
}

export async function buildNode(): Promise<void> {
  await Promise.all([
    build({ ...NODE, entryPoints: ["src/library.ts"], outfile: "dist/node/library.js" }),
    build({
      ...NODE,
      entryPoints: ["src/cli/main.ts"],
      outfile: "dist/node/cli.js",
      // It runs scripts from its own folder, and is the package's one dependency.
      external: ["office-addin-dev-certs"],
      supported: { "dynamic-import": false },
      banner: { js: "#!/usr/bin/env node" },
    }),
  ]);
}

const SANDBOX_ENTRY = "src/hosts/sandbox/main.ts";
const SANDBOX_TEMPLATE = "src/hosts/sandbox/index.html";
const SANDBOX_FOLDER = "dist/sandbox";

const sandboxPage: Plugin = {
  name: "sandbox page",
  setup: (bundler) => {
    bundler.onStart(() => empty(SANDBOX_FOLDER));
    bundler.onEnd(({ metafile }) => {
      if (!metafile) return;
      cpSync("assets/icon.svg", `${SANDBOX_FOLDER}/icon.svg`);
      const page = pageWith(SANDBOX_TEMPLATE, filesOf(metafile, SANDBOX_ENTRY));
      writeFileSync(`${SANDBOX_FOLDER}/index.html`, page);
    });
  },
};

const SANDBOX = { ...PAGE, entryPoints: [SANDBOX_ENTRY], outdir: SANDBOX_FOLDER, plugins: [sandboxPage] };

export async function buildSandbox(): Promise<void> {
  const { metafile } = await build(SANDBOX);
  await buildHostedPage(metafile);
}

/** The sandbox's page for a static host, which `ballscrew site` writes in place of the plain one. */
async function buildHostedPage(sandbox: Metafile): Promise<void> {
  const { scripts, styles } = filesOf(sandbox, SANDBOX_ENTRY);
  await build({
    ...BROWSER,
    entryPoints: ["src/hosts/sandbox/hosted/loader.ts", "src/hosts/sandbox/hosted/unpacker.ts"],
    outdir: SANDBOX_FOLDER,
    define: {
      PAGE_SCRIPTS: JSON.stringify(scripts),
      PAGE_STYLES: JSON.stringify(styles),
      BUILT_FILES: JSON.stringify(Object.keys(sandbox.outputs).map((file) => path.basename(file))),
    },
  });
  writeFileSync(`dist/${HOSTED_PAGE}`, pageWith(SANDBOX_TEMPLATE, { scripts: ["loader.js"], styles: [] }));
}

/** Serves the sandbox, and builds it again whenever a source changes. */
export async function watchSandbox(): Promise<void> {
  await (await context({ ...SANDBOX, minify: false, logLevel: "info" })).watch();
  const port = await listenOnLoopback(folderListener(SANDBOX_FOLDER), SANDBOX_PORT);
  console.log(`The sandbox is at http://localhost:${port}/. Reload it after a change (Ctrl+C stops it).`);
}
