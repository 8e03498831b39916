import { listAt, mapAt, type SchemaObject } from "@expounder/json-schema";

function mapped(
  members: SchemaObject | undefined,
  convert: (jtd: SchemaObject, key: string) => SchemaObject = fromJtd,
): SchemaObject {
  return Object.fromEntries(
    Object.entries(members ?? {}).map(([key, each]) => [key, convert(each as SchemaObject, key)]),
  );
}

function formOf(jtd: SchemaObject): SchemaObject {
  const { type, ref, elements, values, discriminator, enum: members } = jtd;
  const [, unsigned, bits] = String(type).match(/^(u?)int(\d+)/) ?? [];
  const minimum = unsigned ? 0 : -(2 ** (Number(bits) - 1));
  if (bits) return { type: "integer", minimum, maximum: minimum + 2 ** Number(bits) - 1 };
  if (type === "timestamp") return { type: ["string", "date"], format: "date-time" };
  if (type) return { type: String(type).replace(/float\d+/, "number") };
  if (ref) return { $ref: `#/definitions/${ref}` };
  if (members) return { enum: members };
  if (elements) return { type: "array", items: fromJtd(elements as SchemaObject) };
  if (values) return { type: "object", additionalProperties: fromJtd(values as SchemaObject) };
  if (discriminator) {
    const tagged = (branch: SchemaObject, tag: string): SchemaObject =>
      fromJtd({ ...branch, properties: { [String(discriminator)]: { enum: [tag] }, ...mapAt(branch, "properties") } });
    return { anyOf: Object.values(mapped(mapAt(jtd, "mapping"), tagged)) };
  }
  const [needed, optional] = [mapAt(jtd, "properties"), mapAt(jtd, "optionalProperties")];
  if (!needed && !optional)
    return { anyOf: listAt(mapAt(jtd, "metadata") ?? {}, "union")?.map((each) => fromJtd(each as SchemaObject)) };
  return {
    type: "object",
    properties: mapped({ ...needed, ...optional }),
    required: Object.keys(needed ?? {}),
    additionalProperties: jtd.additionalProperties === true,
  };
}

/** A JSON Type Definition as the JSON Schema that means the same. */
export function fromJtd(jtd: SchemaObject): SchemaObject {
  const form = formOf(jtd);
  return {
    ...(jtd.nullable ? { anyOf: [form, { type: "null" }] } : form),
    definitions: mapped(mapAt(jtd, "definitions")),
  };
}

/** An error as a witness for that JSON Schema. */
export function fromJtdError<Error extends { keyword: string; params: SchemaObject }>(error: Error): Error {
  if (error.params.type === "timestamp") return { ...error, keyword: "format", params: { format: "date-time" } };
  return /^(elements|values|optionalProperties|union)$/.test(error.keyword) ? { ...error, keyword: "type" } : error;
}
