// Rewrites the JSON Schema Test Suite's tests of drafts 7 and 2020-12 for drafts 4, 6 and 2019-09, which keep their
// answers. A group that uses something which the older draft cannot say is left out.
// usage: node other-drafts.mjs <the suite's tests> <folder to write>
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [tests, output] = process.argv.slice(2);
const MAPS = /^(properties|patternProperties|dependencies|dependentSchemas|definitions|\$defs)$/;
const DATA = /^(const|enum|default|examples|required|dependentRequired)$/;

/** A schema with `rewrite` applied to it, and to each schema inside. */
function rewritten(schema, rewrite) {
  if (Array.isArray(schema)) return schema.map((each) => rewritten(each, rewrite));
  if (schema === null || typeof schema !== "object") return schema;
  const each = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v, k)]));
  return rewrite(
    each(schema, (value, keyword) => {
      if (DATA.test(keyword)) return value;
      return MAPS.test(keyword) ? each(value, (member) => rewritten(member, rewrite)) : rewritten(value, rewrite);
    }),
  );
}

function toDraft4({ $id, ...schema }) {
  for (const [bound, flag] of Object.entries({ minimum: "exclusiveMinimum", maximum: "exclusiveMaximum" })) {
    if (flag in schema) [schema[bound], schema[flag]] = [schema[flag], true];
  }
  if ("const" in schema) [schema.enum, schema.const] = [[schema.const], undefined];
  return { id: $id, ...schema };
}

function toDraft2019({ prefixItems, ...schema }) {
  if (prefixItems) [schema.items, schema.additionalItems] = [prefixItems, schema.items];
  return { ...schema, $ref: schema.$ref?.replace("/prefixItems/", "/items/") };
}

const DRAFTS = {
  draft4: {
    from: "draft7",
    // Draft 4 has no booleans for schemas, and no empty lists of keys.
    lacks:
      /"(if|then|else|contains|propertyNames)":|"(?!const|default|unique|additional)[^"]*":\[?(true|false)|,(true|false)\]|^(true|false)$|:\[\]/,
    rewrite: toDraft4,
    address: ["draft-07", "draft-04"],
  },
  draft6: {
    from: "draft7",
    lacks: /"(if|then|else)":/,
    rewrite: (schema) => schema,
    address: ["draft-07", "draft-06"],
  },
  "draft2019-09": {
    from: "draft2020-12",
    lacks: /"\$dynamic|"contains".*"unevaluatedItems"|"unevaluatedItems".*"contains"/,
    rewrite: toDraft2019,
    address: ["draft/2020-12", "draft/2019-09"],
  },
};

for (const [draft, { from, lacks, rewrite, address }] of Object.entries(DRAFTS)) {
  mkdirSync(join(output, draft), { recursive: true });
  for (const file of readdirSync(join(tests, from)).filter((name) => name.endsWith(".json"))) {
    const groups = JSON.parse(readFileSync(join(tests, from, file), "utf8"))
      .filter(({ schema }) => !lacks.test(JSON.stringify(schema)))
      .map((group) => ({ ...group, schema: rewritten(group.schema, rewrite) }));
    writeFileSync(join(output, draft, file), JSON.stringify(groups).replaceAll(...address));
  }
}
