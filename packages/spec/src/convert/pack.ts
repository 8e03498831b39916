import { containerKind, isObject, isPlain, literal } from "@expounder/values";
import { isNode, type Node } from "../model/node.js";
import { isDate } from "../run/scalar-tests.js";

const mapValues = (object: object, change: (value: unknown) => unknown): object =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** A value in a form that survives `JSON.stringify`. What JSON lacks becomes `{ $: kind, ... }`. */
export function pack(value: unknown, packSpec: (node: Node) => unknown): unknown {
  const packMember = (member: unknown): unknown => pack(member, packSpec);
  if (isNode(value)) return packSpec(value);
  if (value instanceof RegExp) return { $: "RegExp", value: value.source, flags: value.flags };
  if (value === undefined) return { $: "undefined" };
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)))
    return { $: typeof value === "bigint" ? "BigInt" : "Number", value: String(value) };
  if (value === null || ["string", "number", "boolean"].includes(typeof value)) return value;
  if (Array.isArray(value)) return value.map(packMember);
  if (isDate(value)) return { $: "Date", value: value.toISOString() };
  const kind = containerKind(value);
  if (kind === "set" || kind === "map")
    return { $: kind === "set" ? "Set" : "Map", value: packMember([...(value as Iterable<unknown>)]) };
  if (!isObject(value) || !isPlain(value))
    throw new TypeError(`s.toData(): the constant ${literal(value)} is not plain data.`);
  return Object.hasOwn(value, "$")
    ? { $: "Object", value: packMember(Object.entries(value)) }
    : mapValues(value, packMember);
}

export function unpack(data: unknown, unpackSpec: (data: Record<string, unknown>) => unknown): unknown {
  const unpackMember = (member: unknown): unknown => unpack(member, unpackSpec);
  if (!isObject(data)) return data;
  if (Array.isArray(data)) return data.map(unpackMember);
  const value = (): never => unpackMember(data.value) as never;
  switch (data.$) {
    case "undefined":
      return undefined;
    case "Number":
      return Number(value());
    case "BigInt":
      return BigInt(value());
    case "Date":
      return new Date(value());
    case "Set":
      return new Set(value());
    case "Map":
      return new Map(value());
    case "Object":
      return Object.fromEntries(value());
    case "RegExp":
      return new RegExp(value(), data.flags as string);
    case undefined:
      return mapValues(data, unpackMember);
    default:
      return unpackSpec(data);
  }
}
