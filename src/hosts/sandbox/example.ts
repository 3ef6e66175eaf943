import { address } from "../../sheets/address";
import { SheetBuilder } from "../../sheets/builder";
import type { SheetPlan } from "../../sheets/plan";
import { REMARK, TEXT, WHOLE } from "../../sheets/style";

const STEPS = [
  "1. In the pane, under Select, start from an example or a blank form, and describe your move.",
  "2. Scroll down to the shortlist, and take a nut. Its checks, bearing and motor figures follow.",
  "3. Press Build axis sheet for a record to sign, with the order code and the drawing.",
];

/** The sheet that a first visit opens on: the way to an axis, and then single functions to try. */
export function examplePlan(): SheetPlan {
  const sheet = new SheetBuilder({ name: "Example", kind: "example", columnWidths: [190, 130, 90, 90, 90, 90, 90] });
  const result = (label: string, formula: string, unit: string): string => {
    const at = { row: sheet.row, column: 1 };
    sheet.put({ ...at, column: 0 }, label, { bold: true });
    sheet.put(at, { formula }, { bold: true, numberFormat: WHOLE });
    sheet.put({ ...at, column: 2 }, unit);
    sheet.put({ ...at, column: 3 }, formula, { ...REMARK, wrap: false });
    sheet.skip();
    return address(at);
  };

  sheet.title("Size a ball screw axis");
  sheet.paragraph(STEPS.join("\n"), {});

  sheet.heading("Or work with single functions: change a yellow cell, and the speeds follow");
  const root = sheet.input({ label: "Root diameter", value: 57, unit: "mm" });
  const length = sheet.input({ label: "Unsupported length", value: 2400, unit: "mm", help: "Units work too: 2.4 m" });
  const mounting = sheet.input({
    label: "Mounting",
    value: "2-1",
    numberFormat: TEXT,
    options: ["2-0", "1-1", "2-1", "2-2"],
    help: "2 is a fixed end, 1 a supported end, 0 a free end",
  });
  const screw = [root, length, mounting].map(address).join(", ");
  result("Critical speed", `=BS.CRITSPEED(${screw})`, "rpm");
  result("Permitted speed", `=BS.MAXSPEED(${screw})`, "rpm");

  sheet.heading("Life of the nut");
  const nut = sheet.input({ label: "Nut", value: "4VNBK3 63x10", help: "Find others in the pane, under Catalogue" });
  const load = sheet.input({ label: "Mean load", value: 5000, unit: "N" });
  const speed = sheet.input({ label: "Mean speed", value: 720, unit: "rpm" });
  const rating = result("Dynamic load rating C", `=BS.NUT(${address(nut)}, "C")`, "N");
  result("Life", `=BS.LIFE(${rating}, ${address(load)}, ${address(speed)})`, "h");

  sheet.heading("Your turn");
  sheet.paragraph(
    "Type =BS. in any cell to see the functions, or insert a nut's row below from Catalogue in the pane.",
  );
  return { ...sheet.plan(), gridlines: true };
}
