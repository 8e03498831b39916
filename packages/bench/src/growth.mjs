// Each race is our own work on a problem ten times the size, against the same on the small one.
import { Session } from "node:inspector/promises";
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

/** The bytes that one report allocates, as the heap profiler counts them, garbage included. */
async function allocated(work) {
  const session = new Session();
  session.connect();
  for (let round = 0; round < 5; round++) work();
  const options = {
    samplingInterval: 256,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  };
  await session.post("HeapProfiler.startSampling", options);
  work();
  const { profile } = await session.post("HeapProfiler.stopSampling");
  session.disconnect();
  const nodes = [profile.head];
  for (const node of nodes) nodes.push(...node.children);
  return nodes.reduce((sum, node) => sum + node.selfSize, 0);
}

export default PROBLEMS.flatMap(([name, size, make]) => {
  const pair = () => [make(10 * size), make(size)];
  const memory = async () => {
    const [large, small] = pair();
    return { ratio: (await allocated(large)) / (await allocated(small)) };
  };
  return [
    [`ten times the ${name}: time`, `${size}`, 12, () => race(...pair(), [undefined])],
    [`ten times the ${name}: memory`, `${size}`, 12, memory],
  ];
});
