import { defmsg, expoundStr } from "expounder";
import * as s from "expounder/spec";
import { expect, test } from "vitest";

test("the next element of a sequence is described by its message", () => {
  const zip = defmsg(s.matches(/\d/), "should be a ZIP code");
  expect(expoundStr(s.cat({ count: s.int, zip }), [1])).toContain("The next one, zip, should be a ZIP code");
});

test("a key table names a predicate", () => {
  const isOdd = (n) => n % 2 === 1;
  expect(expoundStr(s.keys({ req: { size: s.and(s.int, isOdd) } }), {})).toContain("| size | integer (isOdd) |");
});
