import type { Path } from "../model/problem.js";
import type { Place } from "../value/place.js";

/**
 * What to mask besides secret-looking keys and what the schema marks: keys (`"ssn"`, `/card/i`),
 * paths (`"user.phone"`, `"rows[*].iban"`, `["user", "phone"]`), or a predicate. `false` masks nothing.
 */
export type Redact = boolean | readonly (string | RegExp | Path)[] | ((path: Path, value: unknown) => boolean);

/** Whether the user's own `redact` option names a place. */
export function redactTest(redact: Redact | undefined): (place: Place) => boolean {
  if (typeof redact === "function") {
    return (place) => {
      try {
        return Boolean(redact(place.path, place.value));
      } catch {
        // When in doubt, hide it. The root is no secret in itself, and has no key to ask about.
        return place.parent !== undefined;
      }
    };
  }
  if (typeof redact !== "object") return () => false;
  const tests = redact.map(entryTest);
  return (place) => place.parent !== undefined && tests.some((test) => test(place));
}

function entryTest(entry: string | RegExp | Path): (place: Place) => boolean {
  if (entry instanceof RegExp) return ({ step }) => typeof step === "string" && step.search(entry) >= 0;
  if (typeof entry !== "string") return pathTest(entry);
  const steps = entry.split(entry.startsWith("/") ? "/" : /[.[\]]/).filter((step) => step !== "");
  const key = entry.toLowerCase();
  const isAtPath = pathTest(steps);
  return (place) => (typeof place.step === "string" && place.step.toLowerCase() === key) || isAtPath(place);
}

/** The mistake may be a forgotten list, so `rows[*].iban` covers `rows.iban` too. */
function pathTest(steps: Path): (place: Place) => boolean {
  const unlisted = steps.filter((step) => step !== "*");
  return (place) => matchesPath(place, steps) || (unlisted.length < steps.length && matchesPath(place, unlisted));
}

function matchesPath(place: Place, steps: Path): boolean {
  if (place.depth < steps.length || place.depth > steps.length + 8) return false;
  const { path } = place;
  const same = (wanted: unknown, step: unknown): boolean =>
    wanted === "*" || wanted === step || (typeof step === "number" && wanted === String(step));
  return path.length === steps.length && steps.every((wanted, index) => same(wanted, path[index]));
}
