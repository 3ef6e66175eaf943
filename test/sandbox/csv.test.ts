import fc from "fast-check";
import Papa from "papaparse";
import { BallScrewError } from "../../src/core/errors";
import type { CsvChoices } from "../../src/files/csvChoices";
import { readFile } from "../../src/files/readFile";
import type { FileSheets, Question } from "../../src/files/reading";
import { inCodePage } from "./codePages";

const read = (content: string | Uint8Array, choices?: CsvChoices) =>
  readFile("Duty.csv", Buffer.from(content), choices);
const opened = async (...args: Parameters<typeof read>) => (await read(...args)) as FileSheets;
const cellsOf = async (...args: Parameters<typeof read>) => (await opened(...args)).plans[0]!.cells;

describe("encodings", () => {
  const polish = "Siła [daN];Obroty [obr/min];Udział [%]\n800;100;20\n";
  const utf16 = (text: string) => Buffer.from(text, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(polish)],
    ["UTF-8", Buffer.from(`\ufeff${polish}`)],
    ["UTF-16", utf16(`\ufeff${polish}`)],
    ["UTF-16", utf16(polish)],
    ["UTF-16 big-endian", utf16(`\ufeff${polish}`).swap16()],
    ["UTF-16 big-endian", utf16(polish).swap16()],
    ["Windows-1250 (Central European)", inCodePage(polish, "windows-1250")],
  ])("%s is read, and named", async (name, bytes) => {
    const { plans, notes } = await opened(bytes);
    expect(plans[0]).toMatchObject({
      name: "Duty",
      cells: [
        ["Siła [daN]", "Obroty [obr/min]", "Udział [%]"],
        [800, 100, 20],
      ],
    });
    expect(notes).toEqual([`Read as ${name}, separated by semicolons.`]);
  });

  test.each([
    ["windows-1250", "Prędkość"],
    ["windows-1250", "12 zł"],
    ["windows-1250", "Obciążenie średnie"],
    ["windows-1250", "Zatížení, otáčky"],
    ["iso-8859-2", "Obciążenie średnie"],
    ["windows-1251", "Сила, кН"],
    ["windows-1251", "ОМВ45 40х10"],
    ["windows-1251", "Ціна, грн"],
    ["windows-1251", "ЦЕНА"],
    ["windows-1251", "цена"],
    ["ibm866", "Сила, кН"],
    ["koi8-u", "Сила, кН"],
    ["x-mac-cyrillic", "Сила, кН"],
    ["windows-1252", "Größe Ø40×10"],
    ["windows-1252", "£12"],
    ["windows-1252", "Durée, 5 µm, 12 €"],
    ["windows-1252", "1 m³ à côté"],
    ["macintosh", "Größe für Maß"],
  ])("%s is told from the few letters in %j", async (encoding, text) => {
    expect(await cellsOf(inCodePage(`name;${text}\nx;1`, encoding))).toEqual([
      ["name", text],
      ["x", 1],
    ]);
  });

  test("a stray byte spoils one letter of a UTF-8 file, and is pointed out", async () => {
    const { plans, warnings } = await opened(Buffer.concat([Buffer.from("Сила;caf"), Buffer.from([0xe9])]));
    expect([plans[0]!.cells, warnings]).toEqual([
      [["Сила", "caf\ufffd"]],
      [expect.stringContaining("could not be read")],
    ]);
  });

  test("the user's choice overrules the guess", async () => {
    expect(await cellsOf(inCodePage("zł", "windows-1250"), { encoding: "windows-1252" })).toEqual([["z³"]]);
  });
});

