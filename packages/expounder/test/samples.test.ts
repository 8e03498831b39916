import { type } from "arktype";
import { expoundStr, expoundStrAsync } from "expounder";
import { jsonSchema } from "expounder/ajv";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";
import { ajv, record, string } from "./say.js";

const fromZod = (zod, finish = (schema) => schema) =>
  [
    zod.object({ city: zod.string(), state: zod.string() }),
    zod.object({ role: zod.enum(["admin", "member"]) }),
    zod.strictObject({ name: zod.string(), email: zod.string() }),
  ].map((schema) => finish(schema));

const fromJson = (compile) =>
  [
    record({ city: string, state: string }),
    record({ role: { enum: ["admin", "member"] } }),
    record({ name: string, email: string }, { additionalProperties: false }),
  ].map((schema) => compile(schema));

describe.each([
  ["zod 4", fromZod(z)],
  ["zod mini", fromZod(mini)],
  ["compiled zod", fromZod(z, z.compile)],
  ["zod 3", fromZod(z3)],
  ["Ajv", fromJson(ajv)],
  ["Ajv without allErrors", fromJson((schema) => ajv(schema, { allErrors: false }))],
  ["verbose Ajv", fromJson((schema) => ajv(schema, { verbose: true }))],
  ["jsonSchema()", fromJson(jsonSchema)],
  ["Valibot", fromZod({ ...v, enum: v.picklist })],
  [
    "ArkType",
    [
      type({ city: "string", state: "string" }),
      type({ role: "'admin' | 'member'" }),
      type({ name: "string", email: "string", "+": "reject" }),
    ],
  ],
])("%s", (_, [place, member, contact]) => {
  const framed = (lines) =>
    `-- Spec failed --------------------\n\n${lines.join("\n")}\n\n-------------------------\nDetected 1 error\n`;

  test.each([
    [
      "a wrong type",
      place,
      { city: "Denver", state: 42 },
      ["at state", "", "  { city: ..., state: 42 }", "                      ^^", "", "should be a string"],
    ],
    [
      "missing keys",
      place,
      {},
      [
        "  {}",
        "",
        "should contain keys: city, state",
        "",
        "| key   | spec   |",
        "|-------|--------|",
        "| city  | string |",
        "| state | string |",
      ],
    ],
    [
      "a misspelled value",
      member,
      { role: "amdin" },
      [
        "at role",
        "",
        '  { role: "amdin" }',
        "          ^^^^^^^",
        "",
        'should be one of: "admin", "member"',
        'did you mean "admin"?',
      ],
    ],
    [
      "a misspelled key",
      contact,
      { name: "A", emial: "a@example.com" },
      [
        "at emial",
        "",
        "  { name: ..., emial: ... }",
        "               ^^^^^",
        "",
        "is not a known key",
        "did you mean email?",
      ],
    ],
  ])("%s", async (_name, schema, value, lines) => {
    expect(expoundStr(schema, value)).toBe(framed(lines));
    expect(await expoundStrAsync(schema, value)).toBe(framed(lines));
  });

  test("a valid value", () => {
    expect(expoundStr(place, { city: "Denver", state: "CO" })).toBe("Success!\n");
  });
});
