export { type RouteTypes, swaggerUi, validate } from "../../../http/src/frameworks/hono.js";
