import { invalid } from "../errors";
import { figure } from "../figures";
import { diceFor } from "./dice";

// A teacher's handed-out exercises are marked against these draws, so like the topics' variants they never change.

const MOST_STEPS = 1e9;
const DIGITS = 3;
const MOST_DECIMALS = 100;
/** Where a number of three digits lies in the range at all, about every second try finds it. */
const MOST_TRIES = 200;

/** One of min, min + step, … up to max. */
function onGrid(place: (last: number) => number, min: number, max: number, step: number): number {
  const last = Math.floor((max - min) / step + 1e-6);
  if (last > MOST_STEPS) throw invalid(`step must leave at most ${figure(MOST_STEPS)} numbers between min and max`);
  // Rounding at the size of the range, not of the result, also takes the binary noise off a result of 0.
  const power = Number(Math.max(Math.abs(min), Math.abs(max)).toExponential().split("e")[1]);
  return Number((min + step * place(last)).toFixed(Math.min(Math.max(0, 13 - power), MOST_DECIMALS))) + 0;
}

/** The number that a variant has under a name. Without a step, it has three significant digits. */
export function drawnNumber(variant: string, name: string, min: number, max: number, step?: number): number {
  if (max < min) throw invalid(`max must be at least min, ${figure(min)}; got ${figure(max)}`);
  const dice = diceFor(`draw|${name}`, variant);
  if (step) return onGrid((last) => dice.step(0, last), min, max, step);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const value = Number((min + ((max - min) * dice.step(0, 1e6)) / 1e6).toPrecision(DIGITS));
    if (value >= min && value <= max) return value;
  }
  throw invalid(`no number of three digits lies between ${figure(min, 12)} and ${figure(max, 12)}; give a step`);
}

/** Lists of one length give the same place under one name, so that the columns of a table stay together. */
export function drawnChoice<T>(variant: string, name: string, choices: readonly T[]): T {
  return diceFor(`pick|${name}`, variant).pick(choices);
}
