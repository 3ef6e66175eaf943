import { notAvailable } from "../../core/errors";
import {
  halfLoads,
  lifeDistance,
  lifeHours,
  lifeRevolutions,
  preloadedLoad,
  ratingForLife,
  UNLOADING_RATIO,
} from "../../core/screw/life";
import { requirePlausibleRating } from "../../core/screw/plausibility";
import { magnitudeArgument, numberArgument, withDefault } from "../arguments";
import { type CellArgument, declare } from "../declaration";
import { dynamicRating, greatestLoad, lead, preload } from "./screwArguments";

const group = "Load and life";

export const meanLoad = magnitudeArgument({
  name: "Fm",
  label: "load Fm",
  help: "Mean load, from BS.MEANLOAD",
  unit: "N",
});
export const meanSpeed = magnitudeArgument({
  name: "nz",
  label: "speed nz",
  help: "Mean speed, from BS.MEANSPEED",
  unit: "rpm",
});

function reduction(name: string, help: string): CellArgument<number> {
  return withDefault(numberArgument({ name, help }, { above: 0, most: 1 }), 1);
}

export const loadFactor = withDefault(
  numberArgument({ name: "fd", help: "Load factor, 1 or more, from BS.LOADFACTOR" }, { least: 1 }),
  1,
);

const lifeFactors = [
  loadFactor,
  reduction("fh", "Hardness factor, from BS.HARDNESSFACTOR"),
  reduction("fp", "Short-stroke factor, from BS.STROKEFACTOR"),
] as const;

const staticFactors = [
  withDefault(numberArgument({ name: "fd", help: "Static load factor, from BS.LOADFACTOR" }), 1),
  reduction("fh0", "Static hardness factor, from BS.HARDNESSFACTOR"),
] as const;

function requireFatigue(rating: number, load: number): void {
  if (load === 0) throw notAvailable("load Fm is 0: with no load there is no fatigue limit");
  requirePlausibleRating("C", rating, load);
}

export function requireMotion(speed: number): void {
  if (speed === 0)
    throw notAvailable("speed nz is 0: a screw that does not turn has no fatigue life; check it with BS.STATICSAFETY");
}

const REVOLUTIONS = "(fh · fp · C / (fd · Fm))^3 · 10^6";
const UNLOADING = `From Fm = ${UNLOADING_RATIO} × preload on, the idle half is unloaded: Fm1 = Fm and Fm2 = 0. MICRON prints no such limit.`;

