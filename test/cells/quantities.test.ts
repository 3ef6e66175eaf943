import fc from "fast-check";
import { readMounting } from "../../src/cells/screw/mounting";
import { readQuantity } from "../../src/cells/values/quantity";
import { expectNear, failure, number, value } from "../support/functions";

test.each([
  ["740 daN", "N", 7400],
  ["64.9kN", "N", 64_900],
  ["7,4 кН", "N", 7400],
  ["7,4 кH", "N", 7400],
  ["740 даН", "N", 7400],
  ["500 kgf", "N", 4903.325],
  ["500 kG", "N", 4903.325],
  ["500 кгс", "N", 4903.325],
  ["500 ньютонов", "N", 500],
  ["200 килограмм", "N", 1961.33],
  ["2 тонны", "N", 19_613.3],
  ["5 H", "N", 5],
  ["5 mN", "N", 0.005],
  ["300 миллиметров", "mm", 300],
  ["30 mм", "mm", 30],
  ["25 mikronów", "µm", 25],
  ["1500 обертів на хвилину", "rpm", 1500],
  ["1500 revolutions per minute", "rpm", 1500],
  ["15 метров в минуту", "mm/min", 15_000],
  ["20 tys. godz.", "h", 20_000],
  ["20 H", "h", 20],
  ["3 newton metres", "N·m", 3],
  ["30 градусов", "°", 30],
  ["2 t", "N", 19_613.3],
  ["200 lbf", "N", 889.6443],
  ["200 lbs", "N", 889.6443],
  ["−1 000 N", "N", -1000],
  ["– 5", "N", -5],
  ["(250)", "N", -250],
  ["1\u00a0500", "N", 1500],
  ["1\u202f500,5", "N", 1500.5],
  ["1'500", "N", 1500],
  ["'1500", "N", 1500],
  ["\u200b1500\u200e ", "N", 1500],
  ["１５００", "N", 1500],
  ["1,5", "N", 1.5],
  ["0,125", "N", 0.125],
  ["1.500", "N", 1.5],
  ["1.500,5", "N", 1500.5],
  ["1,500.5", "N", 1500.5],
  ["1,500,000", "N", 1.5e6],
  ["1,5E+3", "N", 1500],
  ["1,144·10^9", "N", 1.144e9],
  ["2·10⁴ N", "N", 20_000],
  ["2,4 m", "mm", 2400],
  ["2,4 м", "mm", 2400],
  ["240 cm", "mm", 2400],
  ["0.2 in", "mm", 5.08],
  ['3/8"', "mm", 9.525],
  ["1½ in", "mm", 38.1],
  ["4 ft", "mm", 1219.2],
  ["Ø40", "mm", 40],
  ["⌀ 40 mm", "mm", 40],
  ["ф40", "mm", 40],
  ["±25 мкм", "µm", 25],
  ["0,025 mm", "µm", 25],
  ["5 TPI", "mm/rev", 5.08],
  ["10 mm/obr", "mm/rev", 10],
  ["1500 obr/min", "rpm", 1500],
  ["1500 obr./min.", "rpm", 1500],
  ["1500 об/мин", "rpm", 1500],
  ["1500 об/хв", "rpm", 1500],
  ["1500 min⁻¹", "rpm", 1500],
  ["1500 1/min", "rpm", 1500],
  ["1500/min", "rpm", 1500],
  ["25 rps", "rpm", 1500],
  ["150 ipm", "mm/min", 3810],
  ["0,25 m/s", "mm/min", 15_000],
  ["15 м/хв", "mm/min", 15_000],
  ["20 000 godz.", "h", 20_000],
  ["20000 ч", "h", 20_000],
  ["90 min", "h", 1.5],
  ["99 daN/µm", "N/µm", 990],
  ["990 Н/мкм", "N/µm", 990],
  ["990 kN/mm", "N/µm", 990],
  ["250 Ncm", "N·m", 2.5],
  ["100 oz-in", "N·m", 0.706155],
  ["12 Н·м", "N·m", 12],
  ["0,5 g", "m/s²", 4.903325],
  ["500 mm/s^2", "m/s²", 0.5],
  ["25 kg·cm²", "kg·m²", 0.0025],
  ["3 °C", "K", 3],
  ["9 °F", "K", 5],
  ["HRC 54", "HRC", 54],
] as const)("%s as %s is %d", (text, unit, expected) => expectNear(readQuantity(text, unit, "it"), expected, 1e-6));

