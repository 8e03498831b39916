import { explainData, repair } from "expounder";
import { es } from "expounder/es";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { ajv, say } from "../../expounder/test/say.js";

const serviceIn = (z) => {
  const closed = (fields) => z.object(fields).strict();
  const hook = (kind, key) => closed({ kind: z.literal(kind), [key]: z.string() });
  return closed({
    hostname: z.string().optional(),
    level: z.enum(["warning", "error", "quiet"]).optional(),
    maxRetries: z.number().optional(),
    verbose: z.boolean().optional(),
    version: z.string().optional(),
    homepage: z.string().url().optional(),
    tags: z.array(z.string()).optional(),
    server: closed({ port: z.number(), tls: closed({ cert: z.string() }).optional() }).optional(),
    hook: z.union([hook("mail", "address"), hook("shell", "command")]).optional(),
  });
};
const Service = serviceIn(z);

// Each row: the kind of fix, what was written, what was meant, and the end of the report's one line.
const SLIPS = [
  ["spelling", { hostnmae: "a" }, { hostname: "a" }, "did you mean hostname?"],
  ["spelling", { max_retries: 1 }, { maxRetries: 1 }, "did you mean maxRetries?"],
  ["spelling", { tag: ["a"] }, { tags: ["a"] }, "did you mean tags?"],
  ["spelling", { host: "a" }, { hostname: "a" }, "did you mean hostname?"],
  ["spelling", { level: "warn" }, { level: "warning" }, 'did you mean "warning"?'],
  ["spelling", { level: "ERRORS" }, { level: "error" }, 'did you mean "error"?'],
  ["unquote", { maxRetries: "3" }, { maxRetries: 3 }, "did you mean 3, without the quotes?"],
  ["unquote", { verbose: "False" }, { verbose: false }, "did you mean false, without the quotes?"],
  ["quote", { version: 1.5 }, { version: "1.5" }, 'did you mean "1.5", in quotes?'],
  ["yes-no", { verbose: "yes" }, { verbose: true }, "did you mean true?"],
  ["stray-quotes", { homepage: '"https://a.org"' }, { homepage: "https://a.org" }, "remove them"],
  ["list", { tags: "a" }, { tags: ["a"] }, 'did you mean ["a"], in a list?'],
  ["unlist", { maxRetries: [3] }, { maxRetries: 3 }, "did you mean 3, without the list?"],
  ["json", { server: '{"port":1}' }, { server: { port: 1 } }, "pass the object itself"],
  ["omit", { version: null }, {}, "leave it out instead of null"],
  ["tag", { hook: { command: "ls" } }, { hook: { command: "ls", kind: "shell" } }, 'it lacks kind: "shell"'],
  ["move", { server: {}, port: 1 }, { server: { port: 1 } }, "port: belongs under server"],
  ["move", { server: { port: 1, verbose: true } }, { server: { port: 1 }, verbose: true }, "belongs at the top level"],
  ["move", { server: { port: 1, cert: "c" } }, { server: { port: 1, tls: { cert: "c" } } }, "belongs under server.tls"],
  ["move", { port: 1, tls: { cert: "c" } }, { server: { port: 1, tls: { cert: "c" } } }, "together with tls"],
  ["unwrap", { server: { server: { port: 1 } } }, { server: { port: 1 } }, "move port out of it"],
];

