import { z } from "zod";
import { entry, load } from "./built.mjs";
import { plantedMistakes } from "./corpus.mjs";
import { race } from "./race.mjs";
import { compile, faultyOrders, jsonOf, Order, Rows, rows, validOrders } from "./subjects.mjs";

const { expoundStr, repair, wrap } = await entry();
const { default: betterAjvErrors } = load("better-ajv-errors");

const prettify = (schema) => (value) => z.prettifyError(schema.safeParse(value).error);
const better = (validate) => (value) =>
  validate(value) || betterAjvErrors(validate.schema, value, validate.errors, { indent: 2 });
const ours = (schema) => (value) => expoundStr(schema, value);
const repairing = (schema) => (value) => repair(schema, value);

const ajvOrder = compile(jsonOf(Order));
const ajvRows = compile(jsonOf(Rows));
const oneBadRow = () => [17, 4711, 9999].map((bad) => rows(10_000, (id) => id === bad));

/** Each input brings its own schema. */
async function onCorpus(validator, peer) {
  const cases = await plantedMistakes(validator);
  const over = (contestant) => (input) => contestant(input.schema)(input.value);
  return cases ? race(over(ours), over(peer), cases) : { skipped: "needs ../shared/corpus" };
}

const ZOD = "safeParse, z.prettifyError";
const AJV = "Ajv, better-ajv-errors";

export default [
  ["wrap, valid orders, zod", "parse", 1.05, () => race(wrap(Order), (value) => Order.parse(value), validOrders)],
  ["wrap, valid orders, Ajv", "the bare call", 1.05, () => race(wrap(ajvOrder), ajvOrder, validOrders)],
  ["an order with three faults, zod", ZOD, 2.5, () => race(ours(Order), prettify(Order), faultyOrders)],
  ["an order with three faults, Ajv", AJV, 0.33, () => race(ours(ajvOrder), better(ajvOrder), faultyOrders)],
  ["repair of that order, zod", ZOD, undefined, () => race(repairing(Order), prettify(Order), faultyOrders)],
  ["repair of that order, Ajv", AJV, undefined, () => race(repairing(ajvOrder), better(ajvOrder), faultyOrders)],
  ["mistakes in the corpus, zod", ZOD, undefined, () => onCorpus("zod", prettify)],
  ["mistakes in the corpus, Ajv", AJV, undefined, () => onCorpus("ajv", better)],
  ["one bad row in 10,000, Ajv", AJV, 0.02, () => race(ours(ajvRows), better(ajvRows), oneBadRow())],
  ["20,000 bad rows, zod", ZOD, 1.2, () => race(ours(Rows), prettify(Rows), [rows(20_000, () => true)])],
];
