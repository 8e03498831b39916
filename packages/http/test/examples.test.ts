// Runs the example servers against the build.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { findChromium, launchChromium } from "../../browser/test/chromium.js";

/** Gives the address of an example's Swagger UI. */
async function start(framework) {
  const file = fileURLToPath(new URL(`../../../examples/http/${framework}.mjs`, import.meta.url));
  const server = spawn(process.execPath, [file], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void server.kill());
  const [first] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  return new URL(String(first).trim());
}

test.each(["express", "hono", "fastify"])(
  "the %s example takes an order, lists it and refuses a bad query",
  async (framework) => {
    const orders = new URL("/shops/7/orders", await start(framework));
    const body = JSON.stringify({ items: [{ sku: "TEA", qty: 2 }], delivery: "post" });
    expect(
      (await fetch(orders, { method: "POST", body, headers: { "content-type": "application/json" } })).status,
    ).toBe(201);
    expect(await (await fetch(`${orders}?limit=5&since=2020-01-01`)).json()).toMatchObject([{ id: 1, shop: 7 }]);
    expect((await (await fetch(`${orders}?limit=500`)).json()).errors).toEqual([
      { in: "query", pointer: "#/limit", detail: "should be at most 100" },
    ]);
  },
);

test.skipIf(!findChromium())(
  '"Try it out" in Swagger UI shows the explained 400, with no outside request',
  async () => {
    const docs = await start("express");
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const outside = [];
    await page.route(
      (url) => url.origin !== docs.origin,
      (request) => outside.push(request.request().url()) && request.abort(),
    );

    await page.goto(docs.href);
    await page.getByText("Place an order").click();
    await page.getByRole("button", { name: "Try it out" }).click();
    await page.locator(".opblock-section-request-body .examples-select select").selectOption("bad");
    await page.getByRole("button", { name: "Execute" }).click();

    const answer = page.locator(".live-responses-table tbody");
    expect(await answer.locator(".response-col_status").innerText()).toBe("400");
    expect(JSON.parse(await answer.locator(".highlight-code pre").innerText()).errors).toEqual([
      { in: "body", pointer: "#/items/0/qty", detail: "should be an integer; did you mean 2, without the quotes?" },
      { in: "body", pointer: "#/delivery", detail: 'should be one of: "post", "pickup"; did you mean "pickup"?' },
    ]);
    expect(outside).toEqual([]);
  },
);
