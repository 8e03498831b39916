// Programs that were correct, and compiled, with the first release.
import { ensure } from "expounder";
import { checkFn, stub, withGen } from "expounder/gen";
import * as s from "expounder/spec";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

declare const given: <T>() => T;
type Role = "admin" | "member";
interface User {
  id: number;
  name: string;
  role: Role;
  tags: readonly string[];
}

test("a spec that takes all of a type narrows both branches", () => {
  const id = given<string | number>();
  s.valid(s.string, id) ? id.toUpperCase() : id.toFixed();
  s.valid(s.def("name", s.string), id) ? id.toUpperCase() : id.toFixed();
  s.valid((value): value is string => typeof value === "string", id) ? id.toUpperCase() : id.toFixed();
  s.valid(s.or({ text: s.string, flag: s.boolean }), id) ? id.toUpperCase() : id.toFixed();
  const names = given<string | string[]>();
  s.valid(s.collOf(s.string), names) ? names.join() : names.toUpperCase();
  const role = given<Role | "guest">();
  if (!s.valid(s.set("admin", "member"), role)) expectTypeOf(role).toEqualTypeOf<"guest">();
  const reply = given<{ ok: true; text: string } | { ok: false; code: number }>();
  s.valid(s.keys({ req: { ok: s.set(true), text: s.string } }), reply) ? reply.text : reply.code;
});

test("a value that passed can be used as its type", () => {
  const text = given<string | undefined>();
  if (s.valid(s.email, text)) {
    let copy = text;
    copy = copy.trim();
    const table: Record<string, number> = { [text]: 1 };
    table[text] = 2;
  }
  const role = given<Role | undefined>();
  if (s.valid(s.stringOf({ minLength: 1 }), role)) ({ admin: 1, member: 2 })[role].toFixed();
  const counts = given<Record<string, number> | null>();
  if (s.valid(s.mapOf(s.string, s.int), counts)) Object.values(counts).map((count) => count.toFixed());
  const list = given<number[] | undefined>();
  if (s.valid(s.collOf(s.int), list)) {
    let copy = list;
    copy = copy.filter(Boolean);
  }
});

test("helpers that are generic in a spec", () => {
  const parse = <T>(spec: s.Spec<T>, value: unknown): T | undefined => {
    const result = s.conform(spec, value);
    return result.ok ? result.value : undefined;
  };
  const keep = <T>(spec: s.Spec<T>, value: unknown): T | undefined => (s.valid(spec, value) ? value : undefined);
  const lengthOf = <V>(value: V) => (s.valid(s.email, value) ? value.length : 0);
  const listOf = <T>(item: s.Spec<T>): s.Spec<T[]> => s.collOf(item);
  const boxed = <T>(item: s.Spec<T>) => s.keys({ req: { item } });
  expectTypeOf(ensure(boxed(s.int), {})).toEqualTypeOf<{ item: number }>();
  const later = <T>(name: string): s.Spec<T> => s.ref<T>(name);
  const named = <T>(name: string, spec: s.Spec<T>): s.Spec<T> => s.def(name, spec);
  const pair = <T>(spec: s.Spec<T>) => s.cat({ first: spec, second: spec });
  const truthy = <T>(spec: s.Spec<T>) => s.and(spec, s.pred(Boolean));
  expectTypeOf(parse(listOf(s.int), [])).toEqualTypeOf<number[] | undefined>();
  expectTypeOf(keep(named("id", later<string>("other")), 1)).toEqualTypeOf<string | undefined>();
  ensure(pair(truthy(s.int)), []).map((n) => n.toFixed(lengthOf(1)));
});

test("specs are assignable as they were", () => {
  let text = s.string;
  text = s.email;
  const point: s.Spec<{ x: number; role: Role | null }> = s.keys({
    req: { x: s.int, role: s.nilable(s.set("admin")) },
  });
  expectTypeOf<s.Conformed<typeof point>>().toEqualTypeOf<{ x: number; role: Role | null }>();
  const sequence: s.Sequence<string | number, { name: string; age: number }> = s.cat({ name: text, age: s.int });
  const items: (string | number)[] = ensure(sequence, []);
  const plain: s.ConformingSpec<string, string, string> = withGen(text, (fc) => fc.constant(String(items)));
  const options: s.CollOptions<"set"> = { kind: "set" };
  const all: s.SpecLike[] = [plain, s.collOf(plain, options), Array.isArray, Number.isInteger, Boolean, z.string()];
  s.and(...all);
  s.cat(given<Record<string, s.Spec<number>>>());
  s.set([0, 0]);
  s.keys<{ a: s.Spec<number> }>({ req: { a: s.int }, closed: true });
});

test("a recursive spec with no tags conforms to its own type", () => {
  type Term = { type: "number"; n: number } | { type: "negate"; of: Term };
  const Term = s.def(
    "term",
    s.multi("type", { number: s.keys({ req: { n: s.int } }), negate: s.keys({ req: { of: s.ref<Term>("term") } }) }),
  );
  expectTypeOf<s.Conformed<typeof Term>>().toExtend<Term>();
  expectTypeOf(Term.add).toBeFunction();
});

