import { format } from "node:util";
import { expoundStr } from "expounder";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import * as z from "zod";
import { findChromium, launchChromium } from "./chromium.js";
import { buildSite, type Site } from "./site.js";

const Config = z.object({ port: z.number() });
let site: Site;

beforeAll(async () => {
  site = await buildSite("packages/browser/test/fixtures/page");
  return site.close;
});

test("the entries bundle with no warning and nothing of Node's", () => {
  expect(site.warnings).toEqual([]);
  expect(site.modules.filter((id) => id.includes("dist/esm"))).not.toEqual([]);
  expect(site.modules.filter((id) => /browser-external|^node:/.test(id))).toEqual([]);
});

describe.skipIf(!findChromium())("in Chromium", () => {
  let [browser, page, logged] = [];

  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());
  beforeEach(async () => {
    page = await browser.newPage();
    logged = [];
    page.on("console", (message) => logged.push(Promise.all(message.args().map((arg) => arg.jsonValue()))));
    await page.goto(site.url);
    return () => page.close();
  });

  async function logsOf(code, count = 1) {
    await page.evaluate(code);
    await expect.poll(() => logged.length, { timeout: 30_000 }).toBe(count);
    return Promise.all(logged);
  }

  test("a report is the same as in Node", async () => {
    expect(await page.evaluate('expoundStr(Config, { port: "80" })')).toBe(expoundStr(Config, { port: "80" }));
  });

  test("the spec engine runs", async () => {
    const report = await page.evaluate('expoundStr(s.keys({ req: { port: s.number } }), { port: "80" })');
    expect(report).toBe(expoundStr(Config, { port: "80" }));
  });

  test("the console gets a style for each %c, and a user's % stays text", async () => {
    const value = { port: "%c%s 100%" };
    const [args] = await logsOf(`logReport(explainData(Config, ${JSON.stringify(value)}))`);
    expect(format(...args)).toBe(expoundStr(Config, value).trimEnd());
    expect(args).toContain("color:#c5221f;font-weight:bold");
  });

  test("expound follows the colour scheme through consoleSink, unless a theme is named", async () => {
    await page.emulateMedia({ colorScheme: "dark" });
    const code = 'setSink(consoleSink()); expound(Config, { port: "" }); expound(Config, {}, { theme: "light" })';
    const [dark, light] = await logsOf(code, 2);
    expect([dark[1], light[1]]).toEqual(["color:#78d9ec", "color:#1a56c4"]);
  });

  test("uncaught validation errors are logged, and no others", async () => {
    const logs = await logsOf("logUncaught(); failLater()", 2);
    expect(logs.map((args) => format(...args).match(/should contain key: (\w+)/)[1])).toEqual(["thrown", "rejected"]);
  });

  test("DevTools folds a report under its first line", async () => {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Runtime.enable");
    await devtools.send("Runtime.setCustomObjectFormatterEnabled", { enabled: true });
    const view = async (expression) =>
      (await devtools.send("Runtime.evaluate", { expression, generatePreview: true })).result.customPreview;
    const textOf = (node) => (typeof node === "string" ? node : node.slice(2).map(textOf).join(""));
    await page.evaluate("installFormatter(); globalThis.uninstall = installFormatter(); devtoolsFormatters.length");

    const { header, bodyGetterId } = await view('explainData(Config, { port: "80" })');
    expect(textOf(JSON.parse(header))).toBe(
      "-- Spec failed -------------------- port: should be a number; did you mean 80, without the quotes?",
    );
    const { result } = await devtools.send("Runtime.callFunctionOn", {
      objectId: bodyGetterId,
      functionDeclaration: "function () { return this(); }",
      returnByValue: true,
    });
    expect(result.value.slice(2).map(textOf)).toEqual(expoundStr(Config, { port: "80" }).split("\n").slice(1, -1));

    for (const ours of ["Config.safeParse({}).error", "try { ensure(Config, {}) } catch (error) { error }"]) {
      expect((await view(ours)).header).toContain("Spec failed");
    }
    const revoked = "{ const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); proxy }";
    for (const other of ["new Error('no')", "({ value: 1, problems: [{}] })", "window", revoked]) {
      expect(await view(other)).toBeUndefined();
    }
    expect(logged).toEqual([]);
    expect(await page.evaluate("uninstall(); devtoolsFormatters")).toEqual([]);
  });

  test("users' text stays text in HTML", async () => {
    const markup = '</pre><img src=x onerror="document.title=1">&amp;{{a}}';
    const value = { [markup]: markup };
    const shown = await page.evaluate(
      ([input, label]) => {
        const theme = { roles: { fault: { color: '#fff"><img>' } }, glyphs: { caret: "<" } };
        const explanation = explainData(globalThis.z.record(globalThis.z.string(), globalThis.z.number()), input);
        document.body.innerHTML = renderHtml(explanation, { label, theme });
        const tags = [...new Set([...document.body.querySelectorAll("*")].map(({ localName }) => localName))];
        return { tags, text: document.body.textContent };
      },
      [value, markup],
    );
    const options = { label: markup, theme: { glyphs: { caret: "<" } } };
    const text = expoundStr(z.record(z.string(), z.number()), value, options).trimEnd();
    expect(shown).toEqual({ tags: ["pre", "span"], text });
  });
});
