import { unzip } from "../../src/files/zip";
import { type SandboxPage, type SandboxSite, startSandbox } from "../support/browser";
import { filledIn, givensIn } from "./files";
import { solveSheet } from "./student";

let site: SandboxSite;
let sandbox: SandboxPage;
beforeAll(async () => (site = await startSandbox()));
afterAll(() => site.close());
afterEach(async () => {
  const { problems } = sandbox;
  await sandbox.close();
  expect(problems).toEqual([]);
});

const tab = (name: string) => sandbox.pane.getByRole("tab", { name, exact: true }).click();
const press = (name: string) => sandbox.pane.getByRole("button", { name, exact: true }).click();
const shows = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();
const rowOf = (rows, first) => rows.findIndex((row) => row[0] === first);

async function giveFiles(files: { name: string; bytes: Uint8Array }[]) {
  const [chooser] = await Promise.all([sandbox.page.waitForEvent("filechooser"), press("Choose files to mark")]);
  await chooser.setFiles(
    files.map(({ name, bytes }) => ({ name, mimeType: "text/plain", buffer: Buffer.from(bytes) })),
  );
}

async function openLab(topic: string, dark = false) {
  sandbox = await site.open({ dark });
  await tab("Lab");
  await sandbox.pane.getByLabel("Topic", { exact: true }).selectOption(topic);
}

test("a student slips into daN, reads the hint and mends the answer", async () => {
  await openLab("buckling");
  await shows(/not for secure exams/);
  await press("Build my worksheet");
  await shows("Your ID is needed");
  expect(await sandbox.seriousFindings()).toEqual([]);

  await sandbox.pane.getByLabel("Your ID").fill("1");
  await sandbox.page.keyboard.press("Enter");
  await shows("Added the sheet “buckling 1”.");
  const rows = await sandbox.values();
  const [d, load, score] = ["d", "Fcr", "Score"].map((first) => rowOf(rows, first) + 1);

  await sandbox.type(`E${d}`, "34");
  await sandbox.type(`E${load}`, `=20000*E${d}^4/2720^2`);
  expect(await sandbox.cell(`G${load}`)).toBe("wrong");
  expect(await sandbox.cell(`H${load}`)).toBe("This is the figure in daN, where N is asked for: 1 daN is 10 N.");
  expect(await sandbox.cell(`E${score}`)).toBe(1);

  await sandbox.type(`E${load}`, "36,1 kN");
  expect(await sandbox.cell(`G${load}`)).toBe("correct");
  expect(await sandbox.cell(`E${score}`)).toBe(2);

  await sandbox.type(`E${load + 1}`, "=MIN(9600/3,0,15*50700)");
  await sandbox.page.getByText("so 0,15 is two numbers. For a decimal, write 0.15.").waitFor();
  const file = await sandbox.download(() => sandbox.page.getByRole("button", { name: "Hand in" }).click());
  expect(file.name).toBe("1.xlsx");
  await sandbox.page.getByText("BallScrew/1 ID 1 | [buckling] | d=34 | Fcr=36,1 kN | Fperm=0 |").waitFor();

  await tab("Teacher");
  await giveFiles([{ name: file.name, bytes: file.bytes }]);
  await shows("1 of 1 handed in. Handed in twice: 1.");
  const marks = await sandbox.values("Gradebook");
  expect(marks[rowOf(marks, "name") + 1].slice(1, 6)).toEqual(["1", 2, 2, 0.4, "1.xlsx"]);
});

