import { printedCatalogue } from "../../src/cells/catalogue/catalogue";
import { axisOf } from "../../src/core/selection/axis";
import { STARTING_POINTS } from "../../src/sheets/selection/startingPoints";
import { appraise } from "../../src/taskpane/select/appraise";
import { usedText } from "../../src/taskpane/select/wording";

const LIFT = { ...STARTING_POINTS["Vertical lift"], "brake torque": "40" };

test.each(Object.entries(STARTING_POINTS))("the starting point %s leads with nuts that are ok", (_, texts) => {
  const { picks, entries, task } = appraise(texts, undefined, printedCatalogue());
  const sound = entries.filter(({ verdict }) => verdict === "ok").map(({ fitting }) => fitting);
  const picked = (reason: string) => picks.find(({ reasons }) => reasons.includes(reason))!.judgement.fitting;
  expect(picked("smallest screw").nut.d0).toBe(Math.min(...sound.map(({ nut }) => nut.d0)));
  expect(picked("smallest motor").torques!.peak).toBe(Math.min(...sound.map(({ torques }) => torques!.peak)));
  const { cautions, orderCode } = axisOf(picked("smallest screw").nut, task);
  expect(cautions.filter((caution) => !caution.includes("brake"))).toEqual([]);
  expect(orderCode).toEqual(expect.any(String));
});

test("the longest life of a lift is not bought with a lead that takes four times the torque", () => {
  const [smallest, lasting] = appraise(LIFT, undefined, printedCatalogue()).picks.map(({ judgement }) => judgement);
  expect(lasting.life).toBeGreaterThan(2 * smallest.life!);
  expect(lasting.fitting.nut.lead).toBe(10);
});

test("with prices the third pick is the cheapest, even a type that the list folds away", () => {
  const printed = printedCatalogue();
  const prices = { "6VNBK2 50x10": 900, "6VNBC2 50x10": 700, "3VNBK1 16x5": 100 };
  const nuts = printed.nuts.map((nut) => ({ ...nut, price: prices[nut.name] }));
  const { picks } = appraise(LIFT, undefined, { ...printed, nuts });
  expect(picks.at(-1)).toMatchObject({
    reasons: ["cheapest"],
    judgement: { fitting: { nut: { name: "6VNBC2 50x10" } } },
  });
});

test.each([
  [{ life: "1e9" }, /For a life of ([\d ]+) h, (.*) passes/, "life"],
  [{ feed: "200 m/min", acceleration: "20", life: "100 h" }, /Up to ([\d.]+ m\/min), (.*) is fast enough/, "feed"],
])("following a way out of %j passes", (change, way, key) => {
  const texts = { ...LIFT, "brake torque": "", ...change };
  const [, figure, name] = way.exec(appraise(texts, undefined, printedCatalogue()).miss!.ways.join("\n"))!;
  const { entries } = appraise({ ...texts, [key]: figure }, undefined, printedCatalogue());
  expect(entries.flatMap((entry) => [entry, ...entry.alike]).map(({ fitting }) => fitting.nut.name)).toContain(name);
});

test("a share that is used never reads as 0 %, nor one that fails as 100 %", () => {
  expect([0.001, 0.88, 1.001].map(usedText)).toEqual(["under 1 % used", "88 % used", "101 % used"]);
});
