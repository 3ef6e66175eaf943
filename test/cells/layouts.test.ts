import fc from "fast-check";
import { transpose } from "../../src/cells/tables/table";
import { attempt, BallScrewError } from "../../src/core/errors";
import { records, table } from "../support/functions";
import { byHand, outcome } from "./tables";

// prettier-ignore
const LANGUAGES = [
  { load: ["Load", "Axial force", "Force on the nut"], rpm: ["Speed", "Screw speed"], feed: ["Feed", "Velocity"],
    time: ["Time", "Duration"], clock: "Timestamp", end: "Cumulative time", distance: "Distance", repeats: "Repeats",
    phase: "Phase", remark: "Remark", total: "Total", title: "Duty cycle of axis X", loadsIn: "Loads in",
    second: "Friction force", radial: "Radial force", kN: "kN", daN: "daN", N: "N", perMinute: "rpm", m: "m/min", s: "s", mm: "mm" },
  { load: ["Siła", "Obciążenie osiowe", "Siła na śrubie"], rpm: ["Obroty", "Prędkość obrotowa"], feed: ["Posuw", "Prędkość liniowa"],
    time: ["Czas", "Czas trwania"], clock: "Znacznik czasu", end: "Czas narastająco", distance: "Droga", repeats: "Liczba powtórzeń",
    phase: "Faza", remark: "Uwagi", total: "Razem", title: "Cykl pracy osi X", loadsIn: "Siły w",
    second: "Siła tarcia", radial: "Siła promieniowa", kN: "kN", daN: "daN", N: "N", perMinute: "obr/min", m: "m/min", s: "s", mm: "mm" },
  { load: ["Нагрузка", "Осевая сила", "Усилие на гайке"], rpm: ["Обороты", "Частота вращения"], feed: ["Подача", "Линейная скорость"],
    time: ["Время", "Длительность"], clock: "Метка времени", end: "Время нарастающим итогом", distance: "Путь", repeats: "Число повторов",
    phase: "Режим", remark: "Примечание", total: "Итого", title: "Рабочий цикл оси X", loadsIn: "Нагрузки в",
    second: "Сила трения", radial: "Радиальная сила", kN: "кН", daN: "даН", N: "Н", perMinute: "об/мин", m: "м/мин", s: "с", mm: "мм" },
  { load: ["Навантаження", "Осьова сила", "Зусилля на гайці"], rpm: ["Оберти", "Частота обертання"], feed: ["Подача", "Лінійна швидкість"],
    time: ["Час", "Тривалість"], clock: "Мітка часу", end: "Накопичений час", distance: "Шлях", repeats: "Кількість повторів",
    phase: "Фаза", remark: "Примітка", total: "Разом", title: "Робочий цикл осі X", loadsIn: "Навантаження в",
    second: "Сила тертя", radial: "Радіальна сила", kN: "кН", daN: "даН", N: "Н", perMinute: "об/хв", m: "м/хв", s: "с", mm: "мм" },
];

const phase = fc.tuple(
  fc.integer({ min: -90, max: 90 }).map((load) => 100 * load + 50),
  fc.integer({ min: 1, max: 30 }).map((speed) => 60 * speed),
  fc.integer({ min: 1, max: 40 }).map((time) => 4 * time),
);

const style = fc.record({
  words: fc.constantFrom(...LANGUAGES),
  choice: fc.nat(5),
  force: fc.constantFrom(["N", 1], ["daN", 10], ["kN", 1000]),
  isFeed: fc.boolean(),
  timing: fc.constantFrom("time", "time", "repeats", "distance", "clock", "end", "bare clock", "bare end"),
  units: fc.constantFrom(
    "head",
    "comma",
    "below",
    "above",
    "over symbols",
    "under symbols",
    "cell",
    "title",
    "footnote",
  ),
  extras: fc.subarray(["number", "phase", "remark", "radial", "second"]),
  order: fc.array(fc.nat(), { minLength: 9, maxLength: 9 }),
  hasTitle: fc.boolean(),
  hasTotal: fc.boolean(),
  runsAcross: fc.boolean(),
});

