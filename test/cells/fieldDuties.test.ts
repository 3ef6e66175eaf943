import { transpose } from "../../src/cells/tables/table";
import { checks, NUT, SPEC } from "../selection/axis";
import { expectNear, failure, records, table, value } from "../support/functions";
import { byHand, grid, outcome } from "./tables";

const HEAVY = "8000|500|1";
const TRACE = (head) =>
  `${head}|Force [N]|Speed [rpm] / ${[0, 1, 2, 3, 4, 5, 6].map((t) => `${t}|${t < 2 ? 9000 : 1000}|500`).join(" / ")}`;

/** Each table, and the rows of N, rpm and time that it stands for. */
const READ = [
  // Units wherever they are written.
  ["Axial force on the nut [daN]|Speed [rpm]|Time [s] / F|n|t / 800|500|1", HEAVY],
  ["Loads in daN||Rev. B / load|speed|time / 800|500|1", HEAVY],
  ["Loads in daN||Rev. B / speed|time|load / 500|1|800", HEAVY],
  ["[daN]|[rpm]|[s] / load|speed|time / 800|500|1", HEAVY],
  ["daN / load|speed|time / 800|500|1", HEAVY],
  ["Loads [daN]||Motion| / Fa|Fr|n|t / 800|50|500|1", HEAVY],
  ["Loads [daN]||Motion| / Fr|Fa|n|t / 50|800|500|1", HEAVY],
  ["Load [kN]|Motion| / |n|t / 8|500|1", HEAVY],
  ["Force unit:|kN / | / F|n|t / 8|500|1", HEAVY],
  ["All forces are given in kN. / F|n|t / 8|500|1", HEAVY],
  ["Drawn by Dan|2026-03-01|Mass|500|kg / F|n|t / 8000|500|1", HEAVY],
  ["F|n|t||forces in kN / 8|500|1", HEAVY],
  ["F|n|t / 8|500|1 / Note:|all loads in kN", HEAVY],
  ["Axial|Screw|Phase / load|speed|time / kN|rpm|s / 8|500|1", HEAVY],
  ["load|speed|time|Load unit / 8|500|1|kN", HEAVY],
  ["load|speed|time / t|rpm|s / 1|500|1", "9806.65|500|1"],
  ["t_s|force_kN|velocity_mm/s / 0|8|100 / 1|4|100 / 2|4|100 / 3|4|100", "8000|600|1 / 4000|600|2"],
  ["Feed force [kN]|Feed [m/min]|Feed time [s] / 8|5|1", HEAVY],
  ["Force [N]|speed|time / #5,500|500|0.5 / #12,000|500|1.5", "5500|500|1 / 12000|500|3"],
  // What tells the time.
  [TRACE("Time [s]"), "9000|500|2 / 1000|500|4"],
  ["Time|load|speed / 08:00:00|9000|500 / 08:00:50|1000|500 / 08:01:00|1000|500", "9000|500|50 / 1000|500|10"],
  ["Timestamp [s]|load|speed / 100|9000|500 / 150|1000|500 / 160|12000|900", "9000|500|50 / 1000|500|10 / 12000|900|0"],
  [
    "Time|load|speed / 2026-03-01 23:59:30|9000|500 / 2026-03-02 00:00:20|1000|500 / 2026-03-02 00:00:30|0|0",
    "9000|500|50 / 1000|500|10",
  ],
  [
    "Siła|Obroty|Czas narastająco [s] / 8000|100|20 / 4000|500|70 / 1000|1500|100",
    "8000|100|20 / 4000|500|50 / 1000|1500|30",
  ],
  ["load|speed|End time [s] / 8000|100|20 / 4000|500|70", "8000|100|20 / 4000|500|50"],
  ["Start [s]|End [s]|load|speed / 0|20|8000|100 / 20|70|4000|500", "8000|100|20 / 4000|500|50"],
  [
    "Time [s]|Duration [s]|load|speed / 0|20|8000|100 / 20|50|4000|500 / 70|5|100|500",
    "8000|100|20 / 4000|500|50 / 100|500|5",
  ],
  ["load|speed|time / 8000|100|20 / 4000|500|30 / 1000|1500|50", "8000|100|20 / 4000|500|30 / 1000|1500|50"],
  ["load|speed|time / 1000|100|2 / 4000|500|3 / 2000|1500|9", "1000|100|2 / 4000|500|3 / 2000|1500|9"],
  ["load|speed|time [s]|share [%] / 8000|100|3|33 / 4000|500|6|67", "8000|100|3 / 4000|500|6"],
  ["load|speed|share of travel [%] / 9000|100|30 / 1000|1500|70", "9000|100|45 / 1000|1500|7"],
  ["Нагрузка|Обороты|Доля пути, % / 9000|100|30 / 1000|1500|70", "9000|100|45 / 1000|1500|7"],
  [
    "load|feed [m/min]|distance [mm]|dwell time [s] / 9000|1|400|0.5 / 1000|15|400|2",
    "9000|100|24 / 1000|1500|1.6 / 0|0|2.5",
  ],
  ["load|feed [m/min]|stroke [m]|pause [ms] / 9000|1|0.4| / |||2500", "9000|100|24 / 0|0|2.5"],
  ["load|speed|time|repeats / 9000|500|1|50 / 1000|500|20|1", "9000|500|50 / 1000|500|20"],
  [
    "Siła|Obroty|Czas [s]|Postój [s]|Liczba cykli / 9000|500|1|2|50× / 1000|500|20||",
    "9000|500|50 / 0|0|100 / 1000|500|20",
  ],
  ["load|speed|Loading time ratio (%) / 8000|100|40 / 4000|500|60", "8000|100|40 / 4000|500|60"],
  ["load|speed|Duration [hh:mm:ss]|dwell [s] / 8000|100|0.003125|30", "8000|100|270 / 0|0|30"],
  ["load|speed|time / 8000|100|10 min / 4000|500|7 h 30 min", "8000|100|10 / 4000|500|450"],
  ["From [s]|To [s]|F|n / 0|20|9000|500 / 20|70|1000|500", "9000|500|20 / 1000|500|50"],
  ["load|speed|% of stroke / 9000|100|30 / 1000|1500|70", "9000|100|45 / 1000|1500|7"],
  ["Phase|F|n|t / a|8000|100|2 / b|4000|500|5 / Equivalent load|4900|386|7", "8000|100|2 / 4000|500|5"],
  // Which column is the load.
  ["load|Fmax|speed|time / 2000|60000|500|1", "2000|500|1 / 60000|0|0"],
  ["Force [N]||speed|time / nom.|max.|| / 3500|5200|90|14", "3500|90|14 / 5200|0|0"],
  ["Cutting force [N]|Total force [N]|speed|time / 3000|6500|500|1", "6500|500|1"],
  ["Cutting|Total|Screw|Phase / force|force|speed|time / 3000|6500|500|1", "6500|500|1"],
  [
    "Friction [N]|Inertia force [N]|Load [kN]|speed|time / 500|1500|2|500|1 / 500|1500|-1|500|1",
    "2000|500|1 / -1000|500|1",
  ],
  ["Cutting force [N]|Axial load [N]|speed|time / 3000|6500|500|1", "6500|500|1"],
  ["Load case|Axial force|Radial force|Motor speed|Screw speed|time / 1|8000|300|1000|500|1", HEAVY],
  ["load|peak load|speed|time / 2000|60000|500|1", "2000|500|1 / 60000|0|0"],
  ["load [kN]|Max. load|speed|time / 2|60|500|1", "2000|500|1 / 60000|0|0"],
  ["load|direction|speed|time / 8000|tension|500|1 / 6000|compression|500|1", "8000|500|1 / -6000|500|1"],
  ["load|direction|speed|time / 8000|+|500|1 / 6000|-|500|1", "8000|500|1 / -6000|500|1"],
  ["load|direction|speed|time / 8000|up|500|1 / 6000|down|500|1", "8000|500|1 / 6000|500|1"],
  ["Phase|load|speed|time / a|8000|100|2 / b|4000|500|5 / RMS|5500|430|7", "8000|100|2 / 4000|500|5"],
  ["No.|Phase|load|speed|time|Tool|Remark / 1|drill M8 x 20|8000|500|1|12|see sheet 2, rev. B", HEAVY],
];

