// The oldest zod of each range, and the last one that keeps its configuration to itself.
import { explainData, explainError, expoundStr, humanizeFlat, render } from "expounder";
import { explained, installZod } from "expounder/zod";
import { afterEach, describe, expect, onTestFinished, test } from "vitest";
import * as z323 from "zod-3.23";
import * as z40 from "zod-4.0";
import * as z43 from "zod-4.3";

const COMPACT = { layout: "compact" };
const say = (schema, value) => expoundStr(schema, value, COMPACT).trimEnd();
const shapes = (z, extra = z.number()) =>
  z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("circle"), r: extra }),
    z.object({ kind: z.literal("square") }),
  ]);

describe.each([
  ["3.23", z323],
  ["4.0", z40],
  ["4.3", z43],
])("zod %s", (_, z) => {
  const Server = z.object({ host: z.string().email(), port: z.number(), at: z.instanceof(URL).optional() });
  const slips = { host: "a", prot: 80, at: 1 };
  const REPORT =
    "at: should be an instance of URL\nhost: should be an email address\nprot: is not a known key; did you mean port?";

  test("a report, also from an error", () => {
    expect(say(Server, slips)).toBe(REPORT);
    const explanation = explainError(Server.safeParse(slips).error, { schema: Server, value: slips });
    expect(render(explanation, COMPACT).trimEnd()).toBe(REPORT);
  });

  test("explained", async () => {
    const { error } = explained(Server).safeParse(slips);
    expect(error).toBeInstanceOf(z.ZodError);
    expect([error.message, error.issues.length]).toEqual([REPORT, 3]);
    await expect(explained(Server).parseAsync(slips)).rejects.toThrow(REPORT);
    expect(explained(Server, { repair: true }).parse({ host: "a@b.co", prot: "80" })).toEqual({
      host: "a@b.co",
      port: 80,
    });
  });

  test("installZod", () => {
    onTestFinished(installZod(z, COMPACT));
    const parse = () => z.object({ port: z.number() }).parse({ prot: 80 });
    expect(parse).toThrow(/^prot: is not a known key; did you mean port\?\n$/);
    expect(parse).toThrow(z.ZodError);
  });

  test("a misspelled tag, where no branch may be run again", () => {
    const [schema, value] = [shapes(z, z.number().refine(Boolean)), { kind: "cirlce", r: 1 }];
    expect(render(explainError(schema.safeParse(value).error, { schema, value }), COMPACT)).toBe(
      'kind: should be one of: "circle", "square"; did you mean "circle"?\n',
    );
  });
});

describe.each([
  ["4.0", z40],
  ["4.3", z43],
])("zod %s", (_, z) => {
  afterEach(() => z.config({ ...z.locales.en(), customError: undefined }));

  test("a misspelled tag, from the error alone", () => {
    const { error } = shapes(z).safeParse({ kind: "cirlce" });
    expect(render(explainError(error), COMPACT)).toBe("kind: is not one of the known tags\n");
  });

  test("customError holds, and where it gives nothing, our words do", () => {
    z.config({ customError: ({ code }) => (code === "too_small" ? "Too few" : undefined) });
    expect(say(z.object({ a: z.number().min(1), b: z.email(), c: z.uuid() }), { a: 0, b: "x", c: "x" })).toMatch(
      /^a: Too few\nb: should be an email address\nc: should be a UUID/,
    );
  });

  test("a locale words forms, and no report", () => {
    z.config(z.locales.fr());
    const [schema, value] = [z.object({ port: z.number() }), { port: "80" }];
    expect(say(schema, value)).toMatch(/^port: should be a number/);
    const { message } = schema.safeParse(value).error.issues[0];
    expect(humanizeFlat(explainData(schema, value))).toEqual({ port: [message] });
    expect(explained(schema).safeParse(value).error.issues[0].message).toBe(message);
  });

  test("a sensitive mark holds when it comes last, or before a wrapper or a description", () => {
    const mark = { sensitive: true };
    const marked = [z.string().min(9).meta(mark), z.string().min(9).meta(mark).describe("d").optional()];
    for (const code of marked) expect(expoundStr(z.object({ code }), { code: "hunter2" })).not.toContain("hunter2");
  });

  test("under installZod, a sensitive mark outlives later checks", () => {
    onTestFinished(installZod(z));
    const code = z.string().meta({ sensitive: true }).min(9).refine(Boolean);
    expect(expoundStr(z.object({ code }), { code: "hunter2" })).not.toContain("hunter2");
  });
});
