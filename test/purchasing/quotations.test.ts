import type { Grid } from "../../src/cells/values/cell";
import { failure, records, table } from "../support/functions";

const AVIA = "3VNBK3-40x10x1000x800x3";
const MICRON = "OMB50 4+4B2-40x10R1-1000x800-00-P3";

/** A slash parts rows and ¦ parts cells; a bare number is a number. */
function grid(text: string): Grid {
  const rows = text.split(" / ").map((row) => row.split("¦").map((cell) => cell.trim()));
  const width = Math.max(...rows.map(({ length }) => length));
  return rows.map((row) =>
    Array.from({ length: width }, (_, column) =>
      /^-?\d+(\.\d\d?)?$/.test(row[column] ?? "") ? Number(row[column]) : row[column] || null,
    ),
  );
}

/** Each line without its empty cells. What is written out must read the same a second time. */
function lines(text: string) {
  const read = table("QUOTATION", grid(text));
  expect(table("QUOTATION", read)).toEqual(read);
  return read.slice(1).map((row) => row.filter((cell) => cell !== ""));
}

it.each([
  [
    "a Polish offer with tax, totals and transport",
    `Oferta 12-2026 / Dostawca: ¦ Śrubpol / Lp. ¦ Nazwa towaru ¦ Ilość ¦ j.m. ¦ Cena netto [zł] ¦ Wartość netto ¦ VAT ¦ Wartość brutto ¦ Termin [tyg.] / 1 ¦ Śruba kulowa ${AVIA} ¦ 4 ¦ szt. ¦ 2 100,00 ¦ 8 400,00 ¦ 23% ¦ 10 332,00 ¦ 6 / 2 ¦ Opakowanie ¦ 4 ¦ szt. ¦ 25 ¦ 100 / ¦ Razem ¦ ¦ ¦ ¦ 8500 / ¦ VAT 23% ¦ ¦ ¦ ¦ 1955`,
    [
      ["Śrubpol", AVIA, 2100, "PLN", 4, "6 tyg"],
      ["Śrubpol", "Opakowanie", 100, "PLN"],
    ],
  ],
  [
    "a Ukrainian one with a net and a gross price",
    `№ ¦ Найменування ¦ Кількість ¦ Ціна без ПДВ, грн ¦ Ціна з ПДВ, грн / 1 ¦ ${MICRON} ¦ 2 ¦ 20000 ¦ 24000`,
    [["MICRON", MICRON, 20_000, "UAH", 2]],
  ],
  [
    "a line's price beside the unit price",
    `code ¦ qty ¦ unit price ¦ price / ${AVIA} ¦ 4 ¦ 300 ¦ 1200`,
    [["AVIA", AVIA, 300, 4]],
  ],
  ["totals alone", `code ¦ qty ¦ total [EUR] / ${AVIA} ¦ 4 ¦ 1200`, [["AVIA", AVIA, 300, "EUR", 4]]],
  [
    "a discount",
    `code ¦ price ¦ discount / ${AVIA} ¦ 2000 ¦ 5 % / ${MICRON} ¦ 1000 ¦ 0.1`,
    [
      ["AVIA", AVIA, 1900],
      ["MICRON", MICRON, 900],
    ],
  ],
  [
    "a discount that is already taken off",
    `kod ¦ cena ¦ rabat % ¦ cena po rabacie / ${AVIA} ¦ 2000 ¦ 5 ¦ 1900`,
    [["AVIA", AVIA, 1900]],
  ],
  [
    "a rebate",
    `code ¦ price / ${AVIA} ¦ 2000 / Rabat 5% ¦ 100`,
    [
      ["AVIA", AVIA, 2000],
      ["AVIA", "Rabat 5%", -100],
    ],
  ],
  [
    "breaks under their code",
    `code ¦ from qty ¦ price / ${AVIA} ¦ 1-4 ¦ 2100 / ¦ 5+ ¦ 1900`,
    [
      ["AVIA", AVIA, 2100, 1],
      ["AVIA", AVIA, 1900, 5],
    ],
  ],
  [
    "breaks side by side",
    `code ¦ price 1-4 pcs [EUR] ¦ price from 5 pcs [EUR] / ${AVIA} ¦ 500 ¦ 450`,
    [
      ["AVIA", AVIA, 500, "EUR", 1],
      ["AVIA", AVIA, 450, "EUR", 5],
    ],
  ],
  [
    "sections with a currency each",
    `code ¦ price / AVIA, prices in PLN / ${AVIA} ¦ 1300 / MICRON, prices in EUR / ${MICRON} ¦ 500 / Transport ¦ 80`,
    [
      ["AVIA", AVIA, 1300, "PLN"],
      ["MICRON", MICRON, 500, "EUR"],
      ["MICRON", "Transport", 80, "EUR"],
    ],
  ],
  ["a currency in a footnote", `code ¦ price / ${AVIA} ¦ 500 / All prices in EUR, net.`, [["AVIA", AVIA, 500, "EUR"]]],
  ["a company that is no currency", `Euro Parts Ltd / code ¦ price / ${AVIA} ¦ 500`, [["AVIA", AVIA, 500]]],
  [
    "the offered code beside ours",
    `your code ¦ offered code ¦ price / ${AVIA} ¦ ${MICRON} ¦ 500`,
    [["MICRON", MICRON, 500]],
  ],
  [
    "work on a screw, which is not its price",
    `name ¦ price / Obróbka końcówek ${AVIA} ¦ 200 / Transport ¦ included`,
    [["supplier", `Obróbka końcówek ${AVIA}`, 200]],
  ],
  [
    "no heads",
    `Works ¦ ${AVIA} ¦ 500 ¦ € / WORKS ¦ Transport ¦ 50 ¦ EUR`,
    [
      ["Works", AVIA, 500, "EUR"],
      ["Works", "Transport", 50, "EUR"],
    ],
  ],
  ["a date of delivery", `code ¦ price ¦ delivery / ${AVIA} ¦ 500 ¦ 46023`, [["AVIA", AVIA, 500, "2026-01-01"]]],
  [
    "blanks as 0",
    `supplier ¦ code ¦ price ¦ currency ¦ min quantity / A ¦ ${AVIA} ¦ 5 ¦ 0 ¦ 0 / 0 ¦ 0 ¦ 0 ¦ 0 ¦ 0`,
    [["A", AVIA, 5]],
  ],
])("reads %s", (_, text, expected) => {
  expect(lines(text)).toEqual(expected);
});

