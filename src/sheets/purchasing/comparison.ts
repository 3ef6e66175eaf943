import type { Catalogue } from "../../cells/catalogue/catalogue";
import { classValue, type Order, orderName, orderNotes } from "../../core/catalogue/order";
import { FOR_ANY_LENGTH } from "../../core/purchasing/match";
import { swapOf } from "../../core/purchasing/swap";
import { address, reference } from "../address";
import { columnOf, SheetBuilder, textHeight } from "../builder";
import { bs, formula, keepBlanks, literal } from "../formulas";
import type { Area, Content, Format, SheetPlan } from "../plan";
import { BAD, BODY, DOUBTFUL, INPUT, ONE_DECIMAL, TEXT, TWO_DECIMALS, WHOLE } from "../style";
import type { Place } from "../workbook";
import { addCautions, colourBadges, GEOMETRY_NOTE, MIXED_CURRENCIES, OTHER_SCREW } from "./cautions";
import { addFigures, CELL, NUT_WIDTH } from "./comparisonFigures";

export interface Compared {
  readonly order: Order;
  /** Its code gave its own lengths and class, which then do not follow the first's. */
  readonly hasOwnScrew?: boolean;
  /** What only the pane can tell, such as the verdict in the axis. */
  readonly warnings?: readonly string[];
  /** One of them is more than a verdict that it passes. */
  readonly isInDoubt?: boolean;
}

export interface Comparison {
  /** The others are held against the first. */
  readonly compared: readonly [Compared, ...Compared[]];
  readonly quantity?: number;
  readonly catalogue: Catalogue;
  /** Where the user's range stands, if `catalogue` holds one. */
  readonly ownPlace?: Place;
}

/** A formula's or a value's cell in each nut's column. `cell` addresses that column in another line. */
type Fill = (cell: (line: Area) => string, compared: Compared, isFirst: boolean) => Content;

interface Table {
  readonly sheet: SheetBuilder;
  readonly comparison: Comparison;
  /** The argument `catalogue`, if there is one. */
  readonly own: string[];
  readonly addLine: (label: string, fill: Fill, format?: Format) => Area;
}

interface ScrewLines {
  readonly names: Area;
  readonly codes: Area;
  /** The lengths, the class and the hand, in the order of BS.ORDERCODE. */
  readonly terms: readonly Area[];
}

const SMALL: Format = { fontSize: 9 };
const LISTED_CLASSES = ["1", "3", "5", "7", "T3", "T5", "T7"];

const TERMS: readonly { name: string; label: string; of: (order: Order) => Content | undefined; options?: string[] }[] =
  [
    { name: "length", label: "Screw length [mm]", of: ({ length }) => length },
    { name: "thread", label: "Thread length [mm]", of: ({ threadLength }) => threadLength },
    { name: "class", label: "Class", of: ({ accuracy }) => accuracy && classValue(accuracy), options: LISTED_CLASSES },
    { name: "hand", label: "Hand", of: ({ hand = "right" }) => hand, options: ["right", "left"] },
  ];

function ofFirst({ row }: Pick<Area, "row">): string {
  return address({ row, column: 1 });
}

function fitHeight(sheet: SheetBuilder, { row }: Area, texts: readonly string[]): void {
  for (const text of texts) sheet.heighten(row, textHeight(`${text}\n`, NUT_WIDTH, SMALL.fontSize));
}

function addScrews({ sheet, comparison, addLine }: Table): ScrewLines {
  const [{ order: first }] = comparison.compared;
  sheet.heading("Screws");
  const names = addLine("Nut", (_, { order }) => orderName(order), { ...INPUT, bold: true, numberFormat: TEXT });
  const terms = TERMS.map(({ label, of, options }) => {
    const followed = ofFirst(sheet);
    const fill: Fill = (_, { order, hasOwnScrew }, isFirst) =>
      isFirst || hasOwnScrew || of(order) !== of(first) ? (of(order) ?? null) : formula(keepBlanks(followed));
    const line = addLine(label, fill, INPUT);
    if (options) sheet.dropDown(line, options);
    return line;
  });
  const ends = addLine("Ends (MICRON only)", (_, { order }) => order.ends ?? null, { ...INPUT, numberFormat: TEXT });
  // Two lines: a code cut short would look like another.
  sheet.heighten(sheet.row, 42);
  const codes = addLine("Order code", (cell) => {
    const code = bs("ORDERCODE", cell(names), ...[...terms, ends].map(cell).map(keepBlanks));
    const lacksTerms = terms.slice(0, 3).map((term) => `${cell(term)}=""`);
    return formula(
      `IF(OR(${lacksTerms.join(",")}),"needs the lengths and the class",IFERROR(IFNA(${code},"none for this name"),"check the lengths, class and ends"))`,
    );
  });
  const notes = addLine("To settle", (cell) => formula(`IFERROR(${bs("DECODE", cell(codes), '"note"')},"")`), SMALL);
  fitHeight(
    sheet,
    notes,
    comparison.compared.map(({ order }) => orderNotes(order).join(" ")),
  );
  return { names, codes, terms };
}

