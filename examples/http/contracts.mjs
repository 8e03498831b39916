// A small shop's API as data. The three servers beside this file share it.
import { group, openApi, route } from "expounder/http";
import * as z from "zod";

const Item = z.strictObject({ sku: z.string().min(3), qty: z.int().min(1) }).meta({ id: "Item" });
const NewOrder = z.strictObject({ items: z.array(Item).min(1), delivery: z.enum(["post", "pickup"]) });
const Order = NewOrder.extend({ id: z.int(), shop: z.int(), placed: z.date() }).meta({ id: "Order" });

export const orders = group(
  { prefix: "/shops/:shop", tags: ["orders"], request: { params: z.object({ shop: z.int().min(1) }) } },
  {
    list: route({
      method: "GET",
      path: "/orders",
      summary: "List a shop's orders",
      request: { query: z.object({ limit: z.int().min(1).max(100).default(20), since: z.date().optional() }) },
      responses: { 200: z.array(Order) },
    }),
    create: route({
      method: "POST",
      path: "/orders",
      summary: "Place an order",
      request: { body: NewOrder },
      responses: { 201: Order },
      examples: {
        good: {
          summary: "A good order",
          params: { shop: 7 },
          body: { items: [{ sku: "TEA", qty: 2 }], delivery: "post" },
        },
        bad: {
          summary: "Two mistakes",
          params: { shop: 7 },
          body: { items: [{ sku: "TEA", qty: "2" }], delivery: "pikcup" },
        },
      },
    }),
  },
);

export const document = openApi(orders, { title: "Shop", version: "1.0" });
