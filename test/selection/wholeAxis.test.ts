import fc from "fast-check";
import { attempt } from "../../src/core/errors";
import { AXIS_ROWS } from "../../src/core/selection/axisRows";
import { MOST_CHECK_ROWS } from "../../src/core/selection/check";
import { expectNear, failure, number, records, table, value } from "../support/functions";
import { checks, DUTY, NUT, SPEC } from "./axis";

const G = 9.80665;
const AXIS = `${SPEC}; scope=axis`;
const LIFT =
  "mass=600; stroke=1000; feed=10 m/min; acceleration=1; orientation=up; dwell=5; length=1300; mounting=2-1; life=10000";
const MOTOR =
  "motor speed=3000; motor peak torque=20; motor torque=12; motor inertia=0.001; max inertia ratio=5; brake torque=20; frequency=50 Hz";

const ofMove = (name: string, spec: string) => checks(name, table("MOVE", spec), spec);
const byName = (rows: ReturnType<typeof records>) => Object.fromEntries(rows.map((row) => [row.quantity, row]));
const axis = (name: string, duty: unknown[][], spec: string, own?: unknown[][]) =>
  byName(records("AXIS", name, duty, spec, own));
const light = (rpm: number, load = 500) => [[load, rpm, 1]];

test("every row of CHECK comes out of the single functions", () => {
  const name = "6VNBK2 50x10";
  const spec = `${LIFT.replace("=up", "=30").replace("2-1", "2-2")}; ${MOTOR}; stiffness=100; lead error=50; backlash=none; reliability=95`;
  const rows = ofMove(name, spec);
  const nut = (field: string) => number("NUT", name, field);
  const bearing = (field: string) => number("SUPPORT", axis(name, table("MOVE", spec), spec).bearing.value, field);
  const phases = table("MOVE", spec).slice(1);
  const [loads, speeds, times] = [1, 2, 3].map((at) => phases.map((row) => [row[at] / (at === 2 ? 10 : 1)]));
  const greatest = Math.max(...loads.flat().map(Math.abs));
  const [meanLoad, meanSpeed] = [number("MEANLOAD", loads, speeds, times), number("MEANSPEED", speeds, times)];
  const [root, preload, reliability] = [nut("root"), greatest / 3, number("RELIABILITYFACTOR", 95)];
  const stiffness = number("TOTALSTIFFNESS", [
    [
      number("SHAFTSTIFFNESS", root, 1300, "2-2"),
      number("NUTSTIFFNESS", nut("stiffness"), nut("C"), preload, 5),
      2 * bearing("stiffness"),
    ],
  ]);
  const weight = 600 * G * 0.5;
  const inertia = number("INERTIA", 50, 1300, 600, 10);
  const turning = number("DRAGTORQUE", preload, 50, 10) + 2 * bearing("drag");
  const steady = number("TORQUE", weight + 0.005 * 600 * G * Math.cos(Math.PI / 6), 10) + turning;
  const motor = byName(records("MOTOR", name, spec));
  const expected = {
    life: [reliability * number("LIFEPRELOAD", nut("C"), meanLoad, meanSpeed, preload, 1.2), 10_000],
    "static load": [number("REQUIREDC0", greatest, 2), nut("C0")],
    buckling: [greatest, number("MAXLOAD", root, 1300, "2-2")],
    "critical speed": [1000, number("MAXSPEED", root, 1300, "2-2")],
    dn: [50_000, 80_000],
    backlash: [0, 0],
    preload: [preload, 0.15 * nut("C")],
    stiffness: [stiffness, 100],
    "lead error": [number("LEADTOLERANCE", 5, 1000, "Ep"), 50],
    travel: [1000 + nut("length"), 1300],
    "screw length": [1300, number("MAXLENGTH", 50, 5)],
    tension: [greatest, number("MAXTENSION", root)],
    sag: [number("SAG", root, 1300, "2-2") * Math.cos(Math.PI / 6), 1.3],
    "bearing life": [
      reliability * number("BEARINGLIFE", bearing("Ca"), meanLoad, meanSpeed, bearing("preload"), 1.2),
      10_000,
    ],
    "bearing load": [greatest, bearing("permitted")],
    "bearing speed": [1000, bearing("speed")],
    "journal torque": [steady + inertia * 200 * Math.PI, number("SHAFTTORQUE", number("SCREWEND", 50, "drive"), "T1")],
    "motor speed": [1000, 3000],
    "peak torque": [steady + (inertia + 0.001) * 200 * Math.PI, 16],
    "rms torque": [motor["rms torque"].value, 9.6],
    "inertia ratio": [inertia / 0.001, 5],
    brake: [2 * number("HOLDTORQUE", weight, 10), 20],
    "natural frequency": [number("FREQUENCY", stiffness, 600), 50],
  };
  expect(Object.keys(rows)).toEqual(["overall", ...Object.keys(expected)]);
  // The row "bearing seat" is there only for a bearing that does not fit.
  expect(Object.keys(rows)).toHaveLength(MOST_CHECK_ROWS - 1);
  for (const [check, [figure, limit]] of Object.entries(expected)) {
    expectNear(rows[check].value, figure, 1e-9);
    expectNear(rows[check].limit, limit, 1e-9);
  }
  expect(motor["peak torque"].value).toBe(rows["peak torque"].value);
});

