import type { Problem } from "@expounder/model";

/** Which digit keeps a text from being a UUID. */
export function uuidAdvice(problem: Problem, text: string): string | undefined {
  if (problem.kind !== "format" || !/^[gu]uid$/.test(problem.format) || !/^\w{6,10}(-\w{3,5}){3}-\w{10,14}$/.test(text))
    return undefined;
  if (!/^[\da-f-]+$/i.test(text)) return "uuid-digit";
  if (!/^.{8}(-.{4}){3}-.{12}$/.test(text)) return "uuid-length";
  const version = String(problem.options?.version ?? "12345678");
  return version.includes(text.charAt(14)) ? "uuid-variant" : "uuid-version";
}
