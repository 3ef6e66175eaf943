import { transpose } from "../../src/cells/tables/table";
import { checks, DUTY, NUT, SPEC } from "../selection/axis";
import { expectNear, failure } from "../support/functions";

const under = (...heads: (string | null)[]) => [heads, ...DUTY];
const scaled = (load: number, speed: number, time: number) => DUTY.map(([F, n, t]) => [F * load, n * speed, t * time]);
const BLANK = [null, null, null];

test.each([
  ["English heads", under("Load", "Speed", "Time")],
  ["symbols", under("F", "n", "t")],
  ["symbols with units", [["F, kN", "n, min⁻¹", "q, %"], ...scaled(0.001, 1, 1)]],
  ["indexed symbols", under("Fi [N]", "ni (rpm)", "ti/s")],
  ["heads with a colon", under("Load:", "Speed:", "Time:")],
  ["heads broken over two lines", under("Axial load\n[N]", "Speed\n[rpm]", "Time\n[%]")],
  ["Russian heads", [["Нагрузка, кН", "Частота вращения, об/мин", "Время, %"], ...scaled(0.001, 1, 1)]],
  ["Ukrainian heads", under("Навантаження, Н", "Оберти, об/хв", "Час, с")],
  ["a feed", [["Load [daN]", "Feed, m/min", "Czas %"], ...scaled(0.1, 0.01, 1)]],
  ["a speed that its unit makes linear", [["Force", "Speed [mm/s]", "Duration"], ...scaled(1, 1 / 6, 1)]],
  ["units in a row under the heads", [["F", "v", "t"], ["[daN]", "m/min", "s"], ...scaled(0.1, 0.01, 1)]],
  ["unknown names with known units", under("Fx1 [N]", "Spindel [1/min]", "Anteil [%]")],
  ["longer heads", under("Siła na śrubie", "Liczba obrotów", "% czasu")],
  ["longer Ukrainian heads", under("Осьове зусилля", "Кількість обертів", "Час роботи")],
  ["a share of the cycle", under("Fz", "Частота вращения винта", "Time (% of cycle)")],
  ["Latin look-alikes for units", under("Нагрузка, H", "Обороты, oб/мин", "Время, c")],
  [
    "a mass, a motor and an efficiency beside it",
    [
      ["Siła na śrubie", "Masa [kg]", "Obroty śruby", "Obroty silnika [obr/min]", "Доля в цикле", "КПД, %"],
      ...DUTY.map(([F, n, t]) => [F, 100, n, 2 * n, t, 90]),
    ],
  ],
  [
    "a column of units",
    [["Load", "Unit", "Speed", "Unit", "Time"], ...DUTY.map(([F, n, t]) => [F / 1000, "kN", n / 100, "m/min", t])],
  ],
  [
    "letters beside the figures that are no units",
    [["Load", "Side", "Speed", "Time", "Class"], ...DUTY.map(([F, n, t]) => [F, "T", n, t, "H"])],
  ],
  ["a title that has a word of a head", [["Load case (rev. 2)", null, null], ...DUTY]],
  ["a short title under the heads", [["Load", "Speed", "Time"], ["Cut", null, null], ...DUTY]],
  [
    "a word and a unit in each head, beside an unknown column",
    [["Cutting force [N]", "Screw rpm", "Share of cycle, %", "Count"], ...DUTY.map((row) => [...row, 6])],
  ],
  ["a unit in words", [["Load", "Speed", "Time"], ["килоньютоны", null, null], ...scaled(0.001, 1, 1)]],
  ["a multiplier", [["Load", "Speed", "Time"], ["x1000 N", null, null], ...scaled(0.001, 1, 1)]],
  ["symbols, then units", [["Load", "Speed", "Time"], ["F", "n", "t"], ["kH", "rpm", "%"], ...scaled(0.001, 1, 1)]],
  [
    "symbols with units under the heads",
    [["Нагрузка", "Скорость", "Время"], ["F, кН", "n, об/мин", "t, с"], ...scaled(0.001, 1, 1)],
  ],
  [
    "numbered columns",
    [["№", "Нагрузка, Н", "Обороты", "Время, с"], [1, 2, 3, 4], ...DUTY.map(([F, n, t], i) => [i + 1, F, n, t / 10])],
  ],
  [
    "a total beside a phase",
    [
      ["Load", "Speed", "Time", null, null],
      [...DUTY[0], "Total", 100],
      [...DUTY[1], null, null],
      [...DUTY[2], null, null],
    ],
  ],
  [
    "rows of statistics",
    [
      ["Phase", "Load", "Speed", "Time"],
      ["Max cut", ...DUTY[0]],
      ["Mean cut", ...DUTY[1]],
      ["Min", ...DUTY[2]],
      ["Итого за цикл", 11_000, 2100, 100],
      ["Max", 8000, 1500, 50],
      ["Average", 3667, 700, null],
    ],
  ],
  [
    "phases across whose names sound like heads",
    transpose([
      ["Phase", "Load", "Speed", "Time"],
      ["Cutting load", ...DUTY[0]],
      ["Work feed", ...DUTY[1]],
      ["Return time", ...DUTY[2]],
    ]),
  ],
  [
    "times as on a clock",
    DUTY.map(([F, n, t]) => [F, n, `${Math.floor(t / 30)}:${String((2 * t) % 60).padStart(2, "0")}`]),
  ],
  ["a unit in the title", [["Cykl pracy (siły w kN)", null, null], ["F", "n", "t"], ...scaled(0.001, 1, 1)]],
  [
    "units in a footnote",
    [["Load", "Speed", "Time"], ...scaled(0.1, 0.01, 1), ["* Loads in daN, speeds in m/min", null, null]],
  ],
  ["a title that a head's unit outweighs", [["Loads in kN", null, null], ["F [N]", "n", "t"], ...DUTY]],
  [
    "a title with figures and units of other things",
    [["Table, 500 kg, at 15 m/min; masses in kg", null, null], ["F", "n", "t"], ...DUTY],
  ],
  ...[
    ["Średnia", 3334, 720, 100],
    ["Эквивалентная", 3334.3, 720, null],
  ].map((means): [string, unknown[][]] => [
    `the cycle's means in a row "${means[0]}"`,
    [["Phase", "F", "n", "t"], ...DUTY.map((row, i) => [i + 1, ...row]), means],
  ]),
  [
    "a phase that equals the means of those before it",
    [
      ["Phase", "F", "n", "t"],
      ["a", 8000, 100, 4],
      ["b", 8000, 100, 6],
      ["Max", 8000, 100, 10],
      ["c", ...DUTY[1]],
      ["d", ...DUTY[2]],
    ],
  ],
  ["dashes for units", [["Load", "Speed", "Time"], ["-", "-", "[-]"], ...DUTY]],
  ["cells formatted as percent", [["Load", "Speed", "%"], ...scaled(1, 1, 0.01)]],
  ["negative speeds", scaled(1, -1, 1)],
  [
    "another order, beside other columns",
    [["No.", "Time", "Note", "Speed", "Load"], ...DUTY.map(([F, n, t], i) => [i + 1, t, "cut", n, F])],
  ],
  [
    "a title, a blank row and a total",
    [
      ["Cykl pracy", null, null],
      ["Siła [daN]", "Obroty [obr/min]", "Udział [%]"],
      ...scaled(0.1, 1, 1),
      BLANK,
      ["Suma", null, 100],
    ],
  ],
  ["a total that does not say so", [...under("Load", "Speed", "Time"), [null, null, 100]]],
  [
    "a totals row with sums in every column",
    [["Phase", "Load", "Speed", "Time"], ...DUTY.map((row) => ["a", ...row]), ["Итого:", 11_000, 2100, 100]],
  ],
  ["whole columns", [...under("Load", "Speed", "Time"), ...Array(200_000).fill(BLANK)]],
  ["one column per phase", transpose(under("Load [N]", "Speed [rpm]", "Time [%]"))],
  [
    "text with units",
    [
      ["8 kN", "1 m/min", "20 %"],
      ["400 daN", "500 obr/min", "50%"],
      ["−1 000", "1 500", "30 %"],
    ],
  ],
])("a duty with %s gives the clean one's result", (_, duty) => {
  const rows = checks(NUT, duty, SPEC);
  expectNear(rows.life.value, 22_999);
  expectNear(rows.buckling.value, 8000);
  expectNear(rows["critical speed"].value, 1500);
  expect(rows.overall.advice).toBe("");
});

