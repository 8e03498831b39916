import { defmsg, explainData, expoundStr, humanizeFlat, logRecord } from "expounder";
import * as s from "expounder/spec";
import { describe, expect, test } from "vitest";
import { lines } from "./lines.js";

class Money {}

test("a class stands for its instances", () => {
  function Legacy() {}
  const Line = s.keys({ req: { price: Money, old: s.instanceOf(Legacy) } });
  expect(s.valid(Line, { price: new Money(), old: new Legacy() })).toBe(true);
  expect(lines(Line, { price: {}, old: {} })).toEqual(["old: should be a Legacy", "price: should be a Money"]);
  expect(s.describe(Line)).toBe("keys({ req: { price: instanceOf(Money), old: instanceOf(Legacy) } })");
  expect(s.describe(Date)).toBe("date");
  expect(() => s.instanceOf(() => true)).toThrow("should be a class");
});

test("a predicate keeps its message inside a spec", () => {
  const isEven = defmsg((n) => n % 2 === 0, "should be even");
  expect(lines(s.collOf(isEven), [1])).toEqual(["[0]: should be even"]);
});

test("likely slips are met with advice", () => {
  expect(lines(s.set(["a", "b"]), "a")[0]).toContain("write s.set(...list)");
  expect(lines(s.set(["a", "b"]), ["c"])).toEqual(['should be ["a", "b"]']);
  expect(lines(s.keys({ req: { on: Boolean } }), { on: false })[0]).toContain("use s.boolean");
});

test("an element is named by its label", () => {
  const Call = s.cat({ user: s.keys({ req: { name: s.string } }), at: s.nested(s.cat({ x: s.int, y: s.int })) });
  expect(lines(Call, [{ name: [] }, [1, true]])).toEqual([
    "[0].name (user.name): should be a string",
    "[1][1] (y): should be an integer",
  ]);
  expect(explainData(Call, [{ name: [] }, [1, 2]])?.problems[0].element).toEqual({ label: "user", depth: 1 });
  // Either could have been meant.
  expect(lines(s.cat({ on: s.optional(s.boolean), n: s.int }), ["x"])).toEqual([
    "[0]: should be a boolean or an integer",
  ]);
});

test("a multi names the function that gave the tag", () => {
  const shapeOf = (value) => value.geometry?.shape;
  expect(lines(s.multi(shapeOf, { circle: s.any, square: s.any }), { geometry: {} })).toEqual([
    'should be one of: "circle", "square"; the tag comes from shapeOf; it became undefined',
  ]);
});

describe("a constraint", () => {
  const inOrder = ({ opens, closes }) => opens < closes;
  const dayOf = (closes, check = inOrder) =>
    s.cat({ day: s.string, hours: s.constrain(s.cat({ opens: s.int, closes }), check) });

  test("shows the conformed value that it saw", () => {
    expect(expoundStr(dayOf(s.int), ["mon", 17, 9])).toMatchInlineSnapshot(`
      "-- Spec failed --------------------

      at [1]

        [..., 17, ...]
              ^^

      which became

        { opens: 17, closes: 9 }

      should satisfy inOrder

      -------------------------
      Detected 1 error
      "
    `);
  });

  test("names the element that it points at", () => {
    expect(lines(dayOf(s.int, s.pred(inOrder, { at: "closes" })), ["mon", 17, 9])).toEqual([
      "[2] (closes): should satisfy inOrder",
    ]);
  });

  test("gives no secret away", () => {
    const value = ["mon", 99999, 48213];
    const shown = (spec, options) =>
      expoundStr(spec, value, options) + JSON.stringify(logRecord(explainData(spec, value), options));
    expect(shown(dayOf(s.int))).toContain("48213");
    expect(shown(dayOf(s.meta(s.int, { sensitive: true })))).not.toContain("48213");
    expect(shown(dayOf(s.def("naming/password", s.int)))).not.toContain("48213");
    for (const redact of [["[2]"], ["closes"]])
      expect(expoundStr(dayOf(s.int), value, { redact })).not.toContain("48213");
  });
});

