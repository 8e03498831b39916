export { explainBodyErrors, type Handler, swaggerUi, validate } from "../../../http/src/frameworks/express.js";
