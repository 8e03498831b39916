import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";

test("a check finds the planted bug, shrinks it, and passes the mended function", () => {
  const example = fileURLToPath(new URL("find-a-bug.mjs", import.meta.url));
  expect(execFileSync(process.execPath, [example], { env: {}, encoding: "utf8" })).toMatchInlineSnapshot(`
    "== Checked mergeSpans =========================

    -- Function spec failed -----------

      mergeSpans([[0, 1], [0, 0]])

    failed spec. Function arguments and return value

      { args: { spans: [[0, 1], [0, 0]] }, ret: [[0, 0]] }

    should satisfy coversEverySpan

    Replay with seed 7

    == Checked mended =============================

    Success!
    "
  `);
});

test("the typed example runs", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  await import("./spec-types.js");
  expect(log.mock.calls).toEqual([["src"]]);
  log.mockRestore();
});
