import * as s from "expounder/spec";
import fc from "fast-check";

const NAMES = ["a", "b", "c", "toString", "__proto__"];

const named = (parts, minLength = 1) =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...NAMES), parts), { minLength, maxLength: 3, selector: ([name]) => name })
    .map(Object.fromEntries);

const JSON_LEAVES = [
  s.any,
  s.string,
  s.number,
  s.int,
  s.posInt,
  s.negInt,
  s.natInt,
  s.boolean,
  s.uuid,
  s.url,
  s.email,
  s.intIn({ min: 1, max: 5 }),
  s.numberIn({ above: 0, below: 1 }),
  s.stringOf({ minLength: 2, maxLength: 3 }),
  s.stringOf({ length: 1 }),
  s.matches(/^[a-c]+$/),
  s.set("a", "b"),
  s.set(1, null, [1]),
  s.and(s.int, s.numberIn({ max: 3 })),
];

const OTHER_LEAVES = [
  s.bigint,
  s.symbol,
  s.date,
  s.bytes,
  s.bigintIn({ min: 1n, below: 9n }),
  s.dateIn({ min: new Date(0), max: new Date(1e9) }),
  s.pred(Array.isArray),
  s.and(s.int, (n) => n % 2 === 0),
  s.and(
    s.string,
    s.conformer((text) => (text === String(Number(text)) ? Number(text) : s.invalid), String),
    s.natInt,
  ),
];

/** Specs of every kind. With `json`, only those that JSON Schema can express. */
export function randomSpecs({ json = false } = {}) {
  const depth = { depthIdentifier: "spec", maxDepth: 3, depthSize: "medium" } as const;
  const keyNames = json
    ? (spec, min) => named(spec, min).map(({ toString: _, ["__proto__"]: __, ...rest }) => rest)
    : named;
  return fc.letrec((tie) => {
    const spec = tie("spec");
    const part = fc.oneof(depth, spec, tie("sequence"));
    const object = fc
      .record({
        fields: keyNames(spec, 0),
        required: fc.nat(3),
        closed: fc.boolean(),
        rule: fc.constantFrom("", "anyOf", "together", "atMostOne", "nested"),
      })
      .map(({ fields, required, closed, rule }) => {
        const [req, opt] = [Object.entries(fields).slice(0, required), Object.entries(fields).slice(required)].map(
          Object.fromEntries,
        );
        const [first, ...rest] = Object.keys(opt);
        if (rule === "nested") return s.keys({ req, opt, closed, anyOf: rest.length > 0 ? [first, rest] : [] });
        return s.keys({ req, opt, closed, ...(rule && { [rule]: Object.keys(opt) }) });
      });
    const shared = [
      object,
      named(spec).map(s.or),
      fc
        .tuple(spec, fc.constantFrom("two", "one"))
        .map(([a, tag]) =>
          s.or({ x: s.keys({ req: { a, kind: s.set("one", 1) } }), y: s.keys({ req: { kind: s.set(tag) } }) }),
        ),
      spec.map(s.nilable),
      spec.map((item) => s.collOf(item, { maxCount: 3 })),
      spec.map((item) => s.collOf(item, { minCount: 1, distinct: true })),
      spec.map((value) => s.mapOf(s.matches(/^[a-c]$/), value)),
      fc.array(spec, { maxLength: 2 }).map((items) => s.tuple(...items)),
      spec.map((value) => s.multi("kind", { one: s.keys({ req: { a: value } }), two: s.keys({ opt: { b: s.int } }) })),
      spec.map((value) => s.merge(s.keys({ req: { a: value } }), s.keys({ opt: { b: s.string } }))),
      spec.map((value) => s.select(s.keys({ opt: { a: value, b: s.string } }), ["a"])),
      spec.map((value) => {
        const { def, ref } = s.createRegistry();
        return def("list/node", s.keys({ req: { a: value }, opt: { b: ref("list/node") } }));
      }),
    ];
    const flat = fc
      .tuple(spec, spec)
      .map(([a, b]) => s.nested(s.cat({ a: s.nested(a), b: s.optional(s.boolean), c: s.star(s.nested(b)) })));
    const others = [
      tie("sequence").map((sequence) => s.meta(sequence, {})),
      spec.map((item) => s.collOf(item, { kind: "set", maxCount: 2 })),
      spec.map((value) => s.mapOf(s.int, value, { kind: "map" })),
      spec.map((first) => s.and(first, (value) => value !== 7)),
    ];
    return {
      spec: fc.oneof(
        depth,
        fc.constantFrom(...JSON_LEAVES, ...(json ? [] : OTHER_LEAVES)),
        ...shared,
        flat,
        ...(json ? [] : others),
      ),
      sequence: fc.oneof(
        named(part).map(s.cat),
        named(part).map(s.alt),
        part.map(s.star),
        part.map(s.plus),
        part.map(s.optional),
        spec.map(s.nested),
        part.map((item) => s.constrain(s.star(s.nested(item)), (run) => run.length !== 1)),
      ),
    };
  }).spec;
}

const SMALL = fc.constantFrom(null, true, 0, 1, 7, -1, 0.5, "", "a", "ab", "😀", "😀😀", "one", [], {}, [1], { a: 1 });

/** Makes one small mistake in a value, or by chance none. */
export const mutations = fc
  .tuple(fc.array(fc.nat(5), { maxLength: 4 }), fc.constantFrom("replace", "remove", "add"), SMALL)
  .map(
    ([steps, how, other]) =>
      function mutate(value, depth = 0) {
        const isOpen =
          Array.isArray(value) || (value !== null && Object.getPrototypeOf(value ?? 0) === Object.prototype);
        if (!isOpen || depth >= steps.length) return other;
        const entries = Object.entries(value);
        const position = steps[depth] % Math.max(1, entries.length);
        const isLast = depth === steps.length - 1;
        if (entries.length === 0 || (isLast && how === "add"))
          entries.splice(position, 0, [NAMES[steps[depth] % 3], other]);
        else if (isLast && how === "remove") entries.splice(position, 1);
        else entries[position][1] = mutate(entries[position][1], depth + 1);
        return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
      },
  );
