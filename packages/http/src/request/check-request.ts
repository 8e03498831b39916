import type { Limits } from "@expounder/model";
import { WARY_LIMITS, weightOf } from "@expounder/model";
import { adapterFor, explanationOf, type Schema, verdictOfAsync } from "@expounder/runtime";
import { isPlain, isRecord } from "@expounder/values";
import { FIELD_PARTS, isPlainPath, type Location, paramNames, schemasOf } from "../contract/parts.js";
import type { Route } from "../contract/route.js";
import type { Finding } from "../reply/finding.js";
import { bodyNotice, type HeaderFields, type Reading } from "./body.js";
import type { Entries } from "./coerce.js";
import { missingDefaults, withDefaults } from "./defaults.js";
import { fieldsFor } from "./fields.js";
import { withoutOverlap } from "./overlap.js";
import { namingRepeats } from "./repeats.js";

const MANY_VALUES = 10_000;

/** A request, whichever framework took it. */
export interface Incoming {
  readonly params: Readonly<Record<string, unknown>>;
  /** The query is read from here, since each framework's own parser has other rules. */
  readonly url: string;
  readonly headers: HeaderFields;
  /** Absent where the route declares no body. */
  readonly body?: Reading;
}

/** The decoded parts. One with no schema is absent, except for the path's parameters. */
export type Decoded = Partial<Record<"params" | "query" | "headers" | "body", unknown>>;

/** Runs a schema. Gives its output, or adds to `findings`. */
export async function run(
  schema: Schema,
  value: unknown,
  location: Location,
  findings: Finding[],
  limits: Limits = WARY_LIMITS,
): Promise<unknown> {
  const adapter = adapterFor(schema);
  const verdict = await verdictOfAsync(adapter, schema, value, false, true);
  if (verdict.valid) return verdict.output;
  if (value === undefined) findings.push(bodyNotice(400, (messages) => messages.required));
  else
    findings.push({
      kind: "explained",
      in: location,
      explanation: explanationOf(adapter, schema, value, verdict, limits),
    });
  return undefined;
}

/** Checks every part, so that one reply names every mistake. */
export async function checkRequest(
  route: Route,
  request: Incoming,
  maxProblems = 0,
): Promise<{ decoded: Decoded; findings: Finding[] }> {
  checkMounting(route, request);
  const limits = { ...WARY_LIMITS, complaints: Math.max(WARY_LIMITS.complaints, maxProblems) };
  const decoded: Decoded = { params: request.params };
  const findings: Finding[] = [];
  for (const [part, location] of FIELD_PARTS) {
    const schemas = schemasOf(route.request?.[part]);
    if (schemas.length === 0) continue;
    const entries = part === "query" ? queryOf(request.url) : Object.entries(request[part]);
    const found: Finding[] = [];
    for (const schema of schemas) {
      const fieldsWith = (added: Entries): unknown => fieldsFor(schema, schemas, [...entries, ...added], location);
      const fields = fieldsWith([]);
      let output = await run(schema, fields, location, found, limits);
      const defaults = found.length === 0 ? missingDefaults(route, location, schema, [fields, output]) : [];
      if (defaults.length > 0) output = await withDefaults(schema, output, defaults, fieldsWith);
      const earlier = decoded[part];
      decoded[part] = isRecord(earlier) && isRecord(output) && isPlain(output) ? { ...earlier, ...output } : output;
    }
    findings.push(...withoutOverlap(found));
  }
  const { body } = request;
  if (body?.kind === "notice") findings.push(body);
  else if (body) decoded.body = await runOnBody(body.schema, body.value, findings, limits);
  return { decoded, findings: namingRepeats(findings) };
}

/** zod runs out of stack on a few hundred thousand mistakes. With a body that large, the fault is the client's. */
async function runOnBody(schema: Schema, value: unknown, findings: Finding[], limits: Limits): Promise<unknown> {
  try {
    return await run(schema, value, "body", findings, limits);
  } catch (error) {
    const isOverflow = error instanceof RangeError && error.cause instanceof Error;
    if (!isOverflow || weightOf(value, MANY_VALUES) < MANY_VALUES) throw error;
    return void findings.push(bodyNotice(400, (messages) => messages.tooMuchToCheck));
  }
}

function queryOf(url: string): URLSearchParams {
  return new URLSearchParams(url.match(/^[^?#]*(\?[^#]*)/)?.[1]);
}

/** This is the server's mistake, and a 400 would send the client looking for its own. */
function checkMounting({ path }: Route, { params }: Incoming): void {
  const missing = isPlainPath(path) ? paramNames(path).find((name) => params[name] === undefined) : undefined;
  if (missing === undefined) return;
  throw new TypeError(
    `The router gave no parameter "${missing}". Mount the handler at route.path. An Express router under a prefix needs mergeParams.`,
  );
}
