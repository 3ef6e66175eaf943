import type { Value } from "../../cells/values/cell";
import { flangeHoles, type Nut } from "../../core/catalogue/nut";
import {
  classValue,
  codeMaker,
  ENDS_TO_DRAWING,
  hasSpecialFlange,
  longestListed,
  type Order,
} from "../../core/catalogue/order";
import { figure } from "../../core/figures";
import { dragTorque } from "../../core/screw/drive";
import { MOUNTING_NAMES } from "../../core/screw/mounting";
import type { Fitting } from "../../core/selection/fitting";
import type { EnquiryAxis } from "./enquiryAxis";

/** One line of the form. A value that is not known is `undefined`. */
export type Item = readonly [label: string, value: Value | undefined, unit?: string, remark?: string];

/** Items under their headings. */
export type Items = Readonly<Record<string, readonly Item[]>>;

function rounded(value: number, digits = 3): number {
  return Number(value.toPrecision(digits));
}

function screwItems({ nut, hand, threadLength, length }: Order): Item[] {
  return [
    ["Nominal diameter", nut.d0, "mm"],
    ["Lead", nut.lead, "mm", (nut.starts ?? 1) > 1 ? `${nut.starts} starts` : undefined],
    ["Hand of the thread", hand],
    ["Thread length", threadLength, "mm"],
    ["Overall length", length, "mm"],
  ];
}

/** The items of AVIA's selection questionnaire (section 4.1), under its numbers. The first stands in the letter. */
export function aviaItems(order: Order, fitting?: Fitting, axis?: EnquiryAxis): Items {
  const { nut, accuracy } = order;
  const preload = fitting?.preload;
  const stiffness = axis?.needs.stiffness;
  const drag: Item =
    nut.preload === "none"
      ? ["Drag torque of the preload", "no preload"]
      : preload
        ? [
            "Drag torque of the preload",
            rounded(dragTorque(preload, nut.d0, nut.lead), 2),
            "N·m",
            `estimated for ${figure(preload, 3)} N preload`,
          ]
        : ["Drag torque of the preload", undefined, "N·m"];
  return {
    "2. Application": [["Type of machine", undefined]],
    "3, 4. Dimensions and nut": [...screwItems(order), ["Nut type", nut.name]],
    "5. Required performance": [
      ["Accuracy class", accuracy && classValue(accuracy)],
      ["Lead compensation C", undefined, "µm"],
      drag,
      [
        "Stiffness",
        stiffness && rounded(stiffness / 10, 4),
        "daN/µm",
        stiffness ? "screw, nut and supports" : undefined,
      ],
      ["Greatest backlash", nut.backlash, "mm", "as in the catalogue"],
    ],
    "6, 7. Conditions and special requirements": [
      ["Environment", undefined, "", "dust, coolant"],
      ["Working temperature", undefined, "°C"],
      ["Lubrication", undefined, "", "grease or oil"],
      ["Working position", axis?.position],
      ["Nature of the load", axis?.service, "", axis?.service ? undefined : "smooth or shocks"],
      ["Greatest speed", fitting && rounded(fitting.cycle.topSpeed, 4), "rpm"],
      ["Other requirements", undefined],
    ],
  };
}

/** The acceptance list asks for each way of preloading by itself. The series decides which one applies. */
function micronPreloadItems(nut: Nut, fitting: Fitting | undefined): Item[] {
  const preload = fitting?.preload;
  // Where preload is optional and the axis does not call for it, the choice stays open.
  const isOpen = nut.preload === "optional" && preload === undefined;
  const share = preload !== undefined && nut.C ? rounded((100 * preload) / nut.C) : undefined;
  const way = (label: string, applies: boolean): Item => {
    if (!applies) return [label, "no"];
    const limit = `at most ${figure(100 * nut.preloadLimit)} %`;
    return [label, share, "% of C", preload === undefined ? limit : `${figure(preload, 3)} N; ${limit}`];
  };
  const isSingle = nut.preload === "optional";
  return [
    ["Greatest backlash", isOpen ? undefined : 0, "mm", isOpen ? "or the next two" : undefined],
    ["Zero backlash, 4-point contact", isOpen ? undefined : "no"],
    way("Light preload, 4-point contact", isSingle),
    way("Preload by lead shift, single nut", nut.series === "OMB50"),
    way("Preload by a double nut", !isSingle && nut.series !== "OMB50"),
  ];
}

