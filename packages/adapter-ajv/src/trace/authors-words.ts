import { listAt, mapAt, type SchemaObject } from "@expounder/json-schema";

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";

/** What a schema's author says of its pattern: a message that replaces ours, or else a description and examples. */
export function authorsWords(schema: SchemaObject): { custom?: string; description?: string; examples?: string[] } {
  const { patternErrorMessage, errorMessage, description } = schema;
  const custom = [patternErrorMessage, errorMessage, mapAt(schema, "errorMessage")?.pattern].find(isText);
  const examples = listAt(schema, "examples")?.filter(isText);
  return custom ? { custom } : { ...(isText(description) && { description }), ...(examples?.[0] && { examples }) };
}
