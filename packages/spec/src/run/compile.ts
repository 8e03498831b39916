import type { Rule } from "@expounder/model";
import { cached, containerKind, isObject } from "@expounder/values";
import type { Count, Field, FormOf, Node, ScalarType } from "../model/node.js";
import { bare, tagsFirst, traitsOf } from "../model/structure.js";
import { isDistinct } from "./containers.js";
import { keepsKeyRules } from "./key-rules.js";
import { codePoints, keepsRule, regExpOf, TYPE_TESTS } from "./scalar-tests.js";
import { sharedTag } from "./shared-tag.js";
import { satisfies } from "./user-code.js";

type Check = (value: unknown) => boolean;
type Interpreter = (node: Node, value: unknown) => boolean;

let mayGenerate: boolean | undefined;

function canGenerateCode(): boolean {
  try {
    mayGenerate ??= new Function("return true")() as boolean;
  } catch {
    mayGenerate = false;
  }
  return mayGenerate;
}

/** A spec's verdict as generated code, or `undefined` where `eval` is forbidden. */
export function compile(top: Node, interpreter: Interpreter): Check | undefined {
  if (!canGenerateCode()) return undefined;
  const writer = new Writer(interpreter);
  const entry = writer.functionFor(top);
  const constants = writer.constants.map((_, index) => `const c${index} = constants[${index}];`);
  const source = ['"use strict";', ...constants, ...writer.functions, `return ${entry};`].join("\n");
  return new Function("constants", source)(writer.constants) as Check;
}

const IS_RECORD = 'typeof v === "object" && v !== null && !Array.isArray(v)';
const LONGEST_CHAIN = 8;

const need = (condition: string): string => `if (!(${condition})) return false;`;

function countTest({ min, max }: Count, size: string): string {
  return `${size} >= ${Number(min)} && ${size} <= ${Number(max)}`;
}

/** Strings enter the code only through `JSON.stringify`, and all else that a user gave as a constant. */
class Writer {
  readonly constants: unknown[] = [];
  readonly functions: string[] = [];
  readonly #names = new Map<Node, string>();
  readonly #interpreter: Interpreter;

  constructor(interpreter: Interpreter) {
    this.#interpreter = interpreter;
  }

  functionFor(node: Node): string {
    const known = this.#names.get(node);
    if (known) return known;
    const name = cached(this.#names, node, () => `f${this.#names.size}`);
    this.functions.push(`function ${name}(v) {\n${this.#body(node).join("\n")}\nreturn true;\n}`);
    return name;
  }

  #constant(value: unknown): string {
    if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return JSON.stringify(value);
    return `c${this.constants.push(value) - 1}`;
  }

