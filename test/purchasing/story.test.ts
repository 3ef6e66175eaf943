import type ExcelJS from "exceljs";
import { CAUTIONS } from "../../src/sheets/purchasing/cautions";
import { type SandboxPage, type SandboxSite, startSandbox } from "../support/browser";

const AVIA = "3VNBK3-40x10x1000x800x3";
const MICRON = "OMB50 4+4B2-40x10R1-1000x800-00-P3";

let site: SandboxSite;
let sandbox: SandboxPage;
beforeAll(async () => {
  site = await startSandbox();
});
afterAll(() => site.close());
afterEach(async () => {
  const { problems } = sandbox;
  await sandbox.close();
  expect(problems).toEqual([]);
});

const view = () => sandbox.pane.getByRole("tabpanel", { name: "Compare" });
const press = (name: string) => view().getByRole("button", { name, exact: true }).click();
const open = (name: string) => sandbox.pane.getByRole("tab", { name, exact: true }).click();
const compared = () =>
  view().getByRole("region", { name: "Nuts compared" }).locator("li > div:first-child > span").allInnerTexts();

async function paste(text: string) {
  await view().getByLabel("Order code or name").fill(text);
  await view().getByLabel("Order code or name").press("Enter");
}

async function addSheet(button: string, name: string) {
  await press(button);
  await sandbox.pane.getByText(`Added the sheet “${name}”.`).waitFor();
  return sandbox.values(name);
}

function rowsOf(sheet: ExcelJS.Worksheet) {
  const rows: Record<string, ExcelJS.Row> = {};
  sheet.eachRow((row) => (rows[row.getCell(1).text] = row));
  return rows;
}

