/** Texts that are not ours, made fit for one line of a report. They are already masked. */
import { REDACTED } from "@expounder/mask";
import type { Problem } from "@expounder/model";
import { literal, shorten, visible } from "@expounder/values";
import { LONGEST_CUSTOM } from "./limits.js";

export function ownWords(text: string): string {
  return visible(
    shorten(text, LONGEST_CUSTOM)
      .replace(/ *\r?\n\s*/g, " ")
      .trimEnd(),
  );
}

export function constantText(value: unknown): string {
  return value === REDACTED ? value : literal(value);
}

export function predicateName(problem: Problem): string {
  return problem.kind === "predicate" ? visible(shorten((problem.name ?? "").replace(/\s+/g, " "), 200)) : "";
}
