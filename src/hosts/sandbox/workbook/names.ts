import {
  CommandType,
  generateRandomId,
  ICommandService,
  type IMutation,
  type IMutationInfo,
  IUndoRedoService,
  IUniverInstanceService,
  type Univer,
  type Workbook,
} from "@univerjs/core";
import {
  deserializeRangeWithSheet,
  IDefinedNamesService,
  type IDefinedNamesServiceParam as DefinedName,
  isReferenceString,
} from "@univerjs/engine-formula";
import { CopySheetCommand, SCOPE_WORKBOOK_VALUE_DEFINED_NAME, SheetInterceptorService } from "@univerjs/sheets";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import { reference } from "../../../sheets/address";
import type { Area } from "../../../sheets/plan";
import { cellsKey, cellsName, keptName } from "../../../sheets/stored";
import type { Place } from "../../../sheets/workbook";
import { areaOf } from "./ranges";

interface Swap {
  readonly unitId: string;
  readonly remove: readonly DefinedName[];
  readonly add: readonly DefinedName[];
}

/** Univer's own mutation takes one name, and goes through all the others each time. */
const SWAP_NAMES: IMutation<Swap> = {
  id: "ballscrew.mutation.swap-names",
  type: CommandType.MUTATION,
  handler: (accessor, { unitId, remove, add }) => {
    const service = accessor.get(IDefinedNamesService);
    const removed = new Set(remove.map(({ id }) => id));
    const kept = Object.values(service.getDefinedNameMap(unitId) ?? {}).filter(({ id }) => !removed.has(id));
    service.registerDefinedNames(unitId, Object.fromEntries([...kept, ...add].map((name) => [name.id, name])));
    return true;
  },
};

function mutations(swap: Swap): { redos: IMutationInfo[]; undos: IMutationInfo[] } {
  const back: Swap = { ...swap, remove: swap.add, add: swap.remove };
  return { redos: [{ id: SWAP_NAMES.id, params: swap }], undos: [{ id: SWAP_NAMES.id, params: back }] };
}

function definedNames(book: FWorkbook): DefinedName[] {
  return Object.values(
    book.getActiveSheet().getInject().get(IDefinedNamesService).getDefinedNameMap(book.getId()) ?? {},
  );
}

function definedName(name: string, place: Place, localSheetId: string): DefinedName {
  return { id: generateRandomId(10), name, formulaOrRefString: reference(place), localSheetId };
}

/** Undefined if it is no plain reference, as after its cells were deleted. */
function placeOf({ formulaOrRefString }: DefinedName): Place | undefined {
  const text = formulaOrRefString.replace(/^=/, "");
  if (text.includes("#REF!") || !isReferenceString(text.slice(text.lastIndexOf("!") + 1))) return undefined;
  const { sheetName, range } = deserializeRangeWithSheet(text);
  const area = areaOf(range);
  return Object.values(area).some(Number.isNaN) ? undefined : { sheet: sheetName, ...area };
}

function swap(book: FWorkbook, remove: readonly DefinedName[], add: readonly DefinedName[], undoable: boolean): void {
  if (remove.length + add.length === 0) return;
  const injector = book.getActiveSheet().getInject();
  const change = { unitId: book.getId(), remove, add };
  injector.get(ICommandService).syncExecuteCommand(SWAP_NAMES.id, change);
  const { redos: redoMutations, undos: undoMutations } = mutations(change);
  if (undoable) injector.get(IUndoRedoService).pushUndoRedo({ unitID: book.getId(), redoMutations, undoMutations });
}

export function addDefinedNames(book: FWorkbook, names: readonly DefinedName[]): void {
  swap(book, [], names, true);
}

export interface SheetNames {
  readonly sheet: FWorksheet;
  readonly names: Readonly<Record<string, Area>>;
}

export function setNames(book: FWorkbook, sheets: readonly SheetNames[]): void {
  const add = sheets.flatMap(({ sheet, names }) =>
    Object.entries(names).map(([key, area]) =>
      definedName(cellsName(key), { ...area, sheet: sheet.getSheetName() }, sheet.getSheetId()),
    ),
  );
  swap(book, [], add, true);
}

/** A sheet's named cells, by key. Cells that were moved to another sheet are left out. */
export function namedAreas(book: FWorkbook, sheet: FWorksheet): Map<string, Area> {
  const areas = new Map<string, Area>();
  for (const name of definedNames(book)) {
    const key = name.localSheetId === sheet.getSheetId() ? cellsKey(name.name) : undefined;
    const place = key === undefined ? undefined : placeOf(name);
    if (key !== undefined && place?.sheet === sheet.getSheetName()) areas.set(key, place);
  }
  return areas;
}

function keptUnder(book: FWorkbook, key: string): DefinedName[] {
  const wanted = keptName(key);
  return definedNames(book).filter(
    ({ name, localSheetId = SCOPE_WORKBOOK_VALUE_DEFINED_NAME }) =>
      name === wanted && localSheetId === SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  );
}

export function keepPlace(book: FWorkbook, key: string, place: Place | undefined): void {
  const add = place ? [definedName(keptName(key), place, SCOPE_WORKBOOK_VALUE_DEFINED_NAME)] : [];
  swap(book, keptUnder(book, key), add, true);
}

export function keptPlace(book: FWorkbook, key: string): Place | "lost" | undefined {
  const [name] = keptUnder(book, key);
  return name && (placeOf(name) ?? "lost");
}

interface Copy {
  readonly unitId: string;
  readonly subUnitId: string;
  readonly targetSubUnitId: string;
  readonly targetSubUnitName: string;
}

/** Gives a copied sheet the names of its original, as Excel does and Univer does not. */
export function keepNamesWithSheets(univer: Univer): void {
  const injector = univer.__getInjector();
  injector.get(ICommandService).registerCommand(SWAP_NAMES);
  let watching = false;
  const instances = injector.get(IUniverInstanceService);
  // The sheets' services exist only once there is a workbook.
  instances.unitAdded$.subscribe(() => {
    if (watching || !injector.has(SheetInterceptorService)) return;
    watching = true;
    injector.get(SheetInterceptorService).interceptCommand({
      getMutations: ({ id, params }) => {
        if (id !== CopySheetCommand.id) return { redos: [], undos: [] };
        const { unitId, subUnitId, targetSubUnitId, targetSubUnitName } = params as Copy;
        const original = instances.getUnit<Workbook>(unitId)?.getSheetBySheetId(subUnitId)?.getName();
        const names = Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(unitId) ?? {});
        const add = names.flatMap((name) => {
          const place = name.localSheetId === subUnitId ? placeOf(name) : undefined;
          if (!place || place.sheet !== original) return [];
          return [definedName(name.name, { ...place, sheet: targetSubUnitName }, targetSubUnitId)];
        });
        return mutations({ unitId, remove: [], add });
      },
    });
  });
}
