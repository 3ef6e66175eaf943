// Clean calls of every function of the first release. Calls whose wrong result was corrected since are left out:
// a work force on a move that is mostly ramps, a stroke beyond the span, and the equivalents of keyed nuts.

/** A call for every choice of one argument from each list. */
const each = (name, ...lists) =>
  lists.reduce((calls, list) => calls.flatMap((call) => list.map((value) => [...call, value])), [[name]]);
const some = (name, ...argumentLists) => argumentLists.map((args) => [name, ...args]);

const MOUNTINGS = ["2-0", "1-1", "2-1", "2-2"];
const METHODS = [null, "MICRON"];
const NUTS = ["4VNBK1 40x10", "3VNBK3 40x10", "3VNBC1 25x5", "6VNBK2 63x10", "OMB45 40x10", "OMB22 5-40x10"];
const SPEC = "length=1200; mounting=2-1; life=20000";
const MOVE = "mass=200; stroke=800; feed=30 m/min; acceleration=5";

// prettier-ignore
const DUTIES = {
  bare: [[8000, 100, 20], [4000, 500, 50], [-1000, 1500, 30]],
  feeds: [["phase", "load [kN]", "feed [m/min]", "time [s]", "peak speed [m/min]"],
    ["ramp", 3, 6, 0.2, 12], ["cut", 2.5, 1, 8, ""], ["back", -0.4, 12, 1.5, ""], ["wait", 0, 0, 3, ""]],
  shares: [["Faza", "Siła [daN]", "Obroty [obr/min]", "Udział [%]"],
    ["a", 300, 200, 25], ["b", 150, 900, 60], ["c", -50, 1200, 15], ["Suma", "", "", 100]],
};
// prettier-ignore
const CATALOGUE = [
  ["name", "maker", "d0", "lead", "ball", "C [kN]", "C0 [kN]", "price [PLN]", "delivery [days]"],
  ["4VNBK1 40x10", "", "", "", "", "", "", 1200, 21], ["OMB45 40x10", "", "", "", "", "", "", 990, 45],
  ["Spare 40", "Works", 40, 10, 6, 42, 99, 500, 3],
];
const SPECS = [
  SPEC,
  "length=2400; mounting=2-0; life=5000; method=MICRON",
  `${SPEC}; backlash=none; stiffness=120; support stiffness=900; class=3; lead error=30; screw length=1400; stroke=900`,
  `${SPEC}; load factor=1.5; static factor=3; hardness=54; reliability=95; stroke=45; dn limit=70000; preload=5%`,
  `${SPEC}; buckling length=900; buckling mounting=2-2; speed safety=0.7; buckling safety=0.33`,
];
const MOVES = [
  MOVE,
  `${MOVE}; orientation=vertical; guide friction=0.01; guide drag=40; dwell=2`,
  `${MOVE}; orientation=30; work force=2500; work feed=2 m/min`,
  "mass=20; stroke=30; feed=60 m/min; acceleration=10",
];
const CODES = ["3VNBK3-40x10x1000x800x3", "4VNBK1-40x10x1500x1200x5"];
// prettier-ignore
const LISTS = [[[8000], [4000], [-1000]], [[100], [500], [1500]], [[20], [50], [30]]];