test.each([
  ["1,500", "N", /could be 1500 or 1\.5/],
  ["12,345 kN", "N", /could be 12345 or 12\.345/],
  ["5 mm", "N", /must be a number in N/],
  ["5 h", "N", /must be a number in N/],
  ["240 x 1000 mm", "mm", /got "240 x 1000 mm"/],
  ["24 metric", "mm", /got "24 metric"/],
  ["5 N", "mm", /must be a number in mm/],
  ["5 Nm", "N", /must be a number in N/],
  ["15 m/min", "rpm", /must be a number in rpm/],
  ["12abc", "mm", /got "12abc"/],
  ["1 2", "mm", /got "1 2"/],
  ["1.2.3", "mm", /got "1.2.3"/],
  ["40x10", "mm", /got "40x10"/],
  ["10-20", "mm", /got "10-20"/],
  ["0x10", "mm", /got "0x10"/],
  ["Infinity", "mm", /got "Infinity"/],
  ["1e999", "mm", /got "1e999"/],
  ["5 years", "h", /must be a number in h/],
] as const)("%s as %s is refused", (text, unit, message) =>
  expect(() => readQuantity(text, unit, "it")).toThrow(message),
);

test("a number reads back from the way that each locale writes it, or is called ambiguous", () =>
  fc.assert(
    fc.property(
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.constantFrom("en-US", "pl-PL", "ru-RU", "uk-UA", "de-DE", "de-CH", "fr-FR", "sv-SE"),
      (hundredths, locale) => {
        const text = (hundredths / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
        expect(readQuantity(text, "N", "it")).toBe(hundredths / 100);
      },
    ),
  ));

test.each([
  [
    "2-1",
    [
      "1-2",
      "2–1",
      " 2 − 1 ",
      "Fixed-Supported",
      "supported / fixed",
      "fixed-simple",
      "BK/BF",
      "FF12-FK12",
      46_054,
      46_024,
      "46054",
    ],
  ],
  ["2-1", ["utwierdzony-podparty", "жёсткая - шарнирная", "жорстке-шарнірне", "2-1 (fixed-supported)"]],
  ["2-0", ["0-2", "fixed free", "free-fixed", 36_557, "utwierdzony-swobodny"]],
  [
    "2-1",
    [
      "stałe-przesuwne",
      "zamocowany-swobodnie podparty",
      "жесткая заделка - шарнирная опора",
      "неподвижная-плавающая",
      "fixed-supported (2-1)",
    ],
  ],
  ["2-0", ["cantilever", "консоль", "заделка-свободный конец", "жорстко закріплений - вільний"]],
  ["2-2", ["both ends fixed", "obustronnie utwierdzona"]],
  ["1-1", ["simply supported", "supported at both ends", "pinned-pinned", "simple-simple", "BF/BF", 46_023]],
  ["2-2", ["fixed-fixed", "BK/BK", 46_055]],
] as const)("mounting %s by its other names", (mounting, cells) => {
  expect(cells.map((cell) => readMounting(cell, "mounting"))).toEqual(cells.map(() => mounting));
});

test.each([
  1,
  0,
  2,
  21,
  46_056,
  46_054.5,
  39_845,
  "free-free",
  "fixed",
  "2-1 fixed-free",
  "ustalające-swobodne",
  "жесткая опора",
])("mounting %s is refused", (cell) => expect(() => readMounting(cell, "mounting")).toThrow(/^mounting must be/));

test.each([
  ["RPM", ["150 ipm", "5 TPI"], 750],
  ["TORQUE", ["200 kg", 5], 1.734],
  ["CRITSPEED", ["0.84 in", "41.347 in", "fixed-simple"], 3656],
  ["CRITSPEED", [12.9, "0,45 m", "BK/BF"], 12_040],
  ["CRITSPEED", [57, 2400, 46_054], 1870.3],
  ["CRITSPEED", ["Ø57", "2 400", "2-1", " avia "], 1870.3],
  ["BUCKLING", [34, 1200, "2-1", "Микрон"], 192_684],
  ["LIFE", ["39,7 kN", "3\u00a0000", 720], 53_644],
  ["TORQUE", [5000, 10, 90], 8.842],
  ["TORQUE", [5000, 10, "90%"], 8.842],
  ["LOADFACTOR", ["Lekkie uderzenia"], 1.5],
  ["HARDNESSFACTOR", ["55 HRC", "статический"], 0.87],
  [
    "MEANSPEED",
    [
      [["n [obr/min]"], ["100"], [500], [1500], [null]],
      [["t"], [0.2], [0.5], [0.3], [null]],
    ],
    720,
  ],
  ["MEANLOAD", [[["Siła [daN]", 800, 400, -100]], [[100], [500], [1500]], [["12 s", "0,5 min", "18 s"]]], 3334.3],
] as const)("%s%j is %d", (name, args, expected) => expectNear(number(name, ...args), expected, 3e-4));

test("times of different kinds are not mixed", () => {
  expect(failure("MEANSPEED", [[100, 200]], [["20 %", "5 s"]])).toMatch(/give all times in one unit/);
});

test.each([
  3,
  "3",
  "P3",
  "IT 3",
  "accuracy class 3",
  "kl. 3",
  "3 класс",
  "Klasa dokładności 3",
  "класс точности 3",
  "клас точності Р3",
])("%j is class 3", (cell) => expect(number("LEADTOLERANCE", cell, 1000, "Ep")).toBe(21));

test("lists take a unit under their head", () => {
  expect(number("MEANLOAD", [["F"], ["kN"], [2], [2]], 100, 1)).toBeCloseTo(2000);
  expect(number("TOTALSTIFFNESS", [["R [daN/µm]"], [20], [20]])).toBe(100);
});

test.each([
  ["MEANSPEED", [[["Feed"], [1000]], 1], /headed "Feed"; turn a feed into rpm/],
  ["MEANLOAD", [[["Speed"], [100]], [["Load"], [800]], 1], /headed "Speed"; check the order/],
  ["MEANLOAD", [[["8.000"], ["1.000,5"]], 500, 1], /may part thousands/],
  ["LIFEPRELOAD", [39_700, 3000, 720, 0.05], /preload 0.05 N is too small.*share of C/],
  ["CRITSPEED", [0.057, 2400, "2-1"], /root diameter 0.057 mm .*metres/],
  ["CRITSPEED", [2400, 57, "2-1"], /swapped/],
  ["TORQUE", [5000, 0.01], /lead 0.01 mm .*metres/],
  ["THERMALGROWTH", [1.5, 3], /length 1.5 mm .*metres/],
] as const)("%s%j would give a believable wrong number, and is refused", (name, args, message) =>
  expect(failure(name, ...args)).toMatch(message),
);

test("words are read in any inflection and order", () => {
  expect(value("BOLT", 8500, "obciążenie dynamiczne mimośrodowe", "kluczem dynamometrycznym", "12,9", "size")).toBe(
    "M10",
  );
  expect(number("LOADFACTOR", "удары сильные")).toBe(3);
  expect(number("NUT", "4VNBK1 40x10", "nośności dynamicznej")).toBe(39_700);
});
