export { explained } from "./explained.js";
export { explainedZod } from "./explained-zod.js";
export type { ExplainedOptions } from "./options.js";
