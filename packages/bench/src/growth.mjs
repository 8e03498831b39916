// Each race is our own work on a problem ten times the size, against the same on the small one.
import { z } from "zod";
import { entry } from "./built.mjs";
import { race } from "./race.mjs";
import { compile, jsonOf, Rows, range, rows } from "./subjects.mjs";

const { explainError, render } = await entry();

/** Validation is done beforehand, so that only explaining and printing are measured. */
function ourWork(schema, value) {
  const error = typeof schema === "function" ? schema(value) || schema.errors : schema.safeParse(value).error;
  return () => {
    const explanation = explainError(error, { schema, value });
    return [explanation, render(explanation)];
  };
}

const keyed = (count, make) => Object.fromEntries(range(count, (index) => [`key${index}`, make(index)]));
const tagged = (count) =>
  z.union(range(count, (index) => z.object({ kind: z.literal(`kind${index}`), size: z.number() })));
const List = { anyOf: [{ type: "integer" }, { type: "array", items: { $ref: "#" } }] };
const Chain = { type: "object", properties: { next: { $ref: "#" } } };

const PROBLEMS = [
  [
    "rows, one bad",
    10_000,
    (size) =>
      ourWork(
        compile(jsonOf(Rows)),
        rows(size, (id) => id === 7),
      ),
  ],
  [
    "faults, zod",
    2000,
    (size) =>
      ourWork(
        Rows,
        rows(size, () => true),
      ),
  ],
  [
    "faults, Ajv",
    2000,
    (size) =>
      ourWork(
        compile(jsonOf(Rows)),
        rows(size, () => true),
      ),
  ],
  ["keys", 500, (size) => ourWork(z.object(keyed(size, () => z.string())), keyed(size, Number))],
  ["union branches", 50, (size) => ourWork(tagged(size), { kind: "kind7", size: "x" })],
  [
    "depth",
    100,
    (size) =>
      ourWork(
        compile(Chain),
        range(size, Number).reduce((next) => ({ next }), "x"),
      ),
  ],
  [
    "depth of a union",
    100,
    (size) =>
      ourWork(
        compile(List),
        range(size, Number).reduce((inner) => [inner], "x"),
      ),
  ],
];

/** The bytes that a report allocates. Collections are put off by the heap sizes that `npm run bench` sets. */
function allocated(work) {
  const samples = range(5, () => {
    globalThis.gc();
    const before = process.memoryUsage().heapUsed;
    work();
    return process.memoryUsage().heapUsed - before;
  });
  return samples.toSorted((a, b) => a - b)[2];
}

export default PROBLEMS.flatMap(([name, size, make]) => {
  const pair = () => [make(10 * size), make(size)];
  const memory = () => {
    const [large, small] = pair();
    return { ratio: allocated(large) / allocated(small) };
  };
  return [
    [`ten times the ${name}: time`, `${size}`, 12, () => race(...pair(), [undefined])],
    [`ten times the ${name}: memory`, `${size}`, 12, memory],
  ];
});
