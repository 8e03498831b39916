import { jsonSchema } from "expounder/ajv";
import { explainSource, formatReports, repairSource, repairSourceAsync } from "expounder/source";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { dice, values, written } from "./documents.js";
import { anything, FORMATS } from "./say.js";

const Db = z.strictObject({ host: z.string(), port: z.number(), password: z.string(), pin: z.string() }).partial();
const App = z
  .strictObject({
    name: z.string(),
    retries: z.number(),
    debug: z.boolean(),
    mode: z.enum(["fast", "safe", "caféine"]),
    peers: z.array(z.string()),
    db: Db,
    copies: z.array(Db),
    store: z.strictObject({ cache: Db.optional(), size: z.number().optional() }),
    extra: z.unknown(),
  })
  .partial();

const mended = (file, source, options) => repairSource(App, source, { file, ...options }).source;

// biome-ignore format: a table
test.each([
  ["a.yaml", "# top\nmode:   'fsat'  # why\n\nretires: \"3\"\n", "# top\nmode:   'fast'  # why\n\nretries: 3\n"],
  ["a.yaml", "# where\nhost: a # here\nname: b\ndb:\n  port: 1\n", "name: b\ndb:\n  port: 1\n  # where\n  host: a # here\n"],
  ["a.yaml", "name: a\nhost: b # h\nport: 1\ndebug: true\n", "name: a\ndb:\n  host: b # h\n  port: 1\ndebug: true\n"],
  ["a.yaml", "# gone\nname: null # none\npeers: a\n", "# gone\n# none\npeers: [a]\n"],
  ["a.yaml", "mode: fsat\n---\n# next\nretries: '1'\n", "mode: fast\n---\n# next\nretries: 1\n"],
  ["a.jsonc", '{\n  "db": {\n    "port": 1\n  },\n  "name": "b",\n  // where\n  "host": "a" // here\n}', '{\n  "db": {\n    "port": 1,\n    // where\n    "host": "a" // here\n  },\n  "name": "b"\n}'],
  ["a.json5", "{ retires: 1, mode: 'fsat', }", "{ retries: 1, mode: 'fast', }"],
  ["a.json", '{"extra":12345678901234567890,"host":"a","db":{"port":1.0}}', '{"extra":12345678901234567890,"db":{"port":1.0,"host":"a"}}'],
  ["a.jsonl", '{"retries":"1"}\n{oops\n\n{"mode": "fsat"}', '{"retries":1}\n{oops\n\n{"mode": "fast"}'],
  ["a.toml", "[sotre]\nsize = '1' # s\n[sotre.cache]\nport = 1\n", "[store]\nsize = 1 # s\n[store.cache]\nport = 1\n"],
  ["a.toml", "# where\nhost = 'a' # here\n\n[db]\nport = 1\n", "\n[db]\nport = 1\n# where\nhost = 'a' # here\n"],
])("only the text of the fault changes: %s %j", (file, source, meant) => {
  expect(mended(file, source)).toBe(meant);
});

test("a fix under an anchor is made if all its users need it, and else not", () => {
  expect(mended("a.yaml", "db: &d\n  prot: '1'\ncopies:\n  - *d\n  - <<: *d\n")).toBe(
    "db: &d\n  port: 1\ncopies:\n  - *d\n  - <<: *d\n",
  );
  for (const source of [
    "name: &n '1'\nretries: *n\n",
    "retries: &n '1'\nname: *n\n",
    "extra: &d\n  prot: 1\ndb:\n  <<: *d\n",
    "name: &n 3.10\nextra: *n\n",
    "db: &d\n  port:1\nextra: *d\n",
  ])
    expect(mended("a.yaml", source, { guesses: true })).toBe(source);
  expect(mended("a.yaml", "name: &n a\npeers: *n\n")).toBe("name: &n a\npeers: [*n]\n");
});

