import type { PrinterOptions } from "@expounder/printer";
import { isObject, sharedState } from "@expounder/values";
import { type Parser, STAND_INS, watchers } from "./zod-methods.js";

type Name = keyof typeof STAND_INS;
type PostProcessor = (instance: object) => void;

const state = sharedState("zod-patches", () => ({
  undo: [] as (() => void)[],
  getters: new WeakSet<object>(),
  hasHook: false,
}));

function isPatched(prototype: object): boolean {
  return state.getters.has(Object.getOwnPropertyDescriptor(prototype, "parse")?.get as object);
}

/**
 * Recent zod 4 binds a method when it is first read, through a getter on the prototype. zod 3 and
 * early zod 4 assign bound methods in the constructor, which a setter on the prototype catches.
 */
function patchMethod(prototype: object, name: Name): void {
  const before = Object.getOwnPropertyDescriptor(prototype, name);
  const adopt = (schema: Parser, method: Parameters<(typeof STAND_INS)[Name]>[0]): unknown => {
    const value = STAND_INS[name](method, schema);
    Reflect.defineProperty(schema, name, { value, writable: true, enumerable: true, configurable: true });
    return value;
  };
  function get(this: Parser | undefined): unknown {
    if (!before?.get) return before?.value;
    const method = before.get.call(this);
    return this ? adopt(this, method) : method;
  }
  function set(this: Parser, method: Parameters<typeof adopt>[1]): void {
    adopt(this, method);
  }
  state.getters.add(get);
  Object.defineProperty(prototype, name, { get, set: before?.set ?? set, enumerable: false, configurable: true });
  state.undo.push(() => {
    if (Object.getOwnPropertyDescriptor(prototype, name)?.get !== get) return;
    if (before) Object.defineProperty(prototype, name, before);
    else Reflect.deleteProperty(prototype, name);
  });
}

function patch(prototype: object): void {
  if (!isPatched(prototype)) for (const name of Object.keys(STAND_INS)) patchMethod(prototype, name as Name);
}

function patchClassOf(instance: object): void {
  const prototype = Object.getPrototypeOf(instance);
  if (Object.getOwnPropertyDescriptor(prototype, "parse")?.get) patch(prototype);
}

/**
 * Recent zod 4 shares its configuration through a global, and calls its `postProcessor` with each
 * new schema. `zod/compile` takes the same slot, before or after us, so both are called.
 */
function hookNewSchemas(): void {
  if (state.hasHook) return;
  state.hasHook = true;
  const holder = globalThis as { __zod_globalConfig?: { postProcessor?: PostProcessor } };
  holder.__zod_globalConfig ??= {};
  const config = holder.__zod_globalConfig;
  let [theirs, both]: (PostProcessor | undefined)[] = [];
  const set = (next: PostProcessor | undefined): void => {
    theirs = next;
    both = (instance) => {
      next?.(instance);
      if (watchers.length > 0) patchClassOf(instance);
    };
  };
  set(config.postProcessor);
  Object.defineProperty(config, "postProcessor", { get: () => both, set, enumerable: true, configurable: true });
  state.undo.push(() => {
    delete config.postProcessor;
    if (theirs) config.postProcessor = theirs;
    state.hasHook = false;
  });
}

/** The prototypes that a zod module's schemas get their methods through. None for anything else. */
export function schemaPrototypes(zod: unknown): object[] {
  if (!isObject(zod) || typeof zod.string !== "function") return [];
  const isOld = !("core" in zod);
  return Object.keys(zod)
    .filter((name) => (isOld ? name === "ZodType" : /^Zod(?!.*Error$)/.test(name)))
    .flatMap((name) => (zod[name] as { prototype?: object } | undefined)?.prototype ?? []);
}

/** Records the schema and value of each failed parse. Gives a function that stops it. */
export function watchZod(prototypes: readonly object[] = [], options?: PrinterOptions): () => void {
  const watcher = { options };
  watchers.push(watcher);
  hookNewSchemas();
  for (const prototype of prototypes) patch(prototype);
  return () => {
    if (watchers.includes(watcher)) watchers.splice(watchers.indexOf(watcher), 1);
    if (watchers.length === 0) for (const undo of state.undo.splice(0).reverse()) undo();
  };
}