describe("a check across fields", () => {
  const at = [["arrive"], ["leave", "day"]];
  const Stay = s.pred(({ arrive, leave }) => arrive < leave.day, { at, message: "should be in order" });
  const stay = { arrive: 12, guest: "Ann", leave: { day: 9, hour: 10 } };

  test("marks each place, in one problem", () => {
    expect(expoundStr(s.keys({ req: { stay: Stay } }), { stay })).toMatchInlineSnapshot(`
      "-- Spec failed --------------------

      at stay.arrive

        { stay: { arrive: 12, guest: ..., leave: { day: 9, hour: ... } } }
                          ^^                            ^

      should be in order
      checked together with stay.leave.day

      -------------------------
      Detected 1 error
      "
    `);
  });

  test("gives a form its message at each field", () => {
    expect(humanizeFlat(explainData(Stay, stay))).toEqual({
      arrive: ["should be in order"],
      "leave.day": ["should be in order"],
    });
    expect(Stay["~standard"].validate(stay).issues).toEqual(
      at.map((path) => ({ path, message: "should be in order" })),
    );
  });

  test("masks what it marks, and passes over a place that is absent", () => {
    const Same = s.pred(() => false, { at: [["gone"], ["password"], ["passwordAgain"]] });
    const value = { password: "hunter2!", passwordAgain: "hunter3!" };
    expect(expoundStr(Same, value)).not.toContain("hunter");
    expect(explainData(Same, value)?.problems.map(({ path }) => path)).toEqual([["password"]]);
  });

  test("a list that is a Map's key is still one step", () => {
    const key = [1, 2];
    expect(
      explainData(
        s.pred(() => false, { at: [key] }),
        new Map([[key, 1]]),
      )?.problems[0].path,
    ).toEqual([key]);
  });
});

describe("a key table", () => {
  const cell = (spec, key = "key") =>
    expoundStr(s.keys({ req: { [key]: spec } }), {}, { width: 120 })
      .split("\n")
      .findLast((row) => row.startsWith("|"))
      ?.split(" | ")[1]
      .replace(/ +\|$/, "");
  const inOrder = ({ from, to }) => from < to;

  test.each([
    ["[host: string, port?: integer]", s.cat({ host: s.string, port: s.optional(s.int) })],
    ["[to: string or null, ...flags: string[]]", s.cat({ to: s.nilable(s.string), flags: s.star(s.string) })],
    ["[...(key: string, n: integer (> 0))[] (length >= 1)]", s.plus(s.cat({ key: s.string, n: s.posInt }))],
    [
      "[size: integer or (w: integer, h: integer)]",
      s.cat({ size: s.alt({ n: s.int, box: s.cat({ w: s.int, h: s.int }) }) }),
    ],
    ["[(from: integer, to: integer) (inOrder)]", s.constrain(s.cat({ from: s.int, to: s.int }), inOrder)],
    ["(integer (> 0))[]", s.star(s.posInt)],
    ["[integer, string]", s.tuple(s.int, s.string)],
    ["integer[] (distinct)", s.collOf(s.int, { distinct: true })],
    ["Set<integer>", s.collOf(s.int, { kind: "set" })],
    ["{ [key: string (/^a/)]: integer } (length >= 1)", s.mapOf(s.matches(/^a/), s.int, { minCount: 1 })],
    ["{ a?: any, b?: any } (at most one of a, b)", s.keys({ opt: { a: s.any, b: s.any }, atMostOne: ["a", "b"] })],
    ["Money", Money],
    ["string ((text) => text.length === 6)", s.and(s.string, (text) => text.length === 6)],
    ["any (should be a code)", s.pred(() => false, { message: "should be a code" })],
    ["string (then integer (> 0))", s.and(s.string, s.conformer(Number), s.posInt)],
    ["integer (> 0, should be a count) or null", s.nilable(defmsg(s.intIn({ above: 0 }), "should be a count"))],
  ])("gives the whole rule: %s", (text, spec) => {
    expect(cell(spec)).toBe(text);
  });

  test("follows a message that is defined later", () => {
    const Door = s.stringOf({});
    expect(cell(Door)).toBe("string");
    expect(cell(defmsg(Door, "should open"))).toBe("string (should open)");
  });

  test("quotes no secret of the spec's", () => {
    expect(
      cell(
        s.and(s.string, (text) => text === "hunter2"),
        "password",
      ),
    ).toBe("string");
    expect(cell(s.cat({ token: s.set("hunter2-hunter2") }))).toBe("[token: string]");
    expect(cell(s.tuple(s.set("hunter2-hunter2")), "password")).toBe("[string]");
  });

  test("ends on a spec that holds itself", () => {
    const { def, ref } = s.createRegistry();
    const Tree = def("tree", s.cat({ n: s.int, children: s.star(s.nested(ref("tree"))) }));
    expect(cell(Tree)).toBe("[n: integer, ...children: tree[]]");
    const Json = def("json", s.and(s.string, s.conformer(JSON.parse), s.collOf(ref("json"))));
    expect(cell(Json)).toMatch(/^string \(then /);
  });
});
