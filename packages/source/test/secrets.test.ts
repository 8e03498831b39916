import { jsonSchema } from "expounder/ajv";
import { explainSource, formatReports } from "expounder/source";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { settingsOf } from "../src/check/options.js";
import { mendInput } from "../src/mending/mend-input.js";
import { Config, FORMATS, show } from "./say.js";

const S = "Tulip7731";

function everyOutput(report) {
  return FORMATS.map((format) => formatReports(report, { format })).join("\n");
}

test.each([
  ["the line before", "a.yaml", `password: ${S}\nport: x`],
  ["the fault", "a.yaml", `password: [${S}]`],
  ["a key that the schema marks", "a.toml", `motto = "${S}"\nport = "x"`],
  ["a misspelled key", "a.yaml", `pasword: ${S}`],
  ["a key without its colon", "a.yaml", `password ${S}`],
  ["an only key without its colon", "a.yaml", `port:\n  api_key two ${S}`, { showValidValues: false }],
  [
    "a key without its colon, read as more of the line above",
    "a.yaml",
    `name: a\n  password ${S}\nport: x`,
    { showValidValues: false },
  ],
  ["a comment beside it", "a.yaml", `motto: new # was ${S}\nport: x`],
  ["a comment in its place", "a.yaml", `password: # ${S}`],
  ["a comment line", "a.yaml", `name: a\n# motto: ${S}\nport: x`],
  ["a comment beside the fault", "a.yaml", `port: x # the password is ${S}`],
  ["a block comment", "a.jsonc", `{ /* password:\n${S}\n${S} */\n"port": "x" }`],
  ["a block scalar", "a.yaml", `password: |\n  one\n  ${S}\nport: x`],
  ["a folded plain scalar", "a.yaml", `password: one\n  ${S}\nport: x`],
  ["a multi-line string", "a.toml", `password = """\none\n${S}"""\nport = "x"`],
  ["a flag of a command", "a.yaml", `name: mysql --password ${S} db\nport: x`],
  ["what YAML takes for a tag", "a.yaml", `password: !${S}\nport: x`],
  ["what YAML takes for a tag and a value", "a.yaml", `password: !${S} more\nport: x`],
  ["what YAML takes for an anchor", "a.yaml", `password: &${S}\nport: x`],
  ["what YAML takes for a key", "a.yaml", `password: {${S}}\nport: x`, { showValidValues: false }],
  ["a script", "a.yaml", `name: |\n  export TOKEN=${S}\nport: x`],
  ["a file inside a string", "a.yaml", `name: |\n  password: two ${S}\nport: x`, { showValidValues: false }],
  ["a URL", "a.json", `{"name": "pg://me:${S}@db", "port": "x"}`],
  ["a URL with escapes", "a.json", `{"name": "pg:\\/\\/me:${S}@db", "port": "x"}`],
  ["a secret with escapes", "a.json", `{"name": "pg:\\/\\/me:\\u0041${S}@db", "port": "x"}`],
  ["a list under a secret key", "a.yaml", `extra:\n  tokens:\n  - ${S}\nport: x`],
  ["a table", "a.toml", `extra.secrets.a = "${S}"\nport = "x"`],
  ["a name and value pair", "a.yaml", `extra:\n- name: DB_PASSWORD\n  value: ${S}\nport: x`],
  ["an anchor that a secret key uses", "a.yaml", `extra: &a ${S}\nport: x\npassword: *a`],
  ["an anchor that is merged under one", "a.yaml", `db: &a { host: 1, b: ${S}, }\nextra: { secrets: { <<: *a } }`],
  ["an alias that a message quotes", "a.yaml", `password: &a ${S}\ntags: [*a, *a]`],
  ["a value that a merge loses", "a.yaml", `<<: { motto: ${S} }\nport: x\nmotto: b`],
  ["the first of duplicate keys", "a.json", `{"motto": "${S}",\n"motto": ""}`],
  ["a container that a duplicate replaces", "a.json", `{"extra": {"token": "${S}"}, "extra": 1}`],
  ["duplicate keys in TOML", "a.toml", `motto = "${S}"\nmotto = "${S}"`],
  ["a minified line", "a.json", `{"password":"${`${S} `.repeat(2000)}","port":"x"}`],
  ["the line before, in JSON Lines", "a.jsonl", `{"password":"${S}"}\n{"port":"x","motto":"${S}"}`],
  ["a missing comma", "a.json", `{\n"motto": "${S}"\n"port": 1}`],
  ["a missing colon", "a.json", `{"password" "${S}"}`],
  ["a missing quote", "a.json", `{"password": ${S}"}`],
  ["a quote inside it", "a.json", `{"password": "a","${S}"}`],
  ["a value on the next line", "a.json", `{"password":\n"${S}" "a": 1}`],
  ["a broken object of secrets", "a.json", `{"secrets": {\n"a": "b",\n"c": "${S}"\n"d": 1}}`],
  ["a broken pair", "a.json", `[{"value": "${S}" "name": "API_TOKEN"}]`],
  ["an alias that the parser would quote", "a.yaml", `password: *${S}`],
  ["an escape that the parser would quote", "a.yaml", `password: "\\x${S}"`],
  ["a colon inside it", "a.yaml", `password: ${S}: ${S}`],
  ["a broken block scalar", "a.yaml", `password: |\n    a\n  ${S}: b\n\tc`],
  ["an anchor in a broken file", "a.yaml", `a: &a ${S}\n\tb: 1\npassword: *a`],
  ["a broken table", "a.toml", `[secrets]\na = "b"\nc = ${S}`],
  ["a broken multi-line string", "a.toml", `password = """\na = b\n${S} = \\q\n"""`],
  ["a file in a code page", "a.yaml", Buffer.from(`password: ${S}é`, "latin1")],
  ["a key that was asked for", "a.yaml", `name: ${S}\nport: x`, { redact: ["name"] }],
  ["a path that was asked for, in a broken file", "a.yaml", `db:\n  host: ${S}\n\tb: 1`, { redact: ["db.host"] }],
  ["a predicate, in a broken file", "a.yaml", `name: ${S}\n\tb: 1`, { redact: (path) => path[0] === "name" }],
])("no format shows a secret in %s", (_, file, text, options) => {
  const report = explainSource(Config, text, { file, showValidValues: true, ...options });
  expect(report.valid).toBe(false);
  expect(everyOutput(report)).not.toMatch(/ulip|7731/);
});

