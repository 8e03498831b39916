import { inspect } from "node:util";
import { customPrinter, expoundStr, withPrinter } from "expounder";
import { installZod } from "expounder/zod";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z4 from "zod";
import * as mini from "zod/mini";
import * as z3 from "zod3";

function thrown(fn) {
  try {
    fn();
  } catch (error) {
    return error;
  }
}

describe.each([
  ["zod 4", z4, z4.ZodError],
  ["zod/mini", mini, mini.core.$ZodError],
  ["zod 3", z3, z3.ZodError],
])("%s", (_, z, ZodError) => {
  const user = () => z.strictObject({ name: z.string(), email: z.string(), tags: z.optional(z.array(z.number())) });
  const value = { name: "A", emial: "a@example.com" };
  const install = (options) => onTestFinished(installZod(z, options));

  test("parse throws a ZodError whose message is the report", async () => {
    const { issues } = user().safeParse(value).error;
    install();
    for (const error of [
      thrown(() => user().parse(value)),
      await user()
        .parseAsync(value)
        .catch((e) => e),
    ]) {
      expect(error.message).toBe(expoundStr(user(), value));
      expect(error.message).toContain("did you mean email?");
      expect(error).toBeInstanceOf(ZodError);
      expect(error.issues).toEqual(issues);
      expect(error.stack.split("Detected 1 error\n\n")[1]).toMatch(/^ {4}at .*install-zod\.test\.ts/);
    }
  });

  test("safeParse, outputs and issues are those of zod alone", () => {
    const outcome = (schema, input) => {
      const { success, data, error } = schema.safeParse(input);
      const threw = thrown(() => expect(schema.parse(input)).toEqual(data));
      return { success, data, message: error?.message, issues: threw?.issues };
    };
    const fields = { name: fc.oneof(fc.string(), fc.jsonValue()), email: fc.string(), tags: fc.array(fc.nat()) };
    const property = fc.property(fc.oneof(fc.record(fields, { requiredKeys: ["email"] }), fc.jsonValue()), (input) => {
      const before = outcome(user(), input);
      const uninstall = installZod(z);
      const after = outcome(user(), input);
      uninstall();
      expect(after).toEqual(before);
    });
    fc.assert(property, { seed: 7, numRuns: 60 });
  });

  test("can be undone, also for schemas made in between", () => {
    const { message } = thrown(() => user().parse(value));
    const uninstall = installZod(z);
    const schema = user();
    expect(thrown(() => schema.parse(value)).message).not.toBe(message);
    uninstall();
    uninstall();
    expect(thrown(() => schema.parse(value)).message).toBe(message);
    expect(thrown(() => user().parse(value)).message).toBe(message);
    expect(globalThis.__zod_globalConfig).not.toHaveProperty("postProcessor");
  });

  test("follows its options and the global printer, and works detached", () => {
    install({ label: "user" });
    const { parse } = user();
    const { message } = withPrinter(customPrinter({ layout: "compact" }), () => thrown(() => parse(value)));
    expect(message).toBe("user: emial: is not a known key; did you mean email?\n");
  });

  test("puts no secret on the error", () => {
    install();
    const error = thrown(() => z.object({ password: z.number() }).parse({ password: "hunter22" }));
    expect(error.message).toContain("<redacted>");
    expect(inspect(error, { showHidden: true, getters: true, depth: 6 })).not.toContain("hunter22");
  });
});

test("a refinement runs once", () => {
  onTestFinished(installZod(z4));
  let calls = 0;
  const schema = z4.object({ a: z4.union([z4.string().refine(() => ++calls < 0), z4.number()]) });
  expect(thrown(() => schema.parse({ a: "x" })).message).toContain("at a");
  expect(calls).toBe(1);
});

test("zod 4 schemas made earlier are covered, unless they have parsed already", () => {
  const schema = z4.number();
  onTestFinished(installZod(z4.z));
  expect(thrown(() => schema.parse("1")).message).toContain("should be a number");
});

test("says what it takes", () => {
  expect(() => installZod(z4.string())).toThrow("installZod() takes zod itself");
  expect(() => installZod(undefined)).toThrow("installZod() takes zod itself");
  expect(() => installZod(z4, { redcat: false })).toThrow("Did you mean redact?");
});
