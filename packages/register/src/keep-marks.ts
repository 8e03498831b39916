import { isObject } from "@expounder/values";

interface Schema {
  meta?(added?: object): Record<string, unknown> | undefined;
}

const MARKS = { sensitive: true, writeOnly: true, format: "password" };

/** A schema that a check has made of another, with that one's mark of a secret. */
function withMarkOf(source: Schema, copy: Schema): unknown {
  const marks = Object.entries(MARKS).filter(([name, value]) => source.meta?.()?.[name] === value);
  return marks.length > 0 ? copy.meta?.(Object.fromEntries(marks)) : copy;
}

/**
 * Before zod 4.3, `.min()` and `.refine()` make a schema with no trace of the one before. Both call
 * `check`, which those releases assign in the constructor. Gives a function that undoes this.
 */
export function keepMarks(zod: unknown, prototypes: readonly object[]): () => void {
  const version = isObject(zod) && isObject(zod.core) ? zod.core.version : undefined;
  const patched = isObject(version) && Number(version.minor) < 3 ? prototypes : [];
  function set(this: Schema, check: (...checks: unknown[]) => Schema): void {
    const value = (...checks: unknown[]): unknown => withMarkOf(this, check(...checks));
    Object.defineProperty(this, "check", { value, writable: true, enumerable: true, configurable: true });
  }
  for (const prototype of patched) Object.defineProperty(prototype, "check", { set, configurable: true });
  return () => {
    for (const prototype of patched)
      if (Object.getOwnPropertyDescriptor(prototype, "check")?.set === set) Reflect.deleteProperty(prototype, "check");
  };
}
