import type { Problem } from "@expounder/model";
import { type Path, pointerText, shorten } from "@expounder/values";
import { Wording, type WordingOptions } from "@expounder/wording";
import type { Location } from "../contract/parts.js";
import { messagesOf } from "../messages.js";
import type { Finding } from "./finding.js";
import { forClient } from "./for-client.js";

const LONGEST_DETAIL = 500;
const LONGEST_POINTER = 300;

/** One mistake in a request. */
export interface RequestError {
  readonly in: Location;
  /** A JSON Pointer into that part, as a URI fragment: `#/items/0/qty`. */
  readonly pointer: string;
  /** One line, such as "should be a number". */
  readonly detail: string;
}

/** A pointer that would be too long stops at the nearest place above that fits. */
function fragmentOf(path: Path): string {
  let fragment = "#";
  for (const step of path) {
    const text = pointerText([step])
      .slice(0, LONGEST_POINTER)
      .replace(/\p{Cs}/gu, "\ufffd");
    const encoded = encodeURI(text).replaceAll("#", "%23");
    if (fragment.length + encoded.length > LONGEST_POINTER) break;
    fragment += encoded;
  }
  return fragment;
}

/** A missing key is placed where it belongs, so that a client can show the message beside its field. */
function apart(problem: Problem): Problem[] {
  if (problem.kind !== "missing-keys" || problem.custom !== undefined) return [problem];
  return problem.keys.map((key) => ({ ...problem, keys: [key] }));
}

function placed(problem: Problem, wording: Wording): [Path, string] {
  const missing = problem.kind === "missing-keys" && problem.custom === undefined ? problem.keys[0] : undefined;
  if (!missing) return [problem.path, wording.line(problem)];
  const { key, custom = wording.messages.required, because = problem.because } = missing;
  return [[...problem.path, key], wording.line({ ...problem, kind: "predicate", custom, because })];
}

/** The first `limit` errors, how many there are in all, and what to say of the rest. Each part is sure of a share. */
export function errorsOf(
  findings: readonly Finding[],
  options: WordingOptions,
  limit: number,
): { errors: RequestError[]; count: number; rest: string[] } {
  const errors: RequestError[] = [];
  let count = 0;
  for (const [index, finding] of findings.entries()) {
    const [left, later] = [limit - errors.length, findings.length - 1 - index];
    const { total, first } = linesOf(finding, options, Math.min(left, Math.max(1, left - later)));
    count += total;
    for (const [path, text] of first) {
      errors.push({ in: finding.in, pointer: fragmentOf(path), detail: shorten(text, LONGEST_DETAIL) });
    }
  }
  const messages = messagesOf(options);
  const rest = count > errors.length ? [messages.notShown(count - errors.length)] : [];
  if (findings.some((finding) => finding.kind === "explained" && finding.explanation.incomplete))
    rest.push(messages.mayBeMore);
  return { errors, count, rest };
}

function linesOf(finding: Finding, given: WordingOptions, room: number): { total: number; first: [Path, string][] } {
  if (finding.kind === "notice")
    return { total: 1, first: room > 0 ? [[finding.path, finding.say(messagesOf(given))]] : [] };
  const [explanation, options] = forClient(finding, given);
  const wording = new Wording(explanation, options);
  const problems = explanation.problems.flatMap(apart);
  return { total: problems.length, first: problems.slice(0, room).map((problem) => placed(problem, wording)) };
}
