interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The entry under `key`, made on first use. */
export function cached<K, V>(store: Store<K, V>, key: K, create: () => NoInfer<V>): V {
  let entry = store.get(key);
  if (entry === undefined) {
    entry = create();
    store.set(key, entry);
  }
  return entry;
}

/** Remembers a function's result for as long as its argument lives, and no longer. */
export function weakMemo<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The first item of each key, in order. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  return [...groupBy(items, keyOf).values()].map((group) => group[0] as T);
}

/** `push(...items)` for any number of items. */
export function pushAll<T>(list: T[], items: readonly T[]): T[] {
  for (const item of items) list.push(item);
  return list;
}

/** `flatMap`, several times quicker than V8's, for the paths that every report takes. */
export function concatMap<T, R>(items: Iterable<T>, expand: (item: T) => readonly R[]): R[] {
  const results: R[] = [];
  for (const item of items) pushAll(results, expand(item));
  return results;
}

/** Remembers a function of a text. It starts afresh when full, so values' keys cannot pile up in it. */
export function textMemo<V>(compute: (text: string) => V, capacity = 500): (text: string) => V {
  const results = new Map<string, V>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = compute(text);
      if (results.size >= capacity) results.clear();
      results.set(text, result);
    }
    return result;
  };
}
