/** Formulas are rewritten token by token, so that quoted text is never touched. */
import { columnLetters } from "../sheets/address";
import type { Area } from "../sheets/plan";
import { SHEET_COLUMNS, SHEET_ROWS } from "../sheets/workbook";

const WORD = String.raw`[\p{L}_\\][\p{L}\p{M}\d_.\\?]*`;
const CELL = String.raw`\$?[A-Za-z]{1,3}\$?\d{1,7}`;
const CELLS = String.raw`${CELL}(?::${CELL})?|\$?[A-Za-z]{1,3}:\$?[A-Za-z]{1,3}|\$?\d{1,7}:\$?\d{1,7}`;

/** In the order in which they are tried. */
const PATTERNS = {
  text: String.raw`"[^"]*(?:""[^"]*)*"`,
  error: String.raw`#(?:N\/A|DIV\/0!|NAME\?|[A-Z_]+!)`,
  /** With its "!". It may name another workbook, or a run of sheets. */
  sheet: String.raw`(?:'[^']*(?:''[^']*)*'|\[\d+\](?:${WORD})?|(?:(?!${CELL}:)${WORD}:)?${WORD})!`,
  /** A function's name, without the bracket that follows. */
  call: String.raw`${WORD}(?=\()`,
  cells: String.raw`(?:${CELLS})(?![\p{L}\d_.[(])`,
  /** `Table1[Load]`. */
  table: String.raw`(?:${WORD})?\[(?:[^[\]']|'.|\[(?:[^[\]']|'.)*\])*\]`,
  number: String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`,
  name: WORD,
  sign: ".",
};

export interface Token {
  readonly kind: keyof typeof PATTERNS;
  readonly text: string;
}

const KINDS = Object.keys(PATTERNS) as Token["kind"][];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join("|"), "gsu");

export function tokensOf(formula: string): Token[] {
  return Array.from(formula.matchAll(TOKEN), (match): Token => {
    const kind = KINDS.find((_, index) => match[index + 1] !== undefined) ?? "sign";
    // ZZZ1 and A0 are past the sheet's edge, so they are names.
    return { kind: kind === "cells" && !areaIn(match[0]) ? "name" : kind, text: match[0] };
  });
}

/** The formula with some of its tokens changed. */
export function rewritten(
  formula: string,
  change: (token: Token, index: number, tokens: readonly Token[]) => string | undefined,
): string {
  return tokensOf(formula)
    .map((token, index, tokens) => change(token, index, tokens) ?? token.text)
    .join("");
}

/** The name in `Sheet1!` or `'Jan''s axis'!`. */
export function sheetIn({ text }: Token): string {
  return text.startsWith("'") ? text.slice(1, -2).replaceAll("''", "'") : text.slice(0, -1);
}

export function sheetPrefix(name: string): string {
  return `'${name.replaceAll("'", "''")}'!`;
}

export function columnNumber(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = number * 26 + (letters.charCodeAt(at) & 31);
  return number - 1;
}

/** `B2`, `$B$2:$C$5`, `A:C` or `1:3`. */
export function areaIn(text: string): Area | undefined {
  const corners = /^\$?([A-Z]{0,3})\$?(\d{0,7})(?::\$?([A-Z]{0,3})\$?(\d{0,7}))?$/i.exec(text);
  if (!corners) return undefined;
  const [, left = "", top = "", right = left, bottom = top] = corners;
  if (text.includes(":") ? !(left || top) : !(left && top)) return undefined;
  const span = (from: number, to: number): [number, number] => [Math.min(from, to), Math.abs(to - from) + 1];
  const [row, rows] = top ? span(Number(top) - 1, Number(bottom) - 1) : [0, SHEET_ROWS];
  const [column, columns] = left ? span(columnNumber(left), columnNumber(right)) : [0, SHEET_COLUMNS];
  const fits = row >= 0 && column >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
  return fits ? { row, column, rows, columns } : undefined;
}

/** Where a formula points, if it is one reference and nothing else. */
export function placeIn(formula: string): { sheet?: string; area: Area } | undefined {
  const tokens = tokensOf(formula.replace(/^=/, ""));
  const sheet = tokens[0]?.kind === "sheet" ? tokens.shift() : undefined;
  const area = tokens.length === 1 ? areaIn(tokens[0]?.text ?? "") : undefined;
  return area && { sheet: sheet && sheetIn(sheet), area };
}

/** As if it were copied so far; with `anchoredToo`, as if the cells that it reads were moved so far. */
export function moved(formula: string, down: number, across: number, anchoredToo = false): string {
  return rewritten(formula, ({ kind, text }) => {
    if (kind !== "cells") return undefined;
    const shifted = text.replace(
      /(\$?)(?:([A-Z]+)|(\d+))/gi,
      (whole, anchor: string, letters?: string, row?: string) => {
        if (anchor && !anchoredToo) return whole;
        if (letters === undefined) return anchor + String(Number(row) + down);
        const column = columnNumber(letters) + across;
        return column < 0 ? "?" : anchor + columnLetters(column);
      },
    );
    return areaIn(shifted) ? shifted : "#REF!";
  });
}

/** `names` gives each new name by the old one in lower case. */
export function withSheetsRenamed(formula: string, names: ReadonlyMap<string, string>): string {
  return rewritten(formula, (token) => {
    const name = token.kind === "sheet" ? names.get(sheetIn(token).toLowerCase()) : undefined;
    return name === undefined ? undefined : sheetPrefix(name);
  });
}
