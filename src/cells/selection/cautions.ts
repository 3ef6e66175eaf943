import { attempt } from "../../core/errors";
import { figure } from "../../core/figures";
import type { Duty, ReducedDuty } from "../../core/selection/cycle";
import type { Spec } from "./spec";
import type { SpecKey } from "./specKeys";
import { isBareNumber } from "./specUnits";
import { quantityOf } from "./specValues";

// Below these, a number with no unit was more likely meant in another one. They are rules of thumb of our own.
const FEW_RPM = 10;
const FEW_MM_PER_MINUTE = 100;
const FEW_NEWTONS = 50;
const FEW_HOURS = 100;

/** The figure of a key that was typed with no unit. */
function bareFigure(spec: Spec, key: SpecKey): number | undefined {
  const entry = spec.get(key);
  const value = entry && entry.unit === undefined && isBareNumber(entry.cell) && attempt(() => quantityOf(spec, key));
  return typeof value === "number" ? value : undefined;
}

function speedCaution({ bare }: Duty, { topFeed, topRpm }: ReducedDuty, spec: Spec): string | false {
  const feed = bareFigure(spec, "feed") ?? Infinity;
  if (feed < FEW_MM_PER_MINUTE)
    return `The feed is read as ${figure(feed)} mm/min: write its unit if m/min or m/s is meant.`;
  const isSlow = topRpm < FEW_RPM && topFeed < FEW_MM_PER_MINUTE && topRpm + topFeed > 0;
  const isOfTheMove = spec.has("feed") && topRpm === 0;
  const top = topFeed > 0 ? `${figure(topFeed)} mm/min` : `${figure(topRpm)} rpm`;
  return (
    !!bare?.speed &&
    isSlow &&
    !isOfTheMove &&
    `The top speed is only ${top}: write its unit if m/s or another is meant.`
  );
}

function loadCaution({ bare }: Duty, reduced: ReducedDuty, spec: Spec): string | false {
  const { greatestLoad } = reduced.cycleFor(1);
  const isLight = !!bare?.load && greatestLoad > 0 && greatestLoad < FEW_NEWTONS;
  // A light move has light loads.
  const isOfTheMove = spec.has("mass") && spec.has("feed");
  return (
    isLight &&
    !isOfTheMove &&
    `The greatest load is only ${figure(greatestLoad)} N: write its unit if kN or another is meant.`
  );
}

/** Numbers that are well formed, but hardly meant in the unit that they are read in. */
export function inputCautions(duty: Duty, reduced: ReducedDuty, spec: Spec): string[] {
  const [life = Infinity, force = Infinity] = [bareFigure(spec, "life"), bareFigure(spec, "work force")];
  return [
    speedCaution(duty, reduced, spec),
    loadCaution(duty, reduced, spec),
    force < FEW_NEWTONS && `The work force is read as ${figure(force)} N: write its unit if kN is meant.`,
    life < FEW_HOURS && `The life asked for is only ${figure(life)} h: it is in hours of running, not in years.`,
  ].filter((caution) => caution !== false);
}
