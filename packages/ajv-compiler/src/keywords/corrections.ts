import { exactAt, isObject } from "@expounder/values";
import { _, type Ajv, type Code, type CodeKeywordDefinition, type KeywordCxt } from "ajv";
import { canonical, exactly, isMultiple } from "./numbers.js";

type Test = (value: never, holder: unknown, key: unknown) => unknown;

/** Replaces how a keyword is judged, and keeps its errors and its place among the others. */
function correct(ajv: Ajv, keyword: string, code: (cxt: KeywordCxt, usual: () => void) => void): void {
  const definition = ajv.getKeyword(keyword) as CodeKeywordDefinition | false;
  if (!definition) return;
  const { code: usual } = definition;
  definition.code = (cxt, type) => (cxt.$data ? usual(cxt, type) : code(cxt, () => usual(cxt, type)));
}

function call({ gen, data, it }: KeywordCxt, test: Test): Code {
  return _`${gen.scopeValue("func", { ref: test })}(${data}, ${it.parentData}, ${it.parentDataProperty})`;
}

const LIMITS: Readonly<Record<string, (value: number | bigint, limit: bigint) => boolean>> = {
  minimum: (value, limit) => value >= limit,
  maximum: (value, limit) => value <= limit,
  exclusiveMinimum: (value, limit) => value > limit,
  exclusiveMaximum: (value, limit) => value < limit,
};

function firstTwins(items: readonly unknown[]): [number, number] | undefined {
  const seen = new Map<string, number>();
  for (let index = 0; items.length > 1 && index < items.length; index++) {
    const text = canonical(items[index], items, index);
    const earlier = seen.get(text);
    if (earlier !== undefined) return [index, earlier];
    seen.set(text, index);
  }
  return undefined;
}

/** Ajv rounds large integers, refuses an empty `enum`, and trips over keys such as `valueOf` when it compares objects. */
function correctEquality(cxt: KeywordCxt, usual: () => void): void {
  const { keyword, schema, parentSchema } = cxt;
  const members: [unknown, unknown, unknown][] =
    keyword === "const"
      ? [[schema, parentSchema, keyword]]
      : schema.map((each: unknown, i: number) => [each, schema, i]);
  const isPlain = members.every(([value, holder, key]) => !isObject(value) && exactAt(holder, key) === undefined);
  const allowed = new Set(isPlain ? [] : members.map((member) => canonical(...member)));
  if (isPlain && members.length > 0) usual();
  else cxt.pass(call(cxt, (value, holder, key) => allowed.has(canonical(value, holder, key))));
}

/** Every object inherits `constructor` and `toString`, and Ajv takes those for its keys. Other inherited keys still count. */
function correctInherited({ schema, it }: KeywordCxt, usual: () => void): void {
  const names = Array.isArray(schema)
    ? schema
    : [Object.keys(schema), Object.values(schema).filter(Array.isArray)].flat(2);
  const { opts } = it;
  if (names.some((name) => name in Object.prototype)) Object.assign(it, { opts: { ...opts, ownProperties: true } });
  usual();
  Object.assign(it, { opts });
}

/** Mends the keywords whose verdicts Ajv gets wrong on their own. */
export function correctKeywords(ajv: Ajv): void {
  correct(ajv, "multipleOf", (cxt, usual) => {
    if (ajv.opts.multipleOfPrecision) return usual();
    const divisor = exactAt(cxt.parentSchema, "multipleOf") ?? cxt.schema;
    cxt.pass(call(cxt, (value, holder, key) => isMultiple(exactly(value, holder, key), divisor)));
  });
  for (const [keyword, holds] of Object.entries(LIMITS)) {
    correct(ajv, keyword, (cxt, usual) => {
      const limit = exactAt(cxt.parentSchema, keyword);
      if (limit === undefined) usual();
      else cxt.pass(call(cxt, (value, holder, key) => holds(exactly(value, holder, key), limit)));
    });
  }
  correct(ajv, "uniqueItems", (cxt) => {
    if (!cxt.schema) return;
    const twins = cxt.gen.const("twins", call(cxt, firstTwins));
    cxt.setParams({ i: _`${twins}[0]`, j: _`${twins}[1]` });
    cxt.fail(twins);
  });
  // Where Ajv stops at the first error, a list shorter than its tuple would skip the keywords that follow.
  for (const keyword of ["items", "prefixItems"]) {
    correct(ajv, keyword, (cxt, usual) => {
      if (Array.isArray(cxt.schema)) cxt.ok = () => undefined;
      usual();
    });
  }
  // For an empty list, Ajv's answer is the one that it gave for the list before.
  correct(ajv, "contains", (cxt, usual) => {
    const { result } = cxt;
    const mayBeEmpty = cxt.it.opts.next && cxt.parentSchema.minContains === 0;
    if (!mayBeEmpty)
      cxt.result = (holds, ...rest) => result.call(cxt, _`${cxt.data}.length > 0 && (${holds})`, ...rest);
    usual();
  });
  for (const keyword of ["const", "enum"]) correct(ajv, keyword, correctEquality);
  for (const keyword of ["properties", "required", "dependencies", "dependentRequired", "dependentSchemas"]) {
    correct(ajv, keyword, correctInherited);
  }
}