function addFits({ sheet, comparison, own, addLine }: Table, { names, codes, terms }: ScrewLines): void {
  const [first, ...others] = comparison.compared;
  const mismatches = addLine(
    "Screw against the first",
    (cell, _, isFirst) => {
      const gaps = terms.map((line, index) => {
        const [was, is] = [ofFirst(line), cell(line)];
        return `IF(${is}&""=${was}&"","","; ${TERMS[index]?.name} "&${is}&", not "&${was})`;
      });
      return isFirst ? null : formula(`MID(${gaps.join("&")},3,200)`);
    },
    SMALL,
  );
  sheet.heighten(mismatches.row, 36);
  sheet.highlightFilled(mismatches, BAD);
  // Only a code has the thread that the nut must fit on. The texts that stand in for one have no dash.
  const named = (cell: (line: Area) => string): string =>
    `IF(ISNUMBER(FIND("-",${cell(codes)})),${cell(codes)},${cell(names)})`;
  const swap = (cell: (line: Area) => string, column: number): string =>
    `INDEX(${bs("EQUIVALENT", named(ofFirst), own[0] ?? '""', named(cell))},2,${column})`;
  const badges = addLine("Fit in place of the first", (cell, _, isFirst) =>
    isFirst ? null : formula(`IF(${cell(mismatches)}="",${swap(cell, 6)},${literal(OTHER_SCREW)})`),
  );
  const ofOthers = { ...badges, column: 2, columns: others.length };
  sheet.format(ofOthers, DOUBTFUL);
  colourBadges(sheet, ofOthers);
  const differences = addLine("Differences", (cell, _, isFirst) => (isFirst ? null : formula(swap(cell, 5))), SMALL);
  fitHeight(
    sheet,
    differences,
    others.map(({ order }) => swapOf(first.order, order).differences),
  );
}

/** They are copies, so each gives way once its column describes another screw. */
function addWarnings({ sheet, comparison, addLine }: Table, { names, terms }: ScrewLines): void {
  const texts = comparison.compared.map(({ warnings = [] }) => warnings.join(" "));
  if (!texts.some(Boolean)) return;
  const line = addLine(
    "When the sheet was built",
    (cell, { order, warnings = [] }) => {
      const asBuilt = [orderName(order), ...TERMS.map(({ of }) => of(order) ?? "")].join("|");
      const isAsBuilt = `${[names, ...terms].map(cell).join('&"|"&')}=${literal(asBuilt)}`;
      const text = warnings.map(literal).join('&" "&');
      return text ? formula(`IF(${isAsBuilt},${text},"changed since: check it in the pane")`) : null;
    },
    SMALL,
  );
  fitHeight(sheet, line, texts);
  comparison.compared.forEach(({ isInDoubt }, index) => isInDoubt && sheet.format(columnOf(line, index), DOUBTFUL));
}

