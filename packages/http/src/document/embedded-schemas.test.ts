import { openApi, route } from "expounder/http";
import * as s from "expounder/spec";
import { expect, test } from "vitest";
import { z } from "zod";

test("what JSON Schema cannot express of a zod schema inside a spec is reported", () => {
  const body = s.keys({ req: { ids: z.set(z.string()), name: z.string() } });
  const warnings = [];
  const routes = [route({ method: "POST", path: "/tags", request: { body }, responses: { 200: z.string() } })];
  openApi(routes, { title: "Tags", version: "1", onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toHaveLength(1);
  expect(JSON.stringify(warnings)).toContain("cannot express a part of a zod schema");
});
