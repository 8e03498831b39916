// node examples/http/express.mjs, then open the address that it prints.
import { swaggerUi, validate } from "expounder/http/express";
import express from "express";
import { document, orders } from "./contracts.mjs";
import { listOrders, placeOrder } from "./store.mjs";

const app = express();
const options = { checkResponses: true };

app.get(orders.list.path, validate(orders.list, options), (req, res) => {
  res.json(listOrders(req.params, req.query));
});
app.post(orders.create.path, validate(orders.create, options), (req, res) => {
  res.status(201).json(placeOrder(req.params, req.body));
});
app.use("/docs", swaggerUi(document));

const server = app.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}/docs`);
});
