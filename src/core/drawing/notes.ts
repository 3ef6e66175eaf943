import { isEstimated, type Nut, sizeOf } from "../catalogue/nut";
import { codeMaker, longestListed, orderCode } from "../catalogue/order";
import { attempt } from "../errors";
import { figure, listed } from "../figures";
import { MOUNTING_NAMES } from "../screw/mounting";
import { type AcceptanceRow, dragRows, leadRows, type OrderedScrew, runoutRows } from "../standards/acceptance";
import { MATERIALS } from "../standards/materials";
import { centreHoleRemark, ESTIMATED, markOf, mm, PROPOSED, rootLabel, UNKNOWN } from "./ends";
import { holeAngles, nutSteps } from "./nutOutline";
import type { Screw } from "./screw";

/** The order code, or the nut's name where there is none. */
export function designationOf({ request: { order } }: Screw): string {
  const code = attempt(() => orderCode(order));
  return typeof code === "string" ? code : order.nut.name;
}

function sentences(...parts: (string | number | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

function limit(rows: readonly AcceptanceRow[], quantity: string): number | undefined {
  const value = rows.find(([name]) => name.endsWith(quantity))?.[1];
  return typeof value === "number" ? value : undefined;
}

function leadNote(screw: OrderedScrew, accuracy: string, mark: string): string {
  const rows = leadRows(screw, 0);
  const printed = ["Ep", "Vup", "V300", "V2pi"].flatMap((symbol) => {
    const value = limit(rows, symbol);
    return value === undefined ? [] : [`${symbol} ${symbol === "Ep" ? "±" : ""}${value}`];
  });
  const source = codeMaker(screw.nut) === "AVIA" ? "AVIA tables 2.1, 2.3" : `${ESTIMATED}assumed for this class`;
  const limits = `Over ${mm(screw.travel)}${mark} of travel: ${printed.join(", ")} µm (${source}).`;
  return `Class ${accuracy}. ${printed.length > 0 ? limits : "Its lead tolerances are not published."}`;
}

/** AVIA's figure of where T1 to T6 are measured is lost, so they keep their symbols alone. */
const MEASURED_ON: Readonly<Record<string, string>> = {
  t5: " screw",
  t6: " seat",
  t7: " journal",
  t8: " shoulder",
  t9: " flange",
  t10: " nut",
  t11: " nut",
};

function runoutNote(screw: OrderedScrew): string {
  const maker = codeMaker(screw.nut);
  if (!maker) return "Runouts: not known; the maker to state.";
  const limits = runoutRows(screw).flatMap(([quantity, value, , remark]) => {
    const symbol = quantity.split(" ").at(-1) as string;
    const shown = typeof value === "number" ? value : value === "not published" && UNKNOWN;
    const within = /Within (\d+)/.exec(remark)?.[1];
    return shown ? [`${symbol}${MEASURED_ON[symbol] ?? ""} ${shown}${within ? ` within ${within} mm` : ""}`] : [];
  });
  const source = maker === "AVIA" ? "AVIA tables 2.4 to 2.9; T2 to T4 in their tightest range" : "MICRON";
  return `Runouts in µm: ${limits.join(", ")} (${source}).`;
}

function preloadNote(screw: OrderedScrew): string {
  const { nut, preload } = screw;
  if (preload === 0) return sentences("No preload.", nut.backlash && `Backlash at most ${nut.backlash}.`);
  if (preload === undefined) {
    return `${nut.preload === "optional" ? "Backlash, or preload" : "Preload"} and drag torque: to be agreed.`;
  }
  const rows = dragRows(screw);
  const band = limit(rows, "drag tolerance");
  const torque = `${ESTIMATED}${figure(limit(rows, "drag torque") ?? 0, 2)} N·m`;
  return `Preload ${figure(preload, 3)} N. Drag torque ${torque}${band ? ` ±${band} %` : ""}; the maker states its nominal value.`;
}

function materialNote(nut: Nut): string {
  const maker = codeMaker(nut);
  if (!maker) return "Material: not known; the maker to state.";
  if (maker === "MICRON") return "Material: not published. Ball tracks 59 to 61 HRC (MICRON).";
  const [screw] = MATERIALS.rows();
  return `Screw of ${screw?.DIN}, ${screw?.treatment} to ${screw?.minHardness}-${screw?.maxHardness} HRC; journals soft (${MATERIALS.source}).`;
}

function nutNote(nut: Nut): string {
  if (!nutSteps(nut)) return `Nut ${nut.name}: not drawn, for lack of its form or dimensions.`;
  return sentences(
    `Nut ${nut.name}: envelope only${nut.form === "flanged" ? `, flange towards the driven end${PROPOSED}` : ""}.`,
    nut.form === "block" && `Block ${nut.width ?? UNKNOWN} wide; the axis is drawn at half its height${ESTIMATED}.`,
    nut.keyWidth && `Keyway ${nut.keyWidth} × ${nut.keyDepth ?? UNKNOWN} × ${nut.keyLength ?? UNKNOWN} long.`,
    nut.nutThread && `Thread ${nut.nutThread}, ${nut.nutThreadLength ?? UNKNOWN} long.`,
    nut.lubeThread && `Lubrication ${nut.lubeThread}.`,
  );
}

export function holesRemark(nut: Nut): string {
  const { holes, holeDiameter } = nut;
  const count = holes ? `${isEstimated(nut, "holes") ? ESTIMATED : ""}${holes}` : UNKNOWN;
  const pattern =
    holeAngles(nut).length > 0 ? `${ESTIMATED}${holes === 6 ? 45 : 30}° apart (DIN 69051-5)` : "pattern not known";
  return `${count} holes Ø${holeDiameter ?? UNKNOWN}, ${pattern}.`;
}

function mountingNote({ request: { mounting, axis }, span, far, nut }: Screw): string {
  return sentences(
    `Mounting ${mounting}, ${MOUNTING_NAMES[mounting]}${span === undefined ? "" : `; span ${mm(span)}`}.`,
    mounting === "1-1" && "The driven end takes the thrust.",
    !far && `Free end: ${centreHoleRemark(nut.root).replace(/^C/, "c")}`,
    !axis && "No load was checked for this screw or its bearing.",
  );
}

/** The fits that each maker's table leaves out. A drawing never names the other maker, since it goes into enquiries. */
const OUR_FITS = { AVIA: "h6, h7 and h12", MICRON: "P9 and 6g" };

function endsNote({ nut, fixed: { standardSeat, standardDrive }, plain, hasEnds, changes }: Screw): string {
  const maker = codeMaker(nut);
  const isMakers = maker && [standardSeat, standardDrive].some((standard) => !markOf(standard, nut));
  return sentences(
    isMakers && `Unmarked diameters of the ends are ${maker}'s standard.`,
    `The fits${isMakers ? ` ${OUR_FITS[maker]}` : ""} are our proposal.`,
    "Chamfers and general tolerances are left to the maker.",
    plain && hasEnds && "The plain part keeps the bar's diameter.",
    changes.length > 0 && `Shortened to fit the order's lengths: ${listed(changes, "and")}. Check key and lock nut.`,
  );
}

/** What the maker needs beside the views. */
export function notesOf(screw: Screw): string[] {
  const { nut, request, length } = screw;
  const { order, axis } = request;
  const { accuracy, hand, threadLength } = order;
  const ordered: OrderedScrew = {
    nut,
    accuracyClass: Number(accuracy?.slice(1)),
    forTransport: accuracy?.startsWith("T") ?? false,
    travel: axis?.stroke ?? axis?.span ?? Math.max(nut.lead, threadLength - (nut.length ?? 0)),
    length,
    preload: axis?.preload ?? (nut.preload === "none" ? 0 : undefined),
  };
  const longest = nut.isOwn ? undefined : longestListed(order);
  return [
    sentences(
      `Ball thread ${sizeOf(nut)}, ${hand ? `${hand} hand` : `hand ${UNKNOWN}`}${(nut.starts ?? 1) > 1 ? `, ${nut.starts} starts` : ""}, ${rootLabel(nut)}.`,
      `Ø${nut.d0} is nominal: the outer diameter is the maker's.`,
      longest && length > longest && `The maker lists this screw up to ${longest} long.`,
    ),
    ...(accuracy
      ? [leadNote(ordered, accuracy, axis ? "" : PROPOSED), runoutNote(ordered)]
      : [`Class and runouts: ${UNKNOWN}.`]),
    preloadNote(ordered),
    materialNote(nut),
    nutNote(nut),
    mountingNote(screw),
    endsNote(screw),
  ];
}
