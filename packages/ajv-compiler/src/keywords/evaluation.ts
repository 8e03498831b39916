import {
  compilePattern,
  EVALUATES_MATCHES,
  isSchemaObject,
  listAt,
  mapAt,
  type SchemaObject,
} from "@expounder/json-schema";
import { cached, isObject, textMemo } from "@expounder/values";
import type { Ajv, ValidateFunction } from "ajv";
import { ANNEX, type Linked } from "../link/linked.js";

export type Step = string | number;

/**
 * Works out which keys and items a schema leaves unevaluated. Ajv's own account loses some and invents
 * others. This one follows the schemas that apply in place, and asks Ajv which of the conditional ones hold.
 */
export class Evaluation {
  readonly #linked: Linked;
  readonly #probes = new Map<unknown, ValidateFunction | undefined>();
  readonly #pattern = textMemo(compilePattern);
  /** Answers last for one outermost question. Without them, a recursive union doubles the work at each level. */
  #answers: Map<unknown, Map<unknown, boolean>> | undefined;

  constructor(linked: Linked) {
    this.#linked = linked;
  }

  /** Notes each schema that `left` may ask about. */
  prepare(top: SchemaObject): void {
    const note = (schema: unknown): void =>
      void (isSchemaObject(schema) && cached(this.#probes, schema, () => undefined));
    for (const schema of this.#inPlace(top, undefined, note)) note(schema.contains);
  }

  /** Compiles them up front, since some platforms forbid compiling later. That may note more. */
  compile(ajv: Ajv, address: string): void {
    for (const [schema, compiled] of this.#probes) {
      if (compiled) continue;
      const index = this.#linked.annex.push({ allOf: [schema] }) - 1;
      this.#probes.set(schema, ajv.getSchema(`${address}#/${ANNEX}/${index}`) as ValidateFunction);
    }
  }

  left(top: SchemaObject, data: object): Step[] {
    const outer = this.#answers;
    this.#answers ??= new Map();
    try {
      let left: Step[] = Array.isArray(data) ? [...data.keys()] : Object.keys(data);
      for (const schema of this.#inPlace(top, data)) {
        const rest = Array.isArray(data) ? schema.unevaluatedItems : schema.unevaluatedProperties;
        if (schema !== top && rest !== undefined) return [];
        left = left.filter(
          (step) =>
            !(Array.isArray(data) ? this.#hasItem(schema, data, Number(step)) : this.#hasKey(schema, String(step))),
        );
        if (left.length === 0) break;
      }
      return left;
    } finally {
      this.#answers = outer;
    }
  }

  #hasKey(schema: SchemaObject, key: string): boolean {
    if (schema.additionalProperties !== undefined || Object.hasOwn(mapAt(schema, "properties") ?? {}, key)) return true;
    return Object.keys(mapAt(schema, "patternProperties") ?? {}).some((source) => this.#pattern(source).test(key));
  }

  #hasItem(schema: SchemaObject, data: readonly unknown[], index: number): boolean {
    const rest = Array.isArray(schema.items) ? schema.additionalItems : schema.items;
    if (rest !== undefined || index < (listAt(schema, "prefixItems") ?? listAt(schema, "items") ?? []).length)
      return true;
    if (schema.contains === undefined || !schema[EVALUATES_MATCHES]) return false;
    return this.#holds(schema.contains, data[index], { parentData: data, parentDataProperty: index });
  }

  #holds(schema: unknown, data: unknown, context?: object): boolean {
    if (typeof schema === "boolean") return schema;
    const ask = (): boolean => (this.#probes.get(schema) as ValidateFunction)(data, context as never);
    return isObject(data)
      ? cached(
          cached(this.#answers ?? new Map(), schema, () => new Map()),
          data,
          ask,
        )
      : ask();
  }

  /** A schema and those that apply with it. With no `data`, all that may, and `note` is given each condition. */
  *#inPlace(top: SchemaObject, data: object | undefined, note?: (schema: unknown) => void): Generator<SchemaObject> {
    const holds = (schema: unknown): boolean => (data ? this.#holds(schema, data) : note?.(schema) === undefined);
    const found = new Set<unknown>([top]);
    for (const schema of found) {
      if (!isSchemaObject(schema)) continue;
      yield schema;
      const dependents = Object.entries({ ...mapAt(schema, "dependencies") }).concat(
        Object.entries({ ...mapAt(schema, "dependentSchemas") }),
      );
      const isMet = schema.if !== undefined && holds(schema.if);
      const parts = [
        this.#linked.targets.get(schema.$ref as string),
        ...(listAt(schema, "allOf") ?? []),
        ...[...(listAt(schema, "anyOf") ?? []), ...(listAt(schema, "oneOf") ?? [])].filter(holds),
        ...(isMet ? [schema.if, schema.then] : []),
        ...(schema.if !== undefined && (!isMet || !data) ? [schema.else] : []),
        ...dependents
          .filter(([key]) => !data || (!Array.isArray(data) && Object.hasOwn(data, key)))
          .map(([, part]) => part),
      ];
      for (const part of parts) found.add(part);
    }
  }
}
