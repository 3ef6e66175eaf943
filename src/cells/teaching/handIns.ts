/** Finds students' answers in cells: on worksheets, in hand-in lines, or in a table with a column for each question. */
import { attempt, quoted } from "../../core/errors";
import { readHead } from "../tables/heads";
import { type Cell, type Grid, isBlank } from "../values/cell";
import { fold } from "../values/words";
import { type Assignment, isCalled } from "./assignment";
import { isIdHead } from "./classList";
import { type Found, readLines, type Work } from "./handInLine";
import { readId } from "./variant";

/** By these words a worksheet's table of answers is found, on those of every release. */
export const FIND = "Find";
export const YOUR_ANSWER = "your answer";
export const YOUR_WORKING = "Your working";

const STUDENT_LINE = /^(?:.{1,200}?, )?ID (.{1,200})$/;
const MOST_TITLE_ROWS = 30;

/** What was found in one place. */
export interface HandIn extends Found {
  /** A file, a sheet or a row, as the gradebook names it. */
  readonly source: string;
}

const textIn = (cell: Cell): string =>
  typeof cell === "string" || typeof cell === "number" ? String(cell).trim() : "";

/** Only the answers' own cells count. Verdicts, scores and the hand-in line may be stale, or forged. */
export function readWorksheets(grid: Grid): Found {
  const firsts = grid.map(([first]) => textIn(first));
  const works: Work[] = [];
  const problems: string[] = [];
  let previous = -1;
  grid.forEach((heads, top) => {
    const column = firsts[top] === FIND ? heads.indexOf(YOUR_ANSWER) : -1;
    if (column < 0) return;
    const above = firsts
      .slice(previous + 1, top)
      .filter(Boolean)
      .reverse();
    const place = above.findIndex((text) => STUDENT_LINE.test(text));
    const [id, topic] = [STUDENT_LINE.exec(above[place] ?? "")?.[1], above[place + 1]];
    previous = top;
    if (id === undefined || topic === undefined)
      return void problems.push("it has a worksheet without its ID or title.");
    const answers = new Map<string, Cell>();
    // A question's row has its text beside its symbol. The student may have inserted others between them.
    for (let row = top + 1; row < grid.length && firsts[row] !== YOUR_WORKING; row++) {
      const [symbol, cells] = [firsts[row] ?? "", grid[row] ?? []];
      if (symbol !== "" && !isBlank(cells[1]) && !answers.has(symbol)) answers.set(symbol, cells[column]);
    }
    works.push({ id, topic, answers });
  });
  const lines = works.length > 0 ? firsts.flatMap((text) => readLines(text).works) : [];
  const codeOf = ({ topic }: Work): string | undefined => lines.find((line) => line.topic === topic)?.code;
  return { works: works.map((work) => ({ ...work, code: codeOf(work) })), problems };
}

interface AnswerColumn {
  readonly column: number;
  readonly assignment: Assignment;
  readonly symbol: string;
  /** That of the head, where it is not the question's. */
  readonly unit?: string;
}

/** The questions that a head such as "Lh", "Lh [h]" or "life: Lh" may mean. */
function columnsMeant(head: string, column: number, lab: readonly Assignment[]): AnswerColumn[] {
  const colon = head.replace(/:\s*$/, "").lastIndexOf(":");
  return lab
    .filter((assignment) => colon < 0 || isCalled(assignment, head.slice(0, colon)))
    .flatMap((assignment) => {
      const { questions } = assignment;
      const read = readHead(
        head.slice(colon + 1),
        (name) =>
          questions.find(({ symbol }) => symbol === name) ??
          questions.find(({ symbol }) => fold(symbol) === fold(name)),
      );
      const unit = read?.unit === read?.name.unit ? undefined : read?.unit;
      return read ? { column, assignment, symbol: read.name.symbol, unit } : [];
    });
}

function tableWorks(id: string, row: readonly Cell[], columns: readonly AnswerColumn[]): Work[] {
  return [...new Set(columns.map(({ assignment }) => assignment))].map((assignment) => {
    const own = columns.filter((each) => each.assignment === assignment);
    // Of two columns with one symbol, the first holds the answers.
    const answers = own.reverse().map(({ symbol, column, unit }): [string, Cell] => {
      const cell = row[column];
      return [symbol, unit && /\d\s*$/.test(textIn(cell)) ? `${textIn(cell)} ${unit}` : cell];
    });
    return { id, topic: assignment.name, answers: new Map(answers) };
  });
}

function readAnswerTable(grid: Grid, lab: readonly Assignment[], source: Sourcer): HandIn[] {
  for (const [top, heads] of grid.slice(0, MOST_TITLE_ROWS).entries()) {
    // Microsoft Forms starts its export with an "ID" of its own, which numbers the responses.
    const idColumn = heads.map(isIdHead).lastIndexOf(true);
    const meant = idColumn < 0 ? [] : heads.map((head, column) => columnsMeant(textIn(head), column, lab));
    const columns = meant.filter(({ length }) => length === 1).flat();
    if (meant.every(({ length }) => length === 0)) continue;
    const doubts = meant.flatMap(([first, second]) =>
      first && second
        ? `it has the head ${quoted(first.symbol)}, which fits two topics. Write "${first.assignment.name}: ${first.symbol}".`
        : [],
    );
    const rows = grid.slice(top + 1).flatMap((row, index): HandIn | [] => {
      if (columns.every(({ column }) => isBlank(row[column]))) return [];
      const id = attempt(() => readId(row[idColumn], "its ID"));
      const found = typeof id === "string" ? { works: tableWorks(id, row, columns), problems: [] } : undefined;
      return {
        source: source(top + 1 + index),
        ...(found ?? { works: [], problems: ["it has answers, but no readable ID."] }),
      };
    });
    return doubts.length > 0 ? [{ source: source(top), works: [], problems: doubts }, ...rows] : rows;
  }
  return [];
}

/** Names a row of the grid, or without one the whole of it. */
export type Sourcer = (row?: number) => string;

/** In the order of their rows. None if the cells hold nothing of the kind. */
export function readHandIns(grid: Grid, lab: readonly Assignment[], source: Sourcer): HandIn[] {
  const isFound = ({ works, problems }: Found): boolean => works.length + problems.length > 0;
  const onWorksheets = readWorksheets(grid);
  if (isFound(onWorksheets)) return [{ source: source(), ...onWorksheets }];
  const rows = grid.map((row, index) => ({ source: source(index), ...readLines(row.map(textIn).join(" ")) }));
  const first = rows.findIndex(isFound);
  if (first < 0) return readAnswerTable(grid, lab, source);
  // The first filled row of a form's export is its heads. Any other without a line is someone's failed hand-in.
  const top = grid.findIndex((row) => !row.every(isBlank));
  return rows.flatMap((row, index) => {
    if (isFound(row)) return row;
    return index === top || grid[index]?.every(isBlank) ? [] : { ...row, problems: ["it has no hand-in line."] };
  });
}
