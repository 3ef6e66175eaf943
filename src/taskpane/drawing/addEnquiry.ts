import { paperDrawing } from "../../core/drawing/pages";
import { enquiryScrews } from "../../sheets/drawing/enquiryScrews";
import type { Picture } from "../../sheets/plan";
import { type Enquiry, enquirySheet } from "../../sheets/purchasing/enquiry";
import { DRAWING_WIDTH } from "../../sheets/standards/annex";
import type { Workbook } from "../../sheets/workbook";
import { pictureOf } from "./picture";

/** Adds the enquiry with its drawings. Resolves to a message, which says why any is missing. */
export async function addEnquiry(workbook: Workbook, enquiry: Enquiry): Promise<string> {
  const { screws, gaps } = enquiryScrews(enquiry);
  const pictures = new Map<number, Picture>();
  for (const [line, screw] of screws) {
    pictures.set(line, await pictureOf(paperDrawing(screw, "picture"), DRAWING_WIDTH));
  }
  const [name] = await workbook.addSheets([enquirySheet(enquiry, pictures)]);
  return [`Added the sheet “${name}”.`, ...gaps].join(" ");
}
