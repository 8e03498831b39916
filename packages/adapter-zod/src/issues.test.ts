import { explainData, explainError, expoundStr } from "expounder";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { say } from "../../expounder/test/say.js";

describe.each([
  ["zod 4", z],
  ["zod 3", z3],
])("%s", (_, z) => {
  test.each([
    [z.number(), "x", "should be a number"],
    [z.number(), Number.NaN, "should be a finite number"],
    [z.number().int(), "x", "should be an integer"],
    [z.number().int(), 1.5, "should be an integer"],
    [z.bigint().min(5n), 1n, "should be at least 5n"],
    [z.date(), new Date(Number.NaN), "should be a valid date"],
    [z.date().min(new Date("2030-01-01")), new Date(0), "should be on or after 2030-01-01T00:00:00.000Z"],
    [z.number().positive(), 0, "should be greater than 0"],
    [z.number().lt(3), 3, "should be less than 3"],
    [z.number().multipleOf(5), 7, "should be a multiple of 5"],
    [z.string().min(3), "a", "should have at least 3 characters"],
    [z.string().length(2), "a", "should have exactly 2 characters"],
    [z.string().min(3), [], "should be a string"],
    [z.array(z.any()).max(1), [1, 2], "should have at most 1 item"],
    [z.set(z.any()).min(1), new Set(), "should have at least 1 item"],
    [z.string().email(), "a", "should be an email address"],
    [z.string().url(), "a", "should be a URL, such as https://example.com"],
    [z.string().datetime(), "a", "should be a date and time, such as 2030-01-31T09:30:00Z"],
    [z.string().regex(/^a\/b$/i), "c", "should match /^a\\/b$/i"],
    [z.string().startsWith("a"), "b", 'should start with "a"'],
    [z.string().endsWith("a"), "b", 'should end with "a"'],
    [z.string().includes("a"), "b", 'should include "a"'],
    [z.literal(3), "x", "should be 3"],
    [z.enum(["a", "b"]), 1, 'should be one of: "a", "b"'],
    [z.string().nullable(), 1, "should be a string or null"],
    [z.string().email().nullable(), "a", "should be an email address"],
    [z.tuple([z.string(), z.number()]), ["a"], "should have exactly 2 items"],
    [z.tuple([z.string(), z.number()]), ["a", "b"], "[1]: should be a number"],
    [z.object({ old: z.never().optional() }), { old: 1 }, "old: key is not allowed here"],
    [z.instanceof(URL), 1, "should be an instance of URL"],
    [z.object({ a: z.string() }), {}, "should contain key: a"],
    [z.object({ a: z.string() }), { a: undefined }, "a: should be a string"],
    [
      z.record(z.string().min(2), z.number()),
      { a: 1, bb: "x" },
      "a: key should have at least 2 characters\nbb: should be a number",
    ],
    [
      z.map(z.string().min(2), z.number()),
      new Map([
        ["a", 1],
        ["bb", "x"],
      ]),
      "a: key should have at least 2 characters\nbb: should be a number",
    ],
    [z.set(z.object({ n: z.number() })), new Set([{ n: 1 }, { n: "x" }]), "[1].n: should be a number"],
    [z.object({ a: z.string() }).and(z.object({ b: z.string() })), {}, "should contain keys: a, b"],
    [z.coerce.number().min(5), "3", "should be at least 5; it became 3"],
    [z.string().trim().min(2), " a ", 'should have at least 2 characters; it became "a"'],
    [
      z.preprocess((text) => JSON.parse(text), z.object({ n: z.number() })),
      '{"n":"x"}',
      'should be a number; it became "x" at n',
    ],
    [
      z.object({ a: z.string() }).pipe(z.object({ a: z.string().min(2) })),
      { a: "x" },
      "a: should have at least 2 characters",
    ],
    [z.string().min(3, "too short"), "a", "too short"],
    [z.string({ message: "text, please" }).nullable(), 1, 'text, please; did you mean "1", in quotes?'],
    [z.object({ a: z.string({ message: "name it" }) }), {}, "should contain key: a; a: name it"],
    [
      z.object({ a: z.number(), b: z.number() }).refine(({ a, b }) => a < b, { path: ["b"], message: "is below a" }),
      { a: 2, b: 1 },
      "b: is below a",
    ],
    [
      z.object({ a: z.number().optional() }).refine(() => false, { path: ["a"], message: "say it" }),
      {},
      "should contain key: a; a: say it",
    ],
    [z.array(z.any()).refine(() => false, { path: [7, "x"], message: "odd" }), [], "odd"],
  ])("case %#", (schema, value, expected) => {
    expect(say(schema, value)).toBe(expected);
  });
});

