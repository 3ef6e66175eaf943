import { page } from "../axes/axes";
import { type SandboxSite, startSandbox } from "../support/browser";
import { expectNear } from "../support/functions";
import { byHand } from "./tables";

let site: SandboxSite;
beforeAll(async () => (site = await startSandbox()));
afterAll(() => site.close());

async function openSelect() {
  const sandbox = await site.open();
  await sandbox.pane.getByRole("tab", { name: "Select" }).click();
  await sandbox.pane.getByLabel("Start from").selectOption("Vertical lift");
  return sandbox;
}

/** Builds the sheet for the nut that `byHand` knows, and gives the life on it. */
async function builtLife(sandbox) {
  const { pane } = sandbox;
  await pane.getByRole("button", { name: "Build axis sheet" }).click();
  await pane.getByText(/^Added/).waitFor();
  await sandbox.type(page(await sandbox.values()).input("Nut"), "4VNBK1 40x10");
  const checks = (await sandbox.values())
    .map((row) => row.slice(row.indexOf("life")))
    .filter((row) => row[0] === "life");
  return checks.find(([, , asked]) => asked === 10_000)[1];
}

test("a drive's trace of 30 000 rows, opened as a file, gives the life of a separate sum", async () => {
  const samples = Array.from({ length: 30_000 }, (_, row) => [
    row / 1000,
    row === 12_345 ? 21 : Number((2.5 * Math.sin(row / 800) + 1).toFixed(4)),
    Number((120 * Math.cos(row / 1100)).toFixed(4)),
  ]);
  const last = samples.length - 1;
  const expected = byHand(
    samples.map(([, kN, mmPerS], row) => [1000 * kN, 6 * Math.abs(mmPerS), row < last ? 0.001 : 0]),
  );
  const sandbox = await openSelect();
  const { pane } = sandbox;
  const lines = ["Scope export of axis X", "Time [s],Force [kN],Velocity [mm/s]", ...samples];
  await sandbox.openFile("trace.csv", lines.join("\n"));
  await pane.getByRole("button", { name: "Use the selected duty table" }).click();

  await pane.getByText("30 000 phases in 30 s, up to 21 000 N and 7.2 m/min").waitFor();
  expect(await pane.getByLabel("Role of Time [s]").inputValue()).toBe("clock");
  expect(await pane.getByLabel("Unit of Force [kN]").inputValue()).toBe("kN");
  await pane.getByRole("row", { name: "row 1 Scope export of axis X a title" }).waitFor();
  // The peak of one sample survives the thinning.
  await pane.getByRole("img", { name: /as read.*load from -1500 to 21 000/ }).waitFor();
  await pane.getByRole("button", { name: "Use this duty" }).click();

  expectNear(await builtLife(sandbox), expected.life, 1e-6);
  expect(sandbox.problems).toEqual([]);
  await sandbox.close();
});

test("a question is settled in the drop-downs, and the sheet reads the table in the same way", async () => {
  const sandbox = await openSelect();
  const { pane } = sandbox;
  const [chooser] = await Promise.all([
    sandbox.page.waitForEvent("filechooser"),
    pane.getByRole("button", { name: "Open a duty file" }).click(),
  ]);
  const csv = "Step;Process force [N];Friction;n [rpm];t [s]\ncut;3000;50;500;4\nback;0;50;1500;1\n";
  await chooser.setFiles({ name: "cycle.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });
  await pane.getByText(/two heads for the load.*add them up below/).waitFor();
  expect(await pane.getByRole("button", { name: "Use this duty" }).count()).toBe(0);

  await pane.getByLabel("Role of Friction").selectOption("load");
  await pane.getByLabel("Unit of Friction").selectOption("daN");
  await pane.getByText("2 phases in 5 s, up to 3500 N and 1500 rpm").waitFor();
  expect(await sandbox.seriousFindings()).toEqual([]);
  await pane.getByRole("button", { name: "Use this duty" }).click();
  expect(await pane.getByText(/read as load=/).innerText()).toContain(
    "load=Process force [N]+Friction [daN]; speed=n; time=t",
  );

  const clean = [
    [3500, 500, 4],
    [500, 1500, 1],
  ];
  expectNear(await builtLife(sandbox), byHand(clean).life, 1e-6);
  expect(sandbox.problems).toEqual([]);
  await sandbox.close();
});