test("a message that echoes a secret is masked", () => {
  const schema = z.object({ token: z.string().min(30, { error: ({ input }) => `${input} is short` }) });
  expect(everyOutput(explainSource(schema, `token: ${S}`))).not.toContain(S);
});

test.each([
  [
    "json",
    `{\n  "name": "a",\n  "password": "${S}",\n  "extra": {\n    "secrets": {\n      "a": "${S}",\n      "b": ["${S}"]\n    }\n  },\n  "motto": "${S}"\n}`,
  ],
  ["json", `{"password":"${S}","extra":{"secrets":{"a":"${S}","b":["${S}"]}},"motto":"${S}"}`],
  [
    "yaml",
    `name: a\npassword: "${S}"\nextra:\n  secrets:\n    a: ${S}\n    b:\n      - ${S}\n      - [${S}]\nmotto: |\n  ${S}\n  ${S}\nport: 1\n`,
  ],
  ["toml", `password = "${S}"\nmotto = """\n${S}\n"""\n[extra.secrets]\na = "${S}"\nb = [\n  "${S}",\n]\n`],
])("no slip of the hand that breaks %s shows a secret (%#)", async (syntax, text) => {
  // A slip inside a key makes another key, which nothing marks as secret.
  const keys = [...text.matchAll(/password|secrets|motto/g)];
  const offsets = [...text]
    .map((_, at) => at)
    .filter((at) => !keys.some(({ index, 0: key }) => at >= index && at < index + key.length));
  const slips = fc.tuple(fc.constantFrom(...offsets), fc.constantFrom("", ...`"':,{}[]\t\n =#@\\`), fc.nat(1));
  const property = fc.asyncProperty(slips, async ([at, typed, erased]) => {
    const source = text.slice(0, at) + typed + text.slice(at + erased);
    const report = explainSource(Config, source, { syntax });
    if (report.problems[0]?.kind !== "syntax") return;
    const outputs = [formatReports(report), JSON.stringify(report)];
    for await (const part of mendInput([Buffer.from(source)], () => Config, settingsOf({ syntax }), true))
      outputs.push(part.hunks());
    expect(outputs.join("\n"), source).not.toMatch(/Tuli|7731/);
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("what a masked frame looks like", () => {
  expect(show("a.yaml", `name: pg://me:${S}@db\npassword: 7731 # old`)).toMatchInlineSnapshot(`
    "
    a.yaml:2:11  at password

       1 | name: pg://me:<redacted>@db
       2 | password: <redacted> # <redacted>
         |           ^^^^^^^^^^

    should be a string
    "
  `);
});

test("a broken file keeps what is surely no secret", () => {
  expect(show("a.yaml", `password: ${S}\ndb:\n  host: example.com\n\tport: 1`)).toMatchInlineSnapshot(`
    "
    a.yaml:4:1

       3 |   host: example.com
       4 |     port: 1
         | ^^^^

    is indented with a tab: YAML needs spaces
    "
  `);
});

test("a value from a fixed set is no secret, and redact: false shows all", () => {
  expect(show("a.yaml", "token: raed", jsonSchema({ properties: { token: { enum: ["read"] } } }))).toContain(
    "token: raed",
  );
  expect(show("a.yaml", `password: ${S}\nport: x`, Config, { redact: false })).toContain(S);
  expect(show("a.yaml", `password: ${S}\n\tport: x`, Config, { redact: false })).toContain(S);
});
