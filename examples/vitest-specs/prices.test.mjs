import { testFns } from "expounder/vitest/checks";
import { test } from "vitest";
import { total } from "./prices.mjs";

testFns({ seed: 1 });

test("an instrumented function refuses a bad call", async () => {
  await total("12", 3);
});
