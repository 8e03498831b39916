// What a release has offered stays. surface.json only grows, by what each release adds.
import { expect, test } from "vitest";
import { project } from "../../../cli/test/run.js";
import { runNode } from "../../../register/test/run-node.js";
import { exports, flags } from "./surface.json";

const offering = Object.entries(exports).filter(([, names]) => names.length > 0);
// Vitest itself cannot be required.
const requirable = offering.filter(([entry]) => !entry.startsWith("expounder/vitest"));

test.each([
  ["import", offering, "await import(entry)"],
  ["require", requirable, 'process.getBuiltinModule("node:module").createRequire(import.meta.url)(entry)'],
])("every released export can be had by %s", async (_, entries, load) => {
  const code = `for (const [entry, names] of ${JSON.stringify(entries)}) {
    const loaded = ${load};
    for (const name of names) if (loaded[name] === undefined) console.log(entry, name);
  }`;
  expect(await runNode(["--input-type=module", "-e", code])).toMatchObject({ code: 0, stdout: "" });
});

test("every released entry is still in the manifest", async () => {
  const { default: manifest } = await import("../../../../package.json");
  const entries = Object.keys(manifest.exports).map((path) => path.replace(".", "expounder"));
  expect(entries).toEqual(expect.arrayContaining(Object.keys(exports)));
});

test("the command line takes every released flag", async () => {
  const { run } = project({});
  const all = [...flags.switches, ...flags.withValue.map((flag) => `${flag} x`)].join(" ");
  expect(await run(`check ${all}`)).toMatchObject({ code: 0, err: "" });
  expect(await run(`check ${all} --no-such-flag`)).toMatchObject({ code: 2 });
});
