import { EventEmitter } from "node:events";
import { defmsg, ensure, ensureAsync, explainData, expoundStr, expoundStrAsync, wrap } from "expounder";
import { expect, test } from "vitest";
import { z } from "zod";

const compact = { layout: "compact" };
const line = (schema, value) => expoundStr(schema, value, compact).trimEnd();
const isWeekday = (day) => day >= 1 && day <= 5;

test("a predicate is a schema", () => {
  expect(line(isWeekday, 6)).toBe("should satisfy isWeekday");
  expect(line((n) => n > 3, 1)).toBe("should satisfy (n) => n > 3");
  expect(ensure(isWeekday, 5)).toBe(5);
  expect(() => wrap(isWeekday)(0)).toThrow("should satisfy isWeekday");
  expect([explainData(Boolean, "a"), explainData(Array.isArray, [])]).toEqual([undefined, undefined]);
});

test("it takes a message, and one that throws has failed", () => {
  const isPath = (text) => text.startsWith("/");
  expect(line(isPath, 1)).toBe("should satisfy isPath; the check threw TypeError: text.startsWith is not a function");
  expect(line(defmsg(isPath, "should be absolute"), "a")).toBe("should be absolute");
});

test("it may be asynchronous", async () => {
  const isFree = async (name) => name.trim() !== "root";
  expect(await ensureAsync(isFree, "ann")).toBe("ann");
  expect(await expoundStrAsync(isFree, "root", compact)).toBe("should satisfy isFree\n");
  expect(await expoundStrAsync(isFree, 1, compact)).toContain("the check threw TypeError");
  expect(() => ensure(isFree, "ann")).toThrow("Use ensureAsync()");
});

test("a class stands for its instances", () => {
  class Money {}
  class Euro extends Money {}
  expect(explainData(Money, new Euro())).toBeUndefined();
  expect([Money, Date, Map, Buffer, EventEmitter].map((type) => line(type, 1.5))).toEqual([
    "should be a Money",
    "should be a Date",
    "should be a Map",
    "should be a Buffer",
    "should be an EventEmitter",
  ]);
});

test("a function that would let every value pass is refused", () => {
  expect(() => ensure(z.string, 1)).toThrow("is no predicate: it gave a schema");
  expect(() => ensure(z.string().safeParse, 1)).toThrow("or a schema's result");
  expect(() => ensure(String, 1)).toThrow("This function converts a value");
  expect(ensure((reply) => reply, { success: false })).toEqual({ success: false });
});