test("a teacher hands out two topics to thirty, and marks their files in one action", async () => {
  const ids = Array.from({ length: 30 }, (_, index) => 240_001 + index);
  const names = ids.map((_, index) => ["Anna Nowak", "Anna Nowak", "Jan: [a/b]"][index] ?? `Student ${index + 1}`);
  await openLab("mean load", true);
  await sandbox.openFile("Class.csv", ["Name,ID", ...ids.map((id, index) => `${names[index]},${id}`)].join("\n"));
  await sandbox.select("Class!A1:B31");
  await tab("Teacher");
  await press("Add a topic");
  await sandbox.pane.getByLabel("Topic 2").selectOption("lift");
  await press("Use the selected class list");
  await sandbox.pane.getByText("30 students, from Class!A1:B31").click();
  expect(await sandbox.seriousFindings()).toEqual([]);
  const zip = await sandbox.download(() => press("Student files"));
  const blanks = await unzip(zip.bytes);
  expect([zip.name, blanks[2].name]).toEqual(["Lab mean load, lift.zip", "Jan- [a-b] 240003.xlsx"]);

  // Every fifth leaves the load factor out. The 7th hands in nothing, the 8th a damaged file, the 9th a second one.
  const work = (index: number, slips = index % 5 === 0) => [
    solveSheet("mean load", ids[index], { misread: () => slips && { fd: 1 } }),
    solveSheet("lift", ids[index]),
  ];
  const files = await Promise.all(
    blanks.map(async ({ name, bytes }, index) => ({ name, bytes: await filledIn(bytes, work(index)) })),
  );
  files[7].bytes = files[7].bytes.subarray(0, 2000);
  files.push({ name: "second try.xlsx", bytes: await filledIn(blanks[8].bytes, work(8, true)) });
  files.splice(6, 1);

  // The lab and the class are kept with the workbook.
  await sandbox.reload();
  await tab("Lab");
  await tab("Teacher");
  await shows("30 students, from Class!A1:B31");
  // Progress may pass between two looks at it, so the page keeps every status.
  const statuses = await sandbox.pane.getByRole("status", { name: "Last action" }).evaluateHandle((bar) => {
    const seen: string[] = [];
    const observer = new MutationObserver(() => seen.push(bar.textContent!));
    observer.observe(bar, { subtree: true, childList: true, characterData: true });
    return seen;
  });
  const dataTransfer = await sandbox.page.evaluateHandle(
    (list) => {
      const transfer = new DataTransfer();
      list.forEach(({ name, bytes }, lastModified) =>
        transfer.items.add(new File([new Uint8Array(bytes)], name, { lastModified })),
      );
      return transfer;
    },
    files.map(({ name, bytes }) => ({ name, bytes: [...bytes] })),
  );
  await sandbox.pane.getByText("Drop the students' files here").dispatchEvent("drop", { dataTransfer });
  await shows("28 of 30 handed in. Missing: 2. Handed in twice: 1. Not marked: 1.");
  expect(await statuses.jsonValue()).toContainEqual(expect.stringMatching(/Reading files: \d+ of 30/));

  const marks = await sandbox.values("Gradebook");
  const top = rowOf(marks, "name") + 1;
  const scores = (index: number) =>
    index === 6 || index === 7 ? ["missing", "missing", ""] : index % 5 === 0 || index === 8 ? [3, 5, 8] : [4, 5, 9];
  expect(marks.slice(top, top + 30).map((row) => row.slice(0, 5))).toEqual(
    ids.map((id, index) => [names[index], String(id), ...scores(index)]),
  );
  expect(marks[rowOf(marks, "Handed in twice")][1]).toContain("second try.xlsx counts, not Student 9 240009.xlsx");
  expect(marks[rowOf(marks, "Not marked")][1]).toContain("Student 8 240008.xlsx: it is damaged");
  expect(marks[rowOf(marks, "mean load: Fred")].slice(1, 3)).toEqual([7, "The load factor is left out."]);
  expect(await sandbox.page.evaluate(() => window.sandbox!.sheet("Gradebook").getImages().length)).toBe(1);
  expect(await sandbox.sheetNames()).toEqual(["Example", "Class", "Gradebook", "Answers"]);
});

test("an exercise written in the template goes through the same hand-out and gradebook", async () => {
  await openLab("life");
  await tab("Teacher");
  await press("Write your own");
  await shows("chose it as a topic");
  const template = await sandbox.values();
  const [load, power] = ["F", "Pm"].map((symbol) => rowOf(template, symbol) + 1);
  await sandbox.type(`B${rowOf(template, "Title") + 1}`, "Screw jack");
  await sandbox.type(`A${power + 1}`, "m");
  await sandbox.type(`B${power + 1}`, "Mass that this load lifts");
  await sandbox.type(`C${power + 1}`, `=C${load}/9.81`);
  await sandbox.type(`D${power + 1}`, "kg");
  await sandbox.pane.getByLabel("the number of students").fill("4");
  const blanks = await unzip((await sandbox.download(() => press("Student files"))).bytes);

  const files = await Promise.all(
    blanks.slice(0, 3).map(async ({ name, bytes }, index) => {
      const { F, v, P, η } = await givensIn(bytes);
      const torque = (F * P) / (2000 * Math.PI * (index === 1 ? 1 : η));
      const answers = [(1000 * v) / P, torque, `${(F * v) / 60 / η / 1000} kW`, index === 2 ? null : F / 9.81];
      return { name, bytes: await filledIn(bytes, [answers]) };
    }),
  );
  await giveFiles(files);
  await shows("3 of 4 handed in. Missing: 1.");
  const marks = await sandbox.values("Gradebook");
  const top = rowOf(marks, "name");
  expect(marks.slice(top, top + 5).map((row) => row[2])).toEqual(["Screw jack, of 4", 4, 3, 3, "missing"]);
  expect(marks[rowOf(marks, "Screw jack: T")].slice(1, 3)).toEqual([1, "The efficiency is left out."]);
  expect((await sandbox.values("Own exercise"))[load - 1]).toEqual(template[load - 1]);
});

test.each([false, true])(
  "the Functions view finds a function and inserts it, with its working (dark: %s)",
  async (dark) => {
    sandbox = await site.open({ dark });
    await tab("Functions");
    const search = sandbox.pane.getByLabel("Search the functions");
    await search.fill("no such thing");
    await shows(/No function has all these words/);
    await search.fill("critical speed");
    await sandbox.pane.getByRole("button", { name: /^BS\.CRITSPEED/ }).click();
    await shows("gives 1870.3 rpm");
    expect(await sandbox.seriousFindings()).toEqual([]);

    await sandbox.select("A22");
    await press("Insert the example");
    await shows(/^Inserted at .*A22/);
    expect(await sandbox.cell("A22")).toBeCloseTo(1870.3, 1);

    const length = sandbox.pane.getByLabel("l: length");
    await length.fill("2,4");
    await shows(/was it in metres/);
    expect(await sandbox.pane.getByRole("button", { name: "Show the working" }).isDisabled()).toBe(true);
    await length.fill("1,2 m");
    await sandbox.select("A24");
    await press("Show the working");
    await shows(/^Inserted at .*A24/);
    expect(await sandbox.cell("B27")).toBe("ncr = 189 000 000 · 57 / 1200^2");
    expect(await sandbox.cell("B28")).toBe("ncr = 7481.3 rpm");
  },
);
