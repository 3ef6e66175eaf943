import { readFileSync } from "node:fs";
import { unzip } from "../../src/files/zip";
import { launchBrowser } from "../support/browser";
import { openPane } from "../support/office/page";
import { filledIn } from "./files";
import { solveSheet } from "./student";

test("in Excel's pane, a lab is handed out, and files and selected lines are marked together", async () => {
  const browser = await launchBrowser();
  try {
    const { page, book, problems } = await openPane(browser);
    const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
    for (const name of ["Lab", "Teacher"]) await page.getByRole("tab", { name, exact: true }).click();
    await page.getByLabel("the number of students").fill("3");
    const [download] = await Promise.all([page.waitForEvent("download"), press("Student files")]);
    const [{ name, bytes }] = await unzip(readFileSync(await download.path()));
    const buffer = Buffer.from(await filledIn(bytes, [solveSheet("critical speed", 1)]));
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press("Choose files to mark")]);
    await chooser.setFiles({ name, mimeType: "text/plain", buffer });
    await page.getByText("1 of 3 handed in.").waitFor();

    const [root] = solveSheet("critical speed", 3);
    book.sheet("Sheet1").type("B2", `BallScrew/1 ID 3 | [critical speed] | d=${root} | ncr=5 | end`);
    book.active = book.sheet("Sheet1");
    book.select("B2");
    await press("Mark the selected lines");
    await page.getByText("Added the sheet “Gradebook (2)”. 2 of 3 handed in.").waitFor();
    expect(book.sheet("Gradebook (2)").contents("B10:C12")).toEqual([
      ["1", 5],
      ["2", "missing"],
      ["3", 1],
    ]);
    expect(problems).toEqual([]);
  } finally {
    await browser.close();
  }
});
