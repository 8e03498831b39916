import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** A server on this machine. A route is a text, data, or a function that answers for itself. */
export async function serve(routes) {
  const requests = [];
  const server = createServer((request, response) => {
    const route = routes[request.url];
    requests.push(request.url);
    if (typeof route === "function") return route(response, request);
    response.statusCode = route === undefined ? 404 : 200;
    response.end(typeof route === "string" ? route : JSON.stringify(route));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { site: `http://127.0.0.1:${server.address().port}`, requests };
}
