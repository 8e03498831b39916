export { readStandardError, standardAdapter } from "./adapter.js";
export { typeBoxAdapter } from "./typebox.js";
