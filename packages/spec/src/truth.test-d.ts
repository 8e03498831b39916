import { ensure } from "expounder";
import * as s from "expounder/spec";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

declare const given: <T>() => T;
const inferred = <S>(_: S) => expectTypeOf<s.Infer<S>>();

test("a refused value keeps every type that it could have", () => {
  const id = given<string | number>();
  if (s.valid(s.email, id)) expectTypeOf(id).toExtend<string>();
  else expectTypeOf(id).toEqualTypeOf<string | number>();
  if (!s.valid(s.int, id)) expectTypeOf(id).toEqualTypeOf<string | number>();
  if (!s.valid(z.email(), id)) expectTypeOf(id).toEqualTypeOf<string | number>();
  if (!s.valid(s.def("mail", s.email), id)) expectTypeOf(id).toEqualTypeOf<string | number>();
  if (
    !s.valid(
      s.and(s.string, (text) => text),
      id,
    )
  )
    expectTypeOf(id).toEqualTypeOf<string | number>();
  if (!s.valid(s.set(given<string>()), id)) expectTypeOf(id).toEqualTypeOf<string | number>();
  if (!s.valid(given<s.Spec<string>>(), id)) expectTypeOf(id).toEqualTypeOf<string | number>();
  const text = given<string | undefined>();
  if (!s.valid(s.email, text)) expectTypeOf(text).toEqualTypeOf<string | undefined>();
  const pair = given<[string, string] | string[] | null>();
  if (!s.valid(s.collOf(s.string, { minCount: 3 }), pair))
    expectTypeOf(pair).toEqualTypeOf<[string, string] | string[] | null>();
  const user = given<{ mail: string } | Error>();
  if (!s.valid(s.keys({ req: { mail: s.email } }), user)) expectTypeOf(user).toEqualTypeOf<{ mail: string } | Error>();
  if (!s.valid(s.keys({ req: { mail: s.string }, closed: true }), user))
    expectTypeOf(user).toEqualTypeOf<{ mail: string } | Error>();
});

test("a function has to fit its spec", () => {
  // @ts-expect-error an argument's type
  s.fdef((text: string) => text, { args: [s.int] });
  // @ts-expect-error an argument's type, by label
  s.fdef((a: number, b: string) => a + b, { args: s.cat({ a: s.int, b: s.int }) });
  // @ts-expect-error the order of the arguments
  s.fdef((a: number, b: string) => a + b, { args: [z.string(), z.number()] });
  // @ts-expect-error a key's type
  s.fdef((user: { id: string }) => user, { args: [s.keys({ req: { id: s.int } })] });
  // @ts-expect-error an item's type
  s.fdef((ids: string[]) => ids, { args: [s.collOf(s.int)] });
  // @ts-expect-error the type of the rest
  s.fdef((...ids: string[]) => ids, { args: s.star(s.int) });
  // @ts-expect-error the spec lets null through
  s.fdef((n: number) => n, { args: [s.nilable(s.int)] });
  // @ts-expect-error the function gets the input, not what it converts to
  s.fdef((n: number) => n, { args: [z.string().transform(Number)] });
  // @ts-expect-error the result
  s.fdef((n: number) => String(n), { args: [s.int], ret: s.int });
  // @ts-expect-error the result, with no annotation
  s.fdef((n) => String(n), { args: [s.int], ret: s.int });
  // @ts-expect-error what the promise gives
  s.fdef(async (n: number) => n, { ret: s.string });
  // @ts-expect-error too few arguments
  s.fdef((a: number, b: number) => a + b, { args: [s.int] });
  // @ts-expect-error too few arguments, by label
  s.fdef((a: number, b: number) => a + b, { args: s.cat({ a: s.int }) });
  // @ts-expect-error one that may be left out
  s.fdef((a: number, b: number) => a + b, { args: [s.int, s.optional(s.int)] });
  // @ts-expect-error too many arguments
  s.fdef((a: number) => a, { args: [s.int, s.int] });
  // @ts-expect-error too many arguments, by label
  s.fdef((a) => a, { args: s.cat({ a: s.int, b: s.int }) });
});

test("parameters take their types from the spec", () => {
  expectTypeOf(s.fdef((n, text) => text.repeat(n), { args: [s.int, z.string()] })).toEqualTypeOf<
    (n: number, text: string) => string
  >();
  s.fdef((n, text) => n + text.length, { args: [s.int, (text) => text !== ""], fn: ({ args }) => args[0] > 0 });
  const pad = s.fdef((text, width) => text.padEnd(width), {
    args: s.cat({ text: s.string, width: s.int }),
    ret: s.string,
    fn: ({ args, ret }) => ret.length >= args.width,
  });
  expectTypeOf(pad).toEqualTypeOf<(text: string, width: number) => string>();
  s.fdef(
    (a, b, ...rest) =>
      expectTypeOf([a, b, rest] as const).toEqualTypeOf<readonly [string, number | undefined, Date[]]>(),
    {
      args: [s.string, s.optional(s.int), s.star(s.date)],
    },
  );
});

