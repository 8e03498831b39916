import type { Adapter, Explanation, Verdict } from "@expounder/model";
import { standIn } from "@expounder/model";
import { explanationOf, OWN_ADAPTER, readerOf } from "@expounder/runtime";
import { complaintsOf } from "./complaints.js";
import { lookAlike } from "./look-alike.js";
import type { ExplainedOptions } from "./options.js";
import { after, type Eventually, settle, type Trial } from "./settle.js";
import { valibotIssue } from "./valibot-issue.js";

interface Result {
  readonly value?: unknown;
  readonly issues?: readonly object[];
}

type Validate = (value: unknown, options?: unknown) => Eventually<Result>;

interface Schema {
  readonly "~standard": { readonly vendor: string; readonly validate: Validate };
  /** Valibot's own functions, and its schemas around this one, call this. */
  "~run"?(dataset: Result, config: unknown): Eventually<Result>;
}

export function explainedStandard(given: object, adapter: Adapter, options: ExplainedOptions): object {
  const schema = given as Schema;
  const standard = schema["~standard"];
  const isValibot = standard.vendor === "valibot" && "~run" in schema;

  const trial = (value: unknown, result: Result): Eventually<Trial<Result>> => {
    if (!result.issues) return { result };
    // The adapter of a schema that brings its own may know more than the issues tell.
    const read = OWN_ADAPTER in schema ? undefined : readerOf(adapter)?.(result.issues, schema);
    const verdict = read ?? adapter.check(schema, value, { async: false, preserve: true });
    return after(verdict, (no) => {
      if (no === "needs-async" || no.valid) return { result, explanation: undefined };
      return { result, explanation: explanationOf(adapter, schema, value, no) };
    });
  };

  const issuesOf = (explanation: Explanation, originals: readonly object[]): object[] => {
    const { complaints, report } = complaintsOf(explanation, options);
    const issues = complaints.map((complaint) => {
      const { message, path, problem } = complaint;
      return isValibot ? valibotIssue(complaint, explanation.value) : { code: problem.kind, message, path: [...path] };
    });
    standIn(issues, { originals, explanation, report });
    return issues;
  };

  const refuse = (value: unknown, first: Result, run: Validate): Eventually<Result> => {
    const attempt = (mended: unknown): Eventually<Trial<Result>> => after(run(mended), (next) => trial(mended, next));
    const settled = after(trial(value, first), (tried) => settle(value, tried, attempt, options));
    return after(settled, ({ result, explanation }) =>
      explanation ? { ...(isValibot && result), issues: issuesOf(explanation, first.issues ?? []) } : result,
    );
  };

  const judge = (value: unknown, result: Eventually<Result>, settings: unknown): Eventually<Result> =>
    after(result, (done) => (done.issues ? refuse(value, done, (next) => standard.validate(next, settings)) : done));

  const validate: Validate = (value, settings) => {
    const result = standard.validate(value, settings);
    return result instanceof Promise || result.issues ? judge(value, result, settings) : result;
  };

  const run = (dataset: Result, config: unknown): Eventually<Result> => {
    const { value, issues } = dataset;
    const again = (next: Result): Eventually<Result> => schema["~run"]?.(next, config) as Eventually<Result>;
    return after(again(dataset), (done) =>
      done.issues && !issues ? refuse(value, done, (next) => again({ value: next })) : done,
    );
  };

  /** Our own calls go to the schema itself, and agree with `validate` on what is repaired. */
  const own: Adapter = {
    name: adapter.name,
    accepts: () => false,
    check(_, value, mode) {
      const verdict = adapter.check(schema, value, mode);
      if (!options.repair || verdict === "needs-async") return verdict;
      const mend = (no: Verdict): Eventually<Verdict> =>
        after(validate(value), (result) => (result.issues ? no : { valid: true, output: result.value }));
      return after(verdict, (first) => (first.valid ? first : mend(first)));
    },
    describe: () => adapter.describe?.(schema) ?? {},
    readError: (error) => readerOf(adapter)?.(error, schema),
  };

  return lookAlike(schema, {
    "~standard": lookAlike(standard, { validate }),
    [OWN_ADAPTER]: own,
    ...(isValibot && { "~run": run }),
  });
}
