import { buildExcel, buildFunctions, buildNode, buildSandbox, watchSandbox } from "./bundles";
import { compressFolder } from "./compress";
import { checkReference, completeDist, writeReference } from "./generate";

async function buildAll(): Promise<void> {
  await Promise.all([buildExcel(), buildNode(), completeDist(), buildSandbox()]);
  await compressFolder("dist/sandbox");
}

/** All but the first are for a short round while working on one part. */
const TASKS: Readonly<Record<string, () => Promise<unknown> | undefined>> = {
  all: buildAll,
  functions: buildFunctions,
  excel: () => Promise.all([buildExcel(), completeDist()]),
  node: buildNode,
  sandbox: buildSandbox,
  watch: watchSandbox,
  docs: () => void writeReference(),
  "check-docs": () => void checkReference(),
};

/** Runs from the project's root. */
export async function perform(name: string): Promise<void> {
  const task = TASKS[name];
  if (!task) throw new Error(`There is no task "${name}"; take one of ${Object.keys(TASKS).join(", ")}.`);
  await task();
}
