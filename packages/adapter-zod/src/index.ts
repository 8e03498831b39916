export { zodAdapter } from "./adapter.js";
export { zod3Identity } from "./identity.js";
