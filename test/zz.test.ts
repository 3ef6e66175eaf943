import { startSandbox } from "./support/browser";
import { openPane } from "./support/office/page";
import { page } from "./axes/axes";
test("look", async () => {
  const site = await startSandbox();
  try {
    const s = await site.open({ viewport: { width: 1366, height: 768 } });
    s.page.setDefaultTimeout(20000);
    const { pane } = s;
    const log = [];
    const wait = (ms = 1500) => s.page.waitForTimeout(ms);
    const top = async (t) => {
      await wait();
      const v = await s.values();
      const p = { verdict: v[1]?.[0], summary: v[1]?.[1], cautions: v[2]?.[0] };
      log.push(
        [
          t,
          await s.activeSheet(),
          p.verdict,
          p.summary,
          p.cautions,
          (await pane.innerText()).replace(/\s+/g, " ").slice(45, 330),
          "…",
          (await pane.innerText()).replace(/\s+/g, " ").slice(-260),
        ].join(" | "),
      );
    };
    try {
      await s.openFile("duty.csv", "Siła [daN];Obroty [obr/min];Udział [%]\n800;100;20\n400;500;50\n-100;1500;30\n");
      await s.select("A1:C4");
      await pane.getByRole("button", { name: /selected duty table/ }).click();
      await pane.getByLabel("Axis name").fill("Oś X/1");
      await pane.getByRole("button", { name: "Use this duty" }).click();
      await wait();
      await s.type("duty!A2", "900");
      await top("edited");
      await s.screenshot("/tmp/hosts_0.png");
      await pane.getByRole("button", { name: "Build axis sheet" }).click();
      await pane.getByText("Added the sheet").waitFor();
      await top("built");
      await s.type("duty!A2", "2000");
      await s.select("Oś X 1!A1");
      await top("load up");
      await s.type(page(await s.values()).input("Length"), "=1000+100");
      await top("formula");
      await pane.getByRole("tabpanel").evaluate((e) => e.scrollTo(0, 0));
      await s.screenshot("/tmp/hosts_1.png");
      await s.select("A62");
      await s.page.mouse.move(500, 500);
      await s.page.mouse.wheel(0, 700);
      await wait();
      await s.screenshot("/tmp/hosts_2.png");
      await s.type("B4", "no such nut");
      await top("bad nut");
      await s.page.keyboard.press("Control+z");
      await top("undo");
      await pane.getByLabel("Axis in this workbook").selectOption({ label: "New axis" });
      await pane.getByRole("button", { name: "Build axis sheet" }).click();
      await pane.getByText("Added the sheet “Axis 2”").waitFor();
      log.push((await s.sheetNames()).join());
      await s.select("A5");
      await s.page.keyboard.press("Control+z");
      await wait();
      log.push((await s.sheetNames()).join(), JSON.stringify((await s.values("Machine")).slice(5, 7)));
      await s.page.keyboard.press("Control+y");
      await wait(3000);
      log.push((await s.sheetNames()).join(), JSON.stringify((await s.values("Machine")).slice(5, 7)));
      await s.select("Axis 2!A1");
      await top("redo");
      const x = await openPane(site.browser);
      await x.page.getByRole("tab", { name: "Functions" }).click();
      await x.page.getByRole("button", { name: "Check this Excel" }).click();
      await x.page.getByLabel("Report to copy").waitFor();
      await x.page.screenshot({ path: "/tmp/hosts_3.png" });
    } finally {
      require("fs").writeFileSync("/tmp/hosts_out.txt", log.join("\n\n") + "\n" + s.problems.join("\n"));
    }
  } finally {
    await site.close();
  }
});