describe.each(READ)("%s", (typed, clean) => {
  const expected = byHand(grid(clean));

  it("is read as its clean rows", () => expect(outcome(grid(typed))).toEqual(expected));

  it("gives the same checks through DUTY", () =>
    expect(table("CHECK", NUT, table("DUTY", grid(typed)), SPEC)).toEqual(table("CHECK", NUT, grid(typed), SPEC)));
});

test.each([
  [READ[0][0], 2357],
  ["load|speed|share of travel [%] / 9000|100|30 / 1000|1500|70", 9536],
  ["load|feed [m/min]|distance [mm]|dwell time [s] / 9000|1|400|0.5 / 1000|15|400|2", 9679],
  ["load|speed|time|repeats / 9000|500|1|50 / 1000|500|20|1", 2317],
])("%s fails, with %d h", (typed, hours) => {
  const { life, overall } = checks(NUT, grid(typed), SPEC);
  expectNear(life.value, hours, 3e-4);
  expect(overall.verdict).toBe("fails");
});

test("a peak load fails the static load, and leaves the life alone", () => {
  const rows = checks(NUT, grid("load|peak load|speed|time / 2000|60000|500|1"), SPEC);
  expect([rows["static load"].verdict, rows.life.verdict]).toEqual(["fails", "ok"]);
});

