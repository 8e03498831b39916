import type { Redact, RedactTest } from "@expounder/model";
import type { Path, Place } from "@expounder/values";
import { nearestSpelling } from "@expounder/values";

/** What two options mask together. Only a later `false` takes anything away. */
export function bothRedacts(earlier: Redact | undefined, later: Redact | undefined): Redact | undefined {
  if (later === false || typeof earlier === "boolean" || earlier === undefined) return later ?? earlier;
  if (later === true || later === undefined || later === earlier) return earlier;
  return [...new Set([earlier, later].flatMap((redact) => (typeof redact === "function" ? [redact] : redact)))];
}

/** Whether the user's own `redact` option names a place. */
export function redactTest(redact: Redact | undefined): (place: Place) => boolean {
  if (typeof redact === "function") return predicateTest(redact);
  if (typeof redact !== "object") return () => false;
  const tests = redact.map(entryTest);
  return (place) => tests.some((test) => test(place));
}

function predicateTest(predicate: RedactTest): (place: Place) => boolean {
  return (place) => {
    try {
      return Boolean(predicate(place.path, place.value));
    } catch {
      // When in doubt, hide it. The root is no secret in itself, and has no key to ask about.
      return place.parent !== undefined;
    }
  };
}

/** A misspelled key holds the same secret. */
function isSpelled(wanted: unknown, step: unknown): boolean {
  return wanted === step || (typeof step === "string" && nearestSpelling(step, [wanted]) !== undefined);
}

function entryTest(entry: string | RegExp | Path | RedactTest): (place: Place) => boolean {
  if (typeof entry === "function") return predicateTest(entry);
  if (entry instanceof RegExp) return ({ step }) => typeof step === "string" && step.search(entry) >= 0;
  if (typeof entry !== "string") return pathTest(entry);
  const key = entry.toLowerCase();
  const isAtPath = pathTest(stepsOf(entry));
  return (place) => (typeof place.step === "string" && isSpelled(key, place.step.toLowerCase())) || isAtPath(place);
}

export function stepsOf(entry: string | Path): Path {
  if (typeof entry !== "string") return entry;
  return entry.split(entry.startsWith("/") ? "/" : /[.[\]]/).filter((step) => step !== "");
}

/** The mistake may be a forgotten list, so `rows[*].iban` covers `rows.iban` too. */
function pathTest(steps: Path): (place: Place) => boolean {
  const unlisted = steps.filter((step) => step !== "*");
  return (place) => matchesPath(place, steps) || (unlisted.length < steps.length && matchesPath(place, unlisted));
}

function matchesPath(place: Place, steps: Path): boolean {
  if (!place.parent || place.depth < steps.length || place.depth > steps.length + 8) return false;
  const { path } = place;
  const same = (wanted: unknown, step: unknown): boolean =>
    wanted === "*" || isSpelled(wanted, step) || (typeof step === "number" && wanted === String(step));
  return path.length === steps.length && steps.every((wanted, index) => same(wanted, path[index]));
}
