import { SKETCH_CURRENT, SKETCH_STALE } from "../../src/sheets/standards/endSheet";
import { SOURCE_TABLES } from "../../src/core/standards/sourceTables";
import { type SandboxPage, type SandboxSite, startSandbox } from "../support/browser";

let site: SandboxSite;
let sandbox: SandboxPage;
beforeAll(async () => {
  site = await startSandbox();
});
afterAll(() => site.close());
afterEach(async () => {
  expect(sandbox.problems).toEqual([]);
  await sandbox.close();
});

const open = (tab: string) => sandbox.pane.getByRole("tab", { name: tab, exact: true }).click();
const field = (name: string) => sandbox.pane.getByRole("textbox", { name, exact: true });
const choose = (name: string, option: string) =>
  sandbox.pane.getByRole("combobox", { name, exact: true }).selectOption(option);
const button = (name: string) => sandbox.pane.getByRole("button", { name });
const says = (text: string) => sandbox.pane.getByText(text).filter({ visible: true }).first().waitFor();
const shown = async (label: string) => (await sandbox.values()).find((row) => row[0] === label)?.[1];
const firstColumn = async () => (await sandbox.values()).map(([first]) => first);

test("from a nut in the catalogue to its end sheet and its bolts", async () => {
  sandbox = await site.open();
  await open("Catalogue");
  await sandbox.pane.getByRole("searchbox", { name: "Search the catalogues" }).fill("4VNBK3 50x10");
  await sandbox.pane.getByRole("checkbox", { name: "4VNBK3 50x10" }).check();
  await open("Standards");
  await open("Deep groove");
  await says("takes no thrust, and none was checked");
  expect(await field("Nut").inputValue()).toBe("4VNBK3 50x10");

  await field("Peak torque").fill("500");
  await says("it fails on the shoulder");
  await field("Peak torque").fill("3,5 daNm");
  await sandbox.pane.getByRole("img", { name: /Ø30 j6, 80 long; M35x1.5/ }).waitFor();
  await button("Build end sheet").click();
  await says("Added the sheet “Screw end”");
  expect([await shown("drive journal"), await shown("lock nut"), await shown("bearing")]).toEqual([
    "Ø30 j6",
    "KM 7",
    "6207",
  ]);
  expect(await firstColumn()).toContain(SKETCH_CURRENT);
  expect(await sandbox.page.evaluate(() => window.sandbox!.sheet().getImages().length)).toBe(1);

  await sandbox.type("B8", "20");
  expect(await shown("drive journal")).toBe("Ø25 j6");
  expect(await firstColumn()).toContain(SKETCH_STALE);

  await open("Bolts");
  await field("Force on the flange").fill("60 kN");
  await says("The hole takes M10 at most. Class 12.9 would fit.");
  await choose("Property class", "12.9");
  await button("Build bolt sheet").click();
  await says("Added the sheet “Bolts”");
  expect([await shown("force per bolt"), await shown("D: size"), await shown("fit")]).toEqual([7500, "M10", "ok"]);
});

test("the helpers start from the axis in Select, and keep what was typed over it", async () => {
  sandbox = await site.open();
  await open("Select");
  await sandbox.pane.getByRole("textbox", { name: /mass/i }).first().fill("410");
  await open("Standards");
  const nut = await field("Nut").inputValue();
  await says("carries the thrust");
  await sandbox.pane.getByRole("img", { name: `Drawing of ${nut.split(" ")[0]}` }).waitFor();
  await choose("Hand", "left");
  await says(`${/\d+x\d+/.exec(nut)}L`);

  await open("Deep groove");
  expect(await field("Nut").inputValue()).toBe(nut);
  const torque = await field("Peak torque").inputValue();
  await says(`Axis in Select: ${torque} N·m`);

  await field("Peak torque").fill("7");
  await field("Nut").fill("3VNBK3 63x20");
  await open("Select");
  await open("Standards");
  expect([await field("Nut").inputValue(), await field("Peak torque").inputValue()]).toEqual(["3VNBK3 63x20", "7"]);
});

test("every table can be shown, and one inserted", async () => {
  sandbox = await site.open();
  await open("Standards");
  await open("Tables");
  for (const { name, title, rows } of SOURCE_TABLES) {
    await choose("Table", name);
    const shownTable = sandbox.pane.getByRole("group", { name: title, exact: true });
    await shownTable.waitFor();
    expect(await shownTable.locator("tbody tr").count()).toBe(rows().length);
  }
  await choose("Table", "undercuts");
  await sandbox.select("A40");
  await button("Insert as a formula").click();
  await says("Inserted at");
  expect([await sandbox.cell("A41"), await sandbox.cell("E44")]).toEqual(["over [mm]", 3.7]);
});

test.each([false, true])("each part fits 320 px and has no serious axe finding (dark: %p)", async (dark) => {
  sandbox = await site.open({ dark });
  await sandbox.pane.evaluate((pane) => Object.assign(pane.style, { minWidth: "320px", maxWidth: "320px" }));
  const expectSound = async () => {
    expect(await sandbox.seriousFindings()).toEqual([]);
    const view = sandbox.pane.getByRole("tabpanel", { name: "Standards" });
    expect(await view.evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0);
  };
  await open("Standards");
  await expectSound();

  await open("Deep groove");
  await expectSound();
  await choose("Start from", "root");
  await says("root diameter is needed");
  expect(await button("Build end sheet").isDisabled()).toBe(true);
  await field("Root diameter").fill("Ø17");
  await says("No standard end fits");
  await expectSound();

  for (const part of ["Bolts", "Tables"]) {
    await open(part);
    await expectSound();
  }
});
