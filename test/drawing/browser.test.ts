import { readFileSync } from "node:fs";
import { BUILT_URL } from "../../src/cli/addresses";
import { cadDrawing, paperDrawing } from "../../src/core/drawing/pages";
import { widthOf } from "../../src/core/drawing/shapes";
import { dxfOf } from "../../src/files/drawing/dxf";
import { svgOf } from "../../src/files/drawing/svg";
import { DRAWING_CURRENT, DRAWING_STALE } from "../../src/sheets/standards/annex";
import { type SandboxSite, startSandbox } from "../support/browser";
import { openBuiltSite, openPane } from "../support/office/page";
import { screwFor, textsOf } from "./support";

const CODE = "3VNBK3-40x10x1000x882x3";

let site: SandboxSite;
beforeAll(async () => (site = await startSandbox()));
afterEach(() => Promise.all(site.browser.contexts().map((context) => context.close())));
afterAll(() => site.close());

test("an order code is drawn, saved for CAD and for paper, and put on the sheet", async () => {
  const sandbox = await site.open();
  const { pane, page } = sandbox;
  const press = (name: string) => pane.getByRole("button", { name }).click();
  await pane.getByRole("tab", { name: "Standards" }).click();
  const code = pane.getByRole("textbox", { name: "Order code" });
  await code.fill("3VNBK3 40x10");
  await pane.getByText("needs the screw's length").waitFor();
  await code.fill("OMB45 4B2-40x10R1-600x590-00-P5");
  await pane.getByText(/NOT READY TO MAKE.*mm are missing/).waitFor();

  await code.fill(CODE);
  await pane.getByRole("img", { name: /Ø25 h7, 50\* long; M30x1.5-6g, 20\* long; Ø30 h6, 28 long/ }).waitFor();
  const dxf = await sandbox.download(() => press("Save DXF"));
  expect([dxf.name, dxf.bytes.toString()]).toEqual([`${CODE}.dxf`, dxfOf(cadDrawing(screwFor(CODE)))]);
  const svg = await sandbox.download(() => press("Save A3"));
  expect([svg.name, svg.bytes.toString()]).toEqual([`${CODE} A3.svg`, svgOf(paperDrawing(screwFor(CODE), "A3"))]);
  await press("Insert the picture");
  await pane.getByText("Inserted the picture").waitFor();
  expect(await page.evaluate(() => window.sandbox!.sheet().getImages().length)).toBe(1);
  expect(sandbox.problems).toEqual([]);
});

test("a new axis is drawn in its annex, and drawn again after a change", async () => {
  const sandbox = await site.open();
  const { pane } = sandbox;
  const annex = async () => (await sandbox.values("Axis 1 annex")).map(([first]) => first);
  await pane.getByRole("tab", { name: "Select" }).click();
  await pane.getByRole("button", { name: "Build axis sheet" }).click();
  await pane.getByText("Added the sheet").waitFor();
  expect(await annex()).toContain(DRAWING_CURRENT);

  const stroke = (await sandbox.values()).findIndex(([label]) => label === "Stroke");
  await sandbox.type(`B${stroke + 1}`, "650");
  expect(await annex()).toContain(DRAWING_STALE);
  await pane.getByRole("tab", { name: "Standards" }).click();
  await pane.getByRole("button", { name: "Update the annex" }).click();
  await pane.getByText("“Axis 1 annex” now shows").waitFor();
  expect(await annex()).toContain(DRAWING_CURRENT);
  expect(sandbox.problems).toEqual([]);
});

test("no text is wider in a browser than the layout takes it to be", async () => {
  const figure = paperDrawing(screwFor("OMB45 4B2-40x10L1-1000x950-25-P3"), "A4");
  const page = await site.browser.newPage();
  await page.setContent(svgOf(figure));
  const widths = await page.$$eval("text", (texts) =>
    texts.map((text) => (text as SVGTextElement).getComputedTextLength()),
  );
  const texts = textsOf(figure);
  expect(widths).toHaveLength(texts.length);
  expect(texts.filter((text, index) => widths[index] > 1.01 * widthOf(text.text, text))).toEqual([]);
});

test("where the pane cannot save, office.js opens the drawing in a browser, which can", async () => {
  const OPEN_BROWSER_WINDOW = 102;
  const { page } = await openPane(site.browser);
  const asked = page.evaluate((wanted) => {
    const onMac = Object.create(Office.context, { platform: { value: "Mac" } });
    const { OSF } = window as unknown as { OSF: { _OfficeAppFactory: { getContext: () => unknown } } };
    OSF._OfficeAppFactory.getContext = () => onMac;
    const { requirements } = Office.context;
    const isSupported = requirements.isSetSupported.bind(requirements);
    requirements.isSetSupported = (name, version) => name === "OpenBrowserWindowApi" || isSupported(name, version);
    const host = window.external as unknown as { Execute: (method: number, args: string[], done: unknown) => void };
    const { Execute } = host;
    return new Promise<string>((resolve) => {
      host.Execute = (method, args, done) => (method === wanted ? resolve(args[1]) : Execute(method, args, done));
    });
  }, OPEN_BROWSER_WINDOW);
  await page.getByRole("tab", { name: "Standards" }).click();
  await page.getByRole("button", { name: "Save from your browser" }).click();
  const address = await asked;
  expect(address.split("#")[0]).toBe(`${BUILT_URL}taskpane/drawing.html`);

  const outside = await openBuiltSite(site.browser);
  await outside.page.goto(address);
  const saving = outside.page.waitForEvent("download");
  await outside.page.getByRole("button", { name: "Save DXF" }).click();
  expect(readFileSync(await (await saving).path(), "utf8")).toBe(dxfOf(cadDrawing(screwFor(CODE))));
  await outside.page.goto("about:blank");
  await outside.page.goto(address.slice(0, -20));
  await outside.page.getByText("holds no drawing").waitFor();
  expect(outside.problems).toEqual([]);
});