test("shares that add up to 90 % are taken in proportion, and the advice says so", () => {
  const rows = checks(NUT, [["Load", "Speed", "%"], ...scaled(1, 1, 0.9)], SPEC);
  expectNear(rows.life.value, 22_999);
  expect(rows.overall.advice).toMatch(/add up to 90 %/);
});

test.each([
  [
    "a title's unit that names no column",
    [["X axis [kN]", null, null], ...under("F", "n", "t")],
    /load has no unit, and "X axis \[kN\]" names kN/,
  ],
  ["a half-filled phase", [...under("Load", "Speed", "Time"), [500, null, 10]], /^#VALUE! duty row 5: speed is needed/],
  [
    "text for a number",
    [
      ["Load", "Speed", "Time"],
      [500, "fast", 10],
    ],
    /duty row 2: speed .*"fast"/,
  ],
  [
    "an ambiguous number",
    [
      ["1,500", 100, 10],
      [500, 100, 10],
    ],
    /duty row 1: .*1500 or 1\.5/,
  ],
  [
    "thousands points among decimal commas",
    [
      ["8.000,5", 100, 20],
      ["4.000", 500, 50],
    ],
    /point in "4.000" may part thousands/,
  ],
  [
    "a dwell as long as the rest",
    [
      ["Phase", "Load", "Speed", "Time"],
      ["a", 1, 5, 2],
      ["b", 1, 5, 2],
      ["dwell", null, null, 4],
    ],
    /duty row 4: speed is needed/,
  ],
  ["a rough load alone", [...under("Load", "Speed", "Time"), ["ok. 8000", null, null]], /duty row 5/],
  ["a start time for the time", under("Load", "Speed", "Start time [s]"), /found none for time/],
  [
    "a guess beside an unknown column",
    [
      ["Alpha", "Beta [N]", "Speed", "Time"],
      [1, 2, 30, 4],
    ],
    /load could be "Beta \[N\]" or "Alpha"/,
  ],
  ["two units for the load", [["Load [N]", "Speed", "Time"], ["kN", null, null], ...DUTY], /load has two units/],
  ["an unknown unit under a head", [["Load", "Speed", "Time"], ["tons", null, null], ...DUTY], /"tons"/],
  ["one head only", [["Load, kN", null, null], ...DUTY], /found none for speed or time/],
  [
    "percentages beside fractions",
    [
      ["Load", "Speed", "Time [%]"],
      [1, 1, "20%"],
      [1, 1, 0.8],
    ],
    /row 3 could be a percentage or a fraction/,
  ],
  ["a negative time", [[500, 100, -1]], /duty row 1: time must be at least 0/],
  ["a unit of the wrong kind", under("Load [Nm]", "Speed", "Time"), /load must be a number in N.*"Nm"/],
  ["unknown heads", under("Alpha", "Speed", "Time"), /found none for load/],
  [
    "two load columns",
    [
      ["Load", "Force", "Speed", "Time"],
      [1, 2, 3, 4],
    ],
    /two heads for the load/,
  ],
  ["four columns without heads", [[1, 8000, 100, 20]], /got 4 columns of numbers/],
  ["heads alone", [["Load", "Speed", "Time"]], /no phase/],
  ["nothing", [BLANK], /duty is needed/],
  ["an error cell", [...DUTY, [{ code: "#DIV/0!" }, 1, 1]], /^#DIV\/0! duty row 4/],
  [
    "an error where its heads should have spilled",
    [
      [{ code: "#N/A" }, null, null, null],
      ["more", 500, 1000, 2],
    ],
    /^#N\/A duty is #N\/A/,
  ],
])("a duty with %s is refused", (_, duty, message) => expect(failure("CHECK", NUT, duty, SPEC)).toMatch(message));

test("a pause written with dashes counts as time", () => {
  expectNear(checks(NUT, [...under("Load", "Speed", "Time"), ["-", "–", 100]], SPEC).life.value, 2 * 22_999);
});
