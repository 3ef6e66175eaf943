import { printedNuts } from "../../src/core/catalogue/makers";
import { sizeOf } from "../../src/core/catalogue/nut";
import { failure, records, value } from "../support/functions";

const CODE = "4VNBK2-50x10x1500x1300x3";
const MICRON = "OMB50 4+4B2-40x10R1-1000x800-00-P3";

describe("a code inside a description", () => {
  it.each([
    [`Śruba kulowa ${CODE}`, CODE],
    [`Śruba kulowa ${CODE}, oś X (rys. 12-340)`, CODE],
    [`poz. 3 ${CODE} 2 szt.`, CODE],
    ["Ball screw 4 VNB K2 50x10 x 1500 x 1300 x 3 for the table", CODE],
    [`Śruba ${CODE}, prawa, kl. 3, L=1500`, CODE],
    [`${CODE} 4VNBK2 50x10`, CODE],
    [`${CODE} Śruba kulowa ${CODE}`, CODE],
    [`Передача ${MICRON}; ось Y`, MICRON],
  ])("is found in %s", (text, code) => {
    expect(value("DECODE", text, "code")).toBe(code);
  });

  it.each([
    [`Śruba kulowa ${CODE} lewa`, 'says "lewa"'],
    ["Screw 4VNBK2-50x10Lx1500x1300x3, right hand", 'says "right"'],
    [`Screw ${CODE}, class 1`, 'says "class 1"'],
    [`Screw ${CODE}, L=1600`, 'says "L=1600"'],
    [`${CODE} or ${MICRON}`, "another screw"],
    ["Śruba kulowa 4VNBK2-50x10 x 1 500 x 1300 x 3", "must be written like"],
  ])("is not trusted in %s", (text, message) => {
    expect(failure("DECODE", text)).toContain(message);
  });

  it.each([
    [CODE, "ok"],
    ["4VNBK9-50x10x1500x1300x3", "bad code"],
    ["SFU1605-600", "bad code"],
    ["Śruba kulowa wg rysunku", "bad code"],
    ["Śruba M12x40", "no screw"],
    ["Łożysko 30x62x16", "no screw"],
    ["Transport", "no screw"],
  ])("%s has the verdict %s", (text, verdict) => {
    expect(value("DECODE", text, "verdict")).toBe(verdict);
  });
});

describe("one nut in the place of another", () => {
  const swap = (name: string, other: string) => records("EQUIVALENT", name, null, other)[0]!;

  it("shows lost preload and a much longer nut on its badge", () => {
    expect(swap("3VNBK3 40x10", "OMB50 40x10").badge).toBe("drop-in");
    expect(swap("3VNBK3 40x10", "OMB45 40x10").badge).toBe("drop-in, backlash");
    const length = (name: string) => Number(value("NUT", name, "length"));
    expect(swap("3VNBK1 40x10", "OMB50 40x10").badge).toBe(`drop-in, ${142 - length("3VNBK1 40x10")} mm longer`);
  });

  it("must fit on the thread", () => {
    expect(swap("3VNBK3-40x10x300x140x3", "OMB50 40x10")).toMatchObject({
      fit: "rework",
      differences: expect.stringContaining("longer than the thread of 140 mm"),
    });
  });

  it("is a redesign where the size differs, with the speed and the torque that the lead asks for", () => {
    expect(swap("4VNBK1 40x8", "OMB45 40x10")).toMatchObject({
      fit: "rework",
      badge: "redesign",
      differences: expect.stringContaining("lead 10 mm, not 8: speed × 0.8, torque × 1.25"),
    });
    expect(failure("EQUIVALENT", "4VNBK1 40x8")).toMatch(/a redesign could take OMB\d\d \S+-40x10/);
  });

  it("is offered for every printed nut, in its size where the other maker has it", () => {
    for (const nut of printedNuts()) {
      const alternative = value("DECODE", nut.name, "alternative");
      const other = printedNuts().find(({ name }) => name === alternative)!;
      const hasSize = printedNuts().some((each) => each.maker !== nut.maker && sizeOf(each) === sizeOf(nut));
      expect(other.maker).not.toBe(nut.maker);
      expect([sizeOf(other) === sizeOf(nut), value("DECODE", nut.name, "badge") !== "redesign"]).toEqual([
        hasSize,
        hasSize,
      ]);
    }
  });
});