const FORMULAS = [
  ...["CRITSPEED", "BUCKLING"].flatMap((name) => each(name, [34], [1200], MOUNTINGS, METHODS)),
  ...["MAXSPEED", "MAXLOAD"].flatMap((name) => each(name, [57], ["2,4 m"], ["2-1"], [null, 0.6], METHODS)),
  ...some("CRITSPEED", [[[20], [34]], [[800, 1600]], "fixed-supported"], [57, 2400, 46054]),
  ...each("MINROOT", [2000], ["2-1", "2-0"], [1500], [null, 20000], [null, 0.7]),
  ...each("MAXSPAN", [34], ["1-1", "2-2"], [null, 1500], [20000], [null], [null, 0.3]),
  ...some("LIFE", [39700, 3000, 720], ["39,7 kN", "300 daN", 720, 1.2, 0.9, 0.88], [39700, [[2000], [3000]], 500]),
  ...some("LIFEREV", [39700, 3000], [39700, 3000, 1.2, 0.9, 0.88]),
  ...some("LIFEKM", [39700, 3000, 10], [39700, 3000, "5 TPI", 1.2, 0.9, 0.88]),
  ...some("NUTLOADS", [3000, 2000], [9000, 2000], [[[1000], [3000]], 2000]),
  ...some("LIFEPRELOAD", [39700, 3000, 720, 2000], [39700, 9000, 720, 2000, 1.2, 0.9, 0.88]),
  ...some("REQUIREDC", [3000, 720, 20000], [3000, 720, 20000, 1.2, 0.9, 0.88]),
  ...some("REQUIREDC0", [8000], [8000, 2, 0.8]),
  ...some("STATICSAFETY", [96500, 8000], [96500, -8000, 2, 0.8]),
  ...some("MEANSPEED", LISTS.slice(1), [[["n [rpm]", 100, 0]], [["t [s]", 3, 1]]], [[[100, 300]], 1]),
  ...[null, "positive", "negative"].map((direction) => ["MEANLOAD", ...LISTS, direction]),
  ...some("MEANLOAD", [[["Load [kN]", 8, 4]], 500, [["20 %", "80 %"]]]),
  ...each("HARDNESSFACTOR", [60, 54, 41], [null, "static"]),
  ...each("STROKEFACTOR", [20, 45, 500], [3], [10]),
  ...some("LOADFACTOR", ["smooth"], ["light shock"], ["heavy shock"], ["normal", "static"], ["variable", "static"]),
  ...each("RELIABILITYFACTOR", [90, 95, 0.99]),
  ...each("SHAFTSTIFFNESS", [34], [1000], MOUNTINGS),
  ...each("NUTSTIFFNESS", [990], [39700], [2000], [null, 1, 5]),
  ...some("TOTALSTIFFNESS", [[[190.7, 990, 1200]]], [[["R [daN/µm]"], [19], [99]]]),
  ...some("BALLDEFLECTION", [1000, 0.05]),
  ...each("PRELOAD", [3000, 30000], [39700]),
  ...some("THERMALGROWTH", [1000, 3]),
  ...some("PRETENSION", [34, 3]),
  ...some("RPM", ["15 m/min", 10], [6000, 5], ["150 ipm", "5 TPI"]),
  ...some("EFFICIENCY", [40, 10], [40, 5, 0.01, "back"]),
  ...["TORQUE", "HOLDTORQUE"].flatMap((name) => each(name, [5000, -5000], [10], [null, 85])),
  ...some("DRAGTORQUE", [3000, 40, 10]),
  ...some("INERTIA", [40, 1000], [40, 1000, 200, 10]),
];

const CATALOGUES = [
  ...each("NUT", NUTS),
  ...each("NUT", ["3VNBK3 40x10", "ОМВ45 40х10", CODES[1]], ["C", "C0 [kN]", "root", "length", "preload"]),
  ...some("NUT", [[["3VNBK3 40x10"], ["OMB45 40x10"]], [["d0", "lead", "C"]]], ["OMB45 40x10", "stiffness"]),
  ...each("NUT", ["Spare 40", "4VNBK1 40x10"], ["price", "currency", "root", "C", "delivery"], [CATALOGUE]),
  ...some("NUTS", ["d0=16"], ["", "name, C, C0"], ["maker=MICRON; d0=40; C>=50 kN", "name, C [kN]"]),
  ...some("NUTS", ["price<1100", "name, price, delivery", CATALOGUE], ["d0=32..40; lead=5; series=K1|K3", "name"]),
  ...some("COMPARE", [[["4VNBK2 40x10", "OMB45 40x10"]]], [[["Spare 40"], ["4VNBK1 40x10"]], CATALOGUE]),
  ...some("EQUIVALENT", ["3VNBK3 40x10"], ["OMB45 40x10"], ["4VNBK1 40x10", CATALOGUE]),
  ...some("ORDERCODE", ["3VNBK3 40x10", 1000, 800, 3], ["4VNBK1 40x10", 1500, 1200, 5, "left"]),
  ...some("ORDERCODE", ["OMB45 40x10", 1000, 800, 3]),
  ...each("DECODE", CODES, [null, "length", "class"]),
  ...some("DECODE", [CODES.map((code) => [code])]),
];

