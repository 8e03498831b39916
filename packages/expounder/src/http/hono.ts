export { swaggerUi, validate } from "../../../http/src/frameworks/hono.js";