test("zod 4's own kinds", () => {
  expect(say(z.xor([z.string(), z.string().min(1)]), "a")).toMatchInlineSnapshot(
    `"should match only one alternative, but matches string and string (length >= 1)"`,
  );
  expect(say(z.templateLiteral(["v", z.int()]), "x")).toMatchInlineSnapshot(`"should match /^v-?\\d+$/"`);
  expect(
    say(z.file().mime("image/png").max(1), new File(["ab"], "a.txt", { type: "text/plain" })),
  ).toMatchInlineSnapshot(`
    "should be in the format image/png
    should have at most 1 byte"
  `);
  expect(say(z.stringbool(), "ture")).toMatchInlineSnapshot(
    `"should be one of: "true", "1", "yes", "on", "y", "enabled", "false", "0", "no", "off", "n", "disabled"; did you mean "true"?"`,
  );
  expect(say(z.object({ a: z.unknown() }), {})).toMatchInlineSnapshot(`"should contain key: a"`);
  expect(say(z.record(z.enum(["red", "green"]), z.number()), { red: 1, gren: 2 })).toMatchInlineSnapshot(
    `"gren: is not a known key; did you mean green?"`,
  );
  expect(say(z.int(), 2 ** 60)).toMatchInlineSnapshot(`"should be at most 9007199254740991"`);
  expect(say(z.map(z.object({ id: z.number() }), z.number()), new Map([[{ id: "x" }, 1]]))).toMatchInlineSnapshot(
    `"[{...}]: key id should be a number"`,
  );
});

test("a global error map is the user's own words, and a locale is not", () => {
  try {
    z.config(z.locales.fr());
    expect(say(z.object({ u: z.union([z.email(), z.null()]) }), { u: "x" })).toBe("u: should be an email address");
    z.config({ customError: () => "no good" });
    expect(say(z.string(), 1)).toBe('no good; did you mean "1", in quotes?');
  } finally {
    z.config({ ...z.locales.en(), customError: undefined });
  }
});

test("a refinement runs once", () => {
  let calls = 0;
  say(z.object({ a: z.string().refine(() => ++calls < 0) }), { a: "x" });
  expect(calls).toBe(1);
});

test("zod 4 names a refinement, and zod 3 hides it in a closure", () => {
  const isEven = (n) => n % 2 === 0;
  expect(say(z.number().refine(isEven), 1)).toBe("should satisfy isEven");
  expect(say(z3.number().refine(isEven), 1)).toBe("should satisfy a custom check");
});

test("a union's own message is kept", () => {
  expect(say(z.union([z.string(), z.number()], "an id"), true)).toBe('an id; did you mean "true", in quotes?');
  expect(say(z3.union([z3.string(), z3.number()], { errorMap: () => ({ message: "an id" }) }), true)).toBe(
    'an id; did you mean "true", in quotes?',
  );
});

test("a Map where an object belongs is one mistake", () => {
  expect(say(z.object({ a: z.string(), b: z.string() }), new Map([["a", "x"]]))).toBe("should be a plain object");
});

test("a narrowed format is named with what narrows it", () => {
  expect(say(z.uuidv7(), "0b8a2c3e-5f6d-4a7b-8c9d-0e1f2a3b4c5d")).toBe(
    "should be a UUID; its third group starts with the wrong digit: that one gives the version; its version should be 7",
  );
  expect(say(z.url({ protocol: /^postgres$/ }), "https://example.com")).toBe(
    "should be a URL, such as https://example.com; its protocol should match /^postgres$/",
  );
  expect(say(z.iso.datetime(), "2030-01-31T09:30:00+02:00")).toBe(
    "should be a date and time, such as 2030-01-31T09:30:00Z; give the time in UTC, ending in Z",
  );
  expect(say(z.iso.time(), "09:30:00Z")).toBe("should be a time, such as 09:30:00");
});

test("a refinement that points at no key of the schema stands at the object", () => {
  const Span = z.object({ from: z.number() }).refine(() => false, { path: ["range"], message: "is backwards" });
  expect(say(Span, { from: 1 })).toBe("is backwards");
});

