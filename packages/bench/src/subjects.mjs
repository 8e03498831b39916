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

export const Order = z.object({
  id: z.string(),
  status: z.enum(["pending", "paid", "shipped", "cancelled"]),
  customer: z.object({
    name: z.string().min(1),
    address: z.object({ street: z.string(), city: z.string(), zip: z.string() }),
  }),
  items: z.array(z.object({ sku: z.string(), quantity: z.int().min(1), price: z.number() })),
  note: z.string().optional(),
});

/** Orders of two to five items. */
export const validOrders = range(64, (index) => ({
  id: `order-${index}`,
  status: ["pending", "paid", "shipped", "cancelled"][index % 4],
  customer: {
    name: `Customer ${index}`,
    address: { street: `${index} Mill Lane`, city: "Leek", zip: `${80200 + index}` },
  },
  items: range(2 + (index % 4), (item) => ({ sku: `sku-${index}-${item}`, quantity: 1 + item, price: 9.5 + index })),
}));

/** Each has a misspelled enum, a wrong type in a nested object and a wrong item in a list, of changing kinds. */
export const faultyOrders = validOrders.map((valid, index) => {
  const order = structuredClone(valid);
  const at = 1 + (index % (order.status.length - 2));
  order.status = order.status.slice(0, at) + order.status.slice(at, at + 1).repeat(2) + order.status.slice(at + 1);
  Object.assign(order.customer.address, [{ zip: 80200 + index }, { city: null }, { street: [] }][index % 3]);
  Object.assign(
    order.items[index % order.items.length],
    [{ quantity: `${index + 1}` }, { quantity: 0 }, { price: "free" }, { sku: index }, { quantity: 1.5 }][index % 5],
  );
  return order;
});

export const Rows = z.array(z.object({ id: z.number(), sku: z.string(), price: z.number() }));

export const rows = (count, isBad) =>
  range(count, (id) => ({ id, sku: `sku-${id}`, price: isBad(id) ? `${id},50` : id }));
