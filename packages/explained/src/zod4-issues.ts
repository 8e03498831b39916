import { asIssue } from "@expounder/adapter-zod";
import { type Explanation, standIn } from "@expounder/model";
import { complaintsOf } from "./complaints.js";
import type { ExplainedOptions } from "./options.js";
import { type OwnIssue, refinementFinder } from "./own-issue.js";

/** An issue as a run gives it. zod adds to its path in place, on the way up. */
export type RawIssue = OwnIssue & { readonly inst?: object };

function branchIssues({ errors, path = [] }: OwnIssue): OwnIssue[] {
  const issues: OwnIssue[] = Array.isArray(errors) ? errors.flat() : [];
  return issues.map((issue) => ({ ...issue, path: [...path, ...(issue.path ?? [])] }));
}

/** An intersection forgives these where its other side takes the key. */
function isAboutOwnKey({ code, path = [] }: OwnIssue): boolean {
  return code === "unrecognized_keys" ? path.length === 0 : code === "invalid_key" && path.length === 1;
}

/**
 * An intersection heeds only the first issue about an object's unknown keys, and then changes its
 * `keys`. So they become one issue, whose message is chosen when it is finished.
 */
function withKeysTogether(issues: RawIssue[]): RawIssue[] {
  const strays = new Set(issues.filter((issue) => issue.code === "unrecognized_keys" && isAboutOwnKey(issue)));
  const [first] = strays;
  const messages = new Map([...strays].map(({ keys, message }) => [(keys as unknown[])[0], message]));
  const error = ({ keys }: { keys: unknown[] }): string => keys.map((key) => messages.get(key)).join("; ");
  const together = { ...first, keys: [...messages.keys()], message: undefined, inst: { _zod: { def: { error } } } };
  return issues.flatMap<RawIssue>((issue) => (issue === first ? [together] : strays.has(issue) ? [] : [issue]));
}

/** What was explained. `originals` are the issues of the input, which differ from `own` after a repair. */
interface Refusal {
  readonly explanation: Explanation;
  readonly own: RawIssue[];
  readonly originals: readonly RawIssue[];
}

/** One issue for each problem. Unless `isOutermost`, another schema may be the one to read them. */
export function zod4Issues(
  { explanation, own, originals }: Refusal,
  options: ExplainedOptions,
  isOutermost: boolean,
): RawIssue[] {
  const { complaints, report } = complaintsOf(explanation, options);
  const refinementOf = refinementFinder(own, branchIssues);
  // Checks further out run after such issues, and must not meet a value of the wrong type.
  const goesOn = own.every((issue) => issue.continue === true) || undefined;
  const apart = complaints.map((complaint): RawIssue => {
    const { problem, path, message } = complaint;
    const fields = refinementOf(complaint) ?? asIssue(problem);
    const isKey = problem.target === "key" && problem.kind !== "unknown-key";
    const coded = isKey
      ? { code: "invalid_key", origin: "record", issues: [{ ...fields, path: [], message }] }
      : fields;
    return { ...coded, path: [...path], message, input: problem.value, continue: goesOn, inst: { _zod: { def: {} } } };
  });
  if (!isOutermost && own.every(isAboutOwnKey) && !apart.every(isAboutOwnKey)) return own;
  const issues = isOutermost ? apart : withKeysTogether(apart);
  standIn(issues, { originals, explanation, report });
  return issues;
}
