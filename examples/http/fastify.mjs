// node examples/http/fastify.mjs, then open the address that it prints.
import { swaggerUi, validate } from "expounder/http/fastify";
import Fastify from "fastify";
import { document, orders } from "./contracts.mjs";
import { listOrders, placeOrder } from "./store.mjs";

const app = Fastify();
const options = { checkResponses: true };

app.get(orders.list.path, validate(orders.list, options), async (request) => listOrders(request.params, request.query));
app.post(orders.create.path, validate(orders.create, options), async (request, reply) =>
  reply.code(201).send(placeOrder(request.params, request.body)),
);
app.register(swaggerUi(document), { prefix: "/docs" });

console.log(`${await app.listen({ host: "127.0.0.1", port: Number(process.env.PORT ?? 3000) })}/docs`);
