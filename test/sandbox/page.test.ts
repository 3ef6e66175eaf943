import ExcelJS from "exceljs";
import { FUNCTIONS } from "../../src/functions/registry";
import { WORKBOOK_KEY } from "../../src/hosts/sandbox/storage/store";
import { SheetBuilder } from "../../src/sheets/builder";
import { startSandbox, type SandboxPage, type SandboxSite } from "../support/browser";
import { inCodePage } from "./codePages";

let site: SandboxSite;
let sandbox: SandboxPage;
beforeAll(async () => (site = await startSandbox()));
afterAll(() => site.close());
afterEach(async () => {
  const { problems } = sandbox;
  await sandbox.close();
  expect(problems).toEqual([]);
});

const button = (name: string, tab = sandbox) => tab.page.getByRole("button", { name, exact: true });
const notice = (text: string, tab = sandbox) => tab.page.locator(".notice", { hasText: text });

async function beside(label: string, tab = sandbox): Promise<{ cell: string; value: unknown }> {
  const values = await tab.values();
  const row = values.findIndex(([first]) => first === label);
  return { cell: `B${row + 1}`, value: values[row]?.[1] };
}

test("it opens on a live example, with autocomplete and the messages of errors", async () => {
  sandbox = await site.open();
  const { page } = sandbox;
  expect(await sandbox.sheetNames()).toEqual(["Example"]);
  expect((await beside("Critical speed")).value).toBeCloseTo(1870.3, 1);
  expect((await beside("Life")).value).toBeCloseTo(((50_700 / 5000) ** 3 * 1e6) / (60 * 720), 0);
  expect((await sandbox.pane.boundingBox())!.width).toBe(320);
  expect(await sandbox.seriousFindings("body > header")).toEqual([]);

  const length = (await beside("Unsupported length")).cell;
  await sandbox.type(length, "1,2 m");
  expect((await beside("Critical speed")).value).toBeCloseTo(4 * 1870.3125, 1);

  await sandbox.type(length, "-5");
  const speed = (await beside("Critical speed")).cell;
  await sandbox.select(speed);
  await page.getByText("must be more than 0 mm; got -5").waitFor();
  await sandbox.type("I2", `=${speed}/2`);
  await sandbox.select("I2");
  await page.getByText(new RegExp(`From ${speed}: .*got -5`)).waitFor();

  // The list is cut short, so the last function shows that all are in it.
  const suggestions = page.locator('ul[data-u-comp="sheets-formula-editor"]');
  const last = FUNCTIONS.at(-1)!;
  await sandbox.startTyping("I4", `=BS.${last.name.slice(0, -1)}`);
  await suggestions.getByText(last.summary).waitFor();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");

  await sandbox.startTyping("I4", "=BS.CRITS");
  const { summary } = FUNCTIONS.find(({ name }) => name === "CRITSPEED")!;
  await suggestions.getByText(summary).waitFor();
  await page.keyboard.press("Tab");
  await page.keyboard.type('57,2400,"2-1")');
  await button("Download .xlsx").click();
  await notice("A cell is being edited").waitFor();
});

test("numbers typed or pasted with a decimal comma are not misread", async () => {
  sandbox = await site.open();
  const speed = (await beside("Critical speed")).cell;
  const shown = await sandbox.page.evaluate((at) => window.sandbox!.sheet().getRange(at).getDisplayValue(), speed);
  expect(shown).toBe("1\u00a0870");
  await sandbox.type("I2", "1,5");
  await sandbox.type("I3", "1 250");
  await sandbox.type("I4", "0,125");
  await sandbox.type("I5", "2-1");
  await sandbox.type("J2", "=BS.RPM(I2:I4,1)");
  await sandbox.type("J5", "=BS.CRITSPEED(57,2400,I5)");
  expect((await sandbox.values()).slice(1, 5).map((row) => row[9])).toEqual([1.5, 1250, 0.125, 1870.3125]);

  await sandbox.page.evaluate(() => {
    const draw = CanvasRenderingContext2D.prototype.fillText;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      if (/^2\.?4\d+[.E]/.test(text)) document.body.dataset.drawn = text;
      draw.call(this, text, ...rest);
    };
  });
  await sandbox.type("G3", "=2485+8/11");
  expect(await sandbox.page.locator("body[data-drawn]").getAttribute("data-drawn")).toMatch(/^2485\.7\d*$/);

  await sandbox.type("I6", "1,500");
  await notice('"1,500" could be 1500 or 1.5').waitFor();
  expect(await sandbox.cell("I6")).toBe("1,500");

  const paste = async (where: string, type: string, content: string) => {
    await sandbox.select(where);
    await sandbox.page.evaluate(
      ([format, data]) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData(format, data);
        document.activeElement!.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      },
      [type, content] as const,
    );
  };
  const pasted = async (row: number) => {
    await sandbox.page.waitForFunction((at) => window.sandbox!.sheet().getRange(at, 8).getValue() !== null, row);
    return (await sandbox.values())[row]!.slice(8).filter((value) => value !== null);
  };
  await paste("I8", "text/plain", "0,125");
  expect(await pasted(7)).toEqual([0.125]);
  await paste("I9", "text/plain", "3,175\t2,5\tnuts 1,2 and 3");
  expect(await pasted(8)).toEqual([3.175, 2.5, "nuts 1,2 and 3"]);
  await paste("I10", "text/html", "<table><tr><td>8,000</td><td>20</td></tr></table>");
  await button("8000: the comma divides thousands").click();
  expect(await pasted(9)).toEqual([8000, 20]);
});

