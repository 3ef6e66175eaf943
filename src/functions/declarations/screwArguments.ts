import { readMounting } from "../../cells/screw/mounting";
import { cellArgument, magnitudeArgument, notTiny, numberArgument } from "../arguments";

export const IN_METRES = "was it in metres? Then write its unit";

export const rootDiameter = notTiny(
  numberArgument({
    name: "d",
    label: "root diameter",
    help: "Root diameter: the nominal diameter less one ball",
    unit: "mm",
  }),
  0.2,
  IN_METRES,
);

export const nominalDiameter = notTiny(
  numberArgument({
    name: "d0",
    label: "nominal diameter",
    help: "Nominal diameter",
    unit: "mm",
  }),
  0.2,
  IN_METRES,
);

export const span = numberArgument({ name: "l", label: "length", help: "Unsupported length", unit: "mm" });

export const mounting = cellArgument(
  { name: "mounting", help: '"2-0" fixed-free, "1-1" supported-supported, "2-1" fixed-supported or "2-2" fixed-fixed' },
  readMounting,
);

export const lead = notTiny(
  numberArgument({
    name: "lead",
    help: "Travel per revolution: the pitch times the number of starts",
    unit: "mm/rev",
  }),
  0.2,
  IN_METRES,
);

export const dynamicRating = numberArgument({ name: "C", help: "Dynamic load rating", unit: "N" });

export const greatestLoad = magnitudeArgument({
  name: "Fmax",
  label: "load Fmax",
  help: "Greatest axial load",
  unit: "N",
});

export const preload = notTiny(
  numberArgument({ name: "preload", help: "Preload of the nut", unit: "N" }, { least: 0 }),
  1,
  "for a share of C, multiply it by C",
);
