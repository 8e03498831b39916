import type { Fact, Rule, SizeFact } from "@expounder/model";

const UNITS: Readonly<Record<string, SizeFact["unit"]>> = {
  string: "characters",
  array: "items",
  set: "items",
  map: "keys",
  object: "keys",
  file: "bytes",
  unknown: "items",
};

/** zod uses one pair of issues for sizes and for ranges; what was measured tells which. */
export function boundRule(
  origin: unknown,
  bound: "min" | "max",
  limit: unknown,
  inclusive: boolean,
  exact = false,
): Rule {
  const unit = Object.hasOwn(UNITS, String(origin)) ? UNITS[String(origin)] : undefined;
  if (unit) {
    const size = Number(limit) + (inclusive || exact ? 0 : bound === "min" ? 1 : -1);
    return { kind: "size", bound: exact ? "exact" : bound, limit: size, unit };
  }
  const value = origin === "date" ? new Date(Number(limit)) : typeof limit === "bigint" ? limit : Number(limit);
  return { kind: "range", bound, limit: value, inclusive };
}

export function formatRule(format: string): Rule & { kind: "format" } {
  return { kind: "format", format: format === "datetime" ? "date-time" : format };
}

/** From a `RegExp`, or from the text of one with or without its slashes. */
export function patternRule(pattern: unknown): Rule {
  const [, source, flags] = String(pattern).match(/^\/(.*)\/([a-z]*)$/s) ?? [];
  return { kind: "pattern", pattern: source ?? String(pattern), ...(flags && { flags }) };
}

export function substringRule(start: unknown, end: unknown, anywhere: unknown): Rule | undefined {
  if (typeof start === "string") return { kind: "substring", position: "start", text: start };
  if (typeof end === "string") return { kind: "substring", position: "end", text: end };
  return typeof anywhere === "string" ? { kind: "substring", position: "anywhere", text: anywhere } : undefined;
}

/** A refinement is known by its function's name, or else by its source. */
export function predicateFact(check: unknown): Fact {
  if (typeof check !== "function") return { kind: "predicate" };
  return { kind: "predicate", name: check.name || Function.prototype.toString.call(check) };
}
