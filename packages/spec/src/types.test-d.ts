import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { ensure } from "expounder";
import * as s from "expounder/spec";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const conformed = <S>(_: S) => expectTypeOf<s.Conformed<S>>();
const inferred = <S>(_: S) => expectTypeOf<s.Infer<S>>();

const Address = s.keys({ opt: { zip: s.string, city: s.string } });
const User = s.keys({
  req: { id: s.posInt, role: s.set("admin", "member") },
  opt: { address: Address, orders: s.collOf(s.keys({ opt: { sku: s.string, count: s.int } })) },
});

test("a spec that changes nothing shows one type", () => {
  expectTypeOf(s.keys({ req: { a: s.int }, opt: { b: s.nilable(s.date) } })).toEqualTypeOf<
    s.Spec<{ a: number; b?: Date | null }>
  >();
  expectTypeOf(s.tuple(s.int, s.string)).toEqualTypeOf<s.Spec<[number, string]>>();
  expectTypeOf(s.collOf(s.int, { kind: "set" })).toEqualTypeOf<s.Spec<Set<number>>>();
  expectTypeOf(s.def("name", s.string)).toEqualTypeOf<s.Spec<string>>();
});

test("mapOf", () => {
  inferred(s.mapOf(s.string, s.int)).toEqualTypeOf<Record<string, number>>();
  inferred(s.mapOf(s.set("a", "b"), s.int)).toEqualTypeOf<{ a?: number; b?: number }>();
  inferred(s.mapOf(s.int, s.bytes, { kind: "map" })).toEqualTypeOf<Map<number, Uint8Array>>();
});

test("predicates", () => {
  inferred(s.pred((value): value is URL => value instanceof URL)).toEqualTypeOf<URL>();
  inferred(s.pred((value) => value.length > 0)).toEqualTypeOf<unknown>();
  inferred(s.collOf((value): value is string => typeof value === "string")).toEqualTypeOf<string[]>();
  inferred(s.and(s.string, (text) => expectTypeOf(text).toEqualTypeOf<string>())).toEqualTypeOf<string>();
  inferred(
    s.and(
      s.int,
      s.pred((n) => n > 0),
    ),
  ).toEqualTypeOf<number>();
  inferred(
    s.and(
      Address,
      s.pred(({ zip }) => zip, { at: "zip" }),
    ),
  ).toEqualTypeOf<{ zip?: string; city?: string }>();
  s.and(
    s.int,
    (n) => n > 0,
    (n) => expectTypeOf(n).toEqualTypeOf<number>(),
  );
  // @ts-expect-error a number has no length
  s.and(s.int, (n) => n.length > 0);
});

test("valid narrows, and ensure gives no tags", () => {
  const Id = s.or({ name: s.string, number: s.int });
  const value: unknown = 1;
  if (s.valid(Id, value)) expectTypeOf(value).toEqualTypeOf<string | number>();
  expectTypeOf(ensure(Id, value)).toEqualTypeOf<string | number>();
  conformed(Id).toEqualTypeOf<{ tag: "name"; value: string } | { tag: "number"; value: number }>();
  conformed(s.and(Id, (id) => id !== 0)).toEqualTypeOf<s.Conformed<typeof Id>>();
  const result = s.conform(s.int, value);
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<number>();
});

test("an invalid number is still a number", () => {
  const count = Number("-1");
  if (!s.valid(s.posInt, count)) expectTypeOf(count).toEqualTypeOf<number>();
  const parsed = JSON.parse("1");
  if (s.valid(s.posInt, parsed)) expectTypeOf(parsed).toEqualTypeOf<number>();
});

