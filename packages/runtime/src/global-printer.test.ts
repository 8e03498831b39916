import { setTimeout } from "node:timers/promises";
import { customPrinter, ensure, explainData, expoundStr, render, setPrinter, withPrinter } from "expounder";
import { afterEach, expect, test } from "vitest";
import { z } from "zod";

const report = (options) => expoundStr(z.string(), 1, options);
const plain = report();
const compact = customPrinter({ layout: "compact" });

afterEach(() => void setPrinter());

test("the global printer serves every call, and a call's options add to it", () => {
  setPrinter(compact);
  expect(report()).toBe("should be a string\n");
  expect(render(explainData(z.string(), 1))).toBe("should be a string\n");
  expect(() => ensure(z.string(), 1)).toThrow(/^should be a string\n$/);
  expect(report({ label: "name" })).toBe("name: should be a string\n");
});

test("a printer can be built on render", () => {
  setPrinter((explanation, options) => `> ${render(explanation, { ...options, layout: "compact" })}`);
  expect(report({ label: "name" })).toBe("> name: should be a string\n");
});

test("a printer that throws does not hide the failure", () => {
  setPrinter(() => {
    throw new Error("broken");
  });
  expect(report()).toBe(plain);
  expect(() => ensure(z.string(), 1)).toThrow(plain);
});

test("withPrinter restores the printer after a throw", () => {
  expect(() => withPrinter(compact, () => ensure(z.string(), 1))).toThrow(/^should be a string\n$/);
  expect(report()).toBe(plain);
});

test("withPrinter holds across await, and does not leak into other tasks", async () => {
  const later = () => setTimeout(5).then(() => report());
  const reports = await Promise.all([withPrinter(compact, later), later(), withPrinter(() => "mine", later)]);
  expect(reports).toEqual(["should be a string\n", plain, "mine"]);
});

test("options in place of a printer are refused", () => {
  expect(() => setPrinter({ width: 40 })).toThrow("use customPrinter(options)");
});
