import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod3";
import { entry } from "./built.mjs";
import { race } from "./race.mjs";
import { Order, User, validOrders, validUsers } from "./subjects.mjs";

const { explained } = await entry();

const OldUser = z3.object({
  id: z3.number().int(),
  name: z3.string().min(1),
  role: z3.enum(["admin", "member", "guest"]),
  age: z3.number().min(0),
  active: z3.boolean(),
});

const ValibotUser = v.object({
  id: v.pipe(v.number(), v.integer()),
  name: v.pipe(v.string(), v.minLength(1)),
  role: v.picklist(["admin", "member", "guest"]),
  age: v.pipe(v.number(), v.minValue(0)),
  active: v.boolean(),
});

const WAYS_IN = {
  safeParse: (schema) => schema.safeParse,
  "z.safeParse": (schema) => (value) => z.safeParse(schema, value),
  "~standard": (schema) => schema["~standard"].validate,
};

/** Valid values through one of a schema's ways in, with `explained` and without. */
function row(work, way, schema, values) {
  const wayIn = WAYS_IN[way];
  return [`explained, valid ${work}`, way, 1.05, () => race(wayIn(explained(schema)), wayIn(schema), values)];
}

export default [
  ...Object.keys(WAYS_IN).map((way) => row("orders, zod", way, Order, validOrders)),
  ...Object.keys(WAYS_IN).map((way) => row("objects of five keys, zod", way, User, validUsers)),
  row("objects of five keys, zod 3", "safeParse", OldUser, validUsers),
  row("objects of five keys, Valibot", "~standard", ValibotUser, validUsers),
];