test("a conformer changes the output and not the input", () => {
  const Count = s.and(
    s.string,
    s.conformer((text: string) => (text === "" ? s.invalid : Number(text)), String),
    s.natInt,
  );
  const Query = s.keys({ req: { count: Count } });
  inferred(Query).toEqualTypeOf<{ count: number }>();
  expectTypeOf<s.Input<typeof Query>>().toEqualTypeOf<{ count: string }>();
  expectTypeOf(s.unform(Count, 1)).toEqualTypeOf<string>();
  const Plain = s.and(s.string, s.conformer(Number, String), s.natInt);
  expectTypeOf(s.unform(Plain, 1)).toEqualTypeOf<string>();
});

test("sequences", () => {
  const Command = s.cat({
    name: s.string,
    flags: s.star(s.alt({ on: s.boolean, level: s.int })),
    file: s.optional(s.url),
  });
  conformed(Command).toEqualTypeOf<{
    name: string;
    flags: ({ tag: "on"; value: boolean } | { tag: "level"; value: number })[];
    file?: string | undefined;
  }>();
  inferred(s.def("command", Command)).toEqualTypeOf<(string | number | boolean)[]>();
  inferred(s.star(s.nested(s.star(s.int)))).toEqualTypeOf<number[][]>();
  s.constrain(s.cat({ low: s.int }), (run) => expectTypeOf(run).toEqualTypeOf<{ low: number }>());
});

test("derived objects", () => {
  inferred(s.merge(Address, s.keys({ req: { zip: s.string } }))).toEqualTypeOf<{ zip: string; city?: string }>();
  inferred(s.select(User, ["address.zip", "orders.*.sku"])).toEqualTypeOf<{
    id?: number;
    role?: "admin" | "member";
    address: { zip: string; city?: string };
    orders: { sku: string; count?: number }[];
  }>();
  inferred(s.omit(User, ["id", "address", "orders.*.sku"])).toEqualTypeOf<{
    role: "admin" | "member";
    orders?: { count?: number }[];
  }>();
  // @ts-expect-error a group names keys of the object
  s.keys({ opt: { a: s.int }, anyOf: ["a", "b"] });
});

test("multi", () => {
  const Shape = s
    .multi("type", { circle: s.keys({ req: { radius: s.number } }) })
    .add("square", s.keys({ req: { side: s.number } }));
  inferred(Shape).toEqualTypeOf<{ type: "circle"; radius: number } | { type: "square"; side: number }>();
});

test("a named multi can still be added to", () => {
  inferred(s.def("event", s.multi("type", { a: s.keys() })).add("b", s.keys())).toEqualTypeOf<
    { type: "a" } | { type: "b" }
  >();
});

test("recursion", () => {
  interface Tree {
    children: Tree[];
  }
  inferred(s.def("tree", s.keys({ req: { children: s.collOf(s.ref<Tree>("tree")) } }))).toEqualTypeOf<Tree>();
});

test("other libraries' schemas stand for specs, and specs for theirs", () => {
  const Mixed = s.keys({ req: { length: z.string().transform((text) => text.length) } });
  inferred(Mixed).toEqualTypeOf<{ length: number }>();
  expectTypeOf(Mixed).toExtend<StandardSchemaV1<{ length: string }, { length: number }>>();
  expectTypeOf(Mixed).toExtend<StandardJSONSchemaV1>();
});

test("fdef keeps the function's type, and types the relation", () => {
  const first = <T>(items: T[]): T | undefined => items[0];
  const specced = s.fdef(first, { args: [s.collOf(s.any)] });
  expectTypeOf(specced(["a"])).toEqualTypeOf<string | undefined>();
  s.fdef(async (n: number) => String(n), {
    args: s.cat({ n: s.int }),
    fn: (call) => expectTypeOf(call).toEqualTypeOf<{ args: { n: number }; ret: string }>(),
  });
  s.fdef((n: number) => n, { args: [z.number()], fn: ({ args }) => expectTypeOf(args).toEqualTypeOf<[number]>() });
  inferred(s.fspec({ args: [s.string], ret: s.int })).toEqualTypeOf<(text: string) => number>();
});
