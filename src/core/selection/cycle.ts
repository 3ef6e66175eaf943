import type { Phase } from "../screw/duty";

/** A phase whose speed is in rpm or, where it is linear, in mm/min. */
export interface DutyPhase extends Phase {
  readonly name: string | undefined;
  readonly isLinear: boolean;
  /** The highest speed within the phase, in the unit of its speed. */
  readonly peakSpeed: number;
}

/** The phases by columns, as a trace of 100 000 rows is read and summed. Speeds may have signs, which do not count. */
export interface PhaseFigures {
  readonly loads: Float64Array;
  readonly speeds: Float64Array;
  readonly peakSpeeds: Float64Array;
  readonly times: Float64Array;
  /** 1 where the speeds are in mm/min. */
  readonly isLinear: Uint8Array;
}

export function phaseAt(figures: PhaseFigures, row: number, name: string | undefined): DutyPhase {
  const speed = Math.abs(figures.speeds[row] ?? 0);
  const peakSpeed = Math.max(speed, Math.abs(figures.peakSpeeds[row] ?? 0));
  // Adding zero turns −0 into 0.
  const load = (figures.loads[row] ?? 0) + 0;
  return { name, load, speed, time: figures.times[row] ?? 0, isLinear: figures.isLinear[row] === 1, peakSpeed };
}

export function figuresOfPhases(phases: readonly DutyPhase[]): PhaseFigures {
  const column = (key: "load" | "speed" | "peakSpeed" | "time"): Float64Array =>
    Float64Array.from(phases, (phase) => phase[key]);
  const isLinear = Uint8Array.from(phases, (phase) => Number(phase.isLinear));
  return {
    loads: column("load"),
    speeds: column("speed"),
    peakSpeeds: column("peakSpeed"),
    times: column("time"),
    isLinear,
  };
}

export interface Duty {
  /** Made only when they are asked for. */
  readonly phases: readonly DutyPhase[];
  readonly figures: PhaseFigures;
  /** "s", "%", or `undefined` where the times have no unit. */
  readonly timeUnit: "s" | "%" | undefined;
  /** Something that the user should know about how the table was read. */
  readonly remark: string | undefined;
  /** Whether the loads and the speeds may have come from numbers that had no unit. */
  readonly bare?: { readonly load: boolean; readonly speed: boolean };
}

/** A duty as a screw of one lead sees it, in N and rpm. */
export interface Cycle {
  readonly greatestLoad: number;
  readonly topSpeed: number;
  readonly meanSpeed: number;
  /** Over the loads of both directions. 0 where the screw never turns. */
  readonly meanLoad: number;
  /** The greater of the two directions' mean loads. */
  readonly oneWayLoad: number;
}

/** A duty boiled down once, so that trying a nut costs the same however many phases there are. */
export interface ReducedDuty {
  readonly remark: string | undefined;
  /** In the unit of the duty's times. */
  readonly time: number;
  /** The highest linear speed in mm/min, and the highest speed given in rpm. */
  readonly topFeed: number;
  readonly topRpm: number;
  readonly cycleFor: (lead: number) => Cycle;
}

/** Over the phases with one kind of speed. */
interface Totals {
  readonly time: number;
  readonly turns: number;
  readonly top: number;
  readonly greatestLoad: number;
  /** Σ F³·n·t by direction. */
  readonly positive: number;
  readonly negative: number;
}

function totalsOf({ loads, speeds, peakSpeeds, times, isLinear }: PhaseFigures, kind: 0 | 1): Totals {
  let time = 0;
  let turns = 0;
  let top = 0;
  let greatestLoad = 0;
  let positive = 0;
  let negative = 0;
  for (let row = isLinear.indexOf(kind); row >= 0 && row < loads.length; row++) {
    if (isLinear[row] !== kind) continue;
    const load = loads[row] as number;
    const speed = Math.abs(speeds[row] as number);
    const peakSpeed = Math.abs(peakSpeeds[row] as number);
    const rowTurns = speed * (times[row] as number);
    time += times[row] as number;
    turns += rowTurns;
    if (speed > top) top = speed;
    if (peakSpeed > top) top = peakSpeed;
    if (Math.abs(load) > greatestLoad) greatestLoad = Math.abs(load);
    if (load > 0) positive += load * load * load * rowTurns;
    else negative -= load * load * load * rowTurns;
  }
  return { time, turns, top, greatestLoad, positive, negative };
}

export function greatestLoadOf(phases: readonly Phase[]): number {
  return phases.reduce((greatest, phase) => Math.max(greatest, Math.abs(phase.load)), 0);
}

export function reduceDuty({ figures, remark }: Duty): ReducedDuty {
  const [rotary, linear] = [totalsOf(figures, 0), totalsOf(figures, 1)];
  const time = rotary.time + linear.time;
  const greatestLoad = Math.max(rotary.greatestLoad, linear.greatestLoad);
  const cycles = new Map<number, Cycle>();

  const cycleFor = (lead: number): Cycle => {
    const known = cycles.get(lead);
    if (known) return known;
    const turns = rotary.turns + linear.turns / lead;
    const positive = rotary.positive + linear.positive / lead;
    const negative = rotary.negative + linear.negative / lead;
    const cycle = {
      greatestLoad,
      topSpeed: Math.max(rotary.top, linear.top / lead),
      meanSpeed: turns / time,
      meanLoad: turns && Math.cbrt((positive + negative) / turns),
      oneWayLoad: turns && Math.cbrt(Math.max(positive, negative) / turns),
    };
    cycles.set(lead, cycle);
    return cycle;
  };
  return { remark, time, topFeed: linear.top, topRpm: rotary.top, cycleFor };
}
