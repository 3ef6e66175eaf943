import type { Browser } from "playwright-core";
import { SHEET_ROWS } from "../../src/sheets/workbook";
import { VIEWS } from "../../src/taskpane/shell/PaneContext";
import { launchBrowser } from "../support/browser";
import { openPane } from "../support/office/page";

const NUT = "3VNBK3 40x10";

let browser: Browser;
let pane: Awaited<ReturnType<typeof openPane>>;

beforeAll(async () => (browser = await launchBrowser()));
beforeEach(async () => (pane = await openPane(browser)));
afterEach(async () => {
  await pane.page.context().close();
  expect(pane.problems).toEqual([]);
});
afterAll(() => browser.close());

const press = (name: string) => pane.page.getByRole("button", { name, exact: true }).click();
const show = (name: string) => pane.page.getByRole("tab", { name, exact: true }).click();
const status = (text: string | RegExp) =>
  pane.page.getByRole("status", { name: "Last action" }).getByText(text).waitFor();
const sheet = (name = "Sheet1") => pane.book.sheet(name);

describe("the Catalogue view, over Microsoft's Excel.run", () => {
  beforeEach(async () => {
    await show("Catalogue");
    await pane.page.getByLabel("Search the catalogues").fill(NUT);
    await pane.page.getByRole("checkbox", { name: NUT }).first().check();
  });

  it("inserts a nut's row at the selection, and its C feeds BS.LIFE", async () => {
    pane.book.select("B3");
    await press("Insert values");
    await status("Inserted at Sheet1!B3:H4");
    expect(sheet().contents("B4:E4")).toEqual([[NUT, "AVIA", 40, 10]]);
    expect([sheet().cell("G3").value, sheet().cell("G4")]).toMatchObject([
      "C [N]",
      { value: 31_000, numberFormat: "#,##0" },
    ]);
    // (31 000 / 3100)³ million revolutions at 1000 rpm.
    expect(await pane.call("LIFE", sheet().cell("G4").value, 3100, 1000)).toEqual([[expect.closeTo(1e9 / 60_000)]]);
  });

  it("inserts formulas that point at the name in their own row", async () => {
    pane.book.select("B3");
    await press("Insert formulas");
    await status("Inserted at");
    expect(sheet().cell("G4").formula).toBe('=BS.NUT($B4,"C")');
  });

  it("asks before it overwrites, and does as it is told", async () => {
    sheet().type("C2", "mine");
    await press("Insert values");
    await press("Cancel");
    await press("Insert values");
    await press("Use a new sheet");
    await status("Added the sheet");
    expect([sheet().usedArea()?.rows, sheet().cell("C2").value]).toEqual([1, "mine"]);
    expect(sheet("Nuts").cell("A2").value).toBe(NUT);

    pane.book.active = sheet();
    await press("Insert values");
    await press("Overwrite");
    await status("Inserted at");
    expect(sheet().cell("C2").value).toBe(40);
  });

  it("says that a cell is being edited, and keeps the pick for a second try", async () => {
    const stopEditing = pane.host.startEditing();
    await press("Insert values");
    await status(/being edited\. Press Enter or Esc/);
    stopEditing();
    expect(sheet().usedArea()).toBeUndefined();
    await press("Insert values");
    await status("Inserted at");
    expect(sheet().cell("A2").value).toBe(NUT);
  });

  it.each<[string, RegExp, () => unknown]>([
    ["a protected sheet", /protected\. Unprotect it/, () => (sheet().protected = true)],
    ["the sheet's edge", /edge of the sheet\. Select a cell/, () => pane.book.select(`A${SHEET_ROWS}`)],
    ["a filter", /filtered cells in the way\. Show them/, () => sheet().hiddenRows.add(1)],
  ])("says what to do about %s, and offers a new sheet", async (_, message, arrange) => {
    arrange();
    await press("Insert values");
    await status(message);
    await press("Insert on a new sheet");
    await status("Added the sheet");
    expect([sheet().usedArea(), sheet("Nuts").cell("A2").value]).toEqual([undefined, NUT]);
  });
});

it("the Functions view inserts an example", async () => {
  await show("Functions");
  await pane.page.getByRole("button", { name: /^BS\.CRITSPEED/ }).click();
  await press("Insert the example");
  await status("Inserted at");
  expect(sheet().contents("A1:B1")).toEqual([[{ formula: '=BS.CRITSPEED(57, 2400, "2-1")' }, "rpm"]]);
});

it("the Select view builds its sheet, follows a change in it, and inserts a chart", async () => {
  await show("Select");
  await press("Build axis sheet");
  await status("Added the sheet");
  const built = pane.book.active;
  expect(built.record).toBe("axis/2");
  expect(JSON.stringify(built.contents(built.usedArea()!))).toMatch(
    /BS\.SHORTLIST\(.*BS\.CHECK\(|BS\.CHECK\(.*BS\.SHORTLIST\(/,
  );

  const mass = { row: built.contents("A1:A20").flat().indexOf("Mass"), column: 1 };
  built.type(mass, "=250+50");
  built.cell(mass).value = 300;
  pane.host.raise("DataChanged");
  await pane.page.getByText("=250+50").waitFor();
  expect(await pane.page.getByLabel("Mass", { exact: true }).inputValue()).toBe("300");

  await pane.page.getByRole("button", { name: "Insert as a picture" }).first().click();
  await status("Inserted the picture");
  expect(built.pictures).toHaveLength(1);
});

it("Check this Excel names the host, says that this one does not calculate, and leaves no sheet", async () => {
  await show("Functions");
  pane.host.beforeCall = (name) => {
    // Spares the wait for results that never come.
    const scratch = name === "GetUsedRangeOrNullObject" ? pane.book.sheets[1] : undefined;
    scratch?.map("A5:A16", (cell) => cell.formula && (cell.value = { code: "#NAME?" }));
  };
  await press("Check this Excel");
  const report = await pane.page.getByLabel("Report to copy").inputValue();
  expect(report).toMatch(/^BallScrew [\d.]+ in Excel 16\S* \(PC\), shown in en-US/);
  expect(report).toMatch(/A function answers: NO\. No BS formula/);
  expect(report.match(/^.*: yes\.$/gm)).toEqual([
    "Text stays text: yes.",
    "Defined names are kept: yes.",
    "Settings are kept: yes.",
    "Changes are reported: yes.",
  ]);
  expect(pane.book.sheets.map(({ name }) => name)).toEqual(["Sheet1"]);
});

it("every view opens in the minified pane, and fits 320 px", async () => {
  for (const view of VIEWS) {
    await show(view);
    const panel = pane.page.getByRole("tabpanel", { name: view });
    await panel.getByText(/\w/).first().waitFor();
    expect(await panel.innerText()).not.toContain("This view failed");
    expect([view, await panel.evaluate((shown) => shown.scrollWidth - shown.clientWidth)]).toEqual([view, 0]);
  }
});
