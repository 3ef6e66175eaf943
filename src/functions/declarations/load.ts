import { NO_LOADS, pairPhases, readQuantityList, readTimeList } from "../../cells/duty/lists";
import { LOAD_DIRECTIONS, RATING_KINDS, SERVICES } from "../../cells/screw/screwWords";
import { readPercent } from "../../cells/values/shares";
import { notAvailable } from "../../core/errors";
import { loadActing, meanLoad, meanSpeed, type Phase, totalTurns } from "../../core/screw/duty";
import { hardnessFactor, loadFactor, reliabilityFactor, strokeFactor } from "../../core/screw/factors";
import { cellArgument, gridArgument, numberArgument, withDefault, wordArgument } from "../arguments";
import { declare, type Factor } from "../declaration";
import { lead } from "./screwArguments";

const group = "Load and life";

const loads = gridArgument(
  { name: "loads", help: "Axial load of each phase; the sign is its direction", unit: "N" },
  (grid, label) => readQuantityList(grid, "N", label),
);
const speeds = gridArgument(
  { name: "speeds", help: "Speed of each phase, or one for all", unit: "rpm" },
  (grid, label) => readQuantityList(grid, "rpm", label),
);
const times = gridArgument({ name: "times", help: "Time of each phase in any one unit, or one for all" }, readTimeList);
const kind = withDefault(
  wordArgument({ name: "kind", help: '"dynamic" for life, "static" for C0' }, RATING_KINDS),
  "dynamic",
);

const EXAMPLE_SPEEDS = [[100, 500, 1500]];
const EXAMPLE_TIMES = [[20, 50, 30]];

function motionFactors(phases: readonly Phase[]): Factor[] {
  return [
    { symbol: "n", value: phases.map((phase) => phase.speed), origin: "the speeds" },
    { symbol: "t", value: phases.map((phase) => phase.time), origin: "the times" },
  ];
}

export const LOAD_FUNCTIONS = [
  declare({
    name: "MEANSPEED",
    group,
    summary: "Mean speed of a cycle in rpm, standstill included.",
    args: [speeds, times],
    returns: "value",
    symbol: "nz",
    unit: "rpm",
    formula: "Σ(n · t) / Σ(t)",
    source: "AVIA 3.5",
    example: { args: [EXAMPLE_SPEEDS, EXAMPLE_TIMES], result: 720 },
    compute: (n, t) => meanSpeed(pairPhases(NO_LOADS, n, t)),
    working: (n, t) => ({ factors: motionFactors(pairPhases(NO_LOADS, n, t)) }),
  }),
  declare({
    name: "MEANLOAD",
    group,
    summary: "Mean load of a cycle in N: the cubic mean, weighted by revolutions.",
    remarks: [
      "A nut without preload wears each flank separately: take the life for each direction, and the shorter counts. One direction's loads are averaged over all the revolutions.",
    ],
    args: [
      loads,
      speeds,
      times,
      withDefault(
        wordArgument(
          { name: "direction", help: 'Which loads count: "both", "positive" or "negative"' },
          LOAD_DIRECTIONS,
        ),
        "both",
      ),
    ],
    returns: "value",
    symbol: "Fm",
    unit: "N",
    formula: "∛(Σ(F^3 · n · t) / Σ(n · t))",
    source: "AVIA 3.5",
    example: { args: [[[8000, 4000, -1000]], EXAMPLE_SPEEDS, EXAMPLE_TIMES], result: 3334.3 },
    compute: (F, n, t, direction) => {
      const phases = pairPhases(F, n, t);
      if (totalTurns(phases) === 0)
        throw notAvailable("speeds are all 0: the screw never turns, so there is no mean load");
      return meanLoad(phases, direction);
    },
    working: (F, n, t, direction) => {
      const phases = pairPhases(F, n, t);
      const value = phases.map((phase) => loadActing(phase.load, direction));
      const origin = direction === "both" ? "the loads without their signs" : `the ${direction} loads`;
      return { factors: [{ symbol: "F", value, origin }, ...motionFactors(phases)] };
    },
  }),
  declare({
    name: "HARDNESSFACTOR",
    group,
    summary: "Factor fh or fh0 for raceways softer than 58 HRC.",
    remarks: ["Linear between the printed rows. The tables end at 30 HRC."],
    args: [
      numberArgument({ name: "hrc", label: "hardness", help: "Raceway hardness", unit: "HRC" }, { above: 0, most: 70 }),
      kind,
    ],
    returns: "value",
    source: "AVIA tables 3.5 and 3.3",
    example: { args: [54], result: 0.76 },
    compute: hardnessFactor,
  }),
  declare({
    name: "STROKEFACTOR",
    group,
    summary: "Factor fp for a stroke of up to three times circuits × lead.",
    remarks: ['By the steps of stroke/(circuits · lead). The first column is printed "> 1" and is read as "≤ 1".'],
    args: [
      numberArgument({ name: "stroke", help: "Travel of the nut", unit: "mm" }),
      numberArgument({ name: "circuits", help: "Loaded ball circuits of the nut" }),
      lead,
    ],
    returns: "value",
    source: "AVIA table 3.6",
    example: { args: [45, 3, 10], result: 0.88 },
    compute: strokeFactor,
  }),
  declare({
    name: "LOADFACTOR",
    group,
    summary: "Load factor fd for a kind of service: the top of the printed range.",
    remarks: ['For static "shock" only "over 2" is printed, so choose a number yourself.'],
    args: [
      wordArgument(
        {
          name: "service",
          help: 'Dynamic: "smooth", "light shock", "heavy shock". Static: "smooth", "normal", "variable"',
        },
        SERVICES,
      ),
      kind,
    ],
    returns: "value",
    source: "AVIA tables 3.7 and 3.4",
    example: { args: ["light shock"], result: 1.5 },
    compute: loadFactor,
  }),
  declare({
    name: "RELIABILITYFACTOR",
    group,
    summary: "Life multiplier for a reliability above 90 %.",
    args: [
      cellArgument(
        { name: "percent", label: "reliability", help: "90, 95, 96, 97, 98 or 99; 0.95 is read as 95" },
        readPercent,
      ),
    ],
    returns: "value",
    source: "ISO 3408-5",
    example: { args: [95], result: 0.62 },
    compute: reliabilityFactor,
  }),
];
