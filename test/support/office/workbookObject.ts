import { XMLValidator } from "fast-xml-parser";
import { absolute } from "../../../src/sheets/address";
import { demand, type Named, parseArea, type TestBook, type TestPicture, type TestSheet } from "./model";
import { demandUnprotected, RangeObject, writable } from "./rangeObject";

const PNG_SIGNATURE = "iVBORw0KGgo";

function addImage(sheet: TestSheet, png: string) {
  demandUnprotected(sheet);
  demand(png.startsWith(PNG_SIGNATURE), "The picture is no PNG in base64.");
  const picture: TestPicture = { png, left: 0, top: 0, width: 100, height: 100, description: "" };
  sheet.pictures.push(picture);
  let keepsShape = true;
  const resize = (side: "width" | "height", other: "width" | "height") => (points: number) => {
    if (keepsShape) picture[other] *= points / picture[side];
    picture[side] = points;
  };
  return writable({
    LockAspectRatio: (locked: boolean) => (keepsShape = locked),
    Left: (points: number) => (picture.left = points),
    Top: (points: number) => (picture.top = points),
    Width: resize("width", "height"),
    Height: resize("height", "width"),
    Placement: (placement: string) => demand(/^(OneCell|TwoCell|Absolute)$/.test(placement), "Unknown placement."),
    AltTextDescription: (text: string) => (picture.description = text),
    Name: (name: string) => {
      demand(!sheet.pictures.some((other) => other.name === name), `"${name}" is taken.`);
      picture.name = name;
    },
  });
}

function shapesObject(sheet: TestSheet) {
  const shape = (picture: TestPicture, index: number) => ({
    Id: String(index),
    Name: picture.name ?? `Picture ${index + 1}`,
    Left: picture.left,
    Top: picture.top,
    Delete: () => void sheet.pictures.splice(sheet.pictures.indexOf(picture), 1),
  });
  const items = sheet.pictures.map(shape);
  const GetItem = (id: string) => items[Number(id)];
  return { items, GetItem, _GetItem: GetItem, AddImage: (png: string) => addImage(sheet, png) };
}

function namesObject(book: TestBook, names: Map<string, Named>) {
  const formulaOf = (named: Named) => {
    if (typeof named === "string") return named;
    const { name } = named.sheet;
    const sheet = /^[a-z]\w*$/i.test(name) ? name : `'${name.replaceAll("'", "''")}'`;
    return `=${book.sheets.includes(named.sheet) ? sheet : "#REF"}!${absolute(named.area)}`;
  };
  const find = (name: string) => [...names.keys()].find((key) => key.toLowerCase() === name.toLowerCase());
  const item = (Name: string) => ({
    Name,
    Formula: formulaOf(names.get(Name)!),
    Delete: () => void names.delete(Name),
  });
  return {
    get items() {
      return [...names.keys()].map(item);
    },
    GetItemOrNullObject: (name: string) => (find(name) === undefined ? null : item(find(name)!)),
    Add(name: string, target: RangeObject | string) {
      demand(/^[a-z_][\w.]*$/i.test(name) && !/^[a-z]{1,3}\d+$/i.test(name), `"${name}" is no name.`);
      demand(find(name) === undefined, `"${name}" is taken.`, "ItemAlreadyExists");
      names.set(name, typeof target === "string" ? target : { sheet: target.sheet, area: target.area });
      return item(name);
    },
  };
}

function xmlPartsObject({ xmlParts }: TestBook) {
  const checked = (xml: string) => {
    demand(XMLValidator.validate(xml) === true, "The part is not well-formed XML.");
    return xml;
  };
  const GetItem = (Id: string) => ({
    Id,
    GetXml: () => xmlParts[Number(Id)],
    SetXml: (xml: string) => void (xmlParts[Number(Id)] = checked(xml)),
  });
  return {
    GetItem,
    Add: (xml: string) => GetItem(String(xmlParts.push(checked(xml)) - 1)),
    GetByNamespace: (namespace: string) => ({
      GetItem,
      items: xmlParts.flatMap((xml, id) => (xml.includes(`xmlns="${namespace}"`) ? [GetItem(String(id))] : [])),
    }),
  };
}

