/** Students' answers, from whatever files they handed in. */
import type { Assignment } from "../../cells/teaching/assignment";
import { readLines } from "../../cells/teaching/handInLine";
import { type HandIn, readHandIns, readWorksheets } from "../../cells/teaching/handIns";
import type { Cell, Grid } from "../../cells/values/cell";
import { BallScrewError, invalid } from "../../core/errors";
import { isFormula } from "../../sheets/plan";
import { emptySheet, type FileCell, type FileSheet, usedArea, valuesOf } from "../book";
import { decodeText } from "../decodeText";
import { checkArchive, checkFileSize, checkSpannedCells } from "../limits";
import { readCsv } from "../readCsv";
import { isWorkbook, readXlsx } from "../xlsx/readXlsx";
import { unzip } from "../zip";

/** A browser's `File` is one. */
export interface GivenFile {
  readonly name: string;
  readonly size: number;
  readonly lastModified: number;
  arrayBuffer(): Promise<ArrayBufferLike>;
}

const NOTHING = "it holds no worksheet, hand-in line or table of answers.";

/** A formula without a stored result is no blank: the student did answer. */
function gridOf(sheet: FileSheet): Grid {
  const cells = sheet.cells.map((cell) =>
    cell.formula && cell.value === null ? { ...cell, value: { code: "no result" } } : cell,
  );
  return valuesOf({ ...sheet, cells });
}

interface Backup {
  readonly workbook?: {
    sheets?: Record<string, { name: string; cellData?: Record<string, Record<string, { v?: unknown }>> }>;
  };
}

/** The values in a backup of the sandbox, which students of version 1.0 were told to hand in. */
function backupSheets(text: string): FileSheet[] {
  return Object.values((JSON.parse(text) as Backup).workbook?.sheets ?? {}).map(({ name, cellData = {} }) => {
    const cells = Object.entries(cellData).flatMap(([row, line]) =>
      Object.entries(line).flatMap(([column, cell]): FileCell | [] => {
        const value = cell?.v;
        return typeof value === "string" || typeof value === "number"
          ? { row: Number(row), column: Number(column), value }
          : [];
      }),
    );
    const { rows, columns } = usedArea({ cells });
    checkSpannedCells(rows * columns);
    return { ...emptySheet(name), cells };
  });
}

function inSheets(name: string, sheets: readonly FileSheet[], lab: readonly Assignment[]): HandIn[] {
  const placeOf = (sheet: FileSheet): string => (sheets.length > 1 ? `${name}, sheet ${sheet.name}` : name);
  const grids = sheets.map((sheet) => ({ source: placeOf(sheet), grid: gridOf(sheet) }));
  // Beside a worksheet, other sheets are the student's own notes.
  const worksheets = grids.map(({ grid }) => readWorksheets(grid));
  const [works, problems] = [worksheets.flatMap((each) => each.works), worksheets.flatMap((each) => each.problems)];
  if (works.length + problems.length > 0) return [{ source: name, works, problems }];
  return grids.flatMap(({ source, grid }) => readHandIns(grid, lab, (row = 0) => `${source}, row ${row + 1}`));
}

function inText(name: string, bytes: Uint8Array, lab: readonly Assignment[]): HandIn[] {
  const { text } = decodeText(bytes);
  if (/\.json$/i.test(name)) return inSheets(name, backupSheets(text), lab);
  if (!/\.[ct]sv$/i.test(name)) {
    const found = readLines(text);
    return found.works.length + found.problems.length > 0 ? [{ source: name, ...found }] : [];
  }
  // In a list of lines, the reader would take their dividers for its own.
  const isList = /^\s*"?BallScrew\//.test(text.split("\n", 2).at(-1) ?? "");
  const table = isList ? undefined : readCsv(name, bytes, {});
  if (table && "question" in table)
    throw invalid(`it has numbers with two readings. Put it on a sheet, and select its rows.`);
  const rows = table?.plans[0]?.cells ?? text.split("\n").map((line) => [line]);
  const grid = rows.map((row) => row.map((cell): Cell => (isFormula(cell) ? null : cell)));
  return readHandIns(grid, lab, (row = 0) => `${name}, row ${row + 1}`);
}

async function inFile(file: GivenFile, lab: readonly Assignment[]): Promise<HandIn[]> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isBook = isWorkbook(bytes) || /\.xls[xm]$/i.test(file.name);
  const found = isBook ? inSheets(file.name, (await readXlsx(bytes)).sheets, lab) : inText(file.name, bytes, lab);
  if (found.length === 0) throw invalid(NOTHING);
  return found;
}

async function unpacked(archive: GivenFile): Promise<GivenFile[]> {
  checkArchive(archive.size, 0);
  return (await unzip(new Uint8Array(await archive.arrayBuffer()))).map(({ name, bytes, modified }) => ({
    ...{ name, size: bytes.length, lastModified: modified.getTime() },
    arrayBuffer: () => Promise.resolve(bytes.buffer),
  }));
}

function unreadable({ name }: GivenFile, error: unknown): HandIn {
  return {
    source: name,
    works: [],
    problems: [error instanceof BallScrewError ? error.message : "it could not be read."],
  };
}

/** Files that have one name are told apart by their place in time. */
function toldApart(files: readonly GivenFile[]): Map<GivenFile, string> {
  const byName = new Map<string, GivenFile[]>();
  for (const file of files) byName.set(file.name, [...(byName.get(file.name) ?? []), file]);
  const namesakes = [...byName.values()].filter(({ length }) => length > 1);
  return new Map(
    namesakes.flatMap((all) => all.map((file, place) => [file, ` (${place + 1} of ${all.length} by date)`])),
  );
}

/** From the oldest file to the newest, those in a zip included. A bad file gives a problem, and spoils no other. */
export async function collect(
  given: readonly GivenFile[],
  lab: readonly Assignment[],
  onProgress?: (done: number, all: number) => unknown,
): Promise<HandIn[]> {
  const handIns: HandIn[] = [];
  const files: GivenFile[] = [];
  for (const file of given) {
    if (!/\.zip$/i.test(file.name)) files.push(file);
    else files.push(...(await unpacked(file).catch((error) => (handIns.push(unreadable(file, error)), []))));
  }
  files.sort((a, b) => a.lastModified - b.lastModified);
  const suffixes = toldApart(files);
  for (const [place, file] of files.entries()) {
    const found = await inFile(file, lab).catch((error) => [unreadable(file, error)]);
    handIns.push(...found.map((each) => ({ ...each, source: each.source + (suffixes.get(file) ?? "") })));
    await onProgress?.(place + 1, files.length);
  }
  return handIns;
}
