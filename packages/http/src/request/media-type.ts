export const MULTIPART = "multipart/form-data";
export const PROBLEM_JSON = "application/problem+json";

/** A `Content-Type` without its parameters, in lower case. */
export function mediaTypeOf(header: string | undefined): string {
  return (header?.split(";", 1)[0] ?? "").trim().toLowerCase();
}

export function charsetOf(header: string | undefined): string {
  return header?.match(/;\s*charset="?([^";\s]+)/i)?.[1] ?? "utf-8";
}

export function isJson(type: string): boolean {
  return /[/+]json$/.test(type);
}

export function isForm(type: string): boolean {
  return type === MULTIPART || type === "application/x-www-form-urlencoded";
}

/** The ranges that cover a type, narrowest first. */
function rangesOf(type: string): string[] {
  return [type, type.replace(/\/.*/, "/*"), "*/*"];
}

/** The entry for a type, or else for the narrowest range that covers it. */
export function entryFor<T>(entries: ReadonlyMap<string, T>, type: string): T | undefined {
  return entries.get(rangesOf(type).find((range) => entries.has(range)) ?? "");
}

/** Whether an `Accept` header ranks plain text above JSON. A tie goes to JSON. */
export function prefersText(accept: string | undefined): boolean {
  const weights = new Map(
    (accept ?? "").split(",").map((range) => [mediaTypeOf(range), Number(range.match(/;\s*q=([\d.]+)/i)?.[1] ?? 1)]),
  );
  const rank = (type: string): number => {
    const weight = entryFor(weights, type) ?? 0;
    // At equal weights, which have three decimals at most, a named type beats a wildcard.
    return weight > 0 ? weight - rangesOf(type).findIndex((range) => weights.has(range)) / 10_000 : 0;
  };
  return rank("text/plain") > Math.max(rank(PROBLEM_JSON), rank("application/json"));
}
