import type { Shape } from "@expounder/model";
import type { Schema } from "@expounder/runtime";
import { literal, type Path } from "@expounder/values";
import { type Body, shapeFor } from "../contract/parts.js";
import type { Messages } from "../messages.js";
import type { Notice } from "../reply/finding.js";
import { coerce, type Entries, gather } from "./coerce.js";
import { hazardIn, parseJson } from "./json.js";
import { charsetOf, entryFor, isForm, isJson, MULTIPART, mediaTypeOf } from "./media-type.js";
import { wantedAt, wantedBy, wantsBinaryText, wantsList } from "./wanted.js";

type Bytes = Uint8Array<ArrayBuffer>;

export type HeaderFields = Readonly<Record<string, string | string[] | undefined>>;

/** A body as a framework has it: still to be read, or already through a parser of the application's. */
export type BodySource =
  | { readonly kind: "unread"; readonly limit: number; read(): Promise<Bytes | undefined> }
  | { readonly kind: "parsed"; readonly value: unknown };

/** A body that is ready for its schema, or the reason why it is not. */
export type Reading = { readonly kind: "read"; readonly schema: Schema; readonly value: unknown } | Notice;

export function bodyNotice(status: Notice["status"], say: (messages: Messages) => string, path: Path = []): Notice {
  return { kind: "notice", status, in: "body", path, say };
}

export function headerNotice(name: string, say: (messages: Messages) => string): Notice {
  return { kind: "notice", status: 415, in: "header", path: [name], say };
}

export function headerOf(headers: HeaderFields, name: string): string | undefined {
  return headers[name]?.toString();
}

/** Picks the schema by content type, and reads the body as that type. An empty body is `undefined`. */
export async function readBody({ content }: Body, headers: HeaderFields, source: BodySource): Promise<Reading> {
  const contentType = headerOf(headers, "content-type");
  const type = mediaTypeOf(contentType);
  const length = Number(headerOf(headers, "content-length") ?? Number.NaN);
  const schema = entryFor(content, type);
  const absent: Reading = { kind: "read", schema: schema ?? ([...content.values()][0] as Schema), value: undefined };
  const undeclared = headerNotice("content-type", (messages) =>
    messages.oneOf({ values: [...content.keys()].map((each) => literal(each)), more: 0, types: [] }),
  );

  if (source.kind === "parsed") {
    const isEmpty = source.value === undefined || (length === 0 && !(schema && isForm(type)));
    if (isEmpty) return absent;
    if (!schema) return undeclared;
    const { value } = source;
    return value instanceof Uint8Array ? decode(value as Bytes, schema, contentType) : adopt(value, schema, type);
  }
  if (!schema && length > 0) return undeclared;
  if ((headerOf(headers, "content-encoding") ?? "identity").toLowerCase() !== "identity") {
    return headerNotice("content-encoding", (messages) => messages.compressedBody);
  }
  const bytes = length > source.limit ? undefined : await source.read();
  if (!bytes) return schema ? tooLarge(source.limit) : undeclared;
  if (bytes.length === 0) return schema && isForm(type) ? { ...absent, value: {} } : absent;
  return schema ? decode(bytes, schema, contentType) : undeclared;
}

export function tooLarge(limit: number): Notice {
  return bodyNotice(413, (messages) => messages.size({ bound: "max", limit, unit: "bytes" }));
}

async function adopt(value: unknown, schema: Schema, type: string): Promise<Reading> {
  if (value instanceof FormData) return readForm(value, schema);
  const hazard = isJson(type) ? hazardIn(value) : undefined;
  if (hazard) return bodyNotice(400, hazard.say, hazard.path);
  return { kind: "read", schema, value: isForm(type) ? coerce(value, shapeFor(schema), "form") : value };
}

async function decode(bytes: Bytes, schema: Schema, contentType = ""): Promise<Reading> {
  const type = mediaTypeOf(contentType);
  const read = (value: unknown): Reading => ({ kind: "read", schema, value });
  if (type === MULTIPART) {
    const form = await new Response(bytes, { headers: { "content-type": contentType } }).formData().catch(() => null);
    const hasBoundary = /;\s*boundary=/i.test(contentType);
    return form ? readForm(form, schema) : bodyNotice(400, (messages) => messages.malformedMultipart(hasBoundary));
  }
  if (!isJson(type) && !isForm(type)) {
    const wanted = wantedBy(shapeFor(schema));
    if (wantsBinaryText(wanted)) return read(binaryText(bytes));
    if (wanted.types.has("Buffer")) return read(Buffer.from(bytes));
    if (wanted.types.has("Uint8Array")) return read(bytes);
    const isText = wanted.types.has("string") || (type.startsWith("text/") && wanted.types.size === 0);
    if (!isText && wanted.constants.length === 0) return read(new File([bytes], "body", { type }));
  }

  let text: string;
  try {
    text = new TextDecoder(charsetOf(contentType), { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof RangeError) return headerNotice("content-type", (messages) => messages.unknownCharset);
    return bodyNotice(400, (messages) => messages.malformedText);
  }
  if (isForm(type)) return readForm(new URLSearchParams(text), schema);
  if (!isJson(type)) return read(text);
  const json = parseJson(text);
  return "value" in json ? read(json.value) : bodyNotice(400, json.say, json.path);
}

async function readForm(form: Entries, schema: Schema): Promise<Reading> {
  const shape = shapeFor(schema);
  const entries: [string, unknown][] = [];
  for (const [key, value] of form) {
    if (!(value instanceof File)) entries.push([key, value]);
    // A file input that was left empty is sent as a file with no name and no bytes.
    else if (value.name !== "" || value.size > 0) entries.push([key, await fileFor(value, shape, key)]);
  }
  const fields = gather(entries, shape);
  return { kind: "read", schema, value: coerce(fields, shape, "form") };
}

async function fileFor(file: File, shape: Shape, key: string): Promise<unknown> {
  const field = wantedAt(wantedBy(shape), key.replace(/\[\]$/, ""));
  const wanted = wantsList(field) ? wantedAt(field, 0) : field;
  if (wantsBinaryText(wanted)) return binaryText(new Uint8Array(await file.arrayBuffer()));
  // A part that holds a JSON object is sent as a blob by most clients.
  return wanted.types.has("object") && isJson(mediaTypeOf(file.type)) ? file.text() : file;
}

/** One character a byte, so that a length limit counts bytes. `TextDecoder`'s latin1 would change some. */
function binaryText(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += 8192)
    text += String.fromCharCode(...bytes.subarray(start, start + 8192));
  return text;
}
