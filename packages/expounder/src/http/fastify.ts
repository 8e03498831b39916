export { type RouteTypes, swaggerUi, validate } from "../../../http/src/frameworks/fastify.js";
export { schemaErrorFormatter } from "../../../http/src/frameworks/schema-error-formatter.js";
