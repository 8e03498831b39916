/** Every way into a schema of zod 3, from its methods or from a schema around it, leads through `_parse`. */
import { asIssue, type Inputs, noting, zod3Rejection, zodAdapter } from "@expounder/adapter-zod";
import { type Explanation, type Problem, standIn } from "@expounder/model";
import { explanationOf, thrownBy } from "@expounder/runtime";
import { type Path, pushAll, typeNameOf } from "@expounder/values";
import { complaintsOf } from "./complaints.js";
import type { ExplainedOptions } from "./options.js";
import { type OwnIssue, refinementFinder } from "./own-issue.js";
import { after, type Eventually, settle, type Trial } from "./settle.js";
import { override, withReport } from "./with-report.js";

type ErrorMap = ReturnType<typeof noting>;
type Parsed = { readonly status: "valid" | "dirty" | "aborted" };
type Result = { success: boolean; data?: unknown; error: Error };

interface Input {
  readonly data: unknown;
  readonly path: Path;
  readonly parent: { readonly common: { issues: OwnIssue[]; async: boolean; contextualErrorMap?: ErrorMap } };
}

interface Schema {
  readonly _def: object;
  _parse(input: Input): Eventually<Parsed>;
  safeParse(value: unknown, params?: object): Result;
  safeParseAsync(value: unknown, params?: object): Promise<Result>;
}

/** What one run left behind. */
interface Outcome {
  readonly parsed: Parsed;
  readonly issues: OwnIssue[];
}

/** zod 3 has other names for some of zod 4's codes and fields. */
function asOldIssue(problem: Problem): OwnIssue {
  const { code, origin, values, format, divisor, prefix, suffix, includes, ...rest } = asIssue(problem);
  const received = typeNameOf(problem.value);
  if (code === "invalid_type" || (code === "invalid_value" && problem.value === undefined))
    return {
      code: "invalid_type",
      expected: rest.expected === "int" ? "integer" : (rest.expected ?? "unknown"),
      received,
    };
  if (code === "invalid_value") return { code: "invalid_enum_value", options: values, received };
  if (code === "not_multiple_of") return { code, multipleOf: divisor };
  // With no errors of branches under it, `format()` would lose a union's message.
  if (code === "invalid_union") return { code: "custom" };
  if (code !== "invalid_format") return { code, ...rest, ...(origin !== undefined && { type: origin }) };
  const affix = prefix ? { startsWith: prefix } : suffix ? { endsWith: suffix } : includes && { includes };
  return { code: "invalid_string", validation: affix ?? format };
}

function zod3Issues(explanation: Explanation, own: OwnIssue[], above: Path, options: ExplainedOptions) {
  const { complaints, report } = complaintsOf(explanation, options);
  const below = (issue: OwnIssue): OwnIssue => ({ ...issue, path: issue.path?.slice(above.length) });
  const refinementOf = refinementFinder(own.map(below), ({ unionErrors = [] }) =>
    (unionErrors as { issues: OwnIssue[] }[]).flatMap(({ issues }) => issues.map(below)),
  );
  const issues = complaints.map((complaint) => ({
    ...(refinementOf(complaint) ?? asOldIssue(complaint.problem)),
    path: [...above, ...complaint.path],
    message: complaint.message,
  }));
  return { issues, report };
}

/** What each check saw. It is keyed by the issues themselves, so all runs can share it. */
const inputs: Inputs = new WeakMap();
const noteInputs = /* @__PURE__ */ noting(inputs);

function explainingParse(schema: Schema, options: ExplainedOptions): Schema["_parse"] {
  /** The issues go to a list of their own, since others may be adding to the shared one while this waits. */
  function run(data: unknown, { path, parent: { common } }: Input, issues: OwnIssue[]): Eventually<Parsed> {
    const contextualErrorMap = common.contextualErrorMap ? noting(inputs, common.contextualErrorMap) : noteInputs;
    return schema._parse({ data, path, parent: { common: { issues, async: common.async, contextualErrorMap } } });
  }

  function refuse(input: Input, first: Outcome): Eventually<Parsed> {
    const { data, path } = input;
    const { common } = input.parent;
    const trial = (value: unknown, result: Outcome): Trial<Outcome> => {
      if (result.issues.length === 0) return { result };
      const rejection = zod3Rejection(schema, result.issues, !common.async, inputs, path.length);
      return { result, explanation: explanationOf(zodAdapter, schema, value, rejection) };
    };
    const attempt = (mended: unknown): Eventually<Trial<Outcome>> => {
      const issues: OwnIssue[] = [];
      return after(run(mended, input, issues), (parsed) => trial(mended, { parsed, issues }));
    };
    return after(settle(data, trial(data, first), attempt, options), ({ result, explanation }) => {
      if (!explanation) return result.parsed;
      const { issues, report } = zod3Issues(explanation, result.issues, path, options);
      standIn(issues, { originals: first.issues, explanation, report });
      pushAll(common.issues, issues);
      return result.parsed;
    });
  }

  const judge = (input: Input, result: Eventually<Parsed>, issues: OwnIssue[]): Eventually<Parsed> =>
    after(result, (parsed) => (issues.length === 0 ? parsed : refuse(input, { parsed, issues })));

  return (input) => {
    const issues: OwnIssue[] = [];
    const result = run(input.data, input, issues);
    return issues.length === 0 && !input.parent.common.async ? result : judge(input, result, issues);
  };
}

export function explainedZod3(given: object, options: ExplainedOptions): object {
  const schema = given as Schema;
  const copy = new (schema.constructor as new (def: object) => Schema)(schema._def);
  const { safeParse: run, safeParseAsync: runAsync } = copy;
  const reported = (result: Result): Result =>
    result.success ? result : { success: false, error: withReport(result.error) };
  const safeParseAsync = (value: unknown, params?: object): Promise<Result> => runAsync(value, params).then(reported);
  function parse(value: unknown, params?: object): unknown {
    const result = run(value, params);
    if (result.success) return result.data;
    throw thrownBy(parse, withReport(result.error));
  }
  async function parseAsync(value: unknown, params?: object): Promise<unknown> {
    const result = await runAsync(value, params);
    if (result.success) return result.data;
    throw thrownBy(parseAsync, withReport(result.error));
  }
  override(copy, {
    _parse: explainingParse(schema, options),
    parse,
    parseAsync,
    safeParse: (value: unknown, params?: object) => reported(run(value, params)),
    safeParseAsync,
    spa: safeParseAsync,
  });
  return copy;
}