it.each([
  [`code ¦ price ¦ remarks / ${AVIA} ¦ 5 ¦ left hand only`, 'says "left"'],
  [`code ¦ price ¦ hand / ${AVIA} ¦ 5 ¦ L`, 'says "left"'],
  [`code ¦ price ¦ class / ${AVIA} ¦ 5 ¦ 5`, 'says "class 5"'],
  [`code ¦ price ¦ Length (mm) / ${AVIA} ¦ 5 ¦ 1200`, 'says "length 1200"'],
  [`code ¦ description ¦ price / ${AVIA} ¦ ${MICRON} ¦ 5`, "two codes"],
  [`code ¦ price ¦ unit / ${AVIA} ¦ 5 ¦ m`, "the price of a piece"],
  [`code ¦ price ¦ currency / ${AVIA} ¦ 5 zł ¦ EUR`, "in PLN, but its currency is EUR"],
  [`code ¦ qty ¦ price ¦ total / ${AVIA} ¦ 4 ¦ 300 ¦ 1000`, "is not the line's total"],
  [`code ¦ price / ${AVIA} ¦ 1.234`, "could be 1234 or 1.234"],
  [`code ¦ price / ${AVIA} ¦ on request`, '"on request"'],
  ["code ¦ price / Transport ¦ at cost", '"at cost"'],
  ["code ¦ price / Discount ¦ 0.05", "not a percentage"],
  ["code ¦ price / Śruba kulowa 40x10 L=1000 ¦ 900", "not in these catalogues"],
  ["code ¦ price / ¦ 900", "a price without a code"],
])("keeps %s as a line that is not read", (text, problem) => {
  expect(lines(text).map((line) => line.at(-1))).toEqual([expect.stringContaining(problem)]);
});

it.each([
  [`code ¦ price per metre / ${AVIA} ¦ 5`, "for one piece"],
  [`code ¦ Cena za 100 szt. / ${AVIA} ¦ 5`, "for one piece"],
  [`Prices in thousands of PLN / code ¦ price / ${AVIA} ¦ 5`, "for one piece"],
  [`code ¦ Cena brutto / ${AVIA} ¦ 5`, "net prices are compared"],
  [`code ¦ price / ${AVIA} ¦ 5 / Prices incl. VAT`, "net prices are compared"],
  [`code ¦ price PLN ¦ price EUR / ${AVIA} ¦ 5 ¦ 1`, "rename"],
  [`code ¦ price ¦ surcharge / ${AVIA} ¦ 5 ¦ 1`, "may add to the prices"],
  [`code ¦ price ¦ end machining / ${AVIA} ¦ 5 ¦ 1`, "may add to the prices"],
  [`${AVIA} ¦ 5`, "needs a head row"],
])("refuses %s", (text, message) => {
  expect(failure("QUOTATION", grid(text))).toContain(message);
});

it("takes a supplier and a currency for the lines that name none", () => {
  const read = records("QUOTATION", grid(`code ¦ price / ${AVIA} ¦ 5 / ${MICRON} ¦ 5 €`), "Dealer", "zł");
  expect(read.map(({ supplier, currency }) => [supplier, currency])).toEqual([
    ["Dealer", "PLN"],
    ["Dealer", "EUR"],
  ]);
});
