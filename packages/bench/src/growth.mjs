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

const nest = (depth, wrap) => range(depth, Number).reduce(wrap, "x");
const allBad = (size) => rows(size, () => true);

/** No code of ours: some small objects for each row, all alive until the end. It shows what the heap itself does. */
function plainLoop(size) {
  const value = allBad(size);
  return () => value.map((row) => ({ row, path: [row.id, "price"], notes: [{ row }] })).map((made) => [{ made }]);
}

/** Each size is raced against ten times itself. */
const PROBLEMS = [
  [
    "rows, one bad",
    [1000, 10_000],
    (size) =>
      ourWork(
        compile(jsonOf(Rows)),
        rows(size, (id) => id === 7),
      ),
  ],
  ["faults, zod", [200, 2000, 20_000], (size) => ourWork(Rows, allBad(size))],
  ["faults, Ajv", [200, 2000, 20_000], (size) => ourWork(compile(jsonOf(Rows)), allBad(size))],
  ["keys", [50, 500], (size) => ourWork(z.object(keyed(size, () => z.string())), keyed(size, Number))],
  ["union branches", [10, 100], (size) => ourWork(tagged(size), { kind: "kind7", size: "x" })],
  [
    "depth",
    [10, 100],
    (size) =>
      ourWork(
        compile(Chain),
        nest(size, (next) => ({ next })),
      ),
  ],
  [
    "depth of a union",
    [10, 100],
    (size) =>
      ourWork(
        compile(List),
        nest(size, (inner) => [inner]),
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

const timeRace = (make, size) => () => race(make(10 * size), make(size), [undefined]);
const memoryRace = (make, size) => async () => ({
  ratio: (await allocated(make(10 * size))) / (await allocated(make(size))),
});

export default [
  ...PROBLEMS.flatMap(([name, sizes, make]) => [
    ...sizes.map((size) => [`ten times the ${name}: time`, `${size}`, 12, timeRace(make, size)]),
    [`ten times the ${name}: memory`, `${sizes[1]}`, 12, memoryRace(make, sizes[1])],
  ]),
  ...[200, 2000, 20_000].map((size) => [
    "ten times a plain loop: time",
    `${size}`,
    undefined,
    timeRace(plainLoop, size),
  ]),
];
