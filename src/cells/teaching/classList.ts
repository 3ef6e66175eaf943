import { invalid, quoted, shorten } from "../../core/errors";
import { figure } from "../../core/figures";
import type { Student } from "../../core/teaching/student";
import { type Cell, type Grid, isBlank } from "../values/cell";
import { readQuantity } from "../values/quantity";
import { isBlankRow, transpose } from "../tables/table";
import { vocabulary } from "../values/words";
import { LONGEST_VARIANT, readId, variantKey } from "./variant";

export const MOST_STUDENTS = 300;

/** Leaves room in a variant for the number that tells a repeated ID apart. */
const LONGEST_ID = LONGEST_VARIANT - 10;

/** The heads stand within this many rows of the top, below a title or a date. */
const MOST_TITLE_ROWS = 5;

const HEADS = vocabulary({
  id: `student id, id number, student number, student no, matriculation number, roll number, roll no, index, index number,
    variant, login, username, album, nr albumu, numer albumu, indeks, nr indeksu, numer indeksu, wariant, вариант,
    номер зачётки, зачётка, варіант, номер залікової, залікова книжка`,
  name: `names, student, students, student name, full name, first name, given name, last name, surname, family name, imię,
    imiona, nazwisko, imię i nazwisko, nazwisko i imię, studenci, фио, имя, фамилия, отчество, студент, студенты, піб,
    ім'я, прізвище, по батькові, студенти`,
  other: "no, nr, #, lp, №, № п/п, № з/п, group, grupa, группа, група, email, email address, adres email, почта, пошта",
});

export interface ClassList {
  readonly students: readonly Student[];
  /** The IDs that were there more than once, and were numbered so that each student has a task of their own. */
  readonly repeated: readonly string[];
}

interface Line {
  /** The row of the selection, from 1. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

interface Layout {
  readonly lines: readonly Line[];
  readonly nameColumns: readonly number[];
  readonly idColumn: number | undefined;
}

const hasDigit = (cell: Cell): boolean => typeof cell !== "object" && /\d/.test(String(cell));
const isAddress = (cell: Cell): boolean => typeof cell === "string" && cell.indexOf("@") > 0;
const headOf = (cell: Cell): string | undefined => (typeof cell === "string" ? HEADS.find(cell) : undefined);

export const isIdHead = (cell: Cell): boolean => headOf(cell) === "id";

/** One row is a list laid across if it has three or more cells of one kind. Otherwise it is one student. */
function downwards(grid: Grid): Grid {
  const cells = grid.length === 1 ? (grid[0] ?? []).filter((cell) => !isBlank(cell)) : [];
  return cells.length > 2 && new Set(cells.map(hasDigit)).size === 1 ? transpose(grid) : grid;
}

function layoutOf(all: readonly Line[]): Layout {
  // A column that says "student" in every row is no head.
  const isHead = (cell: Cell, column: number, row: number): boolean =>
    (headOf(cell) ?? "other") !== "other" && all.every(({ cells }, other) => other === row || cells[column] !== cell);
  const headRow = all
    .slice(0, MOST_TITLE_ROWS)
    .findIndex(({ cells }, row) => cells.some((cell, column) => isHead(cell, column, row)));
  const heads = all[headRow]?.cells.map(headOf) ?? [];
  const lines = all.slice(headRow + 1);
  const columns = transpose(lines.map(({ cells }) => cells)).flatMap((cells, place) => {
    const filled = cells.filter((cell) => !isBlank(cell));
    return filled.length > 0 ? [{ place, head: heads[place], filled }] : [];
  });
  const unknown = columns.filter(({ head, filled }) => head === undefined && !filled.every(isAddress));
  const headedNames = columns.filter(({ head }) => head === "name");
  const names = headedNames.length > 0 ? headedNames : unknown.filter(({ filled }) => !filled.every(hasDigit));
  // Neither a running number nor a group's code is an ID.
  const ids = unknown.filter(
    ({ filled }) =>
      filled.every(hasDigit) &&
      2 * new Set(filled).size > lines.length &&
      filled.some((cell) => !/^\d{1,3}\.?$/.test(String(cell))),
  );
  const id = columns.find(({ head }) => head === "id") ?? ids[0] ?? (names.length === 0 ? columns[0] : undefined);
  return { lines, nameColumns: names.map(({ place }) => place), idColumn: id?.place };
}

function studentOf({ number, cells }: Line, { nameColumns, idColumn }: Layout): Student[] {
  const textAt = (column: number): string =>
    isBlank(cells[column]) ? "" : readId(cells[column], `Row ${number} of the class list`).replace(/\s+/g, " ");
  const name = shorten(nameColumns.map(textAt).filter(Boolean).join(" "), LONGEST_ID);
  const id = idColumn === undefined ? "" : textAt(idColumn);
  if (id.length > LONGEST_ID) {
    throw invalid(`An ID must have at most ${LONGEST_ID} characters; row ${number} has ${quoted(id)}`);
  }
  return name + id === "" ? [] : [{ name, id: id || name }];
}

function toldApart(students: readonly Student[]): ClassList {
  const listed = new Set(students.map(({ id }) => variantKey(id)));
  const given = new Set<string>();
  const repeated = new Set<string>();
  const distinct = students.map((student) => {
    let { id } = student;
    for (let copy = 2; given.has(variantKey(id)) || (id !== student.id && listed.has(variantKey(id))); copy++) {
      repeated.add(student.id);
      id = `${student.id} (${copy})`;
    }
    given.add(variantKey(id));
    return { ...student, id };
  });
  return { students: distinct, repeated: [...repeated] };
}

/** A student in each row: a name, an ID or both, with or without heads. Without an ID, the name serves as one. */
export function readClassList(grid: Grid): ClassList {
  const lines = downwards(grid).flatMap((cells, row) => (isBlankRow(cells) ? [] : [{ number: row + 1, cells }]));
  const layout = layoutOf(lines);
  if (layout.lines.length > MOST_STUDENTS) {
    throw invalid(`A class has at most ${MOST_STUDENTS} students; the selection has ${figure(layout.lines.length)}`);
  }
  const students = layout.lines.flatMap((line) => studentOf(line, layout));
  if (students.length === 0) throw invalid("The selection holds no names or IDs. Select the class list in the sheet");
  return toldApart(students);
}

/** A class without a list: the IDs are 1, 2, 3 and so on. */
export function readClassSize(cell: Cell): ClassList {
  const label = "The number of students";
  const size = readQuantity(cell, "", label, { least: 1, most: MOST_STUDENTS });
  if (!Number.isInteger(size)) throw invalid(`${label} must be a whole number; got ${figure(size)}`);
  return { students: Array.from({ length: size }, (_, index) => ({ name: "", id: String(index + 1) })), repeated: [] };
}

/** One student's own ID, as typed into the pane. */
export function readStudent(text: string): Student {
  const id = readId(text, "Your ID").replace(/\s+/g, " ");
  if (id.length > LONGEST_VARIANT) throw invalid(`Your ID must have at most ${LONGEST_VARIANT} characters`);
  return { name: "", id };
}
