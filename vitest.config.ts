import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

// Tests import the public entries by name and get their source. Those that start a process get the build.
export default defineConfig({
  resolve: {
    alias: [
      { find: /^expounder$/, replacement: `${packages}/expounder/src/index.ts` },
      { find: /^expounder\/(.+)$/, replacement: `${packages}/expounder/src/$1.ts` },
      { find: /^@expounder\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["packages/*/{src,test}/**/*.test.ts", "{examples,docs}/*.test.ts"],
    exclude: ["**/node_modules/**", "**/fixtures/**"],
    // By default a machine with two cores would use one.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    typecheck: {
      enabled: true,
      include: ["packages/*/{src,test}/**/*.test-d.ts"],
      tsconfig: "packages/tsconfig.types.json",
    },
  },
});
