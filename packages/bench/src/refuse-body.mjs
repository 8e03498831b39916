// usage: node refuse-body.mjs <body> <validator>
// Prints what a route's refusal costs, over parsing and the bare validator. It runs under a small heap.
import { Hono } from "hono";
import { entry } from "./built.mjs";
import { BODIES } from "./hostile-bodies.mjs";

const { route } = await entry("http");
const { validate } = await entry("http/hono");

const LEAST_MS = 50;
const ROUNDS = 3;

const [makeBody, validators] = BODIES[process.argv[2]];
const [body, schema] = [makeBody(), validators[process.argv[3]]()];
const app = new Hono().post("/", validate(route({ method: "POST", path: "/", request: { body: schema } })));

async function timeOf(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function refuse(accept) {
  const response = await app.request("/", {
    method: "POST",
    body,
    headers: { "content-type": "application/json", accept },
  });
  if (response.status !== 400) throw new Error(`${response.status} ${await response.text()}`);
}

// With every error listed, jsonSchema's own function would be the slower of the two, and flatter us.
const peer = process.argv[3] === "jsonSchema" ? validators.Ajv() : schema;
const bare =
  typeof peer === "function"
    ? peer
    : (value) =>
        peer["~standard"].vendor === "expounder" ? s.valid(peer, value) : peer["~standard"].validate(value).issues;
const s = await entry("spec");

const times = { bare: [], "application/json": [], "text/plain": [] };
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, list] of Object.entries(times))
    list.push(await timeOf(() => (name === "bare" ? bare(JSON.parse(body)) : refuse(name))));
}
const [own, ...ours] = Object.values(times).map((list) => list.toSorted((a, b) => a - b)[1]);
console.log(Math.max(...ours) / Math.max(LEAST_MS, own));
