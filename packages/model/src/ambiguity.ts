import type { Place } from "@expounder/values";
import { visible } from "@expounder/values";
import type { Fault } from "./failure.js";
import { annotation, certainParts, constantsOf, fieldShape } from "./shape/navigate.js";
import { notation } from "./shape/notation.js";
import type { Shape } from "./shape/shape.js";

function requiredKeys(shape: Shape): unknown[] {
  return certainParts(shape).flatMap((part) => part.required ?? []);
}

function namedKeys(shape: Shape): unknown[] {
  return certainParts(shape).flatMap((part) => [...(part.fields?.keys() ?? [])]);
}

/** The fault of a value that matches several branches of a union which allows only one. */
export function ambiguity(at: Place, matched: readonly Shape[]): Fault {
  const required = matched.map(requiredKeys);
  const ownKeys = required.map((keys) =>
    keys.find((key) => required.filter((other) => other.includes(key)).length === 1),
  );
  if (at.kind === "object" && ownKeys.every((key) => key !== undefined)) {
    return { kind: "conflicting-keys", at, keys: ownKeys, allow: "one" };
  }
  const named = at.kind === "object" ? matched.map(namedKeys) : [];
  const absent = [...new Set(named.flat())].filter((key) => !at.child(key).exists);
  const tagValues = (key: unknown): unknown[] =>
    matched.flatMap((shape) => {
      const field = fieldShape(shape, key);
      return (field && constantsOf(field)) ?? [];
    });
  const tag = absent.find(
    (key) =>
      named.every((keys) => keys.includes(key)) &&
      new Set(tagValues(key)).size >= matched.length &&
      new Set(tagValues(key)).size === tagValues(key).length,
  );
  if (tag !== undefined) return { kind: "missing-key", at, key: tag, shape: { values: tagValues(tag) } };

  const deciding = absent.filter((key) => named.some((keys) => !keys.includes(key)));
  const matches = branchNames(matched);
  return { kind: "ambiguous", at, matches, shapes: matched, ...(deciding.length > 0 && { deciding }) };
}

/** Branches in notation where that tells them apart, and else by name. */
export function branchNames(branches: readonly Shape[]): string[] {
  const texts = branches.map((shape) => notation(shape, { width: 50 }));
  const areDistinct = new Set(texts).size === texts.length && !texts.some((text) => text.includes("..."));
  return areDistinct ? texts : branches.map((shape, index) => visible(annotation(shape, "name") ?? texts[index] ?? ""));
}