/** The same duty as someone else would have written it. */
function written(
  phases,
  { words, choice, force, isFeed, timing, units, extras, order, hasTitle, hasTotal, runsAcross },
) {
  const isClock = timing.endsWith("clock");
  const rows = isClock ? [...phases, [0, 0, 0]] : phases;
  const pick = (names) => names[choice % names.length];
  const column = (name, of, unit?, symbol?) => ({ name, unit, symbol, cells: rows.map(of) });
  const before = (row) => rows.slice(0, row).reduce((sum, [, , time]) => sum + time, 0);
  const often = (row) => (timing === "repeats" ? [1, 4, 2][row % 3] : 1);
  const timeHead = { clock: words.clock, end: words.end, "bare clock": words.time[0], "bare end": words.time[0] }[
    timing
  ];
  const times = timeHead
    ? column(timeHead, (_, row) => before(row + Number(!isClock)), words.s, "t")
    : timing === "distance"
      ? column(words.distance, ([, speed, time]) => (speed * time) / 6, words.mm, "s")
      : column(pick(words.time), ([, , time], row) => time / often(row), words.s, "t");
  const load = column(pick(words.load), ([newtons]) => newtons / force[1], words[force[0]], "F");
  const others = {
    number: column("No.", (_, row) => row + 1),
    phase: column(words.phase, (_, row) => `${words.phase} ${"abcdefgh"[row]}`),
    remark: column(words.remark, (_, row) => (row === 0 ? "DIN 69051, tab. 2" : null)),
    radial: column(words.radial, () => 250, words.N),
    second: column(words.second, () => 7777, words.N),
  };
  const columns = [
    load,
    isFeed || timing === "distance"
      ? column(pick(words.feed), ([, speed]) => speed / 100, words.m, "v")
      : column(pick(words.rpm), ([, speed]) => speed, words.perMinute, "n"),
    times,
    ...(timing === "repeats" ? [column(words.repeats, (_, row) => often(row))] : []),
    ...extras.map((name) => others[name]),
  ]
    .map((each, index) => [order[index], each])
    .sort(([a], [b]) => a - b)
    .map(([, each]) => each);

  const line = (of) => columns.map((each) => of(each) ?? null);
  const caption = (text) => columns.map((_, index) => (index === 0 ? text : null));
  const [names, unitRow] = [line(({ name }) => name), line(({ unit }) => unit && `[${unit}]`)];
  const withUnits = (each) => (each.unit ? `${each.name} [${each.unit}]` : each.name);
  const butTheLoad = line((each) => (each === load ? each.name : withUnits(each)));
  const heads = {
    head: [line(withUnits)],
    comma: [line(({ name, unit }) => (unit ? `${name}, ${unit}` : name))],
    below: [names, line(({ unit }) => unit)],
    above: [unitRow, names],
    "over symbols": [line(withUnits), line(({ symbol }) => symbol)],
    "under symbols": [names, line(({ symbol }) => symbol), unitRow],
    cell: [names],
    title: [caption(`${words.loadsIn} ${load.unit}`), butTheLoad],
    footnote: [butTheLoad],
  }[units];
  const body = rows.map((_, row) =>
    line(({ cells, unit }) => (units === "cell" && unit ? `${cells[row]} ${unit}` : cells[row])),
  );
  const isLabelled = columns[0] === others.phase || columns[0] === others.number;
  const sum = (each) =>
    each === times ? each.cells.reduce((a, b) => a + b) : each === columns[0] ? words.total : null;
  const whole = [...heads, ...body, ...(hasTotal && isLabelled ? [line(sum)] : [])];
  const isTurned = runsAcross && !["title", "footnote"].includes(units);
  if (isTurned) return transpose(whole);
  const footnote = units === "footnote" ? [caption(`* ${words.loadsIn} ${load.unit}`)] : [];
  return [...(hasTitle ? [caption(words.title), caption(null)] : []), ...whole, ...footnote];
}

test("a duty in any layout gives the clean result or an error, and in an ordinary one the result", () => {
  let read = 0;
  fc.assert(
    fc.property(fc.array(phase, { minLength: 1, maxLength: 8 }), style, (phases, how) => {
      // Up to four phases, ends under a plain "Time" cannot be told from durations; nor can a falling spectrum's.
      const isFalling = phases.every(([load], row) => row === 0 || Math.abs(load) < Math.abs(phases[row - 1][0]));
      fc.pre(how.timing !== "bare end" || (phases.length > 4 && !isFalling));
      const typed = written(phases, how);
      const result = attempt(() => outcome(typed));
      const rises =
        phases.length > 3 &&
        phases.every(
          ([, speed, time], row) => row === 0 || time > phases[row - 1][2] || (how.timing === "distance" && speed > 0),
        );
      const isOrdinary = !how.timing.startsWith("bare") && !how.extras.includes("second") && !rises;
      if (result instanceof BallScrewError && !isOrdinary) return;
      expect({ typed, result }).toEqual({ typed, result: byHand(phases) });
      expect(how.extras).not.toContain("second");
      expect(outcome(table("DUTY", typed))).toEqual(result);
      read++;
    }),
    { seed: 2026, numRuns: 600 },
  );
  expect(read).toBeGreaterThan(180);
});

test("more load, a longer span or a higher feed never turns fails into ok", () => {
  const nuts = ["3VNBC1 25x5", "4VNBK1 40x10", "3VNBK3 40x10", "OMB45 40x10"];
  const axis = fc.record({
    nut: fc.constantFrom(...nuts),
    mass: fc.integer({ min: 10, max: 2000 }),
    force: fc.integer({ min: 0, max: 30_000 }),
    length: fc.integer({ min: 900, max: 3500 }),
    feed: fc.integer({ min: 1000, max: 30_000 }),
    stroke: fc.integer({ min: 10, max: 900 }),
    keys: fc.constantFrom("", "; orientation=vertical", "; backlash=none", "; dwell=2"),
  });
  const verdictOf = ({ nut, mass, force, length, feed, stroke, keys }) => {
    const spec = `mass=${mass}; work force=${force}; length=${length}; feed=${feed}; stroke=${stroke}; acceleration=3; mounting=2-1; life=10000${keys}`;
    return records("CHECK", nut, table("MOVE", spec), spec)[0];
  };
  let failing = 0;
  fc.assert(
    fc.property(
      axis,
      fc.constantFrom("mass", "force", "length", "feed"),
      fc.double({ min: 1, max: 3, noNaN: true }),
      (light, key, factor) => {
        const before = verdictOf(light);
        // The work force leaves out ramps that take up to a tenth of the way, which may be worth that much of the life.
        if (before.verdict !== "fails" || before.utilisation < 1.12) return;
        failing++;
        expect(verdictOf({ ...light, [key]: light[key] * factor }).verdict).toBe("fails");
      },
    ),
    { seed: 2026, numRuns: 500 },
  );
  expect(failing).toBeGreaterThan(100);
});
