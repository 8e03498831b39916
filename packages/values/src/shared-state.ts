/**
 * One piece of state for the whole process. The `import` and `require` builds are separate copies
 * of this code, so anything global lives on `globalThis` under a registered symbol.
 */
export function sharedState<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, unknown>;
  const key = Symbol.for(`expounder.${name}`);
  if (!(key in holder)) Object.defineProperty(holder, key, { value: create() });
  return holder[key] as T;
}
