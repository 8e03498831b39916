import type { Adapter } from "@expounder/model";
import { isObject, sharedState } from "@expounder/values";

/** A schema may carry its own adapter under this key, as specs do, so the main entry need not load them. */
export const OWN_ADAPTER = "~expounder";

/** The user's adapters, latest first. */
export const registered: Adapter[] = sharedState("adapters", (): Adapter[] => []);

/**
 * Adds another validator. It is asked before the built-in ones. Gives a function that removes it.
 *
 * @example
 * registerAdapter({ name: "regexp", accepts: (schema) => schema instanceof RegExp, check });
 */
export function registerAdapter<S>(adapter: Adapter<S>): () => void {
  if (typeof adapter?.accepts !== "function" || typeof adapter.check !== "function") {
    throw new TypeError("An adapter is an object with the functions accepts(schema) and check(schema, value, mode).");
  }
  registered.unshift(adapter as Adapter);
  return () => {
    const index = registered.indexOf(adapter as Adapter);
    if (index >= 0) registered.splice(index, 1);
  };
}

/** The adapter that a schema carries, or that the user registered for it. */
export function givenAdapter(schema: unknown): Adapter | undefined {
  const own =
    isObject(schema) || typeof schema === "function" ? (schema as Record<string, unknown>)[OWN_ADAPTER] : undefined;
  return (own as Adapter | undefined) ?? registered.find((adapter) => adapter.accepts(schema));
}