const SELECTIONS = [
  ...each("CHECK", NUTS, Object.values(DUTIES), [SPEC]),
  ...each("CHECK", ["4VNBK1 40x10", "3VNBK3 40x10", "OMB45 40x10"], [DUTIES.bare], SPECS.slice(1)),
  ...some("CHECK", ["Spare 40", DUTIES.bare, SPEC.split("; ").map((entry) => entry.split("=")), CATALOGUE]),
  ...each("SHORTLIST", Object.values(DUTIES), [SPEC]),
  ...SPECS.slice(2).map((spec) => ["SHORTLIST", DUTIES.feeds, `${spec}; rows=8`]),
  ...["sort=life; rows=5", "maker=MICRON; lead=10", "form=flanged; d0>=50; max body=90; rows=6", "sort=price"].map(
    (keys) => ["SHORTLIST", DUTIES.bare, `${SPEC}; ${keys}`, CATALOGUE],
  ),
  ...some("SHORTLIST", [[[900000, 3000, 1]], SPEC]),
  ...each("MOVE", MOVES),
  ...MOVES.flatMap((move) => each("MOTOR", NUTS.slice(0, 2), [`${move}; length=1000`])),
  ...some("MOTOR", ["3VNBK3 40x10", `${MOVE}; screw length=1300; ratio=2; motor inertia=0.001; efficiency=85`]),
  ...each("ACCEPTANCE", ["3VNBK3 40x10", "4VNBK1 40x10", "OMB45 40x10"], [DUTIES.bare], [SPEC, SPECS[2]]),
  ...some("ACCEPTANCE", ["3VNBK3 40x10", DUTIES.feeds, `${SPEC}; class=3`, 3]),
];

const STANDARDS = [
  ...each("LEADTOLERANCE", [1, 3, 5, 7], [1000], [null, "Ep"]),
  ...each("CLASSFOR", [1000], [12, 25, 200]),
  ...each("TORQUETOLERANCE", [0.5, 1.5], [3], [1000], [40], METHODS),
  ...each("RUNOUT", ["T2"], [50, 200], [1, 3, 5]),
  ...each("MAXLENGTH", [16, 40, 80], [1, 5]),
  ...each("SCREWEND", [25, 40, 63], [null], METHODS),
  ...["SHAFTEND", "KEYWAY", "LOCKNUT", "LOCKWASHER", "BEARING", "FELTSEAL", "CENTREHOLE", "UNDERCUT"].flatMap((name) =>
    each(name, [30, 50, [[25], [40]]]),
  ),
  ...each("SHAFTTORQUE", [20, 40], [null, "T2", "T3"]),
  ...each("SHAFTDIAMETER", [10, 100], [null, "T2"]),
  ...some("KEYNAME", [40, 60], [20, 30]),
  ...some("BEARING", [35, "outer", 4]),
  ...each("RADIUS", [2.2, 7]),
  ...each("TOLERANCE", [40, 8], ["k6", "H7"], [null, "upper"]),
  ...each("BOLT", [900, 8500], ["dynamic eccentric"], ["torque wrench"], [8.8, 12.9]),
  ...each("BOLTSTEPS", [8500], ["dynamic eccentric"], ["torque wrench"], [12.9], [null, "3VNBK3 40x10"]),
  ...some("STEPPEDEND", [34, 8], [44, 30, "T2"], [21.5, 3]),
];

/** `BS` is the library whose topics, tables and solutions are asked for. */
function callsFor(BS) {
  const namesIn = (list) => list.slice(1).map(([name]) => name);
  const topics = namesIn(BS.EXERCISE());
  const answers = (topic) =>
    BS.SOLUTION(topic, 7)
      .slice(1)
      .map(([symbol, value]) => [symbol, value]);
  return [
    ...FORMULAS,
    ...CATALOGUES,
    ...SELECTIONS,
    ...STANDARDS,
    ["SOURCETABLE"],
    ...each("SOURCETABLE", namesIn(BS.SOURCETABLE())),
    ...some("EXPLAIN", ["CRITSPEED", 57, 2400, "2-1"], ["LIFE", 39700, 3000, 720], ["MEANLOAD", ...LISTS]),
    ["EXERCISE"],
    ...["EXERCISE", "SOLUTION"].flatMap((name) => each(name, topics, [7, "s123456"])),
    ...topics.map((topic) => ["GRADE", topic, 7, answers(topic)]),
    ...some("GRADE", ["buckling", 1, [[34, 3612.5]]], ["buckling", 1, [[30, 1]], 0.2]),
  ];
}

module.exports = { callsFor };