it("takes a buyer from AVIA's code on a drawing to an enquiry to MICRON", async () => {
  sandbox = await site.open();
  await sandbox.openFile("Offers.csv", "Oznaczenie;Cena [zł];Termin\n3VNBK3 40x10;1 234,50;21\nOMB50 40x10;990;45\n");
  await open("Compare");

  // What bolts in?
  await paste("3 VNB K3 40x10 x 1000 x 800 x 3");
  const best = view().getByRole("region", { name: "Equivalents of 3VNBK3 40x10" }).getByRole("listitem").first();
  expect(await best.innerText()).toMatch(/OMB50 4\+4-40x10\s+Add\s+drop-in.*5 mm longer, which costs stroke/s);
  await press("Add equivalent OMB50 4+4-40x10");

  // A supplier's code keeps its own terms, and the drawing's stay.
  await paste("OMB45 4B2-40x10L1-1600x1400-00-P5");
  const chosen = view().getByRole("region", { name: "Nuts compared" });
  expect(await chosen.innerText()).toMatch(
    /3VNBK3-40x10x1000x800x3.*another screw.*left hand, not right; length 1600, not 1000; thread length 1400, not 800; class 5, not 3/s,
  );
  await press("Take the first one’s terms for OMB45 4-40x10");
  await chosen.getByText("drop-in, backlash").waitFor();
  await press("Remove OMB45 4-40x10");

  // Is it as strong?
  // RATING(40, 10, 6, 3) is 37 722 × 0.75^0.86 = 29 454 N.
  const ratings = view().getByRole("group", { name: "Ratings on one basis" });
  expect(await ratings.getByRole("row", { name: /^C ratio/ }).innerText()).toMatch(/1\.05\s+≈/);
  const figures = view().getByRole("group", { name: "Main figures" });
  const weights = (name: RegExp) =>
    figures
      .getByRole("row", { name })
      .getByRole("cell")
      .evaluateAll((cells) => cells.slice(1).map((cell) => `${cell.textContent} ${getComputedStyle(cell).fontWeight}`));
  expect(await weights(/Dynamic rating/)).toEqual(["31\u00a0000 400", "54\u00a0000 600"]);
  expect(await weights(/Flange holes/)).toEqual(["8 400", "≈\u00a08 400"]);
  for (const caution of CAUTIONS) expect(await view().innerText()).toContain(caution);
  const outlines = await view()
    .getByRole("img", { name: /Outlines to scale/ })
    .locator("polygon")
    .evaluateAll((shapes) =>
      shapes.map((shape) => (shape as SVGPolygonElement).getBBox()).map(({ width, height }) => width / height),
    );
  expect(outlines).toEqual([expect.closeTo(137 / 93, 3), expect.closeTo(142 / 93, 3)]);

  // What does it cost?
  await sandbox.select("Offers!A1:C3");
  await press("Use the selected range");
  await view().getByText("2, in PLN").waitFor();
  await view().getByLabel("Quantity").fill("4");
  const offer = await view().getByRole("group", { name: "Order of OMB50 4+4-40x10" }).innerText();
  expect(offer).toContain("= 3\u00a0960.00 PLN: a price for the nut, whatever the length");
  const comparison = await addSheet("Add the comparison sheet", "Comparison");
  expect(comparison.find(([label]) => label === "Total")!.slice(1, 3)).toEqual([4938, 3960]);

  // What exactly do I order?
  expect(offer).toContain(MICRON);
  await view().getByText("Your details for the enquiry").click();
  await view().getByLabel("Note to the maker").fill("=1+1, urgent");
  await addSheet("Enquiry to MICRON", "Enquiry MICRON");
  await addSheet("Enquiry to AVIA", "Enquiry AVIA");
  expect(await sandbox.seriousFindings()).toEqual([]);

  const file = await sandbox.downloadXlsx();
  const enquiry = file.getWorksheet("Enquiry MICRON")!;
  const rows = rowsOf(enquiry);
  expect([2, 3].map((column) => rows["1"]!.getCell(column).value)).toEqual([MICRON, 4]);
  const entries = ["Accuracy class", "Note", "Ground or rolled"].map((label) => rows[label]!.getCell(3).value);
  expect(entries).toEqual(["P3", "=1+1, urgent", null]);
  expect(rows["Ground or rolled"]!.getCell(7).value).toBe("to fill in");
  expect(enquiry.pageSetup).toMatchObject({ fitToPage: true, fitToWidth: 1 });
  expect(rowsOf(file.getWorksheet("Enquiry AVIA")!)["1"]!.getCell(2).value).toBe(AVIA);

  // The nuts compared are kept with the file.
  await sandbox.reload();
  await open("Compare");
  await view().getByText(MICRON).waitFor();
  expect(await compared()).toEqual(["3VNBK3 40x10", "OMB50 4+4-40x10"]);
});

it("explains bad input and loses nothing, in the dark theme", async () => {
  sandbox = await site.open({ dark: true });
  await sandbox.openFile(
    "List.csv",
    `Prices;\n;\nname;price\n${AVIA};100\nOMB45 40x10;ask\n3VNBK3 40x10;200\nSFU1605;5\n`,
  );
  await open("Compare");
  await paste("SFU1605");
  await view()
    .getByText(/nearest 16x5 rows/)
    .waitFor();
  expect(await view().getByLabel("Order code or name").inputValue()).toBe("SFU1605");
  await paste("VNBK3-40x10Lx1000x800x3");
  await press("4VNBK3 40x10");
  await view().getByText("4VNBK3-40x10Lx1000x800x3").first().waitFor();
  await paste("OMB45 40x10; OMB40 40x10; OMB22 40x10; OMB25 40x10; OMB10 40x10");
  await paste("OMB50 40x10");
  await view()
    .getByText(/At most 6 nuts/)
    .waitFor();
  await press("Make first: OMB45 4-40x10");
  await press("Remove OMB22 5-40x10");
  expect(await compared()).toEqual([
    "OMB45 4-40x10",
    "4VNBK3 40x10",
    "OMB40 4-40x10",
    "OMB25 40x10",
    "OMB10 3+3-40x10",
  ]);

  await view().getByLabel("Class").selectOption("T5");
  await view().getByText("class must be 1, 3 or 5 for AVIA; got T5").waitFor();
  await view().getByLabel("Screw length").fill("1,200");
  await view()
    .getByText(/could be 1200 or 1.2/)
    .waitFor();
  expect(await view().getByRole("button", { name: "Enquiry to MICRON" }).first().isDisabled()).toBe(true);

  await sandbox.select("List!A3:B7");
  await press("Use the selected range");
  await view()
    .getByText(/List!A3:B7 is not used/)
    .waitFor();
  expect(await view().innerText()).toMatch(/Row 5: price .*Row 6: .* already in row 4.*Row 7: "SFU1605"/s);
  expect(await sandbox.seriousFindings()).toEqual([]);

  await open("Parts list and offers");
  await press("Use the selected list");
  await view()
    .getByText(/Row 7: code "SFU1605"/)
    .waitFor();
  const parts = await addSheet("Check the list", "Parts list check");
  expect(parts.slice(2, 6).map((row) => row[1])).toEqual(["ok", "ok", "ok", "bad code"]);
});

