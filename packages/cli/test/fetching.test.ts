import { cpSync, readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { Progress } from "../src/progress.js";
import { PORT, project, ROOT } from "./run.js";
import { serve } from "./serve.js";

const BAD = { code: 1, out: "app.yaml:1:7: port: should be an integer\n", err: "" };
const INTEGER = { type: "integer" };
const portAt = ($ref) => ({ properties: { port: { $ref } } });
const redirectTo = (location) => (response) => response.writeHead(302, { location }).end();

async function setUp(routes) {
  const { site, requests } = await serve(routes);
  const { run, folder } = project({ "app.yaml": "port: x" });
  const cache = join(folder, ".cache");
  return {
    site,
    requests,
    check: (more = "", options = {}) => run(`check app.yaml -f compact -s ${site}/s.json ${more}`, options),
    ageCache: () => readdirSync(cache).map((file) => utimesSync(join(cache, file), 0, 0)),
  };
}

test("the cache that release 0.1.0 wrote opens under --offline", async () => {
  const { run, folder } = project({ "app.yaml": "port: x" });
  cpSync(join(ROOT, "packages/cli/test/fixtures/released-cache"), join(folder, ".cache"), { recursive: true });
  const catalog = "http://127.0.0.1:48151/catalog.json";
  expect(await run(`check app.yaml --catalog ${catalog} --offline -f compact`)).toEqual(BAD);
  expect(await run("check --offline -f compact", { env: { EXPOUNDER_CATALOG: catalog } })).toEqual(BAD);
});

test.each([
  [{ message: "down for maintenance" }, "is not a JSON Schema"],
  [{ type: "about:blank", title: "Service Unavailable", status: 503 }, "is not a JSON Schema"],
  ["down for maintenance", "cannot be parsed"],
  ['{"properties": {"port"', "cannot be parsed"],
  ["", "cannot be parsed"],
  [{}, "checks nothing"],
  [{ title: "Maintenance", description: "Back soon" }, "checks nothing"],
  [{ type: "object", required: "port" }, "not a valid JSON Schema"],
])("the reply %j does not replace a good copy", async (reply, cause) => {
  const routes = { "/s.json": PORT };
  const { check, ageCache } = await setUp(routes);
  await check();
  ageCache();
  routes["/s.json"] = reply;
  expect(await check()).toEqual({ ...BAD, err: expect.stringContaining(cause) });
  expect(await check("--offline")).toEqual(BAD);
});

test("a reply that is no schema passes nothing, and is not kept", async () => {
  const routes = { "/s.json": { message: "down for maintenance" } };
  const { check } = await setUp(routes);
  expect(await check()).toMatchObject({ code: 2, err: expect.stringContaining("the reply is not a JSON Schema") });
  routes["/s.json"] = PORT;
  expect(await check()).toEqual(BAD);
});

test.each([
  ["etag", "if-none-match", '"v1"'],
  ["last-modified", "if-modified-since", "Mon, 01 Jan 2024 00:00:00 GMT"],
])("an old copy is revalidated by its %s, and is then fresh again", async (name, condition, value) => {
  const statuses = [];
  const { check, ageCache } = await setUp({
    "/s.json": (response, { headers }) => {
      statuses.push(headers[condition] === value ? 304 : 200);
      response.writeHead(statuses.at(-1), { [name]: value }).end(JSON.stringify(PORT));
    },
  });
  await check();
  ageCache();
  expect([await check(), await check(), statuses]).toEqual([BAD, BAD, [200, 304]]);
});

test("Retry-After is waited for, unless it is longer than the timeout", async () => {
  const times = [];
  const { check } = await setUp({
    "/s.json": (response) => {
      if (times.push(Date.now()) % 2 === 1) response.writeHead(429, { "retry-after": times.length === 1 ? "1" : "60" });
      response.end(JSON.stringify(PORT));
    },
  });
  expect(await check()).toEqual(BAD);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(950);
  expect(await check("--no-cache")).toMatchObject({ code: 2, err: expect.stringContaining("asks for a wait of 60 s") });
});

test("references start from where a redirect leads, from the cache too", async () => {
  const { check } = await setUp({
    "/s.json": redirectTo("/v2/s.json"),
    "/v2/s.json": portAt("n.json"),
    "/v2/n.json": INTEGER,
    "/n.json": { type: "string" },
  });
  expect([await check(), await check("--offline")]).toEqual([BAD, BAD]);
});

test("references start from $id, and on a mirror they find the mirror's own files", async () => {
  const home = await serve({ "/other.json": INTEGER });
  const routes = { "/v2/n.json": INTEGER, "/n.json": { type: "string" }, "/m.json": INTEGER };
  const { check, site } = await setUp(routes);
  for (const [$id, reference] of [
    [`${site}/v2/s.json`, "n.json"],
    [`${home.site}/s.json`, "m.json"],
    [`${home.site}/s.json`, "other.json"],
  ]) {
    routes["/s.json"] = { $id, ...portAt(reference) };
    expect(await check("--no-cache"), reference).toEqual(BAD);
  }
  expect(home.requests).toEqual(["/other.json"]);
});

test("the schemas of a repository, and those that they refer to, are fetched at once", async () => {
  // Each answers only when its partner has been asked too.
  const pair = (first, second) => {
    const waiting = [];
    const route = (body) => (response) => {
      if (waiting.push(() => response.end(JSON.stringify(body))) === 2) for (const answer of waiting) answer();
    };
    return [route(first), route(second)];
  };
  const [a, b] = pair({ allOf: [{ $ref: "c.json" }, { $ref: "d.json" }] }, PORT);
  const [c, d] = pair(PORT, PORT);
  const schemas = ["a", "b"].map((name) => ({ url: `${name}.json`, fileMatch: [`${name}.yaml`] }));
  const { site } = await serve({
    "/catalog.json": { schemas },
    "/a.json": a,
    "/b.json": b,
    "/c.json": c,
    "/d.json": d,
  });
  const { run } = project({ "a.yaml": "port: 1", "b.yaml": "port: 2" });
  expect(await run("check", { env: { EXPOUNDER_CATALOG: `${site}/catalog.json` } })).toEqual({
    code: 0,
    out: "Success!\n2 files are valid\n",
    err: "",
  });
});

test("a proxy is used, except for the hosts of NO_PROXY", async () => {
  const { check, site, requests } = await setUp({ "/s.json": PORT });
  const proxy = await serve({ [`${site}/s.json`]: PORT });
  expect(await check("--no-cache", { env: { HTTP_PROXY: proxy.site } })).toEqual(BAD);
  expect([proxy.requests.length, requests.length]).toEqual([1, 0]);
  expect(await check("--no-cache", { env: { HTTP_PROXY: proxy.site, NO_PROXY: "127.0.0.1" } })).toEqual(BAD);
  expect([proxy.requests.length, requests.length]).toEqual([1, 1]);
});

test("a slow fetch shows on a terminal, and its line is cleared", async () => {
  vi.stubEnv("TERM", "xterm");
  const written = [];
  await new Promise((done) => {
    const work = new Promise((finish) => {
      const progress = new Progress({ isTTY: true, write: (text) => finish(written.push(text)) });
      queueMicrotask(() => progress.fetching("s.json", work).then(done));
    });
  });
  expect(written).toEqual(["\r\u001b[KFetching 1 of 1: s.json", "\r\u001b[K"]);
});