describe.each([
  ["zod 4", Service],
  ["zod 3", serviceIn(z3)],
  ["Ajv", ajv(z.toJSONSchema(Service, { target: "draft-7" }))],
  ["Ajv without allErrors", ajv(z.toJSONSchema(Service, { target: "draft-7" }), { allErrors: false })],
])("%s", (_, schema) => {
  test.each(SLIPS)("%s: %j", (kind, written, meant, words) => {
    const { problems } = explainData(schema, written);
    expect(problems).toHaveLength(1);
    expect(problems[0].fixes[0]).toMatchObject({ kind, safe: true });
    expect(say(schema, written).slice(-words.length)).toBe(words);
    expect(repair(schema, written)).toEqual({ value: meant, valid: true, applied: [problems[0].fixes[0]] });
  });

  test.each([
    ["an unrelated key", { quokka: 1 }],
    ["an unrelated word", { level: "quokka" }],
    ["a missing key", { server: {} }],
    ["null for a key that is needed", { server: { port: null } }],
    ["a number with a unit", { maxRetries: "3s" }],
    ["a leading zero", { maxRetries: "010" }],
    ["more digits than a number holds", { maxRetries: "12345678901234567890" }],
    ["a list of two", { maxRetries: [1, 2] }],
    ["several items in one text", { tags: "a, b" }],
    ["JSON with a key twice", { server: '{"port":1,"port":2}' }],
    ["a key that is there already", { hostname: "a", hostnmae: "b" }],
    ["a place that is taken", { server: { port: 1 }, port: 2 }],
    ["a digit for a boolean", { verbose: 1 }],
  ])("%s is left as it is", (_name, written) => {
    const { value, valid, applied } = repair(schema, written);
    expect([value === written, valid, applied]).toEqual([true, false, []]);
  });
});

test.each(SLIPS)("%s has Spanish words: %j", (_, written, _meant, words) => {
  const [english, spanish] = [say(Service, written), say(Service, written, { messages: es })];
  expect(spanish.split("; ")).toHaveLength(english.split("; ").length);
  expect(spanish).not.toContain(words);
});

test("a Standard Schema gets the same fixes", () => {
  const schema = v.strictObject({ port: v.number(), tags: v.array(v.string()) });
  expect(repair(schema, { prot: "80", tags: "a" }).value).toEqual({ port: 80, tags: ["a"] });
});

test("spaces around a value", () => {
  expect(repair(z.string().length(4), "1234 ").value).toBe("1234");
  expect(say(z.email(), "ada@example.com\n")).toBe(
    "should be an email address; remove the spaces or line breaks around it",
  );
});

test("another word for a missing key is a guess", () => {
  const schema = z.object({ steps: z.array(z.string()) });
  const written = { tasks: ["a"] };
  expect(say(schema, written)).toBe("has tasks, but needs steps; did you mean steps instead of tasks?");
  expect(repair(schema, written).value).toBe(written);
  expect(repair(schema, written, { guesses: true }).value).toEqual({ steps: ["a"] });
  expect(say(schema, { tasks: 1 })).toBe("should contain key: steps");
});

test("an object under another name is renamed, not emptied", () => {
  const schema = z.object({ params: z.object({ name: z.string() }) });
  const written = { parameters: { name: "a" } };
  expect(repair(schema, written).value).toBe(written);
  expect(repair(schema, written, { guesses: true }).value).toEqual({ params: { name: "a" } });
});

test("of keys that are loosely alike, the value picks one", () => {
  const schema = z.strictObject({ minimize: z.boolean(), minimizer: z.array(z.object({})) }).partial();
  expect(explainData(schema, { minify: true }).problems[0].fixes).toMatchObject([
    { message: "did you mean minimize?", safe: false },
  ]);
});

test("a list without its object, and the reverse", () => {
  const rows = z.array(z.object({ id: z.number() }));
  const list = [{ id: 1 }, { id: 2 }];
  expect(say(z.object({ rows }), list)).toBe("should be an object; put this list in an object, under rows");
  expect(repair(z.object({ rows }), list).value).toEqual({ rows: list });
  expect(repair(rows, { rows: list }).applied).toEqual([]);
  expect(repair(rows, { rows: list }, { guesses: true }).value).toBe(list);
});

test.each([
  [{ timeoutMs: z.number() }, { timeout: 30 }],
  [{ sizeMB: z.number() }, { sizeKB: 30 }],
  [{ USERNAME: z.string() }, { USER: "root", HOME: "/", PATH: "", TERM: "" }],
])("a name that may mean something else is only guessed at: %#", (fields, written) => {
  expect(explainData(z.object(fields), written).problems[0].fixes).toMatchObject([{ safe: false }]);
});