test.each([
  [
    "Process force [N]|Friction [N]|speed|time / 3000|800|500|1",
    /"Process force \[N\]" and "Friction \[N\]".*load=Process force\+Friction/,
  ],
  ["Load [kg]|Cutting force [N]|speed|time / 400|3000|500|1", /two heads for the load/],
  ["Mass [kg]|Cutting force [N]|speed|time / 400|3000|500|1", /two heads for the load/],
  ["Load|Friction|speed|time / 3000|800|500|1", /two heads for the load/],
  ["Load||speed|time / 3000|800|500|1 / 2000|700|500|1", /two heads for the load/],
  ["load|Load factor|speed|time / 3000|1.5|500|1", /"Load factor" would raise the loads/],
  ["load|Cycles [1/min]|time / 3000|40|1", /found none for speed/],
  ["load|speed|time|Cycles per hour / 9000|500|1|50 / 1000|500|20|1", /how often each phase comes/],
  ["load|speed|time| / 9000|500|1|x50 / 1000|500|20|", /row 2 has the count "x50"/],
  ["Push force|Pull force|speed|time / 5600||200|3 / |3400|350|2", /"Push force" and "Pull force"/],
  ["Force|Motor speed|time / 5000|600|10", /"Motor speed" need not be the screw's.*load=1; time=3; speed=\?/],
  ["Load x10 [N]|speed|time / 800|500|1", /headed "Load x10 \[N\]"/],
  ["Load in tons|speed|time / 1|500|1", /headed "Load in tons"/],
  ["load|Weight [N]|speed|time / 3000|4000|500|1", /two heads for the load/],
  ["F|Fg|n|t / 3000|4000|500|1", /two heads for the load/],
  ["load|speed|time|Passes / 9000|500|1|50 / 1000|500|20|1", /how often each phase comes/],
  ["Running time [s]|F|n / 20|9000|500 / 70|1000|500", /could be durations/],
  ["load|speed|Return speed|time / 3000|500|2500|1", /two heads for the speed/],
  ["Motor||Axis| / torque|speed|force|time / 3|3000|4000|1", /found none for speed/],
  ["load|speed|time|Hours per day / 9000|500|1|7 / 1000|500|20|1", /"Hours per day" could say how often/],
  ["Time|load|speed / 0|9000|500 / 2|1000|500 / 7|1000|500", /could be durations .* clock=Time/],
  ["Elapsed time|load|speed / 2|9000|500 / 7|1000|500", /time stamps \(clock\) or each phase's end/],
  ["Time|load|speed / 2|1000|500 / 5|9000|500 / 6|3000|500 / 11|1000|500 / 12|0|0", /could be durations/],
  ["Timestamp|load|speed / 2|1000|500 / 5|9000|500 / 1|3000|500", /row 4: the clock runs backwards/],
  ["0|9000|500 / 0.1|9000|500 / 0.2|1000|500 / 0.3|1000|500", /no heads, and its first column runs like time stamps/],
  ["load|speed|distance [mm] / 9000|500|400", /would depend on the lead/],
  ["load|speed|time [%]|dwell [s] / 9000|500|100|2", /both need units of time/],
  ["load|speed|time / 8 kN|500|1 / 4|500|1", /row 3: the load has no unit, and others are in "kN"/],
  ["load|unit|speed|time / 8|tons|500|1", /"8 tons"/],
  ["load|speed|time / 8000|500|1 / Finishing, loads in kN / 4|500|1", /row 3 says "Finishing, loads in kN"/],
  ["load|speed|time|remark / 8|500|1|in kN", /row 2 says "in kN"/],
  ["Loads in thousands / load [N]|speed|time / 8|500|1", /"Loads in thousands" may scale/],
])("%s is questioned", (typed, message) => expect(failure("CHECK", NUT, grid(typed), SPEC)).toMatch(message));

describe("columns", () => {
  const typed = grid("Axis X / t|Cutting|Friction|w|Way / 0|3|0.5|0.1|up / 2|1|0.5|0.2|down / 5|0|0.5|0|up");
  const clean = byHand(grid("3500|600|2 / 1500|1200|3 / 500|0|0"));

  it.each([
    "load=Cutting+Friction [kN]; speed=4 [m/s]; clock=t",
    "LOAD = 2 + 3 [kN], feed = w (m/s), Timestamp: 1",
    grid("load|cutting+friction|kN / speed|w|[m/s] / clock|1"),
  ])("%j ends all guessing", (columns) => expect(outcome(table("DUTY", typed, columns))).toEqual(clean));

  it("reads a table that runs across, and the way of travel when told to", () => {
    const duty = table("DUTY", transpose(typed.slice(1)), "load=Cutting [kN]; speed=w [m/s]; clock=t; direction=Way");
    expect(duty.slice(1).map((row) => row[1])).toEqual([3000, -1000, 0]);
  });

  it("keeps durations that rise like stamps, also through a second reading", () => {
    const rising = [["t", "F", "n"], ...Array.from({ length: 30 }, (_, row) => [row, 100 * row, 500])];
    const duty = table("DUTY", rising, "time=t; load=F; speed=n");
    expect(outcome(duty)).toEqual(byHand(rising.slice(1).map(([t, F, n]) => [F, n, t])));
  });

  it("leaves a term the unit of its own head", () => {
    const two = grid("Cutting [N]|Friction|n|t / 3000|50|500|1");
    expect(table("DUTY", two, "load=Cutting+Friction [daN]; speed=n; time=t")[1][1]).toBe(3500);
  });

  it("keeps a trace's stamps in the columns that a question about another column shows", () => {
    const rows = Array.from({ length: 30 }, (_, row) => [100 * row, 1, 50, row < 6 ? 9 : 1]);
    const trace = [["Time (ms)", "Mode", "Axis (mm/s)", "Force (kN)"], ...rows];
    const [, columns] = /BS.DUTY\(range, "(.*)"\)/.exec(failure("DUTY", trace));
    expect(outcome(table("DUTY", trace, columns))).toEqual(byHand(grid("9000|300|6 / 1000|300|23")));
    const asDurations = table("DUTY", trace, columns.replace("clock", "time"));
    expect(checks(NUT, asDurations, SPEC).overall.advice).toMatch(/rise like time stamps/);
  });

  it("settles the question that shows it", () => {
    const two = grid("Process force [N]|Friction [kN]|speed|time / 3000|0.8|500|1");
    const [, columns] = /BS.DUTY\(range, "(.*)"\)/.exec(failure("DUTY", two));
    expect(outcome(table("DUTY", two, columns))).toEqual(byHand([[3800, 500, 1]]));
  });

  it.each([
    ["load=Cuting; speed=w; clock=t", /no column is headed "Cuting".*"Cutting"/],
    ["load=2; speed=9; clock=t", /column 9, but the table has 5/],
    ["load=2; clock=t", /got no speed/],
    ["load=2; speed=2; clock=t", /column 2 twice/],
    ["load=2; speed=3+4; clock=t", /add up loads only/],
    ["load=2; speed=4; clock=t; time=3", /the time twice/],
    ["weight=2", /the roles are load, speed/],
    ["load=2 [Nm]; speed=4; clock=t", /load must be a number in N/],
  ])("%s is refused", (columns, message) => expect(failure("DUTY", typed, columns)).toMatch(message));
});

test("DUTY has plain units, and a row that takes no time for a peak load", () => {
  expect(table("DUTY", grid("Step|F [kN]|Peak force [kN]|v [m/min]|t [s]|Dwell [s] / press|8|20|1|2|0.5"))).toEqual([
    ["phase", "load [N]", "speed [mm/min]", "time [s]", "peak speed [mm/min]"],
    ["press", 8000, 1000, 2, 1000],
    ["press, dwell", 8000, 0, 0.5, 0],
    ["press, peak load", 20_000, 0, 0, 0],
  ]);
});

describe("READING", () => {
  const lines = (...inputs) =>
    records("READING", ...inputs).map((row) => [row.where, row.text, row["read as"], row.unit]);

  it("accounts for every column and every row that is passed over", () => {
    const typed = "Loads in daN / | / Phase|F|Tool|v [m/min]|t / a|800|12|1|20 / b|400|7|5|50 / Total||||70";
    expect(lines(grid(typed))).toEqual([
      ["column 1", "Phase", "phase", ""],
      ["column 2", "F", "load", "daN"],
      ["column 3", "Tool", "not read", ""],
      ["column 4", "v [m/min]", "speed", "m/min"],
      ["column 5", "t", "time", ""],
      ["row 1", "Loads in daN", "not read", ""],
      ["row 6", "Total | 70", "not read", ""],
    ]);
  });

  it("shows a refused table too, under its reason", () => {
    const rows = records("READING", grid("Process force [N]|Friction [N]|speed|time / 3000|800|500|1"));
    expect(rows[0]).toMatchObject({ where: "problem", note: expect.stringMatching(/two heads for the load/) });
    expect(rows.slice(1).map((row) => row["read as"])).toEqual(["load", "not read", "speed", "time"]);
  });

  it("names the key that each row of a spec sets", () => {
    expect(lines(grid("Axis X / Rozstaw podpór|1.2|m / life|20000 / hardness"), "spec").slice(3)).toEqual([
      ["row 1", "Axis X", "not read", ""],
      ["row 2", "Rozstaw podpór | 1.2 | m", "length", "m"],
      ["row 3", "life | 20000", "life", "h"],
      ["row 4", "hardness", "not read", ""],
    ]);
  });
});

test("THRUST is the inverse of TORQUE, and keeps the sign", () => {
  expectNear(value("THRUST", -value("TORQUE", 7300, 20, 0.8), 20, 0.8), -7300, 1e-12);
});

describe("input that is well formed but hardly meant", () => {
  const advice = (duty, spec = SPEC) => checks(NUT, duty, spec).overall.advice;
  const move = `${SPEC}; mass=200; stroke=800; acceleration=10; feed=`;

  it.each([
    [grid("t|speed|F / 1|0.25|8000"), SPEC, /^The top speed is only 0.25 rpm/],
    [table("DUTY", grid("t|speed|F / 1|0.25|8000")), SPEC, /^The top speed is only 0.25 rpm/],
    [table("MOVE", `${move}1.0`), `${move}1.0`, /^The feed is read as 1 mm\/min/],
    [table("MOVE", `${move}1.0`), SPEC, /^The top speed is only 1 mm\/min/],
    [grid("load|speed|time|Batch / 900|500|1|50 / 100|500|20|1"), SPEC, /^The duty's "Batch" is not read/],
    [grid("8.5|500|1"), SPEC, /^The greatest load is only 8.5 N/],
    [grid("800|500|1"), "length=1200; mounting=2-1; life=10", /^The life asked for is only 10 h/],
    [grid("183000|1 rpm|1"), "length=300; mounting=2-2; life=1 h; static factor=0.5", /C0/],
  ])("keeps its figures and gets a caution: %j with %s", (duty, spec, caution) =>
    expect(advice(duty, spec)).toMatch(caution),
  );

  it("gets none where the units are written", () => {
    expect(advice(grid("F [N]|n [rpm]|t / 8.5|5|1"), "length=1200; mounting=2-1; life=10 h")).toBe("");
  });
});