const [BEFORE, AFTER] = [
  "# é\nhost: a\nname: b\nmode: cafeine\ndb:\n  port: 1\n",
  "# é\nname: b\nmode: caféine\ndb:\n  port: 1\n  host: a\n",
];

test.each([
  ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["a byte-order mark in a string", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["mixed line ends", (text) => text.replace("b\n", "b\r\n")],
  ["no last line break", (text) => text.trimEnd()],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ["a code page", (text) => Buffer.from(`# \x80\n${text}`.replace("\n# é", "\n\n# é"), "latin1"), "windows-1252"],
  [
    "Shift JIS",
    (text) => Buffer.from(text.replace("# é", "# \x93\xfa\x96\x7b").replace(/caf.ine/, "fast"), "latin1"),
    "shift_jis",
  ],
])("%s stays", (_, stored, encoding) => {
  const [before, after] = [BEFORE, AFTER].map((text) => stored(text.replace("# é\n", "# é\n\n")));
  expect(mended("a.yaml", before, { encoding })).toEqual(after);
});

test("a text stays as it is if its encoding cannot hold the fix", () => {
  const source = Buffer.from("mode: cafeine\n");
  expect(mended("a.yaml", source, { encoding: "koi8-r" })).toBe(source);
});

function withEdits(source, edits) {
  const lines = source.split(/(?<=\n)/);
  const offset = (line, column) => lines.slice(0, line - 1).join("").length + column - 1;
  return edits.reduceRight(
    (text, edit) =>
      text.slice(0, offset(edit.line, edit.column)) + edit.text + text.slice(offset(edit.endLine, edit.endColumn)),
    source,
  );
}

test("each problem has edits of the text as it was written", () => {
  const source = "host: a\r\nname:b\r\nmode: fsat\r\ndb:\r\n  port: 1\r\n";
  const { problems } = explainSource(App, source, { file: "a.yaml" });
  expect(problems.map(({ line, fixable }) => [line, fixable])).toEqual([1, 2, 3].map((line) => [line, true]));
  const edits = problems.flatMap(({ textFixes }) => textFixes[0].edits).sort((a, b) => a.line - b.line);
  expect(withEdits(source, edits)).toBe(mended("a.yaml", source));
});

const S = "Tulip7731";

test.each([
  ["a key that moves", "a.yaml", `password: ${S}\nname: a\ndb:\n  port: 1\n`],
  [
    "a valid neighbour in a block that moves",
    "a.yaml",
    `cache:\n  port: 1\n  password: ${S}\nname: a\nstore:\n  size: 1\n`,
  ],
  ["a comment that moves", "a.yaml", `# password: ${S}\nhost: a\nname: a\ndb:\n  port: 1\n`],
  ["an address that moves", "a.toml", `host = "pg://me:${S}@db"\n[db]\nport = 1\n`],
  ["an object that is put into a list", "a.json", `{"copies":{"password":"${S}"}}`],
  ["a block that is put into a list", "a.yaml", `copies:\n  port: 1\n  password: ${S}\n`],
  ["a path that is put into a list", "a.json", `{"copies":{"pin":"${S}"}}`, { redact: ["copies.pin"] }],
  ["a path that is taken out of a list", "a.json", `{"db":[{\n"pin":"${S}"}]}`, { redact: ["db[0].pin"] }],
  ["a path that a key moves to", "a.yaml", `pin: ${S}\nname: a\ndb:\n  port: 1\n`, { redact: ["db.pin"] }],
  [
    "a path that a block moves to",
    "a.yaml",
    `cache:\n  pin: ${S}\nname: a\nstore:\n  size: 1\n`,
    { redact: ["store.cache.pin"] },
  ],
  ["JSON in a string", "a.yaml", `db: '{"password":"${S}"}'\n`],
  ["a number that gets quotes", "a.yaml", "db:\n  password: 7731\n"],
  ["a number that is not what it spells", "a.yaml", "db:\n  password: 07731\n"],
  ["a value that looks like a comment", "a.yaml", `db:\n  password: #${S}\n`],
  ["a line with a slip", "a.yaml", `db:\n  port: 1\n   password:${S}\n`],
  ["bare text", "a.toml", `[db]\npassword = ${S}\n`],
])("no edit gives a secret away: %s", (_, file, source, options) => {
  const report = explainSource(App, source, { file, ...options });
  expect(report.valid).toBe(false);
  expect(FORMATS.map((format) => formatReports(report, { format })).join()).not.toMatch(/ulip|7731/);
  expect(repairSource(App, source, { file, guesses: true, ...options }).source).toMatch(/7731/);
});

test("with no masking, the edits are whole", () => {
  const source = `password: ${S}\nname: a\ndb:\n  port: 1\n`;
  const [masked, open] = [undefined, false].map((redact) => explainSource(App, source, { redact }).problems[0]);
  expect([masked.fixable, masked.textFixes]).toEqual([true, undefined]);
  expect(withEdits(source, open.textFixes[0].edits)).toBe(mended("a.yaml", source));
});

test("an asynchronous schema needs the asynchronous call", async () => {
  const schema = z.object({ port: z.number().refine(async (port) => port > 0) });
  expect(await repairSourceAsync(schema, "port:1\n", { file: "a.yaml" })).toMatchObject({
    source: "port: 1\n",
    valid: true,
    fixed: 1,
  });
  expect(() => repairSource(schema, "port: 1\n")).toThrow("Use repairSourceAsync() instead");
  expect(() => repairSource(App, "", { guesses: "yes" })).toThrow("The option guesses should be true or false");
});

test("a schema that throws at a trial leaves the parser's error", () => {
  const schema = z.custom(() => {
    throw new Error("not for me");
  });
  expect(explainSource(schema, "a: 1\n b: 2\n").problems).toMatchObject([{ kind: "syntax", line: 2 }]);
});

/** A closed schema that takes just the types and keys of a value. */
function schemaOf(value) {
  if (Array.isArray(value)) return { type: "array", items: value.length > 0 && { anyOf: value.map(schemaOf) } };
  if (typeof value !== "object" || value === null) return { type: value === null ? "null" : typeof value };
  const properties = Object.fromEntries(Object.entries(value).map(([name, member]) => [name, schemaOf(member)]));
  return { type: "object", additionalProperties: false, required: Object.keys(value), properties };
}

test.each(["jsonc", "json5", "yaml", "toml", "markdown"])(
  "whatever is mistyped in %s, mending loses no comment and leaves a text that parses",
  (syntax) => {
    const slips = fc.array(fc.tuple(fc.nat(), fc.constantFrom("", ...`"':,-[] \t\n=`), fc.nat(2)), {
      minLength: 1,
      maxLength: 2,
    });
    const comments = (text) => (text.match(/c\d+\./g) ?? []).sort();
    let changed = 0;
    const property = fc.property(values(syntax), dice, slips, fc.boolean(), (value, thrown, typed, guesses) => {
      const spoil = (text, [at, put, erased]) =>
        text.slice(0, at % text.length) + put + text.slice((at % text.length) + erased);
      const text = typed.reduce(spoil, written(syntax, value, thrown));
      const schema = jsonSchema(schemaOf(value));
      const { source } = repairSource(schema, text, { syntax, guesses });
      const isFixable = explainSource(schema, text, { syntax }).problems.some(({ fixable }) => fixable);
      if (!guesses) expect(source !== text, text).toBe(isFixable);
      if (source === text) return;
      changed++;
      expect(comments(source), `${text}\n${source}`).toEqual(comments(text));
      expect(explainSource(anything, source, { syntax }).problems.map(({ kind }) => kind)).not.toContain("syntax");
    });
    const numRuns = Number(process.env.RUNS ?? 150);
    fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns });
    expect(changed).toBeGreaterThan(numRuns / 30);
  },
);
