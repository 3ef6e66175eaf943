import type { Axis } from "../../core/selection/axis";
import { MOTOR_SHARE } from "../../core/selection/machine";
import type { Curve, Diagram } from "../charts/diagram";
import { thinned } from "../charts/thin";

/** Each phase at its highest speed, within the motor's limits as far as they are given. */
export function motorDiagram({ nut, motor, task }: Axis): Diagram {
  const { motorSpeed, peakTorque, ratedTorque } = task.machine.limits;
  const points = thinned(motor.points.map(({ speed, torque }) => ({ x: speed, y: torque })));
  const reach = motorSpeed ?? motor.topSpeed;
  const usable = (name: string, role: Curve["role"], torque: number | undefined): Curve[] =>
    torque === undefined
      ? []
      : [
          {
            label: `${100 * MOTOR_SHARE} % of ${name}`,
            role,
            points: [0, reach].map((x) => ({ x, y: MOTOR_SHARE * torque })),
          },
        ];
  const top = Math.max(MOTOR_SHARE * (peakTorque ?? ratedTorque ?? 0), motor.peakTorque ?? motor.steadyTorque);
  const speedLimit: Curve[] =
    motorSpeed === undefined
      ? []
      : [{ label: "top speed", role: "other", points: [0, top].map((y) => ({ x: motorSpeed, y })) }];
  return {
    title: `Motor, ${nut.name}`,
    xTitle: "Motor speed [rpm]",
    yTitle: "Torque [N·m]",
    isLogarithmic: false,
    curves: [
      { label: motor.peakTorque === undefined ? "loads only" : "phases", role: "dots", points },
      ...speedLimit,
      ...usable("peak", "limit", peakTorque),
      ...usable("rated", "lower limit", ratedTorque),
    ],
    mark: motor.rmsTorque === undefined ? undefined : { x: motor.meanSpeed, y: motor.rmsTorque, label: "rms" },
  };
}
