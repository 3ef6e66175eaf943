import type { Settings } from "./workbook";

// How a workbook holds what the pane must find again, in both hosts and in an .xlsx file. Saved files rely on all of it.

const CELLS_PREFIX = "BS_";
const KEPT_PREFIX = "BallScrew_kept_";

/** A defined name of the sheet's own scope, whose formula is the text of `recordFormula`. */
export const RECORD_NAME = "BallScrew_sheet";

/** Where Excel holds the record of a sheet that version 1.0 built: in the sheet's custom properties. */
export const KIND_PROPERTY = "BallScrew.kind";
export const VERSION_PROPERTY = "BallScrew.formatVersion";

/** Of the custom XML part that holds the settings. */
export const SETTINGS_NAMESPACE = "urn:ballscrew:settings";
export const SETTINGS_VERSION = 1;

export interface SheetKind {
  readonly kind: string;
  readonly formatVersion: number;
}

function checked(key: string): string {
  if (!/^[\w.]{1,200}$/.test(key)) throw new Error(`The key "${key}" may hold only letters, digits, "_" and ".".`);
  return key;
}

/** The defined name, of the sheet's own scope, for a key of `SheetPlan.names`. Bare, C0 or L10 would be no names. */
export function cellsName(key: string): string {
  return CELLS_PREFIX + checked(key);
}

/** The key of a defined name, if it is one of ours. */
export function cellsKey(name: string): string | undefined {
  return name.startsWith(CELLS_PREFIX) ? name.slice(CELLS_PREFIX.length) : undefined;
}

/** The defined name, of the workbook's scope, of a kept range. */
export function keptName(key: string): string {
  return KEPT_PREFIX + checked(key);
}

/** `"selection/2"`, with its quotes and without "=". */
export function recordFormula({ kind, formatVersion }: SheetKind): string {
  return `"${kind}/${formatVersion}"`;
}

export function parseRecord(formula: string): SheetKind | undefined {
  const [, kind, version] = /^=?"([^"]+)\/(\d+)"$/.exec(formula.trim()) ?? [];
  return kind === undefined ? undefined : { kind, formatVersion: Number(version) };
}

/** The custom XML part. Its JSON has an escape for each character that XML would have to escape, or could change. */
export function settingsXml(settings: Settings): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(settings).replace(/[<>&]|[^ -~]/g, escaped);
  return `<settings xmlns="${SETTINGS_NAMESPACE}" version="${SETTINGS_VERSION}">${json}</settings>`;
}

/** Undefined for another part, or a damaged one. */
export function parseSettingsXml(xml: string): Settings | undefined {
  const start = xml.indexOf(">", xml.indexOf(SETTINGS_NAMESPACE));
  if (!xml.includes(SETTINGS_NAMESPACE) || start < 0) return undefined;
  const json = xml.slice(start + 1, xml.lastIndexOf("</"));
  try {
    return asSettings(JSON.parse(json.replaceAll("&quot;", '"').replaceAll("&apos;", "'")));
  } catch {
    return undefined;
  }
}

export function asSettings(value: unknown): Settings | undefined {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Settings) : undefined;
}

/** The settings after `Workbook.writeSettings`, as a copy that holds only what a file can. */
export function withChanges(settings: Settings, changes: Settings): Settings {
  return JSON.parse(JSON.stringify({ ...settings, ...changes })) as Settings;
}