describe("separators and shapes", () => {
  const table = [
    ["F", "n"],
    [8000.5, 100],
    [4000, 2.5],
  ];

  test.each([
    "F,n\n8000.5,100\n4000,2.5",
    "F;n\r\n8000,5;100\r\n4000;2,5\r\n",
    "F\tn\r8000,5\t100\r4000\t2,5\r\r\r",
    "F|n\n8 000,5|100\n4\u00a0000|2,5\x1a",
    "sep=;\nF;n\n8000,5;100\n4000;2,5",
    'F, n\n"8000,5", 100\n 4000 , "2,5" ',
    '"F";"n";;\n"8.000,5";"100";;\n"4.000";"2,5";;\n;;;',
    'F,n\n"8,000.5",100\n"4,000",2.5',
    '"F,n"\n"8000.5,100"\n"4000,2.5"',
    "F\0;n\n8000,5;100\n4000;2,5",
  ])("%j", async (text) => {
    expect(await cellsOf(text)).toEqual(table);
  });

  test.each([
    ["Duty, axis X\n\nF;n\n8000,5;100\n4000;2,5", "Duty, axis X"],
    ["Duty; axis X\n\nF,n\n8000.5,100\n4000,2.5", "Duty; axis X"],
  ])("a title does not decide the separator of %j", async (text, title) => {
    expect(await cellsOf(text)).toEqual([[title, null], [null, null], ...table]);
  });

  test("without a head row, decimal commas are still not separators", async () => {
    expect(await cellsOf("1,5;2,5\n3,5;4,5;6")).toEqual([
      [1.5, 2.5, null],
      [3.5, 4.5, 6],
    ]);
    expect(await cellsOf("8000,100,20\n4000,500,50")).toEqual([
      [8000, 100, 20],
      [4000, 500, 50],
    ]);
  });

  test("one column keeps its decimal commas", async () => {
    const { plans, notes } = await opened("Load\n1,5\n2\n3,25");
    expect([plans[0]!.cells, notes]).toEqual([[["Load"], [1.5], [2], [3.25]], ["Read as UTF-8, in one column."]]);
  });

  test("quotes hold separators and line ends, and an inch mark is no quote", async () => {
    expect(await cellsOf('a;b\n"x;\n""y""";3/8" nut')).toEqual([
      ["a", "b"],
      ['x;\n"y"', '3/8" nut'],
    ]);
  });

  test("a row that is longer than the heads is pointed out", async () => {
    for (const text of ["name,note\nA,x\nB,long, preloaded\nC,y", "name,price,note\nA,12.5,\nB,12,5,\nC,3,"]) {
      expect((await opened(text)).warnings).toEqual([
        expect.stringMatching(/^Look at row 3: more cells than the head/),
      ]);
    }
  });

  test.each(["Axis X\nBy: design;;date: 01.02.2026\nNo;F;n;t\n1;2;3;4", "F,n\n1,2,\n3,4,", "F\n1\n2", "1;2\n3;4"])(
    "no row of %j is too long",
    async (text) => expect((await opened(text)).warnings).toEqual([]),
  );

  test("whatever is written with a separator is read back", async () => {
    const word = fc.stringMatching(/^[a-z][a-z ,;"\n]{0,6}[a-z]$/).filter((text) => !/^(true|false)$/.test(text));
    const cell = fc.oneof(
      word,
      fc.integer({ min: -99_999, max: 99_999 }).map((cents) => cents / 100),
    );
    const rows = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(rows, fc.constantFrom(",", ";", "\t"), async (body, delimiter) => {
        const whole = [["name", "load", "speed"], ...body];
        const local = (value: unknown) =>
          typeof value === "number" && delimiter !== "," ? `${value}`.replace(".", ",") : value;
        expect(
          await cellsOf(
            Papa.unparse(
              whole.map((row) => row.map(local)),
              { delimiter },
            ),
          ),
        ).toEqual(whole);
      }),
    );
  });
});

describe("values", () => {
  test("only plain numbers become numbers", async () => {
    const texts = [
      "2-1",
      "007",
      "40x10",
      "1E3",
      "01.02.2026",
      "1/2",
      "12:30",
      "20%",
      "=1+1",
      "+48 22",
      "TRUE",
      "#N/A",
      "(5)",
    ];
    const more = ["12345678901234567", "7,4 kN", "1,2,3", "3+3"];
    expect(await cellsOf([...texts, ...more].join(";"))).toEqual([[...texts, ...more]]);
    expect(await cellsOf('0;-0,5;−3;1,5E-03;1 234,50;0,125;="007"')).toEqual([
      [0, -0.5, -3, 0.0015, 1234.5, 0.125, "007"],
    ]);
  });

  test.each([
    ["a;b\nx;1.500", '"1.500" in B2'],
    ["a;b\nx;1,500", '"1,500" in B2'],
    ["a;b\nx;1.500 zł", '"1.500 zł" in B2'],
    ["a;b\n2,5;1.500", '"1.500" in B2'],
    ['a,b\nx,"1,500"', '"1,500" in B2'],
    ["a;b\n1.1;1.500", '"1.500" in B2'],
    ["a,b\nx,1.500", '"1.500" in B2'],
    ["a;b\nx;1.500,-", '"1.500,-" in B2'],
    ["a;b\nRev 1.2;€1.500", '"€1.500" in B2'],
  ])("%j has two readings, so the user is asked", async (text, where) => {
    const { question, answers } = (await read(text)) as Question;
    expect(question).toContain(`${where} could be 1500 or 1.5`);
    const readings = [...answers.values()].map(async (decimalMark) => (await cellsOf(text, { decimalMark }))[1]![1]);
    const amounts = (await Promise.all(readings)).map((cell) => Number(String(cell).replace(/[^\d.]/g, "")));
    expect(amounts).toEqual([1500, 1.5]);
  });

  test.each([
    ["a;b\n2,5;3,175", 3.175],
    ["a;b\nx;3.175\ny;2.5", 3.175],
    ["a,b\n2.5,3.175", 3.175],
    ["a;b\n1.234,50;3.175", 3175],
    ["a;b\n2,5;3,175 mm", "3.175 mm"],
  ])("in %j the other numbers settle it, and a note says how", async (text, value) => {
    const { plans, notes } = await opened(text);
    expect(plans[0]!.cells[1]![1]).toBe(value);
    expect(notes[1]).toContain(`in B2 was read as ${value}`);
  });
});

describe("refusals", () => {
  test.each([
    ["nothing", " \n;;\n", "it is empty"],
    ["an open quote", 'a;b\n1;2\n"x;3\n4;5', "row 3 has a quotation mark"],
    ["a number cut at its comma", "name,price\nA,12.5\nB,1,234.50", "row 3 has more cells than the head row"],
    ["a picture", Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0]), "neither an .xlsx workbook nor text"],
    ["an .xls", Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0xa1]), "old .xls file"],
    ["a web page", "<html><table>", "not a table"],
    ["too many bytes", Buffer.alloc(10_000_001, "1"), "larger than 10 MB"],
    ["too many cells", "1;2;3;4\n".repeat(50_001), "more than 200 000 filled cells"],
    ["too wide a span", `${";".repeat(9999)}x\n${"x\n".repeat(300)}`, "span more than 2 000 000 cells"],
  ])("%s", async (_, content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  test("any bytes give a rectangle of finite values, a question or our own error", async () => {
    const tableLike = fc.string({ unit: fc.constantFrom(...'0159,.;"\t\n -e%ł') }).map((text) => Buffer.from(text));
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.uint8Array(), tableLike), async (bytes) => {
        const outcome = await read(bytes).catch((error: unknown) => expect(error).toBeInstanceOf(BallScrewError));
        if (!outcome || "question" in outcome) return;
        const { cells } = outcome.plans[0]!;
        expect(new Set(cells.map((row) => row.length)).size).toBe(1);
        expect(cells.flat().filter((cell) => typeof cell === "number" && !Number.isFinite(cell))).toEqual([]);
      }),
    );
  });
});