function demandOpenStructure(book: TestBook) {
  demand(!book.structureProtected, "The workbook's structure is protected.", "AccessDenied");
}

function sheetObject(book: TestBook, sheet: TestSheet) {
  const { print } = sheet;
  return {
    Id: sheet.id,
    Name: sheet.name,
    Protection: { Protected: sheet.protected },
    set Gridlines(shown: boolean) {
      sheet.gridlines = shown;
    },
    get Visibility() {
      return sheet.visibility;
    },
    set Visibility(visibility: string) {
      sheet.visibility = visibility;
    },
    CustomProperties: { items: [...sheet.properties].map(([Key, Value]) => ({ Key, Value })) },
    Names: namesObject(book, sheet.names),
    FreezePanes: {
      FreezeRows: (count: number) => void (sheet.frozenRows = count),
      FreezeColumns: (count: number) => void (sheet.frozenColumns = count),
      FreezeAt: ({ area }: RangeObject) =>
        void Object.assign(sheet, { frozenRows: area.rows, frozenColumns: area.columns }),
    },
    Shapes: shapesObject(sheet),
    HorizontalPageBreaks: { Add: (cell: string) => ({ index: print.pageBreaks.push(parseArea(cell).row) }) },
    PageLayout: writable(
      {
        Orientation: (orientation: string) => (print.orientation = orientation),
        PaperSize: (size: string) => (print.paperSize = size),
        Zoom: (zoom: object) => (print.zoom = zoom),
      },
      {
        HeadersFooters: { DefaultForAllPages: writable({ CenterFooter: (text: string) => (print.footer = text) }) },
        SetPrintArea: (area: string) => void (print.area = area),
        SetPrintMargins(unit: string, margins: Record<string, number>) {
          demand(unit === "Inches", "The test Excel knows only inches.");
          print.margins = margins;
        },
        SetPrintTitleRows(rows: string) {
          demand(/^\$?\d+:\$?\d+$/.test(rows), "Print titles span whole rows.");
          print.titleRows = rows;
        },
        SetPrintTitleColumns(columns: string) {
          demand(/^\$?[A-Z]+:\$?[A-Z]+$/.test(columns), "Print titles span whole columns.");
          print.titleColumns = columns;
        },
      },
    ),
    GetRangeByIndexes: (row: number, column: number, rows: number, columns: number) =>
      new RangeObject(sheet, { row, column, rows, columns }, () => book.select({ row, column, rows, columns })),
    GetUsedRangeOrNullObject() {
      const area = sheet.usedArea();
      return area === undefined ? null : new RangeObject(sheet, area);
    },
    Activate() {
      demand(sheet.visibility === "Visible", "A hidden sheet cannot be shown.");
      book.active = sheet;
      book.select("A1");
    },
    Delete() {
      demandOpenStructure(book);
      book.sheets.splice(book.sheets.indexOf(sheet), 1);
      if (book.active === sheet) book.active = book.sheets.at(-1)!;
    },
  };
}

/** Excel's `Workbook`, with the members that office.js names in its requests. */
export function workbookObject(book: TestBook) {
  return {
    Protection: { Protected: book.structureProtected },
    GetSelectedRange() {
      demand(book.selection.length === 1, "The selection is not one range.", "InvalidSelection");
      return new RangeObject(book.active, book.selection[0]!);
    },
    Names: namesObject(book, book.names),
    CustomXmlParts: xmlPartsObject(book),
    Worksheets: {
      ...Object.fromEntries(
        ["DataChanged", "Calculated", "Activated", "Added", "Deleted"].map((event) => [
          `_Register${event}Event`,
          () => void book.events.add(event),
        ]),
      ),
      get items() {
        return book.sheets.map((sheet) => sheetObject(book, sheet));
      },
      GetActiveWorksheet: () => sheetObject(book, book.active),
      GetItem: (key: string) => sheetObject(book, book.sheet(key)),
      GetItemOrNullObject: (key: string) => (book.findSheet(key) ? sheetObject(book, book.sheet(key)) : null),
      Add(name: string) {
        demandOpenStructure(book);
        return sheetObject(book, book.addSheet(name));
      },
    },
  };
}
