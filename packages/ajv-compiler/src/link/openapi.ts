import { isSchemaObject, listAt, mapAt, type SchemaObject } from "@expounder/json-schema";
import { exactAt, noteExact } from "@expounder/values";
import type { Copy } from "./dialect.js";

const ANNOTATION = /^(title|description|default|examples|deprecated|deprecationMessage|readOnly|writeOnly|sensitive)$/;

/** `nullable` beside a `$ref` or an `allOf` lets `null` through, where Ajv refuses the schema. Tells if it would. */
export function mendNullable(copy: Copy): boolean {
  const { nullable, type } = copy;
  if (nullable === undefined) return false;
  const types = [type ?? []].flat();
  if (typeof nullable === "boolean" && types.length > 0 && (nullable || !types.includes("null"))) return false;
  delete copy.nullable;
  if (nullable !== true) return true;
  const rest: Copy = {};
  for (const keyword of Object.keys(copy).filter((each) => !ANNOTATION.test(each))) {
    rest[keyword] = copy[keyword];
    noteExact(rest, keyword, exactAt(copy, keyword));
    delete copy[keyword];
  }
  copy.anyOf = [rest, { type: "null" }];
  return true;
}

/**
 * Turns a `discriminator.mapping` into a rule for the tag in each branch. `written` is the schema that
 * `copy` was made from, and `find` gives the schema that one of its references leads to. Tells if it has one.
 */
export function mendMapping(copy: Copy, written: SchemaObject, find: (reference: string) => unknown): boolean {
  const { propertyName, mapping } = mapAt(written, "discriminator") ?? {};
  if (typeof propertyName !== "string" || !isSchemaObject(mapping)) return false;
  delete copy.discriminator;
  for (const keyword of ["oneOf", "anyOf"]) {
    const branches = listAt(copy, keyword);
    if (!branches) continue;
    copy[keyword] = branches.map((branch, index) => {
      const reference = (listAt(written, keyword)?.[index] as SchemaObject | undefined)?.$ref;
      if (typeof reference !== "string" || !isSchemaObject(branch)) return branch;
      const [target, name] = [find(reference), reference.replace(/^.*\//, "")];
      // A mapping leads to a schema by a reference, or by its bare name.
      const mapped = Object.keys(mapping).filter(
        (tag) => mapping[tag] === name || find(String(mapping[tag])) === target,
      );
      const own = isSchemaObject(target) ? mapAt(mapAt(target, "properties") ?? {}, propertyName) : undefined;
      if (mapped.length === 0 && (own?.const !== undefined || own?.enum !== undefined)) return branch;
      const properties = { [propertyName]: { enum: mapped.length > 0 ? mapped : [name] } };
      return branch.properties === undefined ? { ...branch, properties } : { allOf: [branch], properties };
    });
  }
  return true;
}
