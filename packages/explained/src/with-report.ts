import { replacedIn } from "@expounder/model";
import { replaceMessage } from "@expounder/runtime";

/** A `ZodError` with the report behind its issues as its message. */
export function withReport(error: Error): Error {
  const replaced = replacedIn(error);
  if (!replaced) return error;
  const { message, ...fields } = Object.getOwnPropertyDescriptors(error);
  // The first releases of zod 4 lock the message, so there a copy of the error gets it.
  const copy = (): Error =>
    Object.defineProperties(Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error)), fields);
  const open = message?.configurable === false ? copy() : error;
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
