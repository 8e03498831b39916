// node examples/http/hono.mjs, then open the address that it prints.
import { serve } from "@hono/node-server";
import { swaggerUi, validate } from "expounder/http/hono";
import { Hono } from "hono";
import { document, orders } from "./contracts.mjs";
import { listOrders, placeOrder } from "./store.mjs";

const app = new Hono();
const options = { checkResponses: true };

app.get(orders.list.path, validate(orders.list, options), (c) =>
  c.json(listOrders(c.req.valid("param"), c.req.valid("query"))),
);
app.post(orders.create.path, validate(orders.create, options), (c) =>
  c.json(placeOrder(c.req.valid("param"), c.req.valid("json")), 201),
);
app.get("/docs/*", swaggerUi(document));

serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(process.env.PORT ?? 3000) }, ({ port }) => {
  console.log(`http://127.0.0.1:${port}/docs`);
});
