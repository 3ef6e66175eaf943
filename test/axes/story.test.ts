import { WORKBOOK_KEY } from "../../src/hosts/sandbox/storage/store";
import { type SandboxPage, type SandboxSite, startSandbox } from "../support/browser";
import { page, storedByVersion1 } from "./axes";

let site: SandboxSite;
beforeAll(async () => (site = await startSandbox()));
afterAll(() => site.close());

const AXES = { X: "Milling table", Y: "Fast handling axis", Z: "Vertical lift" };

const field = (sandbox: SandboxPage, label: string) => sandbox.pane.getByLabel(label, { exact: true });
const sheet = async (sandbox: SandboxPage, name: string) => page(await sandbox.values(name));

async function verdicts(sandbox: SandboxPage) {
  const { after } = await sheet(sandbox, "Machine");
  return Object.keys(AXES).map((name) => after(name, 0)[2]);
}

/** The pane and the sheet follow each other a moment later. */
async function eventually(read: () => Promise<unknown>, wanted: unknown) {
  for (let tries = 0; tries < 200 && (await read()) !== wanted; tries++) await new Promise((go) => setTimeout(go, 100));
  expect(await read()).toBe(wanted);
}

test("three axes are built, changed after a reload, saved, and changed again on another computer", async () => {
  const sandbox = await site.open();
  const { pane } = sandbox;
  await field(sandbox, "Project").fill("Gantry 7");
  for (const [name, start] of Object.entries(AXES)) {
    if (name !== "X") await field(sandbox, "Axis in this workbook").selectOption({ label: "New axis" });
    await field(sandbox, "Axis name").fill(name);
    await field(sandbox, "Start from").selectOption(start);
    await pane.getByRole("button", { name: "Build axis sheet" }).click();
    await pane.getByText(`Added the sheet “${name}”`).waitFor();
  }
  expect(await verdicts(sandbox)).toEqual(["ok", "ok", "ok"]);

  await sandbox.reload();
  await eventually(() => field(sandbox, "Mass").inputValue(), "300");
  await sandbox.type(`X!${(await sheet(sandbox, "X")).input("Mass")}`, "380");
  await eventually(() => field(sandbox, "Mass").inputValue(), "380");
  await field(sandbox, "Axis in this workbook").selectOption({ label: "Y" });
  await eventually(() => field(sandbox, "Mass").inputValue(), "60");
  await field(sandbox, "Mass").fill("55 kg");
  await eventually(async () => (await sheet(sandbox, "Y")).after("Mass")[0], "55 kg");
  expect([await sandbox.activeSheet(), await sandbox.seriousFindings()]).toEqual(["Y", []]);

  const nut = (await sheet(sandbox, "Z")).after("Nut")[0];
  const machine = await sandbox.values("Machine");
  const file = await sandbox.saveWorkbook();
  expect([file.name, sandbox.problems]).toEqual(["Gantry 7.xlsx", []]);
  await sandbox.close();

  const fresh = await site.open();
  await fresh.openFile(file.name, file.bytes, "Open it");
  await field(fresh, "Axis in this workbook").selectOption({ label: "Y" });
  await eventually(() => field(fresh, "Mass").inputValue(), "55 kg");
  expect(await fresh.values("Machine")).toEqual(machine);

  // Life goes with the cube of the load, so twice the mass leaves an eighth of it.
  const before = await sheet(fresh, "Z");
  await fresh.type(`Z!${before.input("Mass")}`, "600");
  const after = await sheet(fresh, "Z");
  expect((before.after("life", 3)[0] as number) / (after.after("life", 3)[0] as number)).toBeCloseTo(8, 1);
  expect([await verdicts(fresh), after.after("Nut")[0]]).toEqual([["ok", "ok", "fails"], nut]);
  await fresh.pane.getByText(`${nut}: fails`).first().waitFor();
  expect(fresh.problems).toEqual([]);
  await fresh.close();
});

test("a sheet of version 1.0 is shown in the pane, left as it is, and built anew beside itself", async () => {
  const sandbox = await site.open({ storage: { [WORKBOOK_KEY]: storedByVersion1().stored } });
  await sandbox.select("Selection!A1");
  await eventually(() => field(sandbox, "Mass").inputValue(), "300");
  await field(sandbox, "Mass").fill("500");
  await sandbox.pane.getByText("The pane only reads a sheet of version 1.0").waitFor();
  await sandbox.pane.getByRole("button", { name: "Build the new sheet beside it" }).click();
  await sandbox.pane.getByText("Added the sheet").waitFor();
  const [old, built] = [await sheet(sandbox, "Selection"), page(await sandbox.values())];
  expect([old.after("Mass")[0], built.after("Mass")[0], built.after("Nut")[0]]).toEqual([300, 300, "4VNBC1 32x8"]);
  expect([built.verdict, sandbox.problems]).toEqual(["ok", []]);
  await sandbox.close();
});
