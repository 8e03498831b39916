import { amend, type Shape } from "@expounder/model";
import type { Schema } from "@expounder/runtime";
import { isRecord, literal, sameData } from "@expounder/values";
import { type Body, bodyOf, shapeFor } from "../contract/parts.js";
import type { Route } from "../contract/route.js";
import type { Finding } from "../reply/finding.js";
import { bodyNotice, type HeaderFields, headerNotice, headerOf } from "../request/body.js";
import { run } from "../request/check-request.js";
import { fieldsFor } from "../request/fields.js";
import { syntaxFault } from "../request/json.js";
import { entryFor, isJson, mediaTypeOf } from "../request/media-type.js";
import { dateFrom, wantsDate } from "../request/scalars.js";
import { narrowed, type Wanted, wantedAt, wantedBy } from "../request/wanted.js";
import { outputSchema, promisedSchema } from "./output-schema.js";

/** A response as it is about to be sent. */
export interface Outgoing {
  readonly status: number;
  readonly headers: HeaderFields;
  /** The body as text, or `undefined` for one that cannot be held back, such as a stream. */
  text(): Promise<string | undefined>;
}

/** Where a response departs from its contract. Frameworks send redirects and errors too, so those may be undeclared. */
export async function checkResponse({ responses = {} }: Route, response: Outgoing): Promise<Finding[]> {
  const { status, headers } = response;
  const range = `${Math.floor(status / 100)}XX`;
  const keys = range === "3XX" ? [status, range] : [status, range, "default"];
  const declared = keys.find((key) => responses[key] !== undefined);
  if (declared === undefined) {
    const known = Object.keys(responses);
    const isStray = status < 300 && known.some((key) => key.startsWith("2"));
    return isStray ? [bodyNotice(400, (messages) => messages.undeclaredStatus(status, known))] : [];
  }
  const body = bodyOf(responses[declared] ?? null);
  const findings: Finding[] = [];
  if (body.headers) {
    const entries = Object.keys(headers).map((name) => [name, headerOf(headers, name)] as const);
    await run(body.headers, fieldsFor(body.headers, [], entries, "header"), "header", findings);
  }
  return status === 304 ? findings : [...findings, ...(await checkBody(body, response))];
}

async function checkBody({ content }: Body, response: Outgoing): Promise<Finding[]> {
  const type = mediaTypeOf(headerOf(response.headers, "content-type"));
  if (content.size === 0) {
    const hasData = isJson(type) && response.status !== 204 && (await response.text());
    return hasData ? [bodyNotice(400, (messages) => messages.size({ bound: "max", limit: 0, unit: "bytes" }))] : [];
  }
  const schema = entryFor(content, type) ?? (isJson(type) ? content.get("application/json") : undefined);
  if (!schema) {
    const values = [...content.keys()].map((each) => literal(each));
    return [headerNotice("content-type", (messages) => messages.oneOf({ values, more: 0, types: [] }))];
  }
  const isText =
    type.startsWith("text/") && type !== "text/event-stream" && wantedBy(shapeFor(schema)).types.has("string");
  const text = isJson(type) || isText ? await response.text() : undefined;
  if (text === undefined) return [];
  let value: unknown = text;
  try {
    if (isJson(type)) value = text === "" ? undefined : JSON.parse(text);
  } catch {
    return [bodyNotice(400, syntaxFault(text).say)];
  }
  return checkValue(schema, value);
}

async function checkValue(declared: Schema, value: unknown): Promise<Finding[]> {
  let schema = await outputSchema(declared);
  const findings: Finding[] = [];
  const dated = withDates(value, wantedBy(shapeFor(schema)));
  const output = await run(schema, dated, "body", findings);
  // A default or a coercion has mended our copy, but the client gets what the handler wrote.
  if (findings.length === 0 && schema === declared && value !== undefined && !sameData(output, dated)) {
    schema = await promisedSchema(declared);
    await run(schema, value, "body", findings);
  }
  // The declared schema may mark secrets that its JSON Schema does not.
  const shape: Shape = { allOf: [() => shapeFor(schema)], sometimes: [() => shapeFor(declared)] };
  return findings.map((finding) =>
    finding.kind === "explained" && schema !== declared
      ? { ...finding, explanation: amend(finding.explanation, { shape }) }
      : finding,
  );
}

/** The handler's dates have become strings on the way. */
function withDates(value: unknown, wanted: Wanted): unknown {
  if (wanted.parts.length === 0) return value;
  if (typeof value === "string") return (wantsDate(wanted) && !wanted.types.has("string") && dateFrom(value)) || value;
  if (Array.isArray(value)) return value.map((item, index) => withDates(item, wantedAt(wanted, index)));
  if (!isRecord(value)) return value;
  const meant = narrowed(wanted, value);
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withDates(field, wantedAt(meant, key))]));
}
