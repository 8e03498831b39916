import { certainParts, childShapes, constantsOf, type Shape } from "@expounder/model";
import type { Place } from "@expounder/values";
import { mayFit } from "./applying.js";
import { keyWarning, moved, type Search, type Warning } from "./warning.js";

/** The part that marks a shape as deprecated for a value. In a union, every branch that may fit must have one. */
function markOf(
  shape: Shape,
  value: unknown,
  seen: readonly Shape[] = [],
): { part: Shape; isOfValue: boolean } | undefined {
  const parts = certainParts(shape);
  const part = parts.find(({ deprecated }) => deprecated);
  if (part || seen.includes(shape)) return part && { part, isOfValue: seen.length > 0 };
  for (const union of parts.flatMap(({ unions = [] }) => unions)) {
    const fitting = union.map((branch) => branch()).filter((branch) => mayFit(branch, value));
    // A branch that names the very value says more than one that takes any.
    const naming = fitting.filter((branch) => constantsOf(branch));
    const marks = (naming.length > 0 ? naming : fitting).map((branch) => markOf(branch, value, [...seen, shape]));
    if (marks[0] && marks.every(Boolean)) return marks[0];
  }
  return undefined;
}

/** The key that a note such as "Use retries instead" names, if the object knows it and lacks it. */
function successorOf(place: Place, note: string, { applyingAt }: Search): Place | undefined {
  const parent = place.parent as Place;
  const named = /\b(?:use|by|to|of)\s+(?:the\s+)?["'`]?([\w$-]+)/gi;
  const keys = new Set([...note.matchAll(named)].map(([, key]) => key));
  const heirs = [...keys].filter((key) => {
    const fields = [...applyingAt(parent).keys()].flatMap((shape) => shape.fields?.get(key)?.() ?? []);
    return (
      !parent.child(key).exists && fields.some((field) => mayFit(field, place.value) && !markOf(field, place.value))
    );
  });
  return heirs.length === 1 ? parent.child(heirs[0]) : undefined;
}

/** A key or a value that a schema which surely applies marks as deprecated, or that all which may apply do. */
export function deprecation(place: Place, search: Search): Warning | undefined {
  const { applyingAt, messages } = search;
  const found = [...applyingAt(place.parent as Place)].flatMap(([shape, isSure]) =>
    childShapes(shape, place.step).map((child) => ({ isSure, mark: markOf(child, place.value) })),
  );
  const mark =
    found.find((each) => each.isSure && each.mark)?.mark ??
    (found.every((each) => each.mark) ? found[0]?.mark : undefined);
  if (!mark) return undefined;
  const { deprecated, description = "" } = mark.part;
  // A description is quoted only where it speaks of the matter.
  const note =
    typeof deprecated === "string"
      ? deprecated
      : /deprecat|instead|replaced|obsolete/i.test(description)
        ? description
        : "";
  const words = note
    .replace(/^\s*(\[deprecated\]|deprecated[.:])/i, "")
    .trim()
    .replace(/(?<!\.)\.$/, "")
    .replace(/\s+/g, " ");
  if (mark.isOfValue || typeof place.step === "number") {
    const custom = messages.deprecated("value", words);
    return {
      kind: "deprecated",
      path: place.path,
      target: "value",
      value: place.value,
      message: custom,
      custom,
      via: [],
    };
  }
  const warning = keyWarning("deprecated", place, messages.deprecated("key", words));
  const heir = successorOf(place, words, search);
  if (!heir) return warning;
  return { ...warning, suggestion: heir.step, fixes: moved(place, heir) };
}
