import { enquirySheet } from "../../src/sheets/purchasing/enquiry";
import { partsListSheet } from "../../src/sheets/purchasing/partsList";
import { buildAxis } from "../../src/taskpane/axes/buildAxis";
import { machinePlace, wantedOf } from "../../src/taskpane/purchasing/machine";
import { axis } from "../axes/axes";
import { openUniver } from "../support/univer";

it("the Machine sheet is a parts list, and its enquiry has each axis's duty", async () => {
  const sheets = await openUniver();
  await buildAxis(sheets.workbook, axis("Lift"));
  await buildAxis(sheets.workbook, axis("Left lift", { nutName: "4VNBK1 40x10" }));
  await sheets.settled();
  const place = (await machinePlace(sheets.workbook))!;
  await sheets.type(`Machine!G${place.row + 3}`, 4);
  const list = await sheets.workbook.read(place);
  const codes = list.values.slice(1, 3).map((row) => row[5]);
  expect(codes).toEqual([expect.stringMatching(/^4VNBK1-32x8x\d+x\d+x\d$/), expect.stringMatching(/^4VNBK1-40x10x/)]);

  const { cells, print } = enquirySheet({
    maker: "AVIA",
    date: "2026-03-31",
    wanted: await wantedOf(sheets.workbook, list),
  });
  expect(cells.filter(([number]) => typeof number === "number").map((row) => row.slice(1, 3))).toEqual([
    [codes[0], 1],
    [codes[1], 4],
  ]);
  expect(cells.filter(([label]) => label === "Working position").map((row) => row[2])).toEqual([
    "vertical",
    "vertical",
  ]);
  expect(print.pageBreaks).toHaveLength(2);

  await sheets.add(partsListSheet(list));
  expect(await sheets.range("A3:B4")).toEqual(codes.map((code) => [code, "ok"]));
  await sheets.close();
});
