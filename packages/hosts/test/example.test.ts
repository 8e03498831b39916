import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test("a tool call with three slips is repaired without a second call", () => {
  const example = fileURLToPath(new URL("../examples/repair-tool-call.mjs", import.meta.url));
  expect(execFileSync(process.execPath, [example], { encoding: "utf8" })).toMatchInlineSnapshot(`
    "repaired destination: did you mean destination?
    repaired travellers: did you mean 2, without the quotes?
    repaired stops: this is JSON inside a string: pass the array itself
    booked {"destination":"Buxton","travellers":2,"stops":[{"town":"Leek"}]}
    calls of the model: 1
    "
  `);
});
