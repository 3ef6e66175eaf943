import type { Phase } from "../screw/duty";

/** A phase whose speed is in rpm or, where it is linear, in mm/min. */
export interface DutyPhase extends Phase {
  readonly name: string | undefined;
  readonly isLinear: boolean;
  /** The highest speed within the phase, in the unit of its speed. */
  readonly peakSpeed: number;
}

export interface Duty {
  readonly phases: readonly DutyPhase[];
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

/** In one pass, since a trace may have 100 000 phases. */
function totalsOf(phases: readonly DutyPhase[], isLinear: boolean): Totals {
  const totals = { time: 0, turns: 0, top: 0, greatestLoad: 0, positive: 0, negative: 0 };
  for (let index = 0; index < phases.length; index++) {
    const phase = phases[index] as DutyPhase;
    if (phase.isLinear !== isLinear) continue;
    const { load, speed, time, peakSpeed } = phase;
    totals.time += time;
    totals.turns += speed * time;
    if (peakSpeed > totals.top) totals.top = peakSpeed;
    if (Math.abs(load) > totals.greatestLoad) totals.greatestLoad = Math.abs(load);
    if (load > 0) totals.positive += load * load * load * speed * time;
    else totals.negative -= load * load * load * speed * time;
  }
  return totals;
}

export function greatestLoadOf(phases: readonly Phase[]): number {
  return phases.reduce((greatest, phase) => Math.max(greatest, Math.abs(phase.load)), 0);
}

export function reduceDuty({ phases, remark }: Duty): ReducedDuty {
  const [rotary, linear] = [totalsOf(phases, false), totalsOf(phases, true)];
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
  return { remark, topFeed: linear.top, topRpm: rotary.top, cycleFor };
}