test("highlights and drop-down lists follow a spill, after a reload too", async () => {
  sandbox = await site.open();
  const spill = { row: 0, column: 1, rows: 3, columns: 1 };
  const plan = new SheetBuilder({ name: "Verdicts", kind: "test", columnWidths: [80, 80, 80] });
  plan.put({ row: 0, column: 0 }, 1);
  plan.put(spill, { formula: '=IF({1;2;3}>A1,"fails","ok")' });
  plan.highlight(spill, { fails: { fill: "#FBD9D9", color: "#9C1010" } });
  plan.dropDown({ row: 0, column: 2, rows: 1, columns: 1 }, spill);
  const data = { ...plan.plan(), rowHeights: null };
  await sandbox.page.evaluate((each) => window.sandbox!.workbook.addSheets([{ ...each, rowHeights: new Map() }]), data);
  const redRows = (expected: string) =>
    sandbox.page.waitForFunction((rows) => {
      const sheet = window.sandbox!.sheet().getSheet();
      const isRed = (row: number) => JSON.stringify(sheet.getCell(row, 1)?.s ?? "").includes("251,217,217");
      return [0, 1, 2].filter(isRed).join() === rows;
    }, expected);

  await redRows("1,2");
  await sandbox.type("A1", "2");
  await redRows("2");
  await sandbox.reload();
  await redRows("2");
  await sandbox.select("C1");
  await sandbox.page.keyboard.press("F2");
  await sandbox.page.getByText("fails", { exact: true }).click();
  expect(await sandbox.cell("C1")).toBe("fails");
});

test("work survives a reload, and a new workbook takes its place only when confirmed", async () => {
  sandbox = await site.open();
  await sandbox.type("I2", "=BS.RPM({1000;2000},5)");
  await sandbox.reload();
  expect(await sandbox.cell("I3")).toBe(400);

  await button("New workbook").click();
  const backup = await sandbox.download(() => button("Download a backup first").click());
  await button("Cancel").click();
  expect(await sandbox.cell("I3")).toBe(400);
  await button("New workbook").click();
  await button("Delete and start anew").click();
  await sandbox.page.getByRole("tab", { name: "Sheet1" }).waitFor();
  await sandbox.type("A1", "=BS.RPM(50,5)");
  await sandbox.reload();
  expect([await sandbox.sheetNames(), await sandbox.values()]).toEqual([["Sheet1"], [[10]]]);

  await sandbox.openFile(backup.name, backup.bytes, "Open it");
  expect(await sandbox.cell("Example!I3")).toBe(400);
  await notice('with "Sheet1", has been kept aside').waitFor();
});

test("a saved workbook opens live in another profile, and what was open there is kept aside", async () => {
  sandbox = await site.open();
  const length = (await beside("Unsupported length")).cell;
  await sandbox.type(length, "1200");
  const saved = await sandbox.saveWorkbook();
  await sandbox.close();

  sandbox = await site.open();
  await sandbox.type("I2", "77");
  expect(await sandbox.openFile(saved.name, saved.bytes, "Open it")).toBe('Opened BallScrew.xlsx as "Example".');
  await sandbox.reload();
  expect((await beside("Critical speed")).value).toBeCloseTo(4 * 1870.3125, 1);
  await sandbox.type(length, "4800");
  expect((await beside("Critical speed")).value).toBeCloseTo(1870.3125 / 4, 1);

  await button("Go back to it").click();
  await sandbox.page.waitForFunction(() => window.sandbox!.sheet().getRange("I2").getValue() === 77);
  await button("Go back to it").click();
  await sandbox.page.waitForFunction((at) => window.sandbox!.sheet().getRange(at).getValue() === 4800, length);
  expect(await notice("kept aside").count()).toBe(1);
});

