import { describe, expect, test } from "vitest";
import { reportsIn, runNode } from "./run-node.js";

const ZOD = 'import * as z from "zod";\nconst Config = z.object({ port: z.number() });\n';
const AJV =
  'import { Ajv } from "ajv";\nconst schema = { type: "object", properties: { port: { type: "number" } } };\n';
const FAIL = 'Config.parse({ port: "80" });';
const REPORT = `-- Spec failed --------------------

at port

  { port: "80" }
          ^^^^

should be a number
did you mean 80, without the quotes?

-------------------------
Detected 1 error`;

const plain = (code, flags = [], env = {}) => runNode([...flags, "--input-type=module", "-e", code], env);
const registered = (code, flags = [], env = {}) => plain(code, ["--import", "expounder/register", ...flags], env);
const framesOf = ({ stderr }) => stderr.match(/^ +at .*:\d+:\d+/gm);

describe.concurrent("an uncaught validation error", () => {
  test.each([
    ["zod", ZOD + FAIL],
    ["zod, in a timer", `${ZOD}setTimeout(() => { ${FAIL} });`],
    ["zod, as a rejection", `${ZOD}Config.parseAsync({ port: "80" });`],
    ["zod, from safeParse", `${ZOD}throw Config.safeParse({ port: "80" }).error;`],
    ["zod, from safeParseAsync", `${ZOD}throw (await Config.safeParseAsync({ port: "80" })).error;`],
    ["zod/mini", ZOD.replace('"zod"', '"zod/mini"') + FAIL],
    ["zod/compile", `import "zod/compile";${ZOD}${FAIL}`],
    ["z.compile", `${ZOD}z.compile(Config).parse({ port: "80" });`],
    ["a cause's cause", `${ZOD}try { ${FAIL} } catch (cause) { throw Error("a", { cause: Error("b", { cause }) }); }`],
    ["an AggregateError", `${ZOD}await Promise.any([Config.parseAsync({ port: "80" })]);`],
    ["Ajv", `${AJV}await new Ajv({ verbose: true }).compile({ ...schema, $async: true })({ port: "80" });`],
    ["Valibot", 'import * as v from "valibot";\nv.parse(v.object({ port: v.number() }), { port: "80" });'],
    ["ArkType", 'import { type } from "arktype";\ntype({ port: "number" }).assert({ port: "80" });'],
    ["ensure", `${ZOD}import { ensure } from "expounder";\nensure(Config, { port: "80" });`],
  ])("is a report: %s", async (_, code) => {
    const { stderr, code: exit } = await registered(code);
    expect(reportsIn(stderr)).toEqual([REPORT]);
    expect(stderr).not.toMatch(/invalid_type|instancePath: |issues: |\[Getter/);
    expect(exit).toBe(1);
  });

  test.each([
    ["thrown as they are", "throw validate.errors;"],
    ["as a cause", 'throw new Error("Bad config", { cause: validate.errors });'],
    ["on the application's error", 'throw Object.assign(new Error("Bad config"), { errors: validate.errors });'],
    ["as JSON in a message", "throw new Error(JSON.stringify(validate.errors, null, 2));"],
  ])("is found in Ajv's errors %s", async (_, code) => {
    const { stderr } = await registered(
      `${AJV}const validate = new Ajv({ verbose: true }).compile(schema);\nvalidate({ port: "80" });\n${code}`,
    );
    expect(reportsIn(stderr)).toEqual([REPORT]);
    expect(stderr).not.toContain("instancePath");
    expect(stderr.includes("Error: Bad config\n")).toBe(code.includes("Bad config"));
  });

  test("draws the skeleton where the value is lost", async () => {
    const runs = await Promise.all([
      registered(ZOD.replace('"zod"', '"zod3"') + FAIL),
      registered(`${ZOD}z.parse(Config, { port: "80" });`),
      registered(`${ZOD}const value = { port: "80" };\ntry { Config.parse(value); } finally { value.port = true; }`),
      registered(`class SchemaError extends Error { name = "SchemaError"; issues = [{ message: "should be a number", path: ["port"] }] }
        throw new SchemaError("should be a number");`),
    ]);
    const skeleton = REPORT.replace('"80"', "?")
      .replace("^^^^", "^")
      .replace(/did you.*\n/, "");
    for (const { stderr } of runs) expect(reportsIn(stderr)).toEqual([skeleton]);
  });

  test("is not given the value of the parse that it passed through", async () => {
    const { stderr } = await registered(
      `${ZOD}z.object({ port: z.any().transform(() => z.parse(Config, {})) }).parse({ port: "outer" });`,
    );
    expect(reportsIn(stderr)).toHaveLength(1);
    expect(reportsIn(stderr)[0]).not.toContain("outer");
  });

  test.each([
    [
      "zod",
      'import * as z from "zod";\nz.object({ password: z.string().min(20) }).parse(value, { reportInput: true });',
    ],
    [
      "z.parse",
      'import * as z from "zod";\nz.parse(z.object({ password: z.number() }), value, { reportInput: true });',
    ],
    [
      "a marked parent",
      'import * as z from "zod";\nz.array(z.number()).meta({ sensitive: true }).parse([value.password]);',
    ],
    ["zod 3", 'import * as z from "zod3";\nz.object({ password: z.literal("x") }).parse(value);'],
    ["Valibot", 'import * as v from "valibot";\nv.parse(v.object({ password: v.number() }), value);'],
    [
      "Ajv",
      `${AJV}await new Ajv({ verbose: true }).compile({ $async: true, type: "object", required: ["a"] })(value);`,
    ],
  ])("shows no secret: %s", async (_, code) => {
    const { stderr } = await registered(`const value = { password: process.env.KEPT };\n${code}`, [], {
      KEPT: "hunter22",
    });
    expect(reportsIn(stderr)).toHaveLength(1);
    expect(stderr).not.toContain("hunter22");
  });

  test.each(["parse", "parseAsync"])("keeps the frames of %s", async (method) => {
    const code = `${ZOD}function load() { Config.${method}({}); }\nload();`;
    const [before, after] = await Promise.all([plain(code), registered(code)]);
    expect(framesOf(before)[0]).toContain("at load");
    expect(framesOf(after)).toEqual(framesOf(before));
  });

  test.each([
    ["zod", ZOD + FAIL],
    ["installZod", `import { installZod } from "expounder/zod";\n${ZOD}installZod(z);\n${FAIL}`],
    ["Valibot", 'import * as v from "valibot";\nv.parse(v.object({ port: v.number() }), { port: "80" });'],
  ])("keeps what the application added to its message: %s", async (_, code) => {
    const wrapped = code.replace(
      /.*$/,
      'try { $& } catch (error) { error.message = "In row 7: " + error.message; throw error; }',
    );
    expect((await registered(wrapped)).stderr).toContain(`Error: In row 7:\n\n${REPORT}\n\n    at `);
  });

  test("is a report when its message is locked", async () => {
    const { stderr } = await registered(`import * as z from "zod3/v4";\nz.object({ port: z.number() }).parse({});`);
    expect(reportsIn(stderr)).toHaveLength(1);
  });

  test("goes through the global printer", async () => {
    const { stderr } = await registered(
      `${ZOD}import { customPrinter, setPrinter } from "expounder";\nsetPrinter(customPrinter({ layout: "compact" }));\n${FAIL}`,
    );
    expect(stderr).toContain("\nport: should be a number; did you mean 80, without the quotes?\n");
  });

  test.each([FAIL, 'import { ensure } from "expounder";\nensure(Config, { port: "80" });'])(
    "is in colour on request",
    async (code) => {
      const { stderr } = await registered(ZOD + code, [], { FORCE_COLOR: "1" });
      expect(stderr).toContain("\u001b[36m-- Spec failed");
    },
  );

  test("is a report under require too, and once", async () => {
    const code = `const z = require("zod");\nz.object({ port: z.number() }).parse({ port: "80" });`;
    const { stderr } = await runNode(["--require", "expounder/register", "--import", "expounder/register", "-e", code]);
    expect(reportsIn(stderr)).toEqual([REPORT]);
  });
});

describe.concurrent("everything else stays as it was", () => {
  const show = "(error) => console.log(error.message, Object.keys(error))";
  test.each([
    ["an ordinary error", 'throw new RangeError("no", { cause: new Error("why") });'],
    [
      "an error with issues",
      'throw Object.assign(new Error("lint"), { issues: [{ message: "no var", path: ["a.js"] }] });',
    ],
    [
      "an error with errors",
      'throw Object.assign(new Error("api"), { errors: [{ message: "gone", code: "custom" }] });',
    ],
    ["a thrown null", "throw null;"],
    ["a cause that is the error", 'const error = new Error("loop");\nerror.cause = error;\nthrow error;'],
    ["a field that throws", 'throw Object.defineProperty(new Error("odd"), "issues", { get() { throw 1; } });'],
    ["a caught error", `${ZOD}try { ${FAIL} } catch (error) { (${show})(error); }`],
    ["an exception handler", `${ZOD}process.on("uncaughtException", ${show});\nprocess.exitCode = 3;\n${FAIL}`],
    ["a rejection handler", `${ZOD}process.on("unhandledRejection", ${show});\nConfig.parseAsync({});`],
    [
      "a worker's error",
      `import { Worker } from "node:worker_threads";
      new Worker('import("zod").then((z) => z.number().parse(""))', { eval: true }).on("error", ${show});`,
    ],
  ])("%s", async (_, code) => {
    const [before, after] = await Promise.all([plain(code), registered(code)]);
    expect(before.stdout + before.stderr).not.toBe("");
    expect(after).toEqual(before);
  });

  test("a monitor and an exit handler, with the exit code that they set", async () => {
    const code = `${ZOD}process.on("uncaughtExceptionMonitor", ${show});\nprocess.on("exit", () => { process.exitCode = 9; });\n${FAIL}`;
    const [before, after] = await Promise.all([plain(code), registered(code)]);
    expect([after.code, after.stdout]).toEqual([9, before.stdout]);
    expect(reportsIn(after.stderr)).toEqual([REPORT]);
  });

  test("installZod alone adds no listener", async () => {
    const { stdout } = await plain(
      `${ZOD}import { installZod } from "expounder/zod";\ninstallZod(z);\nconsole.log(process.listenerCount("uncaughtExceptionMonitor"));`,
    );
    expect(stdout).toBe("0\n");
  });
});

test.concurrent.each(["expounder/register", "./examples/register/reports.mjs"])(
  "the example, with %s",
  async (entry) => {
    const { stderr } = await runNode(["--import", entry, "examples/register/app.mjs"]);
    expect(stderr).toContain("Error: Cannot start");
    expect(reportsIn(stderr)[0]).toMatch(/did you mean host\?[\s\S]*password: <redacted>[\s\S]*Detected 2 errors/);
  },
);

test("a wrapper that quotes its cause's raw issues loses them", async () => {
  const { stderr } = await registered(
    `${ZOD}try { ${FAIL} } catch (cause) { throw Error("Bad: " + cause.message, { cause }); }`,
  );
  expect(stderr).toContain("Error: Bad: [cause]");
  expect(stderr).toContain("should be a number");
  expect(stderr).not.toContain("invalid_type");
});

test("in a runtime whose uncaught errors cannot be seen, loading says so", async () => {
  const { stderr } = await plain('delete process.getBuiltinModule; await import("expounder/register");');
  expect(stderr).toContain("cannot see uncaught errors in this runtime");
});

test("an explained schema's error gets the report once", async () => {
  const { stderr } = await registered(
    `${ZOD}import { explained } from "expounder";\nexplained(Config).parse({ port: "80" });`,
  );
  expect(reportsIn(stderr)).toEqual([REPORT]);
  expect(stderr.match(/should be a number/g)).toHaveLength(1);
});
