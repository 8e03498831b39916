// Two of these tests fail on purpose, to show the reports. Run: npx vitest run --root examples/vitest-specs
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    setupFiles: ["./setup.mjs"],
    reporters: ["expounder/vitest/reporter"],
  },
});
