/**
 * The line of text that a student hands in. Worksheets that were handed out write it, so it never changes:
 * `BallScrew/1 ID 240117 | [life] | Fred=4277 | L= | [Belt drive #1234] | F=2,5 kN | end`
 */
import type { Cell } from "../values/cell";

export const LINE_START = "BallScrew/1 ID ";
export const LINE_END = "end";
export const DIVIDER = "|";
/** Stands for a divider in an ID, a title or an answer. */
export const BROKEN_DIVIDER = "¦";
/** Stands for an answer whose formula fails. */
export const FAILED = "#error";

/** One student's answers to one topic. */
export interface Work {
  readonly id: string;
  /** Its name or its title. */
  readonly topic: string;
  /** The code of the givens that the student had. */
  readonly code?: string;
  /** By symbol. */
  readonly answers: ReadonlyMap<string, Cell>;
}

export interface Found {
  readonly works: readonly Work[];
  /** What looks like a student's work and cannot be read. Each starts with "it". */
  readonly problems: readonly string[];
}

export function inLine(text: string): string {
  return text.replaceAll(DIVIDER, BROKEN_DIVIDER);
}

export function topicField(name: string, code?: string): string {
  return `[${inLine(name)}${code === undefined ? "" : ` #${code}`}]`;
}

/** A worksheet writes a number with a point in every locale. Anything else is as the student typed it. */
function answerOf(text: string): Cell {
  if (text === FAILED) return { code: "an error" };
  const isNumber = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
  return isNumber ? Number(text) : text;
}

function readLine(line: string): Work[] | string {
  const [head = "", ...fields] = line.split(DIVIDER).map((field) => field.replaceAll(BROKEN_DIVIDER, DIVIDER).trim());
  const [, version, id] = /^(\d+) ID (.+)$/.exec(head) ?? [];
  if (version !== undefined && version !== "1") return "it has a line from a newer BallScrew.";
  const end = fields.findIndex((field) => /^end(?![^=]{0,17}=)\b/.test(field));
  const broken = `it has a line${id ? ` for the ID ${id.slice(0, 40)}` : ""} that is cut short or was changed.`;
  if (id === undefined || end < 1) return broken;
  const works: (Work & { answers: Map<string, Cell> })[] = [];
  for (const field of fields.slice(0, end)) {
    const [, topic, code] = /^\[(.+?)(?: #(\d{4}))?\]$/.exec(field) ?? [];
    const [, symbol, answer = ""] = /^([^=]+?) ?= ?(.*)$/.exec(field) ?? [];
    const answers = works.at(-1)?.answers;
    if (topic !== undefined) works.push({ id, topic, code, answers: new Map() });
    else if (answers && symbol !== undefined && !answers.has(symbol)) answers.set(symbol, answerOf(answer));
    else return broken;
  }
  return works;
}

/** The lines in a text, such as a mail that has wrapped or quoted them. */
export function readLines(text: string): Found {
  if (!text.includes("BallScrew/")) return { works: [], problems: [] };
  const unwrapped = text.replace(/^[> \t]+/gm, "").replace(/\s+/g, " ");
  const lines = unwrapped
    .split(/BallScrew\/(?=\d)/)
    .slice(1)
    .map(readLine);
  return {
    works: lines.filter((line) => typeof line !== "string").flat(),
    problems: lines.filter((line) => typeof line === "string"),
  };
}
