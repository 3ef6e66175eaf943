import { notesOf } from "../../src/core/drawing/notes";
import { cadDrawing, paperDrawing } from "../../src/core/drawing/pages";
import { screwOf } from "../../src/core/drawing/screw";
import { boundsOf } from "../../src/core/drawing/shapes";
import { flangeView } from "../../src/core/drawing/views";
import { labelsOf, screwFor, wordsOf } from "./support";

const stepsOf = (...args: Parameters<typeof screwFor>) =>
  screwFor(...args).steps.map(({ name, from, to, diameter }) => [name, from, to, diameter]);

describe("the lengths add up", () => {
  // AVIA table 4.1, d0 = 40: Ø25 × 50, M30x1.5, seat Ø30, groove Ø28.6 × 1.6. ZKLN3062 is 28 wide, 6206 is 16.
  it("for a 40 with the maker's ends", () => {
    expect(stepsOf("3VNBK3-40x10x1000x882x3")).toEqual([
      ["drive journal", 0, 47.5, 25],
      ["undercut", 47.5, 50, 24.4],
      ["lock thread", 50, 65.5, 30],
      ["thread relief", 65.5, 70, 27.6],
      ["bearing seat", 70, 98, 30],
      ["ball thread", 98, 980, 40],
      ["bearing seat", 980, 996, 30],
      ["circlip groove", 996, 997.6, 28.6],
      ["collar", 997.6, 1000, 30],
    ]);
    expect(screwFor("3VNBK3-40x10x1000x882x3")).toMatchObject({ span: 882 + 14 + 8, faults: [], changes: [] });
  });

  it("with the far end that the mounting asks for", () => {
    expect(stepsOf("3VNBK3-40x10x1000x902x3", "2-0").at(-1)).toEqual(["ball thread", 98, 1000, 40]);
    expect(stepsOf("3VNBK3-40x10x1000x854x3", "2-2").slice(-3)).toEqual([
      ["bearing seat", 952, 980, 30],
      ["thread relief", 980, 984.5, 27.6],
      ["lock thread", 984.5, 1000, 30],
    ]);
  });

  it("and what is left over stays plain, within the span", () => {
    const screw = screwFor("3VNBK3-40x10x1000x800x3");
    expect(screw).toMatchObject({ plain: { from: 98, to: 180 }, span: 904 });
    expect(labelsOf(paperDrawing(screw, "A4"))).toEqual(expect.arrayContaining(["82*", "800", "1000"]));
  });

  it("by shortening the journal with its key, and then the lock thread", () => {
    expect(screwFor("3VNBK3-40x10x1000x900x3")).toMatchObject({
      driven: { length: 80, keyway: { width: 8, length: 25 } },
      changes: ["the drive journal from 50 to 32"],
      faults: [],
    });
    const shortest = screwFor("3VNBK3-40x10x1000x914x3");
    expect(shortest.changes).toEqual(["the drive journal from 50 to 25", "the lock thread from 20 to 13"]);
    expect(wordsOf(paperDrawing(shortest, "A4"))).toContain("Shortened to fit");
  });

  it("or the drawing says what is missing, and shows the bar without ends", () => {
    const screw = screwFor("3VNBK3-40x10x1000x915x3");
    expect(screw.steps.map(({ name }) => name)).toEqual(["plain", "ball thread"]);
    for (const figure of [paperDrawing(screw, "A4"), cadDrawing(screw)]) {
      expect(wordsOf(figure)).toMatch(/NOT READY TO MAKE.* 85 mm .* at least 86: 1 mm .* length of 1033/);
    }
  });
});

describe("nothing is invented", () => {
  it("a housed unit's seat has no length", () => {
    const figure = cadDrawing(screwFor("3VNBK3-40x10x1000x800x3", "2-1", "BK30"));
    expect(labelsOf(figure).filter((label) => label.includes("?"))).toHaveLength(3);
    expect(wordsOf(figure)).toContain("The width of BK30 is not known");
    expect(wordsOf(figure)).not.toContain("span");
  });

  it("MICRON's root and holes are marked, and its material is not published", () => {
    const words = wordsOf(paperDrawing(screwFor("OMB45 4B2-40x10L1-1000x800-00-T5"), "A4"));
    for (const part of ["root ~Ø32.8", "~8 holes", "Material: not published", "left hand", "Class T5. Its lead"]) {
      expect(words).toContain(part);
    }
  });

  it("a seat that is not the maker's is marked as ours", () => {
    expect(labelsOf(cadDrawing(screwFor("4VNBK3-63x10x1000x800x3", "2-0", "55TAC100B DF")))).toEqual(
      expect.arrayContaining(["Ø55 h6*", "M55x2-6g*", "Ø40 h7"]),
    );
  });

  it.each([
    ["OMB25 4B2-40x10R1-1000x800-00-P3", "not drawn"],
    ["OMB45 4A2-40x10R1-1000x800-00-P3", "not drawn"],
    ["OMB45 4B2-40x10R1-1000x800-25-P3", "end types 2 and 5, whose shapes are not known"],
    ["3VNBK3-40x10x1000x800x3", "No load was checked"],
  ])("%s says: %s", (code, words) => expect(wordsOf(paperDrawing(screwFor(code), "A3"))).toContain(words));

  it.each([
    ["ZKLN3572-2Z-XL", /no shoulder on a root of Ø34/],
    ["ZKLN2557-2Z-XL", /M25x1.5 does not pass over Ø25/],
  ])("%s is refused on a 40", (bearing, reason) => {
    expect(() => screwFor("3VNBK3-40x10x1000x800x3", "2-1", bearing)).toThrow(reason);
  });
});

test("the notes give the printed limits, and an axis's preload", () => {
  const { request } = screwFor("3VNBK3-40x10x1000x882x3");
  const notes = notesOf(screwOf({ ...request, axis: { preload: 2000, span: 1000 } })).join(" ");
  // AVIA tables 2.3 and 2.4 in class 3.
  expect(notes).toMatch(/Ep ±21.*T1 25.*Preload 2000 N\. Drag torque ~[\d.]+ N·m ±\d+ %.*100Cr6/);
  expect(notes).not.toContain("No load");
});

test("the flange's holes lie on the bolt circle and inside the flats", () => {
  const holes = flangeView(screwFor("3VNBK3-40x10x1000x882x3").nut, 1).filter(
    (shape) => shape.kind === "arc" && shape.radius === 4.5,
  );
  expect(holes.map((hole) => hole.kind === "arc" && Math.hypot(...hole.centre))).toEqual(
    Array(8).fill(expect.closeTo(39)),
  );
  expect(boundsOf(holes).right).toBeLessThan(35);
});

test("a long screw is broken on paper and whole in CAD", () => {
  const screw = screwFor("3VNBK3-40x10x4000x3882x5");
  const overall = (shapes: ReturnType<typeof cadDrawing>["shapes"]) =>
    shapes.flatMap((shape) =>
      shape.kind === "dimension" && shape.label.text === "4000" ? [shape.to[0] - shape.from[0]] : [],
    );
  const paper = paperDrawing(screw, "A4");
  expect(overall(cadDrawing(screw).shapes)).toEqual([4000]);
  expect(overall(paper.shapes)[0]).toBeLessThan(190);
  expect(wordsOf(paper)).toMatch(/Screw 1:2\.5.*Driven end 1:1/);
});
