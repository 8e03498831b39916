import { createRequire } from "node:module";
import type * as FastCheckModule from "fast-check";

export type FastCheck = typeof FastCheckModule;

let loaded: FastCheck | undefined;

/** Loaded on first use: a failed `import` could not be caught, and a module that only calls `withGen` needs none. */
export function fastCheck(): FastCheck {
  if (loaded) return loaded;
  const require = createRequire(import.meta.url);
  try {
    require.resolve("fast-check");
  } catch (cause) {
    throw new Error(
      "expounder/gen needs fast-check 4, which is not installed. Run: npm install --save-dev fast-check",
      { cause },
    );
  }
  loaded = require("fast-check") as FastCheck;
  return loaded;
}
