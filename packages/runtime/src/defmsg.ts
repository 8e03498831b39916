import { ajvIdentity } from "@expounder/adapter-ajv";
import { zod3Identity } from "@expounder/adapter-zod";
import { type SchemaMessage, storeMessage } from "@expounder/model";
import { isObject } from "@expounder/values";
import { givenAdapter } from "./registered-adapters.js";

function identityOf(target: unknown): object | string {
  if (typeof target === "string") return target;
  if (!isObject(target) && typeof target !== "function") {
    throw new TypeError("A message belongs to a schema, to a part of a JSON Schema, or to a schema's name.");
  }
  // The built-in adapters are not asked, so that a module of schemas and messages does not have to carry them.
  return (
    givenAdapter(target)?.describe?.(target).identities?.[0] ?? ajvIdentity(target) ?? zod3Identity(target) ?? target
  );
}

/**
 * Gives a schema a message, which its aliases and wrappers inherit, and returns the schema. The
 * target may also be a schema's name, or an object inside a JSON Schema.
 *
 * @example
 * const Zip = defmsg(z.string().regex(/^\d{5}$/), "should be a five-digit ZIP code");
 */
export function defmsg<Target extends object | string>(schemaOrName: Target, message: SchemaMessage): Target {
  if (typeof message !== "string" && typeof message !== "function") {
    throw new TypeError("A message is a string, or a function from the problem to a string.");
  }
  storeMessage(identityOf(schemaOrName), message);
  return schemaOrName;
}

/** Removes the message that {@link defmsg} gave, and returns the schema. */
export function undefmsg<Target extends object | string>(schemaOrName: Target): Target {
  storeMessage(identityOf(schemaOrName), undefined);
  return schemaOrName;
}
