import type { Rule } from "@expounder/model";
import { type Count, codePoints, countOf } from "@expounder/spec";
import type { Arbitrary } from "fast-check";
import { type FastCheck, fastCheck } from "../fast-check.js";
import { CASES, FORMATS, type Format, lengthened } from "./formats.js";
import { freeText } from "./free-text.js";
import { choice, filter, leaf, map, NOTHING, type Plan, tuple } from "./plan.js";

/** fast-check reads neither lookarounds nor word boundaries. They take no characters, so the filter can see to them. */
function withoutAssertions(source: string): string {
  let [kept, depth] = ["", 0];
  for (const token of source.match(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]|./gs) ?? []) {
    if (depth > 0) depth += token.startsWith("(") ? 1 : token === ")" ? -1 : 0;
    else if (/^\(\?<?[=!]$/.test(token)) depth = 1;
    else if (token !== "\\b" && token !== "\\B") kept += token;
  }
  return kept;
}

function fromPattern(fc: FastCheck, pattern: RegExp, { min, max }: Count): Arbitrary<string> {
  const plain = new RegExp(withoutAssertions(pattern.source), pattern.flags.replace(/[^su]/g, ""));
  const sizes =
    min > 100
      ? (["large", "medium"] as const)
      : min > 5
        ? (["small", "medium"] as const)
        : (["small", "xsmall"] as const);
  const strings = fc.oneof(...sizes.map((size) => fc.stringMatching(plain, { size })));
  // The start of a long match is often a match too, which is what an exact length needs.
  return Number.isFinite(max) ? strings.map((text) => [...text].slice(0, max).join("")) : strings;
}

export function stringPlan(rules: readonly Rule[], what: string): Plan {
  const count = countOf(rules.filter((rule) => rule.kind === "size" && rule.unit === "characters"));
  const patterns = rules.flatMap((rule) => (rule.kind === "pattern" ? [toRegExp(rule.pattern, rule.flags)] : []));
  const formats = rules.flatMap((rule) => (rule.kind === "format" && FORMATS.has(rule.format) ? [rule.format] : []));
  const recase = rules.flatMap((rule) => (rule.kind === "format" ? (CASES.get(rule.format) ?? []) : []))[0];
  const pieces = (position: string): string[] =>
    rules.flatMap((rule) => (rule.kind === "substring" && rule.position === position ? [rule.text] : []));
  const [starts, middles, ends] = [pieces("start"), pieces("anywhere"), pieces("end")];
  const [head, tail] = [starts.join("") + middles.join(""), ends.join("")];
  const fixed = codePoints(head + tail);
  if (count.min > count.max) return NOTHING;

  const free = { min: Math.max(0, count.min - fixed), max: Math.max(0, count.max - fixed) };
  const fromPatterns = patterns.filter((pattern) => formats.length === 0 || isReadable(pattern));
  const sources = [
    ...formats.map((name) =>
      map(leaf(FORMATS.get(name) as Format), (text: string) => lengthened(name, text, free.min)),
    ),
    ...fromPatterns.map((pattern) => leaf((fc) => fromPattern(fc, pattern, count), what)),
  ];
  // One pattern often speaks of the start, and another of the end.
  if (formats.length === 0 && sources.length > 1)
    sources.push(map(tuple([...sources]), (parts: string[]) => parts.join("")));
  // The fixed pieces may hold all that the format needs, as `@example.com` does for an email address.
  if (formats.length > 0 && fixed > 0) sources.push(leaf((fc) => fc.stringMatching(/^[a-z]{1,8}$/)));
  const texts = sources.length > 0 ? choice(sources) : freeText(free);
  const bodies = recase ? map(texts, recase) : texts;
  const keeps = (text: string): boolean =>
    codePoints(text) >= count.min &&
    codePoints(text) <= count.max &&
    patterns.every((pattern) => pattern.test(text)) &&
    middles.every((middle) => text.includes(middle));
  const framed = (body: string): string =>
    (sources.length > 0 && body.startsWith(head) ? "" : head) +
    body +
    (sources.length > 0 && body.endsWith(tail) ? "" : tail);
  return filter(map(bodies, framed), keeps, () => ({ spec: what }));
}

/** Beside a format, a pattern is only a second source, and one that fast-check refuses can be done without. */
function isReadable(pattern: RegExp): boolean {
  try {
    fromPattern(fastCheck(), pattern, { min: 0, max: 0 });
    return true;
  } catch {
    return false;
  }
}

function toRegExp(source: string, flags = ""): RegExp {
  // JSON Schema states no flags, and means Unicode.
  return new RegExp(source, flags.replace(/[gy]/g, "") || (/\\p\{|\\u\{/i.test(source) ? "u" : ""));
}
