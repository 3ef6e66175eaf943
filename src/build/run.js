// Runs a task of main.ts. It is plain JavaScript because it compiles that file, unless the whole build is current.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const INPUTS = ["src", "assets", "manifest.xml", "package.json", "package-lock.json", "tsconfig.json"];
const PROGRAM = ".cache/build.js";
const STAMP = ".cache/built";

/**
 * @param {string} name
 * @returns {string[]}
 */
function describe(name) {
  const found = fs.statSync(name, { throwIfNoEntry: false });
  if (!found?.isDirectory()) return [`${name} ${found?.size} ${found?.mtimeMs}`];
  return fs.readdirSync(name).flatMap((child) => describe(path.join(name, child)));
}

/** @param {string[]} names */
function digest(names) {
  return createHash("sha256").update(names.flatMap(describe).join("\n")).digest("hex");
}

/** @param {string} task */
async function run(task) {
  process.chdir(path.join(__dirname, "../.."));
  const inputs = digest(INPUTS);
  const stamp = () => inputs + digest(["dist"]);
  if (task === "all" && fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === stamp()) return;
  await require("esbuild").build({
    entryPoints: ["src/build/main.ts"],
    outfile: PROGRAM,
    bundle: true,
    platform: "node",
    packages: "external",
  });
  await require(path.resolve(PROGRAM)).perform(task);
  if (task === "all") fs.writeFileSync(STAMP, stamp());
}

run(process.argv[2] ?? "all").catch((error) => {
  console.error(`Error: ${error.message}`);
  process.exitCode = 1;
});
