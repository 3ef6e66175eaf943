import { demand, Refusal, TestBook } from "./model";
import { workbookObject } from "./workbookObject";

/** The limit of Excel on the web, for a request and for its answer. */
export const PAYLOAD_LIMIT = 5_000_000;

const WAITS_FOR_CELL_EDIT = 64;

const PATH = { root: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6, nullObject: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };
const EVENT = { DataChanged: 10, Activated: 11, Added: 13, Deleted: 15, Calculated: 16 };

interface Call {
  Name: string;
  ArgumentInfo?: { Arguments: unknown[]; ReferencedObjectPathIds?: number[] };
}
interface ObjectPath extends Call {
  ObjectPathType: number;
  ParentObjectPathId: number;
}
interface Action extends Call {
  Id: number;
  ActionType: number;
  ObjectPathId: number;
  QueryInfo?: { Select: string[] };
}
interface Request {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}
type HostObject = Record<string, unknown>;

function member(object: HostObject | null, name: string) {
  demand(object !== null, `${name} of a null object.`, "InvalidObjectPath");
  demand(name in object, `The test Excel has no ${name}.`, "ApiNotFound");
  return object[name];
}

function query(object: HostObject, names: string[]): HostObject {
  const { items } = object;
  if (Array.isArray(items)) return { _Items: items.map((item) => query(item, names)) };
  const keys = names.map((name) => name.charAt(0).toUpperCase() + name.slice(1));
  return Object.fromEntries(keys.map((key) => [key, member(object, key)]));
}

/**
 * The native side of the test Excel: it answers the requests of Microsoft's office.js. Like Excel, it stops at the
 * first call that fails and keeps the changes made before it.
 */
export class TestHost {
  readonly book = new TestBook();
  /** The size in bytes of each request so far. */
  readonly requests: number[] = [];
  /** Runs before each method call and each write to a property. It may throw a `Refusal`, or act as a user. */
  beforeCall: (name: string) => void = () => undefined;
  /** Resolves when Microsoft's dispatcher is ready for function calls. */
  readonly functionsReady: Promise<void>;
  onFunctionResults: (results: unknown[][]) => void = () => undefined;
  onEvent: (type: number, message: string) => void = () => undefined;

  private readonly references = new Map<string, HostObject>();
  private referencesMade = 0;
  private readonly customFunctions: HostObject;
  private cellEdit?: Promise<void>;

  constructor() {
    let ready: () => void;
    this.functionsReady = new Promise((resolve) => (ready = resolve));
    this.customFunctions = {
      NotifyActionHandlerReady: () => undefined,
      _GetEnabledFeatures: () => [],
      _SetOsfControlContainerReadyForCustomFunctions: () => ready(),
      SetInvocationArrayResults: (results: unknown[][]) => this.onFunctionResults(results),
    };
  }

  /** Puts the cursor into a cell, and returns the function that presses Esc. */
  startEditing(): () => void {
    let end!: () => void;
    this.cellEdit = new Promise((resolve) => (end = resolve));
    return () => {
      this.cellEdit = undefined;
      end();
    };
  }

  /** Raises an event, as Excel does after the user has acted, if the add-in has asked for it. */
  raise(event: keyof typeof EVENT, sheet = this.book.active) {
    if (!this.book.events.has(event)) return;
    this.onEvent(EVENT[event], JSON.stringify({ worksheetId: sheet.id, address: "A1", source: "Local" }));
  }

  async answer(body: string, flags: number): Promise<string> {
    const refuse = (Code: string) => JSON.stringify({ Error: { Code, Message: Code } });
    const bytes = Buffer.byteLength(body);
    this.requests.push(bytes);
    if (bytes > PAYLOAD_LIMIT) return refuse("RequestPayloadSizeLimitExceeded");
    if (this.cellEdit && !(flags & WAITS_FOR_CELL_EDIT)) return refuse("InvalidOperationInCellEditMode");
    await this.cellEdit;
    const answer = JSON.stringify(this.process(JSON.parse(body)));
    return Buffer.byteLength(answer) > PAYLOAD_LIMIT ? refuse("ResponsePayloadSizeLimitExceeded") : answer;
  }

  private process({ Actions, ObjectPaths }: Request) {
    const objects = new Map<number, HostObject | null>();
    const root = {
      ...workbookObject(this.book),
      CustomFunctions: this.customFunctions,
      _RemoveReference: (id: string) => void this.references.delete(id),
    };

    const argumentsOf = ({ ArgumentInfo: info }: Call) =>
      (info?.Arguments ?? []).map((value, index) => {
        const id = info?.ReferencedObjectPathIds?.[index];
        return id ? objectAt(id) : value;
      });
    const invoke = (object: HostObject | null, call: Call) => {
      this.beforeCall(call.Name);
      return (member(object, call.Name) as (...values: unknown[]) => unknown).apply(object, argumentsOf(call));
    };
    const follow = (path: ObjectPath) => {
      if (path.ObjectPathType === PATH.root) return root;
      if (path.ObjectPathType === PATH.newObject) return this.customFunctions;
      if (path.ObjectPathType === PATH.reference) return this.references.get(path.Name);
      if (path.ObjectPathType === PATH.nullObject) return null;
      const parent = objectAt(path.ParentObjectPathId);
      if (path.ObjectPathType === PATH.property) return member(parent, path.Name);
      return invoke(parent, path.ObjectPathType === PATH.indexer ? { ...path, Name: "GetItem" } : path);
    };
    const objectAt = (id: number): HostObject | null => {
      if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]!) as HostObject | null);
      return objects.get(id)!;
    };

    const perform = (action: Action) => {
      const object = objectAt(action.ObjectPathId);
      if (action.Name === "_KeepReference") return object === null ? null : this.keep(object);
      switch (action.ActionType) {
        case ACTION.instantiate:
          return object && { Id: object.Id, _ReferenceId: object._ReferenceId };
        case ACTION.query:
          return object && query(object, action.QueryInfo!.Select);
        case ACTION.method:
          return invoke(object, action);
        case ACTION.setProperty:
          this.beforeCall(action.Name);
          demand(object !== null && action.Name in object, `The test Excel has no ${action.Name}.`, "ApiNotFound");
          object[action.Name] = argumentsOf(action)[0];
          return undefined;
        default:
          throw new Refusal("ApiNotFound", `The test Excel has no action of type ${action.ActionType}.`);
      }
    };

    const Results = [];
    const TraceIds = [];
    for (const [ActionIndex, action] of Actions.entries()) {
      if (action.ActionType === ACTION.trace) {
        TraceIds.push(action.Id);
        Results.push({ ActionId: action.Id, Value: null });
        continue;
      }
      try {
        const Value = perform(action);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        const Code = error instanceof Refusal ? error.code : "GeneralException";
        return { Error: { Code, Message: (error as Error).message, ActionIndex }, ProcessedResults: { Results } };
      }
    }
    if (Actions.some(({ Name, ActionType }) => Name === "Formulas" && ActionType === ACTION.setProperty)) {
      setTimeout(() => this.raise("DataChanged"));
    }
    return { Results, TraceIds };
  }

  private keep(object: HostObject) {
    const id = `reference ${++this.referencesMade}`;
    object._ReferenceId = id;
    this.references.set(id, object);
  }
}
