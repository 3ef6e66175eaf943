import { ACCEPTANCE_ROWS } from "../../src/core/standards/acceptance";
import { SheetBuilder } from "../../src/sheets/builder";
import { addAcceptanceBlock } from "../../src/sheets/standards/acceptance";
import { expectNear, number, records, table } from "../support/functions";
import { openUniver } from "../support/univer";

const DUTY = [[9000, 500, 100]];
const SPEC = "length=1100; mounting=2-1; life=20000; stroke=1000; screw length=1200";

function limits(name: string, keys = "", warming?: number) {
  const rows = records("ACCEPTANCE", name, DUTY, `${SPEC}; ${keys}`, warming);
  return Object.fromEntries(rows.map((row) => [row.quantity, row.value]));
}

test("a preloaded AVIA nut in class 3 has the limits of chapter 2 and table 3.8", () => {
  const found = limits("3VNBK3 40x10", "class=3", 3);
  expect(found).toMatchObject({
    "useful travel": 1000,
    "lead error Ep": 21,
    "variation Vup": 17,
    "variation V300": 12,
    "variation V2pi": 6,
    "uninspected ends": 40,
    "lead compensation": 33,
    "runout T1": 35,
    "runout T2": 14,
    "runout T3": 8,
    "runout T4": 4,
    "runout T5": 20,
    "runout T6": 16,
    "drag tolerance": 30,
  });
  // A third of 9000 N is the 3000 N of BS.DRAGTORQUE's example.
  expectNear(found["drag torque"], 0.8463);
  expectNear(found["least drag torque"], 0.8463 * 0.7);
  expectNear(found["greatest drag torque"], 0.8463 * 1.3);
});

test("the preload and the lead error are those of BS.CHECK", () => {
  const keys = "backlash=none; preload=4%; lead error=50";
  const checks = records("CHECK", "OMB45 40x10", DUTY, `${SPEC}; ${keys}`);
  const checked = (name: string) => checks.find((row) => row.check === name)!.value as number;
  const found = limits("OMB45 40x10", keys);
  expect(found["lead error Ep"]).toBe(checked("lead error"));
  expect(found["drag torque"]).toBe(number("DRAGTORQUE", checked("preload"), 40, 10));
  expect(found).toMatchObject({ "runout t5": 32, "runout t6": 25, "runout t7": 10, "runout t8": 5, "runout t9": 25 });
});

test("what does not apply or is not published is said in words, never as 0", () => {
  expect(limits("4VNBK1 40x10")).toMatchObject({ "runout T5": "no preload", "drag torque": "no preload" });
  expect(limits("3VNBC3 40x10")["runout T6"]).toBe("no flange");
  expect(limits("OMB45 40x10", "class=T5")["lead error Ep"]).toBe("not published");
  expect(limits("3VNBK3 80x16")["uninspected ends"]).toBe("not published");
});

test("every nut has the number of rows that a sheet keeps free", () => {
  const names = table("NUTS", null, "name").slice(1);
  const counts = names.map(([name]) => table("ACCEPTANCE", name, DUTY, SPEC).length - 1);
  expect([...new Set(counts)]).toEqual([ACCEPTANCE_ROWS]);
});

test("the block on a sheet follows its nut, its spec and its temperature rise", async () => {
  const sheet = new SheetBuilder({ name: "Axis", kind: "test", columnWidths: [150, 96, 72, 60, 76, 66, 250] });
  sheet.rows([["3VNBK3 40x10"], DUTY[0], [`${SPEC}; class=3`]]);
  addAcceptanceBlock(sheet, { nutName: "A1", duty: "A2:C2", spec: "A3" });
  const sheets = await openUniver();
  await sheets.add(sheet.plan());
  const shown = async (label: string) => (await sheets.values()).find((row) => row[0] === label)?.[1];

  expect(await sheets.errors()).toEqual([]);
  expect([await shown("lead error Ep"), await shown("misalignment")]).toEqual([21, 0.01]);
  await sheets.type("A3", `${SPEC}; class=5; temperature rise=2,5 K`);
  expect([await shown("lead error Ep"), await shown("lead compensation")]).toEqual([40, 27.5]);
  await sheets.type("A3", `${SPEC}; temperature rise=warm`);
  expect(await sheets.errors()).toEqual([expect.stringMatching(/^A6 #VALUE!/)]);
  await sheets.type("A1", null);
  expect(await sheets.cell("A6")).toBe("No nut is chosen.");
  expect(await sheets.errors()).toEqual([]);
  await sheets.close();
});
