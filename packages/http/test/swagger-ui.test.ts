import { openApi, route, swagger } from "expounder/http";
import { swaggerUi } from "expounder/http/hono";
import { describe, expect, test } from "vitest";
import { frameworks } from "./fixtures/servers.js";

const routes = [route({ method: "GET", path: "/ping" })];
const document = openApi(routes, { title: "<Shop>", version: "1" });

describe.each(Object.keys(frameworks))("%s", (framework) => {
  test.each(["/docs", "/docs/", "/docs?x=/"])("serves the page at %s, and all that it links to", async (path) => {
    const address = await frameworks[framework]({ documents: document });
    const page = await (await fetch(address + path)).text();
    expect(page).toContain("<title>&#60;Shop&#62;</title>");
    const links = [...page.matchAll(/(?:href|src)="(.+?)"/g)].map(([, link]) => new URL(link, address + path));
    expect(links).toHaveLength(6);
    for (const link of links)
      expect([link.origin, (await fetch(link, { method: "HEAD" })).status]).toEqual([address, 200]);
  });

  test("serves each document, and no other file", async () => {
    const old = swagger(routes, { title: "Shop", version: "1" });
    const address = await frameworks[framework]({ documents: { current: document, "Swagger 2.0": old } });
    expect(await (await fetch(`${address}/docs/current.json`)).json()).toEqual(document);
    expect(await (await fetch(`${address}/docs/api.2.json`)).json()).toEqual(old);
    for (const file of ["package.json", "..%2Fpackage.json", "a/start.js"])
      expect((await fetch(`${address}/docs/${file}`)).status).toBe(404);
  });
});

test("links to assets that are served elsewhere", async () => {
  const address = await frameworks.hono({ documents: document, options: { assets: "/static/ui" } });
  expect(await (await fetch(`${address}/docs`)).text()).toContain('src="/static/ui/swagger-ui-bundle.js"');
});

test("says what to pass instead of routes", () => {
  expect(() => swaggerUi(routes)).toThrow("takes a document from openApi(routes, info)");
});
