/** zod's functions, and the libraries built on them, call `_zod.run` and never a schema's methods. So that is replaced. */
import { finisherOf, isSurelyAsync, zod4Rejection, zodAdapter } from "@expounder/adapter-zod";
import { explanationOf, thrownBy } from "@expounder/runtime";
import type { ExplainedOptions } from "./options.js";
import { after, type Eventually, settle, type Trial } from "./settle.js";
import { override, withReport } from "./with-report.js";
import { type RawIssue, zod4Issues } from "./zod4-issues.js";

interface Payload {
  value: unknown;
  issues: RawIssue[];
}

interface Context {
  readonly async?: boolean;
  readonly direction?: string;
  readonly abortEarly?: boolean;
  /** Set by our own calls. */
  readonly willExplain?: boolean;
  readonly error?: (issue: object) => unknown;
}

type Run = (payload: Payload, context: Context) => Eventually<Payload>;

interface Schema {
  readonly _zod: { readonly def: object; readonly constr: new (def: object) => Schema; parent?: Schema; run: Run };
  readonly "~standard": { validate(value: unknown): unknown };
  safeParse(value: unknown, context?: Context): { error: Error };
  meta?(...given: unknown[]): unknown;
  toJSONSchema?(params?: unknown): unknown;
}

/** Takes what the schema's own run made of a value, and puts our issues, or the repaired output, in it. */
type Judge = (value: unknown, result: Eventually<Payload>, context: Context) => Eventually<Payload>;

function judgeOf(schema: Schema, options: ExplainedOptions, isOutermost: boolean): Judge {
  const zod = schema._zod;

  function refuse(value: unknown, result: Payload, context: Context): Eventually<Payload> {
    // Encoding takes the schema's output, of which shapes say nothing. `z.validate` reads no issues.
    const wantsNoIssues = context.abortEarly || context.willExplain;
    if (context.direction === "backward" || (wantsNoIssues && !options.repair)) return result;
    const trial = (given: unknown, result: Payload): Trial<Payload> => {
      if (result.issues.length === 0) return { result };
      // An asynchronous refinement is often a query, so it is never run a second time.
      const rejection = zod4Rejection(schema, result.issues, context.async === false, context.error);
      return { result, explanation: explanationOf(zodAdapter, schema, given, rejection) };
    };
    const attempt = (mended: unknown): Eventually<Trial<Payload>> =>
      after(zod.run({ value: mended, issues: [] }, context), (next) => trial(mended, next));
    return after(settle(value, trial(value, result), attempt, options), ({ result: last, explanation }) => {
      const issues = explanation
        ? zod4Issues({ explanation, own: last.issues, originals: result.issues }, options, isOutermost)
        : [];
      // Some of zod's wrappers go on with the payload that they passed in, so that one is changed.
      return Object.assign(result, { aborted: false }, last, { issues });
    });
  }

  return (value, result, given) => {
    // A run that was free to wait has now shown whether it does.
    const context = given.async === undefined ? { ...given, async: result instanceof Promise } : given;
    return after(result, (done) => (done.issues.length === 0 ? done : refuse(value, done, context)));
  };
}

function explainingRun({ _zod: zod }: Schema, judge: Judge): Run {
  // A valid value's way makes no closure: that alone would cost a small schema a tenth more.
  return (payload, context) => {
    const { value } = payload;
    // A pipe may pass on issues of its first half, which are not this schema's to explain.
    if (payload.issues.length > 0) return zod.run(payload, context);
    const result = zod.run(payload, context);
    return (result as Payload).issues?.length === 0 ? result : judge(value, result, context);
  };
}

/**
 * zod's own `validate` tries a synchronous run first, and then starts again. Without `async` a run
 * waits only where it has to, but is slower, so that lasts until a valid value has shown no need for it.
 */
function standardValidate(schema: Schema, judge: Judge): (value: unknown) => unknown {
  const [zod, run] = [schema._zod, explainingRun(schema, judge)];
  const finish = (done: Payload): unknown =>
    done.issues.length === 0 ? { value: done.value } : (finisherOf(schema) as Schema)["~standard"].validate(done);
  let isQuick = false;
  let mayWait: boolean | undefined;

  async function startAgain(value: unknown, error: unknown): Promise<unknown> {
    if (!/^Encountered Promise/.test((error as Error | undefined)?.message ?? "")) throw error;
    [isQuick, mayWait] = [false, true];
    return finish(await run({ value, issues: [] }, { async: true }));
  }

  function learnFrom(result: Eventually<Payload>): unknown {
    if (result instanceof Promise) [isQuick, mayWait] = [false, true];
    else if (result.issues.length === 0) {
      mayWait ??= isSurelyAsync(schema);
      isQuick = !mayWait;
    }
    return after(result, finish);
  }

  return (value) => {
    try {
      const context = isQuick ? { async: false } : {};
      const result = zod.run({ value, issues: [] }, context) as Payload;
      return isQuick && result.issues?.length === 0
        ? { value: result.value }
        : learnFrom(judge(value, result, context));
    } catch (error) {
      return startAgain(value, error);
    }
  };
}

export function explainedZod4(given: object, options: ExplainedOptions): object {
  const schema = given as Schema;
  const copy = new schema._zod.constr(schema._zod.def);
  const judge = judgeOf(schema, options, true);
  const run = explainingRun(schema, judge);
  copy._zod.parent = schema;
  copy._zod.run = explainingRun(schema, judgeOf(schema, options, false));

  /** Given a promise, zod throws its own error about a synchronous call. */
  const errorOf = (result: Eventually<Payload>, params: Context | undefined): Error =>
    withReport((finisherOf(schema) as Schema).safeParse(result, params).error);
  const runSync = (value: unknown, params: Context | undefined): Payload =>
    run({ value, issues: [] }, params ? { ...params, async: false } : { async: false }) as Payload;
  const runAsync = (value: unknown, params: Context | undefined): Eventually<Payload> =>
    run({ value, issues: [] }, params ? { ...params, async: true } : { async: true });
  const resultOf = (done: Payload, params: Context | undefined): object =>
    done.issues?.length === 0 ? { success: true, data: done.value } : { success: false, error: errorOf(done, params) };

  function parse(value: unknown, params?: Context): unknown {
    const done = runSync(value, params);
    if (done.issues?.length === 0) return done.value;
    throw thrownBy(parse, errorOf(done, params));
  }
  async function parseAsync(value: unknown, params?: Context): Promise<unknown> {
    const result = runAsync(value, params);
    const done = result instanceof Promise ? await result : result;
    if (done.issues.length === 0) return done.value;
    throw thrownBy(parseAsync, errorOf(done, params));
  }
  async function safeParseAsync(value: unknown, params?: Context): Promise<object> {
    const result = runAsync(value, params);
    return resultOf(result instanceof Promise ? await result : result, params);
  }

  const { meta } = copy;
  override(copy, {
    parse,
    parseAsync,
    safeParse: (value: unknown, params?: Context) => resultOf(runSync(value, params), params),
    safeParseAsync,
    spa: safeParseAsync,
    // A copy inherits all metadata but its `id`.
    meta: (...added: unknown[]) => (added.length === 0 ? schema.meta?.() : meta?.apply(copy, added)),
    toJSONSchema: (params?: unknown) => schema.toJSONSchema?.(params),
    "~standard": { ...schema["~standard"], validate: standardValidate(schema, judge) },
  });
  return copy;
}