function addCosts({ sheet, comparison, own, addLine }: Table, names: Area): void {
  const listed = (field: string, name: string): string => `IFNA(${bs("NUT", name, literal(field), ...own)},"")`;
  const fromList =
    (field: string): Fill =>
    (cell) =>
      own.length > 0 ? formula(listed(field, cell(names))) : null;
  sheet.heading("Cost");
  const prices = addLine("Price", fromList("price"), { ...INPUT, numberFormat: TWO_DECIMALS });
  if (own.length > 0) {
    const source = (price: string, name: string): string =>
      `IF(${price}="","",IF(${price}=${listed("price", name)},${literal(FOR_ANY_LENGTH)},"as typed"))`;
    addLine("It is", (cell) => formula(source(cell(prices), cell(names))), SMALL);
  }
  const quantities = addLine("Quantity", () => comparison.quantity ?? 1, { ...INPUT, numberFormat: WHOLE });
  addLine(
    "Total",
    (cell) => {
      const [price, count] = [cell(prices), cell(quantities)];
      return formula(`IF(ISNUMBER(${price}),IF(ISNUMBER(${count}),${price}*${count},"no quantity"),"no price")`);
    },
    { bold: true, numberFormat: TWO_DECIMALS },
  );
  const currencies = addLine("Currency", fromList("currency"), INPUT);
  const cells = comparison.compared.map((_, index) => address({ row: currencies.row, column: index + 1 }));
  const pairs = cells.flatMap((a, index) => cells.slice(index + 1).map((b) => `AND(${a}<>"",${b}<>"",${a}<>${b})`));
  if (pairs.length === 0) return;
  const warning = sheet.paragraph(formula(`IF(OR(${pairs.join(",")}),${literal(MIXED_CURRENCIES)},"")`), {});
  sheet.highlightFilled(warning, DOUBTFUL);
}

function addRatings({ sheet, own, addLine }: Table, names: Area): void {
  const of = (field: string, name: string): string => bs("NUT", name, literal(field), ...own);
  const known = (expression: string): Content => formula(`IFERROR(${expression},"not known")`);
  sheet.heading("Ratings on one basis");
  for (const field of ["C", "C0"]) {
    const printed = addLine(`Printed ${field} [N]`, (cell) => known(of(field, cell(names))), { numberFormat: WHOLE });
    const geometric = addLine(
      `Geometry's ${field} [N]`,
      (cell) =>
        known(bs("RATING", ...["d0", "lead", "ball", "circuits"].map((part) => of(part, cell(names))), literal(field))),
      { numberFormat: WHOLE },
    );
    const ratios = addLine(`${field} ratio`, (cell) => known(`${cell(printed)}/${cell(geometric)}`), {
      numberFormat: TWO_DECIMALS,
    });
    if (field === "C") addLine("Life ratio", (cell) => known(`${cell(ratios)}^3`), { numberFormat: ONE_DECIMAL });
  }
  const marks = addLine("The geometry is", (cell) =>
    formula(`IF(ISNUMBER(SEARCH("ball",${of("estimated", cell(names))})),"an estimate","as given")`),
  );
  sheet.highlight(marks, { "an estimate": DOUBTFUL });
  sheet.paragraph(GEOMETRY_NOTE);
}

/** Live: another name, length or quantity recalculates it. */
export function comparisonSheet(comparison: Comparison): SheetPlan {
  const { compared, catalogue, ownPlace } = comparison;
  const sheet = new SheetBuilder({
    name: "Comparison",
    kind: "comparison",
    formatVersion: 2,
    columnWidths: [180, ...compared.map(() => NUT_WIDTH), ...(compared.length === 2 ? [125] : []), 90, 220],
    orientation: compared.length > 2 ? "landscape" : "portrait",
    ...(compared.length > 4 && { across: { pages: 2, repeatedColumns: 1 } }),
  });
  const addLine: Table["addLine"] = (label, fill, format) => {
    const area = { row: sheet.row, column: 1, rows: 1, columns: compared.length };
    const cells = compared.map((each, index) =>
      fill(({ row }) => address({ row, column: index + 1 }), each, index === 0),
    );
    sheet.rows([[label, ...cells]], { ...BODY, verticalAlign: "top" });
    sheet.format(area, { ...CELL, ...format });
    return area;
  };
  const table = { sheet, comparison, addLine, own: ownPlace ? [keepBlanks(reference(ownPlace))] : [] };
  sheet.title("Comparison");
  addCautions(sheet);
  const lines = addScrews(table);
  if (compared.length > 1) addFits(table, lines);
  addWarnings(table, lines);
  addCosts(table, lines.names);
  addRatings(table, lines.names);
  sheet.pageBreak();
  addFigures(
    sheet,
    compared.map(({ order }) => order),
    catalogue,
    lines.names,
    table.own,
  );
  return sheet.plan();
}