/** The items of MICRON's technical data acceptance list. */
export function micronItems(order: Order, fitting?: Fitting): Items {
  const { nut, accuracy, ends = ENDS_TO_DRAWING } = order;
  const rating = (label: string, newtons: number | undefined): Item =>
    newtons === undefined ? [label, "please state"] : [label, newtons / 1000, "kN", "as in the catalogue"];
  const endsText = ends === ENDS_TO_DRAWING ? "to the drawing" : `types ${ends[0]} and ${ends[1]}`;
  return {
    Screw: [
      ...screwItems(order),
      ["Accuracy class", accuracy, "", "ISO 3408"],
      ["Ground or rolled", undefined],
      ["Ends", endsText, "", ends.includes("0") && ends !== ENDS_TO_DRAWING ? "type 0 is to the drawing" : undefined],
    ],
    "Backlash or preload": micronPreloadItems(nut, fitting),
    Nut: [
      ["Standard nut type", nut.series],
      ["Nut to a drawing", hasSpecialFlange(order) ? `flange ${order.flange}` : "no"],
      ["Loaded turns", nut.printedCircuits ?? order.circuits],
      rating("Dynamic rating C", nut.C),
      rating("Static rating C0", nut.C0),
      ["Axial stiffness", "please state", "kN/µm", "not in the catalogue"],
    ],
  };
}

/** What the screw must do, beside the table of phases. */
export function axisItems(fitting: Fitting | undefined): Item[] {
  const { needs, cycle } = fitting ?? {};
  const asked = (label: string, value: number | undefined, unit: string, remark?: string): Item[] =>
    value === undefined ? [] : [[label, value, unit, remark]];
  return [
    ["Bearings", needs && MOUNTING_NAMES[needs.mounting]],
    ["Unsupported length", needs?.length, "mm"],
    ["Life wanted", fitting && Math.round(fitting.life), "h", needs && `load factor ${figure(needs.loadFactor)}`],
    [
      "Greatest load",
      cycle && rounded(cycle.greatestLoad, 4),
      "N",
      cycle && `mean ${figure(cycle.meanLoad)} N at ${figure(cycle.meanSpeed)} rpm`,
    ],
    ...asked("Stroke", needs?.stroke, "mm"),
    ...asked("Greatest lead error", needs?.leadError, "µm"),
    ...asked("Stiffness of the axis", needs?.stiffness, "N/µm", "screw, nut and supports"),
  ];
}

/** What the order assumes or leaves open, put to the maker. */
export function makerQuestions(order: Order): string[] {
  const { nut, length = 0, ends = ENDS_TO_DRAWING } = order;
  const isWhole = order.hand && order.length && order.threadLength && order.accuracy;
  const longest = longestListed(order);
  const isMicron = codeMaker(nut) === "MICRON";
  const questions = [
    !isWhole && "The hand, the lengths or the class are still open.",
    longest &&
      length > longest &&
      `Your catalogue lists this screw up to ${figure(longest)} mm: can you make this length?`,
    isMicron &&
      nut.flangeForm &&
      !hasSpecialFlange(order) &&
      `We assumed the hole pattern of DIN 69051-5, with ${flangeHoles(nut.d0)} holes: please confirm.`,
    isMicron &&
      !(nut.printedCircuits ?? order.circuits) &&
      "Please propose the number of loaded turns, which the code shows as ?.",
    ends[0] !== ends[1] && "Please confirm which end gets which type.",
  ];
  return questions.filter((question) => typeof question === "string");
}