it("takes nuts from the Catalogue view, one after another", async () => {
  sandbox = await site.open();
  const catalogue = sandbox.pane.getByRole("tabpanel", { name: "Catalogue" });
  for (const name of ["3VNBK3 40x10", "OMB45 4-40x10"]) {
    await open("Catalogue");
    await catalogue.getByRole("searchbox").fill(name);
    await catalogue
      .getByRole("button", { name: new RegExp(name) })
      .first()
      .click();
    await catalogue.getByRole("button", { name: "Compare", exact: true }).click();
    await view()
      .getByRole("button", { name: `Remove ${name}` })
      .waitFor();
  }
  expect(await compared()).toEqual(["3VNBK3 40x10", "OMB45 4-40x10"]);

  // The nut that is already the chosen one comes in again.
  await press("Remove OMB45 4-40x10");
  await open("Catalogue");
  await catalogue.getByRole("button", { name: "Compare", exact: true }).click();
  await view().getByRole("button", { name: "Remove OMB45 4-40x10" }).waitFor();
});

it("checks each nut in the Select view's axis, and puts its duty into the enquiry unless told not to", async () => {
  sandbox = await site.open();
  await open("Select");
  await open("Compare");
  await paste("OMB50 40x10");
  await view()
    .getByText(/Describe your axis in Select/)
    .waitFor();
  await open("Select");
  await sandbox.pane.getByRole("textbox", { name: "Mass" }).fill("400 kg");
  await open("Compare");
  await paste("3VNBK1 16x5; OMB25 40x10");
  const offer = (name: string) => view().getByRole("group", { name: `Order of ${name}` });
  await offer("3VNBK1 16x5")
    .getByText(/Fails in your axis: life/)
    .waitFor();
  await offer("OMB25 40x10")
    .getByText(/Cannot be checked in your axis: life/)
    .waitFor();
  expect(await sandbox.seriousFindings()).toEqual([]);
  const labels = async (sheet: string) => (await addSheet("Enquiry to AVIA", sheet)).map(([label]) => label);
  expect(await labels("Enquiry AVIA")).toContain("out, speeding up");

  // The milling table has a span of 1100 mm and a stroke of 800 mm.
  await view().getByLabel("Thread length").fill("900");
  await offer("OMB50 4+4-40x10")
    .getByText(/need 942 mm of thread/)
    .waitFor();
  await view().getByLabel("Screw length").fill("1000");
  await view()
    .getByText(/so the axis is left out/)
    .waitFor();
  expect(await labels("Enquiry AVIA (2)")).not.toContain("out, speeding up");
  await view().getByLabel("Screw length").fill("1200");
  await view()
    .getByLabel(/Use the axis from Select/)
    .uncheck();
  expect(await labels("Enquiry AVIA (3)")).not.toContain("out, speeding up");
});