test("any key of the axis asks for its rows, and without one CHECK has none", () => {
  expect(checks(NUT, DUTY, `${SPEC}; mass=10; ratio=2`).sag).toBeUndefined();
  for (const key of ["max sag=1", "bearing=BK30", "brake factor=3", "drive journal=20", "scope=screw; frequency=10"])
    expect(checks(NUT, DUTY, `${SPEC}; ${key}`).sag).toBeDefined();
  expect(failure("CHECK", NUT, DUTY, `${SPEC}; scope=all`)).toMatch(/scope must be "screw" or "axis"/);
  expect(failure("CHECK", NUT, DUTY, `${SPEC}; bearing=BK/BF`)).toMatch(/#VALUE!.*"mounting"/);
});

describe("the bearing", () => {
  const chosen = (duty: unknown[][], more = "", name = NUT) => axis(name, duty, `${SPEC}; ${more}`);

  test("is the least Ca that is ok on the standard seat, sealed where the speed allows", () => {
    expect(chosen(light(100)).bearing.value).toBe("30TAC62B DF");
    const short = "length=400; mounting=2-1; life=2000";
    expect(axis("3VNBK1 20x5", light(3000), short).bearing.value).toBe("ZKLN1242-2RS-XL");
    expect(axis("3VNBK1 20x5", light(3900), short).bearing.value).toBe("ZKLN1242-2Z-XL");
  });

  test("moves to another seat where none on the standard one passes", () => {
    // 12 mm carries 9880 N; the root of 17 mm leaves room for 15.
    const rows = checks("4VNBK1 20x5", light(1, 10_500), "length=200; mounting=2-1; life=100 h; scope=axis");
    expect(rows["bearing life"].advice).toMatch(/^ZKLN1545-2RS-XL on a seat of 15 mm: the end is then to drawing/);
  });

  test("that was named and fails gets one that would pass", () => {
    const rows = checks("6VNBK1 63x10", light(10, 80_000), "length=500; mounting=2-1; life=100 h; bearing=BK40");
    expect(rows["bearing load"]).toMatchObject({ limit: 27_100, verdict: "fails" });
    expect(rows["bearing load"].advice).toMatch(/ZKLN50110-2RS-XL would pass/);
    expect(rows["bearing speed"].verdict).toBe("ask");
  });

  test("that is small thins the drive journal, and one that does not fit fails", () => {
    expect(chosen(light(100), "bearing=BK20")["drive journal"].value).toBe(18);
    expect(checks(NUT, light(100), `${SPEC}; bearing=BK40`)["bearing seat"].verdict).toBe("fails");
    expect(checks(NUT, light(100), `${SPEC}; bearing=BK20; drive journal=25`).overall.verdict).toBe("fails");
    expect(checks(NUT, light(100), `${SPEC}; drive journal=40`).overall.verdict).toBe("unknown");
  });

  test("is only asked about where nothing but an estimated preload makes it fail", () => {
    const life = (bearing: string) =>
      checks(NUT, light(1000), `length=600; mounting=2-1; life=100000; bearing=${bearing}`)["bearing life"];
    expect(life("ZKLN3062-2Z").verdict).toBe("ask");
    expect(life("30TAC62B").verdict).toBe("fails");
  });

  test("may be the user's own, and a missing figure stays unknown", () => {
    const own = checks(NUT, DUTY, `${SPEC}; bearing=7206 pair; bearing rating=90 kN; bearing load=20 kN; stiffness=50`);
    expect(own["bearing load"]).toMatchObject({ limit: 20_000, verdict: "ok" });
    expect(own["bearing life"].advice).toMatch(/^7206 pair/);
    expect(checks(NUT, DUTY, `${SPEC}; bearing rating=90 kN`)["bearing load"].verdict).toBe("unknown");
    expect(failure("CHECK", NUT, DUTY, `${SPEC}; bearing rating=90`)).toMatch(/was it in kN/);
  });

  test("is found for every size of the catalogues", () => {
    for (const { name } of records("NUTS"))
      expect([name, axis(name, light(10), SPEC)["drive journal"].value]).toEqual([name, expect.any(Number)]);
  });
});

test("sag is asked about beyond our rule, fails beyond the user's, and is none upright", () => {
  const spec = "length=5400; mounting=1-1; life=20000";
  const sag = (more: string) => checks("3VNBK1 20x5", light(10, 50), `${spec}; ${more}`);
  expect(sag("scope=axis").sag).toMatchObject({ limit: 5.4, verdict: "ask" });
  expect(sag("max sag=10").overall).toMatchObject({ value: "sag", verdict: "fails" });
  expect(sag("scope=axis; orientation=down").sag.value).toBe(0);
  expect(sag("").overall.advice).toMatch(/^Lying, the screw sags 225 mm/);
  const span = Number(/every (\d+) mm/.exec(sag("scope=axis").sag.advice)![1]);
  expectNear(number("SAG", 17, span, "1-1"), span / 1000, 0.02);
  expect(records("SHORTLIST", light(10, 50), `${spec}; scope=axis`)[0]["d0 [mm]"]).toBe(80);
});

describe("a duty table", () => {
  const motor = `${SPEC}; motor peak torque=40; motor torque=20; bearing=30TAC62B`;
  const loads = (8000 * 0.01) / (2 * Math.PI * 0.9) + 0.24;

  test("leaves peak and rms torque unknown, unless its loads alone are too much", () => {
    const rows = checks(NUT, DUTY, motor);
    expect([rows["peak torque"].verdict, rows["rms torque"].verdict]).toEqual(["unknown", "unknown"]);
    expectNear(rows["journal torque"].value, loads);
    expect(rows["journal torque"].advice).toMatch(/loads only/);
    expect(checks(NUT, DUTY, `${SPEC}; motor peak torque=10`)["peak torque"].verdict).toBe("fails");
    expect(checks(NUT, DUTY, `${SPEC}; brake torque=10`).brake.verdict).toBe("unknown");
  });

  test("gets the screw's inertia from the acceleration", () => {
    const ramp = number("INERTIA", 40, 1200) * 2 * 200 * Math.PI;
    const rows = checks(NUT, DUTY, `${motor}; acceleration=2; cycle time=10`);
    expectNear(rows["peak torque"].value, loads + ramp);
    // Four ramps to 0.25 m/s take 0.5 s of the 10.
    const squares = DUTY.map(([load, , share]) => ((number("TORQUE", load, 10) + 0.24) ** 2 * share) / 100);
    expectNear(rows["rms torque"].value, Math.sqrt(squares.reduce((a, b) => a + b)) + Math.sqrt(0.05) * ramp);
  });

  test("that is a trace, with the mass's force among its loads, gets no less rms torque than its samples give", () => {
    // 900 kg at 5 m/s² up to 0.6 m/s, on a 50x20 screw of 4.2 m. Each sample lasts 10 ms.
    const hop = [
      ...Array.from({ length: 12 }, (_, at) => [5, 0.05 * (at + 0.5)]),
      ...Array(38).fill([0, 0.6]),
      ...Array.from({ length: 12 }, (_, at) => [-5, 0.6 - 0.05 * (at + 0.5)]),
      ...Array(20).fill([0, 0]),
    ];
    const samples = [1, -1].flatMap((way) => hop.map(([a, v]) => [way * a, way * v]));
    const perRadian = 0.02 / (2 * Math.PI);
    const torques = samples.map(
      ([a, v]) => 900 * a * perRadian * (a * v > 0 ? 1 / 0.9 : 0.9) + (number("INERTIA", 50, 4200) * a) / perRadian,
    );
    const rms = Math.sqrt(torques.reduce((sum, torque) => sum + torque ** 2, 0) / torques.length);
    const trace = [["load [N]", "speed [m/s]", "time [s]"], ...samples.map(([a, v]) => [900 * a, v, 0.01])];
    const found = axis("3VNBK1 50x20", trace, "length=4200; mounting=2-2; life=1000; acceleration=5")["rms torque"];
    expect(found.value).toBeGreaterThan(rms);
    expect(found.value).toBeLessThan(1.1 * rms);
  });

  test("needs the same rms torque however often its reversals are written out", () => {
    const rms = (times: number) => {
      const rows = Array.from({ length: 2 * times }, (_, row) => [100, row % 2 ? -15 : 15, 0.5]);
      const duty = [["load [N]", "speed [m/min]", "time [s]"], ...rows];
      return axis(NUT, duty, `${SPEC}; acceleration=5; mass=200`)["rms torque"].value;
    };
    expectNear(rms(4), rms(1));
  });

  test.each([
    ["mass=3000; orientation=up", "29 420 N"],
    ["mass=200; acceleration=5", "1000 N"],
    ["work force=80 kN", "80 000 N"],
    ["feed=90 m/min", "90 000 mm/min"],
    ["mass=0; stroke=800; feed=5000; acceleration=1; work force=900", "900 N"],
    ["mass=50; orientation=up; feed=5000; acceleration=1", undefined],
  ])("is held against %s, which the screw is not checked for", (keys, figure) => {
    const duty = [
      ["load [N]", "speed [m/min]", "time [s]"],
      [500, 5, 10],
    ];
    expect(/inputs come to (.*?), but/.exec(checks(NUT, duty, `${AXIS}; ${keys}`).overall.advice)?.[1]).toBe(figure);
  });

  test("is a floor under the torques of a lighter move", () => {
    const rows = checks(NUT, DUTY, `${motor}; mass=10; stroke=500; feed=1000; acceleration=0.1`);
    expectNear(rows["peak torque"].value, loads);
  });
});

test("a heavy mass on a short screw needs no less torque than its greatest load does", () => {
  const spec = "mass=2000; stroke=400; feed=30 m/min; acceleration=5; length=700; mounting=2-1; life=500";
  const rows = axis("OMB65 5.6-40x20", table("MOVE", spec), spec);
  const load = 2000 * (5 + 0.005 * G);
  expectNear(
    rows["peak torque"].value,
    (load * 0.02) / (2 * Math.PI * 0.9) + number("SUPPORT", rows.bearing.value, "drag"),
  );
});

test("a brake passes only where the orientation is given", () => {
  const brake = (more: string) => checks(NUT, DUTY, `${SPEC}; mass=900; brake torque=0.1; ${more}`).brake.verdict;
  expect(["", "orientation=horizontal", "orientation=up"].map(brake)).toEqual(["ask", "ok", "fails"]);
});

test("a belt divides torque and inertia, and loses its share", () => {
  const direct = byName(records("MOTOR", NUT, LIFT));
  const belt = byName(
    records("MOTOR", NUT, `${LIFT}; motor teeth=20; screw teeth=50; gear efficiency=95; drive inertia=1 kg cm2`),
  );
  expectNear(belt["top speed"].value, 2500);
  expectNear(belt["load inertia"].value, direct["load inertia"].value / 6.25 + 1e-4);
  expectNear(belt["peak torque"].value, direct["peak torque"].value / 2.5 / 0.95 + 1e-4 * 2.5 * 200 * Math.PI);
  expect(failure("MOTOR", NUT, `${LIFT}; ratio=46023`)).toMatch(/date/);
  expect(failure("MOTOR", NUT, `${LIFT}; ratio=2; screw teeth=50`)).toMatch(/keep one/);
  expect(failure("MOTOR", NUT, `${LIFT}; screw teeth=50`)).toMatch(/"motor teeth"/);
});

test.each([
  ["3000 km", (3000e6 / 2000) * (67 / 3 / 3600)],
  ["2 million cycles", 2e6 * (67 / 3 / 3600)],
  ["500 tys. cykli", 5e5 * (67 / 3 / 3600)],
])("a life of %s is shown in hours", (life, hours) => {
  const spec = LIFT.replace("10000", life);
  expectNear(ofMove(NUT, spec).life.limit, hours);
  const [amount, ...unit] = life.split(" ");
  const grid = [
    ["length", 1300, ""],
    ["mounting", "2-1", ""],
    ["life", Number(amount), unit.join(" ")],
  ];
  expectNear(checks(NUT, table("MOVE", spec), grid).life.limit, hours);
});

test("a life that cannot be turned into hours is refused", () => {
  expect(failure("CHECK", NUT, DUTY, SPEC.replace("20000", "1e6 cycles"))).toMatch(/"cycle time"/);
  expect(failure("CHECK", NUT, light(0), SPEC.replace("20000", "100 km"))).toMatch(/moves/);
  expect(failure("CHECK", NUT, DUTY, SPEC.replace("20000", "5 years"))).toMatch(/Reckon the running hours/);
});

test("a stroke beyond the span needs supports", () => {
  const travel = (more: string) => checks(NUT, light(100), `${SPEC}; screw length=3000; ${more}`).travel;
  expect(travel("stroke=1200").verdict).toBe("ok");
  expect(travel("stroke=2000")).toMatchObject({ verdict: "ask", advice: expect.stringMatching(/supports along/) });
  expect(travel("stroke=1000; buckling length=300").verdict).toBe("ask");
  expect(travel("stroke=2990").verdict).toBe("fails");
});

test.each([
  [NUT, light(100, 100_000), "", /^The greatest load, 100 000 N, is above C0/],
  [NUT, DUTY, "stroke=8", /^The stroke is less than one turn/],
  [NUT, DUTY, "work feed=500", /^A work feed is given but no work force/],
  [NUT, DUTY, "scope=axis; orientation=20", /^A ball screw does not hold its load/],
  [NUT, DUTY, "scope=axis; stroke=1110", /span is 12\d\d mm, not the length of 1200/],
  ["3VNBK1 80x16", light(100), "", /^C is kept as printed/],
])("%s gets a caution first with %j and %s", (name, duty, more, caution) => {
  expect(checks(name, duty, `${SPEC}; ${more}`).overall.advice).toMatch(caution);
});

test("ordinary input gets no caution", () => {
  expect(ofMove("6VNBK1 50x10", `${LIFT}; brake torque=20`).overall).toMatchObject({ verdict: "ok", advice: "" });
});

test("no mass on no stiffness has no frequency and no give", () => {
  const spec = `${SPEC}; mass=0; preload=0; frequency=50`;
  expect(checks("4VNBK2 40x10", light(100, 0), spec)["natural frequency"].verdict).toBe("unknown");
  expect(axis("4VNBK2 40x10", light(100, 0), spec)["position error"].remark).toMatch(/give not known/);
});

describe("AXIS", () => {
  test("gives the figures on the way", () => {
    const rows = axis("4VNBK2 40x10", table("MOVE", LIFT), LIFT);
    const [cycle, rpm, greatest] = [67 / 3, 12_000 / (67 / 3), 600 * (G + 1)];
    expect(Object.keys(rows)).toEqual(AXIS_ROWS);
    expectNear(rows["cycle time"].value, cycle);
    expectNear(rows["life in cycles"].value, (rows.life.value * 3600) / cycle);
    expectNear(rows["life in km"].value, rows["life in cycles"].value * 0.002);
    expectNear(rows["position error"].value, 40 + 11e-3 * 1000 * 3 + greatest / rows["axial stiffness"].value);
    const drag = number("DRAGTORQUE", greatest / 3, 40, 10) + 0.8;
    expectNear(rows["friction power"].value, ((600 * G * 2) / cycle) * (1 / 0.9 - 1) + (drag * rpm * Math.PI) / 30);
    expectNear(rows.viscosity.value, number("VISCOSITY", 40, rpm));
    expectNear(rows.regrease.value, 50e6 / (60 * rpm));
    expect(rows["order code"].value).toBe(
      value("ORDERCODE", "4VNBK2 40x10", rows["screw length"].value, rows["thread length"].value, 5),
    );
  });

  test("keeps a left hand, and says why a figure is empty", () => {
    expect(axis("4VNBK1-40x10Lx1000x800x5", DUTY, SPEC)["order code"].value).toMatch(/40x10Lx/);
    const own = [
      ["name", "d0", "lead"],
      ["tiny", 8, 2],
    ];
    for (const rows of [axis(NUT, DUTY, SPEC), axis(NUT, light(0, 0), SPEC), axis("tiny", DUTY, SPEC, own)]) {
      const empty = Object.values(rows).filter((row) => row.value === "");
      expect(empty.length).toBeGreaterThan(5);
      expect(empty.filter((row) => row.remark === "")).toEqual([]);
    }
  });
});

describe("SHORTLIST for the whole axis", () => {
  test("folds AVIA's like types, and sorts by torque on request", () => {
    const list = (more: string) => records("SHORTLIST", table("MOVE", LIFT), `${LIFT}; scope=axis; rows=all; ${more}`);
    const avia = list("maker=AVIA");
    expect(avia.slice(0, 2).map(({ name, remark }) => [name, remark])).toEqual([
      ["6VNBK1 50x10", "Also 6VNBC1 50x10."],
      ["6VNBK2 50x10", "Also 6VNBK3 50x10, 6VNBK4 50x10, 6VNBC2 50x10, 6VNBC3 50x10."],
    ]);
    const torques = list("sort=torque").map((row) => row["peak torque [N·m]"]);
    expect(torques).toEqual([...torques].sort((a, b) => a - b));
    expect(failure("SHORTLIST", DUTY, `${SPEC}; sort=torque`)).toMatch(/scope=axis/);
  });

  test("names a change that does let a nut pass", () => {
    const spec = "length=3000; mounting=2-1; life=20000; scope=axis";
    const duty = [
      ["load", "feed [m/min]", "time"],
      [300, 30, 1],
    ];
    const [, name] = /With mounting 2-2 \(fixed-fixed\), (.*?) passes/.exec(failure("SHORTLIST", duty, spec))!;
    expect(checks(name, duty, spec.replace("2-1", "2-2")).overall.verdict).toMatch(/ok|ask/);
    expect(failure("SHORTLIST", DUTY, `${AXIS}; d0=16`)).toMatch(/Without d0 "16", .* passes/);
  });

  test("lists exactly the nuts that CHECK passes, with CHECK's figures", () => {
    const names = records("NUTS").map(({ name }) => name);
    const range = (min: number, max: number) => fc.integer({ min, max });
    const job = fc.tuple(
      range(5, 2000),
      range(2, 30),
      range(-90, 90),
      range(600, 3000),
      fc.constantFrom("1-1", "2-1", "2-2"),
    );
    fc.assert(
      fc.property(job, range(0, 22), ([mass, feed, incline, length, mounting], first) => {
        const spec = `mass=${mass}; stroke=400; feed=${feed} m/min; acceleration=2; orientation=${incline}; length=${length}; mounting=${mounting}; life=2000; motor peak torque=80; rows=all`;
        const duty = table("MOVE", spec);
        const found = attempt(() => records("SHORTLIST", duty, spec));
        const rows = Array.isArray(found) ? found : [];
        for (const name of names.filter((_, index) => index % 23 === first)) {
          const row = rows.find((each) => each.name === name || each.remark.includes(` ${name}`));
          const checked = checks(name, duty, spec);
          expect([name, row?.verdict]).toEqual([name, /ok|ask/.exec(checked.overall.verdict)?.[0]]);
          if (row) expect(row["peak torque [N·m]"]).toBe(checked["peak torque"].value);
        }
      }),
      { seed: 11, numRuns: 20 },
    );
  });
});
