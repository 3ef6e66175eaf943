import ExcelJS from "exceljs";

async function opened(bytes: Uint8Array) {
  const book = await new ExcelJS.Workbook().xlsx.load(Buffer.from(bytes) as never);
  return { book, sheet: book.worksheets[0] };
}

/** A student's file as another program saves it, with a list of answers for each topic and nothing recalculated. */
export async function filledIn(bytes: Uint8Array, topics: unknown[][]): Promise<Uint8Array> {
  const { book, sheet } = await opened(bytes);
  const left = [...topics];
  sheet.eachRow((row, number) => {
    if (row.getCell(1).value !== "Find") return;
    left.shift()?.forEach((answer, place) => (sheet.getCell(number + 1 + place, 5).value = answer as never));
  });
  return new Uint8Array(await book.xlsx.writeBuffer());
}

/** The numbers that a student's file gives, by symbol. */
export async function givensIn(bytes: Uint8Array): Promise<Record<string, number>> {
  const givens = {};
  (await opened(bytes)).sheet.eachRow((row) => {
    if (typeof row.getCell(5).value === "number") givens[row.getCell(1).text] = row.getCell(5).value;
  });
  return givens;
}

/** What the pane gets for a file that is dropped on it. */
export function dropped(name: string, content: Uint8Array | string, lastModified = 0) {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content);
  return { name, size: bytes.length, lastModified, arrayBuffer: async () => bytes.buffer };
}
