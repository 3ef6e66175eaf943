import ExcelJS from "exceljs";
import { type SandboxPage, type SandboxSite, startSandbox } from "../support/browser";

/** Thirty screws with one nut, of 600 to 1180 mm, two of each. */
const LENGTHS = Array.from({ length: 30 }, (_, line) => 600 + 20 * line);
const codeOf = (length: number) => `3VNBK3-40x10x${length}x${length - 200}x3`;
const LIST = [
  "Lp.;Nazwa;Rysunek;Ilość",
  ...LENGTHS.map((length, line) => `${line + 1};Śruba kulowa ${codeOf(length)};R-${line};2`),
];

let site: SandboxSite;
let sandbox: SandboxPage;
beforeAll(async () => {
  site = await startSandbox();
  sandbox = await site.open();
});
afterAll(() => site.close());

const view = () => sandbox.pane.getByRole("tabpanel", { name: "Compare" });
const press = (name: string) => view().getByRole("button", { name, exact: true }).click();
const rowOf = async (sheet: string, text: string) =>
  (await sandbox.values(sheet)).findIndex((row) => row.includes(text)) + 1;

async function openPurchase() {
  await sandbox.pane.getByRole("tab", { name: "Compare", exact: true }).click();
  await view().getByRole("tab", { name: "Parts list and offers" }).click();
}

async function addSheet(button: string, name: string) {
  await press(button);
  await sandbox.pane.getByText(`Added the sheet “${name}”.`).waitFor();
  return sandbox.values(name);
}

/** The enquiry as it is downloaded, filled in. `fill` gets the row of each line by its number. */
async function answered(name: string, currency: string, fill: (line: (number: number) => ExcelJS.Row) => void) {
  const book = await sandbox.downloadXlsx();
  const sheet = book.getWorksheet(`Enquiry ${name}`)!;
  for (const other of book.worksheets) if (other !== sheet) book.removeWorksheet(other.id);
  const first = sheet.getColumn(1).values.indexOf(1);
  expect(sheet.getCell(first - 2, 1).text).toMatch(/^(Please fill in|Prosimy wpisać)/);
  expect(sheet.getCell(first, 4).fill).toMatchObject({ pattern: "solid" });
  sheet.getCell(first - 3, 3).value = currency;
  fill((number) => sheet.getRow(first + number - 1));
  return {
    name: `${name}.xlsx`,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(await book.xlsx.writeBuffer()),
  };
}

it("takes a buyer from a parts list to two enquiries and a decision, which turns with the rate", async () => {
  await sandbox.openFile("Lista.csv", LIST.join("\n"));
  await openPurchase();
  await sandbox.select("Lista!A1");
  await press("Use the selected list");
  await view().getByText("Lines with a screw: 30. Pieces: 60.", { exact: false }).waitFor();
  const check = await addSheet("Check the list", "Parts list check");
  expect(check.filter((row) => row[1] === "ok").map((row) => row.slice(3, 6))).toEqual(
    LENGTHS.map((_, line) => [line + 1, `R-${line}`, 2]),
  );

  const details = view().getByRole("region", { name: "2. Enquiries" });
  await details.getByText("Your details for the enquiry").click();
  await details.getByLabel("Company").fill("Obrabiarki sp. z o.o.");
  await details.getByLabel("Language for AVIA").selectOption("Polish");
  expect((await addSheet("Enquiry to AVIA", "Enquiry AVIA")).flat()).toEqual(
    expect.arrayContaining(["Zamawiający", "Obrabiarki sp. z o.o.", ...LENGTHS.map(codeOf)]),
  );
  await addSheet("Enquiry to MICRON", "Enquiry MICRON");

  // AVIA asks 2000 zł a screw. Its line 1 costs 1500 from two pieces, and its line 2 only from ten.
  const avia = await answered("AVIA", "zł", (line) => {
    LENGTHS.forEach((_, index) => Object.assign(line(index + 1).getCell(4), { value: "2 000,00" }));
    line(1).getCell(5).value = 1;
    line(31).getCell(4).value = 400;
    line(33).values = [1, null, null, 1500, 2];
    line(34).values = [2, null, null, 1500, 10];
  });
  // MICRON asks 450 € a screw, and offers line 30 with a left hand for next to nothing.
  const micron = await answered("MICRON", "EUR", (line) => {
    LENGTHS.forEach((_, index) => Object.assign(line(index + 1).getCell(4), { value: 450 }));
    line(30).values = [30, line(30).getCell(2).text.replace("R1", "L1"), 2, 10, null, "8 weeks"];
    line(31).getCell(4).value = 250;
  });
  await view().locator('input[type="file"]').setInputFiles([avia, micron]);
  await view().getByText("FOP AVIA. Prices of screws: 32. Extras: 1.").waitFor();
  await view().getByText("MICRON. Prices of screws: 30. Extras: 1.").waitFor();
  expect(await sandbox.seriousFindings()).toEqual([]);

  await press("Add the decision");
  await sandbox.pane.getByText("Added 3 sheets.").waitFor();
  const advice = async () => String(await sandbox.cell("Decision!A2")).replaceAll("\u00a0", " ");
  expect(await advice()).toBe("No decision: no rate for EUR.");

  // All from AVIA: 3000 + 29 × 4000 + 400 = 119 400.
  // At 4.20, MICRON's 28 lines cost 28 × 900 × 4.2 + 250 × 4.2 = 106 890, and AVIA's two 7400.
  const rate = `Decision!B${await rowOf("Decision", "EUR")}`;
  await sandbox.type(rate, "4.2");
  expect(await advice()).toBe(
    "Buy 2 items from FOP AVIA and 28 items from MICRON for 114 290.00 PLN, 5 110.00 PLN less than all from FOP AVIA.",
  );
  const decision = await sandbox.values("Decision");
  expect(decision.find(([name]) => name === "MICRON")!.slice(1, 5)).toEqual(["29 of 30", 109_620, 1050, ""]);
  expect(decision.find(([code]) => code === codeOf(1180))!.slice(2, 11)).toEqual([
    ...["FOP AVIA", 4000, "exact", 4000, ""],
    ...["differs", 84, "8 weeks", "MICRON: left hand, not right."],
  ]);

  // At 4.42 each of MICRON's lines is still 22 zł cheaper, but 28 × 22 does not pay its transport of 1105.
  await sandbox.type(rate, "4.42");
  expect(await advice()).toBe("Buy 30 items from FOP AVIA for 119 400.00 PLN.");

  await sandbox.reload();
  await openPurchase();
  await view().getByText("MICRON. Prices of screws: 30. Extras: 1.").waitFor();
  expect(await details.getByLabel("Company").inputValue()).toBe("Obrabiarki sp. z o.o.");
  expect(sandbox.problems).toEqual([]);
});