  #interpreted(node: Node, v: string): string {
    return `${this.#constant(this.#interpreter)}(${this.#constant(node)}, ${v})`;
  }

  /** An expression that tests the variable `v`. */
  #test(node: Node, v: string): string {
    const { form } = node;
    switch (form.op) {
      case "scalar":
        return `(${[this.#type(form.type, v), ...form.rules.map((rule) => this.#rule(rule, v))].join(" && ")})`;
      case "set": {
        const isShort =
          form.values.length <= LONGEST_CHAIN && !form.values.some((value) => isObject(value) || Number.isNaN(value));
        if (!isShort) return `${this.#constant(form.has)}(${v})`;
        return `(${form.values.map((value) => `${v} === ${this.#constant(value)}`).join(" || ") || "false"})`;
      }
      case "pred":
        return `${this.#constant(satisfies)}(${this.#constant(form.check)}, ${v})`;
      case "note":
      case "nested":
        return this.#test(form.node, v);
      case "nilable":
        return `(${v} === null || ${this.#test(form.node, v)})`;
      default:
        return `${this.functionFor(node)}(${v})`;
    }
  }

  #type(type: ScalarType, v: string): string {
    if (type === "any") return "true";
    if (type === "number" || type === "integer") return `Number.${type === "number" ? "isFinite" : "isInteger"}(${v})`;
    return type === "date" || type === "bytes"
      ? `${this.#constant(TYPE_TESTS[type])}(${v})`
      : `typeof ${v} === ${this.#constant(type)}`;
  }

  #rule(rule: Rule, v: string): string {
    if (rule.kind === "range") {
      const operator = `${rule.bound === "min" ? ">" : "<"}${rule.inclusive ? "=" : ""}`;
      return `${isObject(rule.limit) ? `${v}.getTime()` : v} ${operator} ${this.#constant(rule.limit.valueOf())}`;
    }
    if (rule.kind === "size" && rule.bound !== "exact") {
      // A code point is one or two units long, so the length alone nearly always decides.
      const [limit, exact] = [Number(rule.limit), `${this.#constant(codePoints)}(${v})`];
      return rule.bound === "min"
        ? `(${v}.length >= ${2 * limit - 1} || ${exact} >= ${limit})`
        : `(${v}.length <= ${limit} || ${exact} <= ${limit})`;
    }
    const pattern = regExpOf(rule);
    return pattern
      ? `${this.#constant(pattern)}.test(${v})`
      : `${this.#constant(keepsRule)}(${this.#constant(rule)}, ${v})`;
  }

  /** Statements that return `false` for an invalid `v`. */
  #body(node: Node): string[] {
    const { form } = node;
    switch (form.op) {
      case "scalar":
      case "set":
      case "pred":
      case "note":
      case "nested":
      case "nilable":
        return [need(this.#test(node, "v"))];
      case "ref": {
        const target = this.#target(node);
        return [need(target ? this.#test(target, "v") : this.#interpreted(node, "v"))];
      }
      case "or": {
        const branches = form.parts.map(([, branch]) => branch);
        const tagged = sharedTag(branches.map((branch) => this.#target(branch)));
        if (!tagged) return [need(branches.map((branch) => this.#test(branch, "v")).join(" || "))];
        return this.#switch(
          tagged.key,
          tagged.values.flatMap((values, index) => values.map((value) => [value, branches[index] as Node] as const)),
        );
      }
      case "and":
        if (form.nodes.slice(0, -1).some((part) => traitsOf(part).converts)) break;
        return form.nodes.map((part) => need(this.#test(part, "v")));
      case "keys":
        return [
          need(IS_RECORD),
          "let x;",
          ...tagsFirst(form).map(([key, field]) => this.#field(key, field)),
          ...this.#keyRules(form),
        ];
      case "tuple":
        return [
          need(`Array.isArray(v) && v.length === ${form.nodes.length}`),
          ...form.nodes.map((item, index) => `{ const x = v[${index}]; ${need(this.#test(item, "x"))} }`),
        ];
      case "collOf":
        if (form.kind !== "array") break;
        return [
          need(`Array.isArray(v) && ${countTest(form.count, "v.length")}`),
          `for (let i = 0; i < v.length; i++) { const x = v[i]; ${need(this.#test(form.node, "x"))} }`,
          form.distinct ? need(`${this.#constant(isDistinct)}(v)`) : "",
        ];
      case "mapOf":
        if (form.kind !== "object") break;
        return [
          need(`${this.#constant(containerKind)}(v) === "object"`),
          "let size = 0;",
          "for (const k in v) { if (!Object.prototype.hasOwnProperty.call(v, k)) continue; size++; const x = v[k];",
          `${need(`${this.#test(form.key, "k")} && ${this.#test(form.node, "x")}`)} }`,
          need(countTest(form.count, "size")),
        ];
      case "multi": {
        if (typeof form.dispatch !== "string" || [...form.branches.keys()].some(Number.isNaN)) break;
        return this.#switch(form.dispatch, [...form.branches]);
      }
    }
    return [need(this.#interpreted(node, "v"))];
  }

  #switch(key: string, branches: readonly (readonly [tag: unknown, node: Node])[]): string[] {
    const cases = branches.map(([tag, branch]) => `case ${this.#constant(tag)}: return ${this.#test(branch, "v")};`);
    return [need(IS_RECORD), `switch (${this.#read(key)}) {`, ...cases, "default: return false; }"];
  }

  /** A name that leads nowhere is an error only if a value gets there. */
  #target(ref: Node): Node | undefined {
    try {
      return bare(ref);
    } catch {
      return undefined;
    }
  }

  #read(key: string): string {
    const name = JSON.stringify(key);
    return key in Object.prototype ? `(Object.hasOwn(v, ${name}) ? v[${name}] : undefined)` : `v[${name}]`;
  }

  #field(key: string, { node, required }: Field): string {
    const [read, test, name] = [`x = ${this.#read(key)};`, this.#test(node, "x"), JSON.stringify(key)];
    if (!required) return `${read} ${need(`x === undefined || ${test}`)}`;
    if (node.form.op === "scalar" && node.form.type !== "any") return `${read} ${need(test)}`;
    const has = key in Object.prototype ? `Object.hasOwn(v, ${name})` : `${name} in v`;
    return `${read} ${need(`(x !== undefined || ${has}) && ${test}`)}`;
  }

  #keyRules(form: FormOf<"keys">): string[] {
    if (form.groups.length > 0 || form.spellcheck)
      return [need(`${this.#constant(keepsKeyRules)}(${this.#constant(form)}, v)`)];
    if (!form.closed) return [];
    const keys = [...form.fields.keys()];
    const isKnown =
      keys.length > 4 * LONGEST_CHAIN
        ? `${this.#constant(form.fields)}.has(k)`
        : keys.map((key) => `k === ${JSON.stringify(key)}`).join(" || ") || "false";
    return [`for (const k in v) ${need(`${isKnown} || !Object.hasOwn(v, k)`)}`];
  }
}
