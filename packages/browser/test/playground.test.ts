import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { findChromium, launchChromium } from "./chromium.js";
import { buildSite } from "./site.js";

describe.skipIf(!findChromium())("the playground", () => {
  let [site, browser, page] = [];

  beforeAll(async () => {
    [site, browser] = await Promise.all([buildSite("examples/playground"), launchChromium()]);
    page = await browser.newPage();
  });
  afterAll(() => Promise.all([browser.close(), site.close()]));
  beforeEach(() => page.goto(site.url));

  test("opens on many errors from Ajv beside two of ours", async () => {
    expect(site.warnings).toEqual([]);
    expect(JSON.parse(await page.textContent("#raw")).length).toBeGreaterThan(8);
    expect(await page.textContent("#report")).toMatch(
      /did you mean "team"\?.*did you mean email\?.*Detected 2 errors/s,
    );
  });

  test("applies the safe fixes, and leaves what needs a person", async () => {
    await page.getByRole("button", { name: "Apply 2 fixes" }).click();
    expect(JSON.parse(await page.inputValue("#value"))).toEqual({
      plan: "team",
      payment: { kind: "invoice", email: "ada@example.com" },
    });
    expect(await page.textContent("#report")).toBe("Success!");
    await page.fill("#value", '{ "plan": "quokka" }');
    expect(await page.getByRole("button", { name: "No safe fixes" }).isDisabled()).toBe(true);
  });

  test("follows both editors", async () => {
    await page.getByLabel("JSON Schema").fill('{ "type": "number" }');
    expect(await page.textContent("#report")).toContain("should be a number");
    await page.getByLabel("Value").fill("0");
    expect([await page.textContent("#raw"), await page.textContent("#report")]).toEqual(["[]", "Success!"]);
  });

  test("says which editor holds a mistake, and shows no stale report", async () => {
    await page.fill("#schema", '{ "type": "nmber" }');
    await page.fill("#value", "{");
    expect(await page.textContent("#schema-error")).toContain("type");
    expect(await page.textContent("#value-error")).toContain("JSON");
    expect(await page.textContent("#report")).toBe("");
  });

  test("switches theme", async () => {
    const colours = new Set();
    for (const theme of ["light", "figwheel", "none"]) {
      await page.selectOption("#theme", theme);
      colours.add(await page.$eval(".expounder-caret", (caret) => getComputedStyle(caret).color));
    }
    expect(colours.size).toBe(3);
  });
});
