import { Place, typeNameOf } from "@expounder/values";
import type { Complaint } from "./complaints.js";

const MEASURES = { characters: "length", items: "length", keys: "entries", bytes: "size" } as const;

/** Valibot's name for the schema or action that a problem is about. */
function typeOf({ problem }: Complaint): string {
  switch (problem.kind) {
    case "type":
      return problem.expected.length === 1 ? String(problem.expected[0]) : "union";
    case "one-of":
      return "picklist";
    case "range":
      return `${problem.bound}_value`;
    case "size":
      return `${problem.bound === "exact" ? "" : `${problem.bound}_`}${MEASURES[problem.unit]}`;
    case "format":
      return problem.format;
    case "pattern":
      return "regex";
    case "unknown-key":
      return "strict_object";
    case "alternatives":
      return "union";
    case "predicate":
      return "check";
    default:
      return problem.kind.replaceAll("-", "_");
  }
}

/** An issue with the fields that Valibot's `flatten`, `summarize` and `getDotPath` read. */
export function valibotIssue(complaint: Complaint, root: unknown): { readonly path?: object[] } {
  const { problem, path, message } = complaint;
  let place = new Place(root);
  const steps = path.map((key) => {
    const { kind: type = "unknown", value: input } = place;
    place = place.child(key);
    return { type, origin: "value", input, key, value: place.value };
  });
  const kind = /^(type|one-of|unknown-key|alternatives)$/.test(problem.kind) ? "schema" : "validation";
  const issue = { kind, type: typeOf(complaint), input: place.value, expected: null, message };
  return { ...issue, ...{ received: typeNameOf(place.value) }, path: steps.length > 0 ? steps : undefined };
}