export const LIFE_FUNCTIONS = [
  declare({
    name: "LIFE",
    group,
    summary: "Fatigue life in hours of a nut without preload.",
    remarks: [
      "Nine nuts in ten reach this life. For more, multiply by BS.RELIABILITYFACTOR; for a preloaded nut, use BS.LIFEPRELOAD.",
      'AVIA prints C in daN and MICRON in kN. Write the unit, as in "39.7 kN", or take C from BS.NUT.',
    ],
    args: [dynamicRating, meanLoad, meanSpeed, ...lifeFactors],
    returns: "value",
    symbol: "Lh",
    unit: "h",
    formula: `${REVOLUTIONS} / (60 · nz)`,
    source: "AVIA 3.7",
    example: { args: [39_700, 3000, 720], result: 53_644 },
    compute: (C, Fm, nz, fd, fh, fp) => {
      requireFatigue(C, Fm);
      requireMotion(nz);
      return lifeHours(fh * fp * C, fd * Fm, nz);
    },
  }),
  declare({
    name: "LIFEREV",
    group,
    summary: "Fatigue life in revolutions of a nut without preload.",
    args: [dynamicRating, meanLoad, ...lifeFactors],
    returns: "value",
    symbol: "L",
    unit: "revolutions",
    formula: REVOLUTIONS,
    source: "AVIA 3.7",
    example: { args: [39_700, 3000], result: 2.3174e9 },
    compute: (C, Fm, fd, fh, fp) => {
      requireFatigue(C, Fm);
      return lifeRevolutions(fh * fp * C, fd * Fm);
    },
  }),
  declare({
    name: "LIFEKM",
    group,
    summary: "Fatigue life in km of travel of a nut without preload.",
    args: [dynamicRating, meanLoad, lead, ...lifeFactors],
    returns: "value",
    symbol: "Ls",
    unit: "km",
    formula: "(fh · fp · C / (fd · Fm))^3 · lead",
    source: "AVIA 3.7",
    example: { args: [39_700, 3000, 10], result: 23_174 },
    compute: (C, Fm, pitch, fd, fh, fp) => {
      requireFatigue(C, Fm);
      return lifeDistance(fh * fp * C, fd * Fm, pitch);
    },
  }),
  declare({
    name: "NUTLOADS",
    group,
    summary: "Loads Fm1 and Fm2 in N on the two halves of a preloaded nut, side by side.",
    remarks: ["Fm2 = Fm1 − Fm.", UNLOADING],
    args: [meanLoad, preload],
    returns: "row",
    symbol: "Fm1",
    unit: "N",
    formula: "preload · (1 + Fm / (3 · preload))^1.5",
    source: "MICRON, life",
    example: { args: [3000, 2000], result: [[3674.2, 674.2]] },
    compute: (Fm, Fpr) => [halfLoads(Fm, Fpr)],
    working: (Fm, Fpr) => (halfLoads(Fm, Fpr)[1] === 0 ? { formula: "Fm" } : {}),
  }),
  declare({
    name: "LIFEPRELOAD",
    group,
    summary: "Fatigue life in hours of a preloaded nut, both halves together.",
    remarks: ["Fm1 and Fm2 are BS.NUTLOADS of fd · Fm: the load factor does not raise the preload.", UNLOADING],
    args: [dynamicRating, meanLoad, meanSpeed, preload, ...lifeFactors],
    returns: "value",
    symbol: "Lh",
    unit: "h",
    formula: "(fh · fp · C)^3 / (Fm1^(10/3) + Fm2^(10/3))^0.9 · 10^6 / (60 · nz)",
    source: "MICRON, life; factors of AVIA 3.7",
    example: { args: [39_700, 3000, 720, 2000], result: 29_108 },
    compute: (C, Fm, nz, Fpr, fd, fh, fp) => {
      requireFatigue(C, Math.max(Fm, Fpr));
      requireMotion(nz);
      return lifeHours(fh * fp * C, preloadedLoad(fd * Fm, Fpr), nz);
    },
    working: (_C, Fm, _nz, Fpr, fd) => {
      const [working, idle] = halfLoads(fd * Fm, Fpr);
      return {
        factors: [
          { symbol: "Fm1", value: working, origin: "the working half, BS.NUTLOADS of fd · Fm" },
          { symbol: "Fm2", value: idle, origin: "the idle half, Fm1 − fd · Fm" },
        ],
      };
    },
  }),
  declare({
    name: "REQUIREDC",
    group,
    summary: "Dynamic rating C in N that a nut without preload needs for a life.",
    remarks: [
      "This is AVIA's long form. Its short form is misprinted: 0.6·Lh belongs inside the root, and fh in the divisor.",
    ],
    args: [meanLoad, meanSpeed, numberArgument({ name: "hours", help: "Life asked for", unit: "h" }), ...lifeFactors],
    returns: "value",
    symbol: "C",
    unit: "N",
    formula: "fd · Fm · ∛(60 · nz · hours / 10^6) / (fh · fp)",
    source: "AVIA 3.7",
    example: { args: [3000, 720, 20_000, 1.2], result: 34_288 },
    compute: (Fm, nz, hours, fd, fh, fp) => ratingForLife(fd * Fm, nz, hours) / (fh * fp),
  }),
  declare({
    name: "REQUIREDC0",
    group,
    summary: "Static rating C0 in N that the greatest load needs.",
    args: [greatestLoad, ...staticFactors],
    returns: "value",
    symbol: "C0",
    unit: "N",
    formula: "fd · Fmax / fh0",
    source: "AVIA 3.6",
    example: { args: [8000, 2], result: 16_000 },
    compute: (Fmax, fd, fh0) => (fd * Fmax) / fh0,
  }),
  declare({
    name: "STATICSAFETY",
    group,
    summary: "Static rating over the factored load. It must be at least 1.",
    args: [numberArgument({ name: "C0", help: "Static load rating", unit: "N" }), greatestLoad, ...staticFactors],
    returns: "value",
    symbol: "S0",
    formula: "fh0 · C0 / (fd · Fmax)",
    source: "AVIA 3.6",
    example: { args: [96_500, 8000, 2], result: 6.031 },
    compute: (C0, Fmax, fd, fh0) => {
      if (Fmax === 0) throw notAvailable("load Fmax is 0: with no load the static safety has no limit");
      requirePlausibleRating("C0", C0, Fmax);
      return (fh0 * C0) / (fd * Fmax);
    },
  }),
];