test("predicates where nothing is known, or with types of their own", () => {
  s.and(
    s.any,
    s.pred((value) => value.length > 0),
  );
  s.and(
    (value) => value,
    s.conformer((value) => value.trim()),
  );
  s.and(
    s.string,
    s.pred((text: string) => text),
    s.conformer((text: string) => text.length),
    s.int,
  );
  s.and(
    s.set("a", "b"),
    s.pred((text: string) => text),
  );
  s.and(
    s.string,
    s.pred((text): text is "a" => text === "a"),
  );
  const Both = s.and(s.keys({ req: { id: s.int } }), s.keys({ opt: { note: s.string } }));
  expectTypeOf<s.Infer<typeof Both>>().toEqualTypeOf<{ id: number; note?: string }>();
  s.pred<string>((text) => text.length);
  s.and(
    s.keys({ req: { id: s.int } }),
    s.pred((user: User) => user.name),
  );
});

test("a function's spec may say more or less than its type", () => {
  s.fdef((value: unknown) => value, { args: [s.int], ret: s.int });
  s.fdef((role: Role) => role, { args: [s.string], ret: s.string });
  s.fdef((role: string): string => role, { args: [s.set("admin")], ret: s.set("admin") });
  s.fdef((user: User) => user, { args: [s.keys({ req: { id: s.int } })], ret: s.keys({ opt: { note: s.string } }) });
  s.fdef((user: User) => user.id, {
    args: [s.keys({ req: { role: s.string, tags: s.collOf(s.string), age: s.int } })],
  });
  s.fdef((n: number) => n, { args: [s.any], ret: (n) => n > 0 });
  s.fdef((list: readonly number[]) => list.at(-1), { args: [s.collOf(s.int, { minCount: 1 })], ret: s.int });
  s.fdef((id: string & { brand: "id" }) => id, { args: [s.uuid] });
  s.fdef(async (n: number) => String(n), { args: [z.number()], ret: z.string().transform(Number) });
  s.fdef((_: string): void => undefined, { args: [s.string], ret: s.set(undefined) });
  s.fdef((_: string): never => given<never>(), { args: [s.string], ret: s.int });
  s.fdef((each: (n: number, at: number) => void) => each, { args: [s.fspec({ args: [s.int] })] });
});

test("optional, rest, generic and overloaded parameters", () => {
  s.fdef((a: number, b = 2) => a + b, { args: [s.int] });
  s.fdef((a: number, b?: string) => b ?? a, { args: [s.int, s.optional(s.string)] });
  s.fdef((a: number, b?: string) => b ?? a, { args: [z.number(), z.string().optional()] });
  s.fdef((a: number, b?: string) => b ?? a, { args: s.cat({ a: s.int, b: s.string }) });
  s.fdef((a: number) => a, { args: [s.int, s.star(s.any)] });
  s.fdef((name: string, ...ns: number[]) => name + ns, { args: s.cat({ name: s.string, ns: s.plus(s.int) }) });
  s.fdef((role: Role, ...ns: number[]) => role + ns, { args: s.cat({ role: s.string, ns: s.star(s.int) }) });
  s.fdef(Math.max, { args: s.collOf(s.number) });
  s.fdef((a: number, b: string) => a + b, { args: s.tuple(s.int, s.string) });
  s.fdef((a: number, b: number) => a + b, { args: s.constrain(s.cat({ a: s.int, b: s.int }), ({ a, b }) => a < b) });
  s.fdef((a: string, b?: number) => a + b, { args: s.alt({ one: s.string, two: s.cat({ a: s.string, b: s.int }) }) });
  const shared = { count: s.int };
  s.fdef((name: string, count: number) => name + count, { args: s.cat({ name: s.string, ...shared }) });
  s.fdef((name: string, count: number) => name + count, { args: s.cat({ name: s.string, count: s.int }) });
  s.fdef(given<{ (a: string): string; (a: number): number }>(), { args: [s.or({ a: s.string, b: s.int })] });
  s.fdef(
    function (this: User, n: number) {
      return this.id + n;
    },
    { args: [s.int] },
  );
  s.fdef(Math.random, { ret: s.number });
  const map = s.fdef(<A, B>(items: A[], each: (item: A) => B) => items.map(each), {
    args: [s.collOf(s.any), s.fspec({})],
  });
  expectTypeOf(map([1], String)).toEqualTypeOf<string[]>();
});

test("parameters with no annotation, that no spec gives a type", () => {
  s.fdef((rows) => rows[0].id, { args: [s.collOf(s.any)] });
  s.fdef((a, b) => a + b, { ret: s.int });
  const declared: (n: number) => string = s.fdef((n) => n.toFixed(), { args: [s.any] });
  checkFn(stub(declared));
});

test("wrappers of fdef", () => {
  const numeric = <F extends (n: number) => number>(fn: F): F => s.fdef(fn, { args: [s.int], ret: s.int });
  const anyhow = <F extends (...args: never[]) => unknown>(
    fn: F & ((...args: string[]) => unknown),
    args: s.SpecLike[],
  ) => s.fdef(fn, { args });
  const counting = <F extends (n: number) => unknown>(fn: F): F => s.fdef(fn, { ret: s.int });
  const unary = <T>(spec: s.Spec<T>, fn: (value: T) => T) => s.fdef(fn, { args: [spec], ret: spec });
  const whole = (fn: (n: number) => number, spec: s.FunctionSpec) => s.fdef(fn, spec);
  expectTypeOf(whole(unary(s.int, counting(numeric(Math.abs))), {})).returns.toBeNumber();
  anyhow(String, []);
});
