import { placeIn } from "../../files/formulaText";
import type { Area } from "../../sheets/plan";
import { cellsKey, keptName, KIND_PROPERTY, parseRecord, parseSettingsXml } from "../../sheets/stored";
import { RECORD_NAME, SETTINGS_NAMESPACE, settingsXml, VERSION_PROPERTY, withChanges } from "../../sheets/stored";
import { missingSheet, type Place, type Settings, type SheetInfo } from "../../sheets/workbook";
import { rangeAt } from "./requests";

/** Undefined if a name is no plain reference, as after its cells were deleted. */
function placeOf(formula: unknown): Place | undefined {
  const { sheet, area } = placeIn(String(formula)) ?? {};
  return sheet === undefined || !area ? undefined : { sheet, ...area };
}

/** With its name loaded. */
export async function sheetIn(context: Excel.RequestContext, idOrName: string): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(idOrName).load("name");
  await context.sync();
  if (sheet.isNullObject) throw missingSheet(idOrName);
  return sheet;
}

export async function listSheets(context: Excel.RequestContext): Promise<SheetInfo[]> {
  const sheets = context.workbook.worksheets.load("id, name");
  const active = context.workbook.worksheets.getActiveWorksheet().load("id");
  await context.sync();
  const marks = sheets.items.map((sheet) => ({
    sheet,
    record: sheet.names.getItemOrNullObject(RECORD_NAME).load("formula"),
    properties: sheet.customProperties.load("key, value"),
  }));
  await context.sync();
  return marks.map(({ sheet: { id, name }, record, properties }) => {
    const property = (key: string): string | undefined => properties.items.find((item) => item.key === key)?.value;
    const kind = property(KIND_PROPERTY);
    const ofVersion1 = kind === undefined ? undefined : { kind, formatVersion: Number(property(VERSION_PROPERTY)) };
    const built = record.isNullObject ? ofVersion1 : parseRecord(String(record.formula));
    return { id, name, shown: id === active.id, ...built };
  });
}

/** A sheet's named cells, by key. Cells that were deleted, or moved to another sheet, are left out. */
export async function namedAreas(sheet: Excel.Worksheet): Promise<Map<string, Area>> {
  const names = sheet.names.load("name, formula");
  await sheet.context.sync();
  const areas = new Map<string, Area>();
  for (const { name, formula } of names.items) {
    const key = cellsKey(name);
    const place = placeOf(formula);
    if (key !== undefined && place?.sheet === sheet.name) areas.set(key, place);
  }
  return areas;
}

export async function keepPlace(context: Excel.RequestContext, key: string, place: Place | undefined): Promise<void> {
  const sheet = place && (await sheetIn(context, place.sheet));
  const present = context.workbook.names.getItemOrNullObject(keptName(key));
  await context.sync();
  if (!present.isNullObject) present.delete();
  if (sheet) context.workbook.names.add(keptName(key), rangeAt(sheet, place));
  await context.sync();
}

export async function keptPlace(context: Excel.RequestContext, key: string): Promise<Place | "lost" | undefined> {
  const name = context.workbook.names.getItemOrNullObject(keptName(key)).load("formula");
  await context.sync();
  return name.isNullObject ? undefined : (placeOf(name.formula) ?? "lost");
}

/** A custom XML part, unlike Excel's document settings, is something that the sandbox can write into a file too. */
async function settingsPart(context: Excel.RequestContext): Promise<[Settings, Excel.CustomXmlPart?]> {
  const parts = context.workbook.customXmlParts.getByNamespace(SETTINGS_NAMESPACE).load("id");
  await context.sync();
  const [part] = parts.items;
  if (!part) return [{}];
  const xml = part.getXml();
  await context.sync();
  // eslint-disable-next-line office-addins/load-object-before-read -- the text comes with the sync, and has no load
  return [parseSettingsXml(xml.value) ?? {}, part];
}

export async function readSettings(context: Excel.RequestContext): Promise<Settings> {
  return (await settingsPart(context))[0];
}

export async function writeSettings(context: Excel.RequestContext, changes: Settings): Promise<void> {
  const [settings, part] = await settingsPart(context);
  const xml = settingsXml(withChanges(settings, changes));
  if (part) part.setXml(xml);
  else context.workbook.customXmlParts.add(xml);
  await context.sync();
}
