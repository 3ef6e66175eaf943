import { startSandbox, type SandboxSite } from "../support/browser";

let site: SandboxSite;
beforeAll(async () => (site = await startSandbox()));
afterAll(() => site.close());

test("an engineer gets a critical speed, inserts a nut's row, and feeds its C into BS.LIFE", async () => {
  const sandbox = await site.open();
  const { pane } = sandbox;
  const firstFree = (await sandbox.values()).length;

  await pane.getByRole("tab", { name: "Catalogue", exact: true }).click();
  await pane.getByRole("searchbox", { name: "Search the catalogues" }).fill("4vnbk1 40x10");
  await pane.getByRole("checkbox", { name: /^4VNBK1 40x10/ }).check();
  await pane.getByRole("button", { name: "Insert formulas" }).click();
  await pane.getByText(/Inserted/).waitFor();
  const [heads, nut] = (await sandbox.values()).slice(firstFree);
  const column = heads!.findIndex((head) => /^C \[N\]$/.test(String(head)));
  expect([nut![0], nut![column]]).toEqual(["4VNBK1 40x10", 39_700]);

  const row = firstFree + 2;
  const [speed, life] = [`A${row + 2}`, `B${row + 2}`];
  await sandbox.type(speed, '=BS.CRITSPEED(57,2400,"2-1")');
  expect(await sandbox.cell(speed)).toBeCloseTo(1870, 0);
  await sandbox.type(life, `=BS.LIFE(${"ABCDEFGH"[column]}${row},3000,720)`);
  expect(await sandbox.cell(life)).toBeCloseTo(53_644, 0);

  // The row follows its name, and the life follows the row, after a reload too.
  await sandbox.reload();
  await sandbox.type(`A${row}`, "OMB45 40x10");
  expect(await sandbox.cell(life)).toBeCloseTo(((64_900 / 3000) ** 3 * 1e6) / (60 * 720), 0);
  expect(sandbox.problems).toEqual([]);
  await sandbox.close();
});
