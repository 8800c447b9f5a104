import { OfficeError } from "./errors";
import { Handle } from "./handle";

/** The members of an Office.js type `Api` that the playground has, for an object that stands for a `T`. */
export interface Members<Api, T> {
  /** Properties that `load` can fetch. */
  readonly read?: { readonly [K in keyof Api]?: (target: T) => Api[K] };
  readonly write?: { readonly [K in keyof Api]?: (target: T, value: Api[K]) => unknown };
  /** Properties that lead to other objects. */
  readonly children?: { readonly [K in keyof Api]?: () => Api[K] };
  readonly methods?: Partial<Api>;
}

type Untyped = Record<string, ((...args: never[]) => unknown) | undefined>;

/** Fetches properties into an object, during a sync. */
const fetchers = new WeakMap<object, (names: readonly string[]) => void>();

function lacking(name: string, member: string): Error {
  return new Error(`The playground has no ${name}.${member}: it implements only what the task pane uses.`);
}

function namesIn(list: unknown): string[] {
  const names = typeof list === "string" ? list.split(",") : list;
  if (!Array.isArray(names)) throw new Error("The playground's load takes the names of properties.");
  return names.map((name: string) => name.trim());
}

function build<Api, T>(
  name: string,
  handle: Handle<T>,
  members: Members<Api, T>,
  fetchItems?: (names: readonly string[]) => unknown[],
): Api {
  const { read = {}, write = {}, children = {}, methods = {} } = members as Record<string, Untyped>;
  const loaded = new Map<string, unknown>();
  const made = new Map<string, unknown>();
  const fetch = (names: readonly string[]) => {
    if (handle.isNull) return;
    if (fetchItems) return void loaded.set("items", fetchItems(names));
    for (const property of names) {
      const reader = read[property];
      if (!reader) throw lacking(name, property);
      loaded.set(property, handle.batch.respond(reader(handle.target as never)));
    }
  };
  const load = (list: unknown) => {
    const names = namesIn(list);
    handle.batch.enter(`${name}.load`);
    handle.batch.queue(() => fetch(names));
    return object;
  };
  const notLoaded = (property: string) =>
    new OfficeError("PropertyNotLoaded", `Load ${name}.${property} and call sync before reading it.`);
  const get = (_: object, property: string | symbol): unknown => {
    if (typeof property === "symbol" || property === "then" || property === "toJSON") return undefined;
    if (property === "load") return load;
    if (property === "isNullObject" && handle.isNull !== undefined) return handle.isNull;
    if (loaded.has(property)) return loaded.get(property);
    if (property in read || property === "isNullObject" || (fetchItems && property === "items")) {
      throw notLoaded(property);
    }
    if (property in methods) {
      return (...args: never[]) => {
        handle.batch.enter(`${name}.${property}`);
        return methods[property]?.(...args);
      };
    }
    if (!(property in children)) throw lacking(name, property);
    if (!made.has(property)) made.set(property, children[property]?.());
    return made.get(property);
  };
  const set = (_: object, property: string | symbol, given: unknown) => {
    const writer = write[String(property)];
    if (!writer) throw lacking(name, `${String(property)} to set`);
    // Office.js takes a copy too, so a later change to an array does not reach the workbook.
    const value = structuredClone(given);
    handle.batch.enter(`${name}.${String(property)}`);
    handle.change((target) => writer(target as never, value as never), value);
    return true;
  };
  const object = new Proxy({}, { get, set });
  fetchers.set(object, fetch);
  return object as Api;
}

/** An Office.js proxy object. It throws on a read before `load` and `sync`, and on any member not given. */
export function clientObject<Api, T>(name: string, handle: Handle<T>, members: Members<Api, T>): Api {
  return build(name, handle, members);
}

/** A client object whose `items` can be loaded. */
export function collection<Api extends { items: object[] }, T, Item>(
  name: string,
  handle: Handle<T>,
  items: { list(target: T): readonly Item[]; wrap(item: Handle<Item>): Api["items"][number] },
  methods: Partial<Api> = {},
): Api {
  return build<Api, T>(name, handle, { methods }, (names) => {
    const properties = names.filter((path) => path !== "items").map((path) => path.replace(/^items\//, ""));
    return items.list(handle.target).map((item) => {
      const object = items.wrap(Handle.of(handle.batch, item));
      fetchers.get(object)?.(properties);
      return object;
    });
  });
}
