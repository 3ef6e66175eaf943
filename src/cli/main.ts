import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { logErrorMessage } from "office-addin-cli";
import { EXCEL_PORT, SANDBOX_PORT, siteUrl } from "./addresses";
import { type DrawingOptions, writeDrawing } from "./drawing";
import { serveToExcel } from "./excel";
import { folderListener, listenOnLoopback } from "./server";
import { writeSite } from "./site";

const USAGE = `Usage:
  ballscrew [--port N]                 Serve the sandbox, a spreadsheet in the browser (port ${SANDBOX_PORT}).
  ballscrew excel [--port N]           Serve the add-in to Excel over HTTPS (port ${EXCEL_PORT}).
                                       This adds a development certificate to your trust store.
  ballscrew site <https-url> <folder>  Write a static site and its manifest, to host at that address.
  ballscrew drawing "<order code>" <file.dxf|file.svg>
                                       Draw the screw, for CAD or on paper. Options:
      --bearing NAME                   The fixed bearing (the lightest ZKLN on the maker's standard seat).
      --mounting 2-1                   Also 2-2, 2-0 or 1-1.
      --paper A4                       Or A3, for an SVG.
      --force                          Overwrite the file.
  ballscrew --help | --version

Servers can be reached from this computer only. --port 0 takes any free port.`;

/** This file runs as dist/node/cli.js. */
const DIST = path.join(__dirname, "..");

function misuse(message: string): Error {
  return new Error(`${message}\n\n${USAGE}`);
}

function built(): string {
  if (["sandbox/index.html", "manifest.xml"].every((file) => existsSync(path.join(DIST, file)))) return DIST;
  throw new Error("BallScrew is only partly built. Run: npm run build");
}

function readPort(text: string | undefined, usual: number): number {
  if (text === undefined) return usual;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error(`The port must be a whole number from 0 to 65535; got "${text}".`);
}

const DRAWING_OPTIONS = {
  bearing: { type: "string" },
  mounting: { type: "string" },
  paper: { type: "string" },
  force: { type: "boolean" },
} as const;

interface CommandLine {
  readonly values: DrawingOptions & { readonly port?: string; readonly help?: boolean; readonly version?: boolean };
  readonly positionals: readonly string[];
}

function readCommandLine(): CommandLine {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        port: { type: "string" },
        help: { type: "boolean", short: "h" },
        version: { type: "boolean" },
        ...DRAWING_OPTIONS,
      },
    });
  } catch (error) {
    // Node's advice, after the first sentence, is about arguments that this command does not have.
    throw misuse((error as Error).message.replace(/\.\s.*/s, "."));
  }
}

async function main(): Promise<void> {
  const { values, positionals } = readCommandLine();
  const [command, ...operands] = positionals;
  const forDrawing = Object.keys(DRAWING_OPTIONS).find((option) => option in values);
  if (values.help) {
    console.log(USAGE);
  } else if (values.version) {
    console.log((JSON.parse(readFileSync(path.join(DIST, "../package.json"), "utf8")) as { version: string }).version);
  } else if (command === "drawing") {
    const [code, file] = operands;
    if (!code || !file || operands.length > 2 || values.port !== undefined) {
      throw misuse('"drawing" takes an order code, in quotes, and a file.');
    }
    console.log((await writeDrawing(code, file, values)).join("\n"));
  } else if (forDrawing) {
    throw misuse(`--${forDrawing} belongs to "drawing".`);
  } else if (command === undefined) {
    const sandbox = folderListener(path.join(built(), "sandbox"));
    const port = await listenOnLoopback(sandbox, readPort(values.port, SANDBOX_PORT));
    console.log(`The BallScrew sandbox is at http://localhost:${port}/ (Ctrl+C stops it).`);
  } else if (command === "excel") {
    if (operands.length > 0) throw misuse(`"excel" takes no argument but --port; got "${operands.join(" ")}".`);
    await serveToExcel(built(), readPort(values.port, EXCEL_PORT));
  } else if (command === "site") {
    const [address, folder] = operands;
    if (!address || !folder || operands.length > 2 || values.port !== undefined) {
      throw misuse('"site" takes an address and a folder, and nothing else.');
    }
    const url = siteUrl(address);
    writeSite(built(), url, folder);
    console.log(`Wrote the site to ${path.resolve(folder)}. Host it at ${url} and give Excel its manifest.xml.`);
    console.log('Serve functions.json with "Access-Control-Allow-Origin: *", or Excel on the web finds no function.');
  } else {
    throw misuse(`There is no command "${command}".`);
  }
}

main().catch((error: Error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
