// The built entries, as another runtime's bundler and as `require` see them.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));

test.each([
  ["http", []],
  ["http/hono", []],
  ["http/fastify", ["node:stream"]],
])("expounder/%s imports these of Node's modules: %j", async (entry, modules) => {
  const bundle = await rolldown({ input: `${root}/dist/esm/${entry}.js`, platform: "browser", external: /^node:/ });
  const { output } = await bundle.generate();
  await bundle.close();
  expect(output.flatMap(({ imports }) => imports).filter((name) => !name.endsWith(".js"))).toEqual(modules);
});

test("require finds Swagger UI's files", () => {
  const code = `const { openApi } = require("expounder/http");
    const { swaggerUi } = require("expounder/http/hono");
    const app = new (require("hono").Hono)().get("/*", swaggerUi(openApi([], { title: "A", version: "1" })));
    app.request("/swagger-ui.css").then(({ status }) => console.log(String(status)));`;
  expect(execFileSync(process.execPath, ["--input-type=commonjs", "-e", code], { cwd: root, encoding: "utf8" })).toBe(
    "200\n",
  );
});
