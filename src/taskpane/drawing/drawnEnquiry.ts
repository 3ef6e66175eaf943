import { paperDrawing } from "../../core/drawing/pages";
import { enquiryScrews } from "../../sheets/drawing/enquiryScrews";
import type { Picture, SheetPlan } from "../../sheets/plan";
import { type Enquiry, enquirySheet } from "../../sheets/purchasing/enquiry";
import { DRAWING_WIDTH } from "../../sheets/standards/annex";
import { pictureOf } from "./picture";

export async function drawnEnquiry(enquiry: Enquiry): Promise<SheetPlan> {
  const pictures = new Map<number, Picture>();
  for (const [line, screw] of enquiryScrews(enquiry)) {
    pictures.set(line, await pictureOf(paperDrawing(screw, "picture"), DRAWING_WIDTH));
  }
  return enquirySheet(enquiry, pictures);
}