test.each([z, z3])("a tuple of fixed length says so, and one with a rest does not", (z) => {
  expect(say(z.tuple([z.any(), z.number()]), [1, 2, 3])).toBe("should have exactly 2 items");
  expect(say(z.tuple([z.any(), z.number()]), [])).toBe("should have exactly 2 items");
  expect(say(z.tuple([z.any(), z.number().optional()]), [1, 2, 3])).toBe("should have at most 2 items");
});

test("zod 3 names the version of an IP address", () => {
  expect(say(z3.string().ip({ version: "v6" }), "10.0.0.1")).toBe("should be an IPv6 address");
});

test.each([z, z3])("an error without its value still tells a missing key from a wrong one", (z) => {
  const { error } = z.object({ db: z.object({ host: z.string(), port: z.number() }) }).safeParse({ db: { port: "" } });
  expect(explainError(error).problems.map(({ path, message }) => [path, message])).toEqual([
    [["db"], "should contain key: host"],
    [["db", "port"], "should be a number"],
  ]);
});

describe.each([
  ["zod 4", z],
  ["zod 3", z3],
])("%s", (_, z) => {
  test("every message about an absent key is kept", () => {
    const schema = z.object({ a: z.string().optional() }).superRefine((_, context) => {
      for (const message of ["first", "second"]) context.addIssue({ code: "custom", path: ["a"], message });
    });
    expect(say(schema, {})).toBe("should contain key: a; a: first; second");
  });

  test("a short tuple with a rest needs more items", () => {
    expect(say(z.tuple([z.string(), z.number()]).rest(z.string()), [])).toBe("should have at least 2 items");
  });

  test("a refinement after a transform points into what the value became", () => {
    const sorted = z.array(z.number()).transform((list) => list.toSorted());
    const schema = sorted.refine(([lowest]) => lowest > 2, { path: [0], message: "too low" });
    expect(explainData(schema, [5, 1]).problems).toMatchObject([{ path: [], became: { value: [1, 5], path: [0] } }]);
  });

  test("an unknown key inside a transformed value is marked as a key", () => {
    const report = expoundStr(
      z.preprocess((text) => JSON.parse(text), z.object({ port: z.number() }).strict()),
      '{"prot":1}',
    );
    expect(report).toContain("  { prot: ... }\n    ^^^^\n\nis not a known key\ndid you mean port?");
  });

  test("repeats inside a transformed value are listed by their positions", () => {
    const schema = z.object({
      to: z
        .string()
        .transform((text) => text.split(","))
        .pipe(z.array(z.string().email())),
    });
    expect(expoundStr(schema, { to: "a,b,c@example.com,d" })).toContain("and 2 more like it at to[*]\n(to[1], to[3])");
  });

  test("a narrowed date and time is named with what narrows it", () => {
    expect(say(z.string().datetime({ precision: 3 }), "2030-01-31T09:30:00Z")).toContain(
      "its seconds should have 3 decimals",
    );
    expect(say(z.string().datetime(), "2030-01-31T09:30:00+02:00")).toContain("in UTC, ending in Z");
  });
});

test("a union's message follows a fault inside it, and replaces none", () => {
  const schema = z.union([z.string(), z.object({ port: z.number() })], { error: "give a URL or a connection" });
  expect(say(schema, { port: "80" })).toBe(
    "port: should be a number; did you mean 80, without the quotes? of the whole: give a URL or a connection",
  );
});

test("zod 3 keeps an author's words that look like its own", () => {
  expect(say(z3.string().min(1, "Required"), "")).toBe("Required");
  expect(
    say(
      z3.string().refine(() => false, "Invalid email"),
      "",
    ),
  ).toBe("Invalid email");
});

test("what zod 4 skips after a wrong length or a bad key is still reported", () => {
  expect(say(z.tuple([z.string(), z.number()]), [1])).toBe("should have exactly 2 items\n[0]: should be a string");
  expect(say(z.record(z.string().max(1), z.number()), { ab: "x" })).toBe(
    "ab: key should have at most 1 character\nab: should be a number",
  );
});

test("explaining does not let a preprocessing step write to the value again", () => {
  const schema = z.preprocess(
    (row) => Object.assign(row, { cents: row.cents * 100 }),
    z.object({ cents: z.number().max(1) }),
  );
  const value = { cents: 7 };
  expect(expoundStr(schema, value)).not.toContain("70000");
  expect(value).toEqual({ cents: 700 });
});
