import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import DxfParser, { type IDimensionEntity, type ILineEntity, type ITextEntity } from "dxf-parser";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { cadDrawing, paperDrawing } from "../../src/core/drawing/pages";
import { screwOf } from "../../src/core/drawing/screw";
import { dxfOf } from "../../src/files/drawing/dxf";
import { svgOf } from "../../src/files/drawing/svg";
import { built } from "../support/built";
import { runNode } from "../support/command";
import { screwFor } from "./support";

const CODE = "3VNBK3-40x10x1000x882x3";
const readDxf = (text: string) => new DxfParser().parseSync(text)!;
const titled = (title: string) => screwOf({ ...screwFor(CODE).request, title });

describe("the DXF, read by another library", () => {
  const dxf = readDxf(dxfOf(cadDrawing(screwFor(CODE))));
  const dimensions = dxf.entities.filter(({ type }) => type === "DIMENSION") as IDimensionEntity[];

  it("is in millimetres at 1:1, from the driven end's face", () => {
    expect(dxf.header.$INSUNITS).toBe(4);
    const faces = (dxf.entities as ILineEntity[])
      .filter(({ type, layer, vertices }) => type === "LINE" && layer === "OUTLINE" && vertices[0].y === -vertices[1].y)
      .map(({ vertices: [, top] }) => [top.x, 2 * top.y]);
    expect(faces).toEqual(
      expect.arrayContaining([
        [0, 25],
        [98, 40],
        [1000, 30],
      ]),
    );
  });

  it("has everything on a layer that it defines", () => {
    const used = [...new Set(dxf.entities.map(({ layer }) => layer))].sort();
    expect(used).toEqual(["CENTRE", "DIMENSIONS", "FRAME", "OUTLINE", "TEXT", "THIN"]);
    expect(Object.keys(dxf.tables.layer.layers)).toEqual(expect.arrayContaining(used));
  });

  it("has dimensions that measure the geometry, each with a block that shows the same", () => {
    const shown = dimensions.map(({ linearOrAngularPoint1: a, linearOrAngularPoint2: b, angle, text, block }) => {
      const size = Math.abs(angle === 90 ? b.y - a.y : b.x - a.x);
      const label = text.replace("<>", String(Number(size.toFixed(3))));
      expect(text).toContain("<>");
      expect((dxf.blocks[block].entities.at(-1) as ITextEntity).text).toBe(label);
      return label;
    });
    expect(shown).toEqual(
      expect.arrayContaining(["1000", "882", "137", "%%c25 h7", "%%c30 h6", "M30x1.5-6g", "8 P9", "%%c78", "1.6"]),
    );
  });
});

test.each([
  ["A4", "297mm", "210mm"],
  ["A3", "420mm", "297mm"],
] as const)("the SVG is a sheet of %s", (paper, width, height) => {
  const { svg } = new XMLParser({ ignoreAttributes: false }).parse(svgOf(paperDrawing(screwFor(CODE), paper)));
  expect([svg["@_width"], svg["@_height"]]).toEqual([width, height]);
});

test("the drawing in the docs is the one that its command gives", () => {
  const withoutVersion = (svg: string) => svg.replace(/BallScrew [\d.]+/, "");
  const inDocs = readFileSync(path.join(__dirname, "../../docs/drawing.svg"), "utf8");
  expect(withoutVersion(inDocs)).toBe(withoutVersion(svgOf(paperDrawing(screwFor(CODE), "A4"))));
});

test("a project's name stays text in both files", () => {
  const screw = titled('Prasa <b>&"Łódź"\n0\nEOF 5%%d');
  const svg = svgOf(paperDrawing(screw, "A4"));
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(svg).toContain("Prasa &#60;b&#62;&#38;&#34;Łódź&#34; 0 EOF");
  const texts = readDxf(dxfOf(cadDrawing(screw))).entities.map((entity) => (entity as ITextEntity).text);
  expect(texts).toContain('Prasa <b>&"\\U+0141\\U+00F3d\\U+017A" 0 EOF 5% %d');
});

describe("ballscrew drawing", () => {
  let folder: string;
  beforeEach(() => (folder = mkdtempSync(path.join(tmpdir(), "drawing-"))));
  afterEach(() => rmSync(folder, { recursive: true }));
  const draw = (code: string, file: string, ...options: string[]) =>
    runNode([built("node/cli.js"), "drawing", code, path.join(folder, file), ...options]);
  const content = (file: string) => readFileSync(path.join(folder, file), "utf8");

  it("writes a DXF for the standard seat and 2-1, and says so", () => {
    expect(draw("3vnbk3-40×10×1000×882×3", "a.DXF")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`${CODE}, mounting 2-1, for ZKLN3062-2RS-XL`),
    });
    expect(content("a.DXF")).toBe(dxfOf(cadDrawing(screwFor(CODE))));
  });

  it("takes a bearing, a mounting and a paper, and overwrites only when told to", () => {
    writeFileSync(path.join(folder, "a.svg"), "mine");
    const options = ["--bearing", "30TAC62B DF", "--mounting", "fixed-fixed", "--paper", "a3"];
    expect(draw(CODE, "a.svg", ...options)).toMatchObject({ status: 1, stderr: expect.stringContaining("--force") });
    expect(content("a.svg")).toBe("mine");
    expect(draw(CODE, "a.svg", ...options, "--force").stdout).toMatch(/Shortened to fit/);
    expect(content("a.svg")).toBe(svgOf(paperDrawing(screwFor(CODE, "2-2", "30TAC62B DF"), "A3")));
  });

  it.each([
    ["3VNBK3 40x10", "a.svg", [], /needs the screw's length/],
    ["3VNBK3-41x10x1000x882x3", "a.svg", [], /not in these catalogues/],
    ["3VNBK3-40x10x800x1000x3", "a.svg", [], /thread length must be at most/],
    [CODE, "a.pdf", [], /\.dxf or \.svg/],
    [CODE, "none/a.svg", [], /no folder/],
    [CODE, "a.svg", ["--bearing", "6206"], /--bearing.*6206/],
    [CODE, "a.svg", ["--mounting", "3-1"], /--mounting must be/],
    [CODE, "a.dxf", ["--paper", "A3"], /no paper/],
  ])("refuses %s to %s %j, and writes nothing", (code, file, options, reason) => {
    expect(draw(code, file, ...options)).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) });
    expect(readdirSync(folder)).toEqual([]);
  });
});
