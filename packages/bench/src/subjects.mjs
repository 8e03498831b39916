import { z } from "zod";
import { load } from "./built.mjs";

export const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export function compile(schema, options = {}) {
  const Ajv = load("ajv").default;
  return new Ajv({ allErrors: true, strict: false, ...options }).compile(schema);
}

export const jsonOf = (schema) => z.toJSONSchema(schema, { target: "draft-7", io: "input" });

export const User = z.object({
  id: z.int(),
  name: z.string().min(1),
  role: z.enum(["admin", "member", "guest"]),
  age: z.number().min(0),
  active: z.boolean(),
});

export const validUsers = range(64, (index) => ({
  id: index,
  name: `user ${index}`,
  role: ["admin", "member", "guest"][index % 3],
  age: 20 + index,
  active: index % 2 === 0,
}));

/** Three faults each, of changing kinds and at changing keys. */
export const faultyUsers = validUsers.map(({ name, ...user }, index) =>
  [
    { ...user, name: index, role: "amdin", age: -1 - index },
    { ...user, age: `${index}`, active: "yes" },
    { ...user, name: "", id: `u${index}`, role: `owner ${index}` },
    { ...user, name, id: index + 0.5, age: null, active: index },
  ].at(index % 4),
);

export const Rows = z.array(z.object({ id: z.number(), sku: z.string(), price: z.number() }));

export const rows = (count, isBad) =>
  range(count, (id) => ({ id, sku: `sku-${id}`, price: isBad(id) ? `${id},50` : id }));
