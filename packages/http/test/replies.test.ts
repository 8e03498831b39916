import { customPrinter, setPrinter } from "expounder";
import { route } from "expounder/http";
import * as s from "expounder/spec";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { frameworks, serving } from "./fixtures/servers.js";

const post = (request) => route({ method: "POST", path: "/", request });

/** Both forms of the reply to one request. */
async function bothForms(send, url, init) {
  const json = await send(url, init);
  const plain = await send(url, { ...init, headers: { ...init?.headers, accept: "text/plain" } });
  expect(plain.status).toBe(json.status);
  return { ...json, report: plain.text, all: json.text + plain.text };
}

describe.each(Object.keys(frameworks))("%s", (framework) => {
  test("masks secrets and authorization headers, whatever the global printer shows", async () => {
    setPrinter(customPrinter({ redact: false, showValidValues: true }));
    onTestFinished(() => void setPrinter());
    const echo = z.string().refine(() => false, { error: ({ input }) => `${input} is wrong` });
    const send = await serving(
      framework,
      post({
        headers: z.object({ authorization: echo }),
        body: z.object({ password: z.string().min(20), iban: echo }),
      }),
      { redact: ["iban"] },
    );
    const { errors, all } = await bothForms(send, "/", {
      headers: { authorization: "Token abcdefgh" },
      json: { password: "hunter2", iban: "DE8937040044" },
    });
    expect(errors).toEqual([
      "header #/authorization <redacted> is wrong",
      "body #/password should have at least 20 characters",
      "body #/iban <redacted> is wrong",
    ]);
    expect(all).not.toMatch(/abcdefgh|hunter2|DE89/);
  });

  test("does not tell the one value that an API key should be", async () => {
    const send = await serving(framework, post({ headers: z.object({ "x-api-key": z.literal("open-sesame") }) }));
    const wrong = await bothForms(send, "/", { headers: { "x-api-key": "open-sesam" } });
    const missing = await bothForms(send, "/");
    expect([...wrong.errors, ...missing.errors]).toEqual([
      "header #/x-api-key is not valid",
      "header #/x-api-key is required",
    ]);
    expect(wrong.all + missing.all).not.toContain("sesam");
  });

  test("nor the one value of a password in a body", async () => {
    const send = await serving(
      framework,
      post({ body: z.object({ login: z.object({ password: z.literal("open-sesame") }) }) }),
    );
    for (const json of [{}, { login: {} }, { login: { password: "x" } }]) {
      expect(await bothForms(send, "/", { json })).toMatchObject({
        status: 400,
        all: expect.not.stringContaining("sesame"),
      });
    }
  });

  test("shows no predicate's source, and nothing that a transform fetched", async () => {
    const vip = z.string().refine((code) => code === "backdoor");
    const body = z.object({
      code: vip,
      either: z.union([z.object({ a: vip, b: z.int() }), z.object({ a: z.int(), b: vip })]),
      user: z
        .string()
        .transform(() => ({ salary: "ninety" }))
        .pipe(z.object({ salary: z.int() })),
    });
    const send = await serving(framework, post({ body }));
    const { errors, all } = await bothForms(send, "/", {
      json: { code: "x", either: { a: "x", b: "x" }, user: "ann" },
    });
    expect(errors[0]).toBe("body #/code is not valid");
    expect(all).not.toMatch(/backdoor|=>|ninety/);
  });

  const repeating = { error: ({ input }) => `bad account ${JSON.stringify(input)}` };
  test.each([
    ["an object's message", z.object({}, repeating).strict(), "bad account"],
    ["a union's message", z.union([z.object({ age: z.int() }), z.null()], repeating), "bad account"],
    [
      "a field's message in a union",
      z.object({ password: z.union([z.email({ error: ({ input }) => `bad: ${input}` }), z.null()]) }),
      "bad: <redacted>",
    ],
    ["a constant", z.object({ password: z.literal("open-sesame2") }), "should be"],
  ])("masks a fetched secret that %s repeats", async (_, account, kept) => {
    const user = z
      .string()
      .transform(() => ({ age: "old", password: "open-sesame" }))
      .pipe(account);
    const send = await serving(framework, post({ body: z.object({ user }) }));
    const { all } = await bothForms(send, "/", { json: { user: "ann" } });
    expect(all).toContain(kept);
    expect(all).not.toContain("sesame");
  });

  test("shows neither the source of a spec's predicate nor what it threw", async () => {
    const vip = (code) => code.backdoor.length > 0;
    const req = {
      threw: vip,
      absent: (code) => code === "backdoor",
      short: s.cat({ n: s.int, code: (code) => code === "backdoor" }),
      either: s.or({ a: s.int, b: (code) => code === "backdoor" }),
    };
    const send = await serving(framework, post({ body: s.keys({ req }) }));
    const { errors, all } = await bothForms(send, "/", { json: { threw: "x", short: [1], either: "x" } });
    expect(errors).toEqual([
      "body #/absent is required",
      "body #/threw is not valid",
      "body #/short should have more elements. The next one, code, is not valid",
      "body #/either should be an integer",
    ]);
    expect(all).not.toMatch(/backdoor|=>|TypeError|vip/);
  });

  test("answers a check that throws with a plain 500, and logs the stack", async () => {
    const body = z.string().refine(() => {
      throw new Error("database is down");
    });
    const send = await serving(framework, post({ body }));
    const { problem, report, logged } = await bothForms(send, "/", { json: "x" });
    expect(problem).toEqual({ type: "about:blank", title: "Internal Server Error", status: 500 });
    expect(report).toBe("Internal Server Error\n");
    expect(logged).toMatch(/^POST \/ could not be checked.*\nError: database is down\n\s+at /);
  });

  test("bounds the reply to a flood of mistakes, and keeps a place for each part", async () => {
    const send = await serving(
      framework,
      post({ query: z.strictObject({}), body: z.strictObject({ rows: z.array(z.int()) }) }),
    );
    const query = Array.from({ length: 100 }, (_, index) => `k${index}=1`).join("&");
    const json = { ["é".repeat(50_000)]: 1, rows: Array(5000).fill("x".repeat(50)) };
    const { problem, text, report } = await bothForms(send, `/?${query}`, { json });
    expect(problem.detail).toBe(
      "Detected 300 errors; 280 more errors are not shown; there may be more errors: the search stopped at its limit",
    );
    expect(problem.errors.at(-1)).toMatchObject({ in: "body" });
    const { problem: longKey } = await send("/", { json: { ...json, rows: [] } });
    expect(longKey.errors).toMatchObject([{ in: "body", pointer: "#" }]);
    expect(Math.max(text.length, report.length)).toBeLessThan(17_000);
    expect(report).toMatch(/Detected 300 errors\n$/);
  });

  test("escapes pointers as URI fragments", async () => {
    const send = await serving(framework, post({ body: z.record(z.string(), z.int()) }));
    const { problem } = await send("/", { json: { "a/b~c": "", "é #%": "", "\ud800": "" } });
    expect(problem.errors.map(({ pointer }) => pointer)).toEqual(["#/a~1b~0c", "#/%C3%A9%20%23%25", "#/%EF%BF%BD"]);
  });
});
