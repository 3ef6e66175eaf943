import { sheetNames } from "../sheets/sheetNames";
import { withFormulas, type FileBook } from "./book";
import { rewritten, withSheetsRenamed } from "./formulaText";

/** The workbook with sheet names that are valid and not yet taken. Its formulas follow. */
export function withFreeSheetNames(book: FileBook, taken: readonly string[] = []): FileBook {
  const wanted = book.sheets.map(({ name }) => name);
  const given = sheetNames(wanted, taken);
  if (given.every((name, index) => name === wanted[index])) return book;
  // Of two sheets with one name, a formula means the first.
  const names = new Map(wanted.map((name, index) => [name.toLowerCase(), given[index] ?? name] as const).reverse());
  const renamed = (formula: string): string => withSheetsRenamed(formula, names);
  return {
    ...book,
    sheets: book.sheets.map((sheet, index) => ({ ...withFormulas(sheet, renamed), name: given[index] ?? sheet.name })),
    names: book.names?.map((name) => ({ ...name, formula: renamed(name.formula) })),
  };
}

/** The workbook with other names in the place of those of its own scope that are taken. Its formulas follow. */
export function withFreeNames(book: FileBook, taken: readonly string[]): FileBook {
  const lower = (names: readonly { name: string }[] = []): string[] => names.map(({ name }) => name.toLowerCase());
  const busy = new Set(taken.map((name) => name.toLowerCase()));
  const used = new Set([...busy, ...lower(book.names), ...book.sheets.flatMap(({ names }) => lower(names))]);
  const given = new Map<string, string>();
  for (const { name } of book.names ?? []) {
    if (!busy.has(name.toLowerCase())) continue;
    let copy = 2;
    while (used.has(`${name}_${copy}`.toLowerCase())) copy++;
    given.set(name.toLowerCase(), `${name}_${copy}`);
  }
  if (given.size === 0) return book;
  // On a sheet that has a name of its own, a formula means that one.
  const renamer =
    (own: readonly string[]) =>
    (formula: string): string =>
      rewritten(formula, ({ kind, text }) =>
        kind === "name" && !own.includes(text.toLowerCase()) ? given.get(text.toLowerCase()) : undefined,
      );
  return {
    ...book,
    sheets: book.sheets.map((sheet) => withFormulas(sheet, renamer(lower(sheet.names)))),
    names: book.names?.map((each) => ({
      ...each,
      name: given.get(each.name.toLowerCase()) ?? each.name,
      formula: renamer([])(each.formula),
    })),
  };
}
