import { permittedLoad } from "../../core/screw/buckling";
import { type Mounting, MOUNTINGS } from "../../core/screw/mounting";
import { permittedSpeed } from "../../core/screw/speed";
import { type Fitting, lifeAt, wearingLoad } from "../../core/selection/fitting";
import { dnLimitOf } from "../../core/selection/shaftCriteria";
import type { Curve, Diagram, Point } from "../charts/diagram";

const SAMPLES = 40;

/** From a third of `around` to three times it, evenly on a logarithmic scale. */
function sampled(around: number, valueAt: (x: number) => number): Point[] {
  return Array.from({ length: SAMPLES + 1 }, (_, step) => {
    const x = around * 3 ** ((2 * step) / SAMPLES - 1);
    return { x, y: valueAt(x) };
  });
}

function limitCurve(label: string, around: number, limit: number): Curve {
  return { label, role: "limit", points: sampled(around, () => limit) };
}

function mountingCurves(
  length: number,
  used: Mounting | "none",
  valueAt: (length: number, mounting: Mounting) => number,
): Curve[] {
  return MOUNTINGS.map((mounting) => ({
    label: mounting,
    role: mounting === used ? "main" : "other",
    points: sampled(length, (x) => valueAt(x, mounting)),
  }));
}

/** A logarithmic scale has no place for 0. */
function markAt(x: number, y: number): Diagram["mark"] {
  return y > 0 && Number.isFinite(y) ? { x, y, label: "this axis" } : undefined;
}

function speedDiagram(fitting: Fitting): Diagram {
  const { nut, needs, cycle } = fitting;
  const { length, mounting, speedSafety, method } = needs;
  return {
    title: `Permitted speed, ${nut.name}`,
    xTitle: "Unsupported length [mm]",
    yTitle: "Speed [rpm]",
    isLogarithmic: true,
    curves: [
      ...mountingCurves(length, mounting, (x, ends) => permittedSpeed(nut.root, x, ends, speedSafety, method)),
      limitCurve("dn limit", length, dnLimitOf(fitting) / nut.d0),
    ],
    mark: markAt(length, cycle.topSpeed),
  };
}

function loadDiagram({ nut, needs, cycle }: Fitting): Diagram {
  const { bucklingLength: length, bucklingMounting, bucklingSafety, method } = needs;
  const staticLimit = nut.C0 === undefined ? [] : [(needs.staticHardnessFactor * nut.C0) / needs.staticFactor];
  return {
    title: `Permitted load, ${nut.name}`,
    xTitle: "Buckling length [mm]",
    yTitle: "Load [N]",
    isLogarithmic: true,
    curves: [
      ...mountingCurves(length, bucklingMounting, (x, ends) =>
        permittedLoad(nut.root, x, ends, bucklingSafety, method),
      ),
      ...staticLimit.map((limit) => limitCurve("static limit", length, limit)),
    ],
    mark: markAt(length, cycle.greatestLoad),
  };
}

/** None without a rating, or without a load in motion. */
function lifeDiagrams(fitting: Fitting): Diagram[] {
  const { C, name } = fitting.nut;
  const load = wearingLoad(fitting);
  if (C === undefined || load === 0) return [];
  return [
    {
      title: `Life, ${name}`,
      xTitle: "Mean load [N]",
      yTitle: "Life [h]",
      isLogarithmic: true,
      curves: [
        { label: "life", role: "main", points: sampled(load, (x) => lifeAt(fitting, C, x)) },
        limitCurve("needed", load, fitting.life),
      ],
      mark: markAt(load, lifeAt(fitting, C, load)),
    },
  ];
}

/** The catalogues' nomograms for one nut in this axis. */
export function nomogramsOf(fitting: Fitting): Diagram[] {
  return [speedDiagram(fitting), loadDiagram(fitting), ...lifeDiagrams(fitting)];
}
