import { type SandboxPage, type SandboxSite, startSandbox } from "../support/browser";
import { expectNear } from "../support/functions";

let site: SandboxSite;
beforeAll(async () => (site = await startSandbox()));
afterAll(() => site.close());

async function openSelect(options = {}) {
  const sandbox = await site.open(options);
  await sandbox.pane.getByRole("tab", { name: "Select" }).click();
  return sandbox;
}

/** Fills a blank form, and returns readers for what Select then shows. */
async function describeAxis({ pane }: SandboxPage, fields: Record<string, string>) {
  await pane.getByLabel("Start from").selectOption("Press");
  await pane.getByLabel("Start from").selectOption("Blank form");
  await pane
    .getByText("Still needed: mass, stroke, feed, acceleration, unsupported length, life and mounting.")
    .waitFor();
  await pane.getByRole("button", { name: "More inputs: Move" }).click();
  for (const [label, text] of Object.entries(fields)) await pane.getByLabel(label, { exact: true }).fill(text);
  await pane.getByRole("button", { name: "Fewer inputs: Move" }).click();
  await pane.getByRole("radio", { name: /2-1/ }).check();
  // Folding hides nothing that was typed.
  for (const label of Object.keys(fields)) expect(await pane.getByLabel(label, { exact: true }).isVisible()).toBe(true);
  const shown = (quantity: string) =>
    pane
      .getByRole("row", { name: new RegExp(`^${quantity} `) })
      .first()
      .locator("b")
      .innerText();
  const life = async (check: string) => {
    const bar = pane
      .getByRole("listitem")
      .filter({ has: pane.page().getByLabel(`Utilisation of ${check}`, { exact: true }) });
    return Number(/([\d ]+) h; needed/.exec(await bar.innerText())![1].replaceAll(" ", ""));
  };
  return { shown, life, figure: async (quantity: string) => parseFloat(await shown(quantity)) };
}

const G = 9.80665;
const perRadian = (lead: number) => lead / 1000 / (2 * Math.PI);
const barInertia = (d0: number, length: number) => (Math.PI / 32) * 7850 * (d0 / 1000) ** 4 * (length / 1000);
const hours = (rating: number, load: number, rpm: number) => ((rating / load) ** 3 * 1e6) / (60 * rpm);
const onRow = (load: number, preload: number) => preload * (1 + load / (2 ** 1.5 * preload)) ** 1.5;

/** The pane shows three digits. */
const expectShown = (actual: number, expected: number) => expectNear(actual, expected, 0.006);

test("a lift, a press and a gantry go from a blank form to a nut, a bearing and a motor", async () => {
  const sandbox = await openSelect();
  const { pane } = sandbox;
  const picks = pane.getByRole("list", { name: "Picks" });

  // prettier-ignore
  const lift = await describeAxis(sandbox, {
    Mass: "600", Stroke: "1000", Feed: "10 m/min", Acceleration: "1", Orientation: "up", Dwell: "5",
    "Unsupported length": "1300", Life: "10000",
  });
  await pane.getByRole("heading", { name: "Checks of OMB45 4-40x10" }).waitFor();
  await pane.getByText("One cycle takes 22.3 s").waitFor();
  await pane.getByText(/^Caution: A ball screw does not hold its load/).waitFor();
  const [weight, liftRpm] = [600 * G, (200 / (2 * (6 + 1 / 6 + 5))) * 60];
  expectShown(await lift.life("life"), hours(64_900, 1.2 * weight, liftRpm));
  // The light bearing of the 30 mm seat, Ca 32 000 N, would last under 3000 h.
  expect(await lift.shown("bearing")).toBe("ZKLN3072-2RS-XL");
  expectShown(await lift.life("bearing life"), hours(65_000, onRow(1.2 * weight, 0.07 * 65_000), liftRpm));
  const liftInertia = barInertia(40, 1300) + 600 * perRadian(10) ** 2;
  expect(await lift.shown("motor speed")).toBe("1000 rpm");
  expectShown(await lift.figure("peak torque"), (weight * perRadian(10)) / 0.9 + 0.8 + liftInertia / perRadian(10));
  expectShown(await lift.figure("back-driving torque"), weight * perRadian(10) * 0.9);
  expect(await sandbox.seriousFindings()).toEqual([]);

  // prettier-ignore
  const press = await describeAxis(sandbox, {
    Mass: "150", Stroke: "200", Feed: "6 m/min", Acceleration: "1", Orientation: "down", "Work force": "80 kN",
    "Work stroke": "20", "Work feed": "600", Hold: "1", "Cycle time": "12", "Unsupported length": "500",
    Life: "200000 cycles",
  });
  await pane.getByRole("heading", { name: "Checks of OMB45 5-63x10" }).waitFor();
  // 20 of the cycle's 400 mm are under the force, and 40 turns in 12 s are 200 rpm.
  const force = 80_000 - 150 * G;
  const pressLoad = 1.2 * Math.cbrt((20 * force ** 3 + 380 * (150 * G) ** 3) / 400);
  expectShown(await press.life("life"), hours(0.77 * 93_800, pressLoad, 200));
  // On the 50 mm seat only this one permits 80 kN: 250 000 N / 2.5.
  expect(await press.shown("bearing")).toBe("ZKLN50110-2RS-XL");
  expectShown(await press.life("bearing life"), hours(125_000, pressLoad, 200));
  const pressInertia = barInertia(63, 500) + 150 * perRadian(10) ** 2;
  expectShown(await press.figure("peak torque"), (force * perRadian(10)) / 0.9 + 2.6 + pressInertia / perRadian(10));
  expectShown(await press.figure("holding torque"), force * perRadian(10) * 0.9);

  // prettier-ignore
  const gantry = await describeAxis(sandbox, {
    Mass: "120", Stroke: "2700", Feed: "20 m/min", Acceleration: "3", Dwell: "1", "Unsupported length": "3000",
    Life: "20000",
  });
  await pane.getByRole("heading", { name: "Checks of OMB65 5.6-40x40" }).waitFor();
  const used = Math.round((100 * 500) / ((0.8 * 189e6 * 32) / 3000 ** 2));
  await picks.getByText(`life over 100 years: fatigue does not govern; critical speed, ${used} % used`).waitFor();
  expect(await gantry.shown("bearing")).toBe("30TAC62B DF");
  const gantryInertia = barInertia(40, 3000) + 120 * perRadian(40) ** 2;
  const friction = (0.005 * 120 * G * perRadian(40)) / 0.9 + 0.24;
  expect(await gantry.shown("motor speed")).toBe("500 rpm");
  expectShown(await gantry.figure("load inertia"), gantryInertia);
  expectShown(await gantry.figure("peak torque"), friction + (3 * gantryInertia) / perRadian(40));

  await pane.getByLabel("Feed", { exact: true }).fill("30 m/min");
  const ways = await pane.getByRole("list", { name: "What would pass" }).innerText();
  expect(ways).toMatch(/With mounting 2-2 .* passes.*supports along the screw.*driven nut/s);
  expect(sandbox.problems).toEqual([]);
  await sandbox.close();
}, 120_000);