test("a workbook that cannot be read is kept for download, and a full store is reported", async () => {
  sandbox = await site.open({ storage: { [WORKBOOK_KEY]: '{"format":"ballscrew-sandbox","version":1,"work' } });
  await sandbox.type("I2", "1");
  await sandbox.reload();
  await notice("could not be read").waitFor();
  const { bytes } = await sandbox.download(() => button("Download it").click());
  expect(String(bytes)).toBe('{"format":"ballscrew-sandbox","version":1,"work');

  await sandbox.page.evaluate(() => {
    for (let size = 2 ** 23, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler ${count}`, "x".repeat(size));
        count++;
      } catch {
        size /= 2;
      }
    }
  });
  await sandbox.type("I3", "one more cell");
  await notice("storage is full").waitFor();
  await sandbox.page.evaluate(() => localStorage.removeItem("filler 0"));
  await sandbox.type("I4", "2");
  await notice("storage is full").waitFor({ state: "detached" });
});

test("two tabs do not destroy each other's work", async () => {
  sandbox = await site.open();
  await sandbox.type("I2", "1");
  await sandbox.reload();
  const other = await sandbox.anotherTab();
  await other.type("I2", "22");
  await notice("Another tab has changed").waitFor();
  expect(await notice("Another tab", other).count()).toBe(0);

  await sandbox.page.bringToFront();
  await sandbox.type("I2", "111");
  await button("Keep this tab's").click();
  const { bytes } = await sandbox.download(() => button("Download it").click());
  expect(String(bytes)).toContain('"v":22');

  await other.page.bringToFront();
  await button("Load the other tab's", other).click();
  await notice("Another tab", other).waitFor({ state: "detached" });
  expect(await other.cell("I2")).toBe(111);
  expect(other.problems).toEqual([]);
});

test("files go in and come out", async () => {
  sandbox = await site.open();
  const csv = inCodePage("Siła [N];Uwagi\r\n1.500;=x\r\n", "windows-1250");
  const [said] = await Promise.all([
    sandbox.openFile("Duty.csv", csv),
    button("1500: the point divides thousands").click(),
  ]);
  expect(said).toContain("Read as Windows-1250 (Central European), separated by semicolons.");
  expect(await sandbox.values("Duty")).toEqual([
    ["Siła [N]", "Uwagi"],
    [1500, "=x"],
  ]);

  await button("Read it differently").click();
  await sandbox.page.getByLabel("Decimal mark").selectOption("point");
  await button("Read it").click();
  await notice('as "Duty (2)"').waitFor();
  expect(await sandbox.cell("Duty (2)!A2")).toBe(1.5);
  expect(await sandbox.openFile("empty.csv", "")).toBe("empty.csv was not opened: it is empty.");

  const book = await sandbox.downloadXlsx();
  expect(book.worksheets.map((sheet) => sheet.name)).toEqual(["Example", "Duty", "Duty (2)"]);
  expect(book.getWorksheet("Duty")!.getCell("B3")).toMatchObject({ type: ExcelJS.ValueType.String, value: "=x" });
  await sandbox.openFile("back.xlsx", Buffer.from(await book.xlsx.writeBuffer()));
  const numbers = async (name: string) =>
    (await sandbox.values(name)).flat().filter((value) => typeof value === "number");
  expect(await numbers("Example (2)")).toEqual(await numbers("Example"));
});

test("the commands of a sheet's menu take the keyboard only while it is open", async () => {
  sandbox = await site.open();
  const rename = sandbox.page.locator(".univer-popup button", { hasText: "Rename" });
  const takesFocus = () =>
    rename.evaluate((command) => {
      command.focus();
      return document.activeElement === command;
    });
  expect(await takesFocus()).toBe(false);
  await sandbox.page.getByRole("tab", { name: "Example" }).click({ button: "right" });
  await rename.waitFor();
  expect(await takesFocus()).toBe(true);
});
