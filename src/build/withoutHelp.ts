import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";
import ts from "typescript";

/** The properties of a declaration or an argument that no calculation reads. */
const HELP_ONLY = new Set(["summary", "remarks", "help"]);

function isHelp(node: ts.Node): boolean {
  return (
    ts.isObjectLiteralElementLike(node) &&
    ts.isObjectLiteralExpression(node.parent ?? node) &&
    HELP_ONLY.has(node.name?.getText() ?? "")
  );
}

const dropHelp: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit: ts.Visitor = (node) => (isHelp(node) ? undefined : ts.visitEachChild(node, visit, context));
  return ts.visitEachChild(file, visit, context);
};

/** Excel takes its help from functions.json, so dist/functions.js need not carry it. */
export const withoutHelp: Plugin = {
  name: "without help",
  setup: (build) =>
    build.onLoad({ filter: /src[\\/]functions[\\/]declarations[\\/]/ }, async ({ path }) => ({
      contents: ts.transpileModule(await readFile(path, "utf8"), {
        compilerOptions: { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext },
        transformers: { before: [dropHelp] },
      }).outputText,
    })),
};