test("a type is chosen from the whole list, and a chart goes into the sheet", async () => {
  const sandbox = await openSelect();
  const { pane } = sandbox;
  await pane.getByText(/^All \d+ nuts that pass/).click();
  const list = pane.getByRole("list", { name: "Nuts that pass" });
  await list.getByRole("button", { name: /^4VNBK2 32x10 flanged nut, preloaded/ }).click();
  await list.getByRole("button", { name: "K3: 4VNBK3 32x10" }).click();
  await pane.getByRole("heading", { name: "Checks of 4VNBK3 32x10" }).waitFor();
  await pane.getByRole("button", { name: "More inputs: Motor and brake" }).click();
  await pane.getByLabel("Motor peak torque", { exact: true }).fill("20");
  await pane.getByRole("img", { name: /^Motor, 4VNBK3 32x10.*80 % of peak 16/ }).waitFor();
  await pane.getByRole("button", { name: /Insert as a picture: Motor/ }).click();
  await pane.getByText("Inserted the picture").waitFor();
  expect(await sandbox.page.evaluate(() => window.sandbox!.sheet().getImages().length)).toBe(1);
  expect(sandbox.problems).toEqual([]);
  await sandbox.close();
});

test("a nut from the catalogue arrives at its checks, in a view that is already open", async () => {
  const sandbox = await openSelect();
  const { pane, page } = sandbox;
  await pane.getByRole("tab", { name: "Catalogue" }).click();
  await pane.getByRole("searchbox").fill("4VNBK3 40x10");
  await pane.getByRole("button", { name: /4VNBK3 40x10/ }).click();
  await pane.getByRole("button", { name: "Check in my axis" }).press("Enter");
  const heading = pane.getByRole("heading", { name: "Checks of 4VNBK3 40x10" });
  await heading.waitFor();
  await page.waitForFunction(() => document.activeElement?.textContent?.startsWith("This is an example"));
  expect((await heading.boundingBox())!.y).toBeLessThan(250);
  await sandbox.close();
});

test("the form answers as it is typed, names a bad field, and takes a duty from the sheet", async () => {
  const sandbox = await openSelect({ dark: true });
  const { pane } = sandbox;
  const length = pane.getByLabel("Unsupported length", { exact: true });
  await length.fill("12000");
  await pane.getByText(/The nearest, .* fails critical speed/).waitFor();
  await length.fill("1.2");
  await pane
    .getByText(/was it in metres/)
    .first()
    .waitFor();
  expect(await length.getAttribute("aria-invalid")).toBe("true");
  expect(await pane.getByRole("button", { name: "Build axis sheet" }).isDisabled()).toBe(true);
  await length.fill("1200");

  await sandbox.openFile("duty.csv", "Siła [daN];Obroty [obr/min];Udział [%]\n800;100;20\n400;500;50\n-100;1500;30\n");
  await sandbox.select("A1:C4");
  await pane.getByRole("button", { name: "Use the selected duty table" }).click();
  await pane.getByRole("button", { name: "Use this duty" }).click();
  await pane.getByText("60 000 mm·rpm; limit 80 000 mm·rpm").waitFor();
  await pane.getByRole("row", { name: /^peak torque – The loads alone need/ }).waitFor();
  await pane.getByLabel("Acceleration", { exact: true }).fill("2");
  await pane.getByRole("row", { name: /^peak torque [\d.]+ N·m The table's loads/ }).waitFor();
  expect(await pane.getByLabel("Stroke", { exact: true }).isVisible()).toBe(true);
  await pane.getByRole("button", { name: "More inputs: Factors" }).click();
  expect(await sandbox.seriousFindings()).toEqual([]);
  expect(sandbox.problems).toEqual([]);
  await sandbox.close();
});
