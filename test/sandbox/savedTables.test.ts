import ExcelJS from "exceljs";
import { readFile } from "../../src/files/readFile";
import type { FileSheets } from "../../src/files/reading";
import { table } from "../support/functions";
import { openUniver, type HeadlessSheets } from "../support/univer";
import { inCodePage } from "./codePages";

// Tables as people save them, through the file reader and real formulas.

const SPEC = "length=1200; mounting=2-1; life=20000";

let sheets: HeadlessSheets;
beforeAll(async () => (sheets = await openUniver()));
afterAll(() => sheets.close());

const lines = (...rows: string[]) => `${rows.join("\r\n")}\r\n`;
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

async function xlsx(...rows: ExcelJS.CellValue[][]): Promise<Buffer> {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("Table");
  sheet.addRows(rows);
  sheet.mergeCells("A1:C1");
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** The spill of a formula that reads whole columns of the file's sheet. */
async function resultOf(file: Buffer | Promise<Buffer>, formula: (columns: string) => string) {
  const { plans, warnings } = (await readFile("table.csv", await file)) as FileSheets;
  expect(warnings).toEqual([]);
  const [name] = await sheets.add(...plans);
  await sheets.type("Sheet1!A1", formula(`'${name}'!A:E`));
  expect(await sheets.errors("Sheet1")).toEqual([]);
  return sheets.values("Sheet1");
}

describe("a duty table gives the CHECK of the clean one", () => {
  const clean = [
    [8000, 100, 20],
    [4000, 500, 50],
    [1250, 1500, 30],
  ];

  test.each([
    ["symbols and commas", Buffer.from("F,n,t\n8000,100,20\n4000,500,50\n1250,1500,30")],
    [
      "Polish, in Windows-1250, with titles and a total",
      inCodePage(
        lines(
          "Cykl pracy osi X, frezarka",
          "",
          "Lp.;Siła [daN];Obroty [obr/min];Udział [%]",
          "1;800,0;100;20%",
          "2;400,0;500;50%",
          "3;125,0;1\u00a0500;30%",
          "Suma;;;100%",
        ),
        "windows-1250",
      ),
    ],
    [
      "Russian, in Windows-1251, with a row of units",
      inCodePage(
        lines("Осевая сила;Частота вращения;Доля времени", "кН;об/мин;%", "8;100;20", "4;500;50", "1,25;1500;30"),
        "windows-1251",
      ),
    ],
    [
      "Ukrainian, in UTF-16, with tabs and feeds",
      utf16(lines("Осьова сила, кН\tШвидкість подачі, м/хв\tЧас, с", "8\t1\t20", "4\t5\t50", "1,25\t15\t30")),
    ],
    [
      "points for thousands",
      Buffer.from(lines("Load;Speed;Time", "8.000,0;100;0,2", "4.000;500;0,5", "1.250;1.500;0,3")),
    ],
    ["laid out across", Buffer.from(lines("Load [kN];8,000;4,000;1,250", "Speed;100;500;1500", "Time;0,2;0,5;0,3"))],
    [
      "an .xlsx with a merged title, a formula and numbers as text",
      xlsx(
        ["Oś X"],
        ["Siła [N]", "Obroty", "Czas"],
        ["8.000,0", 100, 0.2],
        ["4.000", { formula: "B3*5", result: 500 }, 0.5],
        [1250, "1 500", 0.3],
      ),
    ],
  ])("%s", async (_, file) => {
    const checks = await resultOf(file, (duty) => `=BS.CHECK("4VNBK1 40x10",${duty},"${SPEC}")`);
    const expected = table("CHECK", "4VNBK1 40x10", clean, SPEC);
    expect(checks.map((row) => row[1])).toEqual(
      expected.map(([, value]) => (typeof value === "number" ? expect.closeTo(value, 4) : value)),
    );
  });
});

describe("a price list gives its prices in NUTS", () => {
  test.each([
    [
      "Polish, in Windows-1250",
      inCodePage(
        lines(
          "Cennik – ważny do 31.12",
          "",
          "Lp.;Nazwa;Cena netto",
          "1; 3VNBK3 40x10 ;1 234,50 zł",
          "2;OMB45 40x10;980,00 zł",
        ),
        "windows-1250",
      ),
    ],
    [
      "Russian, in Windows-1251, with Cyrillic letters in the names",
      inCodePage(lines("Наименование;Цена, руб.", "3VNBK3 40х10;1 234,50", "ОМВ45 40х10;980"), "windows-1251"),
    ],
    ["Ukrainian, in UTF-16", utf16(lines("Найменування\tЦіна, грн", "3VNBK3 40х10\t1234,5", "ОМВ45 40х10\t980"))],
    [
      "English, in Windows-1252",
      inCodePage(lines("Name,Price", '3VNBK3 40×10,"€1,234.50"', "OMB45 40×10,€980.00"), "windows-1252"),
    ],
    ["an .xlsx", xlsx(["Прайс-лист"], ["Наименование", "Цена"], ["3VNBK3 40x10", "1 234,50"], ["OMB45 40x10", 980])],
  ])("%s", async (_, file) => {
    expect(await resultOf(file, (list) => `=BS.NUTS("price>0","name, price",${list})`)).toEqual([
      [expect.any(String), expect.any(String)],
      ["3VNBK3 40x10", 1234.5],
      ["OMB45 4-40x10", 980],
    ]);
  });
});
