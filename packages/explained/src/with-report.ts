import { replacedIn } from "@expounder/model";
import { replaceMessage, unlocked } from "@expounder/runtime";

/** A `ZodError` with the report behind its issues as its message. */
export function withReport(error: Error): Error {
  const replaced = replacedIn(error);
  if (!replaced) return error;
  const open = unlocked(error);
  replaceMessage(open, replaced.report);
  replaced.error = open;
  return open;
}

/** Gives a schema its own methods, where it has any of that name. */
export function override(schema: object, methods: object): void {
  for (const [name, value] of Object.entries(methods)) {
    if (!(name in schema)) continue;
    const enumerable = Object.prototype.propertyIsEnumerable.call(schema, name);
    Object.defineProperty(schema, name, { value, enumerable, writable: true, configurable: true });
  }
}