test("a cat of single elements is a tuple", () => {
  const Row = s.cat({ name: s.string, age: s.int, active: s.boolean });
  expectTypeOf(ensure(Row, [])).toEqualTypeOf<[string, number, boolean]>();
  inferred(s.cat({ active: s.boolean, name: s.string, age: s.int })).toEqualTypeOf<[boolean, string, number]>();
  inferred(s.def("row", s.cat({ at: s.date, row: Row }))).toEqualTypeOf<[Date, string, number, boolean]>();
  inferred(s.constrain(Row, ({ age }) => age)).toEqualTypeOf<[string, number, boolean]>();
  inferred(s.cat({ rows: s.nested(Row), id: s.or({ a: s.int, b: s.string }) })).toEqualTypeOf<
    [[string, number, boolean], number | string]
  >();
  inferred(s.cat({ name: s.string, size: s.alt({ n: s.int, on: s.boolean }) })).toEqualTypeOf<
    [string, number | boolean]
  >();
  const Sized = s.cat({ size: z.string().transform(Number) });
  expectTypeOf<[s.Input<typeof Sized>, s.Infer<typeof Sized>]>().toEqualTypeOf<[[string], [number]]>();
  inferred(s.cat({ name: s.string, age: s.optional(s.int) })).toEqualTypeOf<(string | number)[]>();
});

test("inside s.and, predicates and conformers know their value", () => {
  const Ports = s.and(
    s.string,
    s.pred((text) => expectTypeOf(text).toEqualTypeOf<string>(), { message: (text) => text.trim() }),
    s.conformer(
      (text) => text.split(",").map(Number),
      (list) => list.join(),
    ),
    s.pred((list) => expectTypeOf(list).toEqualTypeOf<number[]>()),
    (list) => expectTypeOf(list).toEqualTypeOf<number[]>(),
    s.conformer((list) => new Set(list)),
  );
  expectTypeOf<s.Input<typeof Ports>>().toEqualTypeOf<string>();
  inferred(Ports).toEqualTypeOf<Set<number>>();
  inferred(
    s.and(
      s.string,
      s.conformer((text) => (text ? text.length : s.invalid)),
      s.posInt,
    ),
  ).toEqualTypeOf<number>();
  s.and(
    s.keys({ req: { from: s.int } }),
    // @ts-expect-error a misspelled key
    s.pred(({ form }) => form),
  );
  s.constrain(
    s.cat({ low: s.int }),
    s.pred((run) => expectTypeOf(run).toEqualTypeOf<{ low: number }>()),
    (run) => run.low,
    z.object({}),
  );
});

test("a recursive or conforms to tags at every depth", () => {
  type Tree = number | Tree[];
  type Tagged = { tag: "leaf"; value: number } | { tag: "node"; value: Tagged[] };
  const Tree = s.def("tree", s.or({ leaf: s.int, node: s.collOf(s.ref<Tree>("tree")) }));
  expectTypeOf<s.Conformed<typeof Tree>>().toExtend<Tagged>();
  expectTypeOf<Tagged>().toExtend<s.Conformed<typeof Tree>>();
  expectTypeOf<s.Infer<typeof Tree>>().toEqualTypeOf<Tree>();

  interface Folder {
    id: string | number;
    parent: Folder | null;
  }
  const Id = s.or({ name: s.string, n: s.int });
  const Folder = s.def("folder", s.keys({ req: { id: Id, parent: s.nilable(s.ref<Folder>("folder")) } }));
  expectTypeOf(given<s.Conformed<typeof Folder>>().parent?.parent?.id.tag).toEqualTypeOf<"name" | "n" | undefined>();

  const Forest = s.def("forest", s.keys({ req: { first: s.ref<Tree>("tree") } }));
  expectTypeOf<s.Conformed<typeof Forest>>().toEqualTypeOf<{ first: unknown }>();
  const Stated = s.collOf(s.ref<Tree, Tagged>("tree"));
  expectTypeOf<s.Conformed<typeof Stated>>().toEqualTypeOf<Tagged[]>();
});

test("Spec<T> holds a spec with tags, and claims none", () => {
  interface Item {
    id: string | number;
  }
  const Item: s.Spec<Item> = s.keys({ req: { id: s.or({ name: s.string, n: s.int }) } });
  expectTypeOf(ensure(Item, {})).toEqualTypeOf<Item>();
  expectTypeOf<s.Conformed<typeof Item>>().toBeAny();
  const Items = s.collOf(Item);
  expectTypeOf<s.Conformed<typeof Items>>().not.toEqualTypeOf<Item[]>();
  // @ts-expect-error the spec takes booleans
  const _wrong: s.Spec<Item> = s.keys({ req: { id: s.or({ name: s.string, on: s.boolean }) } });
});

test("a function that converts is not a spec", () => {
  // @ts-expect-error use s.string
  s.keys({ req: { name: String } });
  // @ts-expect-error use s.number
  s.collOf(Number);
  // @ts-expect-error use s.bigint
  s.and(s.any, BigInt);
});

test("a class stands for its instances, and a predicate is a schema", () => {
  class Money {
    cents = 0;
  }
  class Sealed {
    private constructor(readonly id: number) {}
  }
  inferred(s.keys({ req: { price: Money, at: Date, key: s.instanceOf(Sealed) } })).toEqualTypeOf<{
    price: Money;
    at: Date;
    key: Sealed;
  }>();
  inferred(s.and(s.instanceOf(Money), (money) => money.cents > 0)).toEqualTypeOf<Money>();
  inferred(s.and(s.string, Boolean)).toEqualTypeOf<string>();
  expectTypeOf(ensure(Money, 1)).toEqualTypeOf<Money>();
  expectTypeOf(ensure((value): value is string => typeof value === "string", 1)).toEqualTypeOf<string>();
  expectTypeOf(ensure((day) => day <= 5, 1)).toBeUnknown();
  expectTypeOf(ensure((day: number) => day <= 5, 1)).toBeUnknown();
});

test("a group may hold keys that count only together", () => {
  const opt = { zip: s.string, state: s.string, city: s.string };
  s.keys({ opt, anyOf: ["zip", ["state", "city"]] });
  // @ts-expect-error a misspelled key
  s.keys({ opt, anyOf: ["zip", ["state", "ctiy"]] });
});