test("a switch is not taken for its opposite", () => {
  expect(say(z.object({ enabled: z.boolean() }), { disabled: true })).toBe("should contain key: enabled");
  expect(say(z.strictObject({ cache: z.boolean().optional() }), { noCache: true })).not.toContain("did you mean");
});

test("a key that is right in another place is not respelled into a list", () => {
  const schema = z
    .strictObject({ hosts: z.array(z.string()), db: z.strictObject({ host: z.string() }).partial() })
    .partial();
  expect(explainData(schema, { db: {}, host: "a" }).problems[0].fixes).toMatchObject([
    { message: "may belong under db", safe: false },
    { message: "did you mean hosts?", safe: false },
  ]);
});

test("an entry with a misspelled key stays in its table", () => {
  const schema = z.object({
    on: z.object({ check: z.looseObject({}).optional() }),
    jobs: z.record(z.string(), z.strictObject({ runner: z.string() })),
  });
  expect(repair(schema, { on: {}, jobs: { check: { runenr: "a" } } }).value).toEqual({
    on: {},
    jobs: { check: { runner: "a" } },
  });
});

test("a word more is not dropped as a misspelling", () => {
  expect(repair(z.enum(["recreate-persistent-disks"]), "recreate-persistent-disks - fix").applied).toEqual([]);
});

test("a key with two homes is only guessed at", () => {
  const part = z.strictObject({ port: z.number().optional() });
  const [{ fixes }] = explainData(z.strictObject({ a: part, b: part }), { port: 1, a: {}, b: {} }).problems;
  expect(fixes.map(({ message, safe }) => [message, safe])).toEqual([
    ["may belong under a", false],
    ["may belong under b", false],
  ]);
});

test("making the schema stop looking is no fix", () => {
  expect(repair(z.strictObject({ extra: z.looseObject({}) }), { extra: {}, port: 1 }).applied).toEqual([]);
  expect(repair(z.union([z.number(), z.array(z.any())]), "many").applied).toEqual([]);
});

test("the keys of an entry that has no name", () => {
  const schema = z.record(z.string(), z.strictObject({ image: z.string() }));
  expect(say(schema, { image: "nginx" })).toContain("belongs one level deeper, in an entry with a name of your choice");
});

test.each([
  [z.object({ total: z.number(), count: z.number() }), Promise.resolve({}), "this is a promise: await it first"],
  [z.object({ a: z.string(), b: z.string() }), new FormData(), "Object.fromEntries(value)"],
  [z.date(), "2030-01-31", "pass new Date(text), or let the schema convert it"],
  [z.iso.datetime(), "2030-01-31T09:30:00", "the time zone is missing"],
  [z.uuid(), "0b8a2c3e-5f6d-4a7b-8c9d-0e1f2a3b4c5g", "no hexadecimal digit"],
  [z.uuid(), "0b8a2c3e-5f6d-4a7b-8c9d-0e1f2a3b4c5", "8, 4, 4, 4 and 12 digits"],
  [z.uuid(), "0b8a2c3e-5f6d-0a7b-8c9d-0e1f2a3b4c5d", "its third group starts with the wrong digit"],
  [z.uuid(), "0b8a2c3e-5f6d-4a7b-1c9d-0e1f2a3b4c5d", "its fourth group should start with 8, 9, a or b"],
])("advice has no edits: %#", (schema, value, words) => {
  const { problems } = explainData(schema, value);
  expect(problems.map(({ fixes }) => fixes)).toMatchObject([[{ safe: false, edits: [] }]]);
  expect(say(schema, value)).toContain(words);
  expect(say(schema, value, { messages: es })).not.toContain(words.replace(/^Object.*/, "pass its"));
});
