import { jsonSchema } from "expounder/ajv";
import { explainSource, formatReports } from "expounder/source";

export const FORMATS = ["pretty", "compact", "json", "github", "gitlab", "sarif", "junit", "markdown"];

export const anything = jsonSchema(true);

export const Config = jsonSchema({
  type: "object",
  additionalProperties: false,
  properties: {
    name: { type: "string" },
    port: { type: "integer" },
    tags: { type: "array", uniqueItems: true, items: { type: "string" } },
    db: { type: "object", required: ["host"], properties: { host: { type: "string" } } },
    rows: { type: "array", items: { required: ["price"], properties: { price: { type: "number" } } } },
    password: { type: "string" },
    motto: { writeOnly: true },
    extra: {},
  },
});

/** One line for each problem. */
export function say(file, text, schema = Config, options = {}) {
  return formatReports(explainSource(schema, text, { file, ...options }), { format: "compact" }).trimEnd();
}

/** The readable report, without its first heading and its footer. */
export function show(file, text, schema = Config, options = {}) {
  const report = formatReports(explainSource(schema, text, { file, ...options }));
  return report.replace(/^.*\n/, "").replace(/\n-{25}\n[\s\S]*$/, "");
}
